"""A right answer, the wrong ones that students tend to give, and how a reply compares."""

import math
import random
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
import sympy as sp

from .._values import Value, is_symbolic

ROUNDING = 0.01  # a decimal answer may be this far out
POLAR = "That is what the polar moment gives. It equals J only for a circle or a ring."
OUTER = "That comes from the outer dimensions. Thin-wall formulas use the mid-line."
TWO_A = "Check the 2 in M₁ = 2𝒜q, which becomes a 4 in J."


@dataclass(frozen=True)
class Answer:
    """`mistakes` maps each diagnosis to the wrong value that calls for it."""

    value: Value
    unit: str = ""
    mistakes: Mapping[str, Value] = field(default_factory=dict)

    @property
    def symbols(self) -> dict[str, sp.Symbol]:
        return {_plain_name(x): x for x in sp.S(self.value).free_symbols}

    def fault(self, reply: Value) -> str | None:
        """What is wrong with a number or an expression, or None if it is right."""
        allowed = ", ".join(sorted(x.name.lstrip("\\") for x in self.symbols.values()))
        given = self._samples(reply)
        names = {_plain_name(x) for x in sp.S(reply).free_symbols} - set(self.symbols)
        if extra := [
            x for x in sorted(names) if not np.allclose(given, self._samples(reply, x), 1e-9, 0)
        ]:
            wanted = f"Write it in terms of {allowed}." if allowed else "Substitute the numbers."
            return f"Your answer still contains {', '.join(extra)}. {wanted}"
        if not np.isfinite(given).all() or given.imag.any():
            return "That does not work out to a real, finite value."
        for diagnosis, value in [(None, self.value), *self._diagnoses()]:
            if _matches(given, self._samples(value), is_symbolic(reply) and reply.has(sp.Float)):
                return diagnosis
        if allowed and not sp.S(reply).free_symbols:
            return f"This one asks for a formula in {allowed}, rather than a number."
        return self._distance(given.real)

    def _diagnoses(self) -> Iterator[tuple[str, Value]]:
        yield from self.mistakes.items()
        yield from (
            (f"{said} Check the sign too.", -value) for said, value in self.mistakes.items()
        )
        yield "The size is right, but check the sign.", -self.value
        if self.unit.startswith("rad"):
            yield "That is in degrees. The question asks for radians.", self.value * 180 / math.pi
        if self.unit.startswith("degrees"):
            yield "That is in radians. The question asks for degrees.", self.value * math.pi / 180
        for factor in (2, sp.S.Half):
            yield (
                "You are out by a factor of 2. Look for one dropped or doubled.",
                self.value * factor,
            )
        if not self.unit and not self.symbols:
            yield "The digits are right. Give a plain ratio, not a percentage.", self.value * 100
        wanted = f", and give the answer in {self.unit}." if self.unit else "."
        for power in (*range(-12, 0), *range(1, 13)):
            yield (
                f"The digits are right, but not the power of ten. Work in N, mm and MPa{wanted}",
                self.value * sp.S(10) ** power,
            )

    def _distance(self, given: np.ndarray) -> str:
        right = self._samples(self.value).real
        if not self.symbols and np.allclose(given, right, rtol=0.05, atol=0):
            return "Close, but not within 1%. Carry more digits, and check for a missing term."
        if (
            self.symbols
            and right.all()
            and given.any()
            and np.allclose(given / right, given[0] / right[0])
        ):
            return "The form is right, but the constant in front is not."
        return (
            "That is not it. Try the hint"
            + ", and check the units of each step" * bool(self.unit)
            + "."
        )

    def _samples(self, value: Value, moved: str = "") -> np.ndarray:
        """The value at a few fixed points, with symbols matched by name and one `moved`."""
        found = []
        for trial in range(5 if self.symbols else 1):
            point = {
                x: sp.Float(random.Random(f"{trial} {_plain_name(x)}").uniform(0.5, 2), 30)
                * (1.3 if _plain_name(x) == moved else 1)
                for x in sp.S(value).free_symbols
            }
            try:
                found.append(complex(sp.S(value).doit().subs(point)))
            except TypeError:
                found.append(complex("nan"))
        return np.array(found)


def _matches(given: np.ndarray, right: np.ndarray, decimals: bool) -> bool:
    """A constant in front may be rounded. The rest of a formula only if it has decimals in it."""
    close = np.allclose(given, right, rtol=ROUNDING, atol=0)
    return bool(close and (decimals or np.allclose(given * right[0], right * given[0], 1e-9, 0)))


def _plain_name(symbol: sp.Symbol) -> str:
    """The name without LaTeX, so that M1 and M_1 match."""
    return re.sub(r"[\\{}_ ]", "", symbol.name)
