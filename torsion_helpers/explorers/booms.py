"""The true and the idealized centroid and shear center, against h1."""

from functools import cache

import numpy as np

from ..plots import drafting, walls
from ..plots.picture import Picture
from ..plots.style import GREEN, INK, MUTED, PURPLE, WALL
from ..thin import ThinSection, shapes
from .base import Explorer
from .controls import Choice, Slider, steps

HEIGHTS = steps(25, 250, 25)
LOADS = {"Booms for bending": "V3", "Half of each wall": "axial"}


class Booms(Explorer):
    description = (
        "The tapered box, with b₁ = 200 mm, b₂ = 100 mm, h₂ = 50 mm and t = 2 mm. Circles are "
        "centroids and crosses are shear centers: filled for the true walls, and hollow for the "
        "booms. Right: where they lie for every h₁, with dashed lines for the booms."
    )
    controls = {
        "rule": Choice("Booms", tuple(LOADS), "Booms for bending"),
        "h1": Slider("Half-height", "h₁", HEIGHTS, 175, "mm"),
    }
    headings = ("Centroid: true, booms", "Shear center: true, booms", "I₂₂ of booms ÷ true")
    height = 5.6

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.95, 1.45, 4, 4), (-150, 250), (-285, 285))
        self.graph = ax = picture.axes(6, 1.45, 3.8, 4, xlim=(15, 260), ylim=(0, 105))
        ax.set(xlabel="h₁ (mm)", ylabel="X₂ (mm)")
        places = np.array([_places(h1, None) for h1 in HEIGHTS])
        ax.plot(HEIGHTS, places[:, 0], color=PURPLE, label="centroid")
        ax.plot(HEIGHTS, places[:, 1], color=GREEN, label="shear center")
        ax.legend(loc="upper left")
        ax.grid()

    def draw(self, rule: str, h1: float) -> list[str]:
        true, ideal = _section(h1, None), _section(h1, LOADS[rule])
        walls.draw_walls(self.plan, true, MUTED)
        for name, area in ideal.booms.items():
            at = walls.place(true.nodes[name])
            drafting.dot(self.plan, at, WALL, size=0.75 * area**0.5)
            drafting.label(
                self.plan, name, at, 1j * at.imag + (at.real - 1) * 0.9, INK, 11, weight="bold"
            )
        curves = np.array([_places(h, LOADS[rule]) for h in HEIGHTS])
        pairs = list(zip(_places(h1, None), _places(h1, LOADS[rule]), strict=True))
        for curve, (real, model), color, marker in zip(
            curves.T, pairs, (PURPLE, GREEN), "oX", strict=True
        ):
            drafting.lines(
                self.graph,
                [np.array(HEIGHTS) + 1j * curve],
                color,
                3.5,
                linestyles="dashed",
                alpha=0.55,
            )
            for ax, x, other in (
                (self.plan, real + 0j, model + 0j),
                (self.graph, h1 + 1j * real, h1 + 1j * model),
            ):
                drafting.dot(ax, x, color, marker, 9)
                ax.plot(
                    other.real,
                    other.imag,
                    marker,
                    ms=15,
                    mfc="none",
                    mec=color,
                    scalex=False,
                    scaley=False,
                )
        return [
            *(f"{real:.1f}, {model:.1f} mm" for real, model in pairs),
            f"{ideal.I22 / true.I22:.2f}",
        ]


@cache
def _section(h1: float, load: str | None) -> ThinSection:
    return _section(h1, None).idealized(load) if load else shapes.tapered_box(200, 100, h1, 50, 2)


def _places(h1: float, load: str | None) -> tuple[float, float]:
    return _section(h1, load).centroid[0], _section(h1, load).shear_center[0]
