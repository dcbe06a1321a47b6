"""Multicell torsion."""

import math

import sympy as sp

from ...thin import Multicell, Panel, shapes
from ..answers import Answer

SECTION = Multicell(
    {1: 8e3, 2: 24e3},
    [Panel(250, 0.8, 1, G=26e3), Panel(100, 2, 1, 2, G=26e3), Panel(600, 1.2, 2, G=26e3)],
)
ONE_CELL = Multicell({1: 32e3}, [Panel(250, 0.8, 1, G=26e3), Panel(600, 1.2, 1, G=26e3)])
NO_WEB = "That treats the section as one cell, without its web."


def exercise_1() -> Answer:
    flow = SECTION.shear_flow(4e6)
    mistakes = {
        "That is the flow of the nose cell.": flow.q(0),
        NO_WEB: ONE_CELL.shear_flow(4e6).q(0),
    }
    return Answer(flow.q(2), "N/mm", mistakes)


def exercise_2() -> Answer:
    def torque(section: Multicell) -> float:
        return section.shear_flow(twist_rate=math.radians(1) / 1000).torque / 1000

    return Answer(torque(SECTION), "N·m", {NO_WEB: torque(ONE_CELL)})


def exercise_3() -> Answer:
    a, t = sp.symbols("a t", positive=True)
    mistakes = {
        "That is the outer box alone, without its webs.": shapes.box(3 * a, a, t).J,
        "That adds three separate boxes. Neighbors share their webs.": 3 * shapes.box(a, a, t).J,
    }
    return Answer(shapes.multicell_box([a] * 3, a, t).J, mistakes=mistakes)


def exercise_4() -> Answer:
    cut = Multicell({2: 24e3}, [Panel(250, 0.8), Panel(100, 2, 2), Panel(600, 1.2, 2)])
    return Answer(cut.J / SECTION.J, mistakes={"That is the fraction lost.": 1 - cut.J / SECTION.J})
