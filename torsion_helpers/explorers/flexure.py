"""How wrong is VQ/It?"""

import numpy as np

from ..plots import drafting, fields
from ..plots.cover import SolidCover
from ..plots.picture import Picture
from ..plots.style import BLUE, MUTED
from ..solid import shapes
from .base import Explorer
from .controls import Choice, Slider, steps

AREA = 1600


class Flexure(Explorer):
    description = (
        "Sections of equal area under an upward shear force. Stresses are multiples of the mean, "
        "V₃/A. Left: the size of the exact shear stress, with arrowheads for its direction. "
        "Right: σ₁₃ across the neutral axis, beside the uniform value that VQ/It gives."
    )
    controls = {
        "shape": Choice("Section", ("Rectangle", "Ellipse"), "Rectangle"),
        "ratio": Slider("Width to depth", "b/h", (0.25, 0.35, 0.5, 0.7, 1, 1.5, 2, 3, 4), 2),
        "nu": Slider("Poisson's ratio", "ν", steps(0, 0.5, 0.05), 0.3),
    }
    headings = ("VQ/It", "Exact, at the center", "Exact, at the sides", "Shear area A₃ / A")
    height = 5.4

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.85, 1.45, 3.8, 3.8), (-47, 47), (-47, 47))
        self.scale = fields.Scale(4)
        self.scale.key(picture.axes(4.75, 1.45, 0.15, 3.8), "τ / (V₃/A)")
        self.graph = ax = picture.axes(6.5, 1.45, 3.3, 3.8, xlim=(-0.55, 0.55), ylim=(0, 4.1))
        ax.set(xlabel="X₂ / b", ylabel="σ₁₃ / (V₃/A)", xticks=[-0.5, 0, 0.5])
        ax.plot([], [], color=BLUE, linewidth=2.5, label="exact")
        ax.plot([], [], "--", color=MUTED, label="VQ/It")
        ax.legend(loc="upper center")
        ax.grid()

    def draw(self, shape: str, ratio: float, nu: float) -> list[str]:
        box = AREA if shape == "Rectangle" else 4 * AREA / np.pi
        b, h = (box * ratio) ** 0.5, (box / ratio) ** 0.5
        if shape == "Rectangle":
            section, simple = shapes.rectangle(b, h, nu=nu), 3 / 2
        else:
            section, simple = shapes.ellipse(b / 2, h / 2, nu=nu), 4 / 3
        field = section.shear_stress(V3=AREA)
        fields.draw_flexure(self.plan, SolidCover(section, field), field, self.scale)
        across = np.linspace(-0.5, 0.5, 41)
        _, exact = field.stress(b * across, 0)
        drafting.lines(self.graph, [across + 1j * exact], BLUE, 2.5)
        drafting.lines(self.graph, [across + 1j * simple], MUTED, 2, linestyles="dashed")
        stresses = (f"{value:.2f}" for value in (simple, exact[20], exact[0]))
        return [*stresses, f"{section.shear_areas[1] / AREA:.3f}"]
