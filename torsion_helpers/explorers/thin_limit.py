"""At what t/R does thin-wall theory fail?"""

import math

import numpy as np

from .._formatting import pretty
from ..plots import drafting, fields
from ..plots.cover import Cover
from ..plots.picture import Picture
from ..plots.style import BLUE, RED
from ..solid import Outline, SolidSection
from ..solid import shapes as solids
from ..thin import shapes
from .base import Explorer
from .controls import Choice, Slider

TOL = 1e-3


class ThinLimit(Explorer):
    description = (
        "Thin-wall theory against the solid solution, under the same torque. The box's side is 2R "
        "on the mid-line. Stresses are multiples of the thin-wall peak. Left: the solid's stress, "
        "with red rings where it is unbounded. Right: the stress across the left wall, along the "
        "dashed line, counter-clockwise positive."
    )
    controls = {
        "shape": Choice("Section", ("Tube", "Slit tube", "Square box"), "Tube"),
        "t": Slider(
            "Thickness", "t/R", (0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1), 0.3
        ),
    }
    headings = ("Error of thin-wall J", "Error of thin-wall stress at the cut")
    height = 5.5

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.85, 1.45, 3.7, 3.7), (-1.65, 1.65), (-1.65, 1.65))
        self.plan.set(xlabel="X₂ / R", ylabel="X₃ / R")
        self.scale = fields.Scale(1.8)
        self.scale.key(picture.axes(4.65, 1.45, 0.15, 3.7), "")
        self.plan.set_title("Stress / thin-wall peak", pad=4)
        self.graph = ax = picture.axes(6.4, 1.45, 3.35, 3.7, xlim=(-0.55, 0.55), ylim=(-1.6, 1.9))
        ax.set_xticks([-0.5, 0, 0.5], ["outer\nface", "mid-line", "inner\nface"])
        ax.set_ylabel("Stress / thin-wall peak")
        ax.plot([], [], color=BLUE, linewidth=2.5, label="solid")
        ax.plot([], [], "--", color=RED, label="thin wall")
        ax.legend(loc="lower left")
        ax.grid()

    def draw(self, shape: str, t: float) -> list[str]:
        if shape == "Tube":
            thin, solid = shapes.tube(1, t), solids.annulus(1 + t / 2, 1 - t / 2, tol=TOL)
        elif shape == "Square box":
            thin, solid = shapes.box(2, 2, t), solids.box(2 + t, 2 + t, t, tol=TOL)
        else:
            thin, solid = shapes.slit_tube(1, t), _slit_tube(t)
        M1 = 1 / thin.shear_flow(1).max_stress
        cover = Cover.of(solid, 12)
        self.scale.paint(self.plan, cover.mesh, M1 * abs(cover.stress))
        fields.draw_outline(self.plan, solid)
        fields.ring_corners(self.plan, solid.sharp_corners)
        drafting.lines(self.plan, [(-1.15 - t / 2, -0.85 + t / 2)], RED, 1.5, linestyles="dashed")
        across = np.linspace(-0.5, 0.5, 21)
        true = -solid.stress(t * across - 1, 0, M1)[1]
        simple = 1 + 0 * across if thin.cell_count else -2 * across
        drafting.lines(self.graph, [across + 1j * true], BLUE, 2.5)
        drafting.lines(self.graph, [across + 1j * simple], RED, 2, linestyles="dashed")
        errors = thin.J / solid.J - 1, 1 / abs(true).max() - 1
        return [
            "+" * (round(100 * e, 1) > 0) + f"{pretty(round(100 * e, 1))}%"
            for e in map(float, errors)
        ]


def _slit_tube(t: float) -> SolidSection:
    """As `ThinSection.solid` would make it, but quickly enough for a slider."""
    gap = t / 2000
    z = np.array([1 + t / 2, 1 + t / 2, 1 - t / 2, 1 - t / 2]) * np.exp(
        1j * gap * np.array([1, -1, -1, 1])
    )
    return SolidSection(
        Outline(drafting.xy(z), (math.tau - 2 * gap) * np.array([1, 0, -1, 0])), tol=TOL
    )
