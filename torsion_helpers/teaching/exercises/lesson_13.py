"""The D section."""

import math

import sympy as sp

from ...thin import ThinSection, Wall, shapes
from ..answers import TWO_A, Answer

R = 60
NOSE = shapes.d_section(R, 0.8, G=26e3)


def exercise_1() -> Answer:
    flow = NOSE.shear_flow(M1=100e3)
    mistakes = {
        TWO_A: 2 * flow.max_stress,
        "That uses the area of the whole circle, or a 2 too many.": flow.max_stress / 2,
        "That is the shear flow. Divide by the thickness.": flow.q("web", 0.5),
    }
    return Answer(flow.max_stress, "MPa", mistakes)


def exercise_2() -> Answer:
    def twist(x2: float) -> float:
        return math.degrees(1200 * NOSE.shear_flow(V3=500, at=(x2, 0)).twist_rate)

    right, S, C = twist(0), NOSE.shear_center[0], NOSE.centroid[0]
    mistakes = {
        "That takes the lever arm from the centroid. Take it from the shear center.": twist(S - C),
        "The length around the cell includes the web.": right * math.pi / (math.pi + 2),
        TWO_A: 4 * right,
    }
    return Answer(right, "degrees", mistakes)


def exercise_3() -> Answer:
    R, t = sp.symbols("R t", positive=True)
    D = shapes.d_section(R, t, t_web=2 * t)
    mistakes = {"That is for equal thicknesses.": -shapes.d_section(R, t).shear_center[0]}
    mistakes["That is for a web half as thick."] = -shapes.d_section(
        R, t, t_web=t / 2
    ).shear_center[0]
    return Answer(-D.shear_center[0], mistakes=mistakes)


def exercise_4() -> Answer:
    R, t = sp.symbols("R t", positive=True)
    nodes = {"A": (0, R), "B": (0, -R), "end": (0, R)}
    cut = ThinSection(nodes, [Wall("A", "B", t, sweep=sp.pi), Wall("B", "end", t)])
    mistakes = {
        "That is the closed section. With the slit, q₀ is zero.": -shapes.d_section(
            R, t
        ).shear_center[0],
        "That leaves out the web, which still adds to I₂₂.": -shapes.arc(R, sp.pi, t).shear_center[
            0
        ],
    }
    return Answer(-cut.shear_center[0], mistakes=mistakes)
