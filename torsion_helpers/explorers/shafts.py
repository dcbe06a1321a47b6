"""Which layer or segment takes the torque?"""

import math

import numpy as np

from .._formatting import pretty
from ..exact import Circle
from ..member import LayeredCircle, Member, Segment
from ..plots import drafting
from ..plots.members import draw_member, stations
from ..plots.picture import Picture
from ..plots.style import BLUE, GREEN, INK, MUTED, PALE, WALL
from .base import Explorer
from .controls import Choice, Slider, steps

STEEL, ALUMINUM, M1 = 80e3, 26e3, 1e6
PAIRS = {
    "Steel core": (STEEL, ALUMINUM),
    "Steel sleeve": (ALUMINUM, STEEL),
    "Steel tube": (0, STEEL),
}


class Layers(Explorer):
    description = (
        "A shaft of radius 20 mm under 1 kN·m, with steel dark and aluminum pale. Right: the shear "
        "stress along a radius. The dashed line is for a solid shaft of one metal."
    )
    controls = {
        "kind": Choice("Shaft", tuple(PAIRS), "Steel core"),
        "core": Slider("Core radius", "R_i", steps(2, 16, 1), 10, "mm"),
    }
    headings = ("Core's share of area", "Core's share of torque", "Peak stress", "Twist per meter")
    height = 4.8

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.85, 1.45, 3.2, 3.2), (-22, 22), (-22, 22))
        self.graph = ax = picture.axes(5.2, 1.45, 4.6, 3.2, xlim=(0, 20.5), ylim=(0, 145))
        ax.set(xlabel="Radius (mm)", ylabel="Shear stress (MPa)")
        ax.plot([0, 20], [0, Circle(20).max_stress(M1)], "--", color=MUTED, linewidth=1.5)
        ax.grid()

    def draw(self, kind: str, core: float) -> list[str]:
        inner, outer = PAIRS[kind]
        bar = (
            LayeredCircle([(core, inner), (20, outer)])
            if inner
            else LayeredCircle([(20, outer)], core)
        )
        for radius, G in ((20, outer), (core, inner)):
            drafting.fill(
                self.plan,
                [drafting.circle(0, radius)],
                {STEEL: WALL, ALUMINUM: PALE, 0: "white"}[G],
                INK,
            )
        r = np.array([0, core, core, 20])
        drafting.lines(
            self.graph, [r + 1j * r * np.repeat([inner, outer], 2) * M1 / bar.GJ], BLUE, 3
        )
        share = bar.rigidities[0] / bar.GJ if inner else 0
        twist = math.degrees(1000 * M1 / bar.GJ)
        return [
            f"{core**2 / 400:.0%}",
            f"{share:.1%}",
            f"{pretty(bar.max_stress(M1))} MPa",
            f"{twist:.2f}°",
        ]


class Segments(Explorer):
    description = (
        "A steel shaft, 1 m long and clamped at both ends, with a torque of 1 kN·m at its step. "
        "The left segment's diameter is 40 mm. Below it: the internal torque, and the twist."
    )
    controls = {
        "a": Slider("Step at", "a", steps(100, 900, 50), 500, "mm"),
        "d": Slider("Right diameter", "d", steps(30, 60, 2), 32, "mm"),
    }
    headings = ("Left segment's share", "Stress, left", "Stress, right", "Twist at the step")
    height = 5.6

    def set_up(self, picture: Picture) -> None:
        span = (-50, 1050)
        self.view = picture.sheet((1.2, 4.45, 8.3, 1.1), span, (-60, 60))
        self.torques = picture.axes(
            1.2, 3, 8.3, 1.35, xlim=span, ylim=(-1100, 1100), ylabel="M₁ (N·m)"
        )
        self.twists = picture.axes(1.2, 1.45, 8.3, 1.35, xlim=span, ylim=(0, 1.45), ylabel="θ (°)")
        self.torques.set(xticklabels=[])
        self.twists.set(xlabel="X₁ (mm)")
        for ax in (self.torques, self.twists):
            ax.grid()

    def draw(self, a: float, d: float) -> list[str]:
        parts = [Segment.of(Circle(20), a, G=STEEL), Segment.of(Circle(d / 2), 1000 - a, G=STEEL)]
        shaft = Member.stepped(parts, right="fixed", torques={a: M1})
        draw_member(self.view, shaft, 0j, 1000, [30, 0.75 * d])
        x = stations(shaft, 2)
        drafting.lines(self.torques, [x + 1j * shaft.torque(x) / 1000], BLUE, 3)
        drafting.lines(self.twists, [x + 1j * np.degrees(shaft.twist(x))], GREEN, 3)
        stresses = (f"{pretty(shaft.stresses(end).max_st_venant_shear)} MPa" for end in (0, 1000))
        return [f"{shaft.torque(0) / M1:.0%}", *stresses, f"{math.degrees(shaft.twist(a)):.2f}°"]
