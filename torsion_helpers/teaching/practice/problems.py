"""A practice problem, and what a student can do with it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any

from ...errors import SectionError
from ..answers import Answer
from ..checks import Verdict, judge
from ..worked import Solution
from ..worked.sheet import Sheet, tex

if TYPE_CHECKING:
    from ...plots import Picture

LETTERS = "abcdef"


@dataclass(frozen=True)
class Part:
    """`result` is the key of this answer in the worked solution's `results`."""

    question: str
    answer: Answer
    result: str

    def __str__(self) -> str:
        return f"Find {self.question}{f', in {self.answer.unit}' * bool(self.answer.unit)}."


@dataclass(frozen=True, repr=False, eq=False)
class Problem:
    """`subject` is the section or member, `given` holds the data, and `sketch` draws on axes."""

    statement: str
    parts: tuple[Part, ...]
    hints: tuple[str, ...]
    subject: Any
    sketch: Callable[[Any], None]
    solve: Callable[[], Solution]
    title: str = ""
    given: Mapping[str, Any] = field(default_factory=dict)

    def check(self, *answers: Any, **by_letter: Any) -> Verdict:
        """Check any of the parts, in order or by letter: `check(a=12.3, c=45)`."""
        letters = LETTERS[: len(self.parts)]
        if len(answers) > len(letters) or by_letter.keys() - set(letters):
            raise SectionError(f"{self.title} has the parts {', '.join(letters)}.")
        given = dict(zip(letters, answers, strict=False)) | by_letter
        verdicts = [
            judge(part.answer, given[letter], f"({letter})")
            for letter, part in zip(letters, self.parts, strict=True)
            if given.get(letter) is not None and given[letter] is not ...
        ]
        if not verdicts:
            return Verdict(None, f"{self.title}: give your answers by letter, as in check(a=12.3).")
        return Verdict(all(verdicts), " ".join(verdict.message for verdict in verdicts))

    def hint(self, number: int = 1) -> Verdict:
        """Each hint gives away more than the last."""
        if number not in range(1, len(self.hints) + 1):
            raise SectionError(f"The hints are numbered from 1 to {len(self.hints)}.")
        return Verdict(None, f"Hint {number} of {len(self.hints)}: {self.hints[int(number) - 1]}")

    def solution(self) -> Solution:
        """The full worked solution."""
        return self.solve()

    @property
    def questions(self) -> list[str]:
        return [f"({letter}) {part}" for letter, part in zip(LETTERS, self.parts, strict=False)]

    @cached_property
    def picture(self) -> "Picture":
        from ...plots import Picture
        from ...plots.style import styled

        with styled():
            picture = Picture("The problem, with its dimensions in mm.", 5.6, 3.4)
            self.sketch(picture.sheet((0.05, 0.05, 5.5, 3.3), (-1.65, 1.65), (-1, 1)))
        return picture

    def html(self) -> str:
        """The statement and the questions."""
        questions = "<br>".join(map(escape, self.questions))
        return f"<p><b>{escape(self.title)}.</b> {escape(self.statement)}</p><p>{questions}</p>"

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display({"text/html": self.html(), "text/plain": str(self)}, raw=True)
        self.picture._ipython_display_()

    def __str__(self) -> str:
        return "\n".join([f"{self.title}. {self.statement}", *self.questions])

    def __repr__(self) -> str:
        return f"<Problem: {self.title}>"


def finished(
    sheet: Sheet, title: str, parts: tuple[Part, ...], results: dict[str, float]
) -> Solution:
    """A solution that ends with the answer to each part, taken from its own `results`."""
    sheet.step("Answers", answers(parts, results))
    return Solution(title, sheet.steps, results)


def answers(parts: tuple[Part, ...], results: Mapping[str, float]) -> str:
    lines = zip(LETTERS, parts, strict=False)
    return "\n".join(
        f"- ({letter}) ${tex(results[p.result])}$ {p.answer.unit}" for letter, p in lines
    )
