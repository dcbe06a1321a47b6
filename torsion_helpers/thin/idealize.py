"""Replace the walls' direct stress by booms."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from .._formatting import plain
from .._values import Value, is_symbolic, tidy, with_positive_symbols
from ..errors import SectionError
from .layout import Layout
from .section import ThinSection

ARC_STEP = math.radians(15)  # booms this close keep an arc's second moment to 0.6%


def idealized(section: ThinSection, load: str) -> ThinSection:
    """Boom i takes the force ∫σ t (1 - s) ds from each wall that starts at it.

    For a straight wall of constant thickness, that is the area t ℓ (2 + σj/σi)/6.
    """
    if load not in ("V2", "V3", "axial"):
        raise SectionError(f'The load to idealize for is "V2", "V3" or "axial", not {load!r}.')
    if not section.walls_carry_direct_stress:
        return section
    section = _with_short_arcs(section)
    line, layout, strain = section._model.line, section._layout, _strain(section, load)
    s = line.running(line.length / line.length)
    force = line.E * line.t * strain.along * line.length
    forces = line.boom_E * line.boom_area * strain.nodes
    np.add.at(forces, layout.start, line.over_walls(force * (1 - s)))
    np.add.at(forces, layout.end, line.over_walls(force * s))

    strains, forces = (_cleaned([line.result(v) for v in f]) for f in (strain.nodes, forces))
    forces = _cleaned(_off_the_axis(layout, strains, forces))
    booms: dict[Any, Any] = {}
    for node, name in enumerate(layout.names):
        if strains[node] == 0 or forces[node] == 0:
            booms |= (
                {name: section.booms[name]} if strains[node] == 0 and name in section.booms else {}
            )
            continue
        moduli = [layout.walls[wall].E for _, wall in layout.graph.neighbors[node]]
        area = tidy(forces[node] / strains[node] / line.given(moduli[0]))
        if _sign(area) < 0:
            raise SectionError(
                f"The formula gives node {name!r} a boom of area {plain(area, 3)}, because its "
                "walls are mostly stressed the other way. Remove that node, or keep the true walls."
            )
        booms[name] = area if len(set(moduli)) == 1 else (area, moduli[0])
    return ThinSection(
        section.nodes,
        section.walls,
        booms=booms,
        walls_carry_direct_stress=False,
        thickness_correction=section.thickness_correction,
    )


def _off_the_axis(layout: Layout, strains: list[Value], forces: list[Value]) -> list[Value]:
    """A node on the neutral axis can carry nothing, so pass its force to a neighbor on each side.

    In a symmetric section that force is zero, or cancels with its mirror image's.
    """
    forces, dropped = list(forces), []
    for node in (n for n, strain in enumerate(strains) if strain == 0 and forces[n] != 0):
        sides = {_sign(strains[other]): other for other, _ in layout.graph.neighbors[node]}
        if 1 in sides and -1 in sides:
            for own, other in ((sides[1], sides[-1]), (sides[-1], sides[1])):
                forces[own] += forces[node] * strains[other] / (strains[other] - strains[own])
        else:
            dropped.append(node)
    if _cleaned([tidy(sum(forces[node] for node in dropped)), *forces])[0] != 0:
        raise SectionError(
            f"The wall that ends at {layout.names[dropped[0]]!r}, on the neutral axis, has no "
            "mirror "
            "image, so booms at its ends cannot match its force. Keep the true walls."
        )
    return list(map(tidy, forces))


def _cleaned(values: list[Value]) -> list[Value]:
    """With rounding error as zero."""
    if is_symbolic(*values):
        return values
    floor = 1e-9 * max(map(abs, values))
    return [value * (abs(value) > floor) for value in values]


def _sign(value: Value) -> int:
    """0 if it is zero or cannot be told."""
    if not is_symbolic(value):
        return int(np.sign(value))
    value = with_positive_symbols(value)
    return 1 if value.is_positive else -1 if value.is_negative else 0


def _strain(section: ThinSection, load: str) -> Any:
    """The axial strain under the load, to some scale."""
    bending = section._model.bending
    if load == "axial":
        return bending.x * 0 + 1
    if not section._model.flexure.carries(int(load == "V2"), int(load == "V3")):
        raise section._model.flexure.refusal()
    if bending.limp:
        return bending.modes[0].shape
    if load == "V3":
        return bending.y - bending.x * (bending.EI23 / bending.EI33)
    return bending.x - bending.y * (bending.EI23 / bending.EI22)


def _with_short_arcs(section: ThinSection) -> ThinSection:
    """The same section, with extra nodes along its arcs."""
    if all(wall.sweep == 0 for wall in section.walls):
        return section
    if section._layout.symbolic:
        raise SectionError(
            "An arc is idealized with many booms, which needs numbers. Use evaluated."
        )
    nodes, walls = dict(section.nodes), []
    for index, wall in enumerate(section.walls):
        if (count := 2 * math.ceil(abs(wall.sweep) / ARC_STEP / 2 - 1e-9)) == 0:
            walls.append(wall)
            continue
        stem = wall.name or f"{wall.start}{wall.end}"
        while any(f"{stem}.{k}" in nodes for k in range(count)):
            stem += "'"
        names = [wall.start, *(f"{stem}.{k}" for k in range(1, count)), wall.end]
        nodes |= {names[k]: section.point(index, k / count) for k in range(1, count)}
        t = np.linspace(*wall.thicknesses, count + 1).tolist()
        for k in range(count):
            piece: Any = {"t": (t[k], t[k + 1]), "sweep": wall.sweep / count, "name": None}
            walls.append(replace(wall, start=names[k], end=names[k + 1], **piece))
    correction = section.thickness_correction
    return ThinSection(nodes, walls, booms=section.booms, thickness_correction=correction)
