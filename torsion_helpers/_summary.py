"""The table that a displayed section shows."""

import math
from html import escape
from typing import Any, ClassVar, NamedTuple

from ._formatting import latex, plain
from ._values import Value, is_symbolic
from .errors import SectionError

LONGEST_FORMULA = 600  # characters of LaTeX that still fit a table row

# Each property, and its modulus-weighted form for a section of several materials.
PROPERTIES = [
    ("Area", "area"),
    ("Centroid", "centroid"),
    ("Second moment about X2", "I22", "EI22"),
    ("Second moment about X3", "I33", "EI33"),
    ("Product moment", "I23", "EI23"),
    ("Torsion constant", "J", "GJ"),
    ("Shear center", "shear_center"),
    ("Warping constant", "warping_constant", "ECw"),
]
SOLVED = ("J", "GJ", "shear_center", "warping_constant", "ECw")


class Row(NamedTuple):
    meaning: str
    attribute: str
    value: Value
    digits: int


class Summarized:
    """Gives a section its text and HTML forms."""

    _kind: ClassVar[str]

    def _headline(self) -> str:
        raise NotImplementedError

    def _notes(self) -> list[str]:
        """What a user might not have intended, or might forget."""
        raise NotImplementedError

    def _precision(self) -> float:
        """The relative error of the properties that take a solve."""
        return 0

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._headline()}>"

    def __str__(self) -> str:
        lines = [
            f"  {r.meaning:<27}{r.attribute:<18}{plain(r.value, r.digits)}" for r in _rows(self)
        ]
        return "\n".join([f"{self._kind}: {self._headline()}", *lines, *self._notes()])

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> str:
        cell = '<td style="text-align: left">{}</td>'.format
        body = "".join(
            f"<tr>{cell(r.meaning)}{cell(f'<code>{r.attribute}</code>')}{cell(_typeset(r))}</tr>"
            for r in _rows(self)
        )
        # <code> keeps MathJax out of the notes, where users' names appear.
        remarks = "".join(f"<p><code>{escape(note)}</code></p>" for note in self._notes())
        return f"<p><b>{self._kind}:</b> {self._headline()}</p><table>{body}</table>{remarks}"


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _rows(section: Summarized) -> list[Row]:
    table = []
    for meaning, *attributes in PROPERTIES:
        for weighted, attribute in enumerate(attributes):
            precision = section._precision() * (attribute in SOLVED)
            try:
                value = _without_noise(section, attribute, precision)
            except SectionError:
                continue
            digits = max(min(round(-math.log10(max(precision, 1e-6))), 6), 2)
            table.append(Row(meaning + f" × {attribute[0]}" * weighted, attribute, value, digits))
            break
    return table


def _typeset(row: Row) -> str:
    formula = latex(row.value, row.digits)
    if len(formula) > LONGEST_FORMULA:
        return "too long for this table"
    return f"$\\displaystyle {escape(formula)}$"


def _without_noise(section: Any, attribute: str, precision: float) -> Any:
    """The value, with rounding error shown as the zero that it stands for."""
    value = getattr(section, attribute)
    if is_symbolic(section.area):
        return value
    polar, noise = section.EI22 + section.EI33, max(1e-10, precision / 10)
    size = (polar / section.EA) ** 0.5
    if isinstance(value, tuple):
        return tuple(0 if abs(x) < noise * size else x for x in value)
    rigidity = {"I22": "EI22", "I33": "EI33", "I23": "EI23", "warping_constant": "ECw"}
    name = rigidity.get(attribute, attribute)
    floor = {"EI": 1e-12 * polar, "EC": 1e-20 * polar * size**2}.get(name[:2], 0)
    return 0 if abs(getattr(section, name)) < floor else value
