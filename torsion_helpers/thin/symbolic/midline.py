"""The mid-line in closed form: a function is an array with one `Series` for each wall."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from ..._values import Value
from ..layout import Layout
from ..midline import Field, Midline
from .algebra import Algebra, exact, tidy
from .geometry import WallGeometry, exact_angle
from .network import Network
from .series import ONE, Series


class ExactMidline(Midline):
    """Symbols of unknown sign are taken as positive, as dimensions are."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        symbols = set().union(*(exact(value).free_symbols for value in layout.values()))
        unsigned = sorted((x for x in symbols if x.is_positive is None), key=sp.default_sort_key)
        self.signed = {x: sp.Dummy(x.name, positive=True) for x in unsigned}
        self.unsigned = {dummy: x for x, dummy in self.signed.items()}

        points = [(self._inner(x), self._inner(y)) for x, y in layout.points]
        self.walls = [
            WallGeometry(
                points[a],
                points[b],
                exact_angle(wall.sweep).xreplace(self.signed),
                (self._inner(wall.thicknesses[0]), self._inner(wall.thicknesses[1])),
            )
            for a, b, wall in zip(layout.start, layout.end, layout.walls, strict=True)
        ]
        constants = [constant for wall in self.walls for constant in wall.constants()]
        self.algebra = Algebra([*map(self._inner, layout.values()), *constants])
        self.bases = [wall.basis(self.algebra) for wall in self.walls]

        functions = [
            w.functions(self.algebra, b) for w, b in zip(self.walls, self.bases, strict=True)
        ]
        self.dx, self.dy, self.t = np.array(functions, dtype=object).T
        self.length = self._constants(wall.length for wall in self.walls)
        self.G = self._constants(wall.G for wall in layout.walls)
        self.E = self._constants(wall.E for wall in layout.walls)
        booms = [layout.booms.get(name, (0, 0)) for name in layout.names]
        self.boom_area, self.boom_E = map(self._constants, zip(*booms, strict=True))
        self.origin = (0, 0)
        x, y = map(self._constants, zip(*points, strict=True))
        self.x = Field(x[layout.start] + self.running(self.dx), x)
        self.y = Field(y[layout.start] + self.running(self.dy), y)

    def _inner(self, value: Value) -> sp.Expr:
        return sp.expand_trig(exact(value).xreplace(self.signed))

    def _constants(self, values: Iterable[Value]) -> Any:
        elements = (self.algebra.element(self._inner(value)) for value in values)
        return np.array([Series(self.algebra, [(ONE, c)]) for c in elements], dtype=object)

    def _series(self, value: Any) -> Any:
        return Series(self.algebra, []) + value

    def integral(self, f: Any) -> Any:
        total = self.algebra.simplified(super().integral(f).constant)
        return Series(self.algebra, [(ONE, total)])

    def spread(self, per_wall: Any) -> Any:
        return self._series(per_wall.astype(object))

    def over_walls(self, f: Any) -> Any:
        return np.array([series.integral() for series in f], dtype=object)

    def running(self, f: Any) -> Any:
        return np.array([g.running(b) for g, b in zip(f, self.bases, strict=True)], dtype=object)

    @cached_property
    def _network(self) -> Network:
        return Network(self.layout, self.over_walls(self.length / (self.G * self.t)))

    def balance(self, drive: Any, source: Any) -> tuple[Any, Any]:
        return self._network.balance(drive, source)

    def share(self, part: Any, whole: Any) -> float:
        return float(bool(self.algebra.simplified(part.constant)))

    def result(self, scalar: Any) -> Value:
        return self.algebra.expression(self._series(scalar).constant).xreplace(self.unsigned)

    def at(self, f: Any, wall: int, s: Any) -> Value:
        value = sp.S.Zero
        for key, c in f[wall].terms.items():
            term = self.walls[wall].term(key, s)
            value += self.algebra.expression(c) * (sp.expand_trig(term) if s.is_number else term)
        return value.xreplace(self.unsigned)

    def given(self, value: Value) -> Value:
        return exact(value)

    def tidy(self, value: Value) -> Value:
        return tidy(value)
