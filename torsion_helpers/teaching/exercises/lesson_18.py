"""Restrained warping."""

import math

import sympy as sp

from ...member import Member
from ...thin import shapes
from ..answers import Answer

SECTION = shapes.i_section(150, 290, 10, t_web=7)


def _beam(length: float, **loading: object) -> Member:
    return Member.of(SECTION, length, G=80e3, E=210e3, **loading)


def exercise_1() -> Answer:
    moduli = "That leaves out E and G."
    plain = math.sqrt(SECTION.warping_constant / SECTION.J)
    return Answer(plain * math.sqrt(210 / 80), "mm", {moduli: plain})


def exercise_2() -> Answer:
    free = math.degrees(500e3 * 2000 / (80e3 * SECTION.J))
    twist = math.degrees(_beam(2000, torques={2000: 500e3}).twist(2000))
    return Answer(twist, "degrees", {"That is for free warping.": free})


def exercise_3() -> Answer:
    beam = _beam(6000, left="fork", right="fork", torques={3000: 1e6})
    whole = "Each half carries only half of the torque."
    return Answer(
        beam.stresses(3000).max_normal, "MPa", {whole: 2 * beam.stresses(3000).max_normal}
    )


def exercise_4() -> Answer:
    T, L, E, Cw = sp.symbols("T L E C_w", positive=True)
    return Answer(T * L**3 / (3 * E * Cw))
