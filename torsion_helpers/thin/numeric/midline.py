"""The mid-line as samples on Gauss panels, with a sparse solve for the flows."""

from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..._values import Value
from ..curves import Curves
from ..layout import Layout
from ..midline import Field, Midline
from .panels import Panels


class SampledMidline(Midline):
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        nodes = np.array(layout.points, dtype=float) @ [1, 1j]
        origin = complex(np.median(nodes.real), np.median(nodes.imag))
        self.origin = origin.real, origin.imag
        curves = Curves.of(layout).about(origin)
        table = np.array([(*w.thicknesses, w.G, w.E) for w in layout.walls], dtype=float)
        self.panels = Panels(curves.sweep, table[:, 0], table[:, 1])
        self.t, self.G, self.E = self.panels.t, self.spread(table[:, 2]), self.spread(table[:, 3])

        curves, nodes = curves[self.panels.wall[:, None]], nodes - origin
        z, dz = curves.point(self.panels.s), curves.velocity(self.panels.s)
        self.x, self.y = Field(z.real, nodes.real), Field(z.imag, nodes.imag)
        self.dx, self.dy, self.length = dz.real, dz.imag, curves.length
        booms = [layout.booms.get(name, (0, 0)) for name in layout.names]
        self.boom_area, self.boom_E = np.array(booms, dtype=float).T

    def spread(self, per_wall: Any) -> Any:
        return per_wall[self.panels.wall, None]

    def over_walls(self, f: Any) -> Any:
        return self.panels.over_walls(f)

    def running(self, f: Any) -> Any:
        return self.panels.running(f)

    @cached_property
    def _system(self) -> tuple[Any, Any, float]:
        """Flows and displacements are solved for together.

        Eliminating the flows would leave the graph Laplacian, but recovering them from it
        loses digits on a wall far shorter or stiffer than the rest.
        """
        layout = self.layout
        flexibility = self.over_walls(self.length / (self.G * self.t))
        scale = float(np.median(flexibility))
        walls = np.arange(len(flexibility))
        signs = np.repeat([1.0, -1.0], len(walls))
        leaving = sparse.csr_array((signs, (layout.start + layout.end, np.tile(walls, 2))))[1:]
        blocks = [[sparse.diags_array(flexibility / scale), leaving.T], [leaving, None]]
        matrix = sparse.block_array(blocks, format="csc")
        return matrix, splu(matrix), scale

    def balance(self, drive: Any, source: Any) -> tuple[Any, Any]:
        matrix, factors, scale = self._system
        load = np.concatenate([drive / scale, source[1:]])
        solution = factors.solve(load)
        solution += factors.solve(load - matrix @ solution)
        return solution[: len(drive)], np.append(0, solution[len(drive) :] * scale)

    def share(self, part: Any, whole: Any) -> float:
        return float(abs(part / whole))

    def at(self, f: Any, wall: int, s: Any) -> Value:
        return self.panels.at(f, wall, s)

    def result(self, scalar: Any) -> Value:
        return float(scalar) + 0.0

    def given(self, value: Value) -> Value:
        return self.result(value)

    def tidy(self, value: Value) -> Value:
        return value if np.ndim(value) else self.result(value)
