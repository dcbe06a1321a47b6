"""An elliptical bar between two rigid plates, by three-dimensional finite elements.

Nothing of Saint-Venant's theory goes in, so the result is a test of that theory. The elements are
quadratic prisms, and each matrix is the product of one along the bar and one over the section.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
import skfem
from scipy import sparse
from scipy.sparse.linalg import splu

from .._values import as_float
from ..errors import SectionError

LAYERS = 9  # in half of the bar, growing from the plate to the middle
FIRST_LAYER = 0.12  # its length, as a fraction of the shorter semi-axis


@dataclass(frozen=True)
class ClampedBar:
    """Half of the bar, from a plate at X1 = 0 to the middle. The other half warps alike.

    `u1[i, j]` is the movement along the bar at the station `x1[i]` and the point
    (`x2[j]`, `x3[j]`). `twist` is the turn of one plate relative to the other, in radians.
    """

    x1: Any
    x2: Any
    x3: Any
    u1: Any
    twist: float


def clamped_ellipse(
    a: float, b: float, length: float, M1: float, *, G: float, nu: float = 0.3
) -> ClampedBar:
    """Solve for the semi-axes a along X2 and b along X3, under the torque M1.

    >>> bar = clamped_ellipse(20, 10, 500, 300e3, G=80e3)
    >>> round(bar.twist, 3)
    0.037
    """
    given = {"a": a, "b": b, "length": length, "M1": M1, "G": G, "nu": nu}
    a, b, length, M1, G, nu = (as_float(value, name) for name, value in given.items())
    _check(a, b, length, G, nu)
    stations = np.append(0, np.geomspace(FIRST_LAYER * min(a, b), length / 2, LAYERS))
    along = skfem.Basis(skfem.MeshLine(stations), skfem.ElementLineP2())
    across = skfem.Basis(skfem.MeshTri2.init_circle(2).scaled([a, b]), skfem.ElementTriP2())
    (x1,), (x2, x3) = along.doflocs, across.doflocs

    # The two halves twist alike, so the middle section turns rigidly, and is free along the bar.
    u, held = np.zeros((3, len(x1), len(x2))), np.zeros((3, len(x1), len(x2)), bool)
    held[:, x1.argmin()] = held[1:, x1.argmax()] = True
    u[1:, x1.argmax()] = -x3 / 2, x2 / 2  # the bar as a whole twists by one radian

    K, flat, free = G * _stiffness(along, across, nu), u.reshape(-1), ~held.reshape(-1)
    definite = {"diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
    factors = splu(K[free][:, free].tocsc(), "MMD_AT_PLUS_A", **definite)
    flat[free] = factors.solve(-(K @ flat)[free])

    twist = M1 / (2 * flat @ K @ flat)  # the torque's work is the energy of both halves
    order = x1.argsort()
    return ClampedBar(x1[order], x2, x3, twist * u[0, order], float(twist))


def _check(a: float, b: float, length: float, G: float, nu: float) -> None:
    """Refuse what the fixed mesh has not been tested on."""
    if min(a, b, G) <= 0:
        raise SectionError("The semi-axes a and b, and the modulus G, must be positive.")
    if max(a, b) > 5 * min(a, b):
        raise SectionError("One semi-axis may be at most 5 times the other.")
    if not 2 * max(a, b) <= length <= 100 * max(a, b):
        raise SectionError("The length must be from 1 to 50 times the width of the section.")
    if not 0 <= nu <= 0.45:
        raise SectionError("Poisson's ratio nu must be from 0 to 0.45.")


def _stiffness(along: Any, across: Any, nu: float) -> Any:
    """The matrix of isotropic elasticity for G = 1, ordered by component, station and point."""

    def product(basis: Any, i: int, j: int) -> Any:
        """∫ (v or a slope of it) (u or a slope of it), where 0 stands for the value itself."""
        form = skfem.BilinearForm(lambda u, v, _: (v, *v.grad)[i] * (u, *u.grad)[j])
        return form.assemble(basis)

    axes = range(3)
    slopes = [
        [sparse.kron(product(along, i == 0, j == 0), product(across, i, j)) for j in axes]
        for i in axes
    ]
    lame, laplacian = 2 * nu / (1 - 2 * nu), sum(slopes[k][k] for k in axes)
    blocks = [
        [lame * slopes[i][j] + slopes[j][i] + (i == j) * laplacian for j in axes] for i in axes
    ]
    return sparse.bmat(blocks, format="csr")
