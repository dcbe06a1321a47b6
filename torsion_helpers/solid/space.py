"""Continuous piecewise polynomials on a mesh, and the one equation that every problem here is."""

from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import splu

from ..errors import SectionError
from .arcs import cross, dot, stretch
from .element import END, START, element, quadrature
from .mesh import Mesh


class Places:
    """Some places in some elements, as in `Mesh.map`. A function is its values at the nodes."""

    def __init__(self, mesh: Mesh, degree: int, at: Any, which: Any = slice(None)) -> None:
        self.which, self.region = which, mesh.region[which, None]
        self.z, along_xi, along_eta = mesh.map(at, which)
        self.jacobian = cross(along_xi, along_eta)
        scale = 1j / self.jacobian
        self._axes = -scale * along_eta, scale * along_xi  # ∇ξ and ∇η
        self._element = basis = element(degree)
        self._shapes = (basis.values, *basis.slopes) if at is quadrature()[0] else basis.shapes(at)

    def value(self, u: Any) -> Any:
        return _combined(u[self.which], self._shapes[0])

    def gradient(self, u: Any) -> Any:
        u = u[self.which] - u[self.which, :1]
        xi, eta = (_combined(u, slope) for slope in self._shapes[1:])
        return xi * self._axes[0] + eta * self._axes[1]


class Space(Places):
    """The quadrature points of the whole mesh."""

    def __init__(self, mesh: Mesh, degree: int) -> None:
        at, weights = quadrature()
        super().__init__(mesh, degree, at)
        self.mesh, self.degree, self.weight = mesh, degree, self.jacobian * weights

    def integral(self, f: Any) -> Any:
        return (self.weight * f).sum()

    def by_element(self, f: Any) -> Any:
        return (self.weight * f).sum(axis=1)

    def against_values(self, f: Any) -> Any:
        """∫ f v dA for each element's polynomials v."""
        return (self.weight * f) @ self._shapes[0]

    def against_gradients(self, f: Any) -> Any:
        """∫ f·∇v dA for each element's polynomials v."""
        pairs = zip(self._axes, self._shapes[1:], strict=True)
        return sum((self.weight * dot(f, axis)) @ slope for axis, slope in pairs)

    @cached_property
    def nodes(self) -> Any:
        """The number of each element's nodes on its corners and sides."""
        mesh, step = self.mesh, np.arange(self.degree - 1)
        forward = (mesh.corners[:, START] < mesh.corners[:, END])[:, :, None]
        sides = (
            len(mesh.z) + len(step) * mesh.edges[:, :, None] + np.where(forward, step, step[::-1])
        )
        return np.concatenate([mesh.corners, sides.reshape(len(mesh), -1)], axis=1)

    def floating(self, stiffness: Any) -> Any:
        """Unknowns for a function that is free but for its constant; -1 is held at zero."""
        used = np.zeros(self.nodes.max() + 1, bool)
        used[self.nodes] = True
        used[self.nodes[(stiffness.ravel() * self.weight[:, 0]).argmax(), 0]] = False
        return np.where(used, np.cumsum(used) - 1, -1)[self.nodes]

    def level_on_loops(self) -> Any:
        """Unknowns for a function that is zero on the outside and constant around each hole."""
        loop, inner = np.full(self.nodes.max() + 1, -2), self.degree - 1
        loop[self.nodes] = -1
        for k in range(3):
            on = self.mesh.loop[:, k] >= 0
            loop[self.nodes[on][:, [START[k], *range(3 + k * inner, 3 + (k + 1) * inner)]]] = (
                self.mesh.loop[on, k, None]
            )
        return np.where(loop == -1, loop.max() + np.cumsum(loop == -1), loop)[self.nodes] - 1

    def solve(self, k2: Any, k3: Any, loads: list[Any], unknowns: Any) -> Any:
        """For each load, the u with ∫ (k2 u,2 v,2 + k3 u,3 v,3) dA = load(v) for every v."""
        (a, b), rim = self._axes, unknowns.shape[1]
        ka, kb = stretch(a, k2, k3), stretch(b, k2, k3)
        metric = np.concatenate(
            [self.weight * dot(*p) for p in ((ka, a), (ka, b), (kb, b))], axis=1
        )
        size = len(self._element.nodes)
        K, f = (metric @ self._element.products).reshape(-1, size, size), np.stack(loads, axis=-1)
        try:
            # Each element's inner nodes are eliminated first.
            inner = np.linalg.solve(
                K[:, rim:, rim:], np.concatenate([K[:, rim:, :rim], f[:, rim:]], 2)
            )
            passed = K[:, :rim, rim:] @ inner
            K, f = K[:, :rim, :rim] - passed[:, :, :rim], f[:, :rim] - passed[:, :, rim:]
            del passed, metric
            u = _assembled_solution(K, f, unknowns)
        except (RuntimeError, np.linalg.LinAlgError):
            raise SectionError("The section has a part that is too thin to compute with.") from None
        u = np.concatenate([u, inner[:, :, rim:] - inner[:, :, :rim] @ u], axis=1)
        return np.moveaxis(u, -1, 0)


def _assembled_solution(K: Any, f: Any, unknowns: Any) -> Any:
    count, free = unknowns.max() + 1, unknowns >= 0
    u = np.zeros((count + 1, f.shape[2]))  # the last row stands for the held nodes
    if count:
        both = free[:, :, None] & free[:, None, :]
        rows = np.broadcast_to(unknowns.astype(np.int32)[:, :, None], K.shape)
        matrix = coo_array((K[both], (rows[both], rows.mT[both])), shape=(count, count)).tocsc()
        np.add.at(u, unknowns[free], f[free])
        options = {"SymmetricMode": True}
        u[:-1] = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options).solve(u[:-1])
    return u[unknowns]


def _combined(u: Any, shapes: Any) -> Any:
    return u @ shapes.T if shapes.ndim == 2 else np.einsum("en,epn->ep", u, shapes)
