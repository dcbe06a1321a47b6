"""Solid bars: the ellipse, the triangle and the rectangle."""

import math

from ... import exact
from ..answers import POLAR, Answer
from ..worked import Solution
from ..worked.sheet import Sheet
from . import sketches
from .dice import Dice, newton_meters
from .problems import Part, Problem, finished

# K1 and K2, as in lesson 07.
FACTORS = {1: (0.4217, 0.6753), 2: (0.6860, 0.9301), 3: (0.7900, 0.9854), 5: (0.8740, 0.9994)}


def make(dice: Dice) -> Problem:
    metal, L = dice.material(), dice.pick("length", range(400, 1201, 100))
    kind = dice.pick("kind", ("ellipse", "triangle", "rectangle"))
    bar: exact.ClosedForm
    other: dict[str, float] = {}
    if kind == "ellipse":
        b = dice.pick("b", (8, 10, 12, 16, 20))
        a = b * dice.pick("ratio", (1.5, 2, 2.5, 3))
        bar, shape = exact.Ellipse(a, b), f"an ellipse {2 * a:g} mm wide and {2 * b} mm deep"
        polar, far = bar.area * (a**2 + b**2) / 4, a
        reason = (
            f"The semi-axes are $a = {a:g}$ mm and $b = {b}$ mm. The peak is at the ends of "
            "the shorter one."
        )
        J = r"\pi a^3b^3/(a^2 + b^2)", math.pi * a**3 * b**3 / (a**2 + b**2)
        stress = r"2M_1/(\pi ab^2)", 2 / (math.pi * a * b**2)
        other["That takes the full width and depth for a and b, which are semi-axes."] = 16 * bar.J
        hint = "With semi-axes a > b, J = πa³b³/(a² + b²) and the peak stress is 2M/(πab²)."
    elif kind == "triangle":
        a = dice.pick("side", (20, 24, 25, 30, 36, 40, 45, 50, 60))
        bar, shape = exact.Triangle(a), f"an equilateral triangle of side {a} mm"
        polar, far = math.sqrt(3) * a**4 / 48, a / math.sqrt(3)
        reason = f"The side is $a = {a}$ mm. The peak is at the middle of each side."
        J, stress = (r"\sqrt3\,a^4/80", math.sqrt(3) * a**4 / 80), ("20M_1/a^3", 20 / a**3)
        hint = "For a side a, J = √3 a⁴/80 and the peak stress is 20M/a³."
    else:
        t, ratio = dice.pick("t", (10, 12, 15, 16, 20, 25)), dice.pick("ratio", (1, 2, 3, 5))
        h, (K1, K2) = t * ratio, FACTORS[ratio]
        bar, shape = exact.Rectangle(t, h), f"a rectangle {h} mm by {t} mm"
        polar, far = h * t * (h**2 + t**2) / 12, math.hypot(h, t) / 2
        reason = (
            f"For $h/t = {ratio}$, lesson 07 gives $K_1 = {K1}$ and $K_2 = {K2}$. The peak "
            "is at the middle of the longer sides."
        )
        J, stress = (r"K_1\,ht^3/3", K1 * h * t**3 / 3), (r"K_2\,M_1t/J", 3 * K2 / (K1 * h * t**2))
        other["That is the thin strip's value. This section needs the factor K₁."] = h * t**3 / 3
        hint = "J = K₁ht³/3 and the peak stress is K₂Mt/J, with the factors from lesson 07."
    M1 = dice.load("torque", min(metal.stress / bar.max_stress(), 0.15 * metal.G * bar.J / L))

    def solve() -> Solution:
        sheet = Sheet("mm", "N")
        sheet.step("the section", reason)
        sheet.equations(
            (f"J = {J[0]}", J[1], "L⁴"), (rf"\tau_{{\max}} = {stress[0]}", M1 * stress[1], "S")
        )
        sheet.step("the twist", "The twist rate is the same all along the bar.")
        twist = M1 * L / (metal.G * J[1])
        sheet.equations((r"\theta = M_1L/(GJ)", twist, "rad"))
        results = {"J": J[1], "stress": M1 * stress[1], "twist": math.degrees(twist)}
        return finished(sheet, "A solid bar", parts, results)

    wrong = {POLAR: polar} | other
    twist = math.degrees(M1 * L / (metal.G * bar.J))
    parts = (
        Part("the torsion constant", Answer(bar.J, "mm⁴", wrong), "J"),
        Part(
            "the peak shear stress",
            Answer(bar.max_stress(M1), "MPa", {POLAR: M1 * far / polar}),
            "stress",
        ),
        Part(
            "the twist",
            Answer(twist, "degrees", {k: twist * bar.J / v for k, v in wrong.items()}),
            "twist",
        ),
    )
    statement = (
        f"A bar of {metal} is {L} mm long, and its section is {shape}. It is free to "
        f"warp, and carries {newton_meters(M1)}."
    )
    hints = (
        "The section warps, so the polar moment will not do. Lessons 05 to 07 have its formulas.",
        hint,
    )
    return Problem(statement, parts, hints, bar, sketches.solid(bar), solve)
