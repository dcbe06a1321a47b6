"""The worked solution for a shear force, and for the shear center."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import sympy as sp

from ..._values import Value, is_symbolic, point, real, tidy
from ...thin import ThinSection
from ...thin.cells import choose_cuts
from . import drawings
from .cut_and_close import CutAndClose
from .sheet import Sheet, combination, text, without_noise
from .solution import Solution
from .steps_bending import section_properties
from .steps_torsion import Words, cell_equations, left_sides, measure_cells
from .survey import Survey

TRIAL = 1000.0  # the force to use when only the shear center is wanted


@dataclass(frozen=True)
class Case:
    """A force `name` of the given `size`. It causes `size / stiffness` times the `flows`."""

    name: str
    size: Value
    stiffness: Value
    flows: CutAndClose


def shear(
    section: ThinSection,
    V2: Value = 0,
    V3: Value = 0,
    at: Any = None,
    *,
    cuts: Iterable[Any] | None = None,
    unit: str = "mm",
    force: str = "N",
    fold: bool | None = None,
    sketch: Mapping[Any, Value] | None = None,
) -> Solution:
    """The shear center, and the flows under forces that act there or `at` another point.

    `cuts` names one wall for each cell, to be cut at its start. The other options are those of
    `torsion`.
    """
    survey = Survey(section)
    sheet = Sheet("" if survey.symbolic else unit, force)
    V2, V3 = (tidy(real(V, name), survey.symbolic) for V, name in ((V2, "V2"), (V3, "V3")))
    at = None if at is None else point(at, "The load point")
    if isinstance(cuts, str | int):
        cuts = [cuts]
    walls = (
        choose_cuts(survey.sides)
        if cuts is None
        else sorted(set(map(survey.layout.wall_index, cuts)))
    )
    results = section_properties(sheet, survey)
    if section.cell_count:
        measure_cells(sheet, survey.cells, survey.labels, Words.of(survey.one_G), [])
        sheet.say(
            "Equilibrium alone cannot fix these constant flows. To start, we cut "
            + ", ".join(survey.labels[wall] for wall in walls)
            + (", each at its start." if len(walls) > 1 else " at its start.")
        )

    center, cases = list(results["centroid"]), []
    mirrors, limp = (survey.mirrored(1j), survey.mirrored(1)), section._model.bending.limp
    if limp:
        section._model.flexure.amounts(V2, V3)  # refuses a force across the line
        cases.append(_flat_case(sheet, survey, V2, V3, walls))
    found = []
    for axis, V in enumerate((V3, V2)):  # V3 finds X2, and V2 finds X3
        if not limp and (V != 0 or not mirrors[axis]):
            cases.append(_case(sheet, survey, 3 - axis, V, walls))
        slanted = limp and results[f"{'' if survey.one_E else 'E'}I23"] != 0
        if cases and cases[-1].name == f"V_{3 - axis}" and not slanted:
            center[axis] = _line_of_action(sheet, survey, cases[-1], axis)
            found.append(axis)
    for axis in (axis for axis in (0, 1) if axis not in found):
        if mirrors[axis]:
            sheet.step(
                "symmetry",
                "The shear center lies on any axis of symmetry, and so does the centroid.",
            )
        else:
            center[axis] = survey.clean(section.shear_center, 1)[axis]
            sheet.step(
                "the other coordinate",
                "A force along the line cannot tell where on it the shear center is. The small "
                "bending stiffness of the walls, which we have been neglecting, settles that.",
            )
        sheet.equations((rf"\xi_{axis + 2}", center[axis], "L"))
    results["shear_center"] = tuple(center)
    if V2 != 0 or V3 != 0:
        arm = (0, 0) if at is None else (at[0] - center[0], at[1] - center[1])
        torque = tidy(survey.clean([arm[0] * V3 - arm[1] * V2], 1, abs(V2) + abs(V3))[0])
        results |= {"torque": torque, "flows": _total_flows(sheet, survey, cases, torque)}
    sheet.step(
        "Result", "The shear center is at " + sheet.formula("(X_2, X_3)", tuple(center), "L") + "."
    )
    if (V2 != 0 or V3 != 0) and not (survey.symbolic or is_symbolic(V2, V3, *(at or ()))):
        flow = section.shear_flow(0, V2, V3, at)
        results["max_stress"] = flow.max_stress
        sheet.say(
            r"The stress is $q/t$, plus $G\theta' t$ on the faces of an open wall that twists. "
            r"Its peak is "
            + sheet.formula(r"\tau_{\max}", flow.max_stress, "S")
            + f", in {survey.labels[flow.max_stress_at.wall]}."
        )
    draw = partial(drawings.shear, survey.sketch(sketch), survey, walls, (V2, V3), at)
    return Solution("Shear flow and shear center", sheet.steps, results, draw, fold)


def _case(sheet: Sheet, survey: Survey, k: int, V: Value, cuts: list[int]) -> Case:
    """The steps for a force along X_k, up to its closing flows."""
    bending, line, E = survey.section._model.bending, survey.line, "" if survey.one_E else "E"
    j, name = 5 - k, f"V_{k}"
    own, other = (bending.EI22, bending.EI33) if k == 3 else (bending.EI33, bending.EI22)
    skew = line.share(bending.EI23, own + other) > 1e-12
    lean = -bending.EI23 / other if skew else 0
    modulus = line.given(_modulus(survey))
    stiffness = tidy(line.result(own + lean * bending.EI23) / modulus)
    a2, a3 = (lean, 1) if k == 3 else (1, lean)
    flows = CutAndClose(survey, a2, a3, cuts)
    g = combination([(1, rf"\bar X_{k}"), (line.result(own * 0 + lean), rf"\bar X_{j}")])
    I = f"{E}I_{{{j}{j}}}"
    if skew:
        I = rf"({I} - {f'({E}I_{{23}})' if E else 'I_{23}'}^2/{E}I_{{{k}{k}}})"
    size, words = _trial(sheet, survey, name, V)
    sheet.step(
        f"the {'basic ' * bool(cuts)}flow for V<sub>{k}</sub>",
        words + rf"As $I_{{23}}$ is not zero, the neutral axis leans, with the slope "
        rf"$I_{{23}}/I_{{{k}{k}}}$. "
        * skew
        + rf"The bending stress grows along the beam at the rate ${E}k\,g$, where "
        rf"$\displaystyle g = {g}$ and "
        + sheet.formula(
            f"k = {name}/{I}", tidy(size / stiffness), "F/L⁴" if survey.one_E else "1/L²"
        )
        + ".",
    )
    case = Case(name, V, stiffness, flows)
    _flows(sheet, survey, case, cuts)
    return case


def _flat_case(sheet: Sheet, survey: Survey, V2: Value, V3: Value, cuts: list[int]) -> Case:
    (mode,), line = survey.section._model.bending.modes, survey.line
    k, V = (2, V2) if mode.a2 else (3, V3)
    name, E = f"V_{k}", "" if survey.one_E else "E"
    stiffness = tidy(line.result(mode.stiffness) / line.given(_modulus(survey)))
    size, words = _trial(sheet, survey, name, V)
    sheet.step(
        f"the {'basic ' * bool(cuts)}flow for V<sub>{k}</sub>",
        "All the material that carries direct stress lies on one line, so shear flow can carry "
        f"only a force along that line. {words}The bending stress grows along the beam at the rate "
        rf"${E}k\,g$, where $g = \bar X_{k}$ and "
        + sheet.formula(
            f"k = {name}/{E}I_{{{5 - k}{5 - k}}}",
            tidy(size / stiffness),
            "F/L⁴" if survey.one_E else "1/L²",
        )
        + ".",
    )
    case = Case(name, V, stiffness, CutAndClose(survey, mode.a2, mode.a3, cuts))
    _flows(sheet, survey, case, cuts)
    return case


def _trial(sheet: Sheet, survey: Survey, name: str, V: Value) -> tuple[Value, str]:
    """The force to work with, and a sentence if it is our own choice."""
    if V != 0 or survey.symbolic:
        return V if V != 0 else sp.Symbol(name, positive=True), ""
    return TRIAL, f"Any size of force will do, so take {sheet.formula(name, TRIAL, 'F')}. "


def _modulus(survey: Survey) -> Value:
    """The E that the working leaves out."""
    if not survey.one_E:
        return 1
    return survey.section.walls[0].E if survey.skin else next(iter(survey.layout.booms.values()))[1]


def _scale(survey: Survey, case: Case) -> Value:
    """What the flows are multiplied by when shown. Formulas stay short as multiples of k."""
    size = case.size if case.size != 0 else TRIAL
    return sp.Symbol("k") if survey.symbolic else size / case.stiffness


def _shown(survey: Survey, case: Case, values: Iterable[Value], factor: Value = 1) -> list[Value]:
    """Scaled, and free of the rounding error of a flow times `factor`."""
    flows = case.flows
    top = (
        None if survey.symbolic else factor * max(map(abs, flows.start + flows.middle + flows.end))
    )
    return [value * _scale(survey, case) for value in without_noise(values, top)]


def _flows(sheet: Sheet, survey: Survey, case: Case, cuts: list[int]) -> None:
    flows, E, q = case.flows, "" if survey.one_E else "E", "q_b" if cuts else "q"
    sheet.say(
        (
            rf"A piece of wall is in equilibrium if $dq/ds = -{E}k\,g\,t$. "
            if survey.skin
            else "Nothing changes the flow between booms. "
        )
        + rf"At a boom of area $B$ it changes by $-{E}k\,g\,B$. " * bool(flows.jumps)
        + f"The flow is zero at a free end{' and at a cut' * bool(cuts)}, and what flows into a "
        "joint flows out."
        + " In each wall, $s$ is the distance from its start." * survey.skin
        + r" On an arc, $\alpha$ is the angle from its start."
        * (survey.skin and any(w.sweep != 0 for w in survey.section.walls))
    )
    if flows.jumps:
        names = [text(survey.layout.names[node]) for node in flows.jumps]
        sheet.table(
            ("Boom", names, ""),
            ("Change in the flow", _shown(survey, case, flows.jumps.values()), "F/L"),
        )
    formulas = []
    for strip, terms in zip(survey.cells.strips, flows.terms(), strict=True):
        powers = {"s": 1, "s^2": 2, "s^3": 3}
        written = [
            (_shown(survey, case, [c], strip.length ** -powers.get(name, 0))[0], name)
            for c, name in terms or ()
        ]
        formulas.append(rf"$\displaystyle {combination(written)}$" if terms else "by quadrature")
    columns = [(f"${q}$", formulas, "F/L")]
    columns += [("At its end", _shown(survey, case, flows.end), "F/L")] * survey.skin
    sheet.table(
        *(
            (head, [cells[i] for i in flows.order], unit)
            for head, cells, unit in [("Wall", survey.labels, ""), *columns]
        )
    )
    if not cuts:
        return
    words, cells = Words.of(survey.one_G), survey.cells
    sheet.step(
        f"the closing flow{'s' * (len(cuts) > 1)} for V<sub>{case.name[-1]}</sub>",
        "Each cell also carries a constant flow. A force through the shear center causes no twist, "
        rf"so $\oint q\,ds/{words.over} = 0$ around every cell.",
    )
    used = [i for i, sides in enumerate(survey.sides) if sides != (None, None)]
    lap = None if survey.symbolic else sum(strip.flexibility for strip in cells.strips)
    slips = _shown(survey, case, [flows.slips[i] for i in used], lap)
    sheet.table(
        ("Wall", [survey.labels[i] for i in used], ""),
        (rf"$\int q_b\,ds/{words.over}$", slips, "F/L" if survey.one_G else "L"),
    )
    sheet.say(
        "We add these up counter-clockwise, changing the sign of a wall that runs the other way."
    )
    gaps = zip(left_sides(cells), _shown(survey, case, flows.gaps, lap), strict=True)
    sheet.lines(
        rf"Cell {i}: $\displaystyle {left} = {combination([(-gap, '')])}$"
        for i, (left, gap) in enumerate(gaps, 1)
    )
    sheet.say("Solving gives")
    sheet.equations(
        *((f"q_{{{i}}}", q, "F/L") for i, q in enumerate(_shown(survey, case, flows.closing), 1))
    )


def _line_of_action(sheet: Sheet, survey: Survey, case: Case, axis: int) -> Value:
    flows, closed = case.flows, survey.section.cell_count > 0
    sheet.step(
        f"moments for V<sub>{case.name[-1]}</sub>",
        "The force must have the same moment as its flow. We take moments about the origin, "
        "counter-clockwise positive, with the lever arm $p$."
        + r" Each cell's constant flow adds $2\mathcal A q$."
        * closed,
    )
    moments = [*flows.moments, *[flows.closing_moment] * closed, flows.moment]
    shown = _shown(survey, case, moments, survey.size and survey.size**2)
    names = [*survey.labels, *["Closing flows"] * closed, ""]
    sheet.table(("Wall", names, ""), (r"$\int p\,q\,ds$", shown, "F·L"), total=True)
    (place,) = survey.clean([tidy((-1) ** axis * flows.moment / case.stiffness)], 1)
    sheet.say(
        rf"With the shear center at $(\xi_2, \xi_3)$, this equals "
        rf"${'-' * axis}\xi_{axis + 2}\,{case.name}$. So"
    )
    sheet.equations((rf"\xi_{axis + 2}", place, "L"))
    return place


def _total_flows(
    sheet: Sheet, survey: Survey, cases: list[Case], torque: Value
) -> list[tuple[Value, ...]]:
    """The step that adds everything up. Gives each wall's flow at its start, middle and end."""
    cells, count = survey.cells, len(survey.labels)
    twisting = _twisting(sheet, survey, torque) if torque != 0 else [0] * count
    columns, closing = [twisting] * 3, [0] * count
    for case in cases:
        factor, flows = case.size / case.stiffness, case.flows
        parts = without_noise(
            [*cells.in_walls(flows.closing), *(q for row in flows.flows for q in row)]
        )
        closing, *columns = (
            [tidy(old + factor * parts[k * count + i]) for i, old in enumerate(column)]
            for k, column in enumerate([closing, *columns])
        )
    if not is_symbolic(*(values := [q for column in columns for q in column])):
        columns = [without_noise(column, max(map(abs, values))) for column in columns]
    added = [
        ("Closing flow", closing, "F/L"),
        *[("From the torque", twisting, "F/L")] * bool(torque != 0),
    ]
    sheet.step(
        "the complete flow",
        "We add each wall's constant flows to its basic flow. " * bool(cells.areas)
        + "A negative flow runs against its wall's direction.",
    )
    heads = ("$q$ at its start", "In the middle", "At its end") if survey.skin else ("$q$",)
    totals = [(head, column, "F/L") for head, column in zip(heads, columns, strict=False)]
    sheet.table(("Wall", survey.labels, ""), *added * bool(cells.areas), *totals)
    return list(zip(*columns, strict=True))


def _twisting(sheet: Sheet, survey: Survey, torque: Value) -> list[Value]:
    """The steps for the torque of a force that misses the shear center. Gives its flows."""
    cells, words = survey.cells, Words.of(survey.one_G)
    sheet.step(
        "the torque",
        r"The force acts at $(X_2, X_3)$, off the shear center $(\xi_2, \xi_3)$, so it also "
        "twists the section.",
    )
    sheet.equations((r"M_1 = (X_2 - \xi_2)V_3 - (X_3 - \xi_3)V_2", torque, "F·L"))
    if cells.areas:
        cell_equations(sheet, cells, words, "T,")
    rate = tidy(torque / cells.GJ)
    sheet.say(
        r"Each cell carries the torque $2\mathcal Aq$, and each open wall "
        r"$\frac13\int Gt^3\theta'\,ds$. So"
    )
    sheet.equations(
        (words.J, cells.GJ, words.J_unit),
        (words.rate, rate, "F/L³" if survey.one_G else "rad/L"),
        *((f"q_{{T,{i}}}", tidy(q * rate), "F/L") for i, q in enumerate(cells.cell_flows, 1)),
    )
    return [tidy(q * rate) for q in without_noise(cells.wall_flows)]
