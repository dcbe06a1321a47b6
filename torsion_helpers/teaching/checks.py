"""`check`: the reply that a student gets to an answer."""

import importlib.util
import numbers
import re
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np
import sympy as sp

from ..errors import SectionError
from .answers import Answer


@dataclass(frozen=True)
class Verdict:
    """`correct` is None until there is an answer."""

    correct: bool | None
    message: str

    def __bool__(self) -> bool:
        return bool(self.correct)

    def __repr__(self) -> str:
        return {True: "✓ ", False: "✗ ", None: ""}[self.correct] + self.message

    def _repr_html_(self) -> str:
        color = {True: "#00845f", False: "#d55e00", None: "#8896a5"}[self.correct]
        style = f"border-left: 5px solid {color}; background: {color}1a; padding: 0.5em 0.8em"
        text = escape(repr(self)).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")
        kind = ' class="unanswered"' * (self.correct is None)  # which lecture mode hides
        return f'<div{kind} style="{style}">{text}</div>'


def check(exercise: str, answer: Any = ...) -> Verdict:
    """Check a number or a sympy expression, in any equivalent form. Decimals may be 1% out.

    >>> check("05.1", ...)
    Exercise 05.1: replace the ... with your answer, then run the cell again.
    """
    return judge(expected(exercise), answer, f"Exercise {exercise}")


def judge(right: Answer, answer: Any, title: str) -> Verdict:
    if answer is ... or answer is None:
        return Verdict(None, f"{title}: replace the ... with your answer, then run the cell again.")
    if isinstance(answer, list | tuple | np.ndarray) and np.size(np.array(answer, object)) == 1:
        answer = np.array(answer, object).item()  # what sympy's solve returns
    if (
        isinstance(answer, bool)
        or not isinstance(answer, numbers.Real | sp.Expr)
        or getattr(answer, "is_Matrix", False)
    ):
        advice = ", without quotation marks" * isinstance(answer, str)
        advice += ", without commas" * isinstance(answer, tuple)
        return Verdict(False, f"{title}: give one number or one sympy expression{advice}.")
    fault = right.fault(answer)
    return Verdict(fault is None, f"{title}: {fault or 'Correct.'}")


def expected(exercise: str) -> Answer:
    """The answer to "05.2b" is made by `exercise_2b` in `exercises/lesson_05.py`."""
    if match := re.fullmatch(r"(\d\d)\.(\d+[a-z]?)", exercise if isinstance(exercise, str) else ""):
        name = f"{__package__}.exercises.lesson_{match[1]}"
        if importlib.util.find_spec(name):
            make = getattr(importlib.import_module(name), f"exercise_{match[2]}", None)
            if make:
                return make()
    raise SectionError(
        f'There is no exercise {exercise!r}. Give its number in quotes, like "05.1".'
    )
