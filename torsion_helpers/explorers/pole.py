"""What does moving the pole change?"""

from functools import cache
from typing import Any

import numpy as np

from .._formatting import pretty
from ..plots import drafting, walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import BLUE, CRIMSON, GREEN, INK
from ..thin import shapes
from ..thin.curves import Curves
from .base import Explorer
from .controls import Choice, Slider, steps

SECTIONS = {"Channel": lambda: shapes.channel(40, 80, 2), "Box": lambda: shapes.box(80, 40, 2)}


class Pole(Explorer):
    description = (
        "Left: the area swept by a ray from the pole as it follows the wall from A, red where the "
        "ray turns counter-clockwise and blue where it turns back. Right: the warping for a twist "
        "about that pole, with zero mean. Both sections have walls 2 mm thick."
    )
    controls = {
        "shape": Choice("Section", tuple(SECTIONS), "Channel"),
        "travel": Slider("Along the wall", "s", steps(0, 100, 5), 100, "%"),
        "c2": Slider("Pole", "c₂", steps(-50, 50, 5), -35, "mm"),
        "c3": Slider("Pole", "c₃", steps(-30, 30, 5), 10, "mm"),
    }
    headings = ("Swept area", "∫ψ² dA", "Its least value, Cw", "Torsion constant J")
    height = 5.3

    def set_up(self, picture: Picture) -> None:
        window = (-88, 88), (-76, 76)
        self.left = picture.plan((0.85, 1.45, 4.4, 3.5), *window, "Swept area")
        self.right = picture.plan((5.45, 1.45, 4.4, 3.5), *window, "Warping ψ (mm²)")
        self.right.set(ylabel="", yticklabels=[])

    def draw(self, shape: str, travel: float, c2: float, c3: float) -> list[str]:
        section, pole = _section(shape), complex(c2, c3)
        curves = Curves.of(section._layout)
        before = np.cumsum(curves.length) - curves.length
        done = ((travel / 100 * curves.length.sum() - before) / curves.length).clip(0, 1)
        ends = curves.point(done)
        areas = ((curves.start - pole).conj() * (ends - pole)).imag / 2
        for sign, color in ((1, CRIMSON), (-1, BLUE)):
            triangles = np.column_stack([curves.start, ends, pole + 0 * ends])[sign * areas > 1e-9]
            drafting.fill(self.left, list(triangles), color, alpha=0.3, linewidths=0)
        drafting.lines(self.left, [(pole, ends[max(np.count_nonzero(done) - 1, 0)])], INK, 1.5)
        walls.draw_walls(self.left, section)
        walls.name_nodes(self.left, section)

        shift, middle = pole - walls.place(section.shear_center), walls.place(section.centroid)

        def psi(wall: int, s: Any) -> Any:
            return (
                section.warping(wall, s)
                + (shift.conjugate() * (curves[wall].point(s) - middle)).imag
            )

        Diagram(section, psi, noise=1e-6).signed(self.right, 0.0058)
        for ax in (self.left, self.right):
            drafting.dot(ax, pole, GREEN, "X", 12)
        tilt = shift.real**2 * section.I22 + shift.imag**2 * section.I33
        return [
            f"{pretty(round(areas.sum()), 4)} mm²",
            f"{pretty(section.warping_constant + tilt)} mm⁶",
            f"{pretty(section.warping_constant)} mm⁶",
            f"{pretty(section.J)} mm⁴",
        ]


@cache
def _section(shape: str) -> Any:
    return SECTIONS[shape]()
