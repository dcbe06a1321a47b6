"""What each click and each entry in the tables does to a drawing."""

import itertools
import math
import re
from dataclasses import replace
from typing import Any

import numpy as np

from .._values import as_float, point, positive
from ..errors import SectionError
from .drawing import Drawing, Loop


def apply(drawing: Drawing, message: dict[str, Any]) -> None:
    """Make the edit that a message from the browser describes."""
    match message["op"]:
        case "click":
            _click(drawing, message)
        case "move":
            drawing.points[list(drawing.points)[message["point"]]] = _place(message["at"])
        case "enter":
            _enter(drawing, *(message[key] for key in ("table", "row", "column", "text")))
        case "add":
            _add_row(drawing, message)
        case "split":
            _split(drawing, message["edge"], 0.5)
        case "lift":
            drawing.pen = None
    drawing.check_size()


def _click(drawing: Drawing, message: dict[str, Any]) -> None:
    tool, at, thin = message["tool"], _place(message["at"]), drawing.kind == "thin"
    name = None if message.get("point") is None else list(drawing.points)[message["point"]]
    edge = message.get("edge")
    if name is None and (edge is None or tool not in ("erase", "thickness")):
        # A click that snaps onto a point means that point.
        name = next((other for other, place in drawing.points.items() if place == at), None)
    if tool == "erase":
        if name is not None:
            drawing.remove_point(name)
        elif edge is not None and thin:
            del drawing.walls[edge]
    elif tool == "boom" and thin and name is not None:
        if drawing.booms.pop(name, None) is None:
            drawing.booms[name] = _size(message, "area", "The boom's area")
    elif tool == "thickness" and thin and edge is not None:
        drawing.walls[edge] = replace(drawing.walls[edge], t=_size(message, "t", "The thickness"))
    elif tool == "draw" and thin:
        _draw_wall(drawing, at, name, edge, _size(message, "t", "The thickness"))
    elif tool in ("draw", "hole") and not thin:
        _draw_corner(drawing, at, name, edge, hole=tool == "hole")


def _draw_wall(drawing: Drawing, at: Any, name: Any, edge: int | None, t: float) -> None:
    if name is None and edge is None and drawing.walls:
        nearest, _, distance = _nearest(drawing, at)
        edge = nearest if distance < 1e-6 * drawing.walls[nearest].thicknesses[0] else None
    joins = name is not None or edge is not None
    if name is None:
        if edge is None:
            name = drawing.add_point(*at)
        else:
            name = _split(drawing, edge, _nearest(drawing, at, edge)[1])
    if drawing.pen is not None:
        drawing.add_wall(drawing.pen, name, t)
    # Joining up with what is already there ends the run of walls.
    drawing.pen = None if joins and drawing.pen is not None else name


def _draw_corner(drawing: Drawing, at: Any, name: Any, edge: int | None, hole: bool) -> None:
    finished = drawing.pen is None and not drawing.unfinished
    if name is not None:
        drawing.pen = None
    elif finished and edge is not None:
        _split(drawing, edge, _nearest(drawing, at, edge)[1])
    elif finished and not hole:
        edge, s, _ = _nearest(drawing, at)
        drawing.split(edge, at[0], at[1], s)
    else:
        _extend(drawing, at, hole)


def _enter(drawing: Drawing, table: str, row: int, column: str, text: str) -> None:
    """Set one cell of a table from what was typed."""
    if table == "points":
        name = list(drawing.points)[row]
        if column == "boom":
            old = drawing.booms.pop(name, None)
            if text.strip() and (area := _number(text, "The boom's area")):
                positive(area, "The boom's area")
                drawing.booms[name] = (area, old[1]) if isinstance(old, tuple) else area
        elif column == "arc":
            drawing.loop_of(name).sweeps[name] = _sweep(text)
        else:
            x2, x3 = drawing.points[name]
            drawing.points[name] = (
                (_number(text, "X2"), x3) if column == "x2" else (x2, _number(text, "X3"))
            )
        return
    value: Any
    if column in ("start", "end"):
        names = {str(name): name for name in drawing.points}
        if text.strip() not in names:
            raise SectionError(f"There is no point {text.strip()!r}.")
        value = names[text.strip()]
    elif column == "t":
        ends = tuple(_number(part, "The thickness") for part in text.split(" to "))
        if len(ends) > 2:
            raise SectionError('Give one thickness, or a taper such as "2 to 3".')
        value = ends if len(ends) > 1 else ends[0]
    else:
        column, value = "sweep", _sweep(text)
    renamed: Any = {"name": None} if column in ("start", "end") else {}
    drawing.walls[row] = replace(drawing.walls[row], **{column: value}, **renamed)


def _add_row(drawing: Drawing, message: dict[str, Any]) -> None:
    """A wall, a point one grid step from the last, or the first point of a hole."""
    table, names = message["table"], list(drawing.points)
    if table == "walls":
        _add_wall(drawing, _size(message, "t", "The thickness"))
        return
    step = abs(as_float(message.get("step") or 1, "The grid's step"))
    x2, x3 = drawing.points[names[-1]] if names else (-step, 0.0)
    at = _place((float(f"{x2 + step:.12g}"), x3))
    if drawing.kind == "thin":
        drawing.add_point(*at)
    elif table == "holes":
        if drawing.unfinished:
            raise SectionError("First give the outline, and each hole, three points.")
        drawing.pen = None
        _extend(drawing, at, hole=True)
    else:
        drawing.pen = drawing.loops[-1].names[-1] if drawing.loops else None
        _extend(drawing, at, hole=len(drawing.loops) > 1)


def _add_wall(drawing: Drawing, t: float) -> None:
    """Reach a point that is on no wall; failing that, offer any new wall to be edited."""
    names = list(drawing.points)
    if len(names) < 2:
        raise SectionError("A wall needs two points. Add them first.")
    used = {name for wall in drawing.walls for name in (wall.start, wall.end)}
    loose = [ends for ends in itertools.pairwise(names) if not used.issuperset(ends)]
    count = len(drawing.walls)
    for start, end in itertools.chain(
        loose, [(names[-1], names[0])], itertools.combinations(names, 2)
    ):
        drawing.add_wall(start, end, t)
        if len(drawing.walls) > count:
            return
    raise SectionError("Every two points are joined. Add a point, or make a wall an arc.")


def _extend(drawing: Drawing, at: Any, hole: bool) -> None:
    """Add a point to a loop that is short of them, the one being drawn, or a new one."""
    current = next((loop for loop in drawing.loops if not loop.closed), None)
    if current is None and drawing.pen is not None:
        current = drawing.loop_of(drawing.pen)
        if hole and current is drawing.loops[0]:
            current = None
    if current is None:
        drawing.loops.append(current := Loop())
    drawing.pen = drawing.add_point(*at)
    current.names.append(drawing.pen)


def _nearest(drawing: Drawing, at: Any, among: int | None = None) -> tuple[int, float, float]:
    """The edge nearest a point, the fraction along it (short of its ends), and the distance."""
    found, z = [], complex(*at)
    for i, edge in enumerate(drawing.edges):
        if among in (None, i):
            arc = drawing.curve(edge)
            with np.errstate(all="ignore"):  # an edge may have no length
                s = float(np.clip(np.nan_to_num(arc.fraction(z), nan=0.5), 0, 1))
            s = s if 1e-6 < s < 1 - 1e-6 else 0.02 if s < 0.5 else 0.98
            found.append((i, s, abs(complex(arc.point(s)) - z)))
    return min(found, key=lambda item: item[2])


def _split(drawing: Drawing, edge: int, s: float) -> Any:
    arc = drawing.curve(drawing.edges[edge])
    z, noise = complex(arc.point(s)), 1e-12 * abs(arc.end - arc.start)
    x2, x3 = _place([float(f"{x:.12g}") if abs(x) > noise else 0 for x in (z.real, z.imag)])
    return drawing.split(edge, x2, x3, s)


def _place(at: Any) -> tuple[float, float]:
    x2, x3 = point(at, "The point")
    return float(x2), float(x3)


def _size(message: dict[str, Any], key: str, what: str) -> float:
    if message.get(key) is None:
        raise SectionError(f"{what} is missing. Type a number in its box.")
    return positive(message[key], what)


def _number(text: str, what: str) -> float:
    if re.fullmatch(r"[-−+]?[1-9]\d{0,2},\d{3}", text := text.strip()):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise SectionError(f"{what} could be {whole} or {decimal}. Type one of those.")
    try:
        value = float(text.replace("−", "-").replace(",", "."))
    except ValueError:
        raise SectionError(f"{what} must be a number, not {text[:30]!r}.") from None
    return as_float(value, what)


def _sweep(text: str) -> float:
    if abs(degrees := _number(text.strip() or "0", "The arc's angle")) >= 359.99:
        raise SectionError("An arc must turn through less than 360°.")
    return math.radians(degrees)
