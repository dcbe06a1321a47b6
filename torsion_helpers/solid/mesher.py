"""The first mesh: a constrained Delaunay triangulation, as coarse as good angles allow."""

from typing import Any

import numpy as np
import pythoncdt as cdt

from ..errors import SectionError
from .arcs import cross, dot, xy
from .element import END, START, quadrature
from .layout import VOID, Layout
from .limits import MOST_ELEMENTS, SAME_POINT
from .mesh import Mesh
from .noding import components
from .wedges import Wedges

SMALLEST_ANGLE = np.radians(20)
CUSP = 0.01  # radians


def first_mesh(layout: Layout) -> Mesh:
    """The mesh's first vertices are the layout's."""
    layout = _without_cusps(layout) if layout.sweep.any() else layout
    for _ in range(30):
        z, corners, edge = _triangulate(layout)
        forward = _forward(layout, z, corners, edge)
        region = _regions(layout, z, corners, edge, forward)
        mesh, moved = _curved(layout, z, corners, region, edge, forward)
        if not layout.sweep.any():
            return mesh
        (a, b, c), (p, q, r) = z[corners].T, mesh.z[corners].T
        poor = np.minimum(mesh.soundness(), mesh.soundness(quadrature()[0])) < 0.5
        poor |= cross(q - p, r - p) < 0.5 * cross(b - a, c - a)
        if not poor.any():
            return mesh
        halved = np.setdiff1d(edge[poor][mesh.sweep[poor] != 0], moved[0])
        layout = layout.split(np.append(moved[0], halved), np.append(moved[1], 0.5 + 0 * halved))
        if len(layout.z) > MOST_ELEMENTS:
            break
    raise SectionError(
        f"The section is too thin to mesh near {layout.frame.text(a[poor][0])}, where an arc runs "
        "very close to another edge. Blunt it there."
    )


def _without_cusps(layout: Layout) -> Layout:
    """No triangle fits where an arc meets an edge at zero angle, so straighten its last 0.6°."""
    wedges = Wedges(layout)
    tips = np.flatnonzero((wedges.angle < CUSP / 4) & (wedges.region != VOID))
    spokes = np.stack([tips, wedges.following[tips]])
    edge, length = wedges.edge[spokes], abs(wedges.chord[spokes])
    curvature = abs(layout.sweep[edge]) / length
    reach = np.minimum(CUSP / curvature.max(axis=0).clip(1e-9), 0.4 * length.min(axis=0))
    s = np.where(wedges.backward[spokes], 1 - reach / length, reach / length)
    bent = curvature > 0
    if not bent.any():
        return layout
    once = np.unique(spokes[bent], return_index=True)[1]
    blunt = layout.split(edge[bent][once], s[bent][once])
    new = blunt.ends.max(axis=1) >= len(layout.z)
    blunt.sweep[new & np.isin(blunt.ends.min(axis=1), wedges.vertex[spokes[bent]])] = 0
    return blunt


def _triangulate(layout: Layout) -> tuple[Any, Any, Any]:
    """The vertices, the triangles, and the layout's edge that each side lies on, or -1."""
    work = cdt.Triangulation(
        cdt.VertexInsertionOrder.AUTO, cdt.IntersectingConstraintEdges.NOT_ALLOWED, 0.0
    )
    # The mesher tells inside from outside by counting edges, so a bonded one goes in twice.
    ends: Any = np.concatenate([layout.ends, layout.ends[layout.right != VOID]]).astype(np.uintc)
    try:
        work.insert_vertices(xy(layout.z))
        work.insert_edges(ends.copy("C"))
        outside = work.collect_outer_triangles_and_holes()
        budget = max(MOST_ELEMENTS - len(layout.z), 0) // 2
        criterion = cdt.RefinementCriterion.SMALLEST_ANGLE
        work.refine_triangles(budget, criterion, SMALLEST_ANGLE, outside, SAME_POINT)
        work.finalize_triangulation(outside)
    except RuntimeError as error:
        raise SectionError("The section could not be meshed: its edges all but touch.") from error
    vertices = work.vertices_array()
    z, corners = vertices["x"] + 1j * vertices["y"], work.triangles_array()["vertices"].astype(int)
    longest = abs(z[corners[:, END]] - z[corners[:, START]]).argmax(axis=1)
    corners = np.take_along_axis(corners, (longest[:, None] + np.arange(3)) % 3, axis=1)

    def key(a: Any, b: Any) -> Any:
        return np.minimum(a, b) * len(z) + np.maximum(a, b)

    pieces = [(p.v1, p.v2, of[0].v1, of[0].v2) for p, of in work.piece_to_originals_iter()]
    a, b, c, d = np.array(pieces, int).reshape(-1, 4).T
    whole = key(*layout.ends.T)
    owner = np.concatenate([np.arange(len(whole)), _find(whole, key(c, d)), [-1]])
    return (
        z,
        corners,
        owner[_find(np.append(whole, key(a, b)), key(corners[:, START], corners[:, END]))],
    )


def _find(keys: Any, wanted: Any) -> Any:
    """The index of each wanted key, or -1."""
    order = np.argsort(keys)
    index = order[np.searchsorted(keys, wanted, sorter=order).clip(max=len(keys) - 1)]
    return np.where(keys[index] == wanted, index, -1)


def _forward(layout: Layout, z: Any, corners: Any, edge: Any) -> Any:
    """Whether each side runs the same way as the layout's edge."""
    chords = layout.z[layout.ends] @ [-1, 1]
    return dot(z[corners[:, END]] - z[corners[:, START]], chords[edge]) > 0


def _regions(layout: Layout, z: Any, corners: Any, edge: Any, forward: Any) -> Any:
    """Each triangle's region. Refuses stray holes, overlaps and loose pieces."""
    on, rings = edge >= 0, layout.rings
    beside = np.where(forward, layout.left[edge], layout.right[edge])
    for stray in edge[on & (beside == VOID)][:1]:
        ring, place = layout.ring[stray], layout.frame.text(layout.z[layout.ends[stray, 0]])
        fault = (
            "is not in the material: it lies outside the outline, or inside another hole."
            if rings.is_hole[ring]
            else "lies inside another region. Give that region a hole for it."
            if max(rings.owner)
            else "crosses itself. List its points in order, once around."
        )
        raise SectionError(f"{rings.names[ring].capitalize()}, at {place}, {fault}")
    if not max(rings.owner):
        return np.zeros(len(corners), int)
    a, b = corners[:, START], corners[:, END]
    twin = _find((a * len(z) + b).ravel(), b * len(z) + a)
    own, other = np.indices(a.shape)[0], twin // 3
    piece = components(len(a), own[twin >= 0], other[twin >= 0])
    if piece.any():
        loose = z[corners[piece == np.bincount(piece).argmin()][0]].mean()
        raise SectionError(
            f"The section is in {piece.max() + 1} loose pieces, one of them at "
            f"{layout.frame.text(loose)}. Bonded regions must share an edge."
        )
    patch = components(len(a), own[~on], other[~on])
    region = np.empty(patch.max() + 1, int)
    region[patch[own[on]]] = beside[on]
    for i, k in np.argwhere(on & (beside != region[patch, None]))[:1]:
        raise SectionError(
            f"Regions {beside[i, k]} and {region[patch[i]]} overlap at "
            f"{layout.frame.text(z[a[i, k]])}. Give the outer one a hole for the inner one."
        )
    return region[patch]


def _curved(
    layout: Layout, z: Any, corners: Any, region: Any, edge: Any, forward: Any
) -> tuple[Mesh, tuple[Any, Any]]:
    """Move new vertices from chords to their arcs. Also gives their edges and fractions."""
    z, on = z.copy(), edge >= 0
    curved = on & (layout.sweep[edge] != 0)
    arcs, ends = layout.arcs[edge[curved]], [corners[:, side][curved] for side in (START, END)]
    s0, s1 = (((z[end] - arcs.start) / (arcs.end - arcs.start)).real for end in ends)
    new = (ends[0] >= len(layout.z)) & forward[curved]
    z[ends[0][new]] = arcs[new].point(s0[new])
    sweep = np.zeros(edge.shape)
    sweep[curved] = arcs.sweep * (s1 - s0)
    aspect, loop = np.where(on, layout.aspect[edge], 1.0), np.where(on, layout.loops()[edge], -1)
    return Mesh(z, corners, region, sweep, aspect, loop), (edge[curved][new], s0[new])
