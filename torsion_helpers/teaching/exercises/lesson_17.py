"""Torsion and flexure."""

import math

import sympy as sp

from ...solid import shapes
from ..answers import Answer

MEAN = "That is the mean stress, V/A."


def exercise_1() -> Answer:
    peak = shapes.rectangle(40, 120).shear_stress(V3=24e3).max_stress
    return Answer(peak, "MPa", {MEAN: 24e3 / 4800})


def exercise_2() -> Answer:
    field = shapes.rectangle(120, 40, nu=0.3).shear_stress(V3=24e3)
    mistakes = {
        "That is VQ/It, which leaves out Poisson's effect.": 1.5 * 24e3 / 4800,
        "That is the stress at the center. The peak is at the sides.": field.stress(0, 0)[1],
        "That is the ratio to VQ/It. Give the stress.": field.max_stress / (1.5 * 24e3 / 4800),
        MEAN: 24e3 / 4800,
    }
    return Answer(field.max_stress, "MPa", mistakes)


def exercise_3() -> Answer:
    h, L, nu = sp.symbols("h L nu", positive=True)
    ratio = 3 * (1 + nu) * h**2 / (5 * L**2)
    return Answer(
        ratio, mistakes={"That uses the whole area. The shear area is 5/6 of it.": ratio * 5 / 6}
    )


def exercise_4() -> Answer:
    section = shapes.semicircle(20)

    def twist(x2: float) -> float:
        return math.degrees(1000 * section.shear_stress(V3=200, at=(x2, 0)).twist_rate / 26e3)

    arm = section.shear_center[0] - section.centroid[0]
    return Answer(twist(0), "degrees", {"That takes the torque about the centroid.": twist(arm)})


def exercise_5() -> Answer:
    def ratio(nu: float) -> float:
        return shapes.rectangle(4, 1, nu=nu).shear_stress(V3=4 / 1.5).max_stress

    poisson = 2 * 0.4 * 0.7 / 11  # an isotropic material has ν/(1 + ν) in its place
    true = ratio(poisson / (1 - poisson))
    mistakes = {
        "That treats the wood as isotropic, with E = 2(1 + ν)G.": ratio(0.4),
        "That is the ratio for steel.": ratio(0.3),
        "That is only the excess over VQ/It. Give the whole ratio.": true - 1,
    }
    return Answer(true, mistakes=mistakes)
