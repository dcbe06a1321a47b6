"""Closed-form functions along one wall, and their calculus.

Everything that the theory produces is a sum of terms w^k (log w)^j T_m(s). On a uniform wall
w = s, and on a tapered one w = t(s)/t(0). For a sweep β, T_m is cos(mβs) if m ≥ 0 and sin(-mβs)
if m < 0. A term is keyed by (k, j, m), and its coefficient is an element of an `Algebra`.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from numbers import Integral
from typing import Any, TypeAlias

from .algebra import Algebra

Key: TypeAlias = tuple[int, int, int]
Terms: TypeAlias = Iterable[tuple[Key, Any]]
ONE: Key = (0, 0, 0)


@dataclass(frozen=True)
class Basis:
    """The constants of one wall that its integrals need."""

    tapered: bool
    slope: Any  # dw/ds
    sweep: Any
    w_end: Any
    log_end: Any
    trig_end: dict[int, Any]  # T_m(1)
    over_w: dict[int, Any]  # ∫T_m/w ds, which is not elementary

    def primitive(self, key: Key, c: Any) -> Iterator[tuple[Key, Any]]:
        """The terms of an antiderivative, found by parts."""
        k, j, m = key
        if m:
            c = c / (self.sweep * m)
            yield (k, 0, -m), c
            if k:
                yield from self.primitive((k - 1, 0, -m), -c * k * self.slope)
        elif k == -1:
            yield (0, j + 1, 0), c / (self.slope * (j + 1))
        else:
            yield (k + 1, j, 0), c / (self.slope * (k + 1))
            if j:
                yield from self.primitive((k, j - 1, 0), -c * j / (k + 1))

    def at_start(self, key: Key) -> int:
        k, j, m = key
        return int(j == 0 and m >= 0 and (k == 0 or self.tapered))

    def at_end(self, key: Key) -> Any:
        k, j, m = key
        return self.w_end**k * (self.log_end**j if j else 1) * self.trig_end[m]

    def integral(self, key: Key) -> Any:
        """The integral of one term from s = 0 to 1."""
        k, j, m = key
        one = self.trig_end[0]
        if m and k == -1:
            return self.over_w[m]
        if m and j:  # j is 1: by parts, with the logarithm differentiated
            return sum(
                c * (self.at_end((n, 1, trig)) - self.slope * self.integral((n - 1, 0, trig)))
                for (n, _, trig), c in self.primitive((k, 0, m), one)
            )
        return sum(c * (self.at_end(p) - self.at_start(p)) for p, c in self.primitive(key, one))


class Series:
    """A sum of terms. A constant belongs to no wall and has no basis."""

    def __init__(self, algebra: Algebra, terms: Terms, basis: Basis | None = None) -> None:
        self.algebra, self.basis = algebra, basis
        total: dict[Key, Any] = {}
        for key, c in terms:
            total[key] = total[key] + c if key in total else c
        self.terms = {key: c for key, c in total.items() if c}

    @property
    def constant(self) -> Any:
        return self.terms.get(ONE, self.algebra.one * 0)

    def integral(self) -> "Series":
        basis = self.basis
        if basis is None:
            return self
        total = sum((c * basis.integral(k) for k, c in self.terms.items()), self.algebra.one * 0)
        return Series(self.algebra, [(ONE, self.algebra.simplified(total))])

    def running(self, basis: Basis) -> "Series":
        terms = [term for key, c in self.terms.items() for term in basis.primitive(key, c)]
        return Series(
            self.algebra, terms + [(ONE, -c) for k, c in terms if basis.at_start(k)], basis
        )

    def _lift(self, other: Any) -> Any:
        if isinstance(other, Integral):
            return Series(self.algebra, [(ONE, self.algebra.one * other)])
        return other if isinstance(other, Series) else None

    def __add__(self, other: Any) -> "Series":
        if (other := self._lift(other)) is None:
            return NotImplemented
        terms = [*self.terms.items(), *other.terms.items()]
        return Series(self.algebra, terms, self.basis or other.basis)

    def __mul__(self, other: Any) -> "Series":
        if (other := self._lift(other)) is None:
            return NotImplemented
        terms = (
            term
            for first, a in self.terms.items()
            for second, b in other.terms.items()
            for term in _product(first, second, a * b)
        )
        return Series(self.algebra, terms, self.basis or other.basis)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Series":
        return Series(self.algebra, ((key, -c) for key, c in self.terms.items()), self.basis)

    def __sub__(self, other: Any) -> "Series":
        return self + -other

    def __rsub__(self, other: Any) -> "Series":
        return -self + other

    def __pow__(self, power: int) -> "Series":
        return self if power == 1 else self * self ** (power - 1)

    def __truediv__(self, other: Any) -> "Series":
        """Divide by a constant or by the thickness, which are single terms."""
        if (other := self._lift(other)) is None:
            return NotImplemented
        (((k, _, _), c),) = other.terms.items()
        return self * Series(self.algebra, [((-k, 0, 0), c**-1)], other.basis)

    def __rtruediv__(self, other: Any) -> "Series":
        return self._lift(other) / self

    def __bool__(self) -> bool:
        return bool(self.terms)


def _product(first: Key, second: Key, c: Any) -> Iterator[tuple[Key, Any]]:
    """Multiply two terms, turning products of sines and cosines into sums."""
    k, j = first[0] + second[0], first[1] + second[1]
    m, n = sorted((first[2], second[2]))
    if m == 0 or n == 0:
        yield (k, j, m + n), c
    elif m * n > 0:  # cos cos, or sin sin
        yield (k, j, abs(m - n)), c / 2
        yield (k, j, abs(m + n)), c / 2 if m > 0 else -c / 2
    else:  # sin(-m) cos(n)
        yield (k, j, m - n), c / 2
        if m + n:
            yield (k, j, -abs(m + n)), c / 2 if m + n < 0 else -c / 2
