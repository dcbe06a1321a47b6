"""Figures for the lessons on solid sections."""

import numpy as np

from .. import exact
from ..plots import drafting as d
from ..plots import fields, samples
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, PALE, RED, styled


@styled()
def ellipse() -> Picture:
    """The elliptical section and its two landmark points."""
    picture = Picture(
        "An elliptical section with semi-axes a along X₂ and b along X₃, under a counter-clockwise "
        "torque M₁. Point P is at the end of the shorter axis and Q at the end of the longer.",
        7,
        3.6,
    )
    ax = picture.sheet((0.1, 0.1, 6.8, 3.4), (-2.9, 3.1), (-1.7, 1.7))
    d.fill(ax, samples.loops(exact.Ellipse(2, 1)), PALE, INK)
    d.axes_arrows(ax, 0, 2.7, 1.45)
    d.dimension(ax, "$a$", 0, 2, -1.3)
    d.dimension(ax, "$b$", 0, 1j, 2.35)
    d.torque(ax, 0, 0.6, 198, 262)
    for name, at in (("Q", 2), ("P", 1j)):
        d.dot(ax, at, size=9)
        d.label(ax, name, at, 1 + 1j, weight="bold")
    return picture


@styled()
def rectangle() -> Picture:
    """The rectangular section, beside a square of the same area."""
    picture = Picture(
        "A square bar, and a flat bar of the same area with height h along X₃ and thickness t "
        "along X₂. On the flat bar, P is the middle of a long side, Q the middle of a short side "
        "and C a corner.",
        7.5,
        4.2,
    )
    ax = picture.sheet((0.1, 0.1, 7.3, 4), (-5.6, 2.2), (-2.7, 2.9))
    d.fill(
        ax,
        [samples.loops(exact.Rectangle(1.8, 1.8))[0] - 4, *samples.loops(exact.Rectangle(4, 0.81))],
        PALE,
        INK,
    )
    d.label(ax, "same area", -4 - 0.9j, -1j)
    d.torque(ax, -4, 1.45, 50, 130)
    d.axes_arrows(ax, 0, 1.9, 2.6)
    d.dimension(ax, "$h$", -0.405 - 2j, -0.405 + 2j, 0.6)
    d.dimension(ax, "$t$", -0.405 - 2j, 0.405 - 2j, -0.35)
    d.torque(ax, 0, 1.3, -62, -12)
    for name, at, toward in (("P", 0.405, 1 + 1j), ("Q", 2j, -1 + 1j), ("C", 0.405 + 2j, 1 + 1j)):
        d.dot(ax, at, size=9)
        d.label(ax, name, at, toward, weight="bold")
    return picture


@styled()
def strip_ends() -> Picture:
    """The two couples that carry a strip's torque."""
    picture = Picture(
        "Left: the exact stress in a rectangle with h = 5t runs up one face, across the end and "
        "down the other face. Middle: the forces along the faces are large and close together. "
        "Right: the forces across the ends are small and far apart. Each pair carries half of M₁.",
        9,
        4.3,
    )
    section = exact.Rectangle(5, 1)
    titles = "The stress", "$\\sigma_{13}$ carries $M_1/2$", "$\\sigma_{12}$ carries $M_1/2$"
    left, middle, right = (
        picture.sheet((0.1 + 2.9 * i, 0.1, 2.9, 3.8), (-2, 2), (-3.1, 2.7), title)
        for i, title in enumerate(titles)
    )
    fields.draw_stress(left, section, fields.Scale(section.max_stress()), 1, lines=2)
    for ax in (middle, right):
        d.fill(ax, samples.loops(section), PALE, INK)
    for side in (1, -1):
        d.arrow(middle, side * np.array([1 / 3 - 1.7j, 1 / 3 + 1.7j]), BLUE, 3)
        d.arrow(right, side * np.array([0.3 + 2.3j, -0.3 + 2.3j]), RED, 2)
    d.dimension(middle, "$2t/3$", -1 / 3 - 2.5j, 1 / 3 - 2.5j, -0.25)
    d.dimension(right, "nearly $h$", 0.5 - 2.3j, 0.5 + 2.3j, -0.4)
    return picture
