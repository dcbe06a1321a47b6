"""The drawings that the lab can start from: named shapes, sections and files."""

import tempfile
from collections.abc import Callable
from pathlib import Path, PurePosixPath
from typing import Any

from ..errors import SectionError
from ..files import read_outline, saved
from ..files.dxf import read_region
from ..files.text import AnyPath, decoded, reading
from ..solid import Region
from ..solid import shapes as solids
from ..thin import shapes
from .drawing import Drawing

STARTS: dict[str, Callable[[], Any]] = {
    "Blank, thin walls": lambda: "thin",
    "Blank, solid": lambda: "solid",
    "Channel": lambda: shapes.channel(40, 80, 2),
    "I section": lambda: shapes.i_section(60, 100, 4, t_web=3),
    "Z section": lambda: shapes.z_section(40, 80, 2),
    "Box": lambda: shapes.box(100, 60, 2),
    "D section": lambda: shapes.d_section(50, 2),
    "Two cells": lambda: shapes.multicell_box([80, 40], 60, 2),
    "Solid rectangle": lambda: solids.rectangle(80, 40),
    "Solid angle": lambda: solids.angle(80, 60, 20, r=10),
    "Keyed shaft": lambda: solids.keyed_shaft(40, 20, 10, r=2),
}


def from_section(start: Any) -> Drawing:
    """A section's drawing, or a blank one for "thin" or "solid"."""
    if isinstance(start, str):
        if start not in ("thin", "solid"):
            raise SectionError(
                'Start from a section, "thin" or "solid". For a file, use open(path).'
            )
        return Drawing(start)
    # Going through the saved form leaves only plain numbers.
    return Drawing.of(saved.from_json(saved.as_json(saved.parts_of(start))))


def from_file(path: AnyPath) -> Drawing:
    """A saved section, a DXF drawing or a table of points. The shape need not be valid."""
    with reading(path) as data:
        suffix = Path(path).suffix.lower()
        if suffix == ".json":
            return Drawing.of(saved.from_json(decoded(data)))
        if suffix == ".dxf":
            return Drawing.of({"kind": "solid", "regions": [read_region(path, None)]})
    points = read_outline(path)
    with reading(path):  # so that an error names the file
        return Drawing.of({"kind": "solid", "regions": [Region(points)]})


def from_upload(name: str, content: bytes) -> Drawing:
    """The name chooses the reader, and appears in messages. It is never used as a path."""
    suffix = PurePosixPath(name).suffix.lower()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "upload" + suffix * (suffix in (".json", ".dxf", ".dat")))
        path.write_bytes(content)
        try:
            return from_file(path)
        except SectionError as error:
            said = str(error).replace(str(path), path.name).replace(path.name, name)
            raise SectionError(said) from None
