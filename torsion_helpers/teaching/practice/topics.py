"""The topics, and the way from a topic and a number to a problem."""

import numbers
from collections.abc import Callable
from dataclasses import replace

from ...errors import SectionError
from . import bars, restrained, shafts, thin_walls
from .dice import Dice
from .problems import Problem

_MAKERS: dict[str, Callable[[Dice], Problem]] = {
    "shafts": shafts.make,
    "solid": bars.make,
    "open": thin_walls.open_section,
    "closed": thin_walls.closed_section,
    "multicell": thin_walls.multicell,
    "shear center": thin_walls.shear_center,
    "restrained warping": restrained.make,
}
TOPICS = tuple(_MAKERS)


def problem(topic: str, number: int) -> Problem:
    """The problem of that number, on one of the `TOPICS`."""
    name = " ".join(topic.lower().replace("_", " ").split()) if isinstance(topic, str) else ""
    if name not in _MAKERS:
        raise SectionError(
            f"There is no topic {topic!r}. Choose from {', '.join(map(repr, TOPICS))}."
        )
    if not isinstance(number, numbers.Integral) or isinstance(number, bool) or int(number) < 0:
        raise SectionError(f"A problem's number is a whole number such as 7, not {number!r}.")
    dice = Dice(name, int(number))
    return replace(_MAKERS[name](dice), title=f"{name.capitalize()} {number}", given=dice.picked)
