"""Checks on single input values, which may be plain numbers or sympy expressions."""

import math
import numbers
import sys
from typing import Any, TypeAlias

from .errors import SectionError

Value: TypeAlias = Any  # a float, or a sympy expression
Point: TypeAlias = tuple[Value, Value]

# Cw is a sixth power of length times a modulus: inside these limits it fits in a float.
SMALLEST, LARGEST = 1e-30, 1e30


def is_symbolic(*values: object) -> bool:
    """Whether any value is a sympy object. Does not import sympy."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and any(isinstance(value, sympy.Basic) for value in values)


def real(value: Value, what: str) -> Value:
    """Return `value` if it is a finite real number, or an expression that could be one."""
    if type(value) in (float, int) or (
        isinstance(value, numbers.Real) and not isinstance(value, bool) and not is_symbolic(value)
    ):
        if abs(value) < math.inf and abs(value) <= LARGEST:
            return value
    elif not is_symbolic(value):
        raise SectionError(f"{what} must be a number or a sympy expression, not {value!r}.")
    elif _could_be_real(value):
        return value
    raise SectionError(f"{what} must be real and finite (at most 1e30 in size), not {value}.")


def as_float(value: Value, what: str) -> float:
    """Return `value` as a finite float, for work that cannot be done on symbols."""
    try:
        return float(real(value, what))
    except TypeError:
        raise SectionError(f"{what} contains {value}. Give numbers for its symbols.") from None


def positive(value: Value, what: str) -> Value:
    """Return `value` unless it is known not to be positive and finite."""
    real(value, what)
    if is_symbolic(value):
        if with_positive_symbols(value).is_positive is not False:
            return value
    elif value >= SMALLEST:
        return value
    elif value > 0:
        raise SectionError(f"{what} is {value}, too small to compute with. Use a smaller unit.")
    raise SectionError(f"{what} must be positive, not {value}.")


def pair(value: Any, what: str, form: str) -> tuple[Any, Any]:
    """Unpack a tuple, list or array of two items."""
    if not isinstance(value, str | bytes | dict | set | frozenset):
        try:
            first, second = value
        except (TypeError, ValueError):
            pass
        else:
            return first, second
    raise SectionError(f"{what} must be a pair {form}, not {value!r}.")


def point(value: Any, what: str) -> Point:
    """Check a point (x2, x3)."""
    x2, x3 = pair(value, what, "(x2, x3)")
    return real(x2, f"{what}: x2"), real(x3, f"{what}: x3")


def tidy(value: Value, exact: bool = False) -> Value:
    """A number as a float, and an expression factored. `exact` makes a number an expression."""
    if not (exact or is_symbolic(value)):
        return float(value) + 0.0
    from .thin.symbolic import algebra

    if is_symbolic(value) and not exact and any(x.is_Float for x in value.atoms()):
        return value  # a number times a symbolic load
    return algebra.tidy(algebra.exact(value))


def with_positive_symbols(expression: Value) -> Value:
    """The expression with each symbol of unknown sign replaced by a positive one."""
    import sympy

    return sympy.posify(expression)[0]


def _could_be_real(value: Value) -> bool:
    import sympy

    return (
        isinstance(value, sympy.Expr)
        and not value.is_Matrix
        and not value.has(sympy.nan, sympy.oo, -sympy.oo, sympy.zoo, sympy.I)
        and value.is_real is not False
    )
