"""The problem set. The first six follow the problem sheet, and the rest the St. Venant chapter."""

import math

import sympy as sp

from ...exact import Annulus, Circle
from ...member import LayeredCircle, Member, Segment
from ...thin import Multicell, Panel, shapes
from ..answers import POLAR, TWO_A, Answer

a, b, h, t, R, L, G, T, Ro, Ri = sp.symbols("a b h t R L G T R_o R_i", positive=True)
BAR = LayeredCircle([(10, 76e3), (20, 28e3)])


def _shaft() -> Member:
    parts = [Segment.of(Circle(Ro), L, G=G), Segment.of(Annulus(Ro, Ri), L, G=G)]
    return Member.stepped(parts, right="fixed", torques={L: T})


def _cells() -> Multicell:
    panels = [Panel(4 * a, t, 1), Panel(2 * a, 2 * t, 1, 2), Panel(4 * a, 2 * t, 2)]
    return Multicell({1: 2 * a**2, 2: 2 * a**2}, panels)


def exercise_1a() -> Answer:
    solid = "That counts the aluminum as a solid bar. It is a ring."
    return Answer(BAR.GJ, "N·mm²", {solid: BAR.GJ + 28e3 * Circle(10).J})


def exercise_1b() -> Answer:
    steel, aluminum = BAR.max_stresses(1e6)
    return Answer(steel, "MPa", {"That is the aluminum's peak. Check the steel too.": aluminum})


def exercise_1c() -> Answer:
    return Answer(math.degrees(1e9 / BAR.GJ), "degrees")


def exercise_2a() -> Answer:
    series = T * L / G * (1 / Circle(Ro).J + 1 / Annulus(Ro, Ri).J)
    return Answer(_shaft().twist(L), mistakes={"That has the two halves in series.": series})


def exercise_2b() -> Answer:
    return Answer(
        _shaft().torque(2 * L), mistakes={"That is the left half's torque.": _shaft().torque(0)}
    )


def exercise_2c() -> Answer:
    return Answer(_shaft().torque(0) * Ro / Circle(Ro).J)


def exercise_3a() -> Answer:
    return Answer(shapes.channel(b, h, 2 * t, t_web=t).J)


def exercise_3b() -> Answer:
    channel = shapes.channel(b, h, 2 * t, t_web=t)
    return Answer(
        channel.shear_flow(T).max_stress, mistakes={"That is the web's stress.": T * t / channel.J}
    )


def exercise_4a() -> Answer:
    return Answer(shapes.arc(R, sp.pi, t).J, mistakes={POLAR: sp.pi * R**3 * t})


def exercise_4b() -> Answer:
    return Answer(shapes.arc(R, sp.pi, t).shear_flow(T).max_stress)


def exercise_5a() -> Answer:
    q = shapes.d_section(R, t).shear_flow(T).q(0, 0)
    return Answer(q, mistakes={TWO_A: 2 * q})


def exercise_5b() -> Answer:
    return Answer(
        shapes.d_section(R, t).J, mistakes={"The lap includes the web.": sp.pi * R**3 * t}
    )


def exercise_6a() -> Answer:
    return Answer(_cells().shear_flow(T).q(1))


def exercise_6b() -> Answer:
    flow = _cells().shear_flow(T)
    larger = "That is where the flow is largest. Divide each flow by its own thickness."
    return Answer(flow.max_stress, mistakes={larger: flow.stress(2)})


def exercise_6c() -> Answer:
    without = Multicell({1: 4 * a**2}, [Panel(4 * a, t, 1), Panel(4 * a, 2 * t, 1)]).J
    base = "That divides by the stiffness with the web. Divide by that without it."
    return Answer(
        float(100 * (_cells().J / without - 1)),
        "percent",
        {base: float(100 * (1 - without / _cells().J))},
    )


def exercise_7() -> Answer:
    G12, G13 = sp.symbols("G_12 G_13", positive=True)
    swapped = {"The two moduli are exchanged.": sp.pi * (a * b) ** 3 / (a**2 / G13 + b**2 / G12)}
    return Answer(sp.pi * (a * b) ** 3 / (a**2 / G12 + b**2 / G13), mistakes=swapped)


def exercise_8() -> Answer:
    q = sp.Symbol("q", positive=True)
    return Answer(
        2 * q * R, mistakes={"That adds up the sizes. Add the forces as vectors.": sp.pi * q * R}
    )


def exercise_9() -> Answer:
    return Answer(shapes.channel(b, h, t).shear_center[0])


def exercise_10() -> Answer:
    walls = [Panel(2 * a, t, 1, G=G), Panel(2 * a, t, 1, G=3 * G)]
    mean = "That averages the moduli. The walls are in series."
    return Answer(Multicell({1: a**2}, walls).GJ, mistakes={mean: 2 * G * a**3 * t})


def exercise_11() -> Answer:
    return Answer(shapes.tube(R, t).shear_areas[1])
