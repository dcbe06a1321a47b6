"""The rectangle and the thin strip."""

import math

import sympy as sp
from scipy.optimize import brentq

from ...exact import Rectangle, Strip
from ...thin import shapes
from ..answers import POLAR, Answer


def exercise_1() -> Answer:
    def twist(J: float) -> float:
        return math.degrees(1.5e3 * 400 / (80e3 * J))

    mistakes = {
        POLAR: twist(25 * 1.5 * (25**2 + 1.5**2) / 12),
        "That takes the length of the rule for h.": twist(Strip(400, 1.5).J),
        "That uses ht³/12, the second moment for bending. J is larger.": twist(25 * 1.5**3 / 12),
        "That uses the exact J. Good, but here use the strip formula.": twist(Rectangle(25, 1.5).J),
    }
    return Answer(twist(Strip(25, 1.5).J), "degrees", mistakes)


def exercise_2() -> Answer:
    bar, strip = Rectangle(30, 15), Strip(30, 15)
    mistakes = {
        "That is the strip formula, and this bar is far from thin.": strip.max_stress(100e3),
        "You have applied K₂. J needs K₁ as well.": bar.K2 * strip.max_stress(100e3),
        "The two factors are upside down.": bar.K1 / bar.K2 * strip.max_stress(100e3),
        "You have corrected J with K₁. The stress needs K₂ as well.": 100e3 * 15 / bar.J,
    }
    return Answer(bar.max_stress(100e3), "MPa", mistakes)


def exercise_3() -> Answer:
    h, t, n = sp.symbols("h t n", positive=True)
    leaf = shapes.strip(h, t / n).J / Strip(h, t).J
    return Answer(
        n * leaf,
        mistakes={
            "That is one leaf. All n of them carry torque.": leaf,
            "That is upside down: the stack is softer.": 1 / (n * leaf),
            "J goes as the cube of the thickness.": 1 / n,
        },
    )


def exercise_4() -> Answer:
    h, t = sp.symbols("h t", positive=True)
    # A wall needs some thickness at each end, so let the thin edge's go to zero.
    edge = sp.Symbol("edge", positive=True)
    mean = "That uses the mean thickness. Cube first, then average."
    return Answer(shapes.strip(h, (edge, t)).J.subs(edge, 0), mistakes={mean: Strip(h, t / 2).J})


def exercise_5() -> Answer:
    def ratio(K1: float) -> float:
        return float(brentq(lambda r: Rectangle(r, 1).K1 - K1, 1, 1000))

    return Answer(ratio(1 / 1.02), mistakes={"Nearly. Take the 2% of the exact J.": ratio(0.98)})
