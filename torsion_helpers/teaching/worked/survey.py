"""What a hand solution measures on a section: its cells, and integrals wall by wall."""

import random
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from ..._values import Value, tidy
from ...errors import SectionError
from ...thin import ThinSection
from ...thin.cell_method import CellMethod, Strip
from ...thin.cells import find_cells
from ...thin.curves import Curves
from ...thin.layout import all_equal
from .sheet import text, without_noise


class Survey:
    """A modulus that is the same everywhere is left out: `G` or `E` is then 1 in the working."""

    def __init__(self, section: ThinSection) -> None:
        if not isinstance(section, ThinSection):
            raise SectionError(f"This solution needs a ThinSection, not {type(section).__name__}.")
        self.section, self.layout, self.line = section, section._layout, section._model.line
        self.symbolic, walls, line = self.layout.symbolic, section.walls, self.line
        self.sample = _sample(section)
        self.sides = find_cells(self.sample._layout)
        self.labels = [f"{text(wall.start)}→{text(wall.end)}" for wall in walls]
        for i, wall in enumerate(walls):
            if wall.name not in (None, f"{wall.start}{wall.end}"):
                self.labels[i] += f" ({text(wall.name)})"
            elif wall.sweep != 0:
                self.labels[i] += " (arc)"
        self.skin = section.walls_carry_direct_stress
        moduli = [wall.E for wall in walls if self.skin] + [
            E for _, E in self.layout.booms.values()
        ]
        self.one_G, self.one_E = all_equal(wall.G for wall in walls), all_equal(moduli)
        self.G, self.E = (1 if self.one_G else line.G), (1 if self.one_E else line.E)
        self.x, self.y = line.x + line.origin[0], line.y + line.origin[1]
        self.size = None if self.symbolic else float(Curves.of(self.layout).length.sum())

    def integrals(self, f: Any) -> list[Value]:
        """∫f ds along each wall."""
        return self.results(self.line.over_walls(f * self.line.length))

    def running(self, f: Any) -> Any:
        """∫f ds from the start of each wall, as a function."""
        return self.line.running(f * self.line.length)

    def at(self, f: Any, s: Value) -> list[Value]:
        line = self.line
        return [tidy(line.at(f, wall, line.given(s))) for wall in range(len(self.labels))]

    def results(self, values: Any) -> list[Value]:
        return [self.line.result(value) for value in values]

    def clean(self, values: Any, power: int, factor: Value = 1) -> list[Value]:
        """Without the rounding error of a quantity that goes as `factor` × length^power."""
        return without_noise(values, None if self.size is None else factor * self.size**power / 1e3)

    def arm(self, pole: tuple[Any, Any] = (0, 0)) -> Any:
        """The lever arm p about a pole."""
        x, y, line = self.x.along - pole[0], self.y.along - pole[1], self.line
        return (x * line.dy - y * line.dx) / line.length

    @cached_property
    def booms(self) -> dict[int, Value]:
        """Each boom's area, times its E if that counts, by node number."""
        given = self.line.given
        return {
            self.layout.number[name]: given(area) * (1 if self.one_E else given(E))
            for name, (area, E) in self.layout.booms.items()
        }

    @cached_property
    def cells(self) -> CellMethod:
        line, strips = self.line, []
        lengths, flexibilities = self.integrals(1), self.integrals(1 / (self.G * line.t))
        cubes = self.integrals(self.G * line.t**3 / 3)
        for i, (wall, sides) in enumerate(zip(self.section.walls, self.sides, strict=True)):
            counted = sides == (None, None) or self.section.thickness_correction
            t0, t1 = map(line.given, wall.thicknesses)
            G = 1 if self.one_G else line.given(wall.G)
            strips.append(
                Strip(sides, lengths[i], (t0, t1), G, flexibilities[i], cubes[i] if counted else 0)
            )
        swept = self.integrals(self.arm(line.origin) / 2)
        return CellMethod(CellMethod([0] * self.section.cell_count, strips).around(swept), strips)

    def mirrored(self, axis: complex) -> bool:
        """Whether the section is symmetric about the line through its centroid along `axis`."""
        sample = self.sample
        curves, middle = Curves.of(sample._layout), complex(*sample.centroid)
        z = (curves.point(np.array([[0], [0.5], [1]])).T - middle) / axis / curves.length.sum()
        layout = sample._layout
        degree = [len(around) for around in layout.graph.neighbors]
        booms = [f"{float(np.prod(layout.booms.get(name, 0))):.8e}" for name in layout.names]

        def walls(z: Any) -> list[Any]:
            found = []
            for points, wall, *ends in zip(
                np.round(z, 9).tolist(), sample.walls, layout.start, layout.end, strict=True
            ):
                marks = [(p.real, p.imag) for p in points]
                rest = [
                    (t, degree[n], booms[n]) for t, n in zip(wall.thicknesses, ends, strict=True)
                ]
                found.append((sorted(zip(marks[::2], rest, strict=True)), marks[1], wall.G, wall.E))
            return sorted(found)

        # Nodes at one point could be joined differently from their mirror images.
        return walls(z) == walls(z.conj()) and (not sample.slits or _slits_on_axis(sample, axis))

    def sketch(self, values: Mapping[Any, Value] | None) -> ThinSection:
        """The section in numbers, for drawing."""
        return self.section.evaluated(values) if values else self.sample


def _slits_on_axis(section: ThinSection, axis: complex) -> bool:
    """Whether every slit is between two free ends on the axis."""
    layout, middle = section._layout, complex(*section.centroid)
    nodes = [layout.number[name] for pair in section.slits for name in pair]
    z = (np.array([layout.points[node] for node in nodes], float) @ [1, 1j] - middle) / axis
    free = all(len(layout.graph.neighbors[node]) == 1 for node in nodes)
    return free and bool(abs(z.imag).max() <= 1e-9 * Curves.of(layout).length.sum())


def _sample(section: ThinSection) -> ThinSection:
    """The section with unrelated, plausible numbers for its symbols."""
    layout = section._layout
    if not layout.symbolic:
        return section
    shape = sp.Tuple(
        *(x for point in layout.points for x in point), *(w.sweep for w in layout.walls)
    )
    thin = sp.Tuple(*(t for wall in layout.walls for t in wall.thicknesses)).free_symbols
    symbols = sorted(sp.Tuple(*layout.values()).free_symbols, key=sp.default_sort_key)
    generator = random.Random(2)
    for attempt in range(200):
        spread = 0.2 + attempt / 150
        values = {
            x: 10 ** generator.uniform(-spread, spread) * (-1 if x.is_negative else 1)
            for x in symbols
        }
        values |= {x: values[x] / 60 for x in thin - shape.free_symbols}
        try:
            return section.evaluated(values)
        except SectionError as error:
            failure = error
    raise failure
