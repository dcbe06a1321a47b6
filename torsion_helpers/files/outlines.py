"""Outlines from coordinate tables and airfoil files."""

from pathlib import Path
from typing import Any

import numpy as np

from .._values import LARGEST
from ..errors import SectionError
from ..solid.limits import MOST_POINTS
from . import columns, numerals, rows
from .dxf import region_of
from .text import AnyPath, decoded, reading


def read_outline(path: AnyPath) -> Any:
    """The points of a coordinate table or an airfoil file, as an (n, 2) array.

    Units are not converted. A last point that repeats the first is dropped. An airfoil comes back
    in Selig's order: from the trailing edge, along the top and back along the bottom. A DXF file
    without holes gives a polygon that follows its arcs; `read_dxf` keeps them exact.
    """
    with reading(path) as data:
        if Path(path).suffix.lower() != ".dxf":
            return _points(decoded(data))
        region = region_of(data, None)
        if region.holes:
            raise SectionError(
                "This drawing has holes, which one outline cannot hold. Use read_dxf."
            )
        return region.outline.polygon(0.01)


def _points(text: str) -> Any:
    heading, body, delimiter = rows.split(text)
    used = body[0].numbers
    mark = numerals.decimal_mark(
        [(row.line, row.fields[i]) for row in body for i in used], delimiter
    )
    table = np.array([[numerals.value(row.fields[i], mark) for i in used] for row in body])
    for i in np.flatnonzero(~(abs(table) <= LARGEST).all(axis=1))[:1]:
        raise body[i].error("has a number over 1e30.")
    if len(table) < 3:
        raise SectionError(f"An outline needs at least three points, and this has {len(table)}.")
    points = columns.coordinates(heading, body, table, delimiter)
    order = _airfoil_order(points, body)
    points, body = points[order], [body[i] for i in order]
    while len(points) > 3 and (points[0] == points[-1]).all():
        points = points[:-1]
    moved = (points != points[0]).any(axis=1)
    for i in np.flatnonzero(~moved & (np.cumsum(moved) > 1))[:1]:
        raise body[i].error(
            "returns to the first point, and more points follow. Give one loop per file."
        )
    if len(points) > MOST_POINTS:
        raise SectionError(f"There are {len(points):,} points, and the limit is {MOST_POINTS:,}.")
    return points


def _airfoil_order(points: Any, body: list[rows.Row]) -> Any:
    """Lednicer's layout gives two counts, and then each surface from the leading edge."""
    everything, (upper, lower), rest = np.arange(len(points)), points[0], points[1:]
    counts = upper == round(upper) and lower == round(lower) and min(upper, lower) >= 3
    if counts and upper + lower == len(rest) and _two_surfaces(rest, int(upper)):
        return 1 + _joined(rest, int(upper))
    far_off = len(rest) > 10 and min(upper, lower) > 3 * abs(rest).max()
    if counts and (far_off or _second_surface(rest)):
        raise body[0].error(
            f"announces {upper:g} + {lower:g} points in Lednicer's layout, but the {len(rest)} "
            "that follow do not match."
        )
    second = _second_surface(points)  # the same layout, without the counts
    return _joined(points, second) if second else everything


def _second_surface(points: Any) -> int:
    """Where the points start again from the leading edge, or 0 if they do not."""
    again = np.flatnonzero((points == points[0]).all(axis=1))
    back = np.count_nonzero(np.diff(points[:, 0]) < -0.01 * np.ptp(points[:, 0]))
    return int(again[1]) if len(again) > 1 and back == 1 and _two_surfaces(points, again[1]) else 0


def _two_surfaces(points: Any, upper: int) -> bool:
    """Whether there are two runs that cross the same range of x in the same direction."""
    x, span = points[:, 0], np.ptp(points[:, 0])
    ends = x[[0, upper - 1]], x[[upper, -1]]
    return min(upper, len(x) - upper) >= 3 and all(
        last - first > 0.75 * span for first, last in ends
    )


def _joined(points: Any, upper: int) -> Any:
    shared = (points[0] == points[upper]).all()
    return np.r_[np.arange(upper)[::-1], np.arange(upper + shared, len(points))]
