"""Where will this shape yield first?"""

import math
from functools import cache
from typing import Any

from .._formatting import pretty
from ..plots import drafting, fields, film
from ..plots.cover import Cover
from ..plots.picture import Picture
from ..plots.style import RED
from ..solid import Outline, SolidSection, shapes
from .base import Explorer
from .controls import Choice, Slider, steps

YIELD = 200
_GAP = 0.06  # radians
_RING = [
    (r * math.cos(_GAP), side * r * math.sin(_GAP))
    for r, side in ((25, 1), (25, -1), (15, -1), (15, 1))
]
SECTIONS = {
    "Square": lambda: shapes.rectangle(35.4, 35.4),
    "Triangle": lambda: SolidSection(
        shapes.regular_polygon(3, 53.9).regions[0].outline.moved(0, -4)
    ),
    "Groove": lambda: _upside_down(shapes.grooved_shaft(20.3, 5).regions[0].outline),
    "Angle": lambda: SolidSection(
        shapes.angle(48, 48, 15.6, r=3).regions[0].outline.moved(-24, -24)
    ),
    "Tube": lambda: shapes.annulus(25, 15),
    "Off-center bore": lambda: shapes.circle(25, holes=[shapes.disk(15, (6, 0))]),
    "Slit tube": lambda: SolidSection(
        Outline(_RING, [math.tau - 2 * _GAP, 0, 2 * _GAP - math.tau, 0])
    ),
}


class Membrane(Explorer):
    description = (
        "Steel sections of nearly equal area. Left: the membrane, whose height is φ and whose "
        "volume is half the torque; a hole is a flat plate. Right: its slope, which is the shear "
        "stress, with contours of φ in white. Red marks an elastic stress over 200 MPa, the yield "
        "stress in shear."
    )
    controls = {
        "shape": Choice("Section", tuple(SECTIONS), "Square"),
        "M1": Slider("Torque", "M₁", steps(500, 3000, 100), 1200, "N·m"),
    }
    headings = ("Peak stress", "Torsion constant J", "The section is")
    height = 5

    def set_up(self, picture: Picture) -> None:
        self.view = picture.sheet((0.1, 1, 4.5, 3.55), (-41, 41), (-23, 36), "Membrane")
        self.plan = picture.plan((5.4, 1.45, 3.4, 3.4), (-30, 30), (-27, 33))
        self.scale = fields.Scale(YIELD)
        self.scale.key(picture.axes(8.9, 1.45, 0.15, 3.4), "Stress τ (MPa)")

    def draw(self, shape: str, M1: float) -> list[str]:
        section, coarse, fine = _solved(shape)
        torque = 1000 * M1
        film.draw_film(self.view, coarse, torque / 95, 30 + 30j)
        fields.draw_stress(
            self.plan, fine, self.scale, torque, lines=2 if shape in ("Slit tube", "Angle") else 3
        )
        peak = section.max_stress(torque)
        if peak > YIELD:
            size = torque * abs(fine.stress)
            self.plan.tricontourf(fine.mesh, size, [YIELD, 1e6], colors=[RED], zorder=2.5)
            drafting.dot(self.plan, complex(*section.max_stress_at), "black", "X", 12)
        state = "yielding, first at ✕" if peak > YIELD else "elastic"
        return [f"{peak:.0f} MPa", f"{pretty(section.J)} mm⁴", state]


def _upside_down(outline: Outline) -> SolidSection:
    return SolidSection(Outline(-outline.points, outline.sweeps))


@cache
def _solved(shape: str) -> tuple[Any, Cover, Cover]:
    section, slender = SECTIONS[shape](), shape == "Slit tube"
    return (
        section,
        Cover.of(section, 16 if slender else 9),
        Cover.of(section, 32 if slender else 14),
    )
