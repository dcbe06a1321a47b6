"""A figure with its text description."""

import base64
import io
import os
from collections.abc import Sequence
from html import escape
from typing import Any

from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from .style import styled

DPI = 100
SHARPNESS = 1.5  # pixels stored for each one shown, for projectors and dense screens


class Picture:
    """Shows itself in a notebook. `figure` is the matplotlib figure; sizes are in inches."""

    def __init__(self, description: str, width: float = 9, height: float = 4) -> None:
        self.description = description
        self.figure = Figure(figsize=(width, height), dpi=DPI)
        self.canvas = FigureCanvasAgg(self.figure)

    def axes(
        self, left: float, bottom: float, width: float, height: float, **settings: Any
    ) -> Axes:
        """Axes at a place given in inches."""
        W, H = self.figure.get_size_inches()
        return self.figure.add_axes((left / W, bottom / H, width / W, height / H), **settings)

    def sheet(
        self, box: Sequence[float], xlim: Sequence[float], ylim: Sequence[float], title: str = ""
    ) -> Axes:
        """A drawing area with equal scales and no axes, showing at least the given limits."""
        left, bottom, width, height = box
        unit = max((xlim[1] - xlim[0]) / width, (ylim[1] - ylim[0]) / height) / 2
        x, y = sum(xlim) / 2, sum(ylim) / 2
        ax = self.axes(left, bottom, width, height, title=title)
        ax.set(
            xlim=(x - unit * width, x + unit * width), ylim=(y - unit * height, y + unit * height)
        )
        ax.set_axis_off()
        return ax

    def plan(
        self,
        box: Sequence[float],
        xlim: Sequence[float],
        ylim: Sequence[float],
        title: str = "",
        unit: str = "mm",
    ) -> Axes:
        """A `sheet` with its X2 and X3 axes shown."""
        ax = self.sheet(box, xlim, ylim, title)
        ax.set_axis_on()
        ax.locator_params(nbins=5)
        ax.set_xlabel(with_unit("X₂", unit), labelpad=1, parse_math=False)
        ax.set_ylabel(with_unit("X₃", unit), labelpad=-2, parse_math=False)
        return ax

    def save(self, path: str | os.PathLike[str], dpi: float = 200) -> None:
        """Write the picture in the format that the name's ending asks for."""
        with styled():
            self.figure.savefig(path, dpi=dpi)

    def png(self) -> bytes:
        buffer = io.BytesIO()
        with styled():
            self.figure.savefig(
                buffer, format="png", dpi=DPI * SHARPNESS, metadata={"Software": None}
            )
        return buffer.getvalue()

    def publish(self, png: bytes, text: str, **more: Any) -> None:
        """Display an image of this picture, and the description as its caption."""
        from IPython.display import display

        image = {"image/png": base64.b64encode(png).decode(), "text/plain": text, **more}
        size = {"width": round(self.figure.get_figwidth() * DPI), "alt": self.description}
        display(image, metadata={"image/png": size}, raw=True)
        style = "max-width: 60em; margin: 0 0 1em; font-size: 0.95em; opacity: 0.85"
        caption = f'<p style="{style}">{escape(self.description)}</p>'
        display({"text/html": caption, "text/plain": self.description}, raw=True)

    def _ipython_display_(self) -> None:
        self.publish(self.png(), "<Picture>")


def with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name
