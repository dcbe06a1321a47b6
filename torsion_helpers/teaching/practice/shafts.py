"""Round shafts: stepped, clamped at both ends, and of two metals."""

import math

from ...exact import Circle
from ...member import LayeredCircle, Member, Segment
from ..answers import Answer
from ..worked import Solution
from ..worked.sheet import Sheet
from . import sketches
from .dice import ALUMINUM, STEEL, Dice, newton_meters
from .problems import Part, Problem, finished

DIAMETER = "That puts a diameter where the radius belongs."


def make(dice: Dice) -> Problem:
    return dice.pick("kind", (_stepped, _clamped, _bimetallic))(dice)


def _two_segments(dice: Dice) -> tuple[list[float], list[float]]:
    thick = dice.pick("diameter", (30, 36, 40, 45, 50, 60))
    lengths = [dice.pick(f"length {i}", range(400, 1001, 100)) for i in (1, 2)]
    return [thick, thick - dice.pick("step", (5, 6, 8, 10))], lengths


def _rigidities(sheet: Sheet, diameters: list[float], G: float) -> list[float]:
    sheet.step("the segments", r"A solid round section has $J = \pi d^4/32$.")
    J = [math.pi * d**4 / 32 for d in diameters]
    sheet.table(
        ("Segment", ["1", "2"], ""),
        ("$d$", diameters, "L"),
        ("$J$", J, "L⁴"),
        ("$GJ$", [G * j for j in J], "F·L²"),
    )
    return [G * j for j in J]


def _stresses(sheet: Sheet, diameters: list[float], torques: list[float]) -> float:
    sheet.step("the stresses", r"The stress peaks on the surface, at $16|M_1|/(\pi d^3)$.")
    stresses = [16 * abs(M) / (math.pi * d**3) for M, d in zip(torques, diameters, strict=True)]
    sheet.equations(*((rf"\tau_{i}", tau, "S") for i, tau in enumerate(stresses, 1)))
    return max(stresses)


def _peak(member: Member) -> Answer:
    places = member.segments[0].length / 2, member.length
    low, high = sorted(member.stresses(x).max_st_venant_shear for x in places)
    mistakes = {"That is the other segment's stress.": low} if low < 0.97 * high else {}
    return Answer(high, "MPa", mistakes | {DIAMETER: high / 8})


def _stepped(dice: Dice) -> Problem:
    metal, (diameters, lengths) = dice.material(), _two_segments(dice)
    tip = dice.load("tip torque", 0.6 * metal.stress * math.pi * diameters[1] ** 3 / 16)
    inner = tip * dice.pick("ratio", (0.5, 1, 2, -0.5, -2, -3))
    segments = [
        Segment.of(Circle(d / 2), L, G=metal.G) for d, L in zip(diameters, lengths, strict=True)
    ]
    member = Member.stepped(segments, torques={lengths[0]: inner, sum(lengths): tip})

    def solve() -> Solution:
        sheet = Sheet("mm", "N")
        GJ, torques = _rigidities(sheet, diameters, metal.G), [inner + tip, tip]
        sheet.step(
            "the internal torques",
            "Cut each segment, and add up the torques to the right of the cut.",
        )
        sheet.equations(*((f"M_1^{{({i})}}", M, "F·L") for i, M in enumerate(torques, 1)))
        peak = _stresses(sheet, diameters, torques)
        sheet.step(
            "the twist", "Each segment twists by $M_1L/(GJ)$, and the twists add with their signs."
        )
        twists = [M * L / k for M, L, k in zip(torques, lengths, GJ, strict=True)]
        sheet.equations(*((rf"\theta_{i}", twist, "rad") for i, twist in enumerate(twists, 1)))
        results = {"torque": torques[0] / 1000, "stress": peak, "twist": math.degrees(sum(twists))}
        return finished(sheet, "A stepped shaft", parts, results)

    own = (
        "That is only the torque applied at the step. The segment carries all that lies beyond it."
    )
    parts = (
        Part(
            "the internal torque in the left segment, with its sign",
            Answer(member.torque(0) / 1000, "N·m", {own: inner / 1000}),
            "torque",
        ),
        Part("the peak shear stress", _peak(member), "stress"),
        Part(
            "the twist of the free end, with its sign",
            Answer(math.degrees(member.twist(member.length)), "degrees"),
            "twist",
        ),
    )
    statement = (
        f"A solid shaft of {metal} is clamped at its left end. It has a diameter of "
        f"{diameters[0]} mm for {lengths[0]} mm, and then {diameters[1]} mm for {lengths[1]} mm. "
        f"A torque of {newton_meters(inner)} acts at the step, and {newton_meters(tip)} at the "
        "free end. A positive torque's double arrow points to the right."
    )
    hints = (
        "Cut each segment, and balance the torques on the part to the right of the cut.",
        "Each segment has J = πd⁴/32, a peak stress of 16M/(πd³) and a twist of ML/(GJ).",
    )
    labels = [newton_meters(abs(T)) for T in (inner, tip)]
    return Problem(
        statement, parts, hints, member, sketches.member(member, diameters, labels), solve
    )


def _clamped(dice: Dice) -> Problem:
    metal, (diameters, lengths) = dice.material(), _two_segments(dice)
    T = dice.load("torque", metal.stress * math.pi * diameters[0] ** 3 / 16)
    segments = [
        Segment.of(Circle(d / 2), L, G=metal.G) for d, L in zip(diameters, lengths, strict=True)
    ]
    member = Member.stepped(segments, right="fixed", torques={lengths[0]: T})

    def solve() -> Solution:
        sheet = Sheet("mm", "N")
        springs = [
            k / L for k, L in zip(_rigidities(sheet, diameters, metal.G), lengths, strict=True)
        ]
        sheet.step(
            "compatibility",
            "Both segments turn through the same angle at the step, so they are springs in "
            "parallel, with the stiffnesses $k = GJ/L$.",
        )
        twist = T / sum(springs)
        sheet.equations(
            ("k_1", springs[0], "F·L/rad"),
            ("k_2", springs[1], "F·L/rad"),
            (r"\theta = T/(k_1 + k_2)", twist, "rad"),
        )
        torques = [springs[0] * twist, -springs[1] * twist]
        sheet.say(
            "The twist rises along the first segment and falls along the second, so their "
            "torques differ in sign."
        )
        sheet.equations(
            (r"M_1^{(1)} = k_1\theta", torques[0], "F·L"),
            (r"M_1^{(2)} = -k_2\theta", torques[1], "F·L"),
        )
        results = {
            "torque": torques[0] / 1000,
            "stress": _stresses(sheet, diameters, torques),
            "twist": math.degrees(twist),
        }
        return finished(sheet, "A shaft clamped at both ends", parts, results)

    mistakes = {
        "That is the right segment's share.": member.torque(member.length) / -1000,
        "That shares the torque by length alone. The diameters matter too.": T
        * lengths[1]
        / sum(lengths)
        / 1000,
    }
    parts = (
        Part(
            "the size of the torque in the left segment",
            Answer(member.torque(0) / 1000, "N·m", mistakes),
            "torque",
        ),
        Part("the peak shear stress", _peak(member), "stress"),
        Part(
            "the twist at the step",
            Answer(math.degrees(member.twist(lengths[0])), "degrees"),
            "twist",
        ),
    )
    statement = (
        f"A solid shaft of {metal} is clamped at both ends. From the left it has a diameter of "
        f"{diameters[0]} mm for {lengths[0]} mm, and then {diameters[1]} mm for {lengths[1]} mm. "
        f"A torque of {newton_meters(T)} acts at the step."
    )
    hints = (
        "Equilibrium gives one equation for two torques. What do the segments share at the step?",
        "They are springs in parallel, each of stiffness GJ/L, with J = πd⁴/32.",
    )
    return Problem(
        statement,
        parts,
        hints,
        member,
        sketches.member(member, diameters, [newton_meters(T)]),
        solve,
    )


def _bimetallic(dice: Dice) -> Problem:
    core, sleeve = dice.pick("metals", ((STEEL, ALUMINUM), (ALUMINUM, STEEL)))
    inner = dice.pick("core", (20, 24, 30, 36, 40))
    outer, L = (
        inner + dice.pick("sleeve", (6, 10, 16, 20)),
        dice.pick("length", range(500, 1501, 250)),
    )
    bar = LayeredCircle([(inner / 2, core.G), (outer / 2, sleeve.G)])
    T = dice.load("torque", 60 / bar.max_stress())

    def solve() -> Solution:
        sheet = Sheet("mm", "N")
        GJ = [core.G * math.pi * inner**4 / 32, sleeve.G * math.pi * (outer**4 - inner**4) / 32]
        sheet.step(
            "the rigidities",
            r"The layers twist together, so their values of $GJ$ add. A ring has "
            r"$J = \pi(d_o^4 - d_i^4)/32$.",
        )
        sheet.table(
            ("Layer", ["Core", "Sleeve", ""], ""), ("$GJ$", [*GJ, sum(GJ)], "F·L²"), total=True
        )
        rate = T / sum(GJ)
        sheet.step(
            "the twist and the stresses",
            r"The strain is $r\theta'$ in both metals, so the stress is $Gr\theta'$.",
        )
        stresses = core.G * inner / 2 * rate, sleeve.G * outer / 2 * rate
        sheet.equations(
            (r"\theta' = M_1/(GJ)", rate, "rad/L"),
            (r"\tau_\text{core}", stresses[0], "S"),
            (r"\tau_\text{sleeve}", stresses[1], "S"),
        )
        results = {"core": stresses[0], "sleeve": stresses[1], "twist": math.degrees(rate * L)}
        return finished(sheet, "A shaft of two metals", parts, results)

    alike = "That treats the shaft as one material. Each layer's stress goes with its own G."
    plain, stresses = Circle(outer / 2).max_stress(T), bar.max_stresses(T)
    parts = (
        Part(
            "the peak shear stress in the core",
            Answer(stresses[0], "MPa", {alike: plain * inner / outer}),
            "core",
        ),
        Part(
            "the peak shear stress in the sleeve",
            Answer(stresses[1], "MPa", {alike: plain}),
            "sleeve",
        ),
        Part(
            "the twist",
            Answer(
                math.degrees(T * L / bar.GJ),
                "degrees",
                {DIAMETER: math.degrees(T * L / bar.GJ) / 16},
            ),
            "twist",
        ),
    )
    statement = (
        f"A core of {core}, {inner} mm in diameter, is bonded inside a sleeve of {sleeve} with an "
        f"outside diameter of {outer} mm. The shaft is {L} mm long and carries {newton_meters(T)}."
    )
    hints = (
        "The two layers have the same twist rate.",
        "Add up GJ for the layers, and then use τ = Grθ′ in each.",
    )
    return Problem(
        statement, parts, hints, bar, sketches.layered(bar, (core.name, sleeve.name)), solve
    )
