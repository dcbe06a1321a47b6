"""The figure for the three-dimensional test of the ellipse's warping."""

from typing import Any

import numpy as np
from matplotlib.tri import Triangulation, UniformTriRefiner
from scipy.interpolate import PchipInterpolator

from ..plots.fields import Scale
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, MUTED, RED, styled


@styled()
def end_effect(bar: Any, free: Any) -> Picture:
    """`bar` is a `ClampedBar`, and `free` is the u1 of Saint-Venant's theory at its points."""
    picture = Picture(
        "Top: the warping of three sections of the clamped bar, from the 3D finite elements. Red "
        "moves toward you. Bottom: the largest warping against the distance from the plate. It "
        "rises from zero to the value of our theory within about one width of the section.",
        10,
        5.2,
    )
    a, b = bar.x2.max(), bar.x3.max()
    at = PchipInterpolator(bar.x1, 1000 * bar.u1)
    scale, mesh = Scale(1000 * abs(bar.u1).max(), signed=True), Triangulation(bar.x2, bar.x3)
    places = {"": [a / 10, a / 2], ", the middle": [bar.x1[-1]]}
    titles = [(x1, f"X₁ = {x1:g} mm{note}") for note, group in places.items() for x1 in group]
    rim = np.linspace(0, 2 * np.pi, 120)
    for i, (x1, title) in enumerate(titles):
        limits = (-1.03 * a, 1.03 * a), (-1.03 * b, 1.03 * b)
        ax = picture.sheet((0.1 + 2.9 * i, 3.2, 2.7, 1.55), *limits, title)
        scale.paint(ax, *UniformTriRefiner(mesh).refine_field(at(x1), subdiv=2))
        ax.plot(a * np.cos(rim), b * np.sin(rim), color=INK, linewidth=1.5, zorder=3)
    scale.key(picture.axes(8.9, 3.1, 0.15, 1.9), "u₁ (μm)")

    x1 = np.linspace(0, min(4 * max(a, b), bar.x1[-1]), 100)
    ax = picture.axes(1.1, 0.65, 7.6, 2.1, xlim=x1[[0, -1]], ylim=(0, 1.2 * scale.top))
    ax.axhline(1000 * abs(free).max(), color=RED, linestyle="dashed", label="Our theory, θ′ψ")
    ax.plot(x1, abs(at(x1)).max(axis=1), color=BLUE, label="3D finite elements")
    ax.axvline(2 * max(a, b), color=MUTED, linewidth=1, linestyle="dotted")
    ax.text(2 * max(a, b), 0.08 * scale.top, " one width", color=MUTED)
    ax.set(xlabel="Distance from the plate, X₁ (mm)", ylabel="Largest u₁ (μm)")
    ax.legend(loc="lower right")
    return picture
