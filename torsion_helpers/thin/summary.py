"""What a displayed thin-walled section says about itself."""

from typing import TYPE_CHECKING

from .._summary import count

if TYPE_CHECKING:
    from .section import ThinSection


def headline(section: "ThinSection") -> str:
    parts = [count(len(section.walls), "wall")]
    parts.append(count(section.cell_count, "closed cell") if section.cell_count else "open")
    parts += [count(len(section.booms), "boom")] * bool(section.booms)
    parts += [count(len(section.slits), "slit")] * bool(section.slits)
    return ", ".join(parts)


def notes(section: "ThinSection") -> list[str]:
    """What a user might not have intended, or might forget."""
    found = [
        f"Slit between nodes {a!r} and {b!r}: they are not joined. One name would close it."
        for a, b in section.slits
    ]
    used = {name for wall in section.walls for name in (wall.start, wall.end)}
    found += [f"Node {name!r} is on no wall." for name in section.nodes if name not in used]
    if len(found) > 6:
        found[5:] = [f"There are {len(found) - 5} more slits or unused nodes."]
    if not section.walls_carry_direct_stress:
        found.append("Only the booms carry direct stress.")
    if section.thickness_correction:
        found.append("J includes the thickness correction for the cells' walls.")
    return found
