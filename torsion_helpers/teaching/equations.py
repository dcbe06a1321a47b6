"""Results as typeset equations with a left-hand side."""

from collections.abc import Mapping

import sympy

from .._formatting import latex, plain
from .._values import Value, is_symbolic, real

_ESCAPED = str.maketrans(
    {c: rf"}}\{c}\text{{" for c in "%$&#_{}"} | {"\\": "", "·": r"}{\cdot}\text{"}
)


def show(name: str | Mapping[str, Value], *sides: Value, unit: str = "", digits: int = 4) -> None:
    r"""Display `name = side = side ...`, where `name` is LaTeX and each side is a value.

    `show({"J": J, r"\xi": xi})` puts several equations on one line. Given a `unit`, a last side
    that has no symbols is shown as a decimal.
    """
    from IPython.display import display

    given = {k: (v,) for k, v in name.items()} if isinstance(name, Mapping) else {name: sides}
    rows = {k: _prepared(k, values, bool(unit)) for k, values in given.items()}
    tail = r"^\circ" if unit == "°" else rf"\ \text{{{unit.translate(_ESCAPED)}}}" * bool(unit)
    typeset = (_chain(k, values, digits) + tail for k, values in rows.items())
    text = (
        " = ".join([k, *(plain(v, digits) for v in values)]) + f" {unit}"
        for k, values in rows.items()
    )
    formula = r"$\displaystyle " + r", \qquad ".join(typeset) + "$"
    display({"text/latex": formula, "text/plain": ", ".join(map(str.strip, text))}, raw=True)


def _prepared(name: str, values: tuple[Value, ...], decimal: bool) -> list[Value]:
    if not values:
        raise TypeError('Give show a name and a value, as in show("J", J).')

    def prepare(value: Value, decimal: bool) -> Value:
        if isinstance(value, tuple | list):
            return tuple(prepare(part, decimal) for part in value)
        if not is_symbolic(value):
            return real(value, name)
        return float(value) if value.is_Float or (decimal and value.is_number) else value

    return [prepare(value, decimal and i == len(values)) for i, value in enumerate(values, 1)]


def _chain(name: str, values: list[Value], digits: int) -> str:
    """A formula with decimals in it is marked as approximate."""
    parts = [name]
    for value in values:
        rounded = is_symbolic(value) and value.has(sympy.Float)
        parts += [r"\approx" if rounded else "=", latex(value, digits)]
    return " ".join(parts)
