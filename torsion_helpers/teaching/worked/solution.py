"""A finished worked solution."""

import base64
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ...plots import Picture

LONG = 4500  # characters of Markdown, past which the steps fold


@dataclass(frozen=True)
class Step:
    title: str
    body: str  # Markdown


@dataclass(frozen=True, repr=False, eq=False)
class Solution:
    """`results` holds the answers as values. The last of the `steps` states them."""

    title: str
    steps: tuple[Step, ...]
    results: Mapping[str, Any]
    _draw: Callable[[], "Picture"] | None = None
    fold: bool | None = None

    @cached_property
    def picture(self) -> "Picture | None":
        return self._draw() if self._draw else None

    def markdown(self, picture: bool = True) -> str:
        """Markdown with LaTeX. The drawing is embedded unless `picture` is False."""
        parts = [f"**{self.title}**"]
        if picture and self.picture:
            image = base64.b64encode(self.picture.png()).decode()
            parts += [f"![The section](data:image/png;base64,{image})", self.picture.description]
        *working, last = self.steps
        fold = sum(len(s.body) for s in working) > LONG if self.fold is None else self.fold
        for number, step in enumerate(working, 1):
            title = f"Step {number}: {step.title}"
            if fold:
                parts.append(
                    f"<details>\n<summary><b>{title}</b></summary>\n\n{step.body}\n\n</details>"
                )
            else:
                parts += [f"**{title}**", step.body]
        return "\n\n".join([*parts, f"**{last.title}**", last.body]) + "\n"

    def _ipython_display_(self) -> None:
        from IPython.display import display

        if self.picture:
            self.picture._ipython_display_()
        display({"text/markdown": self.markdown(picture=False), "text/plain": repr(self)}, raw=True)

    def __repr__(self) -> str:
        return f"<Solution: {self.title}, {len(self.steps) - 1} steps>"
