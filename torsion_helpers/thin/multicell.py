"""A multicell section given as textbooks often give it: cell areas and wall lengths."""

import math
import numbers
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from types import MappingProxyType
from typing import Any

from .._summary import count
from .._values import Value, is_symbolic, positive, tidy
from ..errors import SectionError, several_moduli
from .cell_method import CellMethod, Strip, largest
from .layout import all_equal


@dataclass(frozen=True)
class Panel:
    """A wall of `cell`, which it may share with a `neighbor`. With neither, it is an open branch.

    Its flow is positive counter-clockwise around `cell`.
    """

    length: Value
    t: Value
    cell: Hashable = None
    neighbor: Hashable = None
    _: KW_ONLY
    G: Value = 1
    name: str | None = None

    def __post_init__(self) -> None:
        what = "A panel" if self.name is None else f"Panel {self.name!r}"
        if not (self.name is None or isinstance(self.name, str)):
            raise SectionError(f"{what}: the name must be text, so that it differs from an index.")
        for key in ("length", "t", "G"):
            positive(getattr(self, key), f"{what}: {key}")
        if self.neighbor is not None and self.cell in (None, self.neighbor):
            raise SectionError(f"{what}: a shared wall needs two different cells.")


class Multicell:
    """Torsion of any number of cells, from `areas` such as {"nose": 258e3} and their `panels`.

    >>> walls = [Panel(300, 1, "left"), Panel(100, 2, "left", "right"), Panel(300, 1, "right")]
    >>> round(Multicell({"left": 1e4, "right": 1e4}, walls).J)
    2666667
    """

    _method: CellMethod
    areas: Mapping[Any, Value]
    panels: tuple[Panel, ...]
    thickness_correction: bool

    def __init__(
        self,
        areas: Mapping[Any, Value],
        panels: Iterable[Panel],
        *,
        thickness_correction: bool = False,
    ) -> None:
        if not isinstance(areas, Mapping) or None in areas:
            raise SectionError('areas must be a dict such as {"nose": 258e3, "box": 355e3}.')
        panels = tuple(panels) if isinstance(panels, Iterable) else ()
        if not panels or not all(isinstance(panel, Panel) for panel in panels):
            raise SectionError('panels must be a list such as [Panel(1650, 1.2, "nose")].')
        areas = {cell: positive(area, f"The area of cell {cell!r}") for cell, area in areas.items()}
        _refuse_faults(areas, panels)
        exact = is_symbolic(*areas.values(), *(x for p in panels for x in (p.length, p.t, p.G)))
        number: dict[Any, int] = {cell: i for i, cell in enumerate(areas)}
        strips = []
        for panel in panels:
            length, t, G = (tidy(x, exact) for x in (panel.length, panel.t, panel.G))
            stiffness = G * length * t**3 / 3 if panel.cell is None or thickness_correction else 0
            sides = number.get(panel.cell), number.get(panel.neighbor)
            strips.append(Strip(sides, length, (t, t), G, length / (G * t), stiffness))
        vars(self).update(
            _method=CellMethod([tidy(area, exact) for area in areas.values()], strips),
            areas=MappingProxyType(areas),
            panels=panels,
            thickness_correction=bool(thickness_correction),
        )

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A section cannot be changed. Build a new one.")

    @property
    def GJ(self) -> Value:
        return self._method.GJ

    @property
    def J(self) -> Value:
        """Bredt-Batho for the cells, plus ⅓ length t³ for the open branches."""
        if not all_equal(panel.G for panel in self.panels):
            raise several_moduli("G", "J", "GJ")
        return tidy(self.GJ / self._method.strips[0].G)

    def shear_flow(self, M1: Value = None, *, twist_rate: Value = None) -> "CellFlow":
        """The response to a torque, or to a twist rate."""
        return CellFlow(self, *self._method.loaded(M1, twist_rate))

    def __repr__(self) -> str:
        return f"<Multicell: {count(len(self.areas), 'cell')}, {count(len(self.panels), 'panel')}>"


@dataclass(frozen=True)
class CellFlow:
    """The result of `Multicell.shear_flow`. A panel is given by index or name."""

    section: Multicell
    torque: Value
    twist_rate: Value

    @property
    def cell_flows(self) -> dict[Any, Value]:
        flows = zip(self.section.areas, self.section._method.cell_flows, strict=True)
        return {cell: tidy(q * self.twist_rate) for cell, q in flows}

    def q(self, panel: int | str) -> Value:
        return tidy(self.section._method.wall_flows[self._index(panel)] * self.twist_rate)

    def stress(self, panel: int | str) -> Value:
        """The largest size of the shear stress in a panel."""
        return self.section._method.stresses[self._index(panel)] * abs(self.twist_rate)

    @property
    def max_stress(self) -> Value:
        return largest(self.section._method.stresses) * abs(self.twist_rate)

    def _index(self, panel: Any) -> int:
        names = [p.name for p in self.section.panels]
        if isinstance(panel, str) and panel in names:
            return names.index(panel)
        if isinstance(panel, numbers.Integral) and -len(names) <= int(panel) < len(names):
            return int(panel)
        raise SectionError(f"There is no panel {panel!r}. Give its name, or 0 to {len(names) - 1}.")


def _refuse_faults(areas: dict[Any, Value], panels: tuple[Panel, ...]) -> None:
    names = [panel.name for panel in panels if panel.name is not None]
    if len(set(names)) < len(names):
        raise SectionError(f"Two panels are named {max(names, key=names.count)!r}. Rename one.")
    around: dict[Any, list[Panel]] = {cell: [] for cell in (None, *areas)}
    for index, panel in enumerate(panels):
        for cell in (panel.cell, panel.neighbor):
            if not isinstance(cell, Hashable) or cell not in around:
                raise SectionError(
                    f"Panel {index} uses the unknown cell {cell!r}. Add it to areas."
                )
            around[cell].append(panel)
    reached: set[Any] = {None}
    edge: list[Any] = [None]
    while edge:
        beside = {c for panel in around[edge.pop()] for c in (panel.cell, panel.neighbor)} - reached
        reached |= beside
        edge += beside
    for cell, area in areas.items():
        if cell not in reached:
            raise SectionError(f"Cell {cell!r} has no outer wall, of its own or of a neighbor's.")
        perimeter = sum(panel.length for panel in around[cell])
        # No curve encloses more than a circle does. The margin allows for rounded data.
        if not is_symbolic(area, perimeter) and area > 1.05 * perimeter**2 / (4 * math.pi):
            raise SectionError(
                f"The walls of cell {cell!r} are {float(perimeter):g} long, too short to enclose "
                f"the area {float(area):g}. Look for a missing wall, or mixed units."
            )
