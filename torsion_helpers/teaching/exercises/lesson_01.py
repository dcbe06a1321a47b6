"""Circular shafts."""

import math

import sympy as sp

from ...exact import Annulus, Circle
from ...member import Member
from ..answers import Answer


def exercise_1() -> Answer:
    mistakes = {
        "That puts the diameters where the radii belong.": Annulus(50, 40).max_stress(1.2e6)
    }
    return Answer(Annulus(25, 20).max_stress(1.2e6), "MPa", mistakes)


def exercise_2() -> Answer:
    GJ = 80e3 * Circle(20).J
    twist = Member(1000, GJ=GJ, torques={400: 900e3, 1000: -300e3}).twist(1000)
    applied = "That gives each length the torque applied at its end. Use the internal torques."
    return Answer(
        math.degrees(twist), "degrees", {applied: math.degrees((900e3 * 400 - 300e3 * 600) / GJ)}
    )


def exercise_3() -> Answer:
    m, L, GJ = sp.symbols("m L GJ", positive=True)
    return Answer(
        Member(L, GJ=GJ, distributed_torque=m).twist(L),
        mistakes={"That puts the whole torque at the tip.": m * L**2 / GJ},
    )


def exercise_4() -> Answer:
    ratio = (26 / 106) ** 0.25

    return Answer(ratio, mistakes={"That ignores the difference in G.": 0.5**0.25})
