"""The picture and the table of results beside the editor."""

from html import escape
from typing import Any

import numpy as np

from .._formatting import pretty
from ..errors import SectionError
from ..plots import drafting, fields, samples, walls
from ..plots.cover import Cover
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import styled
from ..thin import ThinSection


def table(rows: dict[str, dict[str, str]]) -> str:
    """A row of readings for each section."""
    head = "".join(f"<th>{title}</th>" for title in ("", *next(iter(rows.values()))))
    body = "".join(
        f"<tr><th>{name}</th>{''.join(f'<td>{escape(v)}</td>' for v in row.values())}</tr>"
        for name, row in rows.items()
    )
    return f'<table class="torsion-results"><tr>{head}</tr>{body}</table>'


def readings(section: Any, M1: float) -> dict[str, str]:
    size = ((section.EI22 + section.EI33) / section.EA) ** 0.5

    def place(at: Any) -> str:
        return f"({', '.join(pretty(x * (abs(x) > 1e-4 * size), 4) for x in at)}) mm"

    def either(name: str, unit: str, rigidity: str, other: str, floor: float = 0) -> str:
        try:
            value = getattr(section, name)
        except SectionError:
            return f"{rigidity} = {pretty(getattr(section, rigidity), 4)} {other}"
        return f"{pretty(value * (value > floor), 4)} {unit}"

    if isinstance(section, ThinSection):
        stress = f"{pretty(section.shear_flow(M1).max_stress)} MPa"
    elif section.sharp_corners:
        stress = "unbounded at a sharp corner"
    else:
        try:
            stress = f"{pretty(section.max_stress(M1))} MPa"
        except SectionError as error:
            stress = str(error)
    return {
        "Area": f"{pretty(section.area, 4)} mm²",
        "J": either("J", "mm⁴", "GJ", "N·mm²"),
        "Centroid": place(section.centroid),
        "Shear center": place(section.shear_center),
        "Cw": either("warping_constant", "mm⁶", "ECw", "N·mm⁴", 1e-12 * section.area * size**4),
        "Peak stress": stress,
    }


@styled()
def picture(sections: dict[str, Any], M1: float) -> Picture:
    """A row for each section: its stress under the torque, and its warping."""
    words = (
        "The shear stress under the torque, and the warping function, red toward you. S is "
        "the shear center."
    )
    found = Picture(words, 10, 3.5 * len(sections))
    for i, (name, section) in enumerate(reversed(sections.items())):
        (_thin if isinstance(section, ThinSection) else _solid)(found, 3.5 * i, name, section, M1)
    return found


def _thin(picture: Picture, bottom: float, name: str, section: ThinSection, M1: float) -> None:
    S, flow = walls.place(section.shear_center), section.shear_flow(M1)
    xlim, ylim, size = walls.extent(section, 0.3, S)

    def worst(wall: int, s: Any) -> Any:
        half = np.interp(s, [0, 1], section.walls[wall].thicknesses) / 2
        return np.maximum(abs(flow.stress(wall, s, half)), abs(flow.stress(wall, s, -half)))

    for left, title, value, noise in (
        (0.1, "size of the stress (MPa)", worst, 0),
        (5.1, "warping ψ (mm²)", section.warping, 1e-10 * size**2),
    ):
        ax = picture.sheet((left, bottom + 0.05, 4.8, 3.1), xlim, ylim, f"{name}: {title}")
        diagram = Diagram(section, value, noise)
        (diagram.signed if noise else diagram.sizes)(ax, 0.15 * size / (diagram.peak or 1))
    drafting.shear_center(ax, S, -1j)


def _solid(picture: Picture, bottom: float, name: str, section: Any, M1: float) -> None:
    cover, S = Cover.of(section), walls.place(section.shear_center)
    limits = drafting.limits(np.append(samples.loops(section)[0], S), 0.06)
    left, right = (
        picture.sheet((x, bottom + 0.05, 3.7, 3.1), *limits, f"{name}: {title}")
        for x, title in ((0.1, "stress (MPa)"), (5.1, "warping ψ (mm²)"))
    )
    peak = abs(cover.psi).max()
    stress = fields.Scale(abs(M1) * fields.top_stress(cover, section.sharp_corners))
    warping = fields.Scale(peak * (peak > 1e-6 * section.area), signed=True)
    fields.draw_stress(left, cover, stress, M1)
    fields.ring_corners(left, section.sharp_corners)
    fields.draw_warping(right, section, warping)
    drafting.shear_center(right, S, -1j)
    for x, scale in ((3.9, stress), (8.9, warping)):
        scale.key(picture.axes(x, bottom + 0.2, 0.15, 2.8), "")
