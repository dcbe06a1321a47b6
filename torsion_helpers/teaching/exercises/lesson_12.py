"""The C section."""

import math

import sympy as sp

from ...thin import ThinSection, shapes
from ..answers import OUTER, POLAR, Answer

CHANNEL = shapes.channel(43, 56, 4, G=80e3)


def exercise_1() -> Answer:
    xi = -CHANNEL.shear_center[0]
    mistakes = {
        OUTER: -shapes.channel(45, 60, 4).shear_center[0],
        "The flange loses half a thickness at one end, not both.": -shapes.channel(
            41, 56, 4
        ).shear_center[0],
        "That is measured from the back of the web. Measure from its mid-line.": xi - 2,
        "That is measured from the centroid. Measure from the web's mid-line.": xi
        + CHANNEL.centroid[0],
    }
    return Answer(xi, "mm", mistakes)


def exercise_2() -> Answer:
    def twist(x2: float, section: ThinSection = CHANNEL) -> float:
        return math.degrees(500 * section.shear_flow(V3=-400, at=(x2, 0)).twist_rate)

    right, S, C = twist(30), CHANNEL.shear_center[0], CHANNEL.centroid[0]
    mistakes = {
        "That takes the lever arm from the web. Take it from the shear center.": twist(30 + S),
        "That takes the lever arm from the centroid. Take it from the shear center.": twist(
            38 - C + S
        ),
        OUTER: twist(30, shapes.channel(45, 60, 4, G=80e3)),
        "That lever arm only reaches the web. Go on to the load.": twist(0),
        "The load and the shear center are on opposite sides of the web.": twist(30 + 2 * S),
        POLAR: right * CHANNEL.J / (CHANNEL.I22 + CHANNEL.I33),
    }
    return Answer(right, "degrees", mistakes)


def exercise_3() -> Answer:
    b, h, t = sp.symbols("b h t", positive=True)
    mistakes = {
        "That is for equal thicknesses.": -shapes.channel(b, h, t).shear_center[0],
        "That makes the web the thicker part.": -shapes.channel(b, h, t, t_web=2 * t).shear_center[
            0
        ],
    }
    return Answer(-shapes.channel(b, h, 2 * t, t_web=t).shear_center[0], mistakes=mistakes)


def exercise_4() -> Answer:
    b, h, t, V2 = sp.symbols("b h t V_2", positive=True)
    section = shapes.channel(b, h, t)
    flow, neutral = section.shear_flow(V2=V2), 1 - section.centroid[0] / b
    corner = "That is the flow at a corner. The peak is where a flange crosses the neutral axis."
    return Answer(-flow.q("AB", neutral), "", {corner: -flow.q("AB", 1)})
