"""Follow a smooth curve with circular arcs."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ..solid.limits import MOST_POINTS

UNEVEN = 0.005  # radians. Arcs then meet at well under the 1° that the solver takes for a corner.


def fitted(curve: Callable[[Any], Iterable[Any]], places: Any) -> tuple[Any, Any]:
    """Points (x, y, z) and sweeps. Steps between `places` are halved until they turn evenly."""
    for _ in range(10):
        quarters = np.interp(np.arange(4 * len(places) - 3) / 4, range(len(places)), places)
        points = np.array([tuple(point) for point in curve(quarters)], float)
        z = points[:, :2] @ [1, 1j]
        halves = _sweeps(z)
        uneven = abs(halves[::2] - halves[1::2]) > UNEVEN
        if not uneven.any() or len(places) > MOST_POINTS:
            break
        places = np.union1d(places, quarters[2::4][uneven])
    return points[::4], _sweeps(z[::2])


def _sweeps(z: Any) -> Any:
    """Of an arc through each three points in turn."""
    return 2 * np.angle((z[2::2] - z[1::2]) * np.conj(z[1::2] - z[:-1:2]))
