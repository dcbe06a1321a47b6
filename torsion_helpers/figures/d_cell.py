"""Figures for the D section."""

import numpy as np

from ..plots import drafting as d
from ..plots import walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import BLUE, MUTED, RED, styled
from ..thin import shapes


@styled()
def d_section() -> Picture:
    """The D section at the front of a wing, and its dimensions."""
    picture = Picture(
        "Left: the nose skin and the spar web of a wing close a D-shaped cell. Right: our model, a "
        "half circle of mid-line radius R and a straight web, both of thickness t. The angle α "
        "runs counter-clockwise from A about the origin O, and s runs the same way.",
        9.5,
        3.9,
    )
    ax = picture.sheet((0.1, 0.1, 5, 3.7), (-1.4, 7.2), (-2.5, 3))
    x = np.linspace(0, 7, 50)
    top = x + 1j * (1 - (x / 7) ** 1.8)
    d.fill(ax, [np.concatenate([top, top[::-1].conj()])], "#eef2f5", MUTED, linewidths=1)
    walls.draw_walls(ax, shapes.d_section(1, 0.1))
    d.arrow(ax, [1.1j, 2.7j], RED, 2.4)
    d.label(ax, "lift", 2.3j, 1, RED)
    d.label(ax, "web", 0.05, 1)
    d.label(ax, "nose skin", -0.4 - 1j, -1j)
    d.label(ax, "light fairing", 3.6, color=MUTED)

    ax = picture.sheet((5.3, 0.1, 4.1, 3.7), (-1.6, 1), (-1.3, 1.55))
    section = shapes.d_section(1, 0.06)
    walls.draw_walls(ax, section)
    walls.name_nodes(ax, section)
    d.axes_arrows(ax, 0, 0.7, 1.35)
    d.label(ax, "O", 0.03, 1 - 1j)
    ray = np.exp(1j * np.radians(150))
    d.arrow(ax, [0, ray], MUTED, 1)
    d.label(ax, "$R$", 0.6 * ray, -1 - 2j)
    d.arrow(ax, d.circle(0, 0.42, 94, 150), MUTED, 1)
    d.label(ax, r"$\alpha$", 0.42 * np.exp(2.1j), np.exp(2.1j))
    d.arrow(ax, d.circle(0, 1.15, 98, 128), BLUE, 2)
    d.label(ax, "$s$", 1.15 * np.exp(2j), np.exp(2j), BLUE)
    d.thickness(ax, "$t$", 0.97 * np.exp(3.8j), 1.03 * np.exp(3.8j))
    return picture


@styled()
def d_section_flows() -> Picture:
    """The basic flow, the closing flow and their sum."""
    picture = Picture(
        "Shear flow in a D section under an upward force V₃ through the shear center S, in units "
        "of V₃/R. The basic flow is zero at the cut, A. The closing flow is constant and "
        "counter-clockwise, so it weakens the flow up the arc and strengthens the flow up the web.",
        10,
        3.7,
    )
    section = shapes.d_section(1, 0.04)
    total = section.shear_flow(V3=1).q
    q0 = total("arc", 0)
    panels = {
        "Basic flow $q_b$": lambda wall, s: total(wall, s) - q0,
        "+ closing flow $q_0$": lambda wall, s: q0 + 0 * s,
        "= total flow $q$": total,
    }
    for i, (title, q) in enumerate(panels.items()):
        ax = picture.sheet((0.05 + 3.3 * i, 0.1, 3.3, 3.2), (-2.05, 0.95), (-1.4, 1.4), title)
        Diagram(section, q).flow(ax, 0.9)
        if i == 0:
            walls.name_nodes(ax, section)
            d.lines(ax, [(-0.05 + 0.88j, -0.05 + 1.14j)], RED, 2.5)
            d.label(ax, "cut", -0.05 + 1.14j, -1 + 1j, RED, gap=2)
    d.shear_center(ax, walls.place(section.shear_center), -1j)
    return picture
