"""The ellipse, the circle and the annulus."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._values import Value, is_symbolic, with_positive_symbols
from ..errors import SectionError
from .base import ClosedForm


@dataclass(frozen=True)
class Ellipse(ClosedForm):
    """Semi-axes `a` along X2 and `b` along X3: J = πa³b³/(a² + b²)."""

    a: Value
    b: Value

    @property
    def area(self) -> Value:
        return self._math.pi * self.a * self.b

    @property
    def J(self) -> Value:
        return self._math.pi * self.a**3 * self.b**3 / (self.a**2 + self.b**2)

    def boundary(self) -> list[Any]:
        return [_oval(self.a, self.b)]

    def _phi(self, x2: Any, x3: Any) -> Value:
        a, b = self.a, self.b
        return a**2 * b**2 / (a**2 + b**2) * (1 - x2**2 / a**2 - x3**2 / b**2)

    def _psi(self, x2: Any, x3: Any) -> Value:
        return -x2 * x3 * (self.a**2 - self.b**2) / (self.a**2 + self.b**2)

    def _stress(self, x2: Any, x3: Any) -> tuple[Value, Value]:
        a, b = self.a, self.b
        return -2 * a**2 * x3 / (a**2 + b**2), 2 * b**2 * x2 / (a**2 + b**2)

    @property
    def _peak(self) -> Value:
        a, b = self.a, self.b
        longer = self._math.Max(a, b) if self._symbolic else max(a, b)
        return 2 * a * b * longer / (a**2 + b**2)

    def _gauges(self, x2: Any, x3: Any) -> list[Value]:
        return [(x2 / self.a) ** 2 + (x3 / self.b) ** 2]


@dataclass(frozen=True)
class _Round(ClosedForm):
    """Circles about the origin do not warp, and the stress grows with the radius."""

    R: Value

    def _phi(self, x2: Any, x3: Any) -> Value:
        return (self.R**2 - x2**2 - x3**2) / 2

    def _psi(self, x2: Any, x3: Any) -> Value:
        return 0 * x2 * x3

    def _stress(self, x2: Any, x3: Any) -> tuple[Value, Value]:
        return -x3, x2

    @property
    def _peak(self) -> Value:
        return self.R


@dataclass(frozen=True)
class Circle(_Round):
    """Radius `R`: J = πR⁴/2."""

    @property
    def area(self) -> Value:
        return self._math.pi * self.R**2

    @property
    def J(self) -> Value:
        return self._math.pi * self.R**4 / 2

    def boundary(self) -> list[Any]:
        return [_oval(self.R, self.R)]

    def _gauges(self, x2: Any, x3: Any) -> list[Value]:
        return [(x2**2 + x3**2) / self.R**2]


@dataclass(frozen=True)
class Annulus(_Round):
    """Outer radius `R` and inner radius `R_inner`: J = π(R⁴ - R_inner⁴)/2."""

    R_inner: Value

    def __post_init__(self) -> None:
        super().__post_init__()
        wall = self.R - self.R_inner
        if with_positive_symbols(wall).is_positive is False if is_symbolic(wall) else wall <= 0:
            raise SectionError(
                f"The inner radius {self.R_inner} must be less than the outer radius {self.R}. "
                "Give the outer one first."
            )

    @property
    def area(self) -> Value:
        return self._math.pi * (self.R - self.R_inner) * (self.R + self.R_inner)

    @property
    def J(self) -> Value:
        return self.area * (self.R**2 + self.R_inner**2) / 2

    def boundary(self) -> list[Any]:
        return [_oval(self.R, self.R), _oval(self.R_inner, self.R_inner)[::-1]]

    def _gauges(self, x2: Any, x3: Any) -> list[Value]:
        squared = x2**2 + x3**2
        return [squared / self.R**2, 2 - squared / self.R_inner**2]


def _oval(a: Value, b: Value) -> Any:
    angle = np.linspace(0, 2 * np.pi, 120, endpoint=False)
    return np.column_stack([float(a) * np.cos(angle), float(b) * np.sin(angle)])
