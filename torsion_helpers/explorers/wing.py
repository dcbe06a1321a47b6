"""Meet a twist and a stress limit at least mass."""

import numpy as np

from ..plots import drafting, walls
from ..plots.diagrams import Diagram
from ..plots.picture import Picture
from ..plots.style import MUTED, RED
from ..teaching import wing_task as task
from .base import Explorer
from .controls import Slider, steps


class WingBox(Explorer):
    description = (
        "The box in a NACA 2415 profile, with its shear stress as a band and its shear center S. "
        "The lift acts at the quarter chord, together with a nose-down moment."
    )
    controls = {
        "front": Slider("Spar at", "front", steps(*task.RANGES["front"], 0.01), 0.2),
        "rear": Slider("Spar at", "rear", steps(*task.RANGES["rear"], 0.01), 0.6),
        "t_skin": Slider("Skins", "t_skin", steps(*task.RANGES["t_skin"], 0.05), 1, "mm"),
        "t_spar": Slider("Spars", "t_spar", steps(*task.RANGES["t_spar"], 0.05), 1, "mm"),
    }
    headings = (
        "S behind the nose",
        f"Tip twist, limit {task.MOST_TWIST}°",
        f"Peak stress, limit {task.MOST_STRESS} MPa",
        "Mass",
    )
    height = 5

    def set_up(self, picture: Picture) -> None:
        self.plan = ax = picture.plan((0.95, 1.45, 8.9, 3.45), (-30, 1020), (-170, 220))
        drafting.fill(ax, [task.PROFILE @ [1, 1j]], "#f4f6f8", MUTED, zorder=1, linewidths=1)
        drafting.arrow(ax, [250 + 140j, 250 + 215j], RED, 2.4)
        drafting.label(ax, "lift", 250 + 185j, 1, RED, gap=7)
        drafting.torque(ax, 250 + 150j, 55, 110, 190, "moment")

    def draw(self, front: float, rear: float, t_skin: float, t_spar: float) -> list[str]:
        design = task.analyze(front, rear, t_skin, t_spar)
        diagram = Diagram(design.section, design.flow.stress)
        diagram.flow(self.plan, min(0.7, 70 / diagram.peak), labels=False)
        drafting.shear_center(self.plan, walls.place(design.section.shear_center), 1)
        marks = np.where(
            [abs(design.twist) <= task.MOST_TWIST, design.stress <= task.MOST_STRESS], "✓", "✗"
        )
        return [
            f"{design.section.shear_center[0]:.0f} mm",
            f"{design.twist_text} {marks[0]}",
            f"{design.stress:.1f} MPa {marks[1]}",
            f"{design.mass:.2f} kg",
        ]
