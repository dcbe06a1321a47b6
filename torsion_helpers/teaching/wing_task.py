"""The design task of lesson 20: the lightest wing box that meets a twist and a stress limit."""

import math
from functools import cache
from typing import Any, NamedTuple

from .._values import as_float
from ..thin import ThinSection
from ..thin.wings import naca4, wing_box
from .checks import Verdict

CHORD, SPAN, G, DENSITY = 1000, 3000, 26e3, 2.8e-6  # mm, mm, MPa and kg/mm³
LIFT, NOSE_DOWN = 10e3, 0.5e6  # N at the quarter chord, and N·mm about it
MOST_TWIST, MOST_STRESS = 0.2, 40  # degrees and MPa
RANGES = {"front": (0.1, 0.25), "rear": (0.5, 0.7), "t_skin": (0.6, 3), "t_spar": (0.6, 3)}
PROFILE = naca4("2415", CHORD)


class Design(NamedTuple):
    """The tip twist is in degrees, nose down positive. The mass is in kg."""

    section: ThinSection
    flow: Any
    twist: float
    stress: float
    mass: float

    @property
    def twist_text(self) -> str:
        return f"{abs(self.twist):.3f}° nose-{'down' if self.twist > 0 else 'up'}"


def analyze(front: float, rear: float, t_skin: float, t_spar: float) -> Design:
    section = wing_box(PROFILE, front, rear, t_skin, t_spar, G=G)
    flow = section.shear_flow(M1=NOSE_DOWN, V3=LIFT, at=(CHORD / 4, 0))
    twist = math.degrees(flow.twist_rate * SPAN)
    return Design(section, flow, twist, flow.max_stress, DENSITY * section.area * SPAN)


@cache
def lightest() -> tuple[float, ...]:
    """The best (front, rear, t_skin, t_spar)."""
    from scipy.optimize import minimize

    design = cache(analyze)

    def margins(x: Any) -> list[float]:
        found = design(*x)
        spars = [found.flow.stress(name, [0.4, 0.5, 0.6]) for name in ("front spar", "rear spar")]
        twist, stresses = found.twist / MOST_TWIST, [found.stress, *(abs(s).max() for s in spars)]
        return [1 - twist, 1 + twist, *(1 - stress / MOST_STRESS for stress in stresses)]

    limits = {"type": "ineq", "fun": margins}
    best = minimize(
        lambda x: design(*x).mass / 10,
        (0.15, 0.55, 1.5, 2),
        bounds=RANGES.values(),
        constraints=limits,
        method="SLSQP",
    )
    return tuple(map(float, best.x))


def check_design(
    front: Any = ..., rear: Any = ..., t_skin: Any = ..., t_spar: Any = ...
) -> Verdict:
    """A design passes if it meets both limits, and is within 5% of the least mass."""
    given = dict(zip(RANGES, (front, rear, t_skin, t_spar), strict=True))
    if any(value is ... for value in given.values()):
        return Verdict(None, "Replace each ... with your choice, then run the cell again.")
    for name, (low, high) in RANGES.items():
        if not low <= as_float(given[name], name) <= high:
            return Verdict(False, f"{name} must be between {low} and {high}.")
    design = analyze(*map(float, given.values()))
    facts = f"Twist {design.twist_text}, stress {design.stress:.1f} MPa, "
    facts += f"mass {design.mass:.2f} kg."
    faults = []
    if abs(design.twist) > MOST_TWIST:
        faults.append(f"It twists more than {MOST_TWIST}°. Stiffen it, or move its shear center.")
    if design.stress > MOST_STRESS:
        wall = design.section.walls[design.flow.max_stress_at.wall].name or "skin"
        faults.append(f"The stress in the {wall} is over {MOST_STRESS} MPa.")
    if faults:
        return Verdict(False, " ".join([facts, *faults]))
    facts += " It meets both limits"
    if (excess := design.mass / analyze(*lightest()).mass - 1) > 0.05:
        return Verdict(False, f"{facts}, but is {excess:.0%} heavier than it need be.")
    return Verdict(True, f"{facts}, and is within 5% of the lightest.")
