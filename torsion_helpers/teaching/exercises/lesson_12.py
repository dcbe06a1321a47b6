"""The C section."""

import math

import sympy as sp

from ...thin import shapes
from ..answers import OUTER, POLAR, Answer

CHANNEL = shapes.channel(38, 56, 4, G=80e3)


def exercise_1() -> Answer:
    xi = -CHANNEL.shear_center[0]
    mistakes = {
        OUTER: -shapes.channel(40, 60, 4).shear_center[0],
        "That is measured from the centroid. Measure from the web's mid-line.": xi
        + CHANNEL.centroid[0],
    }
    return Answer(xi, "mm", mistakes)


def exercise_2() -> Answer:
    def twist(x2: float) -> float:
        return math.degrees(500 * CHANNEL.shear_flow(V3=-400, at=(x2, 0)).twist_rate)

    right, S, C = twist(38), CHANNEL.shear_center[0], CHANNEL.centroid[0]
    mistakes = {
        "That takes the lever arm from the web. Take it from the shear center.": twist(38 + S),
        "That takes the lever arm from the centroid. Take it from the shear center.": twist(
            38 - C + S
        ),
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
    b, h, t = sp.symbols("b h t", positive=True)
    Z = shapes.z_section(b, h, t)
    mistakes = {
        "That is the value at the tips.": Z.warping("A"),
        "That is the change along one flange. Now make the mean zero.": Z.warping("B")
        - Z.warping("A"),
    }
    return Answer(Z.warping("B"), mistakes=mistakes)
