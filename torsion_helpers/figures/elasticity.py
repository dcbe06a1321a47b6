"""Figures for the lessons on the stress function and the warping function."""

from typing import Any

import numpy as np

from .. import exact
from ..plots import bar, samples
from ..plots import drafting as d
from ..plots.fields import Scale
from ..plots.picture import Picture
from ..plots.style import BLUE, GREEN, INK, MUTED, PALE, RED, styled
from ..solid import SolidSection


def blob(angle: Any) -> Any:
    """Points on the boundary of a section with no special shape."""
    return np.exp(1j * angle) * (1.25 + 0.2 * np.cos(2 * angle - 0.3) + 0.1 * np.cos(3 * angle + 1))


BLOB = blob(np.linspace(0, 2 * np.pi, 90, endpoint=False))


@styled()
def any_bar() -> Picture:
    """A bar of any section, and the stresses on it."""
    picture = Picture(
        "Left: a straight bar of any section, twisted by torques at its ends. Right: its section. "
        "At the point P the shear stress has the components σ₁₂ and σ₁₃. The point B is on the "
        "boundary. The dashed lines are two cuts from P to the boundary, one short and one long.",
        9.5,
        3.8,
    )
    ax = picture.sheet((0.1, 0.1, 4.8, 3.6), (-6.4, 1.9), (-3.9, 1.5))
    body = bar.Bar.of(SolidSection(d.xy(BLOB), tol=1e-2))
    body.draw(ax, 5.5, 0.6, Scale(1, signed=True), factor=0)
    bar.draw_torque(ax, 6.6, 1.6)
    bar.draw_triad(ax, 0.3 - 3j, 1.1)
    ax = picture.sheet((5.1, 0.1, 4.3, 3.6), (-1.7, 2.3), (-1.4, 1.7))
    d.fill(ax, [BLOB], PALE, INK)
    d.axes_arrows(ax, 0, 1.95, 1.45)
    at = 0.55 + 0.3j
    d.lines(ax, [(at, blob(-1.0)), (at, blob(3.0))], MUTED, 1.3, linestyles="dashed")
    for name, step, toward in ((r"$\sigma_{12}$", 0.6, 1j), (r"$\sigma_{13}$", 0.55j, 1)):
        d.arrow(ax, [at, at + step], BLUE, 2)
        d.label(ax, name, at + 0.85 * step, toward, BLUE)
    for name, z, toward in (("P", at, -1 + 1j), ("B", blob(4.0), -1 - 1j)):
        d.dot(ax, z, size=9)
        d.label(ax, name, z, toward, weight="bold")
    return picture


@styled()
def boundary_frame() -> Picture:
    """The directions at a point of the boundary."""
    picture = Picture(
        "At a point of the boundary, the tangent eₛ runs counter-clockwise and eₙ points to its "
        "left, into the material. The outward normal n̂ is the opposite of eₙ. Xₛ is the part of "
        "the position vector X that lies along the tangent.",
        6.5,
        4,
    )
    ax = picture.sheet((0.1, 0.1, 6.3, 3.8), (-2.7, 2), (-1.55, 1.45))
    shift = -0.55 - 0.35j
    d.fill(ax, [BLOB + shift], PALE, INK)
    d.axes_arrows(ax, 0, 1.5, 1.2)
    at, along = blob(2.5) + shift, np.exp(1j * np.angle(blob(2.501) - blob(2.5)))
    foot = at - (at / along).real * along
    d.arrow(ax, [0, at], INK, 1.4)
    d.label(ax, "$X$", 0.4 * at, -1j)
    d.lines(ax, [(0, foot + 0.05 * foot)], MUTED, 1, linestyles="dashed")
    d.lines(ax, [(foot, at)], GREEN, 4, zorder=5)
    d.label(ax, "$X_s$", (foot + 2 * at) / 3 - 0.25 * along, -1j * along, GREEN, gap=7)
    for name, way, toward, color in (
        ("$e_s$", along, along, BLUE),
        ("$e_n$", 1j * along, -1 - 0.3j, BLUE),
        (r"$\hat n$", -1j * along, -1j * along, RED),
    ):
        d.arrow(ax, [at, at + 0.6 * way], color, 2)
        d.label(ax, name, at + 0.6 * way, toward, color, gap=7 if toward.real == -1 else 3)
    d.dot(ax, at, size=9)
    return picture


@styled()
def flat_sections() -> Picture:
    """The stress that flat sections would need, on a circle and on a square."""
    picture = Picture(
        "If sections stayed flat, the stress would be at right angles to the radius. On a circle "
        "it then follows the boundary. On a square it crosses the boundary (red), except at the "
        "middle of each side.",
        8.5,
        3.7,
    )
    side = 1 + 1j * np.array([-0.58, 0, 0.58])
    for left, section, points, title in (
        (0.1, exact.Circle(1.1), 1.1 * np.exp(1j * np.pi / 6 * np.arange(12)), "A circle"),
        (4.3, exact.Rectangle(2, 2), np.outer(1j ** np.arange(4), side).ravel(), "A square"),
    ):
        ax = picture.sheet((left, 0.1, 4.1, 3.2), (-1.4, 1.4), (-1.4, 1.4), title)
        d.fill(ax, samples.loops(section), PALE, INK)
        d.lines(ax, [(0, z) for z in points[:3]], MUTED, 1, linestyles="dashed")
        d.dot(ax, 0j, MUTED, size=5)
        for z in points:
            d.arrow(ax, [z - 0.18j * z, z + 0.18j * z], RED if abs(z) > 1.12 else BLUE, 2)
    return picture
