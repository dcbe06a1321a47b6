"""Start here."""

import math

import sympy as sp

from ...thin import shapes
from ..answers import OUTER, Answer


def exercise_1() -> Answer:
    slit = "That is J for the slit tube. This one is closed."
    mistakes = {OUTER: shapes.tube(20, 2).J, slit: shapes.slit_tube(19, 2).J}
    mistakes["That takes the mid-line diameter for the radius."] = shapes.tube(38, 2).J
    mistakes["That takes the outside diameter for the radius."] = shapes.tube(40, 2).J
    mistakes["That is the inside radius. Use the mid-line."] = shapes.tube(18, 2).J
    return Answer(shapes.tube(19, 2).J, "mm⁴", mistakes)


def exercise_2() -> Answer:
    def twist(J: float) -> float:
        return math.degrees(5e3 * 800 / (80e3 * J))

    mistakes = {
        "That uses the closed tube's J. This one is slit.": twist(shapes.tube(19, 2).J),
        OUTER: twist(shapes.slit_tube(20, 2).J),
    }
    return Answer(twist(shapes.slit_tube(19, 2).J), "degrees", mistakes)


def exercise_3() -> Answer:
    R, t, t_slit = sp.symbols("R t t_slit", positive=True)
    closed, slit = shapes.tube(R, t), shapes.slit_tube(R, t_slit)
    (equal_J,) = sp.solve(closed.J - slit.J, t_slit)
    (equal_stress,) = sp.solve(
        closed.shear_flow(1).max_stress - slit.shear_flow(1).max_stress, t_slit
    )
    return Answer(equal_J, mistakes={"That matches the stress. Match the stiffness.": equal_stress})
