"""A closed curve of straight and curved edges."""

import itertools
import math
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._summary import count
from .._values import LARGEST, as_float, positive
from ..errors import SectionError
from .arcs import Arcs, xy
from .limits import MOST_POINTS


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Outline:
    """Points (x2, x3) in order around a closed curve, in either direction.

    `sweeps[i]` makes the edge that leaves point i an exact circular arc, which turns through
    that angle in radians, counter-clockwise positive. With `aspect`, the arcs belong to ellipses
    whose semi-axis along X3 is `aspect` times that along X2.

    >>> Outline([(1, 0), (-1, 0)], sweeps=[math.pi, 0])
    <Outline: 2 points, 1 arc>
    """

    points: Any
    sweeps: Any
    aspect: float

    def __init__(self, points: Any, sweeps: Any = 0, aspect: float = 1) -> None:
        points = as_points(points, "The outline")
        sweeps = _per_point(sweeps, len(points), "sweeps")
        if (full := abs(sweeps) > math.tau - 1e-6).any():
            raise SectionError(
                f"The sweep at point {full.argmax()} is {sweeps[full][0]:g}, a full turn or more. "
                "Give it in radians, and build a full circle from two arcs."
            )
        aspect = positive(as_float(aspect, "The aspect"), "The aspect")
        points.flags.writeable = sweeps.flags.writeable = False
        vars(self).update(points=points, sweeps=sweeps, aspect=aspect)

    def rounded(self, radii: Any) -> "Outline":
        """The outline with fillets: one radius for every corner, or a radius for each point.

        A zero radius leaves a corner sharp. A fillet may use up a whole edge.
        """
        radii, z = _per_point(radii, len(self.points), "radii"), self.points @ [1, 1j]
        if (radii < 0).any():
            raise SectionError(f"A fillet's radius cannot be negative, as {radii.min():g} is.")
        kept = abs(np.roll(z, -1) - z) > 1e-12 * abs(z - z[0]).max()
        z, radii, sweeps = z[kept], radii[kept], self.sweeps[kept]
        bend = abs(np.angle((np.roll(z, -1) - z) / (z - np.roll(z, 1))))
        kept = (bend > 1e-12) | (sweeps != 0) | (np.roll(sweeps, 1) != 0)
        z, radii, sweeps = z[kept], radii[kept], sweeps[kept]
        if self.aspect != 1 or (radii * (abs(sweeps) + abs(np.roll(sweeps, 1)))).any():
            raise SectionError("Only a corner between two straight edges can be rounded.")
        edge = np.roll(z, -1) - z
        turn = np.angle(edge / np.roll(edge, 1))
        setback = radii * np.tan(abs(turn) / 2)
        needed = setback + np.roll(setback, -1)
        for i in np.flatnonzero(needed > abs(edge) * (1 + 1e-10))[:1]:
            a, b = z[i], z[i] + edge[i]
            raise SectionError(
                f"The fillets need {needed[i]:g} of the edge from ({a.real:g}, {a.imag:g}) to "
                f"({b.real:g}, {b.imag:g}), which is {abs(edge[i]):g} long. Use a smaller radius."
            )
        ahead = edge / abs(edge)
        points = np.column_stack([z - setback * np.roll(ahead, 1), z + setback * ahead])
        used = np.column_stack([setback > 0, np.ones(len(z), bool)])
        return Outline(xy(points[used]), np.column_stack([turn, sweeps])[used])

    def moved(self, x2: float = 0, x3: float = 0) -> "Outline":
        """The outline shifted by (x2, x3)."""
        step = as_float(x2, "x2"), as_float(x3, "x3")
        return Outline(self.points + step, self.sweeps, self.aspect)

    def polygon(self, turn: float = 0.05) -> Any:
        """An (n, 2) array of points that follows the arcs in steps of at most `turn` radians."""
        arcs = self._arcs()
        return xy(arcs.divided(arcs.steps(positive(as_float(turn, "turn"), "turn"))).start)

    def _arcs(self) -> Arcs:
        z = self.points @ [1, 1j]
        return Arcs(z, np.roll(z, -1), self.sweeps, np.full(len(z), self.aspect))

    def __repr__(self) -> str:
        arcs = int(np.count_nonzero(self.sweeps))
        curved = f", {count(arcs, 'arc')}" if arcs else ""
        return f"<Outline: {len(self.points)} points{curved}>"


def as_points(points: Any, what: str) -> Any:
    """A new (n, 2) array of finite floats."""
    if isinstance(points, str | bytes | Mapping | Set) or not isinstance(points, Iterable):
        raise SectionError(
            f"{what} must be a list of points (x2, x3), not {type(points).__name__}."
        )
    if not isinstance(points, np.ndarray):
        points = list(itertools.islice(points, MOST_POINTS + 2))
    if (
        np.ndim(points[:0] if isinstance(points, list) else points)
        and len(points) > MOST_POINTS + 1
    ):
        raise SectionError(f"{what} has more than {MOST_POINTS:,} points. Use fewer, or arcs.")
    array = _floats(points)
    if array is None or array.ndim != 2 or array.shape[1] != 2:
        raise SectionError(f"{what} must be a list of points (x2, x3), in numbers.{_hint(points)}")
    if len(array) < 2:
        raise SectionError(f"{what} encloses no area. It needs three points, or arcs.")
    if not (finite := (abs(array) <= LARGEST).all(axis=1)).all():
        x2, x3 = array[finite.argmin()]
        raise SectionError(
            f"{what}: point {finite.argmin()} is ({x2:g}, {x3:g}). "
            "Coordinates must be finite, and at most 1e30 in size."
        )
    return array


def _floats(values: Any) -> Any:
    """A float array, or None. Text is not taken for numbers."""
    try:
        array = np.array(values.filled(np.nan) if np.ma.isMaskedArray(values) else values)
        if array.dtype.kind == "O" and any(isinstance(x, str | bytes) for x in array.flat):
            return None
        return array.astype(float) if array.dtype.kind in "iufO" else None
    except (TypeError, ValueError, OverflowError):
        return None


def _hint(points: Any) -> str:
    array = _floats(points)
    if array is not None and array.ndim == 2 and len(array) == 2:
        return " These look like a row of x2 and a row of x3: transpose them."
    for i, point in enumerate(points if isinstance(points, list) or points.ndim else ()):
        if (array := _floats(point)) is None or array.shape != (2,):
            return f" Point {i} is {repr(point)[:60]}."
    return ""


def _per_point(values: Any, count: int, what: str) -> Any:
    array = _floats(values)
    if array is None or array.shape not in ((), (count,)) or not np.isfinite(array).all():
        raise SectionError(
            f"The {what} must be one finite number, or one for each of {count} points."
        )
    return array + np.zeros(count)
