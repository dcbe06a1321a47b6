"""From a path to text, whatever program wrote it."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import SectionError

MOST_BYTES = 10_000_000
AnyPath = str | os.PathLike[str]
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@contextmanager
def reading(path: AnyPath) -> Iterator[bytes]:
    """The file's bytes. An error raised while they are in use gains the file's name."""
    data = contents(path)
    try:
        yield data
    except SectionError as error:
        raise SectionError(f"{Path(path).name}: {error}") from None


def contents(path: AnyPath) -> bytes:
    name = path_text(path)
    try:
        if Path(name).is_file():
            with open(name, "rb") as file:
                data = file.read(MOST_BYTES + 1)
            if len(data) <= MOST_BYTES:
                return data
            cause = "it is over 10 MB, which is more than any section needs"
        else:
            cause = "it is not an ordinary file" if Path(name).exists() else "there is no such file"
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
    raise SectionError(f"Could not read {name}: {cause}.")


def path_text(path: AnyPath) -> str:
    if not isinstance(path, str | os.PathLike):
        raise SectionError(f"Give the path of a file, not {type(path).__name__}.")
    if "\x00" in (name := os.fsdecode(path)):
        raise SectionError(f"{name!r:.60} is not the path of a file.")
    return name


def decoded(data: bytes, code_page: str = "cp1252") -> str:
    """`code_page` is for text that is not Unicode. It can change words, but never a number."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise SectionError("This is a spreadsheet or an archive. Save the sheet as CSV.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if encoding is None and max(even, odd) > len(data[:400]) / 4:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding not in (None, "utf-8-sig"):
            raise SectionError("The text is damaged or cut short. Save the file again.") from None
        text = data.removeprefix(codecs.BOM_UTF8).decode(code_page, "replace")
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise SectionError("This is not a text file. Save the points as CSV.")
    return text.replace("\ufeff", "")
