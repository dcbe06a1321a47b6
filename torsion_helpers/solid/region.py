"""A piece of one material."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from .._values import as_float, pair, positive
from ..errors import SectionError
from .outline import Outline, as_points


@dataclass(frozen=True, eq=False, init=False)
class Region:
    """An outline, its holes and its moduli, for `SolidSection.bonded`.

    The outline and each hole may be a list of points, an `Outline` or a shapely polygon.
    `G` is the shear modulus or, for an orthotropic material, the pair (G12, G13). If you leave
    out G or E, it follows from E = 2(1 + ν)G. If you leave out both, G is 1.
    """

    outline: Outline
    holes: tuple[Outline, ...]
    G: float | tuple[float, float] | None
    E: float | None

    def __init__(self, outline: Any, *, holes: Any = (), G: Any = None, E: Any = None) -> None:
        outline, *inner = _rings(outline, "The outline")
        if isinstance(holes, str) or not isinstance(holes, Iterable):
            raise SectionError(
                "holes must be a list of outlines. For one hole, write holes=[hole]."
            )
        for i, hole in enumerate(holes):
            if isinstance(hole, Iterable) and _is_a_point(hole):
                raise SectionError("holes is a list of outlines. For one hole, write holes=[hole].")
            ring, *islands = _rings(hole, f"Hole {i}")
            if islands:
                raise SectionError(f"Hole {i} has a hole of its own, which would be a loose piece.")
            inner.append(ring)
        if isinstance(G, Iterable) and not isinstance(G, str):
            G = tuple(_modulus(g, "G") for g in pair(G, "An orthotropic G", "(G12, G13)"))
        elif G is not None:
            G = _modulus(G, "G")
        E = None if E is None else _modulus(E, "E")
        vars(self).update(outline=outline, holes=tuple(inner), G=G, E=E)

    def _moduli(self, nu: float, alone: bool) -> tuple[float, float, float]:
        """G12, G13 and E."""
        if isinstance(self.G, tuple):
            if self.E is None and (nu or not alone):
                raise SectionError("E does not follow from an orthotropic pair of G. Give E too.")
            return *self.G, self.E or 1.0
        G = self.G or (self.E / (2 + 2 * nu) if self.E else 1.0)
        return G, G, self.E or (2 + 2 * nu) * G


def _modulus(value: Any, name: str) -> float:
    return positive(as_float(value, name), name)


def _is_a_point(value: Any) -> bool:
    return hasattr(value, "__len__") and len(value) == 2 and not any(map(_has_parts, value))


def _has_parts(value: Any) -> bool:
    return isinstance(value, Iterable)


def _rings(shape: Any, what: str) -> list[Outline]:
    """An outline, and then any holes that come with it."""
    if isinstance(shape, Outline):
        return [shape]
    if not hasattr(shape, "geom_type"):
        return [Outline(as_points(shape, what))]
    parts = list(getattr(shape, "geoms", [shape]))
    if shape.is_empty:
        raise SectionError(f"{what} is an empty shapely geometry.")
    if len(parts) > 1:
        x2, x3 = parts[1].representative_point().coords[0][:2]
        raise SectionError(
            f"{what} is in {len(parts)} loose pieces, one of them at ({x2:g}, {x3:g}). "
            "Join them, or make a section of each."
        )
    if parts[0].geom_type not in ("Polygon", "LinearRing", "LineString"):
        raise SectionError(f"{what} must be a polygon, not a {parts[0].geom_type}.")
    rings = [parts[0].exterior, *parts[0].interiors] if hasattr(parts[0], "exterior") else parts
    return [Outline(as_points(ring.coords, what)) for ring in rings]
