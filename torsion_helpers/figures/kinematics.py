"""Figures for the lesson on the kinematics of thin walls."""

import numpy as np

from ..plots import drafting as d
from ..plots.picture import Picture
from ..plots.style import BLUE, CRIMSON, GREEN, INK, MUTED, PALE, RED, WALL, styled
from ..thin import shapes
from ._sections import drawn


@styled()
def wall_axes() -> Picture:
    """A wall's own axes, and how a turn about the pole moves it."""
    picture = Picture(
        "Left: at a point of a wall, the tangent eₛ makes the angle β with X₂, and the normal eₙ "
        "points to its left. Seen from the pole O, the point is Xₛ along the tangent, and the "
        "tangent passes at the distance p. Right: a small turn θ about O moves the point by pθ "
        "along the wall and by Xₛθ across it.",
        10,
        3.7,
    )
    at, along = 1.55 + 1.75j, np.exp(1.35j)
    center, start = at + 2.4j * along, np.degrees(np.angle(-1j * along))
    foot = at - (at / along).real * along
    for left in (0.1, 5.1):
        ax = picture.sheet((left, 0.1, 4.8, 3.5), (-0.6, 3), (-0.65, 3))
        ring = np.r_[
            d.circle(center, 2.5, start - 24, start + 28),
            d.circle(center, 2.3, start + 28, start - 24),
        ]
        d.fill(ax, [ring], PALE, INK)
        d.dot(ax, 0j, GREEN, "X", 11)
        d.label(ax, "O", 0j, -1 - 1j, GREEN)
        d.dot(ax, at, size=8)
        if left < 1:
            d.axes_arrows(ax, 0, 2.7, 2.7)
            d.lines(ax, [(foot, at), (0, foot), (at, at + 0.8)], MUTED, 1.2, linestyles="dashed")
            d.label(ax, "$p$", foot / 2, -1j)
            d.label(ax, "$X_s$", foot + 0.35 * (at - foot), 1)
            d.arrow(ax, d.circle(at, 0.5, 0, np.degrees(np.angle(along))), MUTED, 1)
            d.label(ax, r"$\beta$", at + 0.5 * np.exp(0.6j), 1 + 1j)
            steps = (("$e_s$", 0.95 * along, 1, BLUE), ("$e_n$", 0.95j * along, 1j, BLUE))
        else:
            d.lines(
                ax,
                [
                    (0, at),
                    (at + 0.4 * abs(foot) * along, at + 0.4j * at),
                    (at + 0.4j * (at - foot), at + 0.4j * at),
                ],
                MUTED,
                1,
                linestyles="dashed",
            )
            d.arrow(ax, [at, at + 0.4j * at], RED, 2.4)
            d.torque(ax, 0, 0.6, 10, 110, r"$\theta$")
            steps = (
                (r"$p\,\theta$", 0.4 * abs(foot) * along, 1, BLUE),
                (r"$X_s\theta$", 0.4j * (at - foot), -1 - 1j, BLUE),
            )
        for name, step, toward, color in steps:
            d.arrow(ax, [at, at + step], color, 2)
            d.label(ax, name, at + step, toward, color, gap=9)
    return picture


@styled()
def swept_areas() -> Picture:
    """The area that a ray sweeps, for a pole inside a cell and for one outside."""
    picture = Picture(
        "A ray from the pole follows a counter-clockwise lap. Left: a short step ds sweeps a thin "
        "triangle of area p ds/2. Right: from a pole outside, the ray sweeps the far side forward "
        "(red) and the near side backward (blue). What is left is again the enclosed area.",
        9.5,
        3.2,
    )
    for left, pole in ((0.1, 0.25 - 0.3j), (4.3, -2.6 + 0j)):
        ax = picture.sheet(
            (left, 0.1, 5.1 if left > 1 else 4, 3), (-3 if left > 1 else -1.4, 1.5), (-1.15, 1.3)
        )
        if left < 1:
            d.fill(ax, [np.r_[pole, d.circle(0, 1, 90, 150)]], "#f3cfd2")
            d.fill(ax, [np.r_[pole, d.circle(0, 1, 150, 165)]], CRIMSON)
            d.label(ax, "$ds$", np.exp(2.75j), -1 + 0.4j, gap=8)
            d.label(ax, "start", 1j, 1j, gap=4)
        else:
            edge = np.degrees(np.arccos(1 / pole.real))
            d.fill(ax, [np.r_[pole, d.circle(0, 1, -edge, edge)]], "#f3cfd2")
            near = np.r_[pole, d.circle(0, 1, edge, 360 - edge)]
            d.fill(ax, [near], "none", BLUE, hatch="///", linewidths=0.8, zorder=3)
        d.lines(ax, [d.circle(0, 1)], WALL, 4)
        d.heads(ax, [1, -1j], [1j, 1], WALL, 15)
        d.dot(ax, pole, GREEN, "X", 11)
        d.label(ax, "pole", pole, -1, GREEN, gap=7)
    return picture


@styled()
def half_circle() -> Picture:
    """An open half circle, with a pole on its axis."""
    picture = Picture(
        "An open half circle of radius R, walked from A to B. The angle α is measured from A. The "
        "pole is on the axis of symmetry, a distance e from the circle's center.",
        6,
        3.3,
    )
    ax = drawn(picture, (0.1, 0.1, 5.8, 3.1), shapes.arc(1, np.pi, 0.05), margin=0.16)
    d.lines(ax, [(1j, -1j), (0, np.exp(2.4j))], MUTED, 1, linestyles="dashed")
    d.arrow(ax, d.circle(0, 0.4, 90, 137), MUTED, 1)
    d.label(ax, r"$\alpha$", 0.4 * np.exp(2j), np.exp(2j))
    d.label(ax, "$R$", 0.65 * np.exp(2.4j), -1 - 1j)
    d.arrow(ax, [0, 0.9], MUTED, 1)
    d.label(ax, "$X_2$", 0.9, 1, MUTED)
    d.dimension(ax, "$e$", -1.5, 0, -0.25)
    d.dot(ax, -1.5 + 0j, GREEN, "X", 11)
    d.label(ax, "pole", -1.5 + 0j, 1j, GREEN, gap=7)
    return picture
