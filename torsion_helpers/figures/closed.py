"""Figures for the lessons on closed sections of one or more cells."""

import numpy as np

from ..plots import cells
from ..plots import drafting as d
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, MUTED, PALE, RED, styled
from ..thin import ThinSection, Wall, shapes
from ..thin.cells import find_cells
from ._sections import drawn


@styled()
def box_section() -> Picture:
    """A box with two thicknesses."""
    picture = Picture(
        "A box with its corners at (±a, ±b), walked counter-clockwise from A. Its flanges AB and "
        "CD have one thickness, and its webs BC and DA another.",
        7.5,
        3.7,
    )
    ax = drawn(picture, (0.1, 0.1, 7.3, 3.5), shapes.box(4, 2, 0.07, t_web=0.18), margin=0.2)
    d.axes_arrows(ax, 0, 1.1, 0.6)
    d.dimension(ax, "$2a$", -2 - 1j, 2 - 1j, -0.5)
    d.dimension(ax, "$2b$", 2 - 1j, 2 + 1j, -0.6)
    d.thickness(ax, "$t_f$", -0.8 + 0.965j, -0.8 + 1.035j)
    d.thickness(ax, "$t_w$", -1.91, -2.09)
    d.torque(ax, 0, 0.55, 150, 280)
    return picture


@styled()
def wall_element() -> Picture:
    """The forces along the beam on a piece of wall."""
    picture = Picture(
        "A piece of wall, unrolled, with the forces along the beam. The shear flow q on the "
        "section has an equal partner on each lengthwise edge. In bending, the direct stress σ₁₁ "
        "also differs between the two ends. In pure torsion it is zero.",
        8,
        3.3,
    )
    ax = picture.sheet((0.1, 0.1, 7.8, 3.1), (-2.3, 6), (-0.8, 2.5))
    d.fill(ax, [np.array([0, 3, 3 + 1.7j, 1.7j])], PALE, INK)
    for path, name, toward, color in (
        ([2.4 - 0.15j, 0.6 - 0.15j], "$q$", -1j, BLUE),
        ([0.6 + 1.85j, 2.4 + 1.85j], "$q + dq$", 1j, BLUE),
        ([0.85j, -1 + 0.85j], r"$t\,\sigma_{11}$", 1j, RED),
        ([3 + 0.85j, 4.3 + 0.85j], r"$t\,(\sigma_{11} + d\sigma_{11})$", 1j, RED),
    ):
        d.arrow(ax, path, color, 2.2)
        d.label(ax, name, sum(path) / 2 + 0.45 * (path[0].real == 3), toward, color, gap=7)
    d.label(ax, "$dX_1$", 1.5, 1j)
    d.label(ax, "$ds$", 0.85j, 1)
    for name, step in (("$X_1$", 0.7), ("$s$", 0.7j)):
        d.arrow(ax, [-2 - 0.5j, -2 - 0.5j + step], MUTED, 1)
        d.label(ax, name, -2 - 0.5j + step, step, MUTED)
    return picture


@styled()
def two_cells() -> Picture:
    """Two rectangular cells and a fin."""
    picture = Picture(
        "Two cells of height h and widths d and b, with a fin of length c. The outer skin has the "
        "thickness t₁, the web t₂ and the fin t₃. Each cell's flow is positive counter-clockwise.",
        8.5,
        3.5,
    )
    box = shapes.multicell_box([3, 1.8], 1.8, 0.06)
    section = ThinSection({**box.nodes, "F": (6.2, 0.9)}, [*box.walls, Wall("T2", "F", 0.06)])
    ax = drawn(picture, (0.1, 0.1, 8.3, 3.3), section, margin=0.13, names=False)
    cells.draw_cells(ax, section, find_cells(section._layout))
    d.dimension(ax, "$d$", -0.9j, 3 - 0.9j, -0.3)
    d.dimension(ax, "$b$", 3 - 0.9j, 4.8 - 0.9j, -0.3)
    d.dimension(ax, "$c$", 4.8 + 0.9j, 6.2 + 0.9j, 0.3)
    d.dimension(ax, "$h$", -0.9j, 0.9j, 0.3)
    d.thickness(ax, "$t_1$", 0.7 + 0.87j, 0.7 + 0.93j)
    d.thickness(ax, "$t_2$", 3.03 + 0.55j, 2.97 + 0.55j)
    d.thickness(ax, "$t_3$", 5.8 + 0.93j, 5.8 + 0.87j)
    d.heads(ax, 3 - 0.2j, 1j, BLUE, 15, edgecolors="white", linewidths=0.8)
    d.label(ax, "$q_w$", 3 - 0.25j, -1, BLUE, gap=8)
    return picture


@styled()
def three_circles() -> Picture:
    """A solid shaft, a tube and a slit tube of one radius."""
    picture = Picture(
        "Three sections of the same radius R: solid, closed and open. For the two tubes, R is the "
        "radius of the mid-line and t is the thickness.",
        9.5,
        3.1,
    )
    sections = {"Solid": None, "Closed": shapes.tube(1, 0.14), "Open": shapes.slit_tube(1, 0.14)}
    for i, (title, section) in enumerate(sections.items()):
        box = (0.1 + 3.1 * i, 0.1, 3, 2.6)
        if section is None:
            ax = picture.sheet(box, (-1.3, 1.3), (-1.3, 1.3), title)
            d.fill(ax, [d.circle(0, 1)], PALE, INK)
        else:
            ax = drawn(picture, box, section, title, margin=0.107, names=False)
            d.thickness(ax, "$t$", 0.93 * np.exp(-0.8j), 1.07 * np.exp(-0.8j))
        d.dot(ax, 0j, MUTED, size=5)
        d.arrow(ax, [0, np.exp(2.4j)], MUTED, 1)
        d.label(ax, "$R$", 0.5 * np.exp(2.4j), 1 + 1j)
    return picture
