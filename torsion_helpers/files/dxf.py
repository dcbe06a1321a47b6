"""Sections from DXF drawings. This needs ezdxf: install the `dxf` extra."""

import io
import re
from collections.abc import Iterable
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
    from ezdxf.lldxf.tagger import binary_tags_loader
    from ezdxf.tools.codepage import toencoding

    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(data))
    if data.startswith(b"AC10"):
        raise SectionError("This is a DWG file. Save the drawing as DXF.")
    declared = re.search(rb"\$DWGCODEPAGE\s+3\s+(\w+)", data)
    text = decoded(data, toencoding(declared[1].decode()) if declared else "cp1252")
    lines = io.StringIO(text.strip().replace("\r\r\n", "\n"), newline=None)
    return Drawing.read(io.StringIO("".join(line.strip() + "\n" for line in lines)))
