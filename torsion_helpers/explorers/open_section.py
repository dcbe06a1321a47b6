"""Which wall of an I, Z or angle matters?"""

from .._formatting import pretty
from ..plots import drafting, walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import BLUE, RED
from ..thin import ThinSection, Wall, shapes
from .base import Explorer
from .controls import Choice, Slider, steps

B, H, M1 = 60, 100, 20e3


class OpenSection(Explorer):
    description = (
        "Open sections with 60 mm flanges and a 100 mm web, under 20 N·m. Left: the primary "
        "warping, red toward you, and the shear center S. Right: how the metal and the torque are "
        "shared between the flanges and the web."
    )
    controls = {
        "shape": Choice("Section", ("I", "Z", "Angle"), "I"),
        "t_f": Slider("Flanges", "t_f", steps(2, 10, 1), 8, "mm"),
        "t_w": Slider("Web", "t_w", steps(2, 10, 1), 4, "mm"),
    }
    headings = ("Torsion constant J", "τ in a flange", "τ in the web", "Warping constant Cw")
    height = 5.3

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.85, 1.45, 4.6, 3.5), (-100, 100), (-92, 92), "Warping ψ (mm²)")
        self.bars = ax = picture.axes(6.6, 1.45, 3.2, 3.5, xlim=(-0.6, 1.6), ylim=(0, 118))
        ax.set(title="Shares (%)", yticks=[0, 50, 100])
        ax.set_xticks([0, 1], ["Metal", "Torque"])
        ax.bar([0], [0], color=RED, label="flanges")
        ax.bar([0], [0], color=BLUE, label="web")
        ax.legend(loc="upper center", ncols=2, borderpad=0, handlelength=1)

    def draw(self, shape: str, t_f: float, t_w: float) -> list[str]:
        if shape == "Angle":
            nodes = {"A": (-20, H / 2), "B": (-20, -H / 2), "C": (B - 20, -H / 2)}
            section = ThinSection(nodes, [Wall("A", "B", t_w), Wall("B", "C", t_f)])
        else:
            section = (shapes.i_section if shape == "I" else shapes.z_section)(B, H, t_f, t_web=t_w)
        Diagram(section, section.warping, noise=1e-6).signed(self.plan, 0.008)
        drafting.shear_center(
            self.plan, walls.place(section.shear_center), -1 if shape == "Angle" else 1
        )
        for x, web in enumerate((100 * H * t_w / section.area, 100 * H * t_w**3 / 3 / section.J)):
            for low, high, color in ((0, web, BLUE), (web, 100, RED)):
                corners = [
                    complex(x + dx, y)
                    for dx, y in ((-0.35, low), (0.35, low), (0.35, high), (-0.35, high))
                ]
                drafting.fill(self.bars, [corners], color)
                if high - low > 8:
                    drafting.label(
                        self.bars,
                        f"{high - low:.0f}",
                        complex(x, (low + high) / 2),
                        0,
                        "white",
                        weight="bold",
                    )
        return [
            f"{pretty(section.J)} mm⁴",
            *(f"{pretty(M1 * t / section.J)} MPa" for t in (t_f, t_w)),
            f"{pretty(round(section.warping_constant))} mm⁶",
        ]
