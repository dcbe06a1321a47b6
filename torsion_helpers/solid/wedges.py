"""The wedges into which a layout's edges divide the plane around each vertex."""

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from .layout import Layout


class Wedges:
    """Wedge i lies counter-clockwise from spoke i, up to spoke `following[i]`.

    A spoke is one end of an `edge`. It leaves `vertex` in the direction `way`, toward `other`.
    """

    def __init__(self, layout: "Layout") -> None:
        vertex, other = layout.ends.T.ravel(), layout.ends.T[::-1].ravel()
        chord, arcs = layout.z[other] - layout.z[vertex], layout.arcs
        order = np.lexsort((np.angle(chord), vertex))  # chords stay apart even at a cusp
        self.vertex, self.other, self.chord = vertex[order], other[order], chord[order]
        self.edge, self.backward = order % len(layout.ends), order >= len(layout.ends)
        self.way = np.append(arcs.velocity(0), -arcs.velocity(1))[order]
        self.region = np.append(layout.left, layout.right)[order]
        first, last = (
            np.searchsorted(self.vertex, self.vertex),
            np.diff(self.vertex, append=-1) != 0,
        )
        self.following = np.where(last, first, np.arange(len(order)) + 1)
        between = np.angle(self.chord[self.following] / self.chord) % (2 * np.pi)
        lean = np.angle(self.way / self.chord)
        self.angle = between + lean[self.following] - lean  # negative if two arcs cross nearby
