"""Figures for the C section."""

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from ..plots import drafting as d
from ..plots import walls
from ..plots.picture import Picture
from ..plots.style import BLUE, GREEN, MUTED, RED, WALL, styled
from ..thin import shapes

B, H, T = 50, 100, 4
A_, B_, C_, D_ = B + 0.5j * H, 0.5j * H, -0.5j * H, B - 0.5j * H


def _channel(ax: Axes, color: str = WALL) -> complex:
    """Draw the section, and return its shear center."""
    section = shapes.channel(B, H, T)
    walls.draw_walls(ax, section, color)
    walls.name_nodes(ax, section)
    return walls.place(section.shear_center)


@styled()
def channel() -> Picture:
    """The section's dimensions, and three places to hang a load."""
    picture = Picture(
        "Left: a channel with flanges of width b, a web of height h and thickness t. Both lengths "
        "are measured on the mid-line, and the origin is at the middle of the web. Right: a weight "
        "can hang from a light bracket at 1, behind the web; at 2, on the web; or at 3, in line "
        "with the centroid.",
        9,
        4.2,
    )
    ax = picture.sheet((0.1, 0.1, 4.4, 4), (-45, 90), (-78, 82))
    _channel(ax)
    d.axes_arrows(ax, 0, 68, 70)
    d.dimension(ax, "$h$", C_, B_, 28)
    d.dimension(ax, "$b$", C_, D_, -17)
    d.thickness(ax, "$t$", 28 + 48j, 28 + 52j)
    ax = picture.sheet((4.6, 0.1, 4.3, 4), (-45, 90), (-86, 74))
    section = shapes.channel(B, H, T)
    walls.draw_walls(ax, section)
    centroid = walls.place(section.centroid)
    d.centroid(ax, centroid, 1)
    d.lines(ax, [(-32 - 53j, 30 - 53j)], MUTED, 3)
    d.lines(ax, [(centroid, centroid - 54j)], MUTED, 1, linestyles="dotted")
    for name, x in enumerate((section.shear_center[0], 0, centroid.real), 1):
        d.arrow(ax, [x - 54j, x - 74j], RED, 2.2)
        d.label(ax, str(name), x - 74j, -1j, RED, gap=3)
    return picture


@styled()
def channel_forces() -> Picture:
    """The resultants of the shear flow, and the one force that they equal."""
    picture = Picture(
        "Left: the shear flow adds up to a force V₃ in the web and to opposite forces F in the "
        "flanges, whose couple Fh is clockwise. Right: a single force V₃ has the same moment if it "
        "acts at the shear center S, a distance ξ behind the web.",
        9,
        3.7,
    )
    window = (-45, 75), (-72, 72)
    ax = picture.sheet((0.1, 0.1, 4.3, 3.2), *window, "The forces in the walls")
    _channel(ax, "#aab5c0")
    for name, path, toward in (
        ("$F$", (10 + 50j, 42 + 50j), 1j),
        ("$F$", (42 - 50j, 10 - 50j), -1j),
        ("$V_3$", (-30j, 30j), -1),
    ):
        d.arrow(ax, path, BLUE, 3)
        d.label(ax, name, sum(path) / 2, toward, BLUE, gap=8)
    d.dimension(ax, "$h$", D_, A_, -22)
    ax = picture.sheet((4.6, 0.1, 4.3, 3.2), *window, "Their resultant")
    S = _channel(ax, "#aab5c0")
    d.arrow(ax, [S, S + 42j], RED, 3)
    d.label(ax, "$V_3$", S + 25j, -1, RED, gap=8)
    d.shear_center(ax, S, -1)
    d.dimension(ax, r"$\xi$", S, 0, -18)
    return picture


@styled()
def channel_sweep() -> Picture:
    """The area that a ray from the shear center sweeps along each wall."""
    picture = Picture(
        "A ray from S follows the mid-line from A to D. Along each flange it turns "
        "counter-clockwise and sweeps a positive area, with p = h/2. Along the web it turns "
        "clockwise, so p = −ξ and the area counts as negative.",
        9.5,
        3.5,
    )
    steps = (
        ("A to B: $p = h/2$", A_, B_),
        (r"B to C: $p = -\xi$", B_, C_),
        ("C to D: $p = h/2$", C_, D_),
    )
    for i, (title, start, end) in enumerate(steps):
        ax = picture.sheet((0.1 + 3.1 * i, 0.1, 3.1, 3), (-40, 70), (-64, 64), title)
        S = _channel(ax)
        d.fill(ax, [[S, start, end]], to_rgba(GREEN, 0.2), GREEN, linewidths=1)
        d.label(ax, "−" if i == 1 else "+", (S + start + end) / 3, color=GREEN, size=20)
        d.heads(
            ax, (2 * start + end) / 3, end - start, BLUE, 17, edgecolors="white", linewidths=0.9
        )
        d.shear_center(ax, S, -1)
    return picture
