"""The machinery that every explorer shares."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar

import ipywidgets

from ..errors import SectionError
from ..plots._pixels import encoded, jpeg
from ..plots.picture import Picture
from ..plots.style import INK, MUTED, RED, styled
from .controls import Slider

WIDTH = 10  # inches, at 100 pixels each
FOOT = 0.8  # the strip along the bottom that holds the readings


class Explorer(ABC):
    """Controls above a picture. Keyword arguments set where the controls start.

    `set_up` draws what never changes, once. `draw` adds the rest, which is painted over a stored
    copy of that background: redrawing axes and color bars would take most of the time.
    """

    description: ClassVar[str]
    controls: ClassVar[dict[str, Slider]]
    headings: ClassVar[tuple[str, ...]]
    height: ClassVar[float] = 5.2

    def __init__(self, **start: Any) -> None:
        if unknown := start.keys() - self.controls.keys():
            raise SectionError(
                f"There is no control {min(unknown)!r}. Use {', '.join(self.controls)}."
            )
        values = {name: c.checked(start.get(name, c.start)) for name, c in self.controls.items()}
        self.inputs = {name: c.widget(values[name]) for name, c in self.controls.items()}
        self.image = ipywidgets.Image(
            format="jpeg", layout={"width": f"{WIDTH}00px", "max_width": "100%", "margin": "0"}
        )
        row = ipywidgets.HBox(list(self.inputs.values()), layout={"flex_flow": "row wrap"})
        self.widget = ipywidgets.VBox([row, self.image], layout={"max_width": f"{WIDTH}00px"})
        self.readings: dict[str, str] = {}
        self.picture = Picture(self.description, WIDTH, self.height)
        with styled():
            self._lay_out(self.picture)
            self.picture.canvas.draw()
        self._background = self.picture.canvas.copy_from_bbox(self.picture.figure.bbox)
        self._fixed = {artist for ax in self.picture.figure.axes for artist in ax.get_children()}
        for control in self.inputs.values():
            control.observe(lambda _: self.update(), "value")
        self.update()

    @abstractmethod
    def set_up(self, picture: Picture) -> None:
        """Make the axes, with fixed limits, above the lowest `FOOT` inches."""

    @abstractmethod
    def draw(self, *args: Any, **values: Any) -> Sequence[str]:
        """Draw on the axes for the controls' values, and return a reading for each heading."""

    def update(self) -> None:
        canvas, axes = self.picture.canvas, self.picture.figure.axes
        for ax in axes:
            for artist in set(ax.get_children()) - self._fixed:
                artist.remove()
        with styled():
            self._fill_in({name: control.value for name, control in self.inputs.items()})
            canvas.restore_region(self._background)
            for ax in axes:
                added = [artist for artist in ax.get_children() if artist not in self._fixed]
                for artist in sorted(added, key=lambda artist: artist.get_zorder()):
                    ax.draw_artist(artist)
        self.image.value = jpeg(canvas)

    def _lay_out(self, picture: Picture) -> None:
        self.set_up(picture)
        self._foot = picture.axes(0, 0, WIDTH, FOOT, xlim=(-0.5, len(self.headings) - 0.5))
        self._foot.set(ylim=(0, 1), facecolor="#f1f4f7", frame_on=True, xticks=[], yticks=[])
        self._foot.spines[:].set_visible(False)
        self._write(self.headings, 0.62, color=MUTED, size=12.5)

    def _fill_in(self, values: dict[str, Any]) -> None:
        try:
            readings = self.draw(**values)
            self.readings = dict(zip(self.headings, readings, strict=True))
            self._write(readings, 0.16, color=INK, size=17, weight="bold")
        except SectionError as error:
            self.readings = {}
            self._foot.text(-0.45, 0.16, str(error), color=RED, wrap=True, parse_math=False)

    def _write(self, texts: Sequence[str], height: float, **font: Any) -> None:
        for column, text in enumerate(texts):
            self._foot.text(column, height, text, ha="center", parse_math=False, **font)

    def _ipython_display_(self) -> None:
        """One output holds both the live widget and a still, for viewers without a kernel."""
        view = self.widget._repr_mimebundle_()
        del view["text/plain"]
        self.picture.publish(
            encoded(self.picture.canvas, "png"), f"<{type(self).__name__} explorer>", **view
        )
