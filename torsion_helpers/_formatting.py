"""Numbers and expressions as text and as LaTeX."""

import re

from ._values import Value, is_symbolic

_ORDINARY_NAME = re.compile(r"\\?[^\W_]+'?(_\w+|_\{[\w,]+\})?")
_SPECIAL = re.compile(r"[^\w .,'+-]")


def split(value: float, digits: int) -> tuple[str, int]:
    """A number's digits and its power of ten, which is 0 for everyday sizes.

    >>> split(1234.5678, 4), split(0.000012345, 3), split(56789, 3)
    (('1235', 0), ('1.23', -5), ('56800', 0))
    """
    # Rounding twice keeps a value such as 0.125 from flipping with its last bit.
    rounded = float(f"{float(f'{value:.11e}'):.{digits - 1}e}") + 0.0
    if rounded == 0 or 1e-3 <= abs(rounded) < 1e5:
        return f"{rounded:.12g}", 0
    mantissa, exponent = f"{rounded:.{digits - 1}e}".split("e")
    return f"{float(mantissa):.12g}", int(exponent)


def plain(value: Value, digits: int = 6) -> str:
    """A value or a point as text."""
    if isinstance(value, tuple):
        return f"({', '.join(plain(x, digits) for x in value)})"
    if is_symbolic(value):
        return str(value)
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


def latex(value: Value, digits: int = 6) -> str:
    """A value or a point as LaTeX. A symbol with an unusual name is set as text."""
    if isinstance(value, tuple):
        return r"\left(" + r",\ ".join(latex(x, digits) for x in value) + r"\right)"
    if is_symbolic(value) and not value.is_Float:
        from ._textbook import Textbook

        odd = [x for x in value.free_symbols if not _ORDINARY_NAME.fullmatch(x.name)]
        names = {x: rf"\text{{{_SPECIAL.sub('?', x.name)}}}" for x in odd}
        return str(Textbook({"symbol_names": names, "ln_notation": True}).doprint(value))
    mantissa, exponent = split(float(value), digits)
    return rf"{mantissa} \times 10^{{{exponent}}}" if exponent else mantissa
