"""Finished pictures of any section, in one call each. Units are labels only."""

from typing import Any

import numpy as np

from .._formatting import pretty
from .._values import Value, as_float
from ..errors import SectionError
from ..exact import ClosedForm
from ..solid import SolidSection
from ..thin import ThinSection
from ..thin.faces import Faces
from . import bar, drafting, fields, samples, walls
from .cover import Cover, SolidCover
from .diagrams import Diagram
from .picture import Picture, with_unit
from .style import INK, PALE, RED, styled

BAND = 0.2  # the height of a diagram's largest value, as a fraction of the section's size


@styled()
def section(section: Any, *, unit: str = "mm") -> Picture:
    """The section to scale, with its overall dimensions."""
    section = _drawable(section)
    if not isinstance(section, ThinSection):
        picture = Picture("The section to scale, with its overall dimensions.", 6.5, 4.6)
        ax = _solid_plan(picture, section, unit, margin=0.33)
        outline, *holes = samples.loops(section)
        drafting.fill(ax, [outline], PALE, INK)
        drafting.fill(ax, holes, "white", INK)
        fields.draw_outline(ax, section)
        _overall(ax, outline)
        return picture
    description = "The section to scale, with its overall mid-line dimensions and shear center S."
    picture = Picture(description, 6.5, 5)
    S, C = walls.place(section.shear_center), walls.place(section.centroid)
    xlim, ylim, _ = walls.extent(section, 0.28, S)
    ax = picture.plan((1, 0.65, 5.3, 4.2), xlim, ylim, unit=unit)
    walls.draw_walls(ax, section)
    walls.name_nodes(ax, section)
    apart = C - S if abs(C - S) > 0.02 * np.ptp(ylim) else 1 + 1j
    drafting.centroid(ax, C, apart)
    drafting.shear_center(ax, S, -apart)
    faces = Faces(section)
    midline = [faces.face(i, faces.stations(i, 360), 0) for i in range(len(section.walls))]
    _overall(ax, np.concatenate(midline))
    return picture


@styled()
def shear_flow(
    section: ThinSection,
    M1: Value = 0,
    V2: Value = 0,
    V3: Value = 0,
    at: Any = None,
    *,
    unit: str = "mm",
    force: str = "N",
) -> Picture:
    """The shear flow along the walls. The loads are those of `ThinSection.shear_flow`."""
    if not isinstance(section := _drawable(section), ThinSection):
        raise SectionError("Shear flow belongs to thin walls. For a solid, use plots.stress.")
    point = section.shear_center if at is None else at
    flow = section.shear_flow(as_float(M1, "M1"), as_float(V2, "V2"), as_float(V3, "V3"), at)
    at = complex(as_float(point[0], "x2"), as_float(point[1], "x3"))
    diagram = Diagram(section, flow.q)
    description = "Shear flow: the band's height is its size and the arrowheads give its direction."
    picture = Picture(description + " S is the shear center.", 6.5, 5.2)
    ax, size = _thin_plan(
        picture, section, with_unit("Shear flow q", unit and f"{force}/{unit}"), unit, at
    )
    diagram.flow(ax, BAND * size / (diagram.peak or 1))
    if V := complex(V2, V3):
        tip = at + 0.16 * size * V / abs(V)
        drafting.arrow(ax, [at, tip], RED, 2.4)
        drafting.label(ax, "V", (at + 2 * tip) / 3, -1j * V, RED, gap=7)
    return picture


@styled()
def warping(section: Any, *, unit: str = "mm") -> Picture:
    """The warping function ψ: along the mid-line of thin walls, or over a solid."""
    title = with_unit("Warping function ψ", unit and f"{unit}²")
    description = (
        "The warping function. Under a positive torque, red parts move along +X₁, toward you, "
        "and blue parts move away."
    )
    if isinstance(section := _drawable(section), ThinSection):
        picture = Picture(description + " S is the shear center.", 6.5, 5.2)
        ax, size = _thin_plan(picture, section, title, unit)
        diagram = Diagram(section, section.warping, noise=1e-12 * size**2)
        diagram.signed(ax, BAND * size / (diagram.peak or 1))
        return picture
    picture, scale = (
        Picture(description, 7.5, 4.4),
        fields.Scale(_peak(bar.Bar.of(section)), signed=True),
    )
    fields.draw_warping(_solid_plan(picture, section, unit), section, scale)
    scale.key(picture.axes(6.2, 0.65, 0.2, 3.6), title)
    return picture


@styled()
def stress(
    section: Any,
    M1: Value = None,
    V2: Value = 0,
    V3: Value = 0,
    at: Any = None,
    *,
    unit: str = "mm",
    stress_unit: str = "MPa",
) -> Picture:
    """The shear stress in a solid section. With no loads given, the torque is 1.

    Forces need a `SolidSection`, and act as in its `shear_stress`.
    """
    if isinstance(section := _drawable(section), ThinSection):
        raise SectionError("This maps a solid section. For thin walls, use plots.shear_flow.")
    bent = bool(as_float(V2, "V2") or as_float(V3, "V3"))
    M1 = float(not bent) if M1 is None else as_float(M1, "M1")
    if bent and not isinstance(section, SolidSection):
        raise SectionError("The closed forms are for torsion alone. Use a SolidSection for forces.")
    description = "The size of the shear stress as color. " + (
        "The arrows give its direction."
        if bent
        else "The stress runs along the white lines, which are contours of the stress function φ."
    )
    corners = getattr(section, "sharp_corners", ())
    description += " At the red rings the stress is unbounded, and passes the scale." * bool(
        corners
    )
    picture = Picture(description, 7.5, 4.4)
    ax = _solid_plan(picture, section, unit)
    if bent:
        field = section.shear_stress(M1, V2, V3, at)
        cover: Cover = SolidCover(section, field, 40)
        scale = fields.Scale(fields.top_stress(cover, corners))
        fields.draw_flexure(ax, cover, field, scale)
    else:
        cover = Cover.of(section, 60 if isinstance(section, SolidSection) else 14)
        scale = fields.Scale(abs(M1) * fields.top_stress(cover, corners))
        fields.draw_stress(ax, cover, scale, M1)
    fields.ring_corners(ax, corners)
    scale.key(picture.axes(6.2, 0.65, 0.2, 3.6), with_unit("Shear stress τ", stress_unit))
    return picture


@styled()
def twisted_bar(section: Any, twist: float = 0.5, *, unit: str = "mm") -> Picture:
    """A bar whose near end has turned by `twist` radians, with its warping to the same scale."""
    twist, body = as_float(twist, "twist"), bar.Bar.of(_drawable(section))
    length = 4 * body.radius
    description = (
        f"A bar whose near end has turned by {pretty(np.degrees(twist))}° about its center of "
        "twist. The color is the warping function: red has moved along +X₁ if the twist is "
        "positive."
    )
    picture, scale = Picture(description, 8, 4.4), fields.Scale(_peak(body), signed=True)
    x1 = np.linspace(0, length, 9)[:, None]
    z = bar.on_page(
        x1, body.pole + (body.face[0].ravel() - body.pole) * np.exp(1j * twist * x1 / length)
    )
    xlim, ylim = drafting.limits(z, 0.1)
    ax = picture.sheet((0.1, 0.1, 6.3, 4.2), xlim, ylim)
    body.draw(ax, length, twist, scale)
    pt = drafting.per_point(ax)
    bar.draw_triad(ax, complex(ax.get_xlim()[1] - 70 * pt, ax.get_ylim()[0] + 28 * pt), 36 * pt)
    scale.key(
        picture.axes(6.6, 0.4, 0.2, 3.6), with_unit("Warping function ψ", unit and f"{unit}²")
    )
    return picture


def _drawable(section: Any) -> Any:
    """The section in floating point."""
    if isinstance(section, ThinSection):
        return section.evaluated()
    if isinstance(section, SolidSection):
        return section
    if isinstance(section, ClosedForm):
        return type(section)(*(as_float(v, f"The dimension {k}") for k, v in vars(section).items()))
    raise SectionError(f"Give a section to draw, not {type(section).__name__}.")


def _peak(body: bar.Bar) -> float:
    return body.peak if body.peak > 1e-9 * body.radius**2 else 0


def _solid_plan(picture: Picture, section: Any, unit: str, margin: float = 0.05) -> Any:
    return picture.plan(
        (1, 0.65, 5, 3.6), *drafting.limits(samples.loops(section)[0], margin), unit=unit
    )


def _thin_plan(
    picture: Picture, section: ThinSection, title: str, unit: str, *also: complex
) -> Any:
    S = walls.place(section.shear_center)
    xlim, ylim, size = walls.extent(section, BAND + 0.14, S, *also)
    ax = picture.plan((1, 0.65, 5.3, 4.15), xlim, ylim, unit=unit)
    ax.set_title(title, parse_math=False)
    walls.name_nodes(ax, section)
    drafting.shear_center(ax, S, -1j)
    return ax, size


def _overall(ax: Any, z: Any) -> None:
    (left, right), (bottom, top) = drafting.limits(z, 0)
    offset, size = -30 * drafting.per_point(ax), max(right - left, top - bottom)
    for start, end in (
        (complex(left, bottom), complex(right, bottom)),
        (complex(right, bottom), complex(right, top)),
    ):
        if abs(end - start) > 1e-9 * size:
            drafting.dimension(ax, pretty(abs(end - start), 4), start, end, offset)
