"""What the theory needs from a mid-line: functions along the walls, and their integrals.

`numeric` provides it with samples and `symbolic` with closed forms, so that `bending`, `torsion`
and `flexure` are each written once. Along every wall, s runs from 0 to 1.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

from .._values import Point, Value
from .layout import Layout


@dataclass(frozen=True)
class Field:
    """A continuous function on the section: `along` the walls, and at the `nodes` for booms."""

    along: Any
    nodes: Any

    def __add__(self, other: Any) -> "Field":
        along, nodes = _parts(other)
        return Field(self.along + along, self.nodes + nodes)

    def __mul__(self, other: Any) -> "Field":
        along, nodes = _parts(other)
        return Field(self.along * along, self.nodes * nodes)

    def __sub__(self, other: Any) -> "Field":
        return self + other * -1


def _parts(value: Any) -> tuple[Any, Any]:
    return (value.along, value.nodes) if isinstance(value, Field) else (value, value)


class Midline(ABC):
    """Coordinates are measured from `origin`; `dx`, `dy` and `length` are rates with s."""

    layout: Layout
    origin: tuple[Any, Any]
    x: Field
    y: Field
    dx: Any
    dy: Any
    length: Any
    t: Any
    G: Any
    E: Any
    boom_area: Any
    boom_E: Any

    def integral(self, f: Any) -> Any:
        """The integral of f with respect to arc length, over all walls."""
        return self.over_walls(f * self.length).sum()

    @abstractmethod
    def spread(self, per_wall: Any) -> Any:
        """The function that takes one constant value on each wall."""

    @abstractmethod
    def over_walls(self, f: Any) -> Any:
        """The integral of f from s = 0 to 1, for each wall."""

    @abstractmethod
    def running(self, f: Any) -> Any:
        """The integral of f from 0 to s, as a function."""

    @abstractmethod
    def balance(self, drive: Any, source: Any) -> tuple[Any, Any]:
        """Find a constant flow q on each wall and an axial displacement u at each node.

        On each wall, q ∫ds/(Gt) = u(end) - u(start) + drive. At each node, the flow that
        leaves, less the flow that arrives, equals the source. u is zero at node 0.
        """

    @abstractmethod
    def share(self, part: Any, whole: Any) -> float:
        """|part / whole|. With symbols: 0 if the part vanishes identically, and 1 if not."""

    @abstractmethod
    def result(self, scalar: Any) -> Value:
        """A working value as users get it: a float or a tidy expression."""

    @abstractmethod
    def at(self, f: Any, wall: int, s: Any) -> Value:
        """The value of f at a place."""

    @abstractmethod
    def given(self, value: Value) -> Value:
        """A user's value, ready to combine with results."""

    @abstractmethod
    def tidy(self, value: Value) -> Value:
        """A combination of results, as users get it."""

    def position(self, x: Any, y: Any) -> Point:
        """Working coordinates, in the user's axes."""
        return self.result(x + self.origin[0]), self.result(y + self.origin[1])

    def point(self, wall: int, s: Any, n: Any) -> Point:
        """The point at s, a distance n to the left of the mid-line, in the user's axes."""
        x, y = self.x.along + self.origin[0], self.y.along + self.origin[1]
        return (
            self.tidy(self.at(x, wall, s) - n * self.at(self.dy / self.length, wall, s)),
            self.tidy(self.at(y, wall, s) + n * self.at(self.dx / self.length, wall, s)),
        )
