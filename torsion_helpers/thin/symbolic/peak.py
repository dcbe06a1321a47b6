"""The largest shear stress in a symbolic section."""

from collections.abc import Callable

import sympy as sp

from ..._values import Value
from ...errors import SectionError
from .algebra import tidy
from .midline import ExactMidline


def find_peak(
    line: ExactMidline, stress: Callable[[int, sp.Expr], tuple[Value, Value]]
) -> tuple[Value, int | None, Value]:
    """The largest |mean| + |swing|, with its wall and s.

    If the winner depends on the symbols' values, the stress is a `Max` and the wall is None.
    """
    s = sp.Dummy("s", real=True)
    leaders: list[tuple[sp.Expr, int, sp.Expr]] = []
    for wall in range(len(line.walls)):
        mean, swing = (part.xreplace(line.signed) for part in stress(wall, s))
        for place in _candidates(line, wall, mean, s):
            value = tidy(_size(mean.subs(s, place)) + _size(swing.subs(s, place)))
            if not any(_at_least(other, value) for other, _, _ in leaders):
                leaders = [leader for leader in leaders if not _at_least(value, leader[0])]
                leaders.append((value, wall, place))
    peak = sp.Max(*(value for value, _, _ in leaders), evaluate=False).xreplace(line.unsigned)
    if len(leaders) > 1:
        return peak, None, None
    value, wall, place = leaders[0]
    return value.xreplace(line.unsigned), wall, place.xreplace(line.unsigned)


def _candidates(line: ExactMidline, wall: int, mean: sp.Expr, s: sp.Dummy) -> list[sp.Expr]:
    """The ends of the wall, and the places where its shear flow is stationary."""
    geometry, ends = line.walls[wall], [sp.S.Zero, sp.S.One]
    if geometry.tapered:
        if tidy(mean * geometry.term((1, 0, 0), s)).has(s):
            raise SectionError(
                f"The peak stress in tapered {line.layout.label(wall)} under a shear force has "
                "no closed form. Give numbers, or use .stress(wall, s, n)."
            )
        return ends  # q/t + Gθ't is convex in t
    slope = sp.diff(mean, s)
    if tidy(slope) == 0:
        return [sp.S.Half]
    if geometry.sweep == 0:
        change = tidy(sp.diff(slope, s))
        inside = [] if change == 0 else [tidy(-slope.subs(s, 0) / change)]
    else:
        inside = _zeros_on_arc(slope, s, geometry.sweep)
    return [*map(_on_wall, inside), *ends]


def _on_wall(s: sp.Expr) -> sp.Expr:
    """The nearest value between 0 and 1."""
    low, high = s.is_nonnegative, tidy(1 - s).is_nonnegative
    s = s if high else sp.S.One if high is False else sp.Min(1, s)
    return s if low else sp.S.Zero if low is False else sp.Max(0, s)


def _zeros_on_arc(slope: sp.Expr, s: sp.Dummy, sweep: sp.Expr) -> list[sp.Expr]:
    """Solve a + b cos(sweep s) + c sin(sweep s) = 0, within one turn of the start."""
    turn = abs(sweep)
    start, quarter, half = (slope.subs(s, k * sp.pi / (2 * turn)) for k in range(3))
    a, b = tidy((start + half) / 2), tidy((start - half) / 2)
    c = tidy(quarter - a)
    if b == 0 and c == 0:
        return []
    lead = b if b != 0 else c  # dividing by it removes the size and sign of a single load
    a, b, c = (tidy(value / lead) for value in (a, b, c))
    opening = sp.acos(sp.Max(-1, sp.Min(1, -a / sp.sqrt(b**2 + c**2))))
    return [sp.Mod(sp.atan2(c, b) + side * opening, 2 * sp.pi) / turn for side in (1, -1)]


def _size(value: sp.Expr) -> sp.Expr:
    return sp.Mul(*map(sp.Abs, sp.Mul.make_args(tidy(sp.expand_trig(value)))))


def _at_least(first: sp.Expr, second: sp.Expr) -> bool:
    if second == 0:
        return True
    excess = tidy(first / second - 1)
    return bool(excess.is_nonnegative or (excess.is_number and excess.evalf(30) >= 0))
