"""Move the load until the section stops twisting."""

import math
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from .._formatting import pretty
from ..plots import drafting, walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import MUTED, PALE, RED
from ..thin import ThinSection, shapes
from .base import Explorer
from .controls import Choice, Slider, steps

V3, LENGTH, G = 100, 1000, 26e3
SECTIONS = {
    "Channel": lambda: shapes.channel(40, 80, 2),
    "Unequal I": lambda: shapes.h_section(80, 40, 45, 2),
    "Angle": lambda: shapes.angle(45, 45, 3),
    "Half circle": lambda: shapes.arc(10 * math.pi, math.pi, 3),
    "Box": lambda: shapes.odd_box(63, 63, 2, 4),
}


class ShearCenter(Explorer):
    description = (
        "An aluminum cantilever, 1 m long and free to warp, with an upward force of 100 N at its "
        "tip. Left: the twist of the tip, leaving out its deflection. The shear center appears "
        "when you find it. Right: the shear flow."
    )
    controls = {
        "shape": Choice("Section", tuple(SECTIONS), "Channel"),
        "x2": Slider("Line of action", "X₂", steps(-45, 45, 0.5), 10, "mm"),
    }
    headings = ("Twist of the tip", "Peak shear stress", "Peak without the twist")
    height = 5.3

    def set_up(self, picture: Picture) -> None:
        window = (-75, 75), (-62, 68)
        self.left = picture.plan((0.85, 1.45, 4.4, 3.5), *window, "The tip")
        self.right = picture.plan((5.45, 1.45, 4.4, 3.5), *window, "Shear flow q (N/mm)")
        self.right.set(ylabel="", yticklabels=[])

    def draw(self, shape: str, x2: float) -> list[str]:
        section, calm = _section(shape)
        flow, S = section.shear_flow(V3=V3, at=(x2, 0)), walls.place(section.shear_center)
        twist, shown = round(flow.twist_rate * LENGTH, 12), 500 if section.cell_count else 1
        turned = {
            name: S + (walls.place(at) - S) * np.exp(1j * twist * shown)
            for name, at in section.nodes.items()
        }
        walls.draw_walls(self.left, section, PALE)
        walls.draw_walls(
            self.left, ThinSection({n: (z.real, z.imag) for n, z in turned.items()}, section.walls)
        )
        if shown > 1:
            drafting.label(self.left, f"twist × {shown}", 72 - 58j, -1 + 1j, MUTED, gap=0)
        drafting.lines(self.left, [(x2 - 60j, x2 + 50j)], RED, 1, linestyles="dashed")
        drafting.arrow(self.left, [x2 + 48j, x2 + 66j], RED, 2.4)
        drafting.label(self.left, "V₃", x2 + 58j, 1, RED, gap=7)
        if abs(x2 - S.real) < 0.25:
            drafting.shear_center(self.left, S, -1)
        Diagram(section, flow.q).flow(self.right, 5.5)
        return [
            f"{pretty(math.degrees(twist))}°",
            f"{pretty(flow.max_stress)} MPa",
            f"{pretty(calm)} MPa",
        ]


@cache
def _section(shape: str) -> tuple[Any, float]:
    """The section in aluminum, and its peak stress when the force is at the shear center."""
    plain = SECTIONS[shape]()
    section = ThinSection(plain.nodes, [replace(wall, G=G) for wall in plain.walls])
    return section, section.shear_flow(V3=V3).max_stress
