"""Figures for the lesson on general solid sections."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.tri import Triangulation

from .. import exact
from ..plots import drafting as d
from ..plots import samples
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, PALE, RED, styled
from ..solid import shapes


@styled()
def three_sections() -> Picture:
    """The sections that the lesson solves."""
    picture = Picture(
        "An equilateral triangle of side a and height h, with the origin at its centroid; an L "
        "made of three unit squares; and a shaft with a keyway whose corners have the radius r.",
        10,
        3.4,
    )
    ax = picture.sheet((0.1, 0.1, 3.5, 3.2), (-1.5, 1.5), (-1.1, 1.65))
    d.fill(ax, samples.loops(exact.Triangle(2)), PALE, INK)
    d.axes_arrows(ax, 0, 1.15, 1.45)
    base = -1j / 3**0.5
    d.dimension(ax, "$a$", base - 1, base + 1, -0.25)
    d.dimension(ax, "$h$", base - 1, -2 * base - 1, 0.25)
    ax = picture.sheet((3.7, 0.1, 2.9, 3.2), (-1.5, 1.5), (-1.6, 1.4))
    d.fill(ax, [np.array([0, 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1])], PALE, INK)
    d.dimension(ax, "2", -1 - 1j, 1 - 1j, -0.25)
    d.dimension(ax, "1", 1 - 1j, 1, -0.25)
    d.dot(ax, 0j, RED, size=9)
    d.label(ax, "reentrant\ncorner", 0j, 1 + 1j, RED)
    ax = picture.sheet((6.8, 0.1, 3.1, 3.2), (-25, 25), (-24, 29))
    d.fill(ax, samples.loops(shapes.keyed_shaft(20, 12, 6, r=2)), PALE, INK)
    d.arrow(ax, [-1 + 21j, 5.4 + 14.6j], INK, 1)
    d.label(ax, "$r$", -1 + 21j, -1 + 1j, gap=2)
    d.torque(ax, 0, 8, 200, 340)
    return picture


@styled()
def closing_bounds(history: Sequence[tuple[Any, float, float]]) -> Picture:
    """`history` holds a scikit-fem mesh, a lower bound and an upper bound for each round."""
    picture = Picture(
        "Left and middle: the first and last meshes. Right: the two bounds on J against the "
        "number of elements. The true value always lies in the shaded band.",
        10,
        3.3,
    )
    for left, (mesh, _, _) in zip((0.05, 2.75), (history[0], history[-1]), strict=True):
        limits = d.limits(mesh.p[0] + 1j * mesh.p[1], 0.03)
        ax = picture.sheet((left, 0.2, 2.6, 2.7), *limits, f"{mesh.nelements} elements")
        ax.triplot(Triangulation(mesh.p[0], mesh.p[1], mesh.t.T), color=INK, linewidth=0.6)
    counts, lower, upper = np.array([(mesh.nelements, *bounds) for mesh, *bounds in history]).T
    ax = picture.axes(6.35, 0.65, 3.5, 2.5, xscale="log", xlabel="Elements", ylabel="J")
    ax.fill_between(counts, lower, upper, color=PALE)
    ax.plot(counts, upper, "v-", color=RED, label="upper, from ψ")
    ax.plot(counts, lower, "^-", color=BLUE, label="lower, from φ")
    ax.xaxis.set_major_formatter("{x:.0f}")
    ax.legend()
    return picture
