"""Numbers and expressions as text and as LaTeX."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

from ._values import Value, is_symbolic

_ORDINARY_NAME = re.compile(r"\\?[^\W_]+'?(_\w+|_\{[\w,]+\})?")
_SPECIAL = re.compile(r"[^\w .,'+-]|_")


def split(value: float, digits: int) -> tuple[str, int]:
    """A number's digits and its power of ten, which is 0 for everyday sizes.

    Trailing zeros are kept if the number had to be rounded.

    >>> split(1234.5678, 4), split(0.000012345, 3), split(0.93006, 3), split(0.5, 3)
    (('1235', 0), ('1.23', -5), ('0.930', 0), ('0.5', 0))
    """
    # Rounding twice keeps a value such as 0.125 from flipping with its last bit.
    clean = Decimal(f"{value + 0.0:.11e}")
    rounded = Context(digits, ROUND_HALF_UP).plus(clean)
    exponent = 0 if rounded == 0 or -3 <= rounded.adjusted() < 5 else rounded.adjusted()
    mantissa = rounded.scaleb(-exponent)
    return f"{mantissa.normalize() if rounded == clean else mantissa:f}", exponent


def plain(value: Value, digits: int = 6) -> str:
    """A value or a point as text."""
    if isinstance(value, tuple):
        return f"({', '.join(plain(x, digits) for x in value)})"
    if is_symbolic(value):
        from sympy import Float

        return str(
            value.xreplace({x: Float(plain(float(x), digits), digits) for x in value.atoms(Float)})
        )
    mantissa, exponent = split(value, digits)
    return f"{mantissa}e{exponent}" if exponent else mantissa


def pretty(value: float, digits: int = 3) -> str:
    """A number for a figure's label.

    >>> pretty(-1.234e6)
    '−1.23×10⁶'
    """
    mantissa, exponent = split(value, digits)
    power = str(exponent).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return mantissa.replace("-", "−") + f"×10{power}" * bool(exponent)


def outward(low: float, high: float, tol: float) -> str:
    """Two bounds, rounded away from each other so that they are still bounds.

    >>> outward(1.23456, 1.23461, 1e-3)
    '1.2345 and 1.2347'
    """
    digits = 2 - round(math.log10(tol))
    ends = (
        Context(digits, way).plus(Decimal(x))
        for x, way in ((low, ROUND_FLOOR), (high, ROUND_CEILING))
    )
    return " and ".join(plain(float(x), digits) for x in ends)


def latex(value: Value, digits: int = 6) -> str:
    """A value or a point as LaTeX. A symbol with an unusual name is set as text."""
    if isinstance(value, tuple):
        return r"\left(" + r",\ ".join(latex(x, digits) for x in value) + r"\right)"
    if is_symbolic(value) and not value.is_Float:
        from ._textbook import Textbook

        odd = [x for x in value.free_symbols if not _ORDINARY_NAME.fullmatch(x.name)]
        names = {x: rf"\text{{{_SPECIAL.sub('?', x.name)}}}" for x in odd}
        return str(Textbook(names, lambda x: latex(x, digits)).doprint(value))
    mantissa, exponent = split(float(value), digits)
    return rf"{mantissa} \times 10^{{{exponent}}}" if exponent else mantissa
