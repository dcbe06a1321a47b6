"""The stress function."""

import sympy as sp

from ...exact import Circle, Ellipse, Rectangle
from ..answers import Answer


def exercise_1() -> Answer:
    return Answer(-50 / 0.8, "MPa", {"The slope is the rise divided by the distance.": -50 * 0.8})


def exercise_2() -> Answer:
    bar = Ellipse(20, 10)
    M1 = 500 / bar.phi(0, 0)
    return Answer(M1 / (80e3 * bar.J), "rad/mm")


def exercise_3() -> Answer:
    bar = Circle(12)
    M1 = 600 / bar.max_stress()
    uniform = "That has the whole bar at the peak stress, or leaves out the ½ in the energy."
    joules = M1**2 * 1000 / (2 * 80e3 * bar.J) / 1000
    return Answer(joules, "joules", {uniform: 2 * joules})


def exercise_4() -> Answer:
    a = sp.Symbol("a", positive=True)
    # Ritz's one-term estimate for a rectangle is 5b³h³/18(b² + h²).
    estimate = sp.Rational(5, 18) * (2 * a) ** 6 / (8 * a**2)
    center = "That fits the Laplacian at the center only. Fix C by the energy."
    exact = "That is the exact value. This trial function gives a little less."
    return Answer(estimate, mistakes={center: 16 * a**4 / 9, exact: Rectangle(2, 2).J * a**4})
