"""Named thin-walled sections. Every dimension is measured on the mid-line.

Dimensions may be numbers or symbols. Each shape also takes `G`, `E` and the keyword options of
`ThinSection`. A wall is named by its nodes in order, such as "AB", unless the shape says otherwise.

>>> [round(x, 6) for x in channel(b=40, h=80, t=2).shear_center]
[-15.0, 0.0]
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate
from typing import Any

from .._values import Point, Value, is_symbolic, positive
from ..errors import SectionError
from .section import ThinSection
from .wall import Wall

__all__ = [
    "angle",
    "arc",
    "box",
    "channel",
    "d_section",
    "h_section",
    "i_section",
    "multicell_box",
    "odd_box",
    "slit_tube",
    "strip",
    "t_section",
    "tapered_box",
    "tube",
    "z_section",
]


def strip(h: Value, t: Value, **options: Any) -> ThinSection:
    """A flat strip along X3, from A at the bottom to B at the top, centered on the origin."""
    _check(h=h)
    return _build({"A": (0, -h / 2), "B": (0, h / 2)}, [_wall("AB", t)], **options)


def angle(b: Value, h: Value, t: Value, **options: Any) -> ThinSection:
    """An L with its corner B at the origin, A at height h and C at width b."""
    _check(b=b, h=h)
    nodes = {"A": (0, h), "B": (0, 0), "C": (b, 0)}
    return _build(nodes, [_wall("AB", t), _wall("BC", t)], **options)


def channel(b: Value, h: Value, t: Value, *, t_web: Value = None, **options: Any) -> ThinSection:
    """A C with its web BC on the X3 axis and flanges AB and CD toward +X2; A is at the top."""
    _check(b=b, h=h)
    return _web_and_flanges(b, b, h, t, t_web, options)


def z_section(b: Value, h: Value, t: Value, *, t_web: Value = None, **options: Any) -> ThinSection:
    """As `channel`, but with the lower flange CD toward -X2."""
    _check(b=b, h=h)
    return _web_and_flanges(b, -b, h, t, t_web, options)


def t_section(b: Value, h: Value, t: Value, *, t_web: Value = None, **options: Any) -> ThinSection:
    """A flange A-B-C of width b, with B at the origin and the web BD hanging from it."""
    _check(b=b, h=h)
    nodes = {"A": (-b / 2, 0), "B": (0, 0), "C": (b / 2, 0), "D": (0, -h)}
    return _build(nodes, [_wall("AB", t), _wall("BC", t), _wall("BD", t, t_web)], **options)


def i_section(b: Value, h: Value, t: Value, *, t_web: Value = None, **options: Any) -> ThinSection:
    """Flanges A-B-C (top) and D-E-F of width b, h apart, and the web BE; centered on the origin."""
    _check(b=b, h=h)
    places = [(x, y) for y in (h / 2, -h / 2) for x in (-b / 2, 0, b / 2)]
    walls = [*(_wall(ends, t) for ends in ("AB", "BC", "DE", "EF")), _wall("BE", t, t_web)]
    return _build(dict(zip("ABCDEF", places, strict=True)), walls, **options)


def h_section(
    b1: Value, b2: Value, d: Value, t: Value, *, t_web: Value = None, **options: Any
) -> ThinSection:
    """Upright flanges A-B-C and D-E-F of heights b1 and b2, on a web from B(0, 0) to E(d, 0)."""
    _check(b1=b1, b2=b2, d=d)
    places = [(x, side * b / 2) for x, b in ((0, b1), (d, b2)) for side in (1, 0, -1)]
    walls = [*(_wall(ends, t) for ends in ("AB", "BC", "DE", "EF")), _wall("BE", t, t_web)]
    return _build(dict(zip("ABCDEF", places, strict=True)), walls, **options)


def box(b: Value, h: Value, t: Value, *, t_web: Value = None, **options: Any) -> ThinSection:
    """A box b wide and h high about the origin, A to D counter-clockwise from the top right."""
    _check(b=b, h=h)
    x, y = b / 2, h / 2
    nodes = {"A": (x, y), "B": (-x, y), "C": (-x, -y), "D": (x, -y)}
    walls = [_wall("AB", t), _wall("BC", t, t_web), _wall("CD", t), _wall("DA", t, t_web)]
    return _build(nodes, walls, **options)


def odd_box(b: Value, h: Value, t: Value, t_right: Value, **options: Any) -> ThinSection:
    """A `box` whose right wall DA has a thickness of its own."""
    walls = [*(_wall(ends, t) for ends in ("AB", "BC", "CD")), _wall("DA", t_right)]
    return _build(dict(box(b, h, t).nodes), walls, **options)


def multicell_box(
    widths: Iterable[Value], h: Value, t: Value, *, t_web: Value = None, **options: Any
) -> ThinSection:
    """A row of cells of the given widths, starting from the X3 axis.

    Nodes are "T0", "T1", ... along the top and "B0", "B1", ... along the bottom. Walls are
    "top 1" and "bottom 1" for the first cell, which run counter-clockwise around it, and
    "web 0", "web 1", ..., which run upward.
    """
    if not isinstance(widths, Iterable) or not (widths := list(widths)):
        raise SectionError("widths must list the width of each cell, such as [200, 100].")
    _check(h=h, **{f"widths[{i}]": width for i, width in enumerate(widths)})
    nodes, walls = {}, []
    for i, x in enumerate(accumulate(widths, initial=0)):
        nodes[f"T{i}"], nodes[f"B{i}"] = (x, h / 2), (x, -h / 2)
        if i:
            walls.append(Wall(f"T{i}", f"T{i - 1}", t, name=f"top {i}"))
            walls.append(Wall(f"B{i - 1}", f"B{i}", t, name=f"bottom {i}"))
        walls.append(Wall(f"B{i}", f"T{i}", t if t_web is None else t_web, name=f"web {i}"))
    return _build(nodes, walls, **options)


def tapered_box(
    b1: Value, b2: Value, h1: Value, h2: Value, t: Value, **options: Any
) -> ThinSection:
    """Two cells with straight top and bottom skins, and the web EB on the X3 axis.

    The top runs through A(-b2, h2), B and C(b1, h1), and its mirror image through F, E and D.
    """
    _check(b1=b1, b2=b2, h1=h1, h2=h2)
    top = {"A": (-b2, h2), "B": (0, (h1 * b2 + h2 * b1) / (b1 + b2)), "C": (b1, h1)}
    nodes = top | {name: (x, -y) for name, (x, y) in zip("FED", top.values(), strict=True)}
    walls = [_wall(ends, t) for ends in ("BA", "AF", "FE", "EB", "ED", "DC", "CB")]
    return _build(nodes, walls, **options)


def tube(R: Value, t: Value, **options: Any) -> ThinSection:
    """A circular tube about the origin: two half circles between A(R, 0) and B(-R, 0)."""
    _check(R=R)
    walls = [_wall(ends, t, sweep=math.pi) for ends in ("AB", "BA")]
    return _build({"A": (R, 0), "B": (-R, 0)}, walls, **options)


def slit_tube(R: Value, t: Value, **options: Any) -> ThinSection:
    """A `tube` slit at (R, 0), between A above the slit and C below it."""
    _check(R=R)
    walls = [_wall(ends, t, sweep=math.pi) for ends in ("AB", "BC")]
    return _build({"A": (R, 0), "B": (-R, 0), "C": (R, 0)}, walls, **options)


def arc(R: Value, sweep: Value, t: Value, **options: Any) -> ThinSection:
    """An open arc AB of `sweep` radians about the origin, with its middle at (-R, 0)."""
    _check(R=R, sweep=sweep)
    if is_symbolic(R, sweep, t, *options.values()):
        import sympy

        from .symbolic.geometry import exact_angle

        sweep = exact_angle(sweep)
        x, y = -R * sympy.cos(sweep / 2), R * sympy.sin(sweep / 2)
    else:
        x, y = -R * math.cos(sweep / 2), R * math.sin(sweep / 2)
    return _build({"A": (x, y), "B": (x, -y)}, [_wall("AB", t, sweep=sweep)], **options)


def d_section(R: Value, t: Value, *, t_web: Value = None, **options: Any) -> ThinSection:
    """A half circle "arc" on the -X2 side, from A(0, R) to B(0, -R), closed by a "web"."""
    _check(R=R)
    walls = [
        Wall("A", "B", t, sweep=math.pi, name="arc"),
        Wall("B", "A", t if t_web is None else t_web, name="web"),
    ]
    return _build({"A": (0, R), "B": (0, -R)}, walls, **options)


def _web_and_flanges(
    top: Value, bottom: Value, h: Value, t: Value, t_web: Value, options: dict[str, Any]
) -> ThinSection:
    nodes = {"A": (top, h / 2), "B": (0, h / 2), "C": (0, -h / 2), "D": (bottom, -h / 2)}
    return _build(nodes, [_wall("AB", t), _wall("BC", t, t_web), _wall("CD", t)], **options)


def _wall(ends: str, t: Value, own: Value = None, sweep: Value = 0) -> Wall:
    return Wall(ends[0], ends[1], t if own is None else own, sweep=sweep, name=ends)


def _check(**dimensions: Value) -> None:
    for name, value in dimensions.items():
        positive(value, f"The dimension {name}")


def _build(
    nodes: dict[str, Point], walls: list[Wall], G: Value = 1, E: Value = 1, **options: Any
) -> ThinSection:
    return ThinSection(nodes, [replace(wall, G=G, E=E) for wall in walls], **options)
