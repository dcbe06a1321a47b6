"""The warping function."""

import math

import sympy as sp

from ...exact import Triangle
from ..answers import POLAR, Answer


def exercise_1() -> Answer:
    return Answer(-sp.Symbol("X_2", real=True))


def exercise_2() -> Answer:
    def twist(J: float) -> float:
        return math.degrees(100e3 * 500 / (26e3 * J))

    J = Triangle(30).J
    return Answer(twist(J), "degrees", {POLAR: twist(math.sqrt(3) * 30**4 / 48)})


def exercise_3() -> Answer:
    b, h = sp.symbols("b h", positive=True)
    flat = "That is the polar moment, which is the value at c = 0. Find the best c."
    return Answer(b**3 * h**3 / (3 * (b**2 + h**2)), mistakes={flat: b * h * (b**2 + h**2) / 12})


def exercise_4() -> Answer:
    R = sp.Symbol("R", positive=True)
    polar = "That is the polar moment about the rim. The warping takes part of it away."
    taken = "That is the part that the warping takes away."
    return Answer(sp.pi * R**4 / 2, mistakes={polar: 3 * sp.pi * R**4 / 2, taken: sp.pi * R**4})
