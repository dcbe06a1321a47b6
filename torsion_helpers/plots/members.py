"""A member, and diagrams along its span."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter

from .._formatting import pretty
from ..errors import SectionError
from ..member import Member
from . import drafting
from .picture import Picture, with_unit
from .style import BLUE, GREEN, INK, MUTED, PALE, PURPLE, RED, styled


@styled()
def span(member: Member, *, unit: str = "mm", force: str = "N") -> Picture:
    """The member with its supports and loads, over its twist, torque and bimoment."""
    if not isinstance(member, Member) or member._symbolic:
        raise SectionError("Give a Member in numbers to draw.")
    x, warps = stations(member), any(segment.ECw for segment in member.segments)
    torques = [("total", member.torque(x), INK, "-")]
    torques += [
        ("St. Venant", member.st_venant_torque(x), BLUE, "--"),
        ("warping", member.warping_torque(x), RED, "-."),
    ] * warps
    panels = [
        ("Twist (°)", [("", np.degrees(member.twist(x)), GREEN, "-")]),
        (with_unit("Torque", unit and f"{force}·{unit}"), torques),
    ]
    panels += [
        (
            with_unit("Bimoment", unit and f"{force}·{unit}²"),
            [("", member.bimoment(x), PURPLE, "-")],
        )
    ] * warps
    words = (
        "The member, with double arrows for torques by the right-hand rule, and diagrams along it. "
    )
    picture = Picture((words + member.note).strip(), 9, 1.75 + 1.65 * len(panels))
    L = float(member.length)
    limits = (-0.06 * L, 1.1 * L)
    ax = picture.sheet((1.4, 0.7 + 1.65 * len(panels), 6, 1), limits, (-0.08 * L, 0.08 * L))
    draw_member(ax, member, 0j, L, [0.03 * L * r for r in _radii(member)])
    for i, (title, curves) in enumerate(panels):
        ax = picture.axes(1.4, 0.65 + 1.65 * (len(panels) - 1 - i), 6, 1.3, xlim=limits)
        ax.set_title(title, loc="left", size=13, pad=3, parse_math=False)
        ax.axhline(0, color=MUTED, linewidth=0.8)
        for name, y, color, look in curves:
            ax.plot(x, y, look, color=color, label=name)
        ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _: pretty(value)))
        ax.locator_params(axis="y", nbins=3)
        ax.tick_params(labelbottom=i == len(panels) - 1)
        if len(curves) > 1:
            ax.legend(loc="center left", bbox_to_anchor=(0.99, 0.5), handlelength=1.6)
    ax.set_xlabel(with_unit("X₁", unit), parse_math=False)
    return picture


def stations(member: Member, count: int = 81) -> Any:
    """Places on both sides of every jump, and crowded toward the ends of each piece."""
    share, L = (1 - np.cos(np.linspace(0, np.pi, count))) / 2, float(member.length)
    parts = [float(p.start) + float(p.end - p.start) * share for p in member._pieces.pieces]
    return np.concatenate([np.maximum(x, min(x[0] + 1e-9 * L * bool(x[0]), x[-1])) for x in parts])


def draw_member(
    ax: Axes,
    member: Member,
    start: complex,
    width: float,
    radii: Sequence[float],
    labels: Sequence[str] = (),
) -> None:
    """A side view. `labels` name the point torques, which are shown as double arrows."""
    scale, pt, x = width / float(member.length), drafting.per_point(ax), start
    for segment, r in zip(member.segments, radii, strict=True):
        step = scale * float(segment.length)
        drafting.fill(
            ax,
            [x + np.array([-1j * r, step - 1j * r, step + 1j * r, 1j * r])],
            PALE,
            INK,
            linewidths=1.2,
        )
        x += step
    for at, out, support, r in (
        (start, -1, member.left, radii[0]),
        (x, 1, member.right, radii[-1]),
    ):
        if support == "fixed":
            wall = (
                at
                + np.array([-1j, 1j, 1j, -1j]) * (r + 12 * pt)
                + np.array([0, 0, 1, 1]) * 9 * pt * out
            )
            drafting.fill(ax, [wall], "white", INK, hatch="////", linewidths=1)
        elif support == "fork":
            tips = [at + side * (1j * r + np.array([0, 9j - 6, 9j + 6]) * pt) for side in (1, -1)]
            drafting.fill(ax, tips, "white", INK, linewidths=1.2)
    for i, (place, T) in enumerate(member.torques.items()):
        if T:
            at, way = start + scale * float(place), float(np.sign(float(T)))
            _double_arrow(ax, at, 28 * pt * way, 2)
            drafting.dot(ax, at, RED, size=6)
            if labels:
                drafting.label(ax, labels[i], at + 1j * (max(radii) + 9 * pt), 1j, RED)
    for piece in member._pieces.pieces:
        a, b = float(piece.start), float(piece.end)
        count = int(scale * (b - a) / (34 * pt))
        for s in (np.arange(count) + 0.5) / max(count, 1) * (b - a):
            if m := float(piece.m + piece.slope * s):
                step = 22 * pt * np.sign(m)
                _double_arrow(
                    ax, start + scale * (a + s) + 1j * (max(radii) + 7 * pt) - step / 2, step, 0.9
                )


def _double_arrow(ax: Axes, at: complex, step: float, width: float) -> None:
    for share in (1, 0.7):
        drafting.arrow(ax, [at, at + share * step], RED, width)


def _radii(member: Member) -> list[float]:
    sizes = [float(segment.GJ) ** 0.25 for segment in member.segments]
    return [max(size / max(sizes), 0.25) for size in sizes]
