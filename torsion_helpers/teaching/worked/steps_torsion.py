"""The worked solution for a torque."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import sympy as sp

from ..._values import Value, is_symbolic, real, tidy
from ...thin import Multicell, ThinSection
from ...thin.cell_method import CellMethod, largest
from ...thin.layout import all_equal
from . import drawings
from .sheet import Sheet, combination, tex, text, without_noise
from .solution import Solution
from .survey import Survey


@dataclass(frozen=True)
class Words:
    """The symbols and units of the working. One material needs no G until the end."""

    rate: str
    over: str
    G: str
    J: str
    flexibility_unit: str
    J_unit: str

    @property
    def per_rate(self) -> str:
        """The rate, to write after a slash."""
        return self.rate if self.G else f"({self.rate})"

    @staticmethod
    def of(one_G: bool) -> "Words":
        if one_G:
            return Words(r"G\theta'", "t", "", "J", "", "L⁴")
        return Words(r"\theta'", "(Gt)", "G", "GJ", "L²/F", "F·L²")


def torsion(
    section: ThinSection | Multicell,
    M1: Value = None,
    *,
    twist_rate: Value = None,
    unit: str = "mm",
    force: str = "N",
    fold: bool | None = None,
    sketch: Mapping[Any, Value] | None = None,
) -> Solution:
    """J, the flows, the twist rate and the peak stress, given the torque or the twist rate.

    With neither, the torque is the symbol M₁. `unit` and `force` are labels. A long solution
    folds unless `fold` is False. `sketch` gives numbers for the symbols, for the drawing.
    """
    if isinstance(section, Multicell):
        one_G, G = all_equal(p.G for p in section.panels), section._method.strips[0].G
        method = _per_modulus(section._method, G) if one_G else section._method
        labels = [
            text(f"wall {i}" if p.name is None else p.name) for i, p in enumerate(section.panels)
        ]
        names = [text(name) for name in section.areas]
        draw = partial(drawings.schematic, section)
    else:
        survey = Survey(section)
        one_G, G = survey.one_G, survey.line.given(section.walls[0].G)
        method, labels, names = survey.cells, survey.labels, []
        draw = partial(drawings.torsion, survey, survey.sketch(sketch))
    G, words, sheet = (
        G if one_G else 1,
        Words.of(one_G),
        Sheet("" if is_symbolic(method.GJ) else unit, force),
    )
    M1 = sp.Symbol("M_1", positive=True) if M1 is None and twist_rate is None else M1
    scaled = None if twist_rate is None else tidy(real(twist_rate, "The twist rate") * G)
    torque, rate = method.loaded(M1, scaled)

    if method.areas:
        measure_cells(sheet, method, labels, words, names)
        cell_equations(sheet, method, words)
    _stiffness(sheet, method, labels, words, section.thickness_correction)
    sheet.step("the twist rate" if twist_rate is None else "the torque")
    sheet.say(r"Every part of the section twists at the same rate, and $M_1 = GJ\theta'$.")
    rows = [
        ("M_1", torque, "F·L"),
        (
            rf"{words.rate} = M_1/{words.J.replace('GJ', '(GJ)')}",
            rate,
            "F/L³" if one_G else "rad/L",
        ),
    ]
    if twist_rate is not None:
        rows = [(words.rate, rate, rows[1][2]), (r"M_1 = GJ\theta'", torque, "F·L")]
    sheet.equations(*(row for row in rows if str(row[1]) != "M_1"))
    flows = [tidy(q * rate) for q in without_noise(method.wall_flows)]
    peak, where = _stresses(sheet, method, labels, flows, rate)

    sheet.step("Result")
    lines = [sheet.formula(words.J, method.GJ, words.J_unit)]
    lines += [sheet.formula("M_1", torque, "F·L")] * (twist_rate is not None)
    if one_G and G == 1 and twist_rate is not None:
        lines.append("The walls have $G = 1$. Multiply the torque, flows and stresses by your $G$.")
    elif one_G and G == 1:
        lines.append(
            sheet.formula(words.rate, rate, "F/L³") + ". Divide by $G$ for the twist rate."
        )
    else:
        lines.append(sheet.formula(r"\theta'", tidy(rate / G), "rad/L"))
    sheet.lines([*lines, sheet.formula(r"\tau_{\max}", peak, "S") + where])
    results = {
        "GJ": tidy(G * method.GJ),
        **({"J": method.GJ} if one_G else {}),
        "torque": torque,
        "twist_rate": tidy(rate / G),
        "areas": list(method.areas),
        "cell_flows": [tidy(q * rate) for q in method.cell_flows],
        "flows": flows,
        "max_stress": peak,
    }
    return Solution("Torsion", sheet.steps, results, draw, fold)


def measure_cells(
    sheet: Sheet, method: CellMethod, labels: list[str], words: Words, names: list[str]
) -> None:
    """The step that lists the cells and their walls."""
    several = len(method.areas) > 1
    sheet.step(
        "the cells and their walls" if several else "the cell and its walls",
        "A cell's area is that inside the mid-lines of its walls. Its flow is constant, and "
        "positive counter-clockwise."
        + " A wall that two cells share carries the difference of their flows."
        * several,
    )
    sheet.lines(
        sheet.formula(rf"\mathcal A_{{{i}}}", area, "L²")
        + (f" ({names[i - 1]})" if names and names[i - 1] != str(i) else "")
        for i, area in enumerate(method.areas, 1)
    )
    used = [i for i, strip in enumerate(method.strips) if strip.sides != (None, None)]
    strips = [method.strips[i] for i in used]
    carried = [
        sorted((c, s) for c, s in zip(strip.sides, (1, -1), strict=True) if c is not None)
        for strip in strips
    ]
    sheet.table(
        ("Wall", [labels[i] for i in used], ""),
        ("Length", [strip.length for strip in strips], "L"),
        ("$t$", [_thickness(strip.thicknesses) for strip in strips], "L"),
        *[("$G$", [strip.G for strip in strips], "S")] * bool(words.G),
        (
            rf"$\int ds/{words.over}$",
            [strip.flexibility for strip in strips],
            words.flexibility_unit,
        ),
        (
            "Flow along it",
            [f"${combination((s, f'q_{{{c + 1}}}') for c, s in row)}$" for row in carried],
            "",
        ),
    )


def left_sides(method: CellMethod, mark: str = "") -> list[str]:
    """Each cell's lap integral, in terms of the cells' flows."""
    return [
        combination((a, f"q_{{{mark}{j + 1}}}") for j, a in row.items()) for row in method.matrix
    ]


def cell_equations(sheet: Sheet, method: CellMethod, words: Words, mark: str = "") -> None:
    """The step that finds the cells' flows at a given twist rate."""
    several = len(method.areas) > 1
    sheet.step(
        "the cell equations" if several else "the cell equation",
        f"After one lap of {'any' if several else 'the'} cell, the warping must be back at its "
        rf"starting value. That requires $\oint q\,ds/{words.over} = 2\mathcal A\,{words.rate}$.",
    )
    sheet.lines(
        rf"Cell {i}: $\displaystyle {left} = {combination([(tidy(2 * area), words.rate)])}$"
        for i, (left, area) in enumerate(
            zip(left_sides(method, mark), method.areas, strict=True), 1
        )
    )
    sheet.say("Solving them together gives" if several else "So")
    sheet.lines(
        rf"$\displaystyle q_{{{mark}{i}}} = {combination([(q, words.rate)])}$"
        for i, q in enumerate(method.cell_flows, 1)
    )


def _stiffness(
    sheet: Sheet, method: CellMethod, labels: list[str], words: Words, corrected: bool
) -> None:
    closed = rf"\sum 2\mathcal A_i\,q_i/{words.per_rate}"
    sheet.step("the torsion constant" if words.J == "J" else "the torsional rigidity")
    strips = [i for i, strip in enumerate(method.strips) if strip.stiffness != 0]
    if method.areas:
        sheet.say(
            r"Each cell's flow carries the torque $2\mathcal A q$, by the Bredt-Batho formula."
        )
        name = rf"{words.J}_\text{{cells}}" if strips else words.J
        sheet.equations((f"{name} = {closed}", method.closed_part, words.J_unit))
    if not strips:
        return
    sheet.say(
        "With the thickness correction, every wall also resists as a thin strip."
        if corrected and method.areas
        else "A wall that belongs to no cell has no shear flow. It resists as a thin strip."
    )
    rows = [method.strips[i] for i in strips]
    sheet.table(
        ("Wall", [*(labels[i] for i in strips), ""], ""),
        ("Length", [*(row.length for row in rows), ""], "L"),
        ("$t$", [*(_thickness(row.thicknesses) for row in rows), ""], "L"),
        (
            rf"$\frac13\int {words.G}t^3\,ds$",
            [*(row.stiffness for row in rows), method.open_part],
            words.J_unit,
        ),
        total=True,
    )
    sheet.equations((words.J, method.GJ, words.J_unit))


def _stresses(
    sheet: Sheet, method: CellMethod, labels: list[str], flows: list[Value], rate: Value
) -> tuple[Value, str]:
    """The last step. Gives the peak stress, and words for where it is."""
    strips = any(strip.stiffness != 0 for strip in method.strips)
    tapered = any(strip.thicknesses[0] != strip.thicknesses[1] for strip in method.strips)
    sheet.step(
        "the stresses",
        "A shear flow causes the stress $q/t$, uniform through the thickness. " * bool(method.areas)
        + r"A wall that resists as a strip has the stress $G\theta' t$ on its faces. " * strips
        + "In a tapered wall, we take whichever end is worse. " * tapered
        + "Concentrations at corners are left out.",
    )
    unit_stresses = without_noise(method.stresses)
    stresses = [_scaled(tau, abs(rate)) for tau in unit_stresses]
    sheet.table(
        ("Wall", labels, ""),
        *[("$q$", flows, "F/L")] * bool(method.areas),
        (r"Peak $\tau$", stresses, "S"),
    )
    top = largest(unit_stresses)
    gaps = [tau - top for tau in unit_stresses]
    gaps = without_noise(gaps, top) if not is_symbolic(*gaps) else [sp.expand(gap) for gap in gaps]
    worst = [label for label, gap in zip(labels, gaps, strict=True) if gap == 0]
    where = f", in {', '.join(worst[:6])}" + " and others" * (len(worst) > 6)
    if worst:
        return _scaled(top, abs(rate)), where
    return largest(stresses), ". Which wall has it depends on the symbols."


def _scaled(stress: Value, factor: Value) -> Value:
    return stress * factor if is_symbolic(stress) and stress.has(sp.Max) else tidy(stress * factor)


def _thickness(ends: tuple[Value, Value]) -> Any:
    return ends[0] if ends[0] == ends[1] else f"${tex(ends[0])}$ to ${tex(ends[1])}$"


def _per_modulus(method: CellMethod, G: Value) -> CellMethod:
    strips = [
        replace(s, G=1, flexibility=tidy(s.flexibility * G), stiffness=tidy(s.stiffness / G))
        for s in method.strips
    ]
    return CellMethod(method.areas, strips)
