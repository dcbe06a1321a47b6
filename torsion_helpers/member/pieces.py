"""Cut a member at every step and load, into pieces that each have one exact solution."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cmp_to_key
from itertools import accumulate, pairwise
from typing import Any

from .._values import Value, is_symbolic, pair, real, with_positive_symbols
from ..errors import SectionError
from .segment import Segment

SAME = 1e-12  # places this close, as a fraction of the length, differ only by rounding


@dataclass(frozen=True)
class Piece:
    """At a distance s from its start, the distributed torque is `m + slope * s`."""

    start: Value
    end: Value
    segment: Segment
    m: Value
    slope: Value


class Pieces:
    """`applied[i]` is the point torque at the start of piece i; the last is at the right end."""

    def __init__(self, segments: Sequence[Segment], torques: Any, distributed: Any) -> None:
        joints = list(accumulate((segment.length for segment in segments), initial=0))
        self.length = joints[-1]
        if not isinstance(torques, Mapping):
            raise SectionError("torques must be a dict of places and torques, such as {500: 2e5}.")
        points = [
            (self.place(x, "The torque at"), real(T, f"The torque at {x}"))
            for x, T in torques.items()
        ]
        spreads = self._spreads(distributed)
        places = [*joints, *(x for x, _ in points), *(x for spread in spreads for x in spread[:2])]
        cuts: list[Value] = []
        for x in sorted(places, key=cmp_to_key(self.compare)):
            cuts += [x] if not cuts or self.compare(cuts[-1], x) else []
        cuts[0], cuts[-1] = 0, self.length

        self.applied: list[Value] = [0] * len(cuts)
        for x, T in points:
            self.applied[self._first_from(cuts, x)] += T
        self.pieces = []
        for a, b in pairwise(cuts):
            over = [s for s in spreads if self.compare(s[0], a) <= 0 <= self.compare(s[1], b)]
            m = sum(m0 + slope * (a - x0) for x0, _, m0, slope in over)
            segment = segments[max(self._first_from(joints, b) - 1, 0)]
            self.pieces.append(Piece(a, b, segment, m, sum(s[3] for s in over)))

    def compare(self, a: Value, b: Value) -> int:
        """-1, 0 or 1 as a is left of b, at it, or right of it."""
        gap = a - b
        if not is_symbolic(gap) or gap.is_number:
            exact = is_symbolic(self.length)
            return 0 if abs(gap) <= (0 if exact else SAME * self.length) else 1 if gap > 0 else -1
        sign = with_positive_symbols(gap.expand())
        if sign == 0 or sign.is_positive or sign.is_negative:
            return 0 if sign == 0 else 1 if sign.is_positive else -1
        raise SectionError(
            f"Which comes first, {a} or {b}? Write places so that their order is plain, such as "
            "a and a + b, or L/3 and L."
        )

    def place(self, x: Value, what: str) -> Value:
        if self.compare(real(x, f"{what} x"), 0) < 0 or self.compare(x, self.length) > 0:
            raise SectionError(f"{what} {x} is off the member, which runs from 0 to {self.length}.")
        return x

    def index(self, x: Value) -> int:
        """The piece that holds x; at a cut, the one on its left."""
        return max(self._first_from([0, *(piece.end for piece in self.pieces)], x) - 1, 0)

    def _first_from(self, places: Sequence[Value], x: Value) -> int:
        low, high = 0, len(places) - 1
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if self.compare(places[middle], x) < 0 else (low, middle)
        return low

    def _spreads(self, distributed: Any) -> list[tuple[Value, ...]]:
        """(from, to, the intensity at the start, its slope) for each distributed torque."""
        given = distributed if isinstance(distributed, Mapping) else {(0, self.length): distributed}
        found = []
        for span, size in given.items():
            a, b = (
                self.place(x, "The distributed torque at")
                for x in pair(span, "A stretch", "(from, to)")
            )
            if self.compare(a, b) >= 0:
                raise SectionError(
                    f"The distributed torque from {a} to {b} must run left to right."
                )
            ends = (
                pair(size, "A varying torque", "(start, end)")
                if isinstance(size, tuple | list)
                else (size, size)
            )
            m0, m1 = (real(m, "The distributed torque") for m in ends)
            found.append((a, b, m0, 0 if m0 == m1 else (m1 - m0) / (b - a)))
        return found
