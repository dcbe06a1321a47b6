"""The shear center."""

import sympy as sp

from ...thin import shapes
from ..answers import Answer


def exercise_1() -> Answer:
    section = shapes.h_section(120, 80, 150, 4)
    e = section.shear_center[0]
    mistakes = {
        "That is the centroid.": section.centroid[0],
        "That is measured from the smaller flange.": 150 - e,
        "The flanges share the force by second moment, not by area.": 150 * 80 / 200,
    }
    return Answer(e, "mm", mistakes)


def exercise_2() -> Answer:
    box = shapes.odd_box(100, 100, 1, 2)
    flow = box.shear_flow(V3=10e3, at=(0, 0))
    mistakes = {
        "That is for a force at the shear center. Add the flow from the torque.": box.shear_flow(
            V3=10e3
        ).max_stress,
        "That is the flow in the thick wall. Divide each wall's flow by its own thickness.": flow.q(
            3, 0.5
        ),
    }
    return Answer(flow.max_stress, "MPa", mistakes)


def exercise_3() -> Answer:
    R, t = sp.symbols("R t", positive=True)
    return Answer(shapes.slit_tube(R, t).shear_center[0])


def exercise_4() -> Answer:
    angle = shapes.angle(60, 90, 5)
    return Answer(angle.shear_flow(V3=1000, at=angle.centroid).torque, "N·mm")
