"""What an explorer lets the student change."""

import re
from dataclasses import dataclass
from html import escape
from typing import Any

import ipywidgets
import numpy as np

from .._formatting import pretty
from ..errors import SectionError


@dataclass(frozen=True)
class Slider:
    """A choice among ordered numbers. Lessons refer to it by `symbol`, as in **a/b = 2**."""

    meaning: str
    symbol: str
    values: tuple[Any, ...]
    start: Any
    unit: str = ""

    @property
    def label(self) -> str:
        """The name as HTML, in which t_web has a subscript. Widgets would strip a <sub>."""
        subscript = r'<span style="position: relative; top: 0.3em; font-size: 0.85em">\1</span>'
        return re.sub(r"_(\w+)", subscript, escape(f"{self.meaning} {self.symbol}"))

    def text(self, value: Any) -> str:
        return pretty(value, 4) + " " * (self.unit not in ("", "°", "%")) + self.unit

    def checked(self, value: Any) -> Any:
        if value not in self.values:
            listed = ", ".join(map(repr, self.values))
            raise SectionError(f"The control for {self.symbol} offers {listed}; not {value!r}.")
        return self.values[self.values.index(value)]

    def widget(self, value: Any) -> Any:
        return ipywidgets.SelectionSlider(
            options=[(self.text(option), option) for option in self.values],
            value=value,
            description=self.label,
            description_allow_html=True,
            style={"description_width": "initial"},
            layout={"flex": "1 1 290px", "max_width": "560px", "margin": "2px 22px 2px 2px"},
        )


class Choice(Slider):
    """A row of buttons. Lessons refer to one by its name."""

    def __init__(self, meaning: str, values: tuple[str, ...], start: str) -> None:
        super().__init__(meaning, meaning, values, start)

    def text(self, value: Any) -> str:
        return str(value)

    def widget(self, value: Any) -> Any:
        return ipywidgets.ToggleButtons(
            options=self.values,
            value=value,
            style={"button_width": "auto"},
            layout={"flex": "0 1 auto", "margin": "2px 16px 4px 2px"},
        )


def steps(low: float, high: float, step: float) -> tuple[float, ...]:
    """Evenly spaced values, ends included.

    >>> steps(1, 1.3, 0.1)
    (1.0, 1.1, 1.2, 1.3)
    """
    return tuple(round(float(x), 10) + 0.0 for x in np.arange(low, high + step / 2, step))
