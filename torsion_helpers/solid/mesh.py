"""Triangles whose sides follow the section's arcs exactly."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import polynomial

from .arcs import Arcs, cross
from .element import CORNERS, END, START, barycentric

# A bulge is s(1 - s) times a polynomial through these points. It matches the arc to rounding.
_FIT = np.cos(np.pi * (np.arange(8) + 0.5) / 8)
_COEFFICIENTS = np.linalg.inv(np.vander(_FIT, increasing=True))
_SLOPES = np.array([[-1, 1, 0], [-1, 0, 1]])  # of the barycentric weights, along ξ and η


@dataclass(frozen=True)
class Mesh:
    """`corners` index `z` counter-clockwise. Side 0 is the one that a bisection splits.

    `sweep`, `aspect` and `loop` describe each element's three sides, as in `Layout`.
    """

    z: Any
    corners: Any
    region: Any
    sweep: Any
    aspect: Any
    loop: Any

    def __len__(self) -> int:
        return len(self.corners)

    @cached_property
    def sides(self) -> Arcs:
        z = self.z[self.corners]
        return Arcs(z[:, START], z[:, END], self.sweep, self.aspect)

    @cached_property
    def edges(self) -> Any:
        """A number for each side, shared by the two elements that it joins."""
        a, b = self.corners[:, START], self.corners[:, END]
        key = np.minimum(a, b) * len(self.z) + np.maximum(a, b)
        return np.unique(key, return_inverse=True)[1].reshape(-1, 3)

    @cached_property
    def _bulges(self) -> Any:
        s, curved = (1 + _FIT[:, None]) / 2, self.sweep != 0
        bulges = np.zeros((len(_FIT), *curved.shape), complex)
        bulges[:, curved] = _COEFFICIENTS @ (self.sides[curved].bulge(s) / (s * (1 - s)))
        return bulges

    def map(self, at: Any, which: Any = slice(None)) -> tuple[Any, Any, Any]:
        """The points at reference places, and their derivatives along ξ and η.

        `at` is one row of places for all the elements, or a row for each of `which`.
        """
        which = np.arange(len(self))[which]
        a, b, c = self.z[self.corners[which]].T[:, :, None]
        z = a + (b - a) * at.real + (c - a) * at.imag
        rates = [np.broadcast_to(side, z.shape).copy() for side in (b - a, c - a)]
        for k, (i, j) in enumerate(zip(START, END, strict=True)):
            if not len(rows := np.flatnonzero(self.sweep[which, k])):
                continue
            weights = barycentric(at if at.ndim == 1 else at[rows])
            u, v, bulge = weights[i], weights[j], self._bulges[:, which[rows], k, None]
            g = polynomial.polyval(v - u, bulge, tensor=False)
            dg = polynomial.polyval(v - u, bulge[1:] * np.arange(1, 8)[:, None, None], tensor=False)
            z[rows] += u * v * g
            for rate, d in zip(rates, _SLOPES, strict=True):
                rate[rows] += (d[i] * v + u * d[j]) * g + u * v * (d[j] - d[i]) * dg
        return z, rates[0], rates[1]

    def soundness(self, at: Any = CORNERS) -> Any:
        """Each element's least Jacobian over its straight one's: 1 if straight, < 0 if folded."""
        a, b, c = self.z[self.corners].T
        return cross(*self.map(at)[1:]).min(axis=1) / np.maximum(abs(cross(b - a, c - a)), 1e-300)

    def bisected(self, marked: Any) -> "Mesh":
        """Halve the marked sides, and as many others as newest-vertex bisection needs."""
        edges, halved = self.edges, np.zeros(self.edges.max() + 1, bool)
        needed = self.sweep != 0  # an arc must flatten as fast as its element shrinks
        needed[:, 0] = True
        while not halved[edges[marked]].all():
            halved[edges[marked]] = True
            marked = needed & halved[edges].any(axis=1, keepdims=True)
        middle = np.where(halved, len(self.z) + np.cumsum(halved) - 1, -1)[edges]
        z = np.append(self.z, np.empty(halved.sum()))
        z[middle[middle >= 0]] = self.sides[middle >= 0].point(0.5)
        parts = self.corners, self.region, self.sweep, self.aspect, self.loop, middle
        return Mesh(z, *_halves(*_halves(*parts))[:-1])


def _halves(corners: Any, region: Any, sweep: Any, aspect: Any, loop: Any, middle: Any) -> Any:
    """Split each (a, b, c) whose side 0 has a middle m into (m, a, b) and (m, c, a)."""
    split = middle[:, 0] >= 0
    (a, b, c), m = corners[split].T, middle[split, 0]

    def inherited(sides: Any, half: Any, inner: float) -> Any:
        old, new = sides[split], np.full(len(m), inner, sides.dtype)
        children = np.column_stack([old[:, 2], half, new]), np.column_stack([old[:, 1], new, half])
        return np.concatenate([sides[~split], *children])

    return (
        np.concatenate([corners[~split], np.column_stack([m, a, b]), np.column_stack([m, c, a])]),
        np.concatenate([region[~split], region[split], region[split]]),
        inherited(sweep, sweep[split, 0] / 2, 0),
        inherited(aspect, aspect[split, 0], 1),
        inherited(loop, loop[split, 0], -1),
        inherited(middle, np.full(len(m), -1), -1),
    )
