"""The ellipse."""

import math

import sympy as sp

from ...exact import Circle, Ellipse
from ..answers import POLAR, Answer

BAR, M1 = Ellipse(24, 8), 200e3
POLAR_MOMENT = BAR.area * (BAR.a**2 + BAR.b**2) / 4
AXES = "That takes the full width and height for a and b, which are semi-axes."


def exercise_1() -> Answer:
    mistakes = {
        "That is the stress at the ends of the longer axis.": BAR.stress(BAR.a, 0, M1)[1],
        POLAR: M1 * BAR.a / POLAR_MOMENT,
        AXES: Ellipse(48, 16).max_stress(M1),
    }
    return Answer(BAR.max_stress(M1), "MPa", mistakes)


def exercise_2() -> Answer:
    def twist(J: float) -> float:
        return math.degrees(M1 * 600 / (26e3 * J))

    return Answer(
        twist(BAR.J), "degrees", {POLAR: twist(POLAR_MOMENT), AXES: twist(Ellipse(48, 16).J)}
    )


def exercise_3() -> Answer:
    a, b = sp.symbols("a b", positive=True)
    ellipse, circle = Ellipse(a, b), Circle(sp.sqrt(a * b))
    inverted = "Either the ratio is upside down, or you have used the polar moment for J."
    own = "That compares J with the ellipse's own polar moment, rather than with a circle."
    mistakes = {inverted: circle.J / ellipse.J, own: 4 * ellipse.J / (ellipse.area * (a**2 + b**2))}
    return Answer(ellipse.J / circle.J, mistakes=mistakes)


def exercise_4() -> Answer:
    a, b, k = sp.symbols("a b k", positive=True)
    outer, core = Ellipse(a, b), Ellipse(k * a, k * b)
    area = "That is the fraction of the area that is left. The core carried less than its share."
    return Answer(
        sp.factor(1 - core.J / outer.J),
        mistakes={area: 1 - k**2, "That is the fraction removed.": k**4},
    )
