"""Sections as versioned JSON. docs/files.md describes the format."""

import json
import numbers
from typing import Any

from .._values import is_symbolic
from .._writing import write_whole
from ..errors import SectionError
from ..solid import Outline, Region, SolidSection
from ..thin import ThinSection, Wall
from .text import MOST_BYTES, AnyPath, decoded, path_text, reading

FORMAT, VERSION = "torsion-helpers section", 1
DEEPEST = 20  # tuples within tuples, in a node's name
Parts = dict[str, Any]  # a kind, and the arguments that build the section


def save_section(section: ThinSection | SolidSection, path: AnyPath) -> None:
    """Write a numeric section. If that fails, any old file is left whole."""
    write_whole(path_text(path), as_json(parts_of(section)))


def load_section(path: AnyPath) -> Any:
    """The `ThinSection` or `SolidSection` that was saved."""
    with reading(path) as data:
        return build(from_json(decoded(data)))


def parts_of(section: Any) -> Parts:
    if isinstance(section, SolidSection):
        return {"kind": "solid", "regions": section.regions, "nu": section.nu, "tol": section.tol}
    if not isinstance(section, ThinSection):
        raise SectionError(f"Give a ThinSection or a SolidSection, not {type(section).__name__}.")
    keys = "nodes", "walls", "booms", "walls_carry_direct_stress", "thickness_correction"
    return {"kind": "thin", **{key: getattr(section, key) for key in keys}}


def build(parts: Parts) -> Any:
    arguments = {key: value for key, value in parts.items() if key != "kind"}
    return ThinSection(**arguments) if parts["kind"] == "thin" else SolidSection.bonded(**arguments)


def as_json(parts: Parts) -> str:
    """One line for each node, wall, boom or region."""
    record = {"format": FORMAT, "version": VERSION, **parts}
    if parts["kind"] == "thin":
        record["nodes"] = [
            {"name": _frozen(name), "at": list(at)} for name, at in parts["nodes"].items()
        ]
        record["walls"] = [vars(wall) for wall in parts["walls"]]
        record["booms"] = [{"node": name, "area": area} for name, area in parts["booms"].items()]
    else:
        record["regions"] = [
            {"outline": vars(r.outline), "holes": list(map(vars, r.holes)), "G": r.G, "E": r.E}
            for r in parts["regions"]
        ]

    def dump(value: Any) -> str:
        try:
            return json.dumps(value, default=_plain, allow_nan=False)
        except SectionError:
            raise
        except ValueError:
            raise SectionError(
                "A node's name is not a finite number, and cannot be saved."
            ) from None

    def entry(key: str, value: Any) -> str:
        listed = isinstance(value, list) and value
        return f' "{key}": ' + (
            "[\n  " + ",\n  ".join(map(dump, value)) + "\n ]" if listed else dump(value)
        )

    text = "{\n" + ",\n".join(entry(*item) for item in record.items()) + "\n}\n"
    if len(text) > MOST_BYTES:
        raise SectionError("The file would be over 10 MB, which is too large to load again.")
    return text


def from_json(text: str) -> Parts:
    try:
        record = json.loads(text, object_pairs_hook=_unrepeated)
    except SectionError:
        raise
    except (ValueError, RecursionError) as error:
        raise SectionError(f"This is not sound JSON: {str(error)[:200]}.") from None
    if not isinstance(record, dict) or record.pop("format", None) != FORMAT:
        raise SectionError("This is not a saved section. For a table of points, use read_outline.")
    version = record.pop("version", None)
    if type(version) not in (int, float):
        raise SectionError(f"The version must be a number, not {version!r:.20}.")
    if version != VERSION:
        raise SectionError(
            f"The file is of version {version!r:.20}, and this release reads version {VERSION}."
        )
    try:
        return _thin(record) if record.get("kind") == "thin" else _solid(record)
    except RecursionError:
        raise SectionError("A value is nested too deeply.") from None


def _thin(record: Parts) -> Parts:
    flags = "walls_carry_direct_stress", "thickness_correction"
    _entries(record, "The section", "kind nodes walls", " ".join(["booms", *flags]))
    if not all(isinstance(record.get(flag, True), bool) for flag in flags):
        raise SectionError(f"{' and '.join(flags)} must be true or false.")
    nodes, booms = _table(record, "nodes", "name", "at"), _table(record, "booms", "node", "area")
    items = _each(record, "walls", "start end t", "sweep G E name")
    walls = [Wall(**{key: _frozen(value) for key, value in item.items()}) for item in items]
    defaults = dict(zip(flags, (True, False), strict=True))
    return defaults | record | {"nodes": nodes, "walls": walls, "booms": booms}


def _table(record: Parts, table: str, key: str, value: str) -> Parts:
    items = _each(record, table, f"{key} {value}")
    return _unrepeated([(_frozen(item[key]), _frozen(item[value])) for item in items])


def _solid(record: Parts) -> Parts:
    if record.get("kind") != "solid":
        raise SectionError(f'The kind must be "thin" or "solid", not {record.get("kind")!r:.20}.')
    _entries(record, "The section", "kind regions", "nu tol")
    regions = []
    for item in _each(record, "regions", "outline", "holes G E"):
        outline = Outline(**_entries(item["outline"], "An outline", "points", "sweeps aspect"))
        holes = [Outline(**hole) for hole in _each(item, "holes", "points", "sweeps aspect")]
        regions.append(Region(outline, holes=holes, G=item.get("G"), E=item.get("E")))
    return {"nu": 0, "tol": 1e-4} | record | {"regions": regions}


def _each(record: Parts, key: str, needed: str, optional: str = "") -> list[Parts]:
    if not isinstance(items := record.get(key, []), list):
        raise SectionError(f"{key} must be a list.")
    return [_entries(item, f"Item {i} of {key}", needed, optional) for i, item in enumerate(items)]


def _entries(item: Any, what: str, needed: str, optional: str) -> Parts:
    if not isinstance(item, dict) or not set(needed.split()) <= set(item):
        raise SectionError(f"{what} needs the entries {', '.join(needed.split())}.")
    if unknown := set(item) - {*needed.split(), *optional.split()}:
        raise SectionError(f"{what} has the unknown entry {min(unknown)[:40]!r}.")
    return item


def _unrepeated(pairs: list[tuple[Any, Any]]) -> Parts:
    found: Parts = {}
    for key, value in pairs:
        if key in found:
            raise SectionError(f"{key!r:.40} is given twice.")
        found[key] = value
    return found


def _frozen(value: Any, depth: int = 0) -> Any:
    if depth > DEEPEST:
        raise SectionError(f"A name or a value is nested more than {DEEPEST} deep.")
    if isinstance(value, dict):
        raise SectionError("A name or a value may not be a JSON object.")
    return tuple(_frozen(v, depth + 1) for v in value) if isinstance(value, list | tuple) else value


def _plain(value: Any) -> Any:
    if is_symbolic(value):
        raise SectionError(
            f"A section with symbols, such as {value}, cannot be saved. "
            "Give them numbers first, with evaluated."
        )
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, numbers.Real):
        return float(value)
    raise SectionError(
        f"{value!r} cannot be saved. Name nodes with text, numbers or tuples of them."
    )
