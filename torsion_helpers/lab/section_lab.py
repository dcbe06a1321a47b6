"""The whole lab: the editor, and the results that follow it."""

from functools import partial
from html import escape
from typing import Any

import ipywidgets

from .._values import as_float
from ..errors import SectionError
from ..files.text import AnyPath
from ..plots._pixels import jpeg
from ..plots.style import styled
from ..teaching import worked
from ..thin import ThinSection
from . import results, starts
from .editor import Editor


class SectionLab:
    """Starts from a section, or from a blank grid for "thin" or "solid". Lengths are in mm."""

    def __init__(self, start: Any = "thin") -> None:
        self.editor = Editor(starts.from_section(start), self._update)
        wide = {"description_width": "initial"}
        self._torque = ipywidgets.FloatText(
            100, description="Torque (N·m)", style=wide, layout={"width": "190px"}
        )
        self._compare = ipywidgets.Checkbox(
            description="Compare with the solid", indent=False, layout={"width": "190px"}
        )
        self._explain = ipywidgets.Button(description="Worked solution")
        self._table, self._steps = ipywidgets.HTML(), ipywidgets.Output()
        self._image = ipywidgets.Image(
            format="jpeg", layout={"max_width": "100%", "width": "1000px", "margin": "0"}
        )
        for control in (self._torque, self._compare):
            control.observe(lambda _: self._update(), "value")
        self._explain.on_click(lambda _: self._solve_by_hand())
        self._steps.add_class("torsion-steps")
        row = ipywidgets.HBox(
            [self._torque, self._compare], layout={"flex_flow": "row wrap", "grid_gap": "0 16px"}
        )
        self.widget = ipywidgets.VBox(
            [self.editor, row, self._table, self._image, self._explain, self._steps],
            layout={"max_width": "1010px"},
        )
        self._picture: Any = None
        self.editor.refresh()

    @property
    def section(self) -> Any:
        """The section as it is now drawn."""
        if self.editor.section is None:
            raise SectionError(f"The drawing is not yet a section. {self.editor.fault}")
        return self.editor.section

    def open(self, path: AnyPath) -> None:
        """Draw a saved section, a DXF drawing or a table of points, even if it is not valid."""
        self.editor.replace(starts.from_file(path))

    @property
    def _M1(self) -> float:
        """The torque in N·mm."""
        return as_float(1000 * self._torque.value, "The torque in N·mm")

    def _update(self) -> None:
        section, self._picture = self.editor.section, None
        thin = isinstance(section, ThinSection)
        self._compare.disabled = self._explain.disabled = not thin
        self._steps.outputs = ()
        wanted = {} if section is None else {"Thin walls" if thin else "Solid": lambda: section}
        if thin and self._compare.value:
            wanted["Solid"] = partial(section.solid, tol=1e-3)
        sections, rows, notes = {}, {}, section._notes() if thin else []
        for name, build in wanted.items():
            try:
                rows[name] = results.readings(built := build(), self._M1)
                sections[name] = built
            except SectionError as error:
                notes.append(f"{name}: {error}")
        self._table.value = (results.table(rows) if rows else "") + _paragraphs(notes)
        if sections:
            try:
                self._picture = results.picture(sections, self._M1)
                self._image.value = self._jpeg()
            except SectionError as error:
                self._table.value += _paragraphs([str(error)])
        self._image.layout.display = None if self._picture else "none"

    def _jpeg(self) -> bytes:
        with styled():
            self._picture.canvas.draw()
        return jpeg(self._picture.canvas)

    def _solve_by_hand(self) -> None:
        section, data = self.editor.section, []
        if not isinstance(section, ThinSection):  # the click overtook an edit
            return
        for solve in (
            lambda: worked.torsion(section, self._M1, fold=True),
            lambda: worked.shear(section, fold=True),
            lambda: worked.warping(section, fold=True),
        ):
            try:
                data.append({"text/markdown": solve().markdown()})
            except SectionError as error:
                data.append({"text/plain": str(error)})
        self._steps.outputs = tuple(
            {"output_type": "display_data", "data": d, "metadata": {}} for d in data
        )

    def _ipython_display_(self) -> None:
        """One output holds both the live lab and a still of its results."""
        from IPython.display import display

        view = self.widget._repr_mimebundle_()
        del view["text/plain"]
        if self._picture:
            self._picture.publish(self._picture.png(), "<SectionLab>", **view)
        else:
            display({"text/plain": "<SectionLab>", **view}, raw=True)


def _paragraphs(notes: list[str]) -> str:
    """The class keeps MathJax from reading a name's dollar signs as mathematics."""
    start = '<p class="torsion-note tex2jax_ignore mathjax_ignore">'
    return "".join(f"{start}{escape(note)}</p>" for note in notes)
