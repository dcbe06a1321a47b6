"""Split text into a heading and rows of fields."""

import csv
import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ..errors import SectionError
from ..solid.limits import MOST_POINTS
from .numerals import is_number, starts_as_number

DELIMITERS = (";", "\t", "|", ",", " ")
MOST_LINES, LONGEST_LINE, MOST_COLUMNS = MOST_POINTS + 1000, 2000, 50
_PLAIN = {
    **str.maketrans("−–\xa0\u202f\u2009\u3000’“”", '--    \'""', "\u200b"),
    **str.maketrans("\r\x85\u2028\u2029", "\n" * 4),
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},  # full-width characters
}
_NO_VALUE = re.compile(r"[+-]?(nan|inf|infinity|n/?a|null|none|#.+|\?+)", re.IGNORECASE)
_COMMENT = re.compile(r"\s*(#(?!N/A|[A-Z/0]+[!?]|#+[,;\t])|%|!|//)")


class Row(NamedTuple):
    """`numbers` says which of the fields are numbers."""

    line: int
    text: str
    fields: list[str]
    numbers: tuple[int, ...]

    def error(self, cause: str) -> SectionError:
        return SectionError(f"Line {self.line} ({self.text.strip()[:60]!r}) {cause}")


def split(text: str) -> tuple[list[Row], list[Row], str]:
    """The lines above the points, the lines of points, and the delimiter."""
    lines = _lines(text)
    sample = [line for line in lines if re.search(r"\d", line[1])]
    sample = sample[:: max(len(sample) // 200, 1)]
    delimiter = max(DELIMITERS, key=lambda delimiter: _fit(sample, delimiter))
    rows = [_row(*line, delimiter) for line in lines]
    if not (numbers := _usual(rows)):
        where = f" Line {rows[-1].line} reads {rows[-1].text.strip()[:60]!r}." if rows else ""
        raise SectionError(f"There are no lines with two coordinates.{where}")
    points = [row for row in rows if row.numbers == numbers]
    first, last = points[0].line, points[-1].line
    others = [row for row in rows if row.numbers != numbers and not _COMMENT.match(row.text)]
    headers = [row.line for row in others if row.line < first and _is_header(row, points[0])]
    for row in others:
        if row.line > max(headers, default=0) and (
            first < row.line < last or _is_damaged(row, numbers, delimiter, row.line > last)
        ):
            raise row.error(
                f"is not a point like line {first}, which has {len(numbers)} numbers. Correct it, "
                "or start it with # to leave it out."
            )
    return [row for row in rows if row.line < first], points, delimiter


def _lines(text: str) -> list[tuple[int, str]]:
    """The lines that hold more than delimiters, with their numbers."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").translate(_PLAIN)
    lines, number, place = [], 1, 0
    for match in re.finditer(r'[^\s,;|"].*', text):
        start = text.rfind("\n", 0, match.start()) + 1
        number, place = number + text.count("\n", place, start), start
        lines.append((number, text[start : match.end()]))
        if len(lines) > MOST_LINES:
            raise SectionError(f"There are more than {MOST_POINTS:,} points. Use fewer.")
        if match.end() - start > LONGEST_LINE:
            raise SectionError(
                f"Line {number} is over {LONGEST_LINE:,} characters. Put one point on each line."
            )
    return lines


def _row(line: int, text: str, delimiter: str) -> Row:
    fields = _fields(text, delimiter)
    numbers = () if _COMMENT.match(text) else (i for i, f in enumerate(fields) if is_number(f))
    row = Row(line, text, fields, tuple(numbers))
    if len(row.numbers) > MOST_COLUMNS:
        raise row.error(f"has over {MOST_COLUMNS} numbers. Put one point on each line.")
    return row


def _fields(line: str, delimiter: str) -> list[str]:
    line = re.sub(r"(?<=\d) +(#(?!N/A|[A-Z/0]+[!?])|//).*", "", line)
    if match := re.fullmatch(r'\s*"([^"]*)"\s*', line):  # pasted into one cell of a spreadsheet
        line = match[1]
    if match := re.fullmatch(r"\s*[(\[]+([^()\[\]]*)[)\]]+,?\s*", line):
        line = match[1]
    if delimiter == " ":
        fields = re.findall(r'"[^"]*"|\S+', line.rstrip(",; \t"))
    else:
        fields = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    fields = [re.sub(r"^(=\"|')(?=[-+.,\d])", "", f.strip()).strip('"').strip() for f in fields]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def _usual(rows: Iterable[Row]) -> tuple[int, ...]:
    """The columns in which most rows have their numbers."""
    counts = Counter(row.numbers for row in rows if len(row.numbers) >= 2)
    return counts.most_common(1)[0][0] if counts else ()


def _fit(lines: list[tuple[int, str]], delimiter: str) -> tuple[int, int]:
    """How many rows agree, and how few scraps there are, such as the '5 1' of '0,5 1,5'."""
    rows = [_row(*line, delimiter) for line in lines]
    usual = _usual(rows)
    rows = [row for row in rows if usual and row.numbers == usual]
    scraps = sum(
        starts_as_number(field) and (i not in usual or (delimiter == "," and " " in field))
        for row in rows
        for i, field in enumerate(row.fields)
    )
    return len(rows), -scraps


def _is_header(row: Row, point: Row) -> bool:
    """Whether a row has a name over each column of numbers. Whatever is above it is a title."""
    names = row.fields[point.numbers[-2] : point.numbers[-1] + 1]
    return (
        not row.numbers
        and len(row.fields) > point.numbers[-1]
        and all(_is_word(name.lstrip("([")) for name in names)
    )


def _is_word(field: str) -> bool:
    return field[:1].isalpha() and not _NO_VALUE.fullmatch(field)


def _is_damaged(row: Row, numbers: tuple[int, ...], delimiter: str, below: bool) -> bool:
    """Whether a line above or below the points is a point gone wrong, rather than words."""
    if not below and row.text.strip(" ").isdigit():  # a count, or a name
        return False
    if not below and row.fields in (["", "0", "1"], ["", "0", "1", "2"]):  # as pandas writes
        return False
    if any(_is_all_numbers(_fields(row.text, other)) for other in DELIMITERS):
        return True
    own = [row.fields[i] if i < len(row.fields) else "" for i in numbers]
    if not any(map(is_number, own)):
        return all(starts_as_number(f) or _NO_VALUE.fullmatch(f) for f in own)
    if delimiter == " " and not below:  # NACA 2412, or 2412 modified
        return not any(_is_word(field) and field not in ("O", "o", "l") for field in own)
    caption = _is_word(own[0]) and re.fullmatch(r"\D{4,}", own[0])  # Chord, 120
    return not caption or sum(map(is_number, own)) > 1


def _is_all_numbers(fields: list[str]) -> bool:
    return len(fields) > 1 and all(map(is_number, fields))
