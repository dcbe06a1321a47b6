"""Variants of a problem for a class, as a notebook or a printable page, with a separate key."""

import base64
import json
import numbers
import os
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import Any

from ..._formatting import pretty
from ..._writing import write_whole
from ...errors import SectionError
from .problems import LETTERS, Problem
from .topics import problem

MOST_VARIANTS = 500
_STYLE = (
    "body { font: 12pt/1.45 sans-serif; max-width: 46em; margin: 2em auto }"
    "section { break-inside: avoid; margin-bottom: 3em } img { width: 26em; max-width: 100% }"
    "td, th { padding: 0.2em 1em 0.2em 0; text-align: left }"
)


def write_handout(
    path: str | os.PathLike[str],
    topic: str,
    variants: int | Iterable[int],
    *,
    title: str = "Torsion problems",
    overwrite: bool = False,
) -> tuple[Path, Path]:
    """Write problems to an .ipynb or .html file, and their key beside it. Gives both paths.

    `variants` lists the problems' numbers, or is a count N for the numbers 1 to N. A notebook's
    key has the worked solutions. A page's key has the answers.
    """
    path = Path(path)
    if path.suffix.lower() not in (".ipynb", ".html"):
        raise SectionError(f"Name the file .ipynb or .html, not {path.name!r}.")
    if isinstance(variants, numbers.Integral):
        variants = range(1, int(variants) + 1)
    chosen = (
        [n for n, _ in zip(variants, range(MOST_VARIANTS + 1), strict=False)]
        if isinstance(variants, Iterable)
        else []
    )
    if not 0 < len(chosen) <= MOST_VARIANTS:
        raise SectionError(
            f"Ask for 1 to {MOST_VARIANTS} variants, as a count or a list of numbers."
        )
    problems, key = [problem(topic, n) for n in chosen], path.with_stem(f"{path.stem}_key")
    for target in (path, key):
        if target.exists() and not overwrite:
            raise SectionError(
                f"{target} already exists. Choose another name, or pass overwrite=True."
            )
    if path.suffix.lower() == ".html":
        texts = _page(title, map(_posed, problems)), _page(f"{title}: answers", [_table(problems)])
    else:
        sheet = [cell for p in problems for cell in (_markdown(_posed(p)), _code("# Your working"))]
        solved = [_markdown(text) for p in problems for text in (p.html(), p.solution().markdown())]
        texts = _notebook(title, sheet), _notebook(f"{title}: solutions", solved)
    for target, text in zip((path, key), texts, strict=True):
        write_whole(target, text)
    return path, key


def _posed(problem: Problem) -> str:
    image = base64.b64encode(problem.picture.png()).decode()
    picture = (
        f'<img width="500" alt="{problem.picture.description}" src="data:image/png;base64,{image}">'
    )
    del vars(problem)["picture"]  # hundreds of figures would fill the memory
    return problem.html() + picture


def _table(problems: list[Problem]) -> str:
    rows = (
        f"<tr><th>{escape(p.title)}</th>"
        + "".join(
            f"<td>({c}) {pretty(x.answer.value, 4)} {x.answer.unit}</td>"
            for c, x in zip(LETTERS, p.parts, strict=False)
        )
        + "</tr>"
        for p in problems
    )
    return f"<table>{''.join(rows)}</table>"


def _page(title: str, sections: Iterable[str]) -> str:
    body = "\n".join(f"<section>{section}</section>" for section in sections)
    head = f'<meta charset="utf-8"><title>{escape(title)}</title><style>{_STYLE}</style>'
    opening = f'<!doctype html>\n<html lang="en"><head>{head}</head>'
    return f"{opening}<body>\n<h1>{escape(title)}</h1>\n{body}\n</body></html>\n"


def _markdown(text: str) -> dict[str, Any]:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _code(text: str) -> dict[str, Any]:
    return {
        "cell_type": "code",
        "metadata": {},
        "source": text,
        "outputs": [],
        "execution_count": None,
    }


def _notebook(title: str, cells: list[dict[str, Any]]) -> str:
    # Each dollar sign has its own element, so that MathJax finds no pair of them.
    heading = escape(title).replace("$", "<span>&#36;</span>").replace("\\", "<span>&#92;</span>")
    cells = [_markdown(f"<h1>{' '.join(heading.split())}</h1>"), *cells]
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    numbered = [cell | {"id": f"cell-{i}"} for i, cell in enumerate(cells)]
    return json.dumps(
        {"cells": numbered, "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5},
        indent=1,
    )
