"""Time to a true error of 1e-4 in J, meshing included, against sectionproperties.

The true J is the middle of our bounds at tol=1e-8. The peer gets the coarsest mesh that reaches
the error, from a ladder of element areas, and its J-only call. Finding that mesh is not timed.
Arcs reach the peer as polygons, with the fewest facets that leave it half of the error.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry

from torsion_helpers import SolidSection
from torsion_helpers.solid import shapes

from .timing import heading, row, seconds

ERROR = 1e-4
MOST_ELEMENTS = 40_000


def airfoil(points: int) -> Callable[..., SolidSection]:
    angle = np.linspace(0, 2 * np.pi, points, endpoint=False)
    outline = np.column_stack([50 * np.cos(angle), 5 * np.sin(angle) * (1 - 0.8 * np.cos(angle))])
    return partial(SolidSection, outline)


CHANNEL = partial(shapes.channel, 80, 200, 10, t_web=6)
I_SECTION = partial(shapes.i_section, 100, 200, 8.5, t_web=5.6, r=12)
CASES = {
    "Channel 200 × 80": CHANNEL,
    "Rectangle 2 × 1": partial(shapes.rectangle, 2, 1),
    "IPE 200, with fillets": I_SECTION,
    "Box 100 × 50 × 8": partial(shapes.box, 100, 50, 8),
    "Airfoil, 100 points": airfoil(100),
    "Airfoil, 1,000 points": airfoil(1000),
}


def faceted(build: Callable[..., SolidSection], J: float) -> shapely.Polygon:
    (region,) = build().regions
    for facets in 1.25 ** np.arange(8, 40):
        outline, *holes = (ring.polygon(1 / facets) for ring in (region.outline, *region.holes))
        if abs(SolidSection(outline, holes=holes, tol=1e-6).J / J - 1) < ERROR / 2:
            return shapely.Polygon(outline, holes)
    raise RuntimeError("No polygon is close enough.")


def meshed(polygon: shapely.Polygon, divisions: float) -> Section:
    return Section(Geometry(polygon).create_mesh(mesh_sizes=polygon.area / divisions))


def peer_J(polygon: shapely.Polygon, divisions: float) -> float:
    return meshed(polygon, divisions).calculate_frame_properties()[4]


def peer_all(polygon: shapely.Polygon, divisions: float) -> None:
    section = meshed(polygon, divisions)
    section.calculate_geometric_properties()
    section.calculate_warping_properties()


def coarsest(polygon: shapely.Polygon, J: float) -> float:
    """The mesh density, to 10%: up in doublings until it is fine enough, then by bisection."""

    def enough(divisions: float) -> bool:
        return abs(peer_J(polygon, divisions) / J - 1) <= ERROR

    high = 1.0
    while not enough(high):
        if (high := 2 * high) > MOST_ELEMENTS:
            raise RuntimeError("The peer did not reach the error.")
    low = high / 2
    for _ in range(3):
        middle = (low * high) ** 0.5
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high


def ours_J(build: Callable[..., SolidSection]) -> float:
    return build().J


def ours_all(build: Callable[..., SolidSection]) -> tuple:
    s = build()
    return s.I22, s.J, s.shear_center, s.warping_constant, s.shear_areas


def main() -> None:
    heading("Section", "Our elements", "Ours (ms)", "Peer's elements", "Peer (ms)", "Ratio")
    for name, build in CASES.items():
        J = build(tol=1e-8).J
        assert abs(build().J / J - 1) <= ERROR
        polygon = faceted(build, J)
        divisions = coarsest(polygon, J)
        counts = len(build().mesh[1]), len(meshed(polygon, divisions).elements)
        tasks = [(name, ours_J, peer_J)]
        tasks += [("The same, all properties", ours_all, peer_all)] * (
            build in (CHANNEL, I_SECTION)
        )
        for label, ours, peer in tasks:
            mine = seconds(partial(ours, build), 15)
            theirs = seconds(partial(peer, polygon, divisions), 15 if counts[1] < 500 else 1)
            times = f"{1e3 * mine:.0f}", f"{1e3 * theirs:.0f}"
            row(label, counts[0], times[0], counts[1], times[1], f"{theirs / mine:.1f}")
