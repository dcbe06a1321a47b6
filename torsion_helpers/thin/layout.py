"""The nodes, walls and booms of a section, checked and numbered."""

import numbers
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any

from .._values import Value, is_symbolic, pair, point, positive
from ..errors import SectionError
from .graph import Graph
from .wall import Wall


class Layout:
    """Nodes are numbered as the walls first meet them; a node with no wall gets no number."""

    def __init__(self, nodes: Any, walls: Any, booms: Any) -> None:
        if not isinstance(nodes, Mapping):
            raise SectionError('nodes must be a dict such as {"A": (0, 0), "B": (10, 0)}.')
        self.nodes = {name: point(at, f"Node {name!r}") for name, at in nodes.items()}
        self.walls = _wall_tuple(walls)
        self.number: dict[Hashable, int] = {}
        self.start = [self._number(wall.start, wall) for wall in self.walls]
        self.end = [self._number(wall.end, wall) for wall in self.walls]
        self.names = list(self.number)
        self.points = [self.nodes[name] for name in self.names]
        self._named = self._wall_names()
        self._refuse_repeats()
        self.graph = Graph(len(self.names), self.start, self.end)
        self._refuse_loose_pieces()
        if not (booms is None or isinstance(booms, Mapping)):
            raise SectionError('booms must be a dict such as {"A": area}.')
        self.booms = {name: self._boom(name, boom) for name, boom in (booms or {}).items()}
        self.symbolic = is_symbolic(*self.values())

    def values(self) -> Iterator[Value]:
        """Every number or expression that describes the section."""
        for values in (*self.points, *self.booms.values()):
            yield from values
        for wall in self.walls:
            yield from (*wall.thicknesses, wall.sweep, wall.G, wall.E)

    def node_index(self, name: Any) -> int:
        if isinstance(name, Hashable) and name in self.number:
            return self.number[name]
        raise SectionError(f"No wall ends at a node {name!r}. The nodes are {_few(self.names)}.")

    def wall_index(self, wall: Any) -> int:
        """The index of a wall given by index, by name, or as the `Wall` itself."""
        count = len(self.walls)
        if isinstance(wall, str) and wall in self._named:
            return self._named[wall]
        if isinstance(wall, Wall) and wall in self.walls:
            return self.walls.index(wall)
        if isinstance(wall, numbers.Integral) and -count <= int(wall) < count:
            return int(wall) % count
        names = f" or one of the names {_few(self._named)}" if self._named else ""
        raise SectionError(f"There is no wall {wall!r}. Give an index, 0 to {count - 1}{names}.")

    def label(self, wall: int) -> str:
        """How messages refer to a wall."""
        named = self.walls[wall].name is not None
        return f"wall {self.walls[wall]}" if named else f"wall {wall} ({self.walls[wall]})"

    def _number(self, name: Any, wall: Wall) -> int:
        try:
            self.nodes[name]
        except (KeyError, TypeError):
            raise SectionError(
                f"Wall {wall} uses the unknown node {name!r}. "
                f"Add it to nodes, or use one of {_few(self.nodes)}."
            ) from None
        return self.number.setdefault(name, len(self.number))

    def _wall_names(self) -> dict[str, int]:
        named: dict[str, int] = {}
        for index, wall in enumerate(self.walls):
            if wall.name is not None and named.setdefault(wall.name, index) != index:
                raise SectionError(f"Two walls are named {wall.name!r}. Rename one.")
        return named

    def _refuse_repeats(self) -> None:
        seen: dict[tuple[int, int, Value], int] = {}
        for index, (a, b, wall) in enumerate(zip(self.start, self.end, self.walls, strict=True)):
            if self.points[a] == self.points[b]:
                raise self.zero_length(index)
            first = seen.setdefault((a, b, wall.sweep) if a < b else (b, a, -wall.sweep), index)
            if first != index:
                raise SectionError(
                    f"Duplicate wall: {self.label(index)} repeats {self.label(first)}. "
                    "Remove one, or give one wall their combined thickness."
                )

    def zero_length(self, wall: int) -> SectionError:
        arc = self.walls[wall].sweep != 0
        remedy = "Build a full circle from two arcs." if arc else "Remove it, or move one end."
        return SectionError(
            f"The ends of {self.label(wall)} coincide: it has zero length. {remedy}"
        )

    def _refuse_loose_pieces(self) -> None:
        loose = [name for name, index in self.number.items() if index not in self.graph.depth]
        if loose:
            raise SectionError(
                f"The section is in loose pieces: nodes {_few(loose)} are not connected to node "
                f"{self.names[0]!r}. Walls join only where they share a node name."
            )

    def _boom(self, name: Hashable, boom: Any) -> tuple[Value, Value]:
        """The boom's (area, E). Without an E of its own it takes that of its walls."""
        what = f"The boom at {name!r}"
        if name not in self.number:
            raise SectionError(f"{what} is on no wall. Put it at one of {_few(self.names)}.")
        if isinstance(boom, tuple | list):
            area, E = pair(boom, what, "(area, E)")
        else:
            moduli = [self.walls[wall].E for _, wall in self.graph.neighbors[self.number[name]]]
            if not all_equal(moduli):
                raise SectionError(f"{what} joins walls of different E. Give it as (area, E).")
            area, E = boom, moduli[0]
        return positive(area, f"{what}: the area"), positive(E, f"{what}: E")


def all_equal(values: Iterable[Value]) -> bool:
    first, *rest = set(values)
    return all(value - first == 0 for value in rest)


def _wall_tuple(walls: Any) -> tuple[Wall, ...]:
    example = 'such as [Wall("A", "B", t=2)]'
    if not isinstance(walls, Iterable):
        raise SectionError(f"walls must be a list, {example}.")
    walls = tuple(walls)
    if not walls:
        raise SectionError(f"A section needs at least one wall, {example}.")
    for index, wall in enumerate(walls):
        if not isinstance(wall, Wall):
            raise SectionError(f"Item {index} of walls is {wall!r}. Give Wall objects, {example}.")
    return walls


def _few(names: Iterable[Hashable]) -> str:
    listed = [repr(name) for name in names]
    return ", ".join(listed[:8] + ["..."] * (len(listed) > 8))
