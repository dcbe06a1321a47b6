"""Figures for lesson 00."""

import numpy as np

from .. import exact
from ..plots import bar, walls
from ..plots import drafting as d
from ..plots.fields import Scale
from ..plots.picture import Picture
from ..plots.style import BLUE, GREEN, INK, MUTED, PALE, RED, WALL, styled
from ..thin import shapes


@styled()
def wing_and_tubes() -> Picture:
    """Where torque comes from, and the two tubes of the first lesson."""
    picture = Picture(
        "Left: the lift on a wing acts a distance e ahead of the shear center S of the box that "
        "carries it, so it twists the wing nose-up. Right: two tubes of mid-line radius R and "
        "thickness t under a torque M₁. They differ only by a lengthwise slit.",
        10,
        3.2,
    )
    ax = picture.sheet((0.1, 0.1, 4.5, 2.7), (-0.05, 1.03), (-0.27, 0.36), "A wing")
    x = np.linspace(0, 1, 120) ** 2
    top = x + 0.24j * np.sqrt(x) * (1 - x)
    d.fill(ax, [np.concatenate([top, top[::-1].conj()])], "#eef2f5", MUTED)
    box = top[(x > 0.15) & (x < 0.7)]
    d.fill(ax, [np.concatenate([box, box[::-1].conj()])], PALE, WALL, linewidths=3)
    d.shear_center(ax, 0.42, 1)
    d.arrow(ax, [0.25, 0.25 + 0.32j], RED, 2.4)
    d.label(ax, "lift", 0.25 + 0.27j, -1, RED)
    d.dimension(ax, "$e$", 0.25, 0.42, -0.17)
    d.torque(ax, 0.42, 0.2, 100, 30, "torque = lift × $e$")
    for left, title, shape in (
        (4.8, "A closed tube", shapes.tube),
        (7.4, "A slit tube", shapes.slit_tube),
    ):
        ax = picture.sheet((left, 0.1, 2.5, 2.7), (-1.75, 1.75), (-1.6, 1.7), title)
        walls.draw_walls(ax, shape(1, 0.12))
        d.torque(ax, 0, 1.3, 50, 130)
        d.dot(ax, 0j, MUTED, size=5)
        d.arrow(ax, [0, np.exp(2.6j)], MUTED, 1)
        d.label(ax, "$R$", 0.5 * np.exp(2.6j), 1 + 1.5j)
        d.thickness(ax, "$t$", 0.94 * np.exp(-1j), 1.06 * np.exp(-1j))
    d.label(ax, "slit", 1.08, 1)
    return picture


@styled()
def notation() -> Picture:
    """The axes and the positive directions."""
    picture = Picture(
        "Axes and signs. Left: X₁ runs along the beam, and a positive torque M₁ follows the "
        "right-hand rule about it. Middle: every section is seen from +X₁, with X₂ to the right "
        "and X₃ up, so positive twist is counter-clockwise. Right: along a thin wall, s follows "
        "the mid-line, n points to its left, and p is the lever arm of its tangent about the pole.",
        10,
        3.6,
    )
    ax = picture.sheet((0.05, 0.1, 3.6, 3.1), (-6, 1.6), (-3.4, 2), "The beam")
    bar.Bar.of(exact.Rectangle(1.5, 1.2)).draw(ax, 4.2, 0, Scale(1, signed=True), factor=0)
    center = bar.on_page(4.2, 0)
    for name, tip in (
        ("$X_1$", bar.on_page(7.9, 0)),
        ("$X_2$", bar.on_page(4.2, 2.6)),
        ("$X_3$", bar.on_page(4.2, 2.4j)),
    ):
        d.arrow(ax, [center, tip], INK, 1.2)
        d.label(ax, name, tip, tip - center, gap=2)
    turn = bar.on_page(5.9, d.circle(0, 0.8, 40, 320))
    d.arrow(ax, turn, RED, 2.4)
    d.label(ax, "$M_1$", turn[72], -1j, RED)

    ax = picture.sheet((3.6, 0.1, 3.2, 3.1), (-1.5, 2.15), (-1.4, 1.9), "A section")
    angle = np.linspace(0, 2 * np.pi, 120)
    d.fill(ax, [np.exp(1j * angle) * (1.25 + 0.1 * np.cos(3 * angle + 1))], PALE, INK)
    d.axes_arrows(ax, 0, 1.7, 1.55)
    at = -0.72 - 0.7j
    for name, step, toward in ((r"$\sigma_{12}$", 0.62, 1), (r"$\sigma_{13}$", 0.62j, 1j)):
        d.arrow(ax, [at, at + step], BLUE, 2)
        d.label(ax, name, at + step, toward, BLUE, gap=2)
    d.dot(ax, at, BLUE)
    d.torque(ax, 0, 1.55, 15, 72, r"$M_1,\ \theta$")

    ax = picture.sheet((6.9, 0.1, 3.05, 3.1), (-0.5, 2.75), (-0.55, 2.95), "A thin wall")
    center = -0.5 + 0.45j
    d.fill(
        ax,
        [np.concatenate([d.circle(center, 2.42, -12, 62), d.circle(center, 2.18, 62, -12)])],
        PALE,
        INK,
    )
    d.lines(ax, [d.circle(center, 2.3, -12, 62)], MUTED, 1, linestyles="dashdot")
    out = np.exp(0.45j)
    at, pole = center + 2.3 * out, 0.55 - 0.4j
    foot = at + ((pole - at) / out).imag * 1j * out
    d.lines(ax, [(at, foot - 0.2j * out)], MUTED, 1, linestyles="dashed")
    d.dimension(ax, "$p$", pole, foot, 0)
    d.dot(ax, pole, GREEN, "X", 11)
    d.label(ax, "pole", pole, -1, GREEN, gap=7)
    for name, step, toward in (("$s,\\ q$", 0.95j * out, 1 + 1j), ("$n$", -0.8 * out, -1)):
        d.arrow(ax, [at, at + step], BLUE, 2)
        d.label(ax, name, at + step, toward, BLUE, gap=7)
    d.dot(ax, at, BLUE)
    d.thickness(ax, "$t$", center + 2.42 * np.exp(1.03j), center + 2.18 * np.exp(1.03j))
    return picture


@styled()
def tube_stresses() -> Picture:
    """How the stress circulates with and without a slit."""
    picture = Picture(
        "The path of the shear stress, with the walls drawn thick. In the closed tube it runs one "
        "way around, so opposite forces are a diameter apart. In the slit tube it must turn back "
        "at the slit, so opposite forces are less than one thickness apart.",
        9,
        3.6,
    )
    for left, slit in ((0.1, 0), (4.6, 5)):
        title = "Slit: the stress turns back" if slit else "Closed: the stress goes around"
        ax = picture.sheet((left, 0.1, 4.3, 3.1), (-1.3, 1.3), (-1.3, 1.3), title)
        ring = np.concatenate(
            [d.circle(0, 1.22, slit, 360 - slit), d.circle(0, 0.78, 360 - slit, slit)]
        )
        d.fill(ax, [ring])
        d.lines(ax, [np.append(ring, ring[0])] if slit else [ring[:90], ring[90:]])
        loops = [d.circle(0, radius, 2.3 * slit, 360 - 2.3 * slit) for radius in (1.11, 0.89)]
        path = np.concatenate([loops[0], loops[1][::-1], loops[0][:1]])
        d.lines(ax, [path] if slit else loops, BLUE, 1.8)
        around = np.exp(1j * np.radians(np.arange(45, 360, 54)))
        d.heads(ax, 1.11 * around, 1j * around, BLUE, 11)
        d.heads(ax, 0.89 * around, (-1j if slit else 1j) * around, BLUE, 11)
        d.torque(ax, 0, 0.3, -30, 210)
    return picture
