"""Sections from DXF drawings. This needs ezdxf: install the `dxf` extra."""

import io
import re
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ..errors import SectionError
from ..solid import Region, SolidSection
from .text import AnyPath, contents, decoded, reading


def read_dxf(path: AnyPath, *, layers: Iterable[str] | None = None, **options: Any) -> SolidSection:
    """The one body that a drawing's closed curves bound. Inner loops become holes.

    `layers` limits the reading to some layers. `nu`, `tol`, `G` and `E` are those of
    `SolidSection`. Units are not converted.
    """
    with reading(path) as data:
        region = region_of(data, layers)
        return SolidSection(region.outline, holes=region.holes, **options)


def read_region(path: AnyPath, layers: Iterable[str] | None) -> Region:
    """The outline and holes, before they are checked. The caller names the file in errors."""
    return region_of(contents(path), layers)


def region_of(data: bytes, layers: Iterable[str] | None) -> Region:
    try:
        import ezdxf  # noqa: F401
    except ImportError:
        raise SectionError('Reading DXF needs ezdxf. Install "torsion-helpers[dxf]".') from None
    from . import dxf_curves, loops

    if isinstance(layers, str) or not isinstance(layers, Iterable | None):
        layers = [layers]
    names = None if layers is None else {str(name).lower() for name in layers}
    try:
        with np.errstate(all="ignore"):  # values that are not finite are refused afterward
            curves = dxf_curves.curves(_document(data).modelspace(), names)
    except SectionError:
        raise
    except Exception as error:  # on a damaged file, ezdxf raises errors of many kinds
        cause = str(error).strip()[:200].rstrip(".") or type(error).__name__
        raise SectionError(f"This is not a sound DXF file ({cause}).") from None
    return loops.body(loops.closed(curves))


def _document(data: bytes) -> Any:
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
    from ezdxf.tools.codepage import toencoding

    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(_limited(binary_tags_loader(data)))
    if data.startswith(b"AC10"):
        raise SectionError("This is a DWG file. Save the drawing as DXF.")
    declared = re.search(rb"\$DWGCODEPAGE\s+3\s+(\w+)", data)
    text = decoded(data, toencoding(declared[1].decode()) if declared else "cp1252")
    lines = io.StringIO(text.strip().replace("\r\r\n", "\n"), newline=None)
    text = _versioned("\n".join(map(str.strip, lines)) + "\n")
    return Drawing.load(_limited(ascii_tags_loader(io.StringIO(text))))


def _limited(tags: Iterable[Any]) -> Iterator[Any]:
    """Refuse a large drawing before its entities are built, which is slow."""
    from .dxf_curves import limit_entities

    count = 0
    for tag in tags:
        if tag.code == 0:
            limit_entities(count := count + 1)
        yield tag


def _versioned(text: str) -> str:
    """Simple exporters write newer entities under no version, or under R12's.

    ezdxf would then pass over their attributes, such as the ratio of an ellipse.
    """
    if "\n100\nAcDbEntity\n" not in text:
        return text
    variable, header = "9\n$ACADVER\n1\nAC1015\n", "0\nSECTION\n2\nHEADER\n"
    if "\n$ACADVER\n" in text:
        return re.sub(r"(?<=\n\$ACADVER\n1\n)AC100\d\n", "AC1015\n", text)
    if header in text:
        return text.replace(header, header + variable, 1)
    return f"{header}{variable}0\nENDSEC\n{text}"
