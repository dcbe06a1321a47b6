"""How do the contours of φ give the stress?"""

from typing import Any

import numpy as np

from .. import exact
from .._formatting import pretty
from ..plots import drafting, samples
from ..plots.cover import Cover
from ..plots.picture import Picture
from ..plots.style import BLUE, GREEN, INK, MUTED, RED
from .base import Explorer
from .controls import Choice, Slider, steps

M1, SPACING = 1000e3, 100
SECTIONS = {
    "Ellipse": exact.Ellipse(30, 17),
    "Rectangle": exact.Rectangle(32, 50),
    "Triangle": exact.Triangle(60),
}


class StressFunction(Explorer):
    description = (
        "Three sections of nearly equal area under 1 kN·m. Left: contours of φ, 100 N/mm apart, "
        "and the stress at the probe as a red arrow. Right: φ along the two dashed lines through "
        "the probe. The slopes of the red tangents are the two components of the stress."
    )
    controls = {
        "shape": Choice("Section", tuple(SECTIONS), "Ellipse"),
        "angle": Slider("Direction", "α", steps(0, 330, 15), 45, "°"),
        "reach": Slider("Way to the edge", "r", steps(0, 100, 5), 60, "%"),
    }
    headings = ("φ", "σ₁₂ = +∂φ/∂X₃", "σ₁₃ = −∂φ/∂X₂", "Resultant τ")
    height = 5.6

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.85, 1.45, 4.3, 4), (-42, 42), (-32, 42))
        self.cuts = []
        for bottom, name in ((3.85, "X₂"), (1.45, "X₃")):
            ax = picture.axes(6.3, bottom, 3.5, 1.6, xlim=(-38, 38), ylim=(-150, 900))
            ax.set(yticks=[0, 400, 800], ylabel="φ (N/mm)")
            ax.set_xlabel(f"{name} (mm)", labelpad=1)
            ax.grid()
            self.cuts.append(ax)

    def draw(self, shape: str, angle: float, reach: float) -> list[str]:
        section, way = SECTIONS[shape], np.exp(1j * np.radians(angle))
        at = reach / 100 * _to_edge(section, 0, way) * way
        phi, (s12, s13) = section.phi(at.real, at.imag, M1), section.stress(at.real, at.imag, M1)
        cover = Cover.of(section)
        drafting.fill(self.plan, samples.loops(section), "#eef2f5", INK)
        levels = np.arange(1, 9) * SPACING
        self.plan.tricontour(
            cover.mesh, M1 * cover.phi, levels, colors=MUTED, linewidths=1, zorder=3
        )
        for ax, along, slope, color in zip(
            self.cuts, (1, 1j), (-s13, s12), (BLUE, GREEN), strict=True
        ):
            line = at + along * np.linspace(
                -_to_edge(section, at, -along), _to_edge(section, at, along), 60
            )
            drafting.lines(self.plan, [line[[0, -1]]], color, 1.5, linestyles="dashed")
            height = section.phi(line.real, line.imag, M1)
            drafting.lines(ax, [(line / along).real + 1j * height], color, 2.5)
            here, step = (
                complex((at / along).real, phi),
                complex(1, slope) * 9 / np.hypot(1, slope / 25),
            )
            drafting.lines(ax, [(here - step, here + step)], RED, 2, clip_on=True)
            drafting.dot(ax, here, RED, size=9)
        if (tau := abs(complex(s12, s13))) > 4:
            drafting.arrow(self.plan, [at, at + complex(s12, s13) / 4.5], RED, 2.4)
        drafting.dot(self.plan, at, RED, size=10)
        stresses = (f"{pretty(round(value, 1))} MPa" for value in (s12, s13, tau))
        return [f"{abs(phi):.0f} N/mm", *stresses]


def _to_edge(section: Any, at: complex, way: complex) -> float:
    """The distance to the boundary of a convex section."""
    low, span = 0.0, 80.0
    for _ in range(5):
        trials = low + np.linspace(0, span, 101)
        z = at + trials * way
        low, span = (
            trials[np.max(section._gauges(z.real, z.imag), axis=0) <= 1 + 5e-10][-1],
            span / 100,
        )
    return float(low)
