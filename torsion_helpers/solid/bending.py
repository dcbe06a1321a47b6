"""Area, centroid and second moments."""

from typing import Any

import numpy as np

from .material import Materials
from .space import Space


class Bending:
    """`EI` is the matrix of ∫E x xᵀ dA, with x measured from the centroid."""

    def __init__(self, space: Space, materials: Materials) -> None:
        E = materials.E[space.region]
        self.area, self.EA = space.integral(1), space.integral(E)
        self.centroid = space.integral(E * space.z) / self.EA
        z = space.z - self.centroid
        self.EI = np.array(
            [[space.integral(E * a * b) for a in (z.real, z.imag)] for b in (z.real, z.imag)]
        )
        # Moments in the principal axes keep their digits on a thin strip that lies at a slant.
        self.axis = np.exp(0.5j * np.angle(space.integral(E * z**2)))
        w = z / self.axis
        self._principal = space.integral(E * w.real**2), space.integral(E * w.imag**2)

    def slope(self, moment: complex) -> Any:
        """The vector a for which ∫E (a·x) x dA is `moment`."""
        m = moment / self.axis
        return self.axis * complex(m.real / self._principal[0], m.imag / self._principal[1])
