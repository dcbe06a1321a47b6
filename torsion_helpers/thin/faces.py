"""The material of a numeric section as polygons: a band for each wall, and a patch for each bend.

A point is the complex X2 + i X3.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from .curves import Curves
from .section import ThinSection

MITER_LIMIT = 4  # a corner that would stick out more half-thicknesses than this is beveled


class Faces:
    """Walls are drawn at least `thinnest` thick, and arcs in steps of at most `turn` radians."""

    def __init__(self, section: ThinSection, thinnest: float = 0, turn: float = 0.07) -> None:
        self.layout, self.turn = section._layout, turn
        self.curves = Curves.of(self.layout)
        self.t = np.array([wall.thicknesses for wall in section.walls], dtype=float).clip(thinnest)

    def stations(self, wall: int, at_least: int = 1) -> Any:
        """Values of s that follow the wall closely."""
        steps = int(np.ceil(abs(self.curves.sweep[wall]) / self.turn))
        return np.linspace(0, 1, max(steps, at_least) + 1)

    def thickness(self, wall: int, s: Any) -> Any:
        return self.t[wall, 0] * (1 - s) + self.t[wall, 1] * s

    def face(self, wall: int, s: Any, side: Any) -> Any:
        """Points on the left face for side = 1, the mid-line for 0 and the right face for -1."""
        curve = self.curves[wall]
        return curve.point(s) + 0.5j * side * self.thickness(wall, s) * curve.tangent(s)

    def band(self, wall: int) -> Any:
        """The wall's outline, counter-clockwise."""
        s = self.stations(wall)
        return np.concatenate([self.face(wall, s, -1), self.face(wall, s[::-1], 1)])

    def spokes(self, node: int) -> list[tuple[complex, float]]:
        """The direction and half-thickness of each wall that leaves a node, counter-clockwise."""
        found = []
        for _, wall in self.layout.graph.neighbors[node]:
            end = int(self.layout.end[wall] == node)
            found.append((self.curves[wall].tangent(end) * (1 - 2 * end), self.t[wall, end] / 2))
        return sorted(found, key=lambda spoke: np.angle(spoke[0]))

    def corners_at(self, node: int) -> Iterator[Any]:
        """What fills the notch on the outside of a bend."""
        spokes, z = self.spokes(node), complex(*map(float, self.layout.points[node]))
        for (u, a), (v, b) in zip(spokes, spokes[1:] + spokes[:1], strict=True):
            sine = (v / u).imag
            if sine < -1e-9:
                first, last, miter = 1j * u * a, -1j * v * b, (u * b + v * a) / sine
                ahead = (miter / u).real <= 0 and (miter / v).real <= 0
                sharp = ahead and abs(miter) <= MITER_LIMIT * max(a, b)
                yield z + np.array([0, first, *[miter] * int(sharp), last])

    def polygons(self) -> list[Any]:
        corners = (c for node in range(len(self.layout.points)) for c in self.corners_at(node))
        return [*map(self.band, range(len(self.t))), *corners]
