"""Line graphs in the house style."""

from collections.abc import Mapping
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter

from .._formatting import pretty
from .picture import Picture
from .style import BLUE, GREEN, PURPLE, RED, styled


@styled()
def graph(
    x: Any, curves: Mapping[str, Any], xlabel: str, ylabel: str, description: str, *, log: str = ""
) -> Picture:
    """A line for each named sequence of values. `log` is "x", "y" or "xy"."""
    picture = Picture(description, 7.5, 4)
    ax = picture.axes(1.1, 0.7, 6.2, 3.15)
    looks = cycle(zip((BLUE, RED, GREEN, PURPLE), ("o-", "s--", "^-.", "d:"), strict=True))
    for (name, y), (color, look) in zip(curves.items(), looks, strict=False):
        x, y = np.asarray(x, float), np.asarray(y, float)
        ax.plot(x, y, look if len(x) <= 15 else look[1:], color=color, label=name)
    ax.set(**{f"{axis}scale": "log" for axis in log})
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: pretty(value, 5)))
        axis.set_minor_formatter("")
    ax.set_xlabel(xlabel, parse_math=False)
    ax.set_ylabel(ylabel, parse_math=False)
    ax.grid()
    if len(curves) > 1:
        for text in ax.legend().get_texts():
            text.set_parse_math(False)
    return picture
