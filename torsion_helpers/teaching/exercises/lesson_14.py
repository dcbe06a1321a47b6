"""Open, closed and solid sections compared."""

import math

import sympy as sp

from ...exact import Annulus, Circle
from ...thin import ThinSection, Wall, shapes
from ..answers import Answer


def exercise_1() -> Answer:
    R, t = sp.symbols("R t", positive=True)
    ratio = shapes.tube(R, t).J / Circle(sp.sqrt(2 * R * t)).J
    return Answer(
        ratio, mistakes={"That is for the same radius. Here the weight is the same.": 4 * t / R}
    )


def exercise_2() -> Answer:
    thin = shapes.tube(21, 8).shear_flow(1e6).max_stress
    return Answer(
        Annulus(25, 17).max_stress(1e6),
        "MPa",
        {"That is the thin-wall value, the mean over the wall.": thin},
    )


def exercise_3() -> Answer:
    box = shapes.box(50, 50, 2)
    finned = ThinSection({**box.nodes, "F": (125, 25)}, [*box.walls, Wall("A", "F", 4)])
    return Answer(100 * (1 - box.J / finned.J), "percent")


def exercise_4() -> Answer:
    tube, slit = shapes.tube(30, 2), shapes.slit_tube(30, 2)
    twist = math.degrees(20e3 * (900 / tube.J + 100 / slit.J) / 80e3)
    averaged = "That averages the stiffnesses. The two lengths are in series, so add their twists."
    return Answer(
        twist,
        "degrees",
        {averaged: math.degrees(20e3 * 1000 / (80e3 * (0.9 * tube.J + 0.1 * slit.J)))},
    )


def exercise_5() -> Answer:
    a, t, V3 = sp.symbols("a t V_3", positive=True)
    box = shapes.box(a, a, t)
    tips = {f"{name}'": (2 * x, y) for name, (x, y) in box.nodes.items()}
    overhangs = [Wall(name, f"{name}'", t) for name in box.nodes]
    section = ThinSection({**box.nodes, **tips}, [*box.walls, *overhangs])
    right, plain = (s.shear_flow(V3=V3).q("DA", sp.S.Half) for s in (section, box))
    return Answer(right, "", {"That is for the box without its overhangs.": plain})
