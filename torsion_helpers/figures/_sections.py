"""What the figures of thin-walled sections share."""

from collections.abc import Sequence

from matplotlib.axes import Axes

from ..plots import walls
from ..plots.picture import Picture
from ..thin import ThinSection


def drawn(
    picture: Picture,
    box: Sequence[float],
    section: ThinSection,
    title: str = "",
    margin: float = 0.3,
    names: bool = True,
) -> Axes:
    """A drawing area with the section on it."""
    xlim, ylim, _ = walls.extent(section, margin)
    ax = picture.sheet(box, xlim, ylim, title)
    walls.draw_walls(ax, section)
    if names:
        walls.name_nodes(ax, section)
    return ax
