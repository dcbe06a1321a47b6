"""A membrane over a section, seen from the front and above."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from . import drafting, samples
from .cover import Cover
from .style import INK, MUTED, PALE

_ABOVE = np.radians(32)
_TURN = np.exp(-0.45j)
_EYE = np.array([0, -np.cos(_ABOVE), np.sin(_ABOVE)])
_LIGHT = np.array([-0.55, -0.35, 0.76])
_COLOR = np.array([0.55, 0.78, 0.95])


def on_page(z: Any, height: Any = 0) -> Any:
    """Where the film is drawn, at a height above the point X2 + i X3."""
    z = z * _TURN
    return np.real(z) + 1j * (np.imag(z) * np.sin(_ABOVE) + height * np.cos(_ABOVE))


def draw_film(ax: Axes, cover: Cover, factor: float, frame: complex) -> None:
    """The height is `factor` φ. The plate that holds the film reaches to ±`frame`."""
    corners = np.array([frame, -frame.conjugate(), -frame, frame.conjugate()])
    outline, *holes = samples.loops(cover.section)
    drafting.fill(ax, [on_page(corners)], "#eef2f5", MUTED, zorder=1, linewidths=1)
    drafting.lines(ax, [on_page(np.append(outline, outline[0]))], INK, 2, zorder=1.5)
    z, height = cover.z, factor * cover.phi
    triangles = cover.mesh.triangles
    points = np.column_stack([drafting.xy(z * _TURN), height])[triangles]
    normals = np.cross(points[:, 1] - points[:, 0], points[:, 2] - points[:, 0])
    normals *= np.sign(normals[:, 2:]) / np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-300)
    seen = np.flatnonzero(normals @ _EYE > 0)
    seen = seen[np.argsort(-points[seen, :, 1].mean(axis=1))]
    colors = _COLOR * (0.6 + 0.42 * normals[seen] @ _LIGHT)[:, None]
    drafting.fill(ax, on_page(z, height)[triangles[seen]], colors, linewidths=0.6)
    for hole in holes:
        level = height[abs(z - hole[0]).argmin()]
        drafting.fill(ax, [on_page(hole, level)], PALE, INK, zorder=3, linewidths=1)
