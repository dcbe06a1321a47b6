"""Figures for the wing box."""

from ..plots import drafting as d
from ..plots import walls
from ..plots.picture import Picture
from ..plots.style import MUTED, RED, styled
from ..teaching import wing_task as task


@styled()
def wing_loads() -> Picture:
    """The box, its loads and its lever arm."""
    picture = Picture(
        "A wing profile with its nose to the left, and a box between two spars. The lift V acts "
        "upward at the quarter chord, with a nose-down moment. The shear center S is behind it.",
        10,
        3.9,
    )
    ax = picture.sheet((0.1, 0.1, 9.8, 3.7), (-30, 1030), (-190, 220))
    section = task.analyze(0.15, 0.65, 3, 3).section
    center = walls.place(section.shear_center)
    d.fill(ax, [task.PROFILE @ [1, 1j]], "#f4f6f8", MUTED, zorder=1, linewidths=1)
    walls.draw_walls(ax, section)
    d.arrow(ax, [250 + 110j, 250 + 205j], RED, 2.4)
    d.label(ax, "lift $V$", 250 + 180j, 1, RED, gap=7)
    d.torque(ax, 250 + 130j, 55, 110, 190, "$M_0$")
    d.shear_center(ax, center, 1)
    d.label(ax, "front spar", 150 + 10j, -1, gap=6)
    d.label(ax, "rear spar", 650 + 16j, 1, gap=6)
    d.label(ax, "skin", 480 + 92j, 1j, gap=6)
    d.dimension(ax, "$c/4$", -65j, 250 - 65j, -25)
    d.dimension(ax, r"$\xi_2$", -110j, center.real - 110j, -25)
    d.dimension(ax, "chord $c$", -150j, 1000 - 150j, -25)
    return picture
