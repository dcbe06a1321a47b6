"""Find nodes that look joined but are not."""

from collections.abc import Hashable

import numpy as np
from scipy.spatial import KDTree

from .curves import Curves
from .layout import Layout


def find_slits(layout: Layout) -> list[tuple[Hashable, Hashable]]:
    """Pairs of nodes at one point, and pairs of free ends less than a wall thickness apart."""
    points = np.array(layout.points, dtype=float)
    size = Curves.of(layout).length.max() + np.ptp(points, axis=0).max()
    neighbors = layout.graph.neighbors
    pairs = KDTree(points).query_pairs(1e-5 * size)

    free = [node for node, around in enumerate(neighbors) if len(around) == 1]
    if free:
        thickness = [max(layout.walls[neighbors[node][0][1]].thicknesses) for node in free]
        reach = np.minimum(np.array(thickness, dtype=float), size / 50)
        near = KDTree(points[free]).query_ball_point(points[free], reach)
        pairs |= {(a, free[k]) for a, found in zip(free, near, strict=True) for k in found}

    def apart(a: int, b: int) -> bool:
        joins = (layout.walls[wall] for other, wall in neighbors[a] if other == b)
        return a != b and all(abs(wall.sweep) > np.pi for wall in joins)

    slits = {(min(a, b), max(a, b)) for a, b in pairs if apart(a, b)}
    return [(layout.names[a], layout.names[b]) for a, b in sorted(slits)]
