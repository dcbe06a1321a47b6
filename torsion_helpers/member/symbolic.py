"""The member in symbols."""

from dataclasses import replace
from itertools import accumulate
from typing import Any

import sympy as sp
from sympy.polys.matrices import DomainMatrix

from .._values import Value, real
from ..errors import SectionError
from ..thin.symbolic.algebra import exact, tidy
from .equations import Rows, conditions, free_warping, from_the_start
from .pieces import Piece, Pieces

HYPERBOLIC = sp.sinh, sp.cosh, sp.tanh
MOST_WARPING_PIECES = 3  # past this, the formulas run to pages and take minutes


class ExactSolution:
    def __init__(self, pieces: Pieces, left: str, right: str) -> None:
        self._cuts = pieces
        self._k: dict[Value, sp.Dummy] = {}
        self.pieces = [
            replace(p, start=exact(p.start), end=exact(p.end), m=exact(p.m), slope=exact(p.slope))
            for p in pieces.pieces
        ]
        if sum(p.segment.ECw != 0 for p in self.pieces) > MOST_WARPING_PIECES:
            raise SectionError(
                f"With symbols, restrained warping takes at most {MOST_WARPING_PIECES} lengths "
                "between steps and loads. Give numbers, or add up simpler cases."
            )
        ends = [
            (self._rows(p, sp.S.Zero), self._rows(p, sp.expand(p.end - p.start)))
            for p in self.pieces
        ]
        first = list(accumulate((len(rows["twist"]) - 1 for rows, _ in ends), initial=0))
        system = sp.zeros(first[-1], first[-1] + 1)
        for row, (terms, value) in enumerate(conditions(pieces, left, right)):
            system[row, -1] = exact(value)
            for index, end, quantity, sign in terms:
                *coefficients, constant = ends[index][end][quantity]
                system[row, -1] -= sign * constant
                for k, c in enumerate(coefficients):
                    system[row, first[index] + k] += sign * c
        atoms = {f: sp.Dummy() for f in system.atoms(sp.Function, sp.NumberSymbol)}
        reduced = DomainMatrix.from_Matrix(system.xreplace(atoms)).to_field().rref()[0].to_Matrix()
        x = [_plain(u.xreplace({d: f for f, d in atoms.items()})) for u in reduced[:, -1]]
        self._unknowns = [x[a:b] for a, b in zip(first, first[1:], strict=False)]

    def __call__(self, quantity: str, x: Any) -> Value:
        """At a symbol that could be anywhere, the result is a `Piecewise`."""
        x = exact(real(x, "With symbols, x"))
        try:
            outside = self._cuts.compare(x, 0) < 0 or self._cuts.compare(x, self._cuts.length) > 0
            index = self._cuts.index(x)
        except SectionError:
            parts = [(self._value(quantity, i, x), x <= p.end) for i, p in enumerate(self.pieces)]
            return sp.Piecewise(*parts[:-1], (parts[-1][0], True))
        if outside:
            self._cuts.place(x, "The place")
        return self._value(quantity, index, x)

    def _value(self, quantity: str, index: int, x: sp.Expr) -> sp.Expr:
        piece = self.pieces[index]
        rows = self._rows(piece, sp.expand(x - piece.start))
        row = rows["rate" if quantity == "st_venant_torque" else quantity]
        factor = exact(piece.segment.GJ) if quantity == "st_venant_torque" else 1
        value = _plain(
            factor * sum(c * u for c, u in zip(row, [*self._unknowns[index], 1], strict=True))
        )
        value = value.xreplace({k: sp.sqrt(squared) for squared, k in self._k.items()})
        return sp.expand(sp.nfloat(value)) if self._reads_better_in_floats() else value

    def _reads_better_in_floats(self) -> bool:
        """Rigidities in floats make long fractions. But far from kL = 1, rounded terms cancel."""
        warping = [p for p in self.pieces if p.segment.ECw != 0]
        rigidities = [v for p in warping for v in (p.segment.GJ, p.segment.ECw)]
        kL = [sp.sqrt(p.segment.GJ / p.segment.ECw) * (p.end - p.start) for p in warping]
        return any(isinstance(v, float) for v in rigidities) and all(
            v.is_number and 0.1 < v < 10 for v in kL
        )

    def _rows(self, piece: Piece, s: sp.Expr) -> Rows:
        GJ, ECw = exact(piece.segment.GJ), exact(piece.segment.ECw)
        if ECw == 0:
            return free_warping(piece, s, GJ)
        k = self._k.setdefault(tidy(GJ / ECw), sp.Dummy("k", positive=True))
        C = [sp.cosh(k * s), sp.sinh(k * s) / k]
        for n in range(4):
            C.append((C[n] - s**n / sp.factorial(n)) / k**2)
        return from_the_start(piece, s, GJ, GJ / k**2, C)


def _plain(value: Value) -> sp.Expr:
    """The shortest form: as it is, or in terms of the smallest angle, or of half of that."""
    angles = sorted({f.args[0] for f in sp.S(value).atoms(*HYPERBOLIC)}, key=sp.default_sort_key)
    forms = [_shortened(value)]
    ratios = [angle / angles[0] for angle in angles]
    if angles and all(ratio.is_Rational for ratio in ratios):
        base, u = angles[0] * min(ratios), sp.Dummy("u")
        if all((angle / base).is_Integer and angle / base <= 4 for angle in angles):
            multiples = {f: f.func(u * f.args[0] / base) for f in value.atoms(*HYPERBOLIC)}
            ratio = value.xreplace(multiples).replace(sp.tanh, lambda y: sp.sinh(y) / sp.cosh(y))
            ratio = sp.expand_trig(ratio)
            forms += [f.xreplace({u: base}) for f in (_shortened(ratio), _half_angle(ratio, u))]
    best = min(forms, key=sp.count_ops)
    return min(best, _in_powers_of_k(best), key=sp.count_ops)


def _in_powers_of_k(value: sp.Expr) -> sp.Expr:
    ks = sorted(value.atoms(sp.Dummy), key=sp.default_sort_key)
    if len(ks) != 1:
        return value
    return value.replace(lambda part: part.is_Add, lambda part: sp.collect(part, ks, sp.factor))


def _half_angle(value: sp.Expr, u: sp.Dummy) -> sp.Expr:
    """In tanh(u/2) alone, which lets every common factor cancel."""
    h = sp.Dummy()
    rational = {sp.sinh(u): 2 * h / (1 - h**2), sp.cosh(u): (1 + h**2) / (1 - h**2)}
    return tidy(value.xreplace(rational)).xreplace({h: sp.tanh(u / 2)})


def _shortened(value: Value) -> sp.Expr:
    """The shortest of a few equivalent forms, using cosh² - sinh² = 1 and tanh = sinh/cosh."""
    value = tidy(value)
    forms = [value]
    for angle in sorted({f.args[0] for f in value.atoms(*HYPERBOLIC)}, key=sp.default_sort_key):
        c, s = sp.cosh(angle), sp.sinh(angle)
        best = min(forms, key=sp.count_ops).xreplace({sp.tanh(angle): s / c})
        C, S = sp.Dummy(), sp.Dummy()
        for gone in (S, C):
            parts = (part.xreplace({c: C, s: S}) for part in sp.fraction(tidy(best)))
            top, bottom = (sp.rem(part, C**2 - S**2 - 1, gone) for part in parts)
            forms.append(tidy((top / bottom).xreplace({C: c, S: s})))
        forms += [tidy(form.xreplace({s: c * sp.tanh(angle)})) for form in forms[-2:]]
    return min(forms, key=sp.count_ops)
