"""Straight, circular and elliptical edges. A point is the complex X2 + i X3."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..thin.curves import Curves


def dot(u: Any, v: Any) -> Any:
    return u.real * v.real + u.imag * v.imag


def cross(u: Any, v: Any) -> Any:
    return u.real * v.imag - u.imag * v.real


def stretch(z: Any, along2: Any, along3: Any) -> Any:
    """Scale the two components separately."""
    return along2 * z.real + 1j * (along3 * z.imag)


def xy(z: Any) -> Any:
    return np.stack([np.real(z), np.imag(z)], axis=-1)


def runs(counts: Any) -> tuple[Any, Any]:
    """Each index repeated `counts` times, and the count within each run.

    >>> [part.tolist() for part in runs(np.array([2, 1]))]
    [[0, 0, 1], [0, 1, 0]]
    """
    index = np.repeat(np.arange(len(counts)), counts)
    return index, np.arange(len(index)) - (np.cumsum(counts) - counts)[index]


@dataclass(frozen=True)
class Arcs:
    """Arrays of circular arcs that have been stretched along X3 by `aspect`."""

    start: Any
    end: Any
    sweep: Any
    aspect: Any

    def __getitem__(self, index: Any) -> "Arcs":
        return Arcs(self.start[index], self.end[index], self.sweep[index], self.aspect[index])

    @cached_property
    def _round(self) -> Curves:
        return Curves(0, stretch(self.end - self.start, 1, 1 / self.aspect), self.sweep)

    def point(self, s: Any) -> Any:
        return self.start + stretch(self._round.point(s), 1, self.aspect)

    def velocity(self, s: Any) -> Any:
        return stretch(self._round.velocity(s), 1, self.aspect)

    def bulge(self, s: Any) -> Any:
        """The step from the chord to the arc."""
        return stretch(self._round.point(s) - s * self._round.end, 1, self.aspect)

    def fraction(self, z: Any) -> Any:
        """How far along the arc a point on it, or near it, lies."""
        return self._round.fraction(stretch(z - self.start, 1, 1 / self.aspect))

    @property
    def apex(self) -> Any:
        """Where the end tangents meet, for a sweep under half a turn."""
        return self.start + self.velocity(0) * np.sinc(self.sweep / (2 * np.pi)) / (
            2 * np.cos(self.sweep / 2)
        )

    @property
    def swept_area(self) -> Any:
        """The area between the arc and the origin, counter-clockwise positive."""
        sweep, safe = self.sweep, np.where(abs(self.sweep) < 1e-3, 1, self.sweep)
        shape = np.where(abs(sweep) < 1e-3, sweep / 12, (safe - np.sin(safe)) / (2 * safe**2))
        return cross(self.start, self.end) / 2 + shape * self._round.length**2 * self.aspect

    def divided(self, counts: Any) -> "Arcs":
        """Each arc in `counts` equal pieces."""
        index, k = runs(counts)
        whole, n = self[index], counts[index]
        start = whole.point(k / n)
        end = np.where(k + 1 == n, whole.end, np.roll(start, -1))
        return Arcs(start, end, whole.sweep / n, whole.aspect)

    def steps(self, turn: float) -> Any:
        """How many pieces keep each one's sweep within `turn`."""
        return np.ceil(abs(self.sweep) / turn - 1e-9).astype(int).clip(1)
