"""The editor in the browser, and the history of its drawing."""

import copy
import itertools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from ..errors import SectionError
from ..files import saved
from ..files.text import MOST_BYTES
from . import edits, scene, script, starts
from .drawing import Drawing

HERE = Path(__file__).parent
SCRIPTS = "dom.js", "canvas.js", "tables.js", "editor.js"
MOST_UNDOS = 200


class Editor(anywidget.AnyWidget):
    """The browser only reports what the user did. Every edit is made here, on a copy."""

    _esm = "\n".join((HERE / name).read_text("utf-8") for name in SCRIPTS)
    _css = (HERE / "editor.css").read_text("utf-8")
    scene = traitlets.Dict().tag(sync=True)
    starts = traitlets.List(list(starts.STARTS)).tag(sync=True)
    most_bytes = traitlets.Int(MOST_BYTES).tag(sync=True)

    def __init__(self, drawing: Drawing, changed: Callable[[], None]) -> None:
        super().__init__()
        self.drawing, self.fault = drawing, ""
        self.section: Any = None
        self._past: list[Drawing] = []
        self._future: list[Drawing] = []
        self._changed, self._views = changed, itertools.count(1)
        self._renumbered = 0  # the first scene whose points and edges have their present indices
        self.on_msg(lambda _widget, message, buffers: self.handle(message, buffers))

    def replace(self, drawing: Drawing) -> None:
        """Start from another drawing. Undo brings back the last one."""
        drawing.view = next(self._views)
        self._record(drawing)

    def handle(self, message: dict[str, Any], buffers: Sequence[Any] = ()) -> None:
        """Do what the browser reports. An edit that is refused changes nothing."""
        try:
            match message["op"]:
                case "undo":
                    self._step(self._past, self._future)
                case "redo":
                    self._step(self._future, self._past)
                case "start":
                    self.replace(starts.from_section(starts.STARTS[message["name"]]()))
                case "open":
                    self.replace(starts.from_upload(message["name"], bytes(buffers[0])))
                case _:
                    drawing = copy.deepcopy(self.drawing)
                    edits.apply(drawing, self._current(message))
                    self._record(drawing)
        except SectionError as error:
            self._publish(str(error))

    def refresh(self) -> None:
        """Solve the drawing, and show it."""
        self.section, self.fault = None, self.drawing.unfinished
        if not self.fault:
            try:
                self.section = saved.build(self.drawing.parts())
            except SectionError as error:
                self.fault = str(error)
        self._publish()
        self._changed()

    def _current(self, message: dict[str, Any]) -> dict[str, Any]:
        """A quick user can act on a scene whose indices have since come to mean other things."""
        if message.get("seen", self._renumbered) >= self._renumbered:
            return message
        if message["op"] == "click" and message["tool"] in ("draw", "hole"):
            return message | {"point": None, "edge": None}
        if any(message.get(key) is not None for key in ("point", "edge", "row")):
            raise SectionError("The drawing had just changed, so that was not done. Try it again.")
        return message

    def _record(self, drawing: Drawing) -> None:
        if drawing != self.drawing:
            self._past, self._future = [*self._past, self.drawing][-MOST_UNDOS:], []
        self._show(drawing)

    def _step(self, source: list[Drawing], target: list[Drawing]) -> None:
        if source:
            target.append(self.drawing)
        self._show(source.pop() if source else self.drawing)

    def _show(self, drawing: Drawing) -> None:
        old, self.drawing = self.drawing, drawing
        if not drawing.numbered_like(old):
            self._renumbered = self.scene["serial"] + 1
        if drawing == old:
            self._publish()
        else:
            self.refresh()

    def _publish(self, refusal: str = "") -> None:
        self.scene = scene.scene(self.drawing, self.section, self.fault) | {
            "message": refusal or self.fault,
            "wrong": bool(refusal or (self.fault and not self.drawing.unfinished)),
            "code": script.python(self.drawing),
            "file": saved.as_json(self.drawing.parts()),
            "undo": bool(self._past),
            "redo": bool(self._future),
            "serial": self.scene.get("serial", 0) + 1,
        }
