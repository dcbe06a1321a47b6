"""When does a web help?"""

from dataclasses import replace

from .._formatting import pretty
from ..plots import drafting
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import BLUE, RED
from ..thin import Multicell, Panel, ThinSection, shapes
from .base import Explorer
from .controls import Slider, steps

WIDTH, HEIGHT, M1 = 300, 100, 3e6
PLACES = steps(30, 270, 15)


class Web(Explorer):
    description = (
        "A box 300 mm by 100 mm with one inner web, under 3 kN·m. The walls of the left cell are "
        "1 mm thick. Left: the shear flow. Right: how much stiffer the box is than the same one "
        "without its web, for every position of the web."
    )
    controls = {
        "d": Slider("Web at", "d", PLACES, 75, "mm"),
        "t_web": Slider("Web", "t_web", (0.1, 0.25, 0.5, 1, 2, 4), 1, "mm"),
        "t_right": Slider("Right cell", "t_right", (0.25, 0.5, 1, 2, 4), 1, "mm"),
    }
    headings = ("q₁, left cell", "q₂, right cell", "In the web, upward", "Gain in J")
    height = 4.9

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan(
            (0.9, 1.45, 5.4, 3.1), (-75, 375), (-110, 110), "Shear flow q (N/mm)"
        )
        self.graph = ax = picture.axes(7.1, 1.45, 2.7, 3.1, xlim=(0, WIDTH), ylim=(-2, 70))
        ax.set(title="Gain in J (%)", xlabel="d (mm)", xticks=[0, 150, 300])
        ax.grid()

    def draw(self, d: float, t_web: float, t_right: float) -> list[str]:
        box = shapes.multicell_box([d, WIDTH - d], HEIGHT, 1)
        own = {"web 1": t_web, "web 2": t_right, "top 2": t_right, "bottom 2": t_right}
        section = ThinSection(
            box.nodes, [replace(wall, t=own.get(wall.name or "", 1)) for wall in box.walls]
        )
        flow = section.shear_flow(M1)
        Diagram(section, flow.q, noise=1e-6).flow(self.plan, 0.22)

        def gain(d: float) -> float:
            left, right = (HEIGHT + 2 * d, 1), (HEIGHT + 2 * (WIDTH - d), t_right)
            panels = [Panel(*left, 1), Panel(*right, 2), Panel(HEIGHT, t_web, 1, 2)]
            two = Multicell({1: HEIGHT * d, 2: HEIGHT * (WIDTH - d)}, panels)
            one = Multicell({1: HEIGHT * WIDTH}, [Panel(*left, 1), Panel(*right, 1)])
            return 100 * (two.J / one.J - 1)

        drafting.lines(self.graph, [[complex(x, gain(x)) for x in PLACES]], BLUE, 2.5)
        drafting.dot(self.graph, complex(d, gain(d)), RED, size=11)
        flows = (
            f"{pretty(round(flow.q(wall, 0), 1))} N/mm" for wall in ("top 1", "top 2", "web 1")
        )
        return [*flows, f"{abs(gain(d)):.1f}%"]
