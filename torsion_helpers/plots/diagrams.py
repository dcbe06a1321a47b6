"""A quantity drawn along thin walls, as a band whose height is its size."""

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from .._formatting import pretty
from ..thin import ThinSection
from ..thin.cells import find_cells
from ..thin.faces import Faces
from . import drafting
from .style import BLUE, CRIMSON, INK
from .walls import MOST_LABELS, draw_walls, place


class Diagram:
    """`value(wall, s)` along every wall. Each band lies on the side away from the centroid."""

    def __init__(
        self, section: ThinSection, value: Callable[[int, Any], Any], noise: float = 0
    ) -> None:
        self.section, self.faces = section, Faces(section)
        count = len(section.walls)
        self.s = np.linspace(0, 1, 61 if count <= MOST_LABELS else 13)
        self.values = np.array([value(wall, self.s) for wall in range(count)], dtype=float)
        self.values[abs(self.values) <= max(noise, 1e-9 * abs(self.values).max())] = 0
        self.peak = float(abs(self.values).max())
        curves = self.faces.curves[np.arange(count)[:, None]]
        self.points, self.tangents = curves.point(self.s), curves.tangent(self.s)
        outward = ((curves.point(0.5) - place(section.centroid)) / curves.tangent(0.5)).imag
        side = np.where(outward > 1e-9 * curves.length, 1, -1)
        if section.cell_count > 1:  # a web's band goes in the cell nearer the centroid
            side[[None not in sides for sides in find_cells(section._layout)]] *= -1
        self.normals = 1j * side * self.tangents
        self.base = np.array([self.faces.face(i, self.s, side[i]) for i in range(count)])

    def signed(self, ax: Axes, scale: float, labels: bool = True) -> None:
        """Red where positive and blue where negative. `scale` is the height of a unit value."""
        self._band(ax, np.maximum(self.values, 0) * scale, CRIMSON)
        self._band(ax, np.maximum(-self.values, 0) * scale, BLUE)
        draw_walls(ax, self.section)
        if labels:
            self._write(ax, scale, lambda value: "+" * (value > 0) + pretty(value))

    def flow(self, ax: Axes, scale: float, labels: bool = True) -> None:
        """One color, with arrowheads on the walls for the direction."""
        self._band(ax, abs(self.values) * scale, BLUE)
        draw_walls(ax, self.section)
        at, direction = [], []
        for wall, length in enumerate(self.faces.curves.length):
            count = int(np.clip(length / (34 * drafting.per_point(ax)), 1, 12))
            for i in np.rint((np.arange(count) + 0.5) / count * (len(self.s) - 1)).astype(int):
                if abs(self.values[wall, i]) > 0.03 * self.peak:
                    at.append(self.points[wall, i])
                    direction.append(self.tangents[wall, i] * self.values[wall, i])
        drafting.heads(ax, at, direction, BLUE, 14, edgecolors="white", linewidths=0.9)
        if labels:
            self._write(ax, scale, lambda value: pretty(abs(value)))

    def sizes(self, ax: Axes, scale: float) -> None:
        """One color, for a quantity that has no one direction."""
        self._band(ax, abs(self.values) * scale, BLUE)
        draw_walls(ax, self.section)
        self._write(ax, scale, lambda value: pretty(abs(value)))

    def _band(self, ax: Axes, height: Any, color: str) -> None:
        top = self.base + self.normals * height
        shapes = np.concatenate([self.base, top[:, ::-1]], axis=1)[height.any(axis=1)]
        drafting.fill(ax, shapes, to_rgba(color, 0.38), color, linewidths=1)

    def _write(self, ax: Axes, scale: float, text: Callable[[float], str]) -> None:
        """Label the peaks, largest first, leaving out any that would touch another."""
        if len(self.values) > MOST_LABELS:
            return
        size, pt = abs(self.values), drafting.per_point(ax)
        padded = np.pad(size, ((0, 0), (1, 1)))
        peaks = (size >= padded[:, :-2]) & (size >= padded[:, 2:]) & (size > 0.02 * self.peak)
        uniform = np.ptp(size, axis=1) <= 1e-9 * self.peak
        peaks[uniform] &= self.s == 0.5
        written: list[tuple[complex, complex, float]] = []
        rank = size / (self.peak or 1) + 1e-6 * abs(self.normals.imag)  # above or below, in a tie
        for i in sorted(zip(*np.nonzero(peaks), strict=True), key=lambda i: -rank[i]):
            tip, value = self.base[i] + self.normals[i] * size[i] * scale, float(self.values[i])
            middle = tip + pt * (24 * self.normals[i].real + 11j * self.normals[i].imag)
            if not any(
                (abs((middle - other).real) < 44 * pt and abs((middle - other).imag) < 15 * pt)
                or (abs(self.points[i] - point) < pt and text(value) == text(known))
                for other, point, known in written
            ):
                written.append((middle, self.points[i], value))
                drafting.label(ax, text(value), tip, self.normals[i], INK, gap=4, size=12)
