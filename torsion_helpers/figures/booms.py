"""Figures for the lesson on boom idealization."""

import numpy as np

from ..plots import cells
from ..plots import drafting as d
from ..plots.picture import Picture
from ..plots.style import BLUE, MUTED, RED, WALL, styled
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
    (name,) = (text for text in ax.texts if text.get_text() == "B")
    name.set_x(name.get_position()[0] - 16)  # clear of the X3 axis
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


@styled()
def cut_cells() -> Picture:
    """Two rectangular cells, cut at mid-height, with the path that the lesson follows."""
    picture = Picture(
        "Two cells of height a, with both outer webs cut at mid-height. The blue arrows show the "
        "directions in which we follow the top half, and not the signs of the flows.",
        7.5,
        3.1,
    )
    section = shapes.multicell_box([2, 1], 1, 0.03)
    ax = drawn(picture, (0.1, 0.1, 7.3, 2.9), section, margin=0.12, names=False)
    cells.draw_cells(ax, section, find_cells(section._layout))
    d.lines(ax, [(x - 0.08, x + 0.08) for x in (0, 3)], RED, 3, zorder=7)
    at = [0.28j, 1 + 0.5j, 2 + 0.25j, 2.5 + 0.5j, 3 + 0.28j]
    d.heads(ax, at, [1j, 1, -1j, -1, 1j], BLUE, 15, edgecolors="white", linewidths=0.8)
    d.label(ax, "cut", -0.08 + 0j, -1, RED)
    d.label(ax, "cut", 3.08 + 0j, 1, RED)
    d.dimension(ax, "$2a$", -0.5j, 2 - 0.5j, -0.15)
    d.dimension(ax, "$a$", 2 - 0.5j, 3 - 0.5j, -0.15)
    return picture
