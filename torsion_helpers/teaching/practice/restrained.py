"""I-beams whose warping is restrained."""

import math

from ...member import Member
from ...thin import shapes
from ..answers import Answer
from ..worked import Solution
from ..worked.sheet import Sheet
from . import sketches
from .dice import Dice, newton_meters
from .problems import Part, Problem, finished

# Each beam is some number of equal cantilevers: (their number, the share of the torque on each,
# how many lie between a support and the load), and why.
SUPPORTS = {
    "cantilever": (1, 1, 1, "The beam is a cantilever with an end torque."),
    "forks": (
        2,
        0.5,
        1,
        "By symmetry the middle does not warp, so each half is a cantilever from the middle, "
        "with half the torque.",
    ),
    "clamps": (
        4,
        0.5,
        2,
        "Neither the middle nor the ends warp, and the bimoment is zero at the quarter points. "
        "So each quarter is a cantilever with half the torque, and two of them lie between a "
        "support and the load.",
    ),
}
WORDS = {
    "cantilever": "clamped at one end so that it cannot warp there, with a torque of {} at the "
    "free end",
    "forks": "held at both ends by forks, which leave it free to warp, with a torque of {} at "
    "mid-span",
    "clamps": "clamped at both ends so that they cannot warp, with a torque of {} at mid-span",
}


def make(dice: Dice) -> Problem:
    metal, kind = dice.material(), dice.pick("kind", tuple(SUPPORTS))
    b, h = dice.pick("b", (100, 120, 140, 150)), dice.pick("h", (160, 200, 240, 300))
    t, t_web = dice.pick("thicknesses", ((6, 4), (8, 5), (8, 6), (10, 6), (10, 8)))
    count, share, stacked, reason = SUPPORTS[kind]
    L = dice.pick("length", (1500, 2000, 2500, 3000)) * min(count, 2)
    section = shapes.i_section(b, h, t, t_web=t_web)
    left, right = {
        "cantilever": ("fixed", "free"),
        "forks": ("fork", "fork"),
        "clamps": ("fixed", "fixed"),
    }[kind]
    at, worst = (L, 0) if kind == "cantilever" else (L / 2, L / 2)

    def loaded(T: float, E: float = metal.E) -> Member:
        return Member.of(section, L, G=metal.G, E=E, left=left, right=right, torques={at: T})

    T = dice.load(
        "torque",
        min(1.5 * metal.stress / loaded(1).stresses(worst).max_normal, 0.12 / loaded(1).twist(at)),
    )
    member = loaded(T)

    def solve() -> Solution:
        sheet = Sheet("mm", "N")
        J, Cw = (2 * b * t**3 + h * t_web**3) / 3, t * b**3 * h**2 / 24
        k = math.sqrt(metal.G * J / (metal.E * Cw))
        sheet.step(
            "the section", "The plates twist as strips, and the flanges resist warping by bending."
        )
        sheet.equations(
            (r"J = (2bt_f^3 + ht_w^3)/3", J, "L⁴"),
            (r"C_w = t_fb^3h^2/24", Cw, "L⁶"),
            (r"1/k = \sqrt{EC_w/(GJ)}", 1 / k, "L"),
        )
        length, torque = L / count, share * T
        sheet.step("the equivalent cantilever", reason)
        sheet.equations((r"\ell", length, "L"), ("M_1", torque, "F·L"), (r"k\ell", k * length, ""))
        twist = stacked * torque / (metal.G * J) * (length - math.tanh(k * length) / k)
        bimoment = torque * math.tanh(k * length) / k
        sheet.step(
            "the twist and the stress",
            r"At a flange tip $\psi = bh/4$, and the direct stress is $B\psi/C_w$.",
        )
        sheet.equations(
            (
                rf"\theta = {'2' * (stacked - 1)}\frac{{M_1}}{{GJ}}\left(\ell - "
                rf"\frac{{\tanh k\ell}}{{k}}\right)",
                twist,
                "rad",
            ),
            (r"|B|_{\max} = M_1\tanh(k\ell)/k", bimoment, "F·L²"),
            (r"|\sigma_{11}|_{\max}", stress := bimoment * b * h / 4 / Cw, "S"),
        )
        return finished(
            sheet,
            "Restrained warping",
            parts,
            {"decay": 1 / k, "twist": math.degrees(twist), "stress": stress},
        )

    segment = member.segments[0]
    decay = math.sqrt(segment.ECw / segment.GJ)
    free = {
        "That is for free warping, and leaves out the restraint.": math.degrees(
            loaded(T, 0).twist(at)
        )
    }
    parts = (
        Part(
            "the decay length 1/k",
            Answer(decay, "mm", {"That leaves out E and G.": decay * math.sqrt(metal.G / metal.E)}),
            "decay",
        ),
        Part(
            "the twist at the torque",
            Answer(math.degrees(member.twist(at)), "degrees", free),
            "twist",
        ),
        Part(
            "the largest direct stress due to warping",
            Answer(member.stresses(worst).max_normal, "MPa"),
            "stress",
        ),
    )
    statement = (
        f"An I-beam of {metal.name} (E = {metal.E / 1000:g} GPa, G = {metal.G / 1000:g} GPa) has "
        f"flanges {b} mm by {t} mm, {h} mm apart on their mid-lines, and a web {t_web} mm thick. "
        f"It is {L} mm long and {WORDS[kind].format(newton_meters(T))}."
    )
    hints = (
        "Find J and Cw = t b³h²/24, and then k² = GJ/(ECw).",
        reason,
        "A cantilever of length ℓ twists by (M/GJ)(ℓ − tanh(kℓ)/k), and its root bimoment is M "
        "tanh(kℓ)/k.",
    )
    return Problem(
        statement, parts, hints, member, sketches.beam(member, [newton_meters(T)]), solve
    )
