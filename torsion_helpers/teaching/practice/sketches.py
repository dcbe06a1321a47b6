"""Dimensioned drawings for the problems. Plotting loads only when one is drawn."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

Sketch = Callable[[Any], None]


def _later(name: str, *arguments: Any) -> Sketch:
    def draw(ax: Any) -> None:
        from ...plots import dimensioned

        getattr(dimensioned, name)(ax, *arguments)

    return draw


def member(member: Any, diameters: Sequence[float], labels: Sequence[str]) -> Sketch:
    return _later("member", member, diameters, labels)


thin, solid, layered, beam = (
    partial(_later, name) for name in ("thin", "solid", "layered", "beam")
)
