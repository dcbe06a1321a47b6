"""`ThinSection`: the public face of the thin-walled solver."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from .._summary import Summarized
from .._values import Point, Value, as_float, is_symbolic, point, real
from ..errors import SectionError, several_moduli
from . import summary
from .curves import Curves
from .layout import Layout, all_equal
from .model import Model
from .shear_flow import ShearFlow
from .wall import Wall

if TYPE_CHECKING:
    from ..solid import SolidSection


class ThinSection(Summarized):
    """A thin-walled section: open, closed, multicell or any connected mixture.

    `nodes` maps names to points (x2, x3). Walls join where they share a node name, so two names
    at one point make a slit. `booms` maps node names to areas, or to pairs (area, E). Numbers
    give floats; any sympy input gives exact expressions.

    With `walls_carry_direct_stress=False` only the booms resist bending. With
    `thickness_correction=True` the walls of cells also add ⅓∫t³ds to J.

    >>> nodes = {"A": (0, 0), "B": (60, 0), "C": (60, 30), "D": (0, 30)}
    >>> box = ThinSection(nodes, [Wall(a, b, t=2) for a, b in ("AB", "BC", "CD", "DA")])
    >>> round(box.J)
    144000
    """

    _kind = "Thin-walled section"
    _layout: Layout
    _model: Model
    _booms: dict[Hashable, Any]

    def __init__(
        self,
        nodes: Mapping[Any, Any],
        walls: Iterable[Wall],
        *,
        booms: Mapping[Any, Any] | None = None,
        walls_carry_direct_stress: bool = True,
        thickness_correction: bool = False,
    ) -> None:
        layout = Layout(nodes, walls, booms)
        _refuse_crossings(layout)
        if not (walls_carry_direct_stress or booms):
            raise SectionError("With walls_carry_direct_stress=False, give booms to carry it.")
        skin, correction = bool(walls_carry_direct_stress), bool(thickness_correction)
        model = Model(layout, skin, correction, exact=layout.symbolic)
        given = {k: tuple(v) if isinstance(v, list) else v for k, v in (booms or {}).items()}
        vars(self).update(_layout=layout, _model=model, _booms=given)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A section cannot be changed. Build a new one.")

    def __reduce__(self) -> tuple[Any, ...]:
        build = partial(
            ThinSection,
            booms=self._booms,
            walls_carry_direct_stress=self.walls_carry_direct_stress,
            thickness_correction=self.thickness_correction,
        )
        return build, (self._layout.nodes, self.walls)

    # What the section is made of

    @property
    def nodes(self) -> Mapping[Any, Point]:
        return MappingProxyType(self._layout.nodes)

    @property
    def walls(self) -> tuple[Wall, ...]:
        return self._layout.walls

    @property
    def booms(self) -> Mapping[Any, Any]:
        return MappingProxyType(self._booms)

    @property
    def walls_carry_direct_stress(self) -> bool:
        return self._model.skin

    @property
    def thickness_correction(self) -> bool:
        return self._model.correction

    @property
    def cell_count(self) -> int:
        """The number of closed cells."""
        return len(self._layout.graph.chords)

    @cached_property
    def slits(self) -> tuple[tuple[Hashable, Hashable], ...]:
        """Pairs of nodes that coincide, or nearly, and are not joined."""
        if self._layout.symbolic:
            from .symbolic import probes

            return tuple(probes.find_slits(self._layout))
        from . import slits

        return tuple(slits.find_slits(self._layout))

    def point(self, wall: Any, s: Any, n: Any = 0) -> Point:
        """(x2, x3) a fraction `s` along a wall and a distance `n` to the left of its mid-line."""
        model = self._model.suited_to(s, n)
        return model.line.point(*model.place(wall, s, n))

    def evaluated(self, values: Mapping[Any, Value] | None = None) -> "ThinSection":
        """The section in floating point, with `values` such as {b: 40, t: 2} for its symbols."""
        if not self._layout.symbolic:
            return self

        def number(value: Any) -> Any:
            if isinstance(value, tuple):
                return tuple(map(number, value))
            return as_float(
                value.subs(values or {}) if is_symbolic(value) else value, "The section"
            )

        keys = ("t", "sweep", "G", "E")
        return ThinSection(
            {name: number(self.nodes[name]) for name in self._layout.names},
            [replace(w, **{key: number(getattr(w, key)) for key in keys}) for w in self.walls],
            booms={name: number(boom) for name, boom in self.booms.items()},
            walls_carry_direct_stress=self.walls_carry_direct_stress,
            thickness_correction=self.thickness_correction,
        )

    def idealized(self, load: str = "V3") -> "ThinSection":
        """The section with all its direct stress moved into booms at the nodes.

        Each wall adds t ℓ (2 + σj/σi)/6 to the boom at its end i, for the stresses σ that go with
        the `load`: "V3", "V2" or "axial". A node on the neutral axis gets no boom, since one would
        carry nothing. Arcs get a boom every 15°.
        """
        from .idealize import idealized

        return idealized(self, load)

    def solid(self, *, tol: float = 1e-4) -> "SolidSection":
        """The same walls at their real thickness, to compare the two theories.

        Bends are mitered, and a slit is kept open by a thousandth of the thickness.
        """
        from ..solid.from_thin import solid_of

        return solid_of(self.evaluated(), tol)

    # Bending

    @cached_property
    def area(self) -> Value:
        """The area that carries direct stress."""
        return self._result(self._model.bending.area)

    @cached_property
    def centroid(self) -> Point:
        """The centroid, weighted by E: the point that the neutral axes pass through."""
        return self._model.line.position(*self._model.bending.centroid)

    @cached_property
    def EA(self) -> Value:
        return self._result(self._model.bending.EA)

    @cached_property
    def EI22(self) -> Value:
        return self._result(self._model.bending.EI22)

    @cached_property
    def EI33(self) -> Value:
        return self._result(self._model.bending.EI33)

    @cached_property
    def EI23(self) -> Value:
        return self._result(self._model.bending.EI23)

    @cached_property
    def I22(self) -> Value:
        """∫X3² dA about the centroid."""
        return self._per("E", "I22", "EI22")

    @cached_property
    def I33(self) -> Value:
        """∫X2² dA about the centroid."""
        return self._per("E", "I33", "EI33")

    @cached_property
    def I23(self) -> Value:
        """∫X2 X3 dA about the centroid."""
        return self._per("E", "I23", "EI23")

    # Torsion

    @cached_property
    def GJ(self) -> Value:
        """The torsional rigidity, M1/θ′."""
        return self._result(self._model.torsion.GJ)

    @cached_property
    def J(self) -> Value:
        """Bredt-Batho for the cells, plus ⅓∫t³ds for the walls that belong to no cell."""
        return self._per("G", "J", "GJ")

    @cached_property
    def shear_center(self) -> Point:
        """The point that a force must pass through to cause no twist."""
        return self._model.line.position(*self._model.warping.center)

    @cached_property
    def ECw(self) -> Value:
        """∫Eψ² dA, for the primary warping."""
        return self._result(self._model.warping.ECw)

    @cached_property
    def warping_constant(self) -> Value:
        """Cw = ∫ψ² dA, for the primary warping."""
        return self._per("E", "warping_constant", "ECw")

    def warping(self, where: Any, s: Any = None, n: Any = 0) -> Value:
        """ψ about the shear center, with zero mean, so that u1 = θ′ψ.

        `warping("A")` is the value at a node. `warping(wall, s)` is the primary warping along a
        wall, and `warping(wall, s, n)` adds the secondary warping.
        """
        if s is None:
            if not (isinstance(n, int | float) and n == 0):
                raise SectionError("Off the mid-line, give a wall and s: warping(wall, s, n).")
            return self._result(self._model.warping.psi.nodes[self._layout.node_index(where)])
        model = self._model.suited_to(s, n)
        wall, s, n = model.place(where, s, n)
        line, warping = model.line, model.warping
        return line.tidy(line.at(warping.psi.along, wall, s) - n * line.at(warping.Xs, wall, s))

    def secondary_warping(self, wall: Any, s: Any, n: Any) -> Value:
        """-n Xs: the part of ψ that varies through the thickness."""
        model = self._model.suited_to(s, n)
        wall, s, n = model.place(wall, s, n)
        return model.line.tidy(-n * model.line.at(model.warping.Xs, wall, s))

    # Shear

    def shear_flow(self, M1: Value = 0, V2: Value = 0, V3: Value = 0, at: Any = None) -> ShearFlow:
        """The response to a torque and two forces, which act at the shear center or `at`."""
        at = None if at is None else point(at, "The load point")
        return ShearFlow(self._model, real(M1, "M1"), real(V2, "V2"), real(V3, "V3"), at)

    @cached_property
    def GA(self) -> tuple[Value, Value]:
        """The shear stiffnesses (GA2, GA3). Zero for a force that a flat section cannot carry."""
        flexure = self._model.flexure
        GA2, GA3 = (
            self._result(1 / flexure.compliance(V, V) if flexure.carries(*V) else 0)
            for V in ((1, 0), (0, 1))
        )
        return GA2, GA3

    @cached_property
    def shear_areas(self) -> tuple[Value, Value]:
        """(A2, A3), where the energy per length is (V2²/A2 + 2 V2 V3/A23 + V3²/A3) / 2G."""
        G = self._modulus("G", "shear_areas", "GA")
        return self._model.line.tidy(self.GA[0] / G), self._model.line.tidy(self.GA[1] / G)

    @cached_property
    def shear_coupling(self) -> Value:
        """1/A23, which is zero if X2 or X3 is parallel to an axis of symmetry."""
        G = self._modulus("G", "shear_coupling", "shear_compliance")
        return self._model.line.tidy(G * self.shear_compliance[0][1])

    @cached_property
    def shear_compliance(self) -> tuple[tuple[Value, Value], tuple[Value, Value]]:
        """The shear strains per unit force: ((1/GA2, 1/GA23), (1/GA23, 1/GA3))."""
        flexure = self._model.flexure
        if self._model.bending.limp:
            raise flexure.refusal()
        pairs = ((1, 0), (1, 0)), ((1, 0), (0, 1)), ((0, 1), (0, 1))
        c22, c23, c33 = (self._result(flexure.compliance(*pair)) for pair in pairs)
        return (c22, c23), (c23, c33)

    def _result(self, scalar: Any) -> Value:
        return self._model.line.result(scalar)

    def _per(self, modulus: str, name: str, rigidity: str) -> Value:
        value = self._modulus(modulus, name, rigidity)
        return getattr(self, rigidity) / value

    def _modulus(self, modulus: str, name: str, instead: str) -> Value:
        """The section's one value of G or E."""
        counted = self.walls if modulus == "G" or self.walls_carry_direct_stress else ()
        values = [getattr(wall, modulus) for wall in counted]
        if modulus == "E":
            values += [E for _, E in self._layout.booms.values()]
        if not all_equal(values):
            raise several_moduli(modulus, name, instead)
        return self._model.line.given(values[0])

    def _headline(self) -> str:
        return summary.headline(self)

    def _notes(self) -> list[str]:
        return summary.notes(self)


def _refuse_crossings(layout: Layout) -> None:
    if layout.symbolic:
        from .symbolic import probes

        probes.refuse_crossings(layout)
        return
    from .crossings import faults

    for _, error in faults(layout, Curves.of(layout)):
        raise error
