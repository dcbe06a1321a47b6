"""Sections with their cells, cuts and directions labeled."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from shapely.ops import polylabel

from ..thin import Multicell, ThinSection
from ..thin.cells import Sides
from ..thin.faces import Faces
from . import drafting, walls
from .diagrams import Diagram
from .picture import Picture
from .style import BLUE, INK, MUTED, RED, WALL, styled

MOST_CELLS = 12  # more than this are drawn without labels


@styled()
def annotated(
    section: ThinSection,
    sides: Sequence[Sides],
    description: str,
    *,
    to_scale: bool = True,
    cuts: Sequence[int] = (),
    flow: Callable[[int, Any], Any] | None = None,
    force: tuple[complex, complex] | None = None,
    warping: bool = False,
) -> Picture:
    """The labeled section, beside a flow or the warping. `force` is a vector and a point."""
    second = bool(flow or warping)
    marked = [walls.place(section.shear_center)] if force or warping else []
    xlim, ylim, size = walls.extent(section, 0.2, *marked, *(force or ())[1:])
    height = float(np.clip(4.6 * np.ptp(ylim) / np.ptp(xlim), 2, 3.7))
    picture = Picture(description, 10 if second else 5.6, height + 0.5)
    ax = picture.plan((0.7, 0.4, 4.6, height), xlim, ylim, unit="")
    ax.set(xlabel="", ylabel="")
    ax.text(1, 0.02, "X₂", transform=ax.transAxes, ha="right", color=MUTED)
    ax.text(0.015, 1, "X₃", transform=ax.transAxes, va="top", color=MUTED)
    if not to_scale:
        ax.set(xticks=[0] * int(xlim[0] < 0 < xlim[1]), yticks=[0] * int(ylim[0] < 0 < ylim[1]))
    walls.draw_walls(ax, section)
    walls.name_nodes(ax, section)
    draw_cells(ax, section, sides)
    curves, pt = Faces(section).curves, drafting.per_point(ax)
    long = curves.length > 20 * pt
    drafting.heads(
        ax,
        curves.point(0.55)[long],
        curves.tangent(0.55)[long],
        MUTED,
        13,
        edgecolors="white",
        linewidths=0.8,
    )
    for wall in cuts:
        s = min(14 * pt / curves.length[wall], 0.3)
        across = curves[wall].point(s) + np.array([-8j, 8j]) * pt * curves[wall].tangent(s)
        drafting.lines(ax, [across], RED, 3, zorder=7)
    if not second:
        return picture
    ax = picture.sheet((5.35, 0.4, 4.6, height), xlim, ylim)
    diagram = Diagram(section, flow or section.warping, noise=1e-12 * size**2 * warping)
    (diagram.flow if flow else diagram.signed)(ax, 0.15 * size / (diagram.peak or 1), labels=False)
    if marked:
        drafting.shear_center(ax, marked[0], -1j)
    if force:
        V, at = force
        drafting.arrow(ax, [at, at + 0.16 * size * V / abs(V)], RED, 2.4)
        drafting.label(ax, "V", at + 0.16 * size * V / abs(V), V * 1j, RED)
    return picture


def draw_cells(ax: Axes, section: ThinSection, sides: Sequence[Sides]) -> None:
    """A counter-clockwise arrow with its flow's name, in the roomiest part of each cell."""
    if section.cell_count > MOST_CELLS:
        return
    faces, pt = Faces(section), drafting.per_point(ax)
    for cell in range(section.cell_count):
        paths = []
        for index, wall in enumerate(section.walls):
            if cell in sides[index]:
                inner = drafting.xy(faces.face(index, faces.stations(index, 2)[1:-1], 0))
                paths.append(
                    shapely.LineString([section.nodes[wall.start], *inner, section.nodes[wall.end]])
                )
        region = max(
            shapely.get_parts(shapely.build_area(shapely.union_all(paths))), key=shapely.area
        )
        middle = polylabel(region, 0.01 * region.area**0.5)
        if region.centroid.distance(region.boundary) > 0.9 * middle.distance(
            region.boundary
        ) and region.contains(region.centroid):
            middle = region.centroid
        _circulation(
            ax,
            complex(middle.x, middle.y),
            min(0.65 * middle.distance(region.boundary), 24 * pt),
            cell,
        )


@styled()
def schematic(section: Multicell) -> Picture:
    """Cells that have no coordinates, as a row of boxes."""
    count = min(len(section.areas), MOST_CELLS)
    picture = Picture(
        "A schematic of the cells, with the positive direction of each cell's flow. Each box lists "
        "the cell's outer walls below it. A wall that two cells share is named above.",
        float(np.clip(2.4 * count, 5, 10)),
        3.2,
    )
    width = picture.figure.get_figwidth()
    ax = picture.sheet((0.1, 0.1, width - 0.2, 3), (-0.2, 1.5 * count + 0.2), (-0.7, 1.6))
    named: dict[Any, list[str]] = {}
    for index, (panel, strip) in enumerate(
        zip(section.panels, section._method.strips, strict=True)
    ):
        key = tuple(sorted(cell for cell in strip.sides if cell is not None))
        named.setdefault(key, []).append(str(f"wall {index}" if panel.name is None else panel.name))

    def write(key: tuple[int, ...], at: complex, toward: complex) -> None:
        words = ",\n".join(name[:18] for name in named.get(key, [])[:3]) + " …" * (
            len(named.get(key, [])) > 3
        )
        drafting.label(ax, words, at, toward, INK, parse_math=False, size=11)

    for cell in range(count):
        left = 1.5 * cell
        drafting.lines(ax, [left + np.array([0, 1.5, 1.5 + 1j, 1j, 0])], WALL, 2.5)
        _circulation(ax, left + 0.75 + 0.5j, 0.32, cell)
        write((cell,), left + 0.75 + 0j, -1j)
    for key in named:
        if len(key) == 2 and key[1] < count:
            a, b = (1.5 * cell + 0.75 for cell in key)
            if key[1] - key[0] > 1:
                drafting.lines(
                    ax, [(a + 1j, a + 1.35j, b + 1.35j, b + 1j)], MUTED, 1, linestyles="dashed"
                )
            write(key, (a + b) / 2 + (1j if key[1] - key[0] == 1 else 1.35j), 1j)
    return picture


def _circulation(ax: Axes, at: complex, radius: float, cell: int) -> None:
    if radius > 12 * drafting.per_point(ax):
        drafting.arrow(ax, drafting.circle(at, radius, -60, 240), BLUE, 1.5)
    drafting.label(ax, f"$q_{{{cell + 1}}}$", at, 0, BLUE)
