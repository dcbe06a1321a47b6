"""The table that a displayed section shows."""

from html import escape
from typing import TYPE_CHECKING, Any, NamedTuple

from .._formatting import latex, plain
from .._values import Value, is_symbolic
from ..errors import SectionError

if TYPE_CHECKING:
    from .section import ThinSection

LONGEST_FORMULA = 600  # characters of LaTeX that still fit a table row


class Row(NamedTuple):
    meaning: str
    attribute: str
    value: Value


def headline(section: "ThinSection") -> str:
    parts = [_count(len(section.walls), "wall")]
    parts.append(_count(section.cell_count, "closed cell") if section.cell_count else "open")
    parts += [_count(len(section.booms), "boom")] * bool(section.booms)
    parts += [_count(len(section.slits), "slit")] * bool(section.slits)
    return ", ".join(parts)


def notes(section: "ThinSection") -> list[str]:
    """What a user might not have intended, or might forget."""
    found = [
        f"Slit between nodes {a!r} and {b!r}: they are not joined. One name would close it."
        for a, b in section.slits
    ]
    used = {name for wall in section.walls for name in (wall.start, wall.end)}
    found += [f"Node {name!r} is on no wall." for name in section.nodes if name not in used]
    if len(found) > 6:
        found[5:] = [f"There are {len(found) - 5} more slits or unused nodes."]
    if not section.walls_carry_direct_stress:
        found.append("Only the booms carry direct stress.")
    if section.thickness_correction:
        found.append("J includes the thickness correction for the cells' walls.")
    return found


def rows(section: "ThinSection") -> list[Row]:
    """Each property, or its modulus-weighted form if the section has several materials."""
    wanted = [
        ("Area", "area"),
        ("Centroid", "centroid"),
        ("Second moment about X2", "I22", "EI22"),
        ("Second moment about X3", "I33", "EI33"),
        ("Product moment", "I23", "EI23"),
        ("Torsion constant", "J", "GJ"),
        ("Shear center", "shear_center"),
        ("Warping constant", "warping_constant", "ECw"),
    ]
    table = []
    for meaning, *attributes in wanted:
        for weighted, attribute in enumerate(attributes):
            try:
                value = _without_noise(section, attribute)
            except SectionError:
                continue
            table.append(Row(meaning + f" × {attribute[0]}" * weighted, attribute, value))
            break
    return table


def as_text(section: "ThinSection") -> str:
    lines = [f"  {r.meaning:<27}{r.attribute:<18}{plain(r.value)}" for r in rows(section)]
    return "\n".join([f"Thin-walled section: {headline(section)}", *lines, *notes(section)])


def as_html(section: "ThinSection") -> str:
    cell = '<td style="text-align: left">{}</td>'.format
    body = "".join(
        f"<tr>{cell(r.meaning)}{cell(f'<code>{r.attribute}</code>')}{cell(_typeset(r.value))}</tr>"
        for r in rows(section)
    )
    # <code> keeps MathJax out of the notes, where users' names appear.
    remarks = "".join(f"<p><code>{escape(note)}</code></p>" for note in notes(section))
    return f"<p><b>Thin-walled section:</b> {headline(section)}</p><table>{body}</table>{remarks}"


def _typeset(value: Value) -> str:
    formula = latex(value)
    if len(formula) > LONGEST_FORMULA:
        return "too long for this table"
    return f"$\\displaystyle {escape(formula)}$"


def _without_noise(section: "ThinSection", attribute: str) -> Any:
    """The value, with rounding error shown as the zero that it stands for."""
    value = getattr(section, attribute)
    if is_symbolic(section.area):
        return value
    polar = section.EI22 + section.EI33
    size = (polar / section.EA) ** 0.5
    if isinstance(value, tuple):
        return tuple(0 if abs(x) < 1e-10 * size else x for x in value)
    rigidity = {"I22": "EI22", "I33": "EI33", "I23": "EI23", "warping_constant": "ECw"}
    name = rigidity.get(attribute, attribute)
    floor = {"EI": 1e-12 * polar, "EC": 1e-20 * polar * size**2}.get(name[:2], 0)
    return 0 if abs(getattr(section, name)) < floor else value


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
