"""The flexural shear flow by hand: cut each cell, integrate, and close the cuts without twist."""

from collections import deque
from typing import Any

import sympy as sp

from ..._values import Value, tidy
from ...errors import SectionError
from ...thin.symbolic.geometry import exact_angle
from .survey import Survey


class CutAndClose:
    """The flows for dq/ds = -E t g, where g = a2 X2 + a3 X3 about the centroid.

    Each cut is at the start of its wall. `order` lists the walls as they were solved.
    """

    def __init__(self, survey: Survey, a2: Any, a3: Any, cuts: list[int]) -> None:
        self.survey, line, bending = survey, survey.line, survey.section._model.bending
        self._a, self.g = (a2, a3), bending.x * a2 + bending.y * a3
        gain = survey.running(-survey.E * bending.skin * self.g.along)
        self.change = survey.at(gain, 1)
        strains = survey.results(self.g.nodes)
        self.jumps = {node: tidy(-area * strains[node]) for node, area in survey.booms.items()}
        self.start, self.order = self._basic_flows(cuts)
        self.middle = _sum(self.start, survey.at(gain, sp.S.Half))
        self.end = _sum(self.start, self.change)

        def integrals(weight: Any) -> list[Value]:
            """∫weight q_b ds."""
            constant = [q * w for q, w in zip(self.start, survey.integrals(weight), strict=True)]
            return _sum(constant, survey.integrals(weight * gain))

        cells = survey.cells
        self.slips, self.moments = integrals(1 / (survey.G * line.t)), integrals(survey.arm())
        self.gaps = cells.around(self.slips)
        self.closing = cells.solve([-gap for gap in self.gaps])
        self.closing_moment = tidy(
            sum(2 * A * q for A, q in zip(cells.areas, self.closing, strict=True))
        )
        self.moment = tidy(sum(self.moments) + self.closing_moment)
        added = cells.in_walls(self.closing)
        self.flows = [_sum(basic, added) for basic in (self.start, self.middle, self.end)]

    def terms(self) -> list[list[tuple[Value, str]] | None]:
        """Each wall's basic flow as a formula in s or, on an arc, in the angle α from its start."""
        survey, line = self.survey, self.survey.line
        a2, a3 = self._a
        found: list[list[tuple[Value, str]] | None] = []
        g0, g1 = survey.at(self.g.along, 0), survey.at(self.g.along, 1)
        ahead, left = (
            survey.at(f, 0) for f in (line.dx * a2 + line.dy * a3, line.dx * a3 - line.dy * a2)
        )
        for i, (wall, strip) in enumerate(
            zip(survey.section.walls, survey.cells.strips, strict=True)
        ):
            E = (1 if survey.one_E else line.given(wall.E)) * int(survey.skin)
            (t0, t1), L = strip.thicknesses, strip.length
            if wall.sweep == 0 or not E:
                dg, dt = (g1[i] - g0[i]) / L, (t1 - t0) / L
                parts = {"s": t0 * g0[i], "s^2": (t0 * dg + dt * g0[i]) / 2, "s^3": dt * dg / 3}
            elif t0 == t1:
                sweep = exact_angle(wall.sweep) if survey.symbolic else wall.sweep
                size, cosine = t0 * L / abs(sweep), -left[i] / sweep
                parts = {
                    r"\alpha": size * (g0[i] - cosine),
                    r"\sin\alpha": size * cosine,
                    r"(1 - \cos\alpha)": size * ahead[i] / abs(sweep),
                }
            else:
                found.append(None)
                continue
            found.append(
                [(self.start[i], ""), *((tidy(-E * c), name) for name, c in parts.items())]
            )
        return found

    def _basic_flows(self, cuts: list[int]) -> tuple[list[Value], list[int]]:
        """Start from the cuts and the free ends. At a joint, what flows in must flow out."""
        layout = self.survey.layout
        arriving = [self.jumps.get(node, 0) for node in range(len(layout.names))]
        unknown = [{wall for _, wall in around} for around in layout.graph.neighbors]
        start: dict[int, Value] = {}

        def settle(wall: int, flow: Value) -> None:
            start[wall] = tidy(flow, self.survey.symbolic)
            for node, gain in (
                (layout.start[wall], -flow),
                (layout.end[wall], flow + self.change[wall]),
            ):
                arriving[node] += gain
                unknown[node].discard(wall)
                if len(unknown[node]) == 1:
                    ready.appendleft(node)

        ready = deque(node for node, walls in enumerate(unknown) if len(walls) == 1)
        for wall in cuts:
            settle(wall, 0)
        while ready:
            # A wall that can be walked in its own direction goes first.
            node = next(
                (n for n in ready if any(layout.start[w] == n for w in unknown[n])), ready[0]
            )
            ready.remove(node)
            for wall in list(unknown[node]):
                forward = layout.start[wall] == node
                settle(wall, arriving[node] if forward else -arriving[node] - self.change[wall])
        if len(start) < len(layout.walls) or len(cuts) != self.survey.section.cell_count:
            raise SectionError(
                f"Give one cut for each of the {self.survey.section.cell_count} cells, so that "
                "every cell is opened and the section stays in one piece."
            )
        return [start[wall] for wall in range(len(start))], list(start)


def _sum(a: list[Value], b: list[Value]) -> list[Value]:
    return [tidy(x + y) for x, y in zip(a, b, strict=True)]
