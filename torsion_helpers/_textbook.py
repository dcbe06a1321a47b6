"""LaTeX for expressions, arranged as a textbook would print them."""

from collections.abc import Callable
from itertools import combinations
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

LEADING = ("G", "E", r"\theta'", "M_1", "V_2", "V_3", "k")  # moduli and loads, in this order
TRAILING = ("X_1", "X_2", "X_3")


class Textbook(LatexPrinter):
    """Prints 1 - x, π + 2 and a² - b², where sympy prints -x + 1, 2 + π and (a - b)(a + b)."""

    def __init__(self, names: dict[sp.Symbol, str], decimal: Callable[[float], str]) -> None:
        super().__init__({"symbol_names": names, "ln_notation": True, "order": "none"})
        self._decimal = decimal

    def _print_Float(self, expr: sp.Float) -> str:
        return self._decimal(float(expr))

    def _print_Function(self, expr: Any, exp: str | None = None) -> str:
        """An unknown function of the coordinates is shown by its name alone, and cos α is bare."""
        if isinstance(expr, sp.sin | sp.cos | sp.tan) and expr.args[0].is_Symbol:
            power = f"^{{{exp}}}" if exp else ""
            return rf"\{type(expr).__name__}{power} {self._print(expr.args[0])}"
        if not _is_field(expr):
            return str(super()._print_Function(expr, exp))
        return self._print(sp.Symbol(expr.name)) + (f"^{{{exp}}}" if exp else "")

    def _print_Derivative(self, expr: Any) -> str:
        """A comma stands for a derivative along a coordinate."""
        if _is_along_the_beam(expr.expr):
            return self._print(sp.Symbol(expr.expr.name)) + "'" * expr.derivative_count
        if not _is_field(expr.expr):
            return str(super()._print_Derivative(expr))
        name, _, index = self._print(expr.expr).partition("_")
        along = "".join(sorted(x.name[-1] for x in expr.variables))
        return f"{name}_{{{index.strip('{}')},{along}}}"

    def parenthesize(
        self, item: Any, level: int, is_neg: bool = False, strict: bool = False
    ) -> str:
        if isinstance(item, sp.Derivative) and (
            _is_field(item.expr) or _is_along_the_beam(item.expr)
        ):
            return self._print_Derivative(item)
        return str(super().parenthesize(item, level, is_neg, strict))

    def _as_ordered_terms(self, expr: Any, order: Any = None) -> list[Any]:
        terms, symbols = expr.as_ordered_terms(), expr.free_symbols
        if 1 in terms and len(symbols) == 1 and expr.is_polynomial(*symbols):
            return sorted(terms, key=lambda t: sp.degree(t, *symbols))  # a series
        return sorted(terms, key=_order)

    def _print_Mul(self, expr: Any) -> str:
        factors = list(expr.args)
        for a, b in combinations([f for f in factors if f.is_Add and len(f.args) == 2], 2):
            product = sp.expand(a * b)
            if a in factors and b in factors and product.is_Add and len(product.args) == 2:
                factors = [f for f in factors if f not in (a, b)] + [product]
        below = [f for f in factors if f.is_Pow and f.exp == -1 and f.base.is_Add]
        for f in below[: int(factors[0].is_Number and bool(factors[0] < 0))]:
            if any(term.could_extract_minus_sign() for term in f.base.args):  # -1/(a - b)
                return str(self._print(sp.Mul(-expr / f, sp.Pow(-f.base, -1))))
        factors.sort(key=_rank)
        tall = [f for f in factors if f.is_Add and any(map(_has_symbols_below, f.args))]
        rest = sp.Mul(*(f for f in factors if f not in tall))
        if len(tall) == 1 and sp.denom(rest) != 1:  # no fraction stands inside another
            return rf"{self._print(rest)} \left({self._print(tall[0])}\right)"
        if len(factors) == 1:
            return f"\\left({self._print(factors[0])}\\right)"
        return str(super()._print_Mul(sp.Mul(*factors, evaluate=False)))


def _is_field(expr: Any) -> bool:
    return isinstance(expr, AppliedUndef) and all(str(x) in TRAILING for x in expr.args)


def _is_along_the_beam(expr: Any) -> bool:
    return isinstance(expr, AppliedUndef) and [str(x) for x in expr.args] == ["x"]


def _has_symbols_below(term: sp.Expr) -> bool:
    return bool(sp.fraction(term)[1].free_symbols)


def _order(term: sp.Expr) -> tuple[bool, ...]:
    return term.could_extract_minus_sign(), term.is_Rational, not term.has(AppliedUndef)


def _rank(factor: sp.Expr) -> tuple[Any, ...]:
    base = factor.as_base_exp()[0]
    name = base.name if base.is_Symbol else ""
    if factor.is_Number:
        place = -2
    elif base.is_Number or base.is_NumberSymbol:
        place = -1
    elif name in LEADING:
        place = LEADING.index(name)
    else:
        place = len(LEADING) + (2 if name in TRAILING else 0 if name else 1 if base.is_Add else 3)
    return place, factor.sort_key()
