"""Figures for the lesson on boom idealization."""

import numpy as np

from ..plots import cells
from ..plots import drafting as d
from ..plots.picture import Picture
from ..plots.style import MUTED, RED, WALL, styled
from ..thin import shapes
from ..thin.cells import find_cells
from ._sections import drawn


@styled()
def tapered_box() -> Picture:
    """The two-cell box, as built and as idealized."""
    picture = Picture(
        "Left: a tapered two-cell box with the origin on its middle web. The half-heights of its "
        "three webs are h₂, hₘ and h₁. Right: its idealization, in which six booms carry all the "
        "direct stress and the walls carry only shear.",
        10,
        4.2,
    )
    true = shapes.tapered_box(b1=200, b2=100, h1=140, h2=50, t=4)
    ax = drawn(picture, (0.1, 0.1, 5.2, 4), true, margin=0.22)
    d.axes_arrows(ax, 0, 90, 150)
    d.dimension(ax, "$b_2$", -100 - 140j, -140j, -42)
    d.dimension(ax, "$b_1$", -140j, 200 - 140j, -42)
    d.dimension(ax, "$h_2$", -100, -100 + 50j, 42)
    d.dimension(ax, "$h_1$", 200, 200 + 140j, -42)
    d.dimension(ax, "$h_m$", -80j, 0, -25)
    ax = drawn(picture, (5.5, 0.1, 4.4, 4), true.idealized(), margin=0.13)
    cells.draw_cells(ax, true, find_cells(true._layout))
    return picture


@styled()
def panel_to_booms() -> Picture:
    """One wall, and the two booms that replace it."""
    picture = Picture(
        "Left: a straight wall of length ℓ and thickness t, whose direct stress varies linearly "
        "from σᵢ to σⱼ. Right: two booms of areas Bᵢ and Bⱼ, at those same stresses.",
        9,
        2.7,
    )
    for left in (0.1, 4.6):
        ax = picture.sheet((left, 0.1, 4.3, 2.5), (-0.7, 3.7), (-0.75, 1.6))
        d.dimension(ax, r"$\ell$", 0, 3, -0.4)
        if left < 1:
            d.fill(ax, [np.array([0, 3, 3 + 0.6j, 1.3j])], "#fbe3d3", zorder=1)
            d.lines(ax, [(0, 3)], WALL, 6)
            for x in np.linspace(0, 3, 7):
                d.arrow(ax, [x, x + 1j * (1.3 - 0.7 * x / 3)], RED, 1.3)
            names = r"$\sigma_i$", r"$\sigma_j$"
        else:
            d.lines(ax, [(0, 3)], MUTED, 1.5)
            d.dot(ax, [0j, 3 + 0j], WALL, size=17)
            d.arrow(ax, [0, 1.3j], RED, 3)
            d.arrow(ax, [3, 3 + 1j], RED, 3)
            names = r"$B_i\sigma_i$", r"$B_j\sigma_j$"
        d.label(ax, names[0], 1.1j, -1, RED)
        d.label(ax, names[1], 3 + 0.55j, 1, RED)
    return picture
