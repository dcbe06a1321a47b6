"""Decide which two columns of a table are the coordinates."""

import re
from typing import Any

import numpy as np

from .numerals import starts_as_number
from .rows import Row

_UNIT = re.compile(r"(?<![a-z])(mm|cm|m|in|inch|inches|ft)(?![a-z])")
_AXIS = re.compile(r"[^a-z]*(x[_ ]?[123₁₂₃]|[xyz])(?![a-z0-9]).*")
_PAIRS = (("x2", "x3"), ("x", "y"), ("y", "z"), ("x", "z"))


def coordinates(heading: list[Row], rows: list[Row], table: Any, delimiter: str) -> Any:
    """`table` holds the columns of `rows` that are numbers."""
    used = rows[0].numbers
    names = _names(heading, rows, delimiter)
    chosen = list(range(len(used)))
    if len(chosen) > 2:
        chosen = [c for c in chosen if np.ptp(table[:, c]) > 0]  # a flat third coordinate
    axes = {name: c for c in chosen if (name := _axis(names.get(used[c], "")))}
    named = [pair for pair in _PAIRS if set(pair) <= set(axes)]
    counting = [c for c in chosen if _counts(table[:, c])]
    if len(named) == 1 and sum(bool(_axis(names.get(used[c], ""))) for c in chosen) == 2:
        chosen = [axes[name] for name in named[0]]
    else:
        _refuse_unread_column(rows[0], names, numbered=len(chosen) == 2 and 0 in counting)
        if len(chosen) == 3 and not named:
            chosen = [c for c in chosen if c not in counting[:1]]
    if len(chosen) != 2:
        raise rows[0].error(
            f"has {len(used)} numbers, and it is not clear which two are the coordinates. Head "
            "those columns x and y, or remove the others. With decimal commas, separate by "
            "semicolons."
        )
    _refuse_mixed_units(heading, [used[c] for c in chosen], delimiter)
    return table[:, chosen]


def _counts(column: Any) -> bool:
    """Whether a column numbers the points. It may end by naming the first again."""
    return bool((np.diff(column[:-1] if column[-1] == column[0] else column) == 1).all())


def _refuse_unread_column(row: Row, names: dict[int, str], numbered: bool) -> None:
    """Another column must not stand in for a coordinate that could not be read."""
    for i in range(max(len(row.fields), len(names))):
        field = row.fields[i] if i < len(row.fields) else ""
        suspect = _axis(names.get(i, "")) or (numbered and i and starts_as_number(field))
        if suspect and i not in row.numbers:
            raise row.error(f"has {field[:30]!r} in column {i + 1}. Give a plain number there.")


def _headings(row: Row, delimiter: str) -> list[str]:
    """The fields of a header. With spaces between them, a unit joins the name before it."""
    if delimiter != " ":
        return row.fields
    names: list[str] = []
    for field in row.fields[row.fields[:1] in (["#"], ["%"], ["!"], ["//"]) :]:
        if names and names[-1][:1].isalpha() and re.fullmatch(r"[(\[].*[)\]]", field):
            names[-1] += field
        else:
            names.append(field)
    return names


def _names(heading: list[Row], rows: list[Row], delimiter: str) -> dict[int, str]:
    """The names of the columns, from the last line that names two axes."""
    width = max(len(row.fields) for row in rows)
    for row in reversed(heading):
        names = _headings(row, delimiter)
        aligned = len(names) > rows[0].numbers[-1] and (delimiter != " " or len(names) <= width)
        if aligned and sum(bool(_axis(name)) for name in names) >= 2:
            return dict(enumerate(names))
    return {}


def _axis(name: str) -> str:
    match = _AXIS.fullmatch(name.lower())
    return re.sub("[_ ]", "", match[1]).translate(str.maketrans("₁₂₃", "123")) if match else ""


def _refuse_mixed_units(heading: list[Row], columns: list[int], delimiter: str) -> None:
    for row in heading[-2:]:
        names = [name for i, name in enumerate(_headings(row, delimiter)) if i in columns]
        found = [_UNIT.findall(name.lower()) for name in names]
        if len({units[-1][:2] for units in found if units}) > 1:
            raise row.error("gives the coordinates different units. Use one unit.")
