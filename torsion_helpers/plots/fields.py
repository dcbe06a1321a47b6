"""Color maps of stress and warping on a solid section."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm
from matplotlib.ticker import FuncFormatter, MaxNLocator
from scipy.spatial import KDTree

from .._formatting import pretty
from . import drafting, samples
from .cover import Cover
from .style import INK, RED, STRESS_MAP, WARPING_MAP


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


def draw_outline(ax: Axes, section: Any, **more: Any) -> None:
    """The boundary, and any bonds."""
    drafting.lines(ax, [np.append(z, z[0]) for z in samples.loops(section)], INK, 1.5, **more)
    if len(regions := getattr(section, "regions", ())) > 1:
        rings = [ring.polygon() @ [1, 1j] for r in regions for ring in (r.outline, *r.holes)]
        drafting.lines(ax, [np.append(z, z[0]) for z in rings], INK, 0.8, **more)


def draw_stress(ax: Axes, section: Any, scale: Scale, M1: float, lines: int | None = None) -> None:
    """The size of the stress as color, and contours of φ with arrowheads for its direction.

    `section` may be a `Cover` that is already at hand.
    """
    cover = section if isinstance(section, Cover) else Cover.of(section)
    scale.paint(ax, cover.mesh, abs(M1 * cover.stress))
    draw_outline(ax, cover.section)
    room = thickness(cover.section) / drafting.per_point(ax)
    if lines is None:
        lines = int(np.clip(room / 11, 1, 4))
    if M1 and lines:
        levels = min(cover.phi.max(), 2.5 * cover.phi.mean()) * (np.arange(lines) + 0.5) / lines
        contours = ax.tricontour(
            cover.mesh, cover.phi, levels, colors="white", linewidths=min(room / 22, 1), zorder=3
        )
        paths = [path @ [1, 1j] for level in contours.allsegs for path in level if len(path) > 8]
        at = np.array([z for path in paths for z in _opposite_points(path)], complex)
        s12, s13 = cover.section.stress(at.real, at.imag, M1)
        drafting.heads(ax, at, s12 + 1j * s13, "white", np.clip(room / 2.5, 5, 8))


def draw_flexure(ax: Axes, cover: Cover, field: Any, scale: Scale) -> None:
    """The size of any `ShearStress` as color, with a grid of arrows for its direction."""
    scale.paint(ax, cover.mesh, abs(cover.stress))
    draw_outline(ax, cover.section)
    step = max(
        min(20 * drafting.per_point(ax), cover.section.area**0.5 / 4), np.ptp(ax.get_xlim()) / 40
    )
    x2, x3 = np.meshgrid(*(_spread(x.min(), x.max(), step) for x in (cover.mesh.x, cover.mesh.y)))
    # Where a grid point misses a thin wall, the middle of the material near it stands in.
    middles = cover.z[cover.mesh.triangles].mean(axis=1)
    nearest = KDTree(np.column_stack([x2.ravel(), x3.ravel()])).query(drafting.xy(middles))[1]
    missed, count = np.isnan(field.stress(x2, x3)[0]), np.bincount(nearest, minlength=x2.size)
    if thickness(cover.section) < step:
        for x, part in ((x2, middles.real), (x3, middles.imag)):
            mean = np.bincount(nearest, part, x2.size) / np.where(count, count, np.nan)
            x[missed] = mean.reshape(x.shape)[missed]
    s12, s13 = field.stress(x2, x3)
    shown = np.hypot(s12, s13) > 0.02 * scale.top
    at, way = (x2 + 1j * x3)[shown], np.exp(1j * np.arctan2(s13, s12))[shown]
    drafting.lines(ax, np.column_stack([at - 0.3 * step * way, at]), "white", 1)
    drafting.heads(ax, at + 0.1 * step * way, way, "white", 7)


def draw_warping(ax: Axes, section: Any, scale: Scale, factor: float = 1) -> None:
    cover = Cover.of(section)
    scale.paint(ax, cover.mesh, factor * cover.psi)
    draw_outline(ax, section)


def ring_corners(ax: Axes, corners: Any) -> None:
    """Mark the points where the stress is unbounded."""
    look: Any = {"mfc": "none", "mec": RED, "mew": 2, "ms": 13, "zorder": 7}
    ax.plot(*np.reshape(corners, (-1, 2)).T, "o", scalex=False, scaley=False, **look)


def thickness(section: Any) -> float:
    """Twice the area over the perimeter, which is a thin wall's thickness."""
    return 2 * section.area / sum(abs(z - np.roll(z, 1)).sum() for z in samples.loops(section))


def top_stress(cover: Cover, corners: Any) -> float:
    """The largest stress, leaving out a twentieth of the local thickness around sharp corners."""
    size = abs(cover.stress)
    if corners:
        distance = KDTree(corners).query(drafting.xy(cover.z))[0]
        size = size[distance > thickness(cover.section) / 20]
    return float(size.max())


def _spread(low: float, high: float, step: float) -> Any:
    count = max(round((high - low) / step), 1)
    return low + (np.arange(count) + 0.5) * (high - low) / count


def _opposite_points(path: Any) -> Any:
    """Four points on a closed contour, toward the corners of the box around it."""
    z = path - path.mean()
    turn = np.angle(z.real * np.ptp(z.imag) + 1j * z.imag * np.ptp(z.real))
    return path[[np.argmax(np.cos(turn - k * np.pi / 2)) for k in (0.5, 1.5, 2.5, 3.5)]]
