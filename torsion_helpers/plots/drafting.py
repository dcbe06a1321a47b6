"""Arrows, labels and dimensions on equal-scale axes. A point is the complex X2 + i X3."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.transforms import IdentityTransform, offset_copy

from .style import GREEN, INK, MUTED, PALE, PURPLE, RED


def xy(z: Any) -> Any:
    """Complex points as an array whose last axis is (x, y)."""
    return np.stack([np.real(z), np.imag(z)], axis=-1)


def limits(z: Any, margin: float) -> tuple[Any, Any]:
    """The ranges of x and y that hold the points, with a margin as a fraction of the larger."""
    pad = np.array([-1, 1]) * margin * max(np.ptp(z.real), np.ptp(z.imag))
    return pad + (z.real.min(), z.real.max()), pad + (z.imag.min(), z.imag.max())


def per_point(ax: Axes) -> float:
    """The length on the drawing of one typographic point."""
    low, high = ax.get_xlim()
    return (high - low) / ax.bbox.width * ax.figure.dpi / 72


def lines(
    ax: Axes, paths: Iterable[Any], color: Any = INK, width: float = 1.5, **more: Any
) -> None:
    settings = {"zorder": 4, "clip_on": False, **more}
    collection = LineCollection([xy(p) for p in paths], colors=color, linewidths=width, **settings)
    ax.add_collection(collection, autolim=False)


def fill(
    ax: Axes, polygons: Iterable[Any], color: Any = PALE, edge: Any = None, **more: Any
) -> None:
    settings = {"zorder": 2, "clip_on": False, "linewidths": 0.4 if edge is None else 1.5, **more}
    shapes = xy(polygons) if isinstance(polygons, np.ndarray) else list(map(xy, polygons))
    edge = color if edge is None else edge
    collection = PolyCollection(shapes, facecolors=color, edgecolors=edge, **settings)
    ax.add_collection(collection, autolim=False)


def heads(ax: Axes, at: Any, direction: Any, color: Any = INK, size: Any = 10, **more: Any) -> None:
    """Arrowheads centered on points, `size` typographic points long."""
    at, direction = np.atleast_1d(at), np.atleast_1d(direction)
    shapes = np.outer(size * np.exp(1j * np.angle(direction)), [0.5, -0.5 + 0.36j, -0.5 - 0.36j])
    settings = {"zorder": 6, "clip_on": False, "linewidths": 0, **more}
    collection = PolyCollection(
        xy(shapes),
        sizes=[1],
        offsets=xy(at),
        offset_transform=ax.transData,
        facecolors=color,
        **settings,
    )
    collection.set_transform(IdentityTransform())
    ax.add_collection(collection, autolim=False)


def arrow(ax: Axes, path: Any, color: Any = INK, width: float = 1.6) -> None:
    """An arrow along a path of two or more points."""
    path, size = np.array(path, dtype=complex), 6 + 2.5 * width
    tip, head = path[-1], size * per_point(ax)
    shaft = path[: max(np.flatnonzero(abs(path - tip) > head), default=0) + 1]
    direction = np.exp(1j * np.angle(tip - shaft[-1]))
    lines(ax, [np.append(shaft, tip - 0.8 * head * direction)], color, width, zorder=6)
    heads(ax, tip - head / 2 * direction, direction, color, size)


def label(
    ax: Axes,
    text: str,
    at: complex,
    toward: complex = 0,
    color: Any = INK,
    gap: float = 5,
    **more: Any,
) -> Any:
    """Text at a point or, given a direction `toward`, beside it."""
    step = toward / abs(toward) if toward else 0j
    across = "left" if step.real > 0.38 else "right" if step.real < -0.38 else "center"
    up = "bottom" if step.imag > 0.38 else "top" if step.imag < -0.38 else "center_baseline"
    figure: Any = ax.figure
    shift = offset_copy(ax.transData, figure, gap * step.real, gap * step.imag, units="points")
    settings = {"ha": across, "va": up, "zorder": 8, **more}
    return ax.text(at.real, at.imag, text, color=color, transform=shift, **settings)


def dimension(ax: Axes, text: str, start: complex, end: complex, offset: float) -> None:
    """A dimension line, `offset` to the left of the line from `start` to `end`."""
    along = (end - start) / abs(end - start)
    shift, out, pt = 1j * along * offset, 1j * along * (np.sign(offset) or 1), per_point(ax)
    a, b = start + shift, end + shift
    inward = 1 if abs(end - start) > 24 * pt else -1  # a short dimension has its heads outside
    extensions = [(p + 3 * pt * out, p + shift + 4 * pt * out) for p in (start, end) if offset]
    overrun = 14 * pt * along * (inward < 0)
    lines(ax, [(a - overrun, b + overrun), *extensions], MUTED, 1)
    inset = 4 * pt * along * inward
    heads(ax, [a + inset, b - inset], [-inset, inset], MUTED, 8)
    label(ax, text, (a + b) / 2, out, gap=4 if inward > 0 else 7)


def thickness(ax: Axes, text: str, near: complex, far: complex) -> None:
    """Two arrows that pinch a wall between two faces, with the text beyond the `far` one."""
    step = (far - near) / abs(far - near) * 18 * per_point(ax)
    arrow(ax, [near - step, near], MUTED, 1)
    arrow(ax, [far + step, far], MUTED, 1)
    label(ax, text, far + step, step, gap=3)


def circle(center: complex, radius: float, start: float = 0, end: float = 360) -> Any:
    """Points on an arc between two angles in degrees."""
    return center + radius * np.exp(1j * np.radians(np.linspace(start, end, 90)))


def torque(
    ax: Axes, center: complex, radius: float, start: float, end: float, text: str = "$M_1$"
) -> None:
    """A curved arrow between two angles in degrees, labeled at its middle."""
    path = circle(center, radius, start, end)
    arrow(ax, path, RED, 2.4)
    label(ax, text, path[45], path[45] - center, RED)


def axes_arrows(ax: Axes, origin: complex, right: float, up: float) -> None:
    for name, step in (("$X_2$", right), ("$X_3$", 1j * up)):
        arrow(ax, [origin, origin + step], MUTED, 1)
        label(ax, name, origin + step, step, MUTED, gap=3)


def dot(ax: Axes, at: Any, color: Any = INK, marker: str = "o", size: float = 7) -> None:
    ax.plot(
        np.real(at),
        np.imag(at),
        marker,
        color=color,
        ms=size,
        mec="white",
        mew=0.8,
        zorder=7,
        scalex=False,
        scaley=False,
        clip_on=False,
    )


def shear_center(ax: Axes, at: complex, toward: complex = 1j, text: str = "S") -> None:
    dot(ax, at, GREEN, "X", 12)
    label(ax, text, at, toward, GREEN, gap=8)


def centroid(ax: Axes, at: complex, toward: complex = 1j, text: str = "centroid") -> None:
    dot(ax, at, PURPLE, "o", 9)
    label(ax, text, at, toward, PURPLE, gap=7)
