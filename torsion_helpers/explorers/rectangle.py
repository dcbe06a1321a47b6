"""When is ht³/3 good enough?"""

import numpy as np

from .. import exact
from .._formatting import pretty
from ..plots import drafting, fields
from ..plots.picture import Picture
from ..plots.style import BLUE, MUTED, RED
from .base import Explorer
from .controls import Slider

H = 60
RATIOS = (1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20)


class Rectangle(Explorer):
    description = (
        "The exact solution for rectangles 60 mm high. Left: the shear stress, as a fraction of "
        "the strip's peak Gθ′t. Middle: the warping function, red toward you. "
        "Right: K₁ and K₂, which are both 1 for a strip. The errors are those "
        "of the strip formulas for a given torque."
    )
    controls = {"ratio": Slider("Side ratio", "h/t", RATIOS, 3)}
    headings = ("K₁", "K₂", "Error of J = ht³/3", "Error of τ = 3M₁/(ht²)")
    height = 5.25

    def set_up(self, picture: Picture) -> None:
        window = (-32, 32), (-32, 32)
        self.left = picture.plan((0.8, 2.25, 2.75, 2.75), *window)
        self.middle = picture.plan((3.7, 2.25, 2.75, 2.75), *window)
        self.middle.set(ylabel="", yticklabels=[])
        self.stresses, self.warpings = fields.Scale(1), fields.Scale(1, signed=True)
        self.stresses.key(picture.axes(0.95, 1.45, 2.45, 0.14), "Stress τ / (Gθ′t)")
        self.warpings.key(picture.axes(3.85, 1.45, 2.45, 0.14), "Warping ψ / largest |ψ|")
        self.graph = ax = picture.axes(7.15, 1.5, 2.65, 3.5, xscale="log", xlabel="h/t")
        ax.set(xlim=(0.92, 22), ylim=(0.35, 1.08))
        ax.set_xticks([1, 2, 5, 10, 20], ["1", "2", "5", "10", "20"])
        ax.grid()
        ax.axhline(1, color=MUTED, linestyle="--", linewidth=1.2)
        ax.text(1, 1.015, "strip", color=MUTED)
        ratios = np.geomspace(1, 20, 60)
        ax.plot(ratios, [exact.Rectangle(r, 1).K2 for r in ratios], color=RED, label="K₂: stress")
        ax.plot(
            ratios, [exact.Rectangle(r, 1).K1 for r in ratios], color=BLUE, label="K₁: stiffness"
        )
        ax.legend(loc="lower right", handlelength=1)

    def draw(self, ratio: float) -> list[str]:
        t = H / ratio
        rectangle, strip = exact.Rectangle(H, t), exact.Strip(H, t)
        lines = 3 if ratio <= 4 else 1 if ratio <= 8 else 0
        fields.draw_stress(self.left, rectangle, self.stresses, rectangle.J / t, lines)
        largest = abs(rectangle.psi(t / 2, np.linspace(0, H / 2, 200))).max()
        fields.draw_warping(self.middle, rectangle, self.warpings, 1 / largest)
        drafting.dot(self.graph, complex(ratio, rectangle.K1), BLUE, size=12)
        drafting.dot(self.graph, complex(ratio, rectangle.K2), RED, size=12)
        return [
            f"{rectangle.K1:.3f}",
            f"{rectangle.K2:.3f}",
            f"+{pretty(100 * (strip.J / rectangle.J - 1))}%",
            f"{pretty(100 * (strip.max_stress() / rectangle.max_stress() - 1))}%",
        ]
