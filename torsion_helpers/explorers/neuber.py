"""Which thicknesses stop a box warping?"""

from .._formatting import pretty
from ..plots import bar, walls
from ..plots.diagrams import Diagram
from ..plots.fields import Scale
from ..plots.picture import Picture
from ..thin import shapes
from .base import Explorer
from .controls import Slider, steps

HEIGHT, M1, LENGTH = 60, 1e6, 200


class Box(Explorer):
    description = (
        "A box 60 mm high under a torque of 1 kN·m. Left: the warping function, red toward you. "
        "Right: the box with a greatly exaggerated twist, colored by the same warping."
    )
    controls = {
        "width": Slider("Width", "2a", steps(60, 120, 15), 120, "mm"),
        "t_f": Slider("Flanges", "t_f", steps(1, 4, 0.5), 2, "mm"),
        "t_w": Slider("Webs", "t_w", steps(1, 4, 0.5), 2, "mm"),
    }
    headings = ("ψ at A", "p t, flange and web", "Peak stress", "Torsion constant J")

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan((0.85, 1.45, 4.4, 3.4), (-110, 110), (-78, 78), "Warping ψ (mm²)")
        self.view = picture.sheet((5.4, 0.95, 4.5, 4.1), (-196, 74), (-135, 52))
        bar.draw_triad(self.view, 25 - 110j, 26)

    def draw(self, width: float, t_f: float, t_w: float) -> list[str]:
        box = shapes.box(width, HEIGHT, t_f, t_web=t_w)
        Diagram(box, box.warping, noise=1e-6).signed(self.plan, 0.018)
        walls.name_nodes(self.plan, box)
        bar.Bar.of(box).draw(self.view, LENGTH, 0.3, Scale(1400, signed=True), stretch=6)
        flow = box.shear_flow(M1)
        return [
            f"{pretty(round(box.warping('A')), 4)} mm²",
            f"{HEIGHT / 2 * t_f:g}, {width / 2 * t_w:g} mm²",
            f"{flow.max_stress:.1f} MPa",
            f"{pretty(box.J)} mm⁴",
        ]
