"""How much stiffness does one slit cost?"""

import math

import numpy as np

from .._formatting import pretty
from ..plots import bar, drafting
from ..plots.fields import Scale
from ..plots.picture import Picture
from ..plots.style import INK
from ..thin import shapes
from .base import Explorer
from .controls import Slider, steps

R, LENGTH, G = 25, 200, 26e3


class SlitTube(Explorer):
    description = (
        "Two aluminum tubes, 200 mm long and 25 mm in radius, under the same torque. Each twists "
        "about its own axis; the far end does not turn but is free to warp. Twist and warping are "
        "drawn at their true size, and the color is the movement u₁ along the tube."
    )
    controls = {
        "M1": Slider("Torque", "M₁", steps(-4, 4, 0.5), 3, "N·m"),
        "t": Slider("Thickness", "t", steps(1, 4, 0.25), 1, "mm"),
    }
    headings = (
        "Twist, closed",
        "Twist, slit",
        "J closed / J slit",
        "Peak τ, closed",
        "Peak τ, slit",
    )
    height = 4.9

    def set_up(self, picture: Picture) -> None:
        self.panels = [
            picture.sheet((left, 1.3, 4.9, 3.15), (-190, 35), (-120, 36), title)
            for left, title in ((0.05, "Closed tube"), (5.05, "The same tube, slit"))
        ]
        self.scale = Scale(6, signed=True)
        self.scale.key(picture.axes(3.6, 1.42, 2.8, 0.14), "Warping u₁ (mm)")
        bar.draw_triad(self.panels[0], -25 - 85j, 26)

    def draw(self, M1: float, t: float) -> list[str]:
        tubes = shapes.tube(R, t, G=G), shapes.slit_tube(R, t, G=G)
        flows = [tube.shear_flow(M1=1000 * M1) for tube in tubes]
        for ax, tube, flow in zip(self.panels, tubes, flows, strict=True):
            rate = flow.twist_rate
            bar.Bar.of(tube).about(0).draw(ax, LENGTH, rate * LENGTH, self.scale, rate)
            if M1:
                bar.draw_torque(ax, LENGTH + 22, 33, M1)
        x1 = np.linspace(0, LENGTH, 9)  # the slit, which is too fine to see when it does not slip
        drafting.lines(
            self.panels[1], [bar.on_page(x1, (R + t / 2) * np.exp(1j * rate * x1))], INK, 1.8
        )
        return [
            *(f"{pretty(math.degrees(flow.twist_rate * LENGTH))}°" for flow in flows),
            pretty(tubes[0].J / tubes[1].J, 4),
            *(f"{pretty(flow.max_stress)} MPa" for flow in flows),
        ]
