"""The stages of the solution for one section, each computed when first needed."""

from functools import cached_property
from typing import Any

import numpy as np

from .._values import Value, is_symbolic, real
from ..errors import SectionError
from .bending import Bending
from .flexure import Flexure
from .layout import Layout
from .midline import Midline
from .torsion import Torsion, Warping

# Past these, an exact twin takes minutes. Each slanting length brings a square root.
TWIN_WALLS, TWIN_ROOTS = 40, 3


class Model:
    """Floating-point or `exact`. A numeric section has an exact twin, for symbolic arguments."""

    def __init__(self, layout: Layout, skin: bool, correction: bool, exact: bool) -> None:
        self.layout, self.skin, self.correction, self.exact = layout, skin, correction, exact

    def suited_to(self, *arguments: object) -> "Model":
        return self.twin if not self.exact and is_symbolic(*arguments) else self

    @cached_property
    def twin(self) -> "Model":
        points = np.array(self.layout.points, dtype=float)
        chords = points[self.layout.end] - points[self.layout.start]
        roots = set(np.hypot(*chords[chords.all(axis=1)].T))
        if len(chords) > TWIN_WALLS or len(roots) > TWIN_ROOTS:
            raise SectionError(
                "This section has too many walls, or too many slanting ones, for an exact "
                "formula. Give numbers: the results are proportional to each load."
            )
        return Model(self.layout, self.skin, self.correction, exact=True)

    @cached_property
    def line(self) -> Midline:
        if self.exact:
            from .symbolic.midline import ExactMidline

            return ExactMidline(self.layout)
        from .numeric.midline import SampledMidline

        return SampledMidline(self.layout)

    @cached_property
    def bending(self) -> Bending:
        return Bending(self.line, self.skin)

    @cached_property
    def torsion(self) -> Torsion:
        return Torsion(self.line, self.correction)

    @cached_property
    def warping(self) -> Warping:
        return Warping(self.torsion, self.bending)

    @cached_property
    def flexure(self) -> Flexure:
        return Flexure(self.bending)

    def place(self, wall: Any, s: Any, n: Any = 0) -> tuple[int, Value, Value]:
        """Check a place in the material: a wall, a fraction along it and an offset across it."""
        index = self.layout.wall_index(wall)
        s, n = self._coordinate(s, "s"), self._coordinate(n, "n")
        if _known(s) and not np.all(abs(np.asarray(s, dtype=float) - 0.5) <= 0.5 + 1e-12):
            raise SectionError("s is the fraction of the way along the wall: give 0 to 1.")
        if not self.exact and np.ndim(s) and np.ndim(n):
            try:
                np.broadcast_shapes(s.shape, n.shape)
            except ValueError:
                raise SectionError("The arrays s and n must have matching shapes.") from None
        t0, t1 = (self.line.given(t) for t in self.layout.walls[index].thicknesses)
        depth = 2 * n / (t0 * (1 - s) + t1 * s)
        if _known(depth) and not np.all(abs(np.asarray(depth, dtype=float)) <= 1 + 1e-9):
            raise SectionError(
                f"n lies outside {self.layout.label(index)}. It is the distance from the "
                "mid-line: give -t/2 to t/2."
            )
        return index, s, n

    def _coordinate(self, value: Any, name: str) -> Value:
        if self.exact:
            return self.line.given(real(value, f"With symbols, {name}"))
        array = np.asarray(value)
        if array.dtype.kind in "iuf":
            return array.astype(float)
        return np.asarray(float(real(value, name)))


def _known(value: Value) -> bool:
    return not is_symbolic(value) or value.is_number
