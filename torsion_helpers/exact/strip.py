"""The thin strip: a rectangle with its ends ignored."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._values import Value
from ..errors import SectionError
from .base import ClosedForm


@dataclass(frozen=True)
class Oblong(ClosedForm):
    """The outline of a rectangle, `h` along X3 by `t` along X2."""

    h: Value
    t: Value

    @property
    def area(self) -> Value:
        return self.h * self.t

    def boundary(self) -> list[Any]:
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        return [corners * (float(self.t) / 2, float(self.h) / 2)]

    def _gauges(self, x2: Any, x3: Any) -> list[Value]:
        return [abs(2 * x2 / self.t), abs(2 * x3 / self.h)]


@dataclass(frozen=True)
class Strip(Oblong):
    """Length `h` along X3 and thickness `t` along X2, for t ≪ h: J = ht³/3.

    The fields hold except within about one thickness of the ends.
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self._symbolic and self.t > self.h:
            raise SectionError(
                f"The thickness {self.t} exceeds the length {self.h}. Give Strip(h, t) the "
                "length first, or use Rectangle."
            )

    @property
    def J(self) -> Value:
        return self.h * self.t**3 / 3

    def _phi(self, x2: Any, x3: Any) -> Value:
        return self.t**2 / 4 - x2**2

    def _psi(self, x2: Any, x3: Any) -> Value:
        return x2 * x3

    def _stress(self, x2: Any, x3: Any) -> tuple[Value, Value]:
        return 0 * x2, 2 * x2

    @property
    def _peak(self) -> Value:
        return self.t
