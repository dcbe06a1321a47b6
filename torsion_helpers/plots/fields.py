"""Color maps of stress and warping on a solid section."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm
from matplotlib.ticker import FuncFormatter, MaxNLocator

from .._formatting import pretty
from . import drafting, samples
from .style import INK, STRESS_MAP, WARPING_MAP


class Scale:
    """Bands of color from 0 to `top` or, if `signed`, from -top to top with a band around zero."""

    def __init__(self, top: float, signed: bool = False) -> None:
        self.top = top = top or 1.0
        self.levels = np.linspace(-top, top, 22) if signed else np.linspace(0, top, 21)
        self.map = colormaps[WARPING_MAP if signed else STRESS_MAP]
        self.colors = self.map(np.linspace(0, 1, len(self.levels) - 1))

    def paint(self, ax: Axes, mesh: Any, values: Any) -> None:
        inside = np.clip(values, *(self.levels[[0, -1]] + np.array([1, -1]) * 1e-9 * self.top))
        ax.tricontourf(mesh, inside, self.levels, colors=self.colors, zorder=2)

    def key(self, ax: Axes, title: str) -> None:
        """Draw the color bar, lying down if the axes are wider than they are tall."""
        flat = ax.bbox.width > ax.bbox.height
        bar = ax.figure.colorbar(
            ScalarMappable(BoundaryNorm(self.levels, self.map.N), self.map),
            cax=ax,
            orientation="horizontal" if flat else "vertical",
            ticks=MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]),
            format=FuncFormatter(lambda value, _: pretty(value)),
        )
        bar.set_label(title, parse_math=False, labelpad=4)
        bar.minorticks_off()


def draw_outline(ax: Axes, section: Any) -> None:
    drafting.lines(ax, [np.append(z, z[0]) for z in samples.loops(section)], INK, 1.5)


def draw_stress(ax: Axes, section: Any, scale: Scale, M1: float, lines: int = 4) -> None:
    """The size of the stress as color, and contours of φ with arrowheads for its direction."""
    mesh = samples.triangles(section)
    scale.paint(ax, mesh, np.hypot(*section.stress(mesh.x, mesh.y, M1)))
    draw_outline(ax, section)
    if M1 and lines:
        phi = section.phi(mesh.x, mesh.y)
        levels = phi.max() * (np.arange(lines) + 0.5) / lines
        contours = ax.tricontour(mesh, phi, levels, colors="white", linewidths=1, zorder=3)
        paths = [path @ [1, 1j] for level in contours.allsegs for path in level if len(path) > 2]
        at = np.concatenate([_opposite_points(path) for path in paths])
        s12, s13 = section.stress(at.real, at.imag, M1)
        drafting.heads(ax, at, s12 + 1j * s13, "white", 8)


def draw_warping(ax: Axes, section: Any, scale: Scale, factor: float = 1) -> None:
    mesh = samples.triangles(section)
    scale.paint(ax, mesh, factor * section.psi(mesh.x, mesh.y))
    draw_outline(ax, section)


def _opposite_points(path: Any) -> Any:
    """Four points on a closed contour, toward the corners of the box around it."""
    z = path - path.mean()
    turn = np.angle(z.real * np.ptp(z.imag) + 1j * z.imag * np.ptp(z.real))
    return path[[np.argmax(np.cos(turn - k * np.pi / 2)) for k in (0.5, 1.5, 2.5, 3.5)]]
