"""The shear stress in a solid section under one set of loads."""

from functools import cached_property
from typing import Any, NamedTuple

from .._values import as_float, positive
from ..errors import SectionError
from .loading import Loading
from .model import Model
from .peak import find_peak
from .sampling import Sampler


class Peak(NamedTuple):
    stress: float
    point: tuple[float, float]


class ShearStress:
    """The result of `SolidSection.shear_stress`."""

    def __init__(self, model: Model, M1: float, V: complex, at: complex | None) -> None:
        if V and at is not None:
            arm = (model.frame.inward(at) - model.warping.shear_center) * model.frame.size
            M1 += (arm.conjugate() * V).imag
        self._model, self._torque, self._V = model, float(M1), V

    @property
    def torque(self) -> float:
        """The moment of all the loads about the shear center."""
        return self._torque

    @property
    def twist_rate(self) -> float:
        """θ′, in radians per unit length. With Poisson's effect, it is that at the centroid."""
        bracket = self._model.checked(self._model.bracket)
        return float(2 * self.torque / (bracket.lower + bracket.upper) / self._model.frame.size**4)

    def stress(self, x2: Any, x3: Any) -> tuple[Any, Any]:
        """(σ12, σ13) at a point, or at arrays of points."""
        stress = self._sampler(self._loading.stress, x2, x3) / self._model.frame.size**2
        return stress.real, stress.imag

    @property
    def max_stress(self) -> float:
        """The largest resultant stress. At a sharp corner there is none, and this says so."""
        return self._peak.stress

    @property
    def max_stress_at(self) -> tuple[float, float]:
        """Where `max_stress` occurs; one such point if there are several."""
        return self._peak.point

    def peak(self, clear: float) -> Peak:
        """The largest stress, and its point, at least the distance `clear` from sharp corners."""
        clear = positive(as_float(clear, "clear"), "clear") / self._model.frame.size
        if clear < 1e-4 and self._model.corners.sharp.any():
            raise SectionError("clear must be at least a ten-thousandth of the section's size.")
        return self._search(clear)

    @cached_property
    def _peak(self) -> Peak:
        model = self._model
        corners = model.layout.z[model.corners.sharp]
        if len(corners) and (self.torque or self._V):
            raise SectionError(
                f"The stress is unbounded at the sharp corner{'s' * (len(corners) > 1)} "
                f"{model.frame.listed(corners)}, so there is no peak. Add a fillet, or use "
                "shear_stress(...).peak(clear=distance) to look away from it."
            )
        return self._search(0)

    def _search(self, clear: float) -> Peak:
        frame = self._model.frame
        if not (self.torque or self._V):
            return Peak(0.0, frame.point(self._model.layout.z[0]))
        size, at = find_peak(self._loading, clear)
        return Peak(size / frame.size**2, frame.point(at))

    @cached_property
    def _loading(self) -> Loading:
        return Loading(self._model, self.torque / self._model.frame.size, self._V)

    @cached_property
    def _sampler(self) -> Sampler:
        return Sampler(self._loading.mesh, self._model.frame)

    def __repr__(self) -> str:
        return f"ShearStress(torque={self.torque}, V2={self._V.real}, V3={self._V.imag})"
