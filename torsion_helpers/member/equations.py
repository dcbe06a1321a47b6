"""The solution of ECw θ⁗ - GJ θ″ = m on one piece, and the conditions that join the pieces.

A quantity is a row: its coefficients for the piece's unknowns, and then the part due to the load.
The first two unknowns are the twist and the torque at the piece's start.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from .._values import Value
from .pieces import Piece, Pieces

Rows = dict[str, list[Any]]
Term = tuple[int, bool, str, int]  # a piece, whether at its end, a quantity and a sign

HELD = {"fixed": ("twist", "rate"), "fork": ("twist", "bimoment"), "free": ("torque", "bimoment")}


def free_warping(piece: Piece, s: Any, GJ: Value) -> Rows:
    m, slope = piece.m, piece.slope
    torque = [0, 1, -m * s - slope * s**2 / 2]
    return {
        "twist": [1, s / GJ, (-m * s**2 / 2 - slope * s**3 / 6) / GJ],
        "rate": [0, 1 / GJ, torque[2] / GJ],
        "bimoment": [0, 0, 0],
        "torque": torque,
        "warping_torque": [0, 0, 0],
    }


def from_the_start(piece: Piece, s: Any, GJ: Value, ECw: Value, C: Sequence[Any]) -> Rows:
    """The other unknowns are the twist rate and the bimoment at the start.

    C[0] is cosh ks, and each later C is the integral of the one before.
    """
    m, slope = piece.m, piece.slope
    return {
        "twist": [1, -C[3] / ECw, C[1], C[2] / ECw, (m * C[4] + slope * C[5]) / ECw],
        "rate": [0, -C[2] / ECw, C[0], C[1] / ECw, (m * C[3] + slope * C[4]) / ECw],
        "bimoment": [0, -C[1], GJ * C[1], C[0], m * C[2] + slope * C[3]],
        "torque": [0, 1, 0, 0, -m * s - slope * s**2 / 2],
        "warping_torque": [0, C[0], -GJ * C[0], -GJ / ECw * C[1], -m * C[1] - slope * C[2]],
    }


def conditions(pieces: Pieces, left: str, right: str) -> Iterator[tuple[list[Term], Value]]:
    """Each condition is a sum of terms, and what it must equal."""
    warps = [piece.segment.ECw != 0 for piece in pieces.pieces]
    last = len(warps) - 1
    for index, end, support, torque in (
        (0, False, left, -pieces.applied[0]),
        (last, True, right, pieces.applied[-1]),
    ):
        for quantity in HELD[support][: 1 + warps[index]]:
            yield [(index, end, quantity, 1)], torque if quantity == "torque" else 0
    for i in range(last):
        joined = ["twist", "torque"] + ["rate", "bimoment"] * (warps[i] and warps[i + 1])
        for quantity in joined:
            jump = pieces.applied[i + 1] if quantity == "torque" else 0
            yield [(i, True, quantity, 1), (i + 1, False, quantity, -1)], jump
        if warps[i] != warps[i + 1]:  # a section that does not warp offers no restraint
            yield [(i, True, "bimoment", 1) if warps[i] else (i + 1, False, "bimoment", 1)], 0
