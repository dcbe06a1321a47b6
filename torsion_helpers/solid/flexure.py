"""Saint-Venant's flexure: the shear stresses of forces through the shear center."""

from typing import Any

import numpy as np

from .arcs import dot
from .bending import Bending
from .element import top_modes
from .material import Materials
from .space import Places, Space


def poisson_strain(a: complex, x: Any, nu: float) -> Any:
    """How fast points drift across the section when the axial strain grows at the rate a·x.

    This drift has no rotation at the centroid, x = 0. That is what "no twist" means here.
    """
    return -nu * np.conj(a) * x**2 / 2


class Flexure:
    """The stress is G(∇w + d), where d is the `poisson_strain` and w the flexural warping.

    Equilibrium reads ∫G(∇w + d)·∇v dA = ∫E(a·x) v dA for every v. A force is V2 + iV3.
    """

    def __init__(self, space: Space, materials: Materials, bending: Bending) -> None:
        self.space, self.materials, self.bending = space, materials, bending
        G12, G13, E = (m[space.region] for m in (materials.G12, materials.G13, materials.E))
        # Errors are judged along the principal axes, where no force's energy hides another's.
        self._forces = bending.axis, 1j * bending.axis
        loads = [
            space.against_values(E * dot(bending.slope(V), space.z - bending.centroid))
            - space.against_gradients(materials.stress(space, self._drift(space, V)))
            for V in self._forces
        ]
        self._w = space.solve(G12, G13, loads, space.floating(G12))
        self.errors: Any = sum(
            space.by_element(materials.product(space, *[self.roughness(space, V)] * 2))
            / self.compliance(V, V)
            for V in self._forces
        )
        self.error = float(np.sum(self.errors))

    def stress(self, places: Places, V: complex) -> Any:
        strain = places.gradient(self._warping(V)) + self._drift(places, V)
        return self.materials.stress(places, strain)

    def roughness(self, places: Places, V: complex) -> Any:
        """The stress in the polynomials' highest terms: a cautious estimate of its error."""
        top = self._warping(V) @ top_modes(self.space.degree).T
        return self.materials.stress(places, places.gradient(top))

    def compliance(self, V: complex, W: complex) -> float:
        """∫τ(V)·τ(W)/G dA."""
        a, b = self.stress(self.space, V), self.stress(self.space, W)
        return self.space.integral(self.materials.product(self.space, a, b))

    def _warping(self, V: complex) -> Any:
        return dot(V, self._forces[0]) * self._w[0] + dot(V, self._forces[1]) * self._w[1]

    def _drift(self, places: Places, V: complex) -> Any:
        x = places.z - self.bending.centroid
        return poisson_strain(self.bending.slope(V), x, self.materials.nu)
