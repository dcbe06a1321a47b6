"""Triangles that cover a solid section, for drawing fields on it."""

from typing import Any

import numpy as np
from matplotlib.tri import Triangulation

from ..exact import ClosedForm
from ..exact.strip import Oblong


def loops(section: Any) -> list[Any]:
    """The outline and then each hole, as complex points with the material on their left."""
    return [loop @ [1, 1j] for loop in section.boundary()]


def spaced(loop: Any, count: int) -> Any:
    """About `count` points on a loop: its corners, enough to follow its curves, and fill."""
    edges = np.roll(loop, -1) - loop
    step, turns = abs(edges).sum() / count, abs(np.angle(edges / np.roll(edges, 1)))
    kept, length, turn = [], np.inf, 0.0
    for z, edge, bend in zip(loop, edges, turns, strict=True):
        turn += bend
        if length + abs(edge) > 1.001 * step or turn > 0.3:
            pieces = max(round(abs(edge) / step), 1)
            kept += [z + edge * k / pieces for k in range(pieces)]
            length, turn = 0.0, 0.0
        length += abs(edge)
    return np.array(kept)


def triangles(section: ClosedForm, count: int = 14) -> Triangulation:
    """A mesh with about `count` divisions from the middle to the edge."""
    outline, *holes = loops(section)
    if isinstance(section, Oblong):
        x, y = (
            _graded(half, min(section.t, section.h), count)
            for half in (section.t / 2, section.h / 2)
        )
        return _split(x + 1j * y[:, None])
    if not holes:
        outline = spaced(outline, 6 * count)
    inner = holes[0][::-1] if holes else 0 * outline
    grid = inner + np.linspace(0, 1, count + 1)[:, None] * (outline - inner)
    return _split(np.column_stack([grid, grid[:, 0]]))


def _graded(half: float, short: float, count: int) -> Any:
    """Even steps within 1.5 short sides of each end. Between them, the fields are linear."""
    depth = min(half, 1.5 * short)
    end = np.linspace(half - depth, half, round(count * depth / short * 2) + 1)
    middle = np.linspace(0, half - depth, count)
    side = np.union1d(middle, end)
    return np.concatenate([-side[:0:-1], side])


def _split(grid: Any) -> Triangulation:
    index = np.arange(grid.size).reshape(grid.shape)
    a, b, c, d = index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]
    corners = np.concatenate([np.stack(t, axis=-1).reshape(-1, 3) for t in ((a, b, c), (a, c, d))])
    return Triangulation(grid.real.ravel(), grid.imag.ravel(), corners)
