"""The equilateral triangle."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._values import Value
from .base import ClosedForm


@dataclass(frozen=True)
class Triangle(ClosedForm):
    """Equilateral, of side `a`, standing on its base with a corner on +X3: J = √3 a⁴/80."""

    a: Value

    @property
    def height(self) -> Value:
        return self._math.sqrt(3) * self.a / 2

    @property
    def area(self) -> Value:
        return self.a * self.height / 2

    @property
    def J(self) -> Value:
        return self._math.sqrt(3) * self.a**4 / 80

    def boundary(self) -> list[Any]:
        a, h = float(self.a), float(self.height)
        return [np.array([(-a / 2, -h / 3), (a / 2, -h / 3), (0, 2 * h / 3)])]

    def _phi(self, x2: Any, x3: Any) -> Value:
        h = self.height
        return (x3 + h / 3) * ((2 * h / 3 - x3) ** 2 - 3 * x2**2) / (2 * h)

    def _psi(self, x2: Any, x3: Any) -> Value:
        return x2 * (3 * x3**2 - x2**2) / (2 * self.height)

    def _stress(self, x2: Any, x3: Any) -> tuple[Value, Value]:
        h = self.height
        return 3 * (x3**2 - x2**2) / (2 * h) - x3, 3 * x2 * x3 / h + x2

    @property
    def _peak(self) -> Value:
        return self.height / 2

    def _gauges(self, x2: Any, x3: Any) -> list[Value]:
        up, across = 3 * x3 / self.height, 3 * x2 / self.a
        return [-up, up / 2 + across, up / 2 - across]
