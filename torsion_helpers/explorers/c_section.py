"""How do b, h and t move a channel's shear center, J and Cw?"""

from .._formatting import pretty
from ..plots import drafting, walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import RED
from ..thin import shapes
from .base import Explorer
from .controls import Slider, steps

V3 = 1000


class CSection(Explorer):
    description = (
        "A channel with its centroid and its shear center S; the shear flow when an upward force "
        "of 1 kN acts at S; and the warping function, red toward you under a positive torque. "
        "The scales are fixed, so a taller band is a larger value."
    )
    controls = {
        "b": Slider("Flange", "b", steps(20, 70, 5), 50, "mm"),
        "h": Slider("Web", "h", steps(60, 120, 5), 100, "mm"),
        "t": Slider("Thickness", "t", steps(1, 4, 0.5), 2, "mm"),
    }
    headings = ("Shear center ξ", "ξ / b", "Torsion constant J", "Warping constant Cw")
    height = 5.6

    def set_up(self, picture: Picture) -> None:
        titles = "Section", "Shear flow q (N/mm)", "Warping ψ (mm²)"
        self.panels = [
            picture.plan((0.85 + 3.05 * i, 1.45, 2.95, 3.8), (-68, 92), (-102, 102), title)
            for i, title in enumerate(titles)
        ]
        for ax in self.panels[1:]:
            ax.set(ylabel="", yticklabels=[])

    def draw(self, b: float, h: float, t: float) -> list[str]:
        channel = shapes.channel(b, h, t)
        left, middle, right = self.panels
        S = walls.place(channel.shear_center)
        walls.draw_walls(left, channel)
        walls.name_nodes(left, channel)
        drafting.centroid(left, walls.place(channel.centroid), 1)
        drafting.shear_center(left, S, -1)
        drafting.arrow(left, [S, S + 20j], RED, 2.4)
        drafting.label(left, "V₃", S + 14j, -1, RED, gap=7)
        Diagram(channel, channel.shear_flow(V3=V3).q).flow(middle, 1.3)
        Diagram(channel, channel.warping).signed(right, 0.011)
        drafting.shear_center(right, S, -1)
        return [
            f"{-S.real:.1f} mm",
            f"{-S.real / b:.3f}",
            f"{pretty(channel.J)} mm⁴",
            f"{pretty(channel.warping_constant)} mm⁶",
        ]
