"""The membrane analogy."""

import sympy as sp

from ...exact import Triangle
from ...thin import shapes
from ..answers import Answer


def exercise_1() -> Answer:
    peak = Triangle(60).max_stress(500e3)
    return Answer(peak, "MPa", {"The torque is twice the volume under φ.": 2 * peak})


def exercise_2() -> Answer:
    a, G, rate = sp.symbols(r"a G \theta'", positive=True)
    return Answer(G * rate * a / 2, mistakes={"Check the 2 in ∮τ ds = 2Gθ′A.": G * rate * a / 4})


def exercise_3() -> Answer:
    a, t = sp.symbols("a t", positive=True)
    ramps = "That counts only the material. The volume under the plate counts too, and dominates."
    return Answer(shapes.box(a, a, t).J, mistakes={ramps: 4 * a * t**3 / 3})


def exercise_4() -> Answer:
    k = sp.Symbol("k", positive=True)
    mistakes = {
        "That is at the same twist rate. Here the torque stays the same.": k,
        "That is how the twist rate scales.": k**-4,
        "The larger bar has the smaller stress.": k**3,
    }
    return Answer(k**-3, mistakes=mistakes)
