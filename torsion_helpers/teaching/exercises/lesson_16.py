"""Booms and the shear center."""

import sympy as sp

from ...thin import shapes
from ..answers import Answer

BOX = shapes.box(300, 120, 1.5, t_web=2.5, booms=dict.fromkeys("ABCD", 100))


def exercise_1() -> Answer:
    area = BOX.idealized().booms["A"]
    mistakes = {
        "That gives the boom half of the web. A web in bending counts for less.": BOX.idealized(
            "axial"
        ).booms["A"],
        "Add the spar cap's own area.": area - 100,
    }
    return Answer(area, "mm²", mistakes)


def exercise_2() -> Answer:
    mistakes = {
        "That is the peak of the true parabola. Booms give the average.": BOX.shear_flow(V3=12e3).q(
            "DA", 0.5
        ),
    }
    return Answer(BOX.idealized().shear_flow(V3=12e3).q("DA", 0.5), "N/mm", mistakes)


def exercise_3() -> Answer:
    b, h, t = sp.symbols("b h t", positive=True)
    channel = shapes.channel(b, h, t)
    return Answer(
        -channel.idealized().shear_center[0],
        mistakes={
            "That gives each boom half of the web.": -channel.idealized("axial").shear_center[0]
        },
    )


def exercise_4() -> Answer:
    R, t, B = sp.symbols("R t B", positive=True)
    section = shapes.d_section(R, t, booms={"A": B, "B": B}, walls_carry_direct_stress=False)
    real = "That is for walls that carry direct stress. Here the flows are constant."
    return Answer(
        -section.shear_center[0], mistakes={real: -shapes.d_section(R, t).shear_center[0]}
    )
