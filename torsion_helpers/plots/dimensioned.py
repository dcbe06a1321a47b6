"""Dimensioned drawings that scale themselves to fit the given axes, whose middle is the origin."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ..exact import ClosedForm
from ..member import LayeredCircle, Member
from ..thin import ThinSection, Wall
from ..thin.curves import Curves
from . import drafting, samples, walls
from .members import draw_member
from .style import INK, PALE


def thin(
    ax: Axes, section: ThinSection, outside: bool = False, middle: complex = 0, room: float = 1
) -> None:
    """The walls' extents and thicknesses. `outside` gives a uniform tube's overall sizes."""
    curves = Curves.of(section._layout)
    z = curves.point(np.linspace(0, 1, 33)[:, None]).ravel()
    scale, origin = _fit(ax, z, room)

    def on_page(z: Any) -> Any:
        return (z - origin) * scale + middle

    nodes = {name: on_page(walls.place(at)) for name, at in section.nodes.items()}
    small = ThinSection(
        {n: (z.real, z.imag) for n, z in nodes.items()},
        [replace(w, t=w.t * scale) for w in section.walls],
    )
    walls.draw_walls(ax, small)
    pt, extra = drafting.per_point(ax), section.walls[0].t / 2 * outside
    (left, right), (low, high) = drafting.limits(z, 0)
    upright = (abs(curves.start.real - curves.end.real) < 1e-9) & (curves.sweep == 0)
    stops = np.unique(
        np.round(
            [
                left - extra,
                *curves.start.real[upright][: len(upright) * (not outside)],
                right + extra,
            ],
            6,
        )
    )
    if (
        len(section.walls) in (3, 5)
        and len(section._layout.graph.neighbors[1]) == 3
        and not upright[0]
    ):
        stops = stops[[0, -1]]  # the whole flange of an I or a T
    for a, b in pairwise(stops):
        drafting.dimension(ax, f"{b - a:g}", on_page(a + 1j * low), on_page(b + 1j * low), -17 * pt)
    for x, offset in ((left, 17 * pt), (right, -17 * pt)):
        side = np.sort(
            np.r_[curves.start, curves.end][
                np.tile(upright & (abs(curves.start.real - x) < 1e-9), 2)
            ].imag
        )
        a, b = (low - extra, high + extra) if offset > 0 else (0, 0)
        if offset < 0 and len(side) and side[-1] - side[0] < high - low - 1e-9:
            a, b = side[0], side[-1]  # a shorter flange
        elif offset < 0 and len(side) == 4 and side[2] > side[1]:
            a, b = side[2], side[3]  # a lip
        if b > a:
            drafting.dimension(ax, f"{b - a:g}", on_page(x + 1j * a), on_page(x + 1j * b), offset)
    for index in _one_of_each(section.walls, curves):
        curve, half = Curves.of(small._layout)[index], max(small.walls[index].t / 2, 1.1 * pt)
        s = 0.5 if curve.sweep == 0 and abs(curve.tangent(0).imag) < 0.5 else 0.3
        normal = 1j * curve.tangent(s)
        way = (
            1j
            if abs(normal.imag) > 0.99 and curve.point(s).imag >= middle.imag - 1e-9
            else middle + 1e-6 - curve.point(s)
        )
        normal *= np.sign((way / normal).real) or 1
        drafting.thickness(
            ax,
            f"{section.walls[index].t:g}",
            curve.point(s) - half * normal,
            curve.point(s) + half * normal,
        )


def solid(ax: Axes, section: ClosedForm) -> None:
    (z,) = samples.loops(section)
    scale, origin = _fit(ax, z, 1)
    drafting.fill(ax, [(z - origin) * scale], PALE, INK)
    corner, offset = (
        complex(np.ptp(z.real), np.ptp(z.imag)) * scale / 2,
        -17 * drafting.per_point(ax),
    )
    drafting.dimension(ax, f"{np.ptp(z.real):.4g}", -corner, corner.conjugate(), offset)
    if len(z) > 3:
        drafting.dimension(ax, f"{np.ptp(z.imag):.4g}", corner.conjugate(), corner, offset)


def layered(ax: Axes, bar: LayeredCircle, names: Sequence[str]) -> None:
    """Two layers, with their diameters."""
    (inner, _), (outer, _) = bar.layers
    pt, scale = drafting.per_point(ax), 0.8 * ax.get_ylim()[1] / outer
    for i, (radius, color) in reversed(
        list(enumerate(((inner * scale, "#9fb0c0"), (outer * scale, PALE))))
    ):
        drafting.fill(ax, [drafting.circle(0, radius)], color, INK)
        text = f"{2 * radius / scale:g}"
        drafting.dimension(
            ax, text, -1j * radius, 1j * radius, (outer * scale + 14 * pt) * (1 - 2 * i)
        )
    at = (inner + outer) * scale / 2 * np.exp(2.2j)
    drafting.label(ax, names[0], 0j)
    drafting.lines(ax, [(at, at + (-40 + 22j) * pt)], INK, 1)
    drafting.label(ax, names[1], at + (-40 + 22j) * pt, -1, gap=2)


def member(ax: Axes, shaft: Member, diameters: Sequence[float], labels: Sequence[str]) -> None:
    """A stepped shaft, with its diameters enlarged."""
    pt, width = drafting.per_point(ax), 1.6 * ax.get_xlim()[1]
    radii, x = [24 * pt * d / max(diameters) for d in diameters], -0.55 * width
    draw_member(ax, shaft, x + 0j, width, radii, labels)
    for segment, diameter in zip(shaft.segments, diameters, strict=True):
        step = width * segment.length / shaft.length
        drafting.dimension(ax, f"{segment.length:g}", x - 34j * pt, x + step - 34j * pt, -16 * pt)
        drafting.label(ax, f"⌀{diameter:g}", x + 0.6 * step + 0j)
        x += step


def beam(ax: Axes, beam: Member, labels: Sequence[str]) -> None:
    """A uniform member on the left, and its thin-walled section on the right."""
    pt, half = drafting.per_point(ax), ax.get_xlim()[1]
    draw_member(ax, beam, -0.93 * half + 0j, 0.85 * half, [9 * pt], labels)
    drafting.dimension(
        ax, f"{beam.length:g}", -0.93 * half - 22j * pt, -0.08 * half - 22j * pt, -14 * pt
    )
    thin(ax, beam.segments[0].section, middle=0.66 * half + 0j, room=0.42)


def _fit(ax: Axes, z: Any, room: float) -> tuple[float, complex]:
    """The scale that leaves a margin for dimensions, and the middle of the points."""
    (left, right), (low, high) = drafting.limits(z, 0)
    pt = drafting.per_point(ax)
    width, height = room * (2 * ax.get_xlim()[1] - 120 * pt), 2 * ax.get_ylim()[1] - 84 * pt
    return min(width / (right - left), height / (high - low)), complex(left + right, low + high) / 2


def _one_of_each(walls: Sequence[Wall], curves: Curves) -> list[int]:
    """A wall for each thickness: the highest, and of those the longest."""
    order = np.lexsort((curves.length, np.round(curves.point(0.5).imag, 6)))
    return list({walls[i].t: int(i) for i in order}.values())
