"""General solid sections."""

import math

from ...exact import Circle, Triangle
from ...solid import shapes
from ..answers import POLAR, Answer


def exercise_1() -> Answer:
    side = 40
    polar = 200e3 * (side / math.sqrt(3)) / (math.sqrt(3) * side**4 / 48)
    height = "That takes 40 mm as the height. It is the side."
    mistakes = {POLAR: polar, height: Triangle(2 * side / math.sqrt(3)).max_stress(200e3)}
    return Answer(Triangle(side).max_stress(200e3), "MPa", mistakes)


def exercise_2() -> Answer:
    def twist(J: float) -> float:
        return math.degrees(150e3 * 1000 / (80e3 * J))

    mistakes = {
        "That uses the upper bound. A stiffer bar twists less.": twist(46e3),
        "That is the best estimate, but the twist could be larger.": twist(43e3),
    }
    return Answer(twist(40e3), "degrees", mistakes)


def exercise_3() -> Answer:
    section = shapes.circle(20, holes=[shapes.disk(4, (12, 0))])
    mistakes = {
        "That is the stress without the hole.": Circle(20).max_stress(500e3),
    }
    return Answer(section.max_stress(500e3), "MPa", mistakes)


def exercise_4() -> Answer:
    mistakes = {
        "That is the exponent λ of φ. The stress is its slope.": 1 / 2,
        "That is for a corner of 270°. Around a crack's tip, the material spans 360°.": 16
        ** (1 / 3),
    }
    return Answer(16 ** (1 - math.pi / math.tau), mistakes=mistakes)
