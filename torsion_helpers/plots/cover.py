"""The fields of a solid section at the corners of triangles that cover it."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.tri import Triangulation

from ..solid import SolidSection
from ..solid.element import lattice
from . import samples

if TYPE_CHECKING:
    from ..solid.shear_stress import ShearStress


class Cover:
    """`phi` and `stress`, which is σ12 + iσ13, are for a unit torque."""

    def __init__(self, section: Any, count: int) -> None:
        self.section, self.mesh = section, samples.triangles(section, count)

    @staticmethod
    def of(section: Any, count: int = 14) -> "Cover":
        """`count` is about the number of divisions from the middle to the edge."""
        if isinstance(section, SolidSection):
            return SolidCover(section, section._unit_torque, count)
        return Cover(section, count)

    @property
    def z(self) -> Any:
        return self.mesh.x + 1j * self.mesh.y

    @cached_property
    def phi(self) -> Any:
        return self.section.phi(self.mesh.x, self.mesh.y)

    @cached_property
    def psi(self) -> Any:
        return self.section.psi(self.mesh.x, self.mesh.y)

    @cached_property
    def stress(self) -> Any:
        s12, s13 = self.section.stress(self.mesh.x, self.mesh.y)
        return s12 + 1j * s13


class SolidCover(Cover):
    """Samples each element directly, which needs no search. `stress` is that of `field`."""

    def __init__(self, section: SolidSection, field: "ShearStress", count: int = 14) -> None:
        from ..solid.model import DEGREE
        from ..solid.space import Places

        self.section, self._loading = section, field._loading
        mesh, self._frame = self._loading.mesh, section._model.frame
        fewest = 1 if count < 10 or len(mesh) > 8000 else 2 if len(mesh) > 2000 else 4
        at, triangles = lattice(max(round(count * (20 / len(mesh)) ** 0.5), fewest))
        self._places = places = Places(mesh, DEGREE, at)
        # Elements share their points, except across a bond, where the stress jumps.
        key = np.round(places.z + 4 * places.region + np.pi * (1 + 1j), 11).ravel()
        _, first, self._point = np.unique(key, return_index=True, return_inverse=True)
        z = self._frame.outward(places.z.ravel()[first])
        corners = self._point.reshape(places.z.shape)[:, triangles].reshape(-1, 3)
        self.mesh = Triangulation(z.real, z.imag, corners)

    @cached_property
    def phi(self) -> Any:
        torsion = self.section._model.torsion
        return self._mean(self._places.value(torsion.phi)) / (torsion.torque * self._frame.size**2)

    @cached_property
    def psi(self) -> Any:
        return self._mean(self.section._model.warping.psi(self._places)) * self._frame.size**2

    @cached_property
    def stress(self) -> Any:
        stress = self._loading.stress(self._places) / self._frame.size**2
        return self._mean(stress.real) + 1j * self._mean(stress.imag)

    def _mean(self, values: Any) -> Any:
        return np.bincount(self._point, values.ravel()) / np.bincount(self._point)
