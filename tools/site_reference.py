"""The site's API reference: a page of reStructuredText for each public module."""

import inspect
import re
from importlib import import_module
from typing import Any

from torsion_helpers.explorers.base import Explorer
from torsion_helpers.explorers.controls import Choice, Slider

MODULES = (
    "thin thin.shapes solid solid.shapes exact member files plots figures explorers lab "
    "teaching teaching.worked teaching.practice errors"
)

# Classes that methods return, and that their package does not export.
RESULTS = {
    "solid": ["shear_stress.ShearStress", "shear_stress.Peak"],
    "member": ["stresses.ThinStresses", "stresses.SolidStresses"],
}


def reference_page(name: str) -> str:
    """One module's public classes and functions."""
    module = import_module(f"torsion_helpers.{name}")
    own = [k for k, v in vars(module).items() if getattr(v, "__module__", "") == module.__name__]
    names = getattr(module, "__all__", [key for key in own if not key.startswith("_")])
    public = {key: getattr(module, key) for key in names}
    classes = {key: value for key, value in public.items() if inspect.isclass(value)}

    parts = [f"{name}\n{'=' * len(name)}", f"Import from `{module.__name__}`."]
    parts.append(f".. automodule:: {module.__name__}")
    parts += [explorer(v) if issubclass(v, Explorer) else members(k) for k, v in classes.items()]
    parts += [members(f"{module.__name__}.{result}") for result in RESULTS.get(name, ())]
    parts += [
        f".. autofunction:: {k}" for k, v in public.items() if k not in classes and callable(v)
    ]
    return "\n\n".join(parts) + "\n"


def members(name: str) -> str:
    options = [":members:", ":undoc-members:", ":inherited-members: BaseException, tuple, object"]
    return "\n   ".join([f".. autoclass:: {name}", *options])


def explorer(kind: Any) -> str:
    """What it shows, and the keywords that set its controls. Its methods are not for callers."""
    starts = ", ".join(f"{key}={control.start!r}" for key, control in kind.controls.items())
    lines = [f".. py:class:: {kind.__name__}(*, {starts})", "", f"   {plain(kind.description)}", ""]
    lines += [f"   - `{key}`: {offers(control)}" for key, control in kind.controls.items()]
    return "\n".join(lines)


def offers(control: Slider) -> str:
    if isinstance(control, Choice):
        return ", ".join(f"`{value!r}`" for value in control.values)
    values = [f"{value:g}" for value in control.values]
    gaps = {round(b - a, 9) for a, b in zip(control.values, control.values[1:], strict=False)}
    if len(gaps) == 1 and len(values) > 4:
        values[2:-1] = ["…"]
    unit = f" ({control.unit})" if control.unit else ""
    return plain(f"{control.meaning} {control.symbol}{unit}, one of {', '.join(values)}")


def plain(text: str) -> str:
    return re.sub(r"[|*_`\\]", r"\\\g<0>", text)
