"""Torsion and flexure added together, on one mesh. Lengths are in `frame` units."""

from typing import Any

from .element import top_modes
from .mesh import Mesh
from .model import DEGREE, Model
from .space import Places
from .torsion import Torsion


class Loading:
    """A torque about the shear center, and a force V2 + iV3 through it."""

    def __init__(self, model: Model, torque: float, V: complex, mesh: Mesh | None = None) -> None:
        self.model, self.torque, self.V = model, torque, V
        self._flexure = (model.flexure if mesh is None else model.bend(mesh)) if V else None
        self._torsion: Torsion | None = None
        if self._flexure:
            self.mesh = self._flexure.space.mesh
        else:
            self.mesh = model.torsion.space.mesh if mesh is None else mesh
        if torque:
            solved = self.mesh is model.torsion.space.mesh
            self._torsion = model.torsion if solved else model.twist(self.mesh)

    def on(self, mesh: Mesh) -> "Loading":
        return Loading(self.model, self.torque, self.V, mesh)

    def stress(self, places: Places) -> Any:
        """σ12 + iσ13."""
        stress = 0 * places.z
        if self._torsion:
            stress += self._torsion.stress(places) * (self.torque / self._torsion.torque)
        if self._flexure:
            stress += self._flexure.stress(places, self.V)
        return stress

    def doubt(self, places: Places) -> Any:
        """An estimate of the error in `stress`."""
        doubt = 0 * places.z.real
        if self._torsion:
            gap = self._torsion.stress(places) - self._torsion.kinematic_stress(places)
            doubt += abs(gap * (self.torque / self._torsion.torque))
        if self._flexure:
            doubt += abs(self._flexure.roughness(places, self.V)) / 2
        return doubt

    def roughness(self, places: Places) -> Any:
        """The stress in the polynomials' highest terms, which shows where errors come from."""
        rough = 0 * places.z.real
        if self._torsion:
            top = self._torsion.phi @ top_modes(DEGREE).T
            rough += abs(places.gradient(top) * (self.torque / self._torsion.torque))
        if self._flexure:
            rough += abs(self._flexure.roughness(places, self.V))
        return rough
