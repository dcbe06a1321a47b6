"""Thin-wall kinematics."""

import math

import sympy as sp

from ...thin import ThinSection, Wall, shapes
from ..answers import Answer


def exercise_1() -> Answer:
    arm = (10 * 120 - 40 * 70) / math.dist((10, 40), (70, 120))
    return Answer(
        arm, "mm", {"That is twice the swept area. Divide by the wall's length.": arm * 100}
    )


def exercise_2() -> Answer:
    other = "That is the X₃ coordinate. Sideways movement tells you the height of the center."
    return Answer(-0.9 / 0.02, "mm", {other: 0.3 / 0.02})


def exercise_3() -> Answer:
    lap, area = 2 * 200 * 30 / 1.5 + 100 * (70 - 10) / 2, 200 * 100
    signs = "A flow that runs clockwise counts as negative."
    return Answer(lap / (26e3 * 2 * area), "rad/mm", {signs: (lap + 1000) / (26e3 * 2 * area)})


def exercise_4() -> Answer:
    b, h, t = sp.symbols("b h t", positive=True)
    nodes = dict(shapes.box(b, h, t).nodes)
    slit = ThinSection(
        nodes | {"E": nodes["A"]}, [Wall(e[0], e[1], t) for e in ("AB", "BC", "CD", "DE")]
    )
    return Answer(sp.Symbol(r"\theta'", positive=True) * (slit.warping("A") - slit.warping("E")))
