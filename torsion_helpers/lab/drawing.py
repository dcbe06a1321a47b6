"""A drawing in progress. Unlike a section, it may be unfinished or invalid."""

import itertools
import string
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from .._values import as_float, pair, point, positive
from ..errors import SectionError
from ..files import saved
from ..solid import Outline, Region
from ..solid.arcs import Arcs
from ..thin import Wall

MOST_POINTS = 600  # more than this cannot usefully be edited by hand
MOST_WALLS = 2 * MOST_POINTS
Edge = tuple[Any, Any, float, float]  # start, end, sweep, aspect


@dataclass
class Loop:
    """An outline or a hole. `sweeps` holds the arcs, by the point that each one leaves."""

    names: list[Any] = field(default_factory=list)
    sweeps: dict[Any, float] = field(default_factory=dict)
    aspect: float = 1

    @property
    def closed(self) -> bool:
        """Whether it has enough points to enclose an area."""
        return len(self.names) >= (2 if any(self.sweeps.values()) else 3)


@dataclass
class Drawing:
    """Thin drawings have `walls` and `booms`, and solid ones `loops`.

    `pen` is the point that the next click continues from. `view` is shared by the drawings that
    grew from one start, so that the browser knows when to frame a new one.
    """

    kind: str
    points: dict[Any, tuple[float, float]] = field(default_factory=dict)
    walls: list[Wall] = field(default_factory=list)
    booms: dict[Any, Any] = field(default_factory=dict)
    loops: list[Loop] = field(default_factory=list)
    options: dict[str, Any] = field(default_factory=dict)
    pen: Any = field(default=None, compare=False)
    view: int = field(default=0, compare=False)

    @classmethod
    def of(cls, parts: saved.Parts) -> "Drawing":
        options = {
            k: v
            for k, v in parts.items()
            if k not in ("kind", "nodes", "walls", "booms", "regions")
        }
        drawing = cls(parts["kind"], options=options)
        if drawing.kind == "thin":
            for name, at in parts["nodes"].items():
                if name is None or not str(name).isprintable():
                    raise SectionError(f"The lab cannot show the name {name!r:.40}. Rename it.")
                x2, x3 = (as_float(x, "A coordinate") for x in point(at, f"Node {name!r}"))
                drawing.add_point(x2, x3, name)
            drawing.walls, drawing.booms = list(parts["walls"]), dict(parts["booms"])
            drawing.check_size()
            for name, boom in drawing.booms.items():
                what = f"The boom at {name!r}"
                for value in pair(boom, what, "(area, E)") if isinstance(boom, tuple) else [boom]:
                    positive(value, what)
            used = {
                *drawing.booms,
                *(name for wall in drawing.walls for name in (wall.start, wall.end)),
            }
            for name in used - set(drawing.points):
                raise SectionError(f"A wall or a boom uses the unknown node {name!r}.")
            return drawing._savable()
        if len(parts["regions"]) > 1:
            raise SectionError("The lab edits solids of one material. Build bonded ones in Python.")
        for region in parts["regions"]:
            drawing.options |= {"G": region.G, "E": region.E}
            for ring in (region.outline, *region.holes):
                names = [drawing.add_point(*at) for at in ring.points.tolist()]
                sweeps = {n: s for n, s in zip(names, ring.sweeps.tolist(), strict=True) if s}
                drawing.loops.append(Loop(names, sweeps, ring.aspect))
        return drawing._savable()

    def _savable(self) -> "Drawing":
        """Refuse now what could not be downloaded later."""
        saved.as_json(self.parts())
        return self

    def check_size(self) -> None:
        if len(self.walls) > MOST_WALLS:
            raise SectionError(f"The lab holds up to {MOST_WALLS} walls. Work with more in Python.")

    @property
    def unfinished(self) -> str:
        """What to do next, if there is too little yet for a section."""
        if self.kind == "thin":
            advice = "Click on the grid to place points. Each is joined to the last by a wall."
            return "" if self.walls else advice
        short = not self.loops or not all(loop.closed for loop in self.loops)
        return "Click on the grid until the outline, and each hole, has three points." * short

    def numbered_like(self, old: "Drawing") -> bool:
        """Whether each index of a point or an edge in `old` means the same one here."""
        before, after = ([edge[:2] for edge in d.edges] for d in (old, self))
        return (
            self.view == old.view
            and list(self.points)[: len(old.points)] == list(old.points)
            and (len(before) == len(after) or after[: len(before)] == before)
        )

    def parts(self) -> saved.Parts:
        """What to build or save. A loop of a single point is left out."""
        if self.kind == "thin":
            return {
                "kind": "thin",
                "nodes": self.points,
                "walls": self.walls,
                "booms": self.booms,
                **self.options,
            }
        rings = [self.outline(loop) for loop in self.loops if len(loop.names) > 1]
        moduli = {key: self.options.get(key) for key in ("G", "E")}
        regions = [Region(rings[0], holes=rings[1:], **moduli)] if rings else []
        return {
            "kind": "solid",
            "regions": regions,
            **{k: v for k, v in self.options.items() if k not in moduli},
        }

    def outline(self, loop: Loop) -> Outline:
        return Outline(
            [self.points[n] for n in loop.names],
            [loop.sweeps.get(n, 0) for n in loop.names],
            loop.aspect,
        )

    @property
    def edges(self) -> list[Edge]:
        """Each wall, or each side of the loops."""
        if self.kind == "thin":
            return [(wall.start, wall.end, wall.sweep, 1) for wall in self.walls]
        return [
            (a, b, loop.sweeps.get(a, 0), loop.aspect)
            for loop in self.loops
            for a, b in zip(loop.names, loop.names[1:] + loop.names[:1], strict=True)
            if a != b
        ]

    def curve(self, edge: Edge) -> Arcs:
        start, end, sweep, aspect = edge
        ends = complex(*self.points[start]), complex(*self.points[end])
        return Arcs(*ends, np.array(sweep, float), aspect)

    def add_point(self, x2: float, x3: float, name: Any = None) -> Any:
        if len(self.points) >= MOST_POINTS:
            raise SectionError(
                f"The lab holds up to {MOST_POINTS} points. Work with more in Python."
            )
        if name is None:
            names = (f"{c}{n or ''}" for n in itertools.count() for c in string.ascii_uppercase)
            name = next(name for name in names if name not in self.points)
        self.points[name] = (x2, x3)
        return name

    def add_wall(self, start: Any, end: Any, t: float) -> None:
        """A new wall takes the material of the last."""
        moduli: Any = {"G": self.walls[-1].G, "E": self.walls[-1].E} if self.walls else {}
        if start != end and not any(
            {w.start, w.end} == {start, end} and not w.sweep for w in self.walls
        ):
            self.walls.append(Wall(start, end, t, **moduli))

    def split(self, edge: int, x2: float, x3: float, s: float) -> Any:
        """A new point, a fraction `s` along an edge."""
        start, _, sweep, _ = self.edges[edge]
        name = self.add_point(x2, x3)
        if self.kind == "solid":
            loop = self.loop_of(start)
            loop.names.insert(loop.names.index(start) + 1, name)
            loop.sweeps |= {start: sweep * s, name: sweep * (1 - s)}
            return name
        wall = self.walls[edge]
        t0, t1 = wall.thicknesses
        t = t0 + s * (t1 - t0)
        first, second = (t0, t1) if t0 == t1 else ((t0, t), (t, t1))
        self.walls[edge : edge + 1] = [
            replace(wall, end=name, t=first, sweep=sweep * s, name=None),
            replace(wall, start=name, t=second, sweep=sweep * (1 - s), name=None),
        ]
        return name

    def remove_point(self, name: Any) -> None:
        del self.points[name]
        self.booms.pop(name, None)
        self.walls = [wall for wall in self.walls if name not in (wall.start, wall.end)]
        for loop in self.loops:
            loop.names = [other for other in loop.names if other != name]
            loop.sweeps.pop(name, None)
        if len(self.loops) > 1 and not self.loops[0].names:
            raise SectionError("That is the outline's last point. Remove the holes first.")
        self.loops = [loop for loop in self.loops if loop.names]
        self.pen = None

    def loop_of(self, name: Any) -> Loop:
        return next(loop for loop in self.loops if name in loop.names)
