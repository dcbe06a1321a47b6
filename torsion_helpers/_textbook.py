"""LaTeX for expressions, with terms in the order that a textbook would print them."""

from typing import Any

from sympy.printing.latex import LatexPrinter


class Textbook(LatexPrinter):
    """Prints 1 - x and π + 2, where sympy prints -x + 1 and 2 + π."""

    def _as_ordered_terms(self, expr: Any, order: Any = None) -> list[Any]:
        terms = super()._as_ordered_terms(expr, order)
        return sorted(terms, key=lambda term: (term.could_extract_minus_sign(), term.is_Rational))
