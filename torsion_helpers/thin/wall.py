"""One wall of a thin-walled section."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import KW_ONLY, dataclass

from .._values import Value, is_symbolic, pair, positive, real
from ..errors import SectionError


@dataclass(frozen=True)
class Wall:
    """A straight or circular wall from node `start` to node `end`.

    `t` is the thickness, or a pair `(t_start, t_end)` for a linear taper. `sweep` is the angle
    that a circular arc turns through, in radians, counter-clockwise positive. `G` and `E` are the
    shear and Young's moduli. A `name` lets you refer to the wall without its index.

    >>> Wall("A", "B", (2, 3), name="skin").thicknesses
    (2, 3)
    """

    start: Hashable
    end: Hashable
    t: Value
    _: KW_ONLY
    sweep: Value = 0
    G: Value = 1
    E: Value = 1
    name: str | None = None

    def __post_init__(self) -> None:
        what = f"Wall {self}"
        if not (self.name is None or isinstance(self.name, str)):
            raise SectionError(f"{what}: the name must be text, so that it differs from an index.")
        if isinstance(self.t, Iterable) and not isinstance(self.t, str):
            taper = pair(self.t, f"{what}: a tapered thickness", "(t_start, t_end)")
            object.__setattr__(self, "t", taper)
        for t in self.thicknesses:
            positive(t, f"{what}: the thickness")
        positive(self.G, f"{what}: G")
        positive(self.E, f"{what}: E")
        sweep = real(self.sweep, f"{what}: the sweep")
        if (not is_symbolic(sweep) or sweep.is_number) and abs(float(sweep)) > math.tau - 1e-9:
            raise SectionError(
                f"{what}: the sweep is {sweep}, a full turn or more. Give it in radians, "
                "and build a full circle from two arcs."
            )

    @property
    def thicknesses(self) -> tuple[Value, Value]:
        """The thickness at the start and at the end."""
        return self.t if isinstance(self.t, tuple) else (self.t, self.t)

    def __str__(self) -> str:
        ends = f"{self.start}→{self.end}"
        return ends if self.name is None else f"{self.name!r} ({ends})"
