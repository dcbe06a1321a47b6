"""A drawing as the browser needs it: shapes, tables and marks of faults."""

import math
import re
from typing import Any

import numpy as np

from ..errors import SectionError
from ..solid.arcs import xy
from .drawing import Drawing

_PLACE = re.compile(r" at \((-?[\d.]+(?:e[+-]?\d+)?), (-?[\d.]+(?:e[+-]?\d+)?)\)")


def scene(drawing: Drawing, section: Any, fault: str) -> dict[str, Any]:
    """`fault` is the reason that the drawing is not a section, if there is one."""
    names, thin = list(drawing.points), drawing.kind == "thin"
    loops = {name: i for i, loop in enumerate(drawing.loops) for name in loop.names}
    loose = re.search(r"nodes (.*) are not connected", fault)
    marks = [[float(x), float(y)] for x, y in _PLACE.findall(fault)]
    ring = None if thin or marks else re.match(r"Hole (\d+)|The outline", fault)
    bad_loop = int(ring[1] or -1) + 1 if ring else -1
    points = [
        {
            "name": str(name),
            "at": at,
            "boom": _text(np.ravel(drawing.booms[name])[0]) if name in drawing.booms else "",
            "loop": f"hole {loops[name] - 1}" if loops.get(name) else "",
            "arc": "" if thin else _degrees(drawing.loop_of(name).sweeps.get(name, 0)),
            "wrong": f", {name!r}," in (f", {loose[1]}," if loose else "")
            or loops.get(name) == bad_loop
            or fault.startswith(f"Node {name!r} ")
            or f"boom at {name!r} " in fault,
        }
        for name, at in drawing.points.items()
    ]
    edges = []
    index = {name: i for i, name in enumerate(names)}
    for i, side in enumerate(drawing.edges):
        (start, end, sweep, _), arc = side, drawing.curve(side)
        edge = {
            "ends": [index[start], index[end]],
            "path": xy(arc.point(np.linspace(0, 1, 2 + int(12 * abs(sweep))))).tolist(),
            "loop": loops.get(start),
            "arc": _degrees(sweep),
            "wrong": f"({start}→{end})" in fault or loops.get(start) == bad_loop,
        }
        if thin:
            edge["t"] = " to ".join(dict.fromkeys(map(_text, drawing.walls[i].thicknesses)))
        edges.append(edge)
    return {
        "kind": drawing.kind,
        "points": points,
        "edges": edges,
        "pen": None if drawing.pen is None else names.index(drawing.pen),
        "marks": marks,
        "centers": _centers(section),
        "view": drawing.view,
    }


def _centers(section: Any) -> list[Any] | None:
    try:
        return None if section is None else [section.centroid, section.shear_center]
    except SectionError:  # the results give the reason
        return None


def _text(value: float) -> str:
    return f"{float(value):.10g}"


def _degrees(sweep: float) -> str:
    return _text(math.degrees(sweep)) if sweep else ""
