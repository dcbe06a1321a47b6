"""The member in floating point. Series for small kL and decaying exponentials for large."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import splu

from ..errors import SectionError
from .equations import Rows, conditions, free_warping, from_the_start
from .pieces import SAME, Piece, Pieces


class NumericSolution:
    def __init__(self, pieces: Pieces, left: str, right: str) -> None:
        self.length = float(pieces.length)
        self.pieces = [
            replace(p, start=float(p.start), end=float(p.end), m=float(p.m), slope=float(p.slope))
            for p in pieces.pieces
        ]
        scales = [self._scales(piece) for piece in self.pieces]
        first = np.cumsum([0, *map(len, scales)])
        ends = [(_rows(p, 0.0), _rows(p, p.end - p.start)) for p in self.pieces]
        entries, load = [], np.zeros(first[-1])
        for row, (terms, value) in enumerate(conditions(pieces, left, right)):
            load[row] = value
            for index, end, quantity, sign in terms:
                *coefficients, constant = ends[index][end][quantity]
                load[row] -= sign * constant
                entries += [
                    (sign * c * scales[index][k], row, first[index] + k)
                    for k, c in enumerate(coefficients)
                ]
        values, rows, columns = np.array(entries, float).T
        matrix = coo_array((values, (rows.astype(int), columns.astype(int)))).tocsr()
        weight = 1 / abs(matrix).max(axis=1).toarray().ravel()
        matrix, load = (diags_array(weight) @ matrix).tocsc(), weight * load
        factors, x = splu(matrix), np.zeros(len(load))
        for _ in range(3):  # refinement gives the small unknowns their own digits
            x += factors.solve(load - matrix @ x)
        self._unknowns = np.split(x * np.concatenate(scales), first[1:-1])

    def __call__(self, quantity: str, x: Any) -> Any:
        places = np.asarray(x)
        if places.dtype.kind not in "iufO" or isinstance(x, str | bytes):
            raise SectionError(f"x must be a number or an array of numbers, not {x!r}.")
        try:
            places = places.astype(float)
        except (TypeError, ValueError):
            raise SectionError("x must be a number or an array of numbers.") from None
        slack = SAME * self.length
        if not (on := (places >= -slack) & (places <= self.length + slack)).all():
            raise SectionError(
                f"x = {places[~on].flat[0]} is off the member, which runs from 0 to "
                f"{self.length:g}."
            )
        which = np.searchsorted([piece.end + slack for piece in self.pieces[:-1]], places)
        values = np.zeros(places.shape)
        for index in np.unique(which):
            piece, here = self.pieces[index], which == index
            s = (places[here] - piece.start).clip(0, piece.end - piece.start)
            rows = _rows(piece, s)
            row = rows["rate" if quantity == "st_venant_torque" else quantity]
            factor = float(piece.segment.GJ) if quantity == "st_venant_torque" else 1
            values[here] = factor * sum(
                c * u for c, u in zip(row, [*self._unknowns[index], 1], strict=True)
            )
        return values if places.ndim else float(values) + 0.0

    def _scales(self, piece: Piece) -> list[float]:
        """The size of each unknown under a unit torque."""
        GJ, ECw = float(piece.segment.GJ), float(piece.segment.ECw)
        rate, reach = 1 / (GJ + ECw / self.length**2), min(self.length, math.sqrt(ECw / GJ))
        extra = [] if not ECw else [rate, reach] if _short(piece) else [reach, reach]
        return [rate * self.length, 1, *extra]


def _short(piece: Piece) -> bool:
    return bool((piece.end - piece.start) ** 2 * piece.segment.GJ <= piece.segment.ECw)


def _rows(piece: Piece, s: Any) -> Rows:
    GJ, ECw = float(piece.segment.GJ), float(piece.segment.ECw)
    if not ECw:
        return free_warping(piece, s, GJ)
    k = math.sqrt(GJ / ECw)
    if _short(piece):
        C = [
            s**n * sum((k * s) ** (2 * j) / math.factorial(n + 2 * j) for j in range(10))
            for n in range(6)
        ]
        return from_the_start(piece, s, GJ, ECw, C)
    # The other unknowns are the bimoments that decay from the two ends.
    plain, slope, length = free_warping(piece, s, GJ), piece.slope, piece.end - piece.start
    near, far = np.exp(-k * s), np.exp(-k * (length - s))
    extra = {
        "twist": (np.expm1(-k * s) / GJ, -far * np.expm1(-k * s) / GJ, -slope * s / (k**2 * GJ)),
        "rate": (-k * near / GJ, k * far / GJ, -slope / (k**2 * GJ)),
        "bimoment": (near, far, -(piece.m + slope * s) / k**2),
        "torque": (0, 0, 0),
        "warping_torque": (k * near, -k * far, slope / k**2),
    }
    return {
        name: [*row[:2], *extra[name][:2], row[2] + extra[name][2]] for name, row in plain.items()
    }
