"""Writing a solution: sentences, equations and tables, as Markdown."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from ..._formatting import latex
from ..._values import Value, is_symbolic
from .solution import Step

DIGITS = 4


def text(name: object) -> str:
    """A name that a user chose, safe from Markdown, HTML and MathJax."""
    name = " ".join(str(name).split())
    if (
        re.fullmatch(r"[^\W_]+([ '.-]?[^\W_]+)*'?", name[:60])
        and len(name) <= 60
        and "www." not in name
    ):
        return name
    return "<code>" + "".join(c if c.isalnum() else f"&#{ord(c)};" for c in name) + "</code>"


def tex(value: Value) -> str:
    return latex(value, DIGITS).replace("|", r"\vert ")


def combination(terms: Iterable[tuple[Value, str]]) -> str:
    r"""LaTeX for a sum of coefficients times named quantities.

    >>> combination([(2.5, "q_1"), (0, "q_2"), (-1, "q_3")])
    '2.5\\,q_1 - q_3'
    """
    written = ""
    for value, name in terms:
        if value == 0:
            continue
        symbolic = is_symbolic(value)
        negative = value.could_extract_minus_sign() if symbolic else value < 0
        size = -value if negative else value
        body = rf"\left({tex(size)}\right)" if symbolic and size.is_Add else tex(size)
        body = body if not name else name if body == "1" else rf"{body}\,{name}"
        written += (" - " if negative else " + " * bool(written)) + body
    return written.strip() or "0"


def without_noise(values: Iterable[Value], scale: Value = None) -> list[Value]:
    """Rounding error becomes the zero that it stands for. `scale` defaults to the largest value."""
    values = list(values)
    if is_symbolic(*values, scale):
        return values
    floor = 1e-9 * (max(map(abs, values), default=0) if scale is None else abs(scale))
    return [0.0 if abs(value) <= floor else value for value in values]


class Sheet:
    """Units are labels. In their templates, L stands for length, F for force and S for stress."""

    def __init__(self, length: str, force: str) -> None:
        stress = "MPa" if (length, force) == ("mm", "N") else f"{force}/{length}²"
        self._units = {"L": length, "F": force, "S": stress} if length and force else None
        self._steps: list[tuple[str, list[str]]] = []

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(Step(title, "\n\n".join(blocks)) for title, blocks in self._steps)

    def step(self, title: str, reasoning: str = "") -> None:
        self._steps.append((title, [reasoning] * bool(reasoning)))

    def say(self, sentence: str) -> None:
        self._steps[-1][1].append(sentence)

    def formula(self, left: str, value: Value, unit: str = "") -> str:
        """`left = value` with its unit, to use in a sentence."""
        return rf"$\displaystyle {left} = {tex(value)}$" + self._unit(unit, [value], " {}")

    def equations(self, *rows: tuple[str, Value, str]) -> None:
        """A line for each (left-hand side, value, unit)."""
        self.lines(self.formula(*row) for row in rows)

    def lines(self, lines: Iterable[str]) -> None:
        items = [f"- {line}" for line in lines]
        tall = any(r"\frac" in item for item in items)  # in a tight list, fractions would touch
        self.say(("\n\n" if tall else "\n").join(items))

    def table(self, *columns: tuple[str, Sequence[Any], str], total: bool = False) -> None:
        """Each column is (heading, cells, unit). A cell that is text is already Markdown."""
        headings = [head + self._unit(unit, cells, " ({})") for head, cells, unit in columns]
        rows = [list(map(_cell, row)) for row in zip(*(c[1] for c in columns), strict=True)]
        if total:
            rows[-1][0] = "**Sum**"
        lines = [headings, [":--"] + [":-:"] * (len(columns) - 1), *rows]
        self.say("\n".join(f"| {' | '.join(line)} |" for line in lines))

    def _unit(self, template: str, values: Sequence[Any], form: str) -> str:
        parts = [x for value in values for x in (value if isinstance(value, tuple) else [value])]
        if not (template and self._units) or any(getattr(x, "free_symbols", 0) for x in parts):
            return ""
        label = "".join(self._units.get(c, c) for c in template)
        return form.format(
            label if re.fullmatch(r"[\w·/⁴⁵⁶ ]+", label) and "_" not in label else text(label)
        )


def _cell(value: Any) -> str:
    return value if isinstance(value, str) else rf"$\displaystyle {tex(value)}$"
