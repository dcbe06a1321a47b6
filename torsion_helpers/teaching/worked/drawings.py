"""The drawing that goes with each worked solution. Plotting loads only when one is shown."""

from typing import TYPE_CHECKING, Any

from ..._values import is_symbolic
from ...thin import Multicell, ThinSection
from .survey import Survey

if TYPE_CHECKING:
    from ...plots import Picture

KEY = "Gray arrowheads give each wall's positive direction"


def torsion(survey: Survey, sketch: ThinSection) -> "Picture":
    from ...plots.cells import annotated

    words = f"{KEY}{', and blue arrows that of each cell' * bool(sketch.cell_count)}."
    flow = sketch.shear_flow(M1=1).q if sketch.cell_count else None
    words += " Right: the size and direction of the flow under a positive torque." * bool(flow)
    return annotated(
        sketch, survey.sides, words + _note(survey), to_scale=not survey.symbolic, flow=flow
    )


def shear(sketch: ThinSection, survey: Survey, cuts: list[int], V: Any, at: Any) -> "Picture":
    from ...plots.cells import annotated

    moved = at is not None and (survey.symbolic or is_symbolic(*at))
    if is_symbolic(*V):  # a force of unknown size stands in as its direction
        V = (0, 1) if V[1] != 0 else (1, 0) if V[0] != 0 else (0, 0)
    at = None if moved else at
    if sketch._model.bending.limp:
        V = V if any(V) and sketch._model.flexure.carries(*V) else (0, 0)
    elif not any(V):
        V, at = (0, 1), None
    words = f"{KEY}{', and red marks are the cuts' * bool(cuts)}."
    words += " Right: the flow under the force V, and the shear center S." * any(V)
    words += " The force is drawn at S, without its torque." * (moved and any(V))
    flow = sketch.shear_flow(0, V[0], V[1], at).q if any(V) else None
    force = complex(*V), complex(*(at or sketch.shear_center))
    options: Any = {"cuts": cuts, "flow": flow, "force": force if any(V) else None}
    return annotated(
        sketch, survey.sides, words + _note(survey), to_scale=not survey.symbolic, **options
    )


def warping(survey: Survey, sketch: ThinSection) -> "Picture":
    from ...plots.cells import annotated

    words = f"{KEY}. Right: the warping about the shear center S, red where it is positive."
    return annotated(
        sketch, survey.sides, words + _note(survey), to_scale=not survey.symbolic, warping=True
    )


def schematic(section: Multicell) -> "Picture":
    from ...plots import cells

    return cells.schematic(section)


def _note(survey: Survey) -> str:
    return " The drawing uses sample values for the symbols." * survey.symbolic
