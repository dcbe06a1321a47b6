"""Join loose curves into loops, and sort the loops into a body and its holes."""

from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..errors import SectionError
from ..solid import Outline, Region
from ..solid.arcs import xy
from ..solid.noding import components

GAP = 1e-5  # ends this close, as a fraction of the drawing's size, are joined


class Curve(NamedTuple):
    z: Any
    sweeps: Any
    layer: str


def closed(curves: list[Curve]) -> list[Outline]:
    everything = np.concatenate([curve.z for curve in curves] or [np.zeros(1)])
    gap = GAP * max(np.ptp(everything.real), np.ptp(everything.imag))
    unique: dict[Any, Curve] = {}
    for curve in curves:  # drawings often hold the same line twice, or a line of no length
        if abs(curve.z - curve.z[0]).max() > gap:
            points, turn = np.round(curve.z / gap * 10).tolist(), np.round(curve.sweeps, 6)
            both = (*points, *turn.tolist()), (*points[::-1], *(-turn[::-1]).tolist())
            unique.setdefault(frozenset(both), curve)
    if not (curves := list(unique.values())):
        raise SectionError("There are no lines, arcs, circles or splines on the chosen layers.")
    ends = np.array([curve.z[[0, -1]] for curve in curves]).ravel()
    near = KDTree(xy(ends)).query(xy(ends), k=min(4, len(ends)), distance_upper_bound=gap)[1]
    a, b = np.nonzero(near < len(ends))
    joint = components(len(ends), a, near[a, b])
    for end in np.flatnonzero(np.bincount(joint)[joint] != 2)[:1]:
        fault = (
            "stops without meeting another"
            if (joint == joint[end]).sum() == 1
            else "meets two or more others"
        )
        raise SectionError(
            f"A curve on layer {curves[end // 2].layer!r} {fault} at {_text(ends[end])}. Close the "
            "outline there, or choose layers to leave out center lines and frames."
        )
    pairs, partner = np.argsort(joint, kind="stable").reshape(-1, 2), np.empty(len(ends), int)
    partner[pairs] = pairs[:, ::-1]
    outlines, used = [], set()
    for first in range(len(curves)):
        end, z, sweeps = 2 * first, [], []
        while end // 2 not in used:
            used.add(end // 2)
            curve, way = curves[end // 2], -1 if end % 2 else 1
            z += list(curve.z[::way][:-1])
            sweeps += list(way * curve.sweeps[::way])
            end = int(partner[end ^ 1])
        outlines += [Outline(xy(np.array(z)), sweeps)] if z else []
    return outlines


def body(outlines: list[Outline]) -> Region:
    """A loop inside an even number of others is a body. There must be exactly one."""
    rings = [outline.polygon(0.02) for outline in outlines]
    shapes = [
        shapely.make_valid(shapely.Polygon(np.concatenate([ring, ring[:2]]))) for ring in rings
    ]
    with np.errstate(all="ignore"):  # the slope of a nearly level edge can overflow
        inner, outer = shapely.STRtree(shapes).query(shapely.point_on_surface(shapes), "intersects")
    areas = shapely.area(shapes)
    depth = np.bincount(inner[areas[outer] > areas[inner]], minlength=len(shapes))
    bodies = np.flatnonzero(depth % 2 == 0)
    if len(bodies) > 1:
        places = ", ".join(_text(complex(*rings[i][0])) for i in bodies[:6])
        raise SectionError(
            f"The drawing has {len(bodies)} separate bodies, at {places}. Join them, or put each "
            "on its own layer and choose one."
        )
    return Region(outlines[bodies[0]], holes=[o for i, o in enumerate(outlines) if i != bodies[0]])


def _text(z: complex) -> str:
    return f"({z.real:.6g}, {z.imag:.6g})"
