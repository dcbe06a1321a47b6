"""The worked solution for the warping function and the warping constant."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ..._values import Value, tidy
from ...thin import ThinSection
from ...thin.layout import Layout
from . import drawings
from .sheet import Sheet, text, without_noise
from .solution import Solution
from .steps_bending import area_unit
from .steps_torsion import Words, cell_equations, measure_cells
from .survey import Survey


def warping(
    section: ThinSection,
    *,
    unit: str = "mm",
    force: str = "N",
    fold: bool | None = None,
    sketch: Mapping[Any, Value] | None = None,
) -> Solution:
    """The primary warping at the nodes, and Cw. The options are those of `torsion`."""
    survey = Survey(section)
    sheet = Sheet("" if survey.symbolic else unit, force)
    cells, words, line = survey.cells, Words.of(survey.one_G), survey.line
    center = tuple(survey.clean(section.shear_center, 1))
    sheet.step(
        "the pole",
        "A section twists about its shear center, which the shear solution finds at "
        + sheet.formula("(X_2, X_3)", center, "L")
        + ". Any other pole would add a rigid tilt to the warping.",
    )
    if cells.areas:
        measure_cells(sheet, cells, survey.labels, words, [])
        cell_equations(sheet, cells, words)
    pole = section._model.warping.center
    arm = survey.arm((pole[0] + line.origin[0], pole[1] + line.origin[1]))
    basic = _sweep(sheet, survey, words, arm)

    # Along a wall, ψ is its starting value plus q δ(s) - 2𝒜(s).
    delta, swept = survey.running(1 / (survey.G * line.t)), survey.running(arm)
    rises = [(cells.wall_flows, delta), ([-1] * len(survey.labels), swept)]
    areas, firsts, seconds = _wall_integrals(survey, rises) if survey.skin else ([], [], [])
    starts = survey.layout.start[: len(areas)]
    names = [
        *survey.labels[: len(areas)],
        *(f"Boom {text(survey.layout.names[n])}" for n in survey.booms),
        "",
    ]
    nodes, weights = [*starts, *survey.booms], [*areas, *survey.booms.values()]
    firsts, seconds = (values + [0] * len(survey.booms) for values in (firsts, seconds))
    area, E = tidy(sum(weights)), "" if survey.one_E else "E"

    sheet.step(
        "the constant",
        r"Adding a constant to $\psi$ only slides the beam along its axis. We choose the one "
        r"that makes "
        rf"$\int {E}\psi\,dA$ zero." + " Only the booms count." * (not survey.skin),
    )
    moments = [
        tidy(basic[n] * A + first) for n, A, first in zip(nodes, weights, firsts, strict=True)
    ]
    moments = survey.clean([*moments, tidy(sum(moments))], 2, area)
    sheet.table(
        ("Part", names, ""),
        (rf"$\int {E}\,dA$", [*weights, area], area_unit(survey, 0)),
        (rf"$\int {E}\psi_b\,dA$", moments, area_unit(survey, 2)),
        total=True,
    )
    constant = tidy(-moments[-1] / area)
    sheet.say("So we add " + sheet.formula(r"\psi_0", constant, "L²") + r" to every $\psi_b$.")
    psi = survey.clean([tidy(value + constant) for value in basic], 2)

    sheet.step(
        "the warping constant",
        rf"We add up $\int {E}\psi^2\,dA$."
        + r" A straight wall of length $\ell$ and constant thickness, with $\psi_i$ and $\psi_j$ "
        r"at its "
        r"ends, has $\int\psi^2\,dA = t\ell\,(\psi_i^2 + \psi_i\psi_j + \psi_j^2)/3$."
        * survey.skin,
    )
    rows = zip(nodes, weights, firsts, seconds, strict=True)
    squares = [tidy(psi[n] ** 2 * A + 2 * psi[n] * first + second) for n, A, first, second in rows]
    squares = survey.clean([*squares, tidy(sum(squares))], 4, area / 1e3)
    sheet.table(
        ("Part", names, ""), (rf"$\int {E}\psi^2\,dA$", squares, area_unit(survey, 4)), total=True
    )

    sheet.step("Result")
    sheet.table(("Node", [text(name) for name in survey.layout.names], ""), (r"$\psi$", psi, "L²"))
    sheet.equations((f"{E}C_w", squares[-1], area_unit(survey, 4)))
    results = {
        "shear_center": center,
        "warping": dict(zip(survey.layout.names, psi, strict=True)),
        "warping_constant" if survey.one_E else "ECw": squares[-1],
    }
    return Solution(
        "Warping",
        sheet.steps,
        results,
        partial(drawings.warping, survey, survey.sketch(sketch)),
        fold,
    )


def _sweep(sheet: Sheet, survey: Survey, words: Words, arm: Any) -> list[Value]:
    """The table of swept areas. Gives the basic warping at each node."""
    layout, cells = survey.layout, survey.cells
    areas, walk = survey.integrals(arm / 2), _walk(layout)
    first = walk[0][2]
    basic: dict[int, Value] = {first: tidy(0, survey.symbolic)}
    rows = []
    for wall, sign, origin, target in walk:
        delta, q = cells.strips[wall].flexibility, sign * cells.wall_flows[wall]
        rise = tidy(q * delta - 2 * sign * areas[wall])
        reached = tidy(basic[origin] + rise)
        basic.setdefault(target, reached)
        label = (
            survey.labels[wall]
            if sign > 0
            else f"{text(layout.names[origin])}→{text(layout.names[target])}"
        )
        rows.append((label, delta, *survey.clean([sign * areas[wall], rise, reached], 2), tidy(q)))
    labels, deltas, swept, rises, reached, flows = zip(*rows, strict=True)
    rule = (
        r"The mid-line of an open wall has no shear strain, so $\Delta\psi = -2\,\Delta\mathcal A$."
    )
    if cells.areas:
        rule = (
            r"Along a wall, the warping changes by "
            r"$\Delta\psi = \bar q\,\Delta\delta - 2\,\Delta\mathcal A$, "
            rf"where $\bar q = q/{words.per_rate}$ and $\Delta\delta = \int ds/{words.over}$."
        )
    if len(cells.areas) == 1:
        rule += (
            r" In a single cell, $\bar q = 2\mathcal A/\delta$, with $\delta$ taken over the "
            r"whole lap."
        )
    sheet.step(
        "the swept areas",
        rule + r" Here $\Delta\mathcal A = \frac12\int p\,ds$ is the area that a ray from the pole "
        r"sweeps, "
        rf"counter-clockwise positive. We start from $\psi_b = 0$ at {text(layout.names[first])}."
        + " A wall that returns to a known node checks the arithmetic."
        * bool(cells.areas),
    )
    closed = [
        (r"$\bar q$", without_noise(flows), "L²" if survey.one_G else "F"),
        (r"$\Delta\delta$", deltas, words.flexibility_unit),
    ]
    sheet.table(
        ("Wall", labels, ""),
        *closed * bool(cells.areas),
        (r"$\Delta\mathcal A$", swept, "L²"),
        (r"$\Delta\psi$", rises, "L²"),
        (r"$\psi_b$ at its end", reached, "L²"),
    )
    return [basic[node] for node in range(len(layout.names))]


def _walk(layout: Layout) -> list[tuple[int, int, int, int]]:
    """(wall, direction, from node, to node) for every wall, each from a node already reached."""
    walk, done, stack = [], set(), [0]
    while stack:
        node = stack[-1]
        ways = [
            (layout.start[wall] != node, wall, other)
            for other, wall in layout.graph.neighbors[node]
            if wall not in done
        ]
        if not ways:
            stack.pop()
            continue
        backward, wall, other = min(ways)
        walk.append((wall, -1 if backward else 1, node, other))
        done.add(wall)
        stack.append(other)
    return walk


def _wall_integrals(
    survey: Survey, rises: list[tuple[list[Value], Any]]
) -> tuple[list[Value], ...]:
    """∫E dA, ∫E r dA and ∫E r² dA on each wall, for r a sum of coefficients times functions."""
    weight, count = survey.E * survey.line.t, len(survey.labels)
    rises = [(c, f) for c, f in rises if any(value != 0 for value in c)]
    firsts, seconds = [0] * count, [0] * count
    for a, f in rises:
        firsts = [
            x + c * y for x, c, y in zip(firsts, a, survey.integrals(weight * f), strict=True)
        ]
        for b, g in rises:
            products = zip(seconds, a, b, survey.integrals(weight * f * g), strict=True)
            seconds = [x + c * d * y for x, c, d, y in products]
    return survey.integrals(weight), firsts, seconds
