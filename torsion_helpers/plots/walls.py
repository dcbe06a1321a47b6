"""The walls, nodes and booms of a thin-walled section."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ..thin import ThinSection
from ..thin.faces import Faces
from . import drafting
from .style import INK, WALL

MOST_LABELS = 24  # more nodes or walls than this are drawn without names or values


def place(point: Any) -> complex:
    return complex(float(point[0]), float(point[1]))


def draw_walls(ax: Axes, section: ThinSection, color: str = WALL, shift: complex = 0) -> None:
    """To scale, but never too thin to see. A slit is drawn open."""
    pt = drafting.per_point(ax)
    faces = Faces(section, thinnest=2.2 * pt)
    drafting.fill(ax, [polygon + shift for polygon in faces.polygons()], color, zorder=3)
    for name, _ in section.slits:
        (direction, half), *_ = faces.spokes(faces.layout.number[name])
        across = np.array([-1j, 1j]) * direction * (half + pt)
        drafting.lines(ax, [place(section.nodes[name]) + shift + across], "white", 3)
    for name in section.booms:
        drafting.dot(ax, place(section.nodes[name]) + shift, color, size=15)


def name_nodes(ax: Axes, section: ThinSection) -> None:
    """Write each node's name in the widest gap between its walls."""
    faces = Faces(section)
    if len(faces.layout.names) > MOST_LABELS:
        return
    at_slit = {name for pair in section.slits for name in pair}
    middle = place(section.centroid)
    for node, name in enumerate(faces.layout.names):
        spokes, z = faces.spokes(node), place(section.nodes[name])
        angles = np.angle([direction for direction, _ in spokes])
        gaps = np.diff(angles, append=angles[0] + 2 * np.pi)
        ways = np.exp(1j * (angles + gaps / 2))
        way = ways[np.argmax(gaps + 1e-6 * np.cos(np.angle(ways) - np.angle(z - middle)))]
        if len(spokes) == 1 and name not in at_slit:  # off the line of a dimension
            way *= 1 + 1.5j * (1 if ((middle - z) / way).imag >= 0 else -1)
        if name in at_slit:
            way = spokes[0][0] + np.exp(1j * np.angle(z - middle))
        gap = 5 + 6 * (name in section.booms) + max(h for _, h in spokes) / drafting.per_point(ax)
        drafting.label(ax, str(name), z, way, INK, gap, weight="bold", parse_math=False)


def extent(section: ThinSection, margin: float, *also: complex) -> tuple[Any, Any, float]:
    """Limits that hold the section with a margin, as a fraction of its size; and that size."""
    z = np.concatenate([*Faces(section).polygons(), also])
    return *drafting.limits(z, margin), max(np.ptp(z.real), np.ptp(z.imag))
