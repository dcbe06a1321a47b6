"""Open sections."""

import math

import sympy as sp

from ...thin import shapes
from ..answers import POLAR, Answer

TEE, M1 = shapes.t_section(80, 60, 8, t_web=5, G=80e3), 60e3


def exercise_1() -> Answer:
    web = "That is the stress in the web. The thicker wall has more."
    return Answer(TEE.shear_flow(M1).max_stress, "MPa", {web: M1 * 5 / TEE.J})


def exercise_2() -> Answer:
    twist = math.degrees(1500 * TEE.shear_flow(M1).twist_rate)
    return Answer(twist, "degrees", {POLAR: twist * TEE.J / (TEE.I22 + TEE.I33)})


def exercise_3() -> Answer:
    rate = math.radians(5) / 1000
    tip = shapes.i_section(100, 191.5, 8.5, t_web=5.6).warping("C")
    return Answer(rate * tip, "mm", {"Convert the twist to radians first.": 5e-3 * tip})


def exercise_4() -> Answer:
    b, t = sp.symbols("b t", positive=True)
    ratio = shapes.strip(b, 2 * t).J / (2 * shapes.strip(b, t).J)
    return Answer(
        ratio, mistakes={"That compares the joined pair with one plate alone.": 2 * ratio}
    )
