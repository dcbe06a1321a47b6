"""Floating-point geometry of straight and circular walls. A point is the complex X2 + i X3."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .layout import Layout


@dataclass(frozen=True)
class Curves:
    """Arrays of walls. The formulas stay accurate as the sweep goes to zero."""

    start: Any
    end: Any
    sweep: Any

    @classmethod
    def of(cls, layout: Layout) -> "Curves":
        nodes = np.array(layout.points, dtype=float) @ [1, 1j]
        sweep = np.array([wall.sweep for wall in layout.walls], dtype=float)
        return cls(nodes[layout.start], nodes[layout.end], sweep)

    def __getitem__(self, index: Any) -> "Curves":
        return Curves(self.start[index], self.end[index], self.sweep[index])

    def about(self, origin: complex) -> "Curves":
        return Curves(self.start - origin, self.end - origin, self.sweep)

    def point(self, s: Any) -> Any:
        """The point a fraction `s` of the way along."""
        return self.start + s * np.sinc(self.sweep * s / (2 * np.pi)) * self.velocity(s / 2)

    def velocity(self, s: Any) -> Any:
        """d(point)/ds: the tangent times the wall's length."""
        chord = self.end - self.start
        return chord / np.sinc(self.sweep / (2 * np.pi)) * np.exp(1j * self.sweep * (s - 0.5))

    def tangent(self, s: Any) -> Any:
        return self.velocity(s) / self.length

    @property
    def length(self) -> Any:
        return np.abs(self.velocity(0.5))

    @property
    def curvature(self) -> Any:
        return self.sweep / self.length

    def local(self, point: Any) -> Any:
        """A point in axes along and to the left of the wall's middle."""
        return (point - self.point(0.5)) / self.tangent(0.5)

    def fraction(self, point: Any) -> Any:
        """The `s` nearest to a point, on the wall or on its continuation."""
        z, curvature = self.local(point), self.curvature
        radial = 1 + 1j * curvature * z
        straight = np.abs(self.sweep) < 1e-12
        turned = np.angle(radial) / np.where(straight, 1, self.sweep)
        return 0.5 + np.where(straight, z.real / self.length, turned)

    def distance(self, point: Any) -> Any:
        """Distance from a point to the wall."""
        return np.abs(point - self.point(np.clip(self.fraction(point), 0, 1)))
