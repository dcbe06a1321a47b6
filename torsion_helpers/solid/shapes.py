"""Named solid sections. Dimensions are overall ones, and curved edges are exact arcs.

Each shape also takes `holes`, `nu`, `tol`, `G` and `E`, as `SolidSection` does.
"""

import math
import numbers
from typing import Any

import numpy as np

from .._values import as_float, point, positive
from ..errors import SectionError
from .arcs import xy
from .limits import MOST_POINTS
from .outline import Outline
from .region import Region
from .section import SolidSection


def disk(R: float, center: Any = (0, 0)) -> Outline:
    """The outline of a circle, to use as a hole or a region."""
    (R,) = _sizes(R=R)
    x2, x3 = point(center, "The center")
    return Outline([(R, 0), (-R, 0)], math.pi).moved(x2, x3)


def circle(R: float, **options: Any) -> SolidSection:
    """Radius R, about the origin."""
    return SolidSection(disk(R), **options)


def ellipse(a: float, b: float, **options: Any) -> SolidSection:
    """Semi-axes a along X2 and b along X3, about the origin."""
    a, b = _sizes(a=a, b=b)
    return SolidSection(Outline([(a, 0), (-a, 0)], math.pi, aspect=b / a), **options)


def annulus(R: float, R_inner: float, **options: Any) -> SolidSection:
    """Outer and inner radii, about the origin."""
    R, R_inner = _sizes(R=R, R_inner=R_inner)
    _less("R_inner", R_inner, "R", R)
    return _hollow(disk(R), disk(R_inner), options)


def semicircle(R: float, **options: Any) -> SolidSection:
    """The half of a circle about the origin that lies on the +X2 side."""
    (R,) = _sizes(R=R)
    return SolidSection(Outline([(0, -R), (0, R)], [math.pi, 0]), **options)


def rectangle(b: float, h: float, *, r: float = 0, **options: Any) -> SolidSection:
    """Width b along X2 and height h, about the origin, with corners of radius r."""
    b, h = _sizes(b=b, h=h)
    return SolidSection(_oblong(b, h, _radius("r", r)), **options)


def regular_polygon(n: int, a: float, **options: Any) -> SolidSection:
    """n sides of length a, about the origin, standing on a side."""
    if not isinstance(n, numbers.Integral) or not 3 <= n <= MOST_POINTS:
        raise SectionError(f"n must be a whole number from 3 to {MOST_POINTS:,}, not {n!r}.")
    (a,) = _sizes(a=a)
    z = -1j * np.exp(2j * np.pi * (np.arange(n) + 0.5) / n) * a / (2 * math.sin(math.pi / n))
    return SolidSection(xy(z), **options)


def keyed_shaft(
    R: float, width: float, depth: float, *, r: float = 0, **options: Any
) -> SolidSection:
    """A shaft about the origin with a keyway at the top, whose floor is at X3 = R - depth.

    The floor's corners have the radius r.
    """
    R, width, depth = _sizes(R=R, width=width, depth=depth)
    _less("width", width, "2R", 2 * R)
    x, lip = width / 2, math.sqrt(R**2 - width**2 / 4)
    if depth <= R - lip:
        raise SectionError(
            f"A keyway {width:g} wide must be deeper than {R - lip:g} to have sides."
        )
    _less("depth", depth, "the depth that cuts the shaft in two", R + lip)
    points = [(-x, lip), (x, lip), (x, R - depth), (-x, R - depth)]
    outline = Outline(points, [math.tau - 2 * math.asin(x / R), 0, 0, 0])
    return SolidSection(outline.rounded(_radius("r", r) * np.array([0, 0, 1, 1])), **options)


def grooved_shaft(R: float, r: float, **options: Any) -> SolidSection:
    """A shaft about the origin with a round groove of radius r, centered on (0, R)."""
    R, r = _sizes(R=R, r=r)
    _less("r", r, "2R", 2 * R)
    half = math.asin(r / (2 * R))
    x, y = R * math.sin(2 * half), R * math.cos(2 * half)
    return SolidSection(
        Outline([(-x, y), (x, y)], [math.tau - 4 * half, 2 * half - math.pi]), **options
    )


def i_section(
    b: float, h: float, t: float, *, t_web: float | None = None, r: float = 0, **options: Any
) -> SolidSection:
    """Flanges b × t and overall height h, about the origin, with root fillets of radius r."""
    b, h, t, w = _flanged(b, h, t, t_web, webs=1)
    x, y = b / 2, h / 2
    half = np.array([(x, -y), (x, t - y), (w / 2, t - y), (w / 2, y - t), (x, y - t), (x, y)])
    radii = _radius("r", r) * np.tile([0, 0, 1, 1, 0, 0], 2)
    return SolidSection(Outline(np.concatenate([half, -half])).rounded(radii), **options)


def channel(
    b: float, h: float, t: float, *, t_web: float | None = None, r: float = 0, **options: Any
) -> SolidSection:
    """Flanges b × t toward +X2, with root fillets r. The origin is the middle of the web's back."""
    b, h, t, w = _flanged(b, h, t, t_web, webs=1)
    y = h / 2
    points = [(0, -y), (b, -y), (b, t - y), (w, t - y), (w, y - t), (b, y - t), (b, y), (0, y)]
    radii = _radius("r", r) * np.array([0, 0, 0, 1, 1, 0, 0, 0])
    return SolidSection(Outline(points).rounded(radii), **options)


def angle(b: float, h: float, t: float, *, r: float = 0, **options: Any) -> SolidSection:
    """Legs b along +X2 and h along +X3 from the heel at the origin, with a root fillet r."""
    b, h, t = _sizes(b=b, h=h, t=t)
    _less("t", t, "the shorter leg", min(b, h))
    outline = Outline([(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)])
    return SolidSection(outline.rounded([0, 0, 0, _radius("r", r), 0, 0]), **options)


def box(
    b: float,
    h: float,
    t: float,
    *,
    t_web: float | None = None,
    r: float = 0,
    r_outer: float = 0,
    **options: Any,
) -> SolidSection:
    """A hollow b × h about the origin. The corners' radii are r inside and r_outer outside."""
    b, h, t, w = _flanged(b, h, t, t_web, webs=2)
    hole = _oblong(b - 2 * w, h - 2 * t, _radius("r", r))
    return _hollow(_oblong(b, h, _radius("r_outer", r_outer)), hole, options)


def _oblong(b: float, h: float, r: float) -> Outline:
    return Outline(np.array([(-b, -h), (b, -h), (b, h), (-b, h)]) / 2).rounded(r)


def _hollow(outline: Outline, hole: Outline, options: dict[str, Any]) -> SolidSection:
    others = Region(outline, holes=options.pop("holes", ())).holes
    return SolidSection(outline, holes=[*others, hole], **options)


def _flanged(b: float, h: float, t: float, t_web: float | None, webs: int) -> list[float]:
    b, h, t, w = sizes = _sizes(b=b, h=h, t=t, t_web=t if t_web is None else t_web)
    _less("2t", 2 * t, "h", h)
    _less("the web" if webs == 1 else "the two webs", webs * w, "b", b)
    return sizes


def _sizes(**sizes: float) -> list[float]:
    return [positive(as_float(value, name), name) for name, value in sizes.items()]


def _radius(name: str, value: float) -> float:
    if (value := as_float(value, name)) < 0:
        raise SectionError(f"The radius {name} cannot be negative, as {value:g} is.")
    return value


def _less(name: str, value: float, other: str, limit: float) -> None:
    if value >= limit:
        raise SectionError(
            f"For this shape, {name} ({value:g}) must be less than {other} ({limit:g})."
        )
