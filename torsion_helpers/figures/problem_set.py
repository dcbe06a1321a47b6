"""Figures for the problem set."""

from dataclasses import replace

import numpy as np

from ..member import LayeredCircle, Member, Segment
from ..plots import dimensioned
from ..plots import drafting as d
from ..plots.members import draw_member
from ..plots.picture import Picture
from ..plots.style import INK, MUTED, styled
from ..thin import ThinSection, shapes
from ._sections import drawn


@styled()
def shaft_problems() -> Picture:
    """Exercises 1 and 2."""
    picture = Picture(
        "Exercise 1, left: a steel core in an aluminum sleeve, with diameters in mm. Exercise 2, "
        "right: a shaft clamped at both ends, solid on the left and bored on the right, with a "
        "torque T at the middle.",
        10,
        3,
    )
    ax = picture.sheet((0.1, 0.1, 3.7, 2.6), (-1.95, 1.45), (-1, 1))
    dimensioned.layered(ax, LayeredCircle([(10, 1), (20, 1)]), ("steel", "aluminum"))
    ax = picture.sheet((4.1, 0.1, 5.8, 2.8), (-0.3, 4.3), (-1.1, 1))
    draw_member(
        ax,
        Member.stepped([Segment(2, GJ=1)] * 2, right="fixed", torques={2: 1}),
        0j,
        4,
        [0.36] * 2,
        ["$T$"],
    )
    d.lines(ax, [np.array([2, 4]) + 0.22j * side for side in (1, -1)], INK, 1, linestyles="dashed")
    d.label(ax, "radius $R_o$", 1 + 0j)
    d.label(ax, "bore $R_i$", 3.25 + 0j)
    for x in (0, 2):
        d.dimension(ax, "$L$", x - 0.5j, x + 2 - 0.5j, -0.2)
    return picture


@styled()
def thin_problems() -> Picture:
    """Exercises 3 to 5."""
    picture = Picture(
        "Exercise 3: a channel whose flanges are twice as thick as its web. Exercise 4: an open "
        "half circle. Exercise 5: the same half circle, closed by a web. All dimensions are on the "
        "mid-line.",
        10,
        3.4,
    )
    ax = drawn(
        picture,
        (0.1, 0.1, 3.2, 2.9),
        shapes.channel(1.2, 2, 0.14, t_web=0.07),
        "Exercise 3",
        0.27,
        False,
    )
    d.dimension(ax, "$b$", -1j, 1.2 - 1j, -0.3)
    d.dimension(ax, "$h$", -1j, 1j, 0.45)
    d.thickness(ax, "$t$", -0.035, 0.035)
    d.thickness(ax, "$2t$", 0.8 + 1.07j, 0.8 + 0.93j)
    for i, section in enumerate((shapes.arc(1, np.pi, 0.07), shapes.d_section(1, 0.07))):
        ax = drawn(
            picture, (3.4 + 3.3 * i, 0.1, 3.2, 2.9), section, f"Exercise {4 + i}", 0.27, False
        )
        d.arrow(ax, [0, np.exp(2.5j)], MUTED, 1)
        d.label(ax, "$R$", 0.5 * np.exp(2.5j), 1 + 1j)
        d.thickness(ax, "$t$", 0.965 * np.exp(3.9j), 1.035 * np.exp(3.9j))
    return picture


@styled()
def two_cell_problem() -> Picture:
    """Exercise 6."""
    picture = Picture(
        "Exercise 6: two cells, each a wide and 2a high. The three outer walls of the left cell "
        "have the thickness t. The web and the walls of the right cell have the thickness 2t.",
        6,
        3.6,
    )
    box = shapes.multicell_box([1, 1], 2, 0.09)
    walls = [
        replace(w, t=0.045) if w.name in ("web 0", "top 1", "bottom 1") else w for w in box.walls
    ]
    ax = drawn(
        picture, (0.1, 0.1, 5.8, 3.4), ThinSection(box.nodes, walls), margin=0.24, names=False
    )
    for x in (0, 1):
        d.dimension(ax, "$a$", x - 1j, x + 1 - 1j, -0.22)
        d.label(ax, str(x + 1), x + 0.5 - 0.3j, weight="bold")
    d.dimension(ax, "$2a$", -1j, 1j, 0.3)
    for name, at, toward in (
        ("$t$", 0.5 + 1.03j, 1j),
        ("$2t$", 1.5 + 1.05j, 1j),
        ("$2t$", 1.05 + 0.4j, 1),
        ("$t$", 0.03 + 0.4j, 1),
        ("$2t$", 2.05 + 0.4j, 1),
    ):
        d.label(ax, name, at, toward)
    return picture
