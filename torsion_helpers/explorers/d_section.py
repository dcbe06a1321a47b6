"""How does the web's thickness move a D section's shear center?"""

import numpy as np

from .._formatting import pretty
from ..plots import drafting, walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import GREEN, MUTED, RED
from ..thin import shapes
from .base import Explorer
from .controls import Slider

R, T, V3 = 100, 1, 1000
RATIOS = (0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10)


class DSection(Explorer):
    description = (
        "A D section of radius 100 mm whose curved skin is 1 mm thick. Left: the shear flow when "
        "an upward force of 1 kN acts at the shear center S. Middle: the warping function, red "
        "toward you under a positive torque. Right: the distance ξ from the web to S. "
        "Walls thinner than 3 mm are drawn 3 mm thick."
    )
    controls = {"ratio": Slider("Web thickness", "t_web/t", RATIOS, 1)}
    headings = ("Shear center ξ / R", "Web's share of V₃", "q at the nose", "Torsion constant J")

    def set_up(self, picture: Picture) -> None:
        window = (-196, 108), (-160, 160)
        self.left = picture.plan((0.9, 1.45, 2.75, 3.4), *window, "Shear flow q (N/mm)")
        self.middle = picture.plan((3.75, 1.45, 2.75, 3.4), *window, "Warping ψ (mm²)")
        self.middle.set(ylabel="", yticklabels=[])
        self.graph = ax = picture.axes(7.1, 1.45, 2.7, 3.4, xscale="log", title="ξ / R")
        ax.set(xlim=(0.016, 12.5), ylim=(0, 1.42), xlabel=r"t$_\mathregular{web}$/t")
        ax.set_xticks([0.1, 1, 10], ["0.1", "1", "10"])
        ax.grid()
        for height, name in ((4 / np.pi, "no web: 4/π"), (1, "the nose")):
            ax.axhline(height, color=MUTED, linestyle="--", linewidth=1.2)
            ax.text(11, height + 0.025, name, color=MUTED, ha="right")
        ratios = np.geomspace(RATIOS[0], RATIOS[-1], 30)
        ax.plot(ratios, [-shapes.d_section(1, 1, t_web=r).shear_center[0] for r in ratios], GREEN)

    def draw(self, ratio: float) -> list[str]:
        section = shapes.d_section(R, T, t_web=ratio * T)
        flow, S = section.shear_flow(V3=V3), walls.place(section.shear_center)
        Diagram(section, flow.q).flow(self.left, 5.5)
        drafting.arrow(self.left, [S, S + 42j], RED, 2.4)
        drafting.label(self.left, "V₃", S + 30j, 1, RED, gap=5)
        Diagram(section, section.warping).signed(self.middle, 0.014)
        drafting.shear_center(self.left, S, text="")
        drafting.shear_center(self.middle, S, -1 - 1j)
        drafting.dot(self.graph, complex(ratio, -S.real / R), GREEN, "X", 14)
        web = 2 * R * flow.q("web", [0, 0.5, 1]) @ [1, 4, 1] / 6  # Simpson's rule: q is a parabola
        return [
            f"{-S.real / R:.3f}",
            f"{web / V3:.0%}",
            f"{abs(flow.q('arc', 0.5)):.2f} N/mm",
            f"{pretty(section.J)} mm⁴",
        ]
