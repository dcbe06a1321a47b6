"""Figures for the lessons on shafts and on restrained warping."""

import numpy as np

from .. import exact
from ..member import Member, Segment
from ..plots import bar
from ..plots import drafting as d
from ..plots.fields import Scale
from ..plots.members import draw_member
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, MUTED, PALE, RED, styled
from ..thin import shapes
from ._sections import drawn


@styled()
def round_shaft() -> Picture:
    """A twisted round shaft, and the stress on its section."""
    picture = Picture(
        "Left: a round shaft under a torque M₁. Lines along it become helices, while the circles "
        "around it stay flat. Right: the section, with the stress along one radius, and a thin "
        "ring of radius r.",
        9.5,
        3.6,
    )
    ax = picture.sheet((0.1, 0.1, 5, 3.4), (-6.2, 1.7), (-3.6, 1.3))
    bar.Bar.of(exact.Circle(1)).draw(ax, 5.5, 1.1, Scale(1, signed=True), factor=0)
    bar.draw_torque(ax, 6.6, 1.35)
    bar.draw_triad(ax, 0.3 - 2.8j, 1)
    ax = picture.sheet((5.3, 0.1, 4.1, 3.4), (-1.3, 1.5), (-1.2, 1.2))
    d.fill(ax, [d.circle(0, 1)], PALE, INK)
    d.lines(ax, [d.circle(0, 0.58), d.circle(0, 0.64)], MUTED, 1)
    for r in (0.25, 0.5, 0.75, 1):
        d.arrow(ax, [r, r + 0.75j * r], BLUE, 1.6)
    d.lines(ax, [(1, 0, 1 + 0.75j)], BLUE, 1)
    d.label(ax, r"$\tau$", 1 + 0.6j, 1, BLUE)
    for name, tip in (("$r$", 0.58 * np.exp(2.5j)), ("$R$", np.exp(-2.2j))):
        d.arrow(ax, [0, tip], INK, 1)
        d.label(ax, name, tip * 0.45, tip * -1j * np.sign(tip.imag))
    return picture


@styled()
def two_shafts() -> Picture:
    """A stepped shaft with one clamp, and with two."""
    picture = Picture(
        "Two stepped shafts. A double arrow is a torque by the right-hand rule, positive to the "
        "right. The upper shaft has one clamp, so equilibrium gives its torques. The lower has "
        "two.",
        8.5,
        3.7,
    )
    parts = [Segment(3, GJ=2), Segment(2.5, GJ=1)]
    for bottom, right, torques, labels in (
        (1.95, "free", {3: 1, 5.5: 1}, ("$T_A$", "$T_B$")),
        (0.1, "fixed", {3: 1}, ("$T$",)),
    ):
        ax = picture.sheet((0.1, bottom, 8.3, 1.7), (-0.4, 6.3), (-0.85, 0.75))
        draw_member(
            ax, Member.stepped(parts, right=right, torques=torques), 0j, 5.5, [0.26, 0.18], labels
        )
        for name, a, b in (("a", 0, 3), ("b", 3, 5.5)):
            d.dimension(ax, f"${name}$", a - 0.4j, b - 0.4j, -0.12)
            d.label(ax, f"$GJ_{name}$", (a + b) / 2 + 0j)
    return picture


@styled()
def clamped_flanges() -> Picture:
    """An I-beam's flanges bend when its root cannot warp."""
    picture = Picture(
        "Left: an I section turns by θ, so its top flange moves to the left and its bottom flange "
        "to the right. Right: the top flange seen from above, root at the left. Free to warp, it "
        "stays straight. Clamped, it must leave the wall square, and so it bends.",
        10,
        3.6,
    )
    ax = drawn(
        picture,
        (0.1, 0.1, 3.7, 3.4),
        shapes.i_section(1.2, 2, 0.1, t_web=0.06),
        margin=0.3,
        names=False,
    )
    turn = np.exp(0.22j)
    d.lines(
        ax,
        [turn * np.array(p) for p in ((-0.6 + 1j, 0.6 + 1j), (-0.6 - 1j, 0.6 - 1j), (-1j, 1j))],
        MUTED,
        1.5,
        linestyles="dashed",
    )
    d.dimension(ax, "$h$", 0.6 - 1j, 0.6 + 1j, -0.55)
    for side in (1, -1):
        d.arrow(ax, side * np.array([0.35 + 1.35j, -0.45 + 1.35j]), RED, 2.4)
        d.label(ax, "$V_f$", side * (-0.45 + 1.35j), -side, RED)
    x = np.linspace(0, 5, 40)
    for bottom, title, slope in (
        (1.85, "Free to warp", 0.16 + 0 * x),
        (0.1, "Clamped", 0.16 * (1 - np.cosh((5 - x) / 2) / np.cosh(2.5))),
    ):
        ax = picture.sheet((4.1, bottom, 5.8, 1.65), (-0.4, 5.3), (-1.2, 0.5))
        middle = x - 1j * np.r_[0, np.cumsum(slope[1:] * np.diff(x))]
        edge = 0.28j * np.exp(-1j * slope)
        d.fill(ax, [np.r_[middle + edge, (middle - edge)[::-1]]], PALE, INK)
        d.lines(ax, [(0, 5)], MUTED, 1, linestyles="dashed")
        d.label(ax, title, 5.2 + 0.3j, -1)
    d.fill(ax, [np.array([-0.5j, 0.5j, -0.15 + 0.5j, -0.15 - 0.5j])], "white", INK, hatch="////")
    return picture
