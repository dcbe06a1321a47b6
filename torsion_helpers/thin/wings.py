"""Airfoil profiles, and the box between two spars."""

import re
from typing import Any

import numpy as np

from .._values import as_float, positive
from ..errors import SectionError
from .section import ThinSection
from .wall import Wall

SKIN_WALLS = 12  # to each skin, which keeps the enclosed area to about 0.1%


def naca4(code: str, chord: float = 1, points: int = 80) -> Any:
    """A NACA four-digit profile, with `points` to a side and a closed trailing edge.

    The points run from the trailing edge along the top, with the leading edge at the origin.

    >>> round(float(naca4("0012")[:, 1].max()), 3)
    0.06
    """
    if not (isinstance(code, str) and re.fullmatch(r"\d{4}", code, re.ASCII)) or code[2:] == "00":
        raise SectionError(f'Give four digits in quotes, such as "2412", not {code!r}.')
    camber, crest, thickness = int(code[0]) / 100, int(code[1]) / 10, int(code[2:]) / 100
    if camber and not crest:
        raise SectionError("A cambered profile needs a second digit, for the place of its crest.")
    if not isinstance(points, int) or not 5 <= points <= 5000:
        raise SectionError("points must be a whole number from 5 to 5,000.")
    x = (1 - np.cos(np.linspace(0, np.pi, points))) / 2
    half = (
        5
        * thickness
        * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
    )
    scale = camber / np.where(x < crest, crest or 1, 1 - crest) ** 2
    mean = x + 1j * (camber - scale * (x - crest) ** 2)
    across = 1j * half * np.exp(1j * np.arctan(2 * scale * (crest - x)))
    z = np.r_[(mean + across)[::-1], (mean - across)[1:-1]] * positive(
        as_float(chord, "chord"), "chord"
    )
    return np.column_stack([z.real, z.imag])


def wing_box(
    profile: Any,
    front: float,
    rear: float,
    t_skin: float,
    t_spar: float,
    *,
    G: float = 1,
    E: float = 1,
) -> ThinSection:
    """The cell between two upright spars, with skins that follow the profile.

    `profile` is an (n, 2) array at full size, from `naca4` or `read_outline`. `front` and `rear`
    are fractions of the chord. The walls "front spar" and "rear spar" run upward.
    """
    from ..solid.outline import as_points

    a = as_points(profile, "The profile")
    b, front, rear = np.roll(a, -1, axis=0), as_float(front, "front"), as_float(rear, "rear")
    if not 0 < front < rear < 1:
        raise SectionError(f"The spars need 0 < front < rear < 1, not {front:g} and {rear:g}.")
    nodes = {}
    for i, x in enumerate(
        a[:, 0].min() + np.ptp(a[:, 0]) * np.linspace(front, rear, SKIN_WALLS + 1)
    ):
        cut = (a[:, 0] <= x) != (b[:, 0] <= x)
        if cut.sum() != 2:
            raise SectionError(f"At X2 = {x:g} the profile does not have one top and one bottom.")
        heights = a[cut, 1] + (b - a)[cut, 1] * (x - a[cut, 0]) / (b - a)[cut, 0]
        nodes[f"T{i}"], nodes[f"B{i}"] = (
            (float(x), float(y)) for y in sorted(heights, reverse=True)
        )
    skins = [
        ends for i in range(SKIN_WALLS) for ends in ((f"T{i + 1}", f"T{i}"), (f"B{i}", f"B{i + 1}"))
    ]
    walls = [Wall(start, end, t_skin, G=G, E=E) for start, end in skins]
    for i, name in ((0, "front spar"), (SKIN_WALLS, "rear spar")):
        walls.append(Wall(f"B{i}", f"T{i}", t_spar, G=G, E=E, name=name))
    return ThinSection(nodes, walls)
