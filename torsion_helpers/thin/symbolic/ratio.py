"""Ratios of FLINT polynomials.

sympy's own fraction field gives the same results, but spends minutes on the common factors in a
two-cell section of five symbols, where FLINT spends milliseconds.
"""

from typing import Any


class Ratio:
    """A fraction in lowest terms. It mixes with integers."""

    __slots__ = ("denominator", "numerator")

    def __init__(self, numerator: Any, denominator: Any) -> None:
        if not denominator.is_one():
            if denominator.is_zero():
                raise ZeroDivisionError("division by an expression that is zero")
            common = numerator.gcd(denominator)
            if denominator.leading_coefficient() < 0:
                common = -common
            numerator, denominator = numerator / common, denominator / common
        self.numerator, self.denominator = numerator, denominator

    def _parts(self, other: Any) -> tuple[Any, Any]:
        if isinstance(other, Ratio):
            return other.numerator, other.denominator
        constant = self.numerator.context().constant
        return constant(int(other)), constant(1)

    def __add__(self, other: Any) -> "Ratio":
        top, bottom = self._parts(other)
        common = self.denominator.gcd(bottom)
        mine, theirs = self.denominator / common, bottom / common
        return Ratio(self.numerator * theirs + top * mine, mine * bottom)

    def __mul__(self, other: Any) -> "Ratio":
        top, bottom = self._parts(other)
        return Ratio(self.numerator * top, self.denominator * bottom)

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Any) -> "Ratio":
        top, bottom = self._parts(other)
        return Ratio(self.numerator * bottom, self.denominator * top)

    def __neg__(self) -> "Ratio":
        return self * -1

    def __sub__(self, other: Any) -> "Ratio":
        return self + -other

    def __pow__(self, power: int) -> "Ratio":
        top, bottom = self.numerator ** abs(power), self.denominator ** abs(power)
        return Ratio(top, bottom) if power >= 0 else Ratio(bottom, top)

    def __bool__(self) -> bool:
        return not self.numerator.is_zero()

    @property
    def size(self) -> int:
        """The number of terms."""
        return len(self.numerator) + len(self.denominator) if self else 0
