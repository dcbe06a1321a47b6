"""DXF entities as runs of straight and circular edges."""

import math
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from ezdxf.lldxf.encoding import decode_dxf_unicode

from .._values import LARGEST
from ..errors import SectionError
from ..solid.limits import MOST_POINTS
from .fitting import fitted
from .loops import Curve

MOST_ENTITIES = 50_000  # blocks can repeat each other without end
MOST_FIT_POINTS = 1000  # of a spline that has no control points, and must be solved for them
_CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}
_UNREADABLE = re.compile(
    "REGION|3DSOLID|BODY|.*SURFACE|MESH|3DFACE|SOLID|TRACE|MLINE|HELIX|MPOLYGON|ACAD_PROXY_ENTITY"
)


def curves(space: Any, layers: set[str] | None) -> list[Curve]:
    """Text, dimensions, hatching and other annotation are passed over."""
    found, edges, present = [], 0, set()
    for seen, (entity, layer) in enumerate(_entities(space, "0", 0), 1):
        present.add(layer)
        if layers is None or layer.lower() in layers:
            for curve in _flat_curves(entity, layer):
                found.append(curve)
                edges += len(curve.sweeps)
        if edges > MOST_POINTS:
            raise SectionError(f"The drawing has over {MOST_POINTS:,} edges. Choose fewer layers.")
        limit_entities(seen)
    if missing := (layers or set()) - {layer.lower() for layer in present}:
        names = ", ".join(map(repr, sorted(present)[:20])) or "none"
        raise SectionError(f"Nothing is on layer {min(missing)!r}. The layers in use are {names}.")
    return found


def limit_entities(count: int) -> None:
    if count > MOST_ENTITIES:
        raise SectionError(
            f"The drawing has over {MOST_ENTITIES:,} entities. Export the section alone."
        )


def _flat_curves(entity: Any, layer: str) -> Iterator[Curve]:
    what = f"The {entity.dxftype()} on layer {layer!r}"
    if _UNREADABLE.fullmatch(entity.dxftype()):
        raise SectionError(f"{what} cannot be read. Explode it into curves, or choose layers.")
    if entity.dxftype() == "INSERT" and _is_external(entity.block()):
        raise SectionError(f"{what} refers to another file. Bind it, or choose layers.")
    for points, sweeps in _runs(entity):
        xyz = np.array([tuple(point) for point in points], float).reshape(-1, 3)
        if not (abs(xyz) <= LARGEST).all() or not np.isfinite(sweeps).all():
            raise SectionError(f"{what} has a value that is not finite, or is over 1e30.")
        if len(xyz) < 2:
            continue
        *sides, height = np.ptp(xyz, axis=0)
        tilted = np.any(sweeps) and math.hypot(*entity.dxf.extrusion.vec2) > 1e-6
        if height > 1e-6 * max(sides) + 1e-12 or tilted:
            raise SectionError(f"{what} does not lie in the drawing's XY plane. Flatten it.")
        yield Curve(xyz[:, :2] @ [1, 1j], np.array(sweeps, float), layer)


def _is_external(block: Any) -> bool:
    return block is not None and block.block.is_xref


def _entities(entities: Any, inherited: str, depth: int) -> Iterator[tuple[Any, str]]:
    """Each entity with its layer, with blocks opened."""
    if depth > 12:
        raise SectionError("The drawing's blocks are nested too deeply, or contain themselves.")
    for entity in entities:
        layer = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        layer = inherited if layer == "0" else decode_dxf_unicode(layer)
        yield entity, layer
        if entity.dxftype() == "INSERT":
            limit_entities(entity.dxf.row_count * entity.dxf.column_count)
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield copy, layer
                yield from _entities(
                    copy.virtual_entities(skipped_entity_callback=_refuse), layer, depth + 1
                )


def _refuse(entity: Any, reason: str) -> None:
    if entity.dxftype() in _CURVES or _UNREADABLE.fullmatch(entity.dxftype()):
        raise SectionError(
            f"A {entity.dxftype()} in a block could not be placed. Explode the block."
        )


def _runs(entity: Any) -> Iterator[tuple[Any, Any]]:
    """Points in world coordinates, and the sweep from each to the next."""
    kind = entity.dxftype()
    if kind == "LINE":
        yield [entity.dxf.start, entity.dxf.end], [0]
    elif kind in ("ARC", "CIRCLE"):
        start, end = (entity.dxf.start_angle, entity.dxf.end_angle) if kind == "ARC" else (0, 360)
        span = (end - start) % 360 or 360 * (end != start)
        points = entity.vertices(start + span * np.linspace(0, 1, 5))
        yield list(points), [math.radians(span) / 4 * np.sign(entity.dxf.extrusion[2])] * 4
    elif kind in ("LWPOLYLINE", "POLYLINE"):
        yield _polyline(entity)
    elif kind == "ELLIPSE":
        start, end = entity.dxf.start_param, entity.dxf.end_param
        span = entity.construction_tool().param_span if start != end else 0
        yield fitted(entity.vertices, start + span * np.linspace(0, 1, 129))
    elif kind == "SPLINE":
        yield _spline(entity)


def _polyline(entity: Any) -> tuple[Any, Any]:
    if entity.dxftype() == "LWPOLYLINE":
        points, bulges = list(entity.vertices_in_wcs()), [b for (b,) in entity.get_points("b")]
    elif entity.is_polygon_mesh or entity.is_poly_face_mesh:
        raise SectionError("The drawing has a 3D mesh. Draw the section with lines and arcs.")
    else:
        pairs = zip(entity.points_in_wcs(), entity.vertices, strict=True)
        drawn = [(p, v) for p, v in pairs if not v.dxf.flags & 16]  # not a spline's frame
        points, bulges = [p for p, _ in drawn], [v.dxf.bulge for _, v in drawn]
    points += points[:1] * entity.is_closed
    return points, 4 * np.arctan(bulges[: len(points) - 1]) * np.sign(entity.dxf.extrusion[2])


def _spline(entity: Any) -> tuple[Any, Any]:
    if entity.control_point_count() > MOST_POINTS or (
        not entity.control_point_count() and entity.fit_point_count() > MOST_FIT_POINTS
    ):
        raise SectionError("A spline has too many points. Simplify it.")
    spline = entity.construction_tool()
    knots = np.unique(spline.knots()[spline.degree : spline.count + 1])
    spans = max(len(knots) - 1, 1)
    steps = 1 if spline.degree == 1 else int(np.clip(256 // spans, 2, 64))
    places = np.interp(np.arange(steps * spans + 1) / steps, range(len(knots)), knots)
    return fitted(spline.points, places)
