"""Thin-walled sections: open, closed and multicell in torsion, and shear centers."""

import math
from dataclasses import replace
from typing import Any

from ...thin import ThinSection, Wall, shapes
from .. import worked
from ..answers import OUTER, POLAR, TWO_A, Answer
from ..worked.sheet import tex
from ..worked.solution import Step
from . import sketches
from .dice import Dice, newton_meters
from .problems import Part, Problem, answers

MID_LINE = "The dimensions are on the mid-line."


def open_section(dice: Dice) -> Problem:
    metal, L = dice.material(), dice.pick("length", range(800, 2001, 200))
    kinds = {
        "a channel": shapes.channel,
        "an I": shapes.i_section,
        "a Z": shapes.z_section,
        "a T": shapes.t_section,
    }
    name = dice.pick("kind", tuple(kinds))
    b, h = dice.pick("b", (60, 70, 80, 100)), dice.pick("h", (100, 120, 140, 160, 200))
    t, t_web = dice.pick("thicknesses", ((3, 2), (4, 2), (4, 3), (5, 3), (6, 4), (3, 5), (2, 4)))
    section = kinds[name](b, h, t, t_web=t_web, G=metal.G)
    words = (
        f"is {name}, whose flange{'s are' if name != 'a T' else ' is'} {b} mm by {t} mm and whose "
        f"web is {h} mm by {t_web} mm"
    )
    hints = (
        "Treat each wall as a thin strip.",
        "J = ⅓Σℓt³, and the peak stress is Mt/J in the thickest wall.",
    )
    thinner = {
        "That is the stress in the thinner wall. The thickest has the most.": min(t, t_web)
        / section.J
    }
    return _torsion(
        dice, section, metal, L, words, hints, {POLAR: section.I22 + section.I33}, thinner
    )


def closed_section(dice: Dice) -> Problem:
    metal, L = dice.material(), dice.pick("length", range(1000, 3001, 500))
    kind = dice.pick("kind", ("hollow", "box", "D"))
    b, h = dice.pick("b", (100, 120, 150, 200, 250)), dice.pick("h", (80, 100, 120))
    t, t_web = dice.pick("thicknesses", ((1, 2), (1.5, 2.5), (2, 3), (2, 4), (3, 1.5)))
    J_wrong, stress_wrong = {}, {}
    if kind == "hollow":
        t = dice.pick("wall", (3, 4))
        section, outer = shapes.box(b - t, h - t, t, G=metal.G), shapes.box(b, h, t)
        words = f"is a rectangular tube, {b} mm by {h} mm outside, with a {t} mm wall"
        J_wrong[OUTER], stress_wrong[OUTER] = outer.J, outer.shear_flow(1).max_stress
    else:
        if kind == "box":
            section = shapes.box(b, h, t, t_web=t_web, G=metal.G)
            words = (
                f"is a box {b} mm wide and {h} mm high. Its top and bottom are {t:g} mm "
                f"thick, and its sides {t_web:g} mm"
            )
        else:
            section = shapes.d_section(h, t, t_web=t_web, G=metal.G)
            words = (
                f"is a half circle of radius {h} mm and thickness {t:g} mm, closed by a web "
                f"{t_web:g} mm thick"
            )
        stress_wrong["That is the stress in the thicker wall. The thinnest has the most."] = (
            section.shear_flow(1).q(0, 0) / max(t, t_web)
        )
    J_wrong[TWO_A], stress_wrong[TWO_A] = section.J / 4, 2 * section.shear_flow(1).max_stress
    hints = (
        "The shear flow is the same all around the cell.",
        "q = M/(2𝒜) and J = 4𝒜²/∮(ds/t), on the mid-line.",
    )
    return _torsion(
        dice, section, metal, L, words, hints, J_wrong, stress_wrong, outside=kind == "hollow"
    )


def multicell(dice: Dice) -> Problem:
    metal, L = dice.material(), dice.pick("length", range(1000, 3001, 500))
    h, b = dice.pick("h", (80, 100, 120, 160)), dice.pick("b", (200, 250, 300))
    left, web, right = dice.pick(
        "thicknesses", ((0.8, 2, 2), (1, 2, 2.5), (1, 3, 2), (1.2, 2.5, 3))
    )
    nodes: dict[str, Any] = {"A": (0, h / 2), "B": (0, -h / 2), "C": (b, -h / 2), "D": (b, h / 2)}
    skins = [Wall(ends[0], ends[1], right) for ends in ("BC", "CD", "DA")]
    if dice.pick("kind", ("nose", "box")) == "nose":
        skins.append(Wall("A", "B", left, sweep=math.pi))
        first = "a half circle"
    else:
        a = dice.pick("a", (60, 80, 100))
        nodes |= {"E": (-a, h / 2), "F": (-a, -h / 2)}
        skins += [Wall(ends[0], ends[1], left) for ends in ("AE", "EF", "FB")]
        first = f"a rectangle {a} mm wide"
    walls = [replace(wall, G=metal.G) for wall in [*skins, Wall("B", "A", web, name="web")]]
    section, without = ThinSection(nodes, walls), ThinSection(nodes, walls[:-1])
    words = (
        f"has two cells, {h} mm high. The left one is {first}, with outer walls {left:g} mm thick. "
        f"The right one is {b} mm wide, with outer walls {right:g} mm thick. The web between "
        f"them is {web:g} mm thick"
    )
    hints = (
        "Give each cell its own counter-clockwise flow. The web carries their difference.",
        "Write ∮q ds/t = 2𝒜Gθ′ for each cell, solve in terms of Gθ′, and then use M = 2Σ𝒜q.",
    )
    no_web = "That treats the section as one cell, without its web."
    return _torsion(
        dice,
        section,
        metal,
        L,
        words,
        hints,
        {no_web: without.J},
        {no_web: without.shear_flow(1).max_stress},
    )


def _torsion(
    dice: Dice,
    section: ThinSection,
    metal: Any,
    L: float,
    words: str,
    hints: tuple[str, ...],
    J_wrong: dict[str, float],
    stress_wrong: dict[str, float],
    outside: bool = False,
) -> Problem:
    """The wrong stresses are for a unit torque."""
    M1 = dice.load(
        "torque", min(0.7 * metal.stress / section.shear_flow(1).max_stress, 0.2 * section.GJ / L)
    )
    flow = section.shear_flow(M1)
    twist = math.degrees(flow.twist_rate * L)
    parts: tuple[Part, ...] = (
        Part("the torsion constant", Answer(section.J, "mm⁴", J_wrong), "J"),
        Part(
            "the peak shear stress, away from corners",
            Answer(flow.max_stress, "MPa", {k: M1 * v for k, v in stress_wrong.items()}),
            "max_stress",
        ),
        Part(
            "the twist",
            Answer(twist, "degrees", {k: twist * section.J / v for k, v in J_wrong.items()}),
            "twist",
        ),
    )
    if section.cell_count > 1:
        one = {"That is one cell's flow. The web carries the difference of the two.": flow.q(0, 0)}
        parts += (
            Part(
                "the flow in the web, upward positive", Answer(flow.q("web", 0), "N/mm", one), "web"
            ),
        )

    def solve() -> worked.Solution:
        solution = worked.torsion(section, M1)
        angle = solution.results["twist_rate"] * L
        more = {"twist": math.degrees(angle), "web": solution.results["flows"][-1]}
        return _answered(
            solution,
            parts,
            more,
            rf"Over the whole length, $\theta = \theta' L = {tex(angle)}$ rad.",
        )

    statement = (
        f"A beam of {metal} is {L} mm long, is free to warp, and carries "
        f"{newton_meters(M1)} counter-clockwise. "
        f"Its section {words}. {f'{MID_LINE} ' * (not outside)}Use thin-wall theory."
    )
    return Problem(statement, parts, hints, section, sketches.thin(section, outside), solve)


def shear_center(dice: Dice) -> Problem:
    kind = dice.pick("kind", ("channel", "lipped", "flanges", "box"))
    b, h = dice.pick("b", (50, 60, 70, 80)), dice.pick("h", (100, 120, 150, 160, 200))
    t, other = dice.pick("thicknesses", ((2, 3), (3, 2), (1.5, 3), (2, 4), (1, 2.5)))
    hint = (
        "Start from a free edge with q = 0, and use dq/ds = −V₃ t X₃/I₂₂. Take moments about "
        "a point on the left wall."
    )
    if kind == "channel":
        section = shapes.channel(b, h, t, t_web=other)
        words = f"A channel has flanges {b} mm by {t:g} mm, and a web {h} mm by {other:g} mm."
    elif kind == "lipped":
        c = dice.pick("lip", (20, 25, 30))
        points = [(b, h / 2 - c), (b, h / 2), (0, h / 2), (0, -h / 2), (b, -h / 2), (b, c - h / 2)]
        t = min(t, 2)
        section = ThinSection(
            dict(zip("ABCDEF", points, strict=True)),
            [Wall(e[0], e[1], t) for e in ("AB", "BC", "CD", "DE", "EF")],
        )
        words = (
            f"A channel has {b} mm flanges, a {h} mm web and {c} mm lips that turn inward. "
            f"It is {t:g} mm thick."
        )
    elif kind == "flanges":
        section = shapes.h_section(h, b, 2 * b, t)
        words = (
            f"Two upright flanges, {h} mm and {b} mm tall, are joined by a web {2 * b} mm "
            f"long. All are {t:g} mm thick."
        )
    else:
        section = shapes.odd_box(2 * b, h, t, other)
        section = ThinSection({n: (x + b, y) for n, (x, y) in section.nodes.items()}, section.walls)
        words = (
            f"A box is {2 * b} mm wide and {h} mm high. Its right wall is {other:g} mm "
            f"thick, and the others {t:g} mm."
        )
        hint = (
            "Cut the cell, find the basic flow, and add the constant flow that makes ∮q ds/t "
            "zero. Then take moments."
        )
    V3 = dice.load("force", 30 / section.shear_flow(V3=1).max_stress)
    center = Answer(section.shear_center[0], "mm", {"That is the centroid.": section.centroid[0]})
    mean = "That is the force over the whole area. Find the flow on the neutral axis."
    parts = (
        Part("I₂₂, leaving out terms in t³", Answer(section.I22, "mm⁴"), "I22"),
        Part(
            "how far the shear center is to the right of the left wall (negative if to the left)",
            center,
            "center",
        ),
        Part(
            "the peak shear stress",
            Answer(section.shear_flow(V3=V3).max_stress, "MPa", {mean: V3 / section.area}),
            "max_stress",
        ),
    )

    def solve() -> worked.Solution:
        solution = worked.shear(section, V3=V3)
        return _answered(solution, parts, {"center": solution.results["shear_center"][0]}, "")

    statement = (
        f"{words} {MID_LINE} An upward force of {V3 / 1000:g} kN acts through the shear center."
    )
    hints = "Find the shear flow that goes with bending, and then the line of its resultant.", hint
    return Problem(statement, parts, hints, section, sketches.thin(section, False), solve)


def _answered(
    solution: worked.Solution, parts: tuple[Part, ...], more: dict[str, float], words: str
) -> worked.Solution:
    results, (*working, last) = {**solution.results, **more}, solution.steps
    ending = Step(
        "Answers", f"{last.body}\n\n{words or 'So the answers are:'}\n\n{answers(parts, results)}"
    )
    return replace(solution, steps=(*working, ending), results=results)
