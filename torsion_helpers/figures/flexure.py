"""Figures for the lesson on torsion and flexure."""

import numpy as np

from .. import exact
from ..plots import bar, samples
from ..plots import drafting as d
from ..plots.fields import Scale
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, MUTED, PALE, RED, styled


@styled()
def cantilever() -> Picture:
    """A cantilever with a tip force, and its section."""
    picture = Picture(
        "Left: a cantilever of length L with an upward force V₃ at its tip. Right: its section, of "
        "width b and depth h. The center C and the side P are both on the neutral axis.",
        9.5,
        3.5,
    )
    ax = picture.sheet((0.1, 0.1, 5, 3.3), (-6.5, 2), (-3.7, 1.6))
    wall = bar.on_page(0, np.array([1.6 + 1.1j, -1.6 + 1.1j, -1.6 - 1.1j, 1.6 - 1.1j]))
    d.fill(ax, [wall], PALE, MUTED, zorder=1)
    bar.Bar.of(exact.Rectangle(1, 2)).draw(ax, 7, 0, Scale(1, signed=True), factor=0)
    tip = bar.on_page(7, 0)
    d.arrow(ax, [tip, tip + 2j], RED, 2.6)
    d.label(ax, "$V_3$", tip + 1.8j, -1, RED)
    d.dimension(ax, "$L$", bar.on_page(7, 1.6 - 0.5j), bar.on_page(0, 1.6 - 0.5j), -0.45)
    bar.draw_triad(ax, 1.2 - 3j, 0.9)
    ax = picture.sheet((5.3, 0.1, 4.1, 3.3), (-1.6, 1.85), (-1.1, 1.2))
    d.fill(ax, samples.loops(exact.Rectangle(1, 2)), PALE, INK)
    d.axes_arrows(ax, 0, 1.5, 0.95)
    d.dimension(ax, "$b$", -1 - 0.5j, 1 - 0.5j, -0.25)
    d.dimension(ax, "$h$", -1 - 0.5j, -1 + 0.5j, 0.25)
    for name, at in (("C", 0j), ("P", 1 + 0j)):
        d.dot(ax, at, size=9)
        d.label(ax, name, at, 1 + 1j, weight="bold")
    return picture


@styled()
def poisson_drift() -> Picture:
    """How Poisson's effect changes the section along the beam."""
    picture = Picture(
        "Poisson's effect, much exaggerated. At the root, the compressed top spreads and the "
        "stretched bottom narrows, so the section curls. At the tip there is no bending stress. "
        "The arrows show how points drift across the section on the way from root to tip.",
        8,
        3.1,
    )
    ax = picture.sheet((0.1, 0.1, 7.8, 2.9), (-2.2, 2.2), (-0.85, 0.75))
    s = np.linspace(-1, 1, 21)
    rim = np.concatenate([s - 0.5j, 1 + 0.5j * s, -s + 0.5j, -1 - 0.5j * s])
    grid = np.add.outer([-1, -0.5, 0.5, 1], [-0.5j, 0, 0.5j]).ravel()
    d.fill(ax, [rim], PALE, INK)
    d.lines(ax, [rim - 0.22j * rim**2], MUTED, 2, linestyles="dashed")
    for z in grid[abs(grid) > 0.6]:
        d.arrow(ax, [z - 0.22j * z**2, z], BLUE, 1.5)
    d.label(ax, "at the root", 1.25 + 0.3j, 1, MUTED)
    d.label(ax, "at the tip", 0j, 0)
    return picture
