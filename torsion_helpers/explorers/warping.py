"""How wrong is the polar moment?"""

import math
from functools import cache
from typing import Any

import numpy as np

from .._formatting import pretty
from ..plots import bar, drafting, fields, samples
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, MUTED, PALE, RED
from ..solid import shapes
from .base import Explorer
from .controls import Choice, Slider, steps

LENGTH, TWIST = 90, 0.55
SECTIONS = {
    "Circle": lambda: shapes.circle(21),
    "Hexagon": lambda: shapes.regular_polygon(6, 23),
    "Square": lambda: shapes.rectangle(37, 37),
    "Triangle": lambda: shapes.regular_polygon(3, 50),
    "Flat bar": lambda: shapes.rectangle(54, 13.5),
    "I section": lambda: shapes.i_section(36, 44, 6, r=4, tol=1e-3),
}


class Warping(Explorer):
    description = (
        "A bar that is allowed only a share c of its natural warping. Left: the stress just "
        "inside the boundary, red where it points through the free surface. Middle: the twisted "
        "bar, red where it has moved toward you, with each shape's warping enlarged to the same "
        "size. Right: the stiffness that follows from its strain energy, as a fraction of the "
        "polar moment."
    )
    controls = {
        "shape": Choice("Section", tuple(SECTIONS), "Square"),
        "share": Slider("Share of the warping", "c", steps(0, 150, 10), 100, "%"),
    }
    headings = ("Polar moment I₁₁", "True J", "I₁₁ / J", "Stiffness ÷ true J")
    height = 5

    def set_up(self, picture: Picture) -> None:
        self.plan = picture.plan(
            (0.8, 1.5, 2.75, 3), (-33, 33), (-30, 34), "Stress at the boundary"
        )
        self.view = picture.sheet((3.6, 1, 3.3, 3.5), (-96, 32), (-70, 34), "Warping exaggerated")
        bar.draw_triad(self.view, 8 - 68j, 16)
        self.graph = ax = picture.axes(7.4, 1.5, 2.45, 3, xlim=(-6, 156), ylim=(0, 1.1))
        ax.set(title="Stiffness / I₁₁", xlabel="c (%)", xticks=[0, 50, 100, 150])
        ax.grid()

    def draw(self, shape: str, share: float) -> list[str]:
        section, body, at, outward, stress = _solved(shape)
        c, J, I11 = share / 100, section.J, section.I22 + section.I33
        drafting.fill(self.plan, samples.loops(section), PALE, INK)
        stress = (1 - c) * 1j * at + c * stress
        leaks = abs((stress / outward).real) > 0.3
        for z, tau, leak in zip(at, stress * 0.5, leaks, strict=True):
            if abs(tau) > 2.5:
                drafting.arrow(self.plan, [z - tau / 2, z + tau / 2], RED if leak else BLUE, 1.2)
        scale = fields.Scale(max(body.peak, 1) * 1.1, signed=True)
        body.draw(self.view, LENGTH, TWIST, scale, c, stretch=c * 600 / max(body.peak, 20))

        def stiffness(c: Any) -> Any:
            return (J + (1 - c) ** 2 * (I11 - J)) / I11

        shares = np.linspace(0, 1.5, 31)
        drafting.lines(self.graph, [100 * shares + 1j * stiffness(shares)], BLUE, 2.5)
        drafting.lines(
            self.graph, [np.array([0, 150]) + 1j * J / I11], MUTED, 1, linestyles="dashed"
        )
        drafting.label(self.graph, "J", 10 + 1j * J / I11, -1j if J > I11 / 4 else 1j, MUTED)
        drafting.dot(self.graph, complex(share, stiffness(c)), RED, size=12)
        ratios = pretty(I11 / J), pretty(stiffness(c) * I11 / J)
        return [f"{pretty(I11)} mm⁴", f"{pretty(J)} mm⁴", *ratios]


@cache
def _solved(shape: str) -> tuple[Any, ...]:
    """The section, its bar, and points on its boundary with their normals and stresses per Gθ′."""
    section = SECTIONS[shape]()
    (loop,) = samples.loops(section)
    edges = np.roll(loop, -1) - loop
    ends = np.cumsum(abs(edges))
    count = {"Square": 12, "Triangle": 12, "Hexagon": 12}.get(shape, math.ceil(ends[-1] / 22) * 2)
    s = (np.arange(count) + 0.5) * ends[-1] / count
    i = np.searchsorted(ends, s)
    along = edges[i] / abs(edges[i])
    at = loop[i] + along * (s - ends[i] + abs(edges[i]) + 0.01j)
    s12, s13 = section.stress(at.real, at.imag, section.J)
    # The circle is drawn as a polygon, whose chords' normals would show leaks that are not there.
    outward = at / abs(at) if shape == "Circle" else -1j * along
    return section, bar.Bar.of(section), at, outward, s12 + 1j * s13
