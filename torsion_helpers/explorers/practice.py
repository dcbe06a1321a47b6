"""Pick a topic, and get a new problem."""

import textwrap

from ..plots.picture import Picture
from ..plots.style import INK
from ..teaching import practice
from .base import Explorer
from .controls import Choice, Slider


class Practice(Explorer):
    description = (
        "A practice problem, with its drawing in mm. The same topic and number give everyone the "
        "same problem."
    )
    controls = {
        "topic": Choice("Topic", practice.TOPICS, "closed"),
        "number": Slider("Problem", "number", tuple(range(1, 101)), 1),
    }
    headings = ("To check your answers, or to get hints and the solution",)
    height = 5.4

    def set_up(self, picture: Picture) -> None:
        self.words = picture.sheet((0.15, 0.9, 4.7, 4.4), (0, 4.7), (0, 4.4))
        self.drawing = picture.sheet((4.95, 1.4, 5, 3.4), (-1.47, 1.47), (-1, 1))

    def draw(self, topic: str, number: int) -> list[str]:
        problem = practice.problem(topic, number)
        questions = "\n".join(
            textwrap.fill(q, 52, subsequent_indent="     ") for q in problem.questions
        )
        text = f"{textwrap.fill(problem.statement, 52)}\n\n{questions}"
        self.words.text(
            0, 2.2, text, va="center", size=12, color=INK, linespacing=1.35, parse_math=False
        )
        problem.sketch(self.drawing)
        return [f'practice.problem("{topic}", {number})']
