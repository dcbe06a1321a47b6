"""`SolidSection`: the public face of the finite-element solver."""

from collections.abc import Iterable
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from .._formatting import outward
from .._summary import Summarized, count
from .._values import as_float, point
from ..errors import SectionError, several_moduli
from .arcs import xy
from .limits import TIGHTEST_TOL
from .region import Region

if TYPE_CHECKING:  # these load scipy and the mesher
    from .model import Model
    from .sampling import Sampler
    from .shear_stress import ShearStress

Pair = tuple[float, float]


class SolidSection(Summarized):
    """Any solid section, with J between a guaranteed lower and upper bound.

    The outline and each hole may be a list of points (x2, x3), an `Outline` with exact arcs, or
    a shapely polygon. `J` is within the fraction `tol` of the true value. `nu` is Poisson's
    ratio, which matters only under shear forces. `G` and `E` are as in `Region`.

    >>> square = SolidSection([(0, 0), (10, 0), (10, 10), (0, 10)])
    >>> low, high = square.J_bounds
    >>> round(square.J), low < 1405.7701 < high
    (1406, True)
    """

    _kind = "Solid section"
    _model: "Model"
    _regions: tuple[Region, ...]

    def __init__(
        self,
        outline: Any,
        *,
        holes: Any = (),
        nu: float = 0,
        tol: float = 1e-4,
        G: Any = None,
        E: float | None = None,
    ) -> None:
        self._build([Region(outline, holes=holes, G=G, E=E)], nu, tol)

    @classmethod
    def bonded(
        cls, regions: Iterable[Region], *, nu: float = 0, tol: float = 1e-4
    ) -> "SolidSection":
        """Regions of different materials, bonded wherever their edges touch."""
        regions = list(regions) if isinstance(regions, Iterable) else []
        if not regions or not all(isinstance(region, Region) for region in regions):
            raise SectionError("Give bonded a list of regions, such as [Region(points, G=26e3)].")
        section = cls.__new__(cls)
        section._build(regions, nu, tol)
        return section

    def _build(self, regions: list[Region], nu: float, tol: float) -> None:
        from .model import Model

        nu, tol = as_float(nu, "nu"), as_float(tol, "tol")
        if not -1 < nu <= 0.5:
            raise SectionError(f"Poisson's ratio nu must be over -1 and at most 0.5, not {nu:g}.")
        if not TIGHTEST_TOL <= tol <= 0.1:
            raise SectionError(f"tol must be between {TIGHTEST_TOL:g} and 0.1, not {tol:g}.")
        vars(self).update(_regions=tuple(regions), _model=Model(regions, nu, tol))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A section cannot be changed. Build a new one.")

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(SolidSection.bonded, nu=self.nu, tol=self.tol), (self.regions,)

    # What the section is made of

    @property
    def regions(self) -> tuple[Region, ...]:
        return self._regions

    @property
    def nu(self) -> float:
        return self._model.materials.nu

    @property
    def tol(self) -> float:
        return self._model.tol

    @cached_property
    def sharp_corners(self) -> tuple[Pair, ...]:
        """The points where the stress is unbounded: reentrant corners, and some ends of bonds."""
        model = self._model
        return tuple(sorted(map(model.frame.point, model.layout.z[model.corners.sharp])))

    def boundary(self) -> list[Any]:
        """Points around the outside, then around each hole, as (n, 2) arrays for drawing."""
        return [xy(self._model.frame.outward(loop)) for loop in self._model.layout.boundary()]

    @property
    def mesh(self) -> tuple[Any, Any]:
        """The points and triangles that gave `J_bounds`. Sides on an arc follow it exactly."""
        mesh = self._model.bracket.space.mesh
        return xy(self._model.frame.outward(mesh.z)), mesh.corners.copy()

    # Bending

    @property
    def area(self) -> float:
        return self._scaled(self._model.bending.area, 2)

    @property
    def centroid(self) -> Pair:
        """The centroid, weighted by E."""
        return self._model.frame.point(self._model.bending.centroid)

    @property
    def EA(self) -> float:
        return self._scaled(self._model.bending.EA, 2)

    @property
    def EI22(self) -> float:
        return self._scaled(self._model.bending.EI[1, 1], 4)

    @property
    def EI33(self) -> float:
        return self._scaled(self._model.bending.EI[0, 0], 4)

    @property
    def EI23(self) -> float:
        return self._scaled(self._model.bending.EI[0, 1], 4)

    @property
    def I22(self) -> float:
        """∫X3² dA about the centroid."""
        return self.EI22 / self._E("I22", "EI22")

    @property
    def I33(self) -> float:
        """∫X2² dA about the centroid."""
        return self.EI33 / self._E("I33", "EI33")

    @property
    def I23(self) -> float:
        """∫X2 X3 dA about the centroid."""
        return self.EI23 / self._E("I23", "EI23")

    # Torsion

    @property
    def GJ_bounds(self) -> Pair:
        """The true GJ lies between these. They are given even if `tol` could not be reached."""
        bracket = self._model.bracket
        return self._scaled(bracket.lower, 4), self._scaled(bracket.upper, 4)

    @property
    def GJ(self) -> float:
        """The torsional rigidity M1/θ′: the middle of its bounds."""
        self._model.checked(self._model.bracket)
        return sum(self.GJ_bounds) / 2

    @property
    def J_bounds(self) -> Pair:
        """The true J lies between these. They are given even if `tol` could not be reached."""
        G = self._G("J_bounds", "GJ_bounds")
        return self.GJ_bounds[0] / G, self.GJ_bounds[1] / G

    @property
    def J(self) -> float:
        """The torsion constant: the middle of its bounds."""
        G = self._G("J", "GJ")
        return self.GJ / G

    @property
    def center_of_twist(self) -> Pair:
        """The pole of `psi`. It depends on the shape alone, and is the shear center if ν = 0."""
        return self._model.frame.point(self._model.warping.center_of_twist)

    @property
    def shear_center(self) -> Pair:
        """The point that a force must pass through to cause no twist at the centroid."""
        return self._model.frame.point(self._model.warping.shear_center)

    @property
    def ECw(self) -> float:
        """∫Eψ² dA."""
        return self._scaled(self._model.warping.ECw, 6)

    @property
    def warping_constant(self) -> float:
        """Cw = ∫ψ² dA."""
        E = self._E("warping_constant", "ECw")
        return self.ECw / E

    def phi(self, x2: Any, x3: Any, M1: float = 1) -> Any:
        """Prandtl's stress function under the torque M1: zero outside, and level around a hole.

        A single point outside the material is an error. In an array such points give NaN.
        """
        torsion = self._model.torsion
        scale = as_float(M1, "M1") / self._scaled(torsion.torque, 2)
        return self._sampler(lambda places: places.value(torsion.phi), x2, x3).real * scale

    def psi(self, x2: Any, x3: Any) -> Any:
        """The warping function u1/θ′, about the center of twist and with zero mean."""
        return self._sampler(self._model.warping.psi, x2, x3).real * self._model.frame.size**2

    def stress(self, x2: Any, x3: Any, M1: float = 1) -> tuple[Any, Any]:
        """(σ12, σ13) under the torque M1."""
        M1 = as_float(M1, "M1")
        s12, s13 = self._unit_torque.stress(x2, x3)
        return M1 * s12, M1 * s13

    def max_stress(self, M1: float = 1) -> float:
        """The peak stress under the torque M1. A sharp corner has none, and this says so."""
        return abs(as_float(M1, "M1")) * self._unit_torque.max_stress

    @property
    def max_stress_at(self) -> Pair:
        """Where a torque causes the peak stress; one such point if there are several."""
        return self._unit_torque.max_stress_at

    # Shear

    def shear_stress(
        self, M1: float = 0, V2: float = 0, V3: float = 0, at: Any = None
    ) -> "ShearStress":
        """The response to a torque and two forces, which act at the shear center or `at`."""
        from .shear_stress import ShearStress

        if at is not None:
            at = complex(*(as_float(x, "The load point") for x in point(at, "The load point")))
        V = complex(as_float(V2, "V2"), as_float(V3, "V3"))
        return ShearStress(self._model, as_float(M1, "M1"), V, at)

    @cached_property
    def shear_compliance(self) -> tuple[Pair, Pair]:
        """The shear strains per unit force: ((1/GA2, 1/GA23), (1/GA23, 1/GA3))."""
        c22, c23, c33 = (
            self._scaled(self._model.flexure.compliance(*forces), -2)
            for forces in ((1, 1), (1, 1j), (1j, 1j))
        )
        return (c22, c23), (c23, c33)

    @property
    def GA(self) -> Pair:
        """The shear stiffnesses (GA2, GA3)."""
        return 1 / self.shear_compliance[0][0], 1 / self.shear_compliance[1][1]

    @property
    def shear_areas(self) -> Pair:
        """(A2, A3), where the energy per length is (V2²/A2 + 2 V2 V3/A23 + V3²/A3) / 2G."""
        G = self._G("shear_areas", "GA")
        return self.GA[0] / G, self.GA[1] / G

    @property
    def shear_coupling(self) -> float:
        """1/A23, which is zero if X2 or X3 is parallel to an axis of symmetry."""
        return self._G("shear_coupling", "shear_compliance") * self.shear_compliance[0][1]

    @cached_property
    def _unit_torque(self) -> "ShearStress":
        return self.shear_stress(M1=1)

    @property
    def _sampler(self) -> "Sampler":
        return self._unit_torque._sampler

    def _scaled(self, value: float, power: int) -> float:
        return float(value * self._model.frame.size**power)

    def _G(self, name: str, instead: str) -> float:
        if not self._model.materials.one_G:
            raise several_moduli("G", name, instead)
        return float(self._model.materials.G12[0])

    def _E(self, name: str, instead: str) -> float:
        if not self._model.materials.one_E:
            raise several_moduli("E", name, instead)
        return float(self._model.materials.E[0])

    def _headline(self) -> str:
        holes = int(self._model.mesh.loop.max())
        parts = [count(len(self.regions), "bonded region")] * (len(self.regions) > 1)
        return ", ".join([*parts, count(holes, "hole") if holes else "no holes"])

    def _notes(self) -> list[str]:
        model = self._model
        try:
            model.checked(model.bracket)
        except SectionError as error:
            return [str(error)]
        name = "J" if model.materials.one_G else "GJ"
        low, high = getattr(self, f"{name}_bounds")
        notes = [f"The true {name} lies between {outward(low, high, self.tol)}."]
        if len(sharp := model.layout.z[model.corners.sharp]):
            notes.append(f"The stress is unbounded at {model.frame.listed(sharp)}.")
        return notes

    def _precision(self) -> float:
        return self.tol
