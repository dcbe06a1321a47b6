"""Figures for the lessons on open sections and on the shear center."""

import numpy as np

from ..plots import drafting as d
from ..plots.picture import Picture
from ..plots.style import BLUE, GREEN, INK, MUTED, PALE, RED, styled
from ..thin import ThinSection, Wall, shapes
from ._sections import drawn


@styled()
def open_sections() -> Picture:
    """An I, a Z and an angle."""
    picture = Picture(
        "An I, a Z and an angle. Each flange has the width b, and each web the height h, "
        "measured on the mid-line. The flanges are thicker than the webs.",
        10,
        3.6,
    )
    sections = (
        shapes.i_section(1.1, 2, 0.14, t_web=0.07),
        shapes.z_section(1.1, 2, 0.14, t_web=0.07),
        ThinSection(
            {"A": (0, 1), "B": (0, -1), "C": (1.1, -1)},
            [Wall("A", "B", 0.07), Wall("B", "C", 0.14)],
        ),
    )
    flanges = (-0.55 - 1j, 0.55 - 1j), (-1.1 - 1j, -1j), (-1j, 1.1 - 1j)
    for i, (section, flange) in enumerate(zip(sections, flanges, strict=True)):
        ax = drawn(picture, (0.1 + 3.3 * i, 0.1, 3.2, 3.4), section, margin=0.3 if i != 1 else 0.27)
        d.dimension(ax, "$b$", *flange, -0.5)
        if i == 0:
            d.dimension(ax, "$h$", -0.55 - 1j, -0.55 + 1j, 0.55)
            d.thickness(ax, "$t_w$", -0.035, 0.035)
            d.thickness(ax, "$t_f$", 0.3 + 1.07j, 0.3 + 0.93j)
        if i == 2:
            d.dimension(ax, "$h$", -1j, 1j, 0.5)
    return picture


@styled()
def through_the_wall() -> Picture:
    """The stress across an open wall and across a closed one."""
    picture = Picture(
        "The shear stress across a wall under a positive torque, with s pointing up the page and n "
        "to the left. In an open wall it is zero on the mid-line and opposite on the two faces. In "
        "the wall of a cell it is uniform.",
        8.5,
        3.2,
    )
    n = np.linspace(-0.9, 0.9, 7)
    for left, title, stress in ((0.1, "Open", n), (4.3, "Closed", 0.8 + 0 * n)):
        ax = picture.sheet((left, 0.1, 4.1, 2.7), (-2.2, 1.6), (-1.65, 1.25), title)
        d.fill(ax, [np.array([-1 - 1.1j, 1 - 1.1j, 1 + 1.2j, -1 + 1.2j])])
        d.lines(ax, [np.array([-1.1j, 1.2j]) + x for x in (-1, 1)], INK)
        d.lines(ax, [(-1, 1), (-1.1j, 1.2j)], MUTED, 1, linestyles="dashed")
        for x, size in zip(n, stress, strict=True):
            if abs(size) > 0.1:
                d.arrow(ax, [x, x + 1j * size], BLUE, 1.6)
        d.dimension(ax, "$t$", -1 - 1.1j, 1 - 1.1j, -0.2)
        for name, step in (("$s$", 0.6j), ("$n$", -0.6)):
            d.arrow(ax, [-1.35, -1.35 + step], MUTED, 1)
            d.label(ax, name, -1.35 + step, step, MUTED)
    return picture


@styled()
def three_beams() -> Picture:
    """The three sections whose shear centers the lesson finds."""
    picture = Picture(
        "Three sections under an upward force V₃, whose place e is to be found. Left: an I of "
        "depth h with flanges of width b. Middle: two upright flanges of heights b₁ and b₂, "
        "joined by a web of length d. Right: a square box of side a whose right wall is twice as "
        "thick as the others.",
        10,
        3.5,
    )
    ax = drawn(
        picture, (0.05, 0.1, 2.8, 3.3), shapes.i_section(1.5, 2, 0.12, t_web=0.06), names=False
    )
    d.dimension(ax, "$b$", -0.75 - 1j, 0.75 - 1j, -0.3)
    d.dimension(ax, "$h$", -0.75 - 1j, -0.75 + 1j, 0.25)
    places = [(ax, 1.1j)]
    ax = drawn(picture, (3, 0.1, 3.7, 3.3), shapes.h_section(2, 1, 2.2, 0.08), names=False)
    d.dimension(ax, "$b_1$", -1j, 1j, 0.25)
    d.dimension(ax, "$b_2$", 2.2 - 0.5j, 2.2 + 0.5j, -0.25)
    d.dimension(ax, "$d$", -1j, 2.2 - 1j, -0.25)
    d.dimension(ax, "$e$", 0.35j, 0.9 + 0.35j, 0)
    places.append((ax, 0.9 + 0.08j))
    ax = drawn(picture, (6.8, 0.1, 3.1, 3.3), shapes.odd_box(2, 2, 0.07, 0.14))
    d.dimension(ax, "$a$", -1 - 1j, 1 - 1j, -0.45)
    d.label(ax, "$t$", -1, -1)
    d.label(ax, "$2t$", 1.07, 1)
    d.dot(ax, 0j, MUTED, size=5)
    d.label(ax, "O", 0j, -1)
    d.dimension(ax, "$e$", 0, 0.5, -0.25)
    for sheet, at in [*places, (ax, 0.5)]:
        d.arrow(sheet, [at, at + 0.6j], RED, 2.4)
        d.label(sheet, "$V_3$", at + 0.55j, 1, RED)
    return picture


@styled()
def reciprocity() -> Picture:
    """A force at the shear center causes no twist, and a torque does not move that point."""
    picture = Picture(
        "The tip of a channel cantilever, before (pale) and after loading. Left: a force through "
        "the shear center S moves the section without turning it. Right: a torque turns it about "
        "that same point, which stays where it was.",
        8.5,
        3.5,
    )
    path, S = np.array([1 + 1j, 1j, -1j, 1 - 1j]), -0.375
    for left, moved in ((0.1, path + 0.35j), (4.3, S + (path - S) * np.exp(0.3j))):
        ax = picture.sheet((left, 0.1, 4.1, 3.3), (-1.4, 1.6), (-1.2, 1.6))
        d.lines(ax, [path], PALE, 5, zorder=2)
        d.lines(ax, [moved], INK, 4)
        at = S + 0.35j * (left < 1)
        d.dot(ax, at, GREEN, "X", 12)
        d.label(ax, "S", at, -1, GREEN, gap=8)
        if left < 1:
            d.arrow(ax, [at, at + 0.7j], RED, 2.4)
            d.label(ax, "$V_3$", at + 0.6j, -1, RED)
        else:
            d.torque(ax, S, 0.55, 130, 260)
    return picture
