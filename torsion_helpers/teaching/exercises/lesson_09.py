"""Closed sections."""

import math

import sympy as sp

from ...thin import shapes
from ..answers import OUTER, TWO_A, Answer


def exercise_1() -> Answer:
    peak = shapes.box(115, 55, 5).shear_flow(4e6).max_stress
    return Answer(
        peak, "MPa", {OUTER: shapes.box(120, 60, 5).shear_flow(4e6).max_stress, TWO_A: 2 * peak}
    )


def exercise_2() -> Answer:
    def twist(t: float, t_web: float) -> float:
        return math.degrees(
            2000 * shapes.box(300, 100, t, t_web=t_web, G=26e3).shear_flow(6e6).twist_rate
        )

    mistakes = {
        "That uses the average thickness. Add up length over thickness, wall by wall.": twist(
            1.5, 1.5
        ),
        "The two thicknesses are exchanged.": twist(3, 1),
        TWO_A: 4 * twist(1, 3),
    }
    return Answer(twist(1, 3), "degrees", mistakes)


def exercise_3() -> Answer:
    a, b, t, G_f, G_w = sp.symbols("a b t G_f G_w", positive=True)
    return Answer(
        b * G_f * t / (a * G_w),
        mistakes={"The flanges' lever arm is b, and the webs' is a.": a * G_f * t / (b * G_w)},
    )


def exercise_4() -> Answer:
    S, t = sp.symbols("S t", positive=True)
    ratio = shapes.box(S / 4, S / 4, t).J / shapes.tube(S / (2 * sp.pi), t).J
    return Answer(
        ratio,
        mistakes={"That is the ratio of the areas, which J contains squared.": sp.sqrt(ratio)},
    )
