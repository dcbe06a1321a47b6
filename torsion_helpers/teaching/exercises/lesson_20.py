"""The section lab."""

import sympy as sp

from ...solid import SolidSection
from ...thin import ThinSection, Wall
from ..answers import TWO_A, Answer


def exercise_1() -> Answer:
    nodes = {"A": (0, 0), "B": (80, 0), "C": (0, 60)}
    J = ThinSection(nodes, [Wall(a, b, 2) for a, b in ("AB", "BC", "CA")]).J
    slit = "That is for an open section. The last wall must end on the first point."
    return Answer(J, "mm⁴", {slit: 240 * 2**3 / 3, TWO_A: J / 2})


def exercise_2() -> Answer:
    outer, inner = ([(-a, -a), (a, -a), (a, a), (-a, a)] for a in (40, 20))
    ratio = SolidSection(outer, holes=[inner]).J / SolidSection(outer).J
    return Answer(ratio, "", {"That takes away the J of the piece that was cut out.": 15 / 16})


def exercise_3() -> Answer:
    c, V, M0 = sp.symbols("c V M_0", positive=True)
    wrong_way = "A nose-down moment moves the resultant aft, not forward."
    return Answer(c / 4 + M0 / V, "", {wrong_way: c / 4 - M0 / V})
