"""What the closed forms share: checks on input, and scaling to a torque."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np

from .._values import Value, is_symbolic, positive, real
from ..errors import SectionError


class ClosedForm(ABC):
    """Dimensions, points and torques may be numbers or symbols; points may also be arrays.

    A single point outside the section is an error. In an array such points give NaN, so that a
    grid can be plotted directly.
    """

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            positive(value, f"The dimension {name}")
        if self._symbolic:
            import sympy

            vars(self).update({k: sympy.sympify(v, strict=True) for k, v in vars(self).items()})
        else:
            vars(self).update({k: float(v) for k, v in vars(self).items()})

    @property
    @abstractmethod
    def area(self) -> Value: ...

    @property
    @abstractmethod
    def J(self) -> Value:
        """The torsion constant, M1/(Gθ′)."""

    @abstractmethod
    def boundary(self) -> list[Any]:
        """Points around the outline, then around each hole, as (n, 2) arrays for drawing."""

    def phi(self, x2: Any, x3: Any, M1: Value = 1) -> Value:
        """Prandtl's stress function under the torque M1; zero on the outline."""
        return self._inside(self._phi, x2, x3) * real(M1, "M1") / self.J

    def psi(self, x2: Any, x3: Any) -> Value:
        """The warping function, u1/θ′."""
        return self._inside(self._psi, x2, x3)

    def stress(self, x2: Any, x3: Any, M1: Value = 1) -> tuple[Value, Value]:
        """(σ12, σ13) under the torque M1."""
        scale = real(M1, "M1") / self.J
        s12, s13 = self._inside(self._stress, x2, x3)
        return s12 * scale, s13 * scale

    def max_stress(self, M1: Value = 1) -> Value:
        """The largest resultant shear stress under the torque M1."""
        return abs(real(M1, "M1")) * self._peak / self.J

    # Each shape gives these for Gθ′ = 1.

    @abstractmethod
    def _phi(self, x2: Any, x3: Any) -> Value: ...

    @abstractmethod
    def _psi(self, x2: Any, x3: Any) -> Value: ...

    @abstractmethod
    def _stress(self, x2: Any, x3: Any) -> tuple[Value, Value]: ...

    @property
    @abstractmethod
    def _peak(self) -> Value: ...

    @abstractmethod
    def _gauges(self, x2: Any, x3: Any) -> list[Value]:
        """Dimensionless measures, all of which are at most 1 inside the section."""

    @property
    def _symbolic(self) -> bool:
        return is_symbolic(*vars(self).values())

    @property
    def _math(self) -> Any:
        """The module to take π and roots from."""
        if not self._symbolic:
            return math
        import sympy

        return sympy

    def _inside(self, f: Callable[[Any, Any], Any], x2: Any, x3: Any) -> Any:
        if self._symbolic or is_symbolic(x2, x3) or np.ndim(x2) == np.ndim(x3) == 0:
            x2, x3 = real(_item(x2), "x2"), real(_item(x3), "x3")
            known = [g for g in self._gauges(x2, x3) if not is_symbolic(g) or g.is_number]
            if any(gauge > 1 + 1e-9 for gauge in known):
                raise SectionError(f"The point ({x2}, {x3}) lies outside {self}.")
            return f(x2, x3)
        try:
            x2, x3 = np.broadcast_arrays(np.asarray(x2, dtype=float), np.asarray(x3, dtype=float))
        except (TypeError, ValueError):
            raise SectionError("x2 and x3 must be arrays of numbers, of matching shapes.") from None
        inside = np.max(self._gauges(x2, x3), axis=0) <= 1 + 1e-9
        values = np.asarray(f(x2[inside], x3[inside]))
        result = np.full(values.shape[:-1] + inside.shape, np.nan)
        result[..., inside] = values
        return result


def _item(value: Any) -> Any:
    return value.item() if isinstance(value, np.ndarray) and value.ndim == 0 else value
