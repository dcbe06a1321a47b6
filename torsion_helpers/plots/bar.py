"""A twisted, warped bar in 3D.

The projection and the back-to-front painting are done here: matplotlib's 3D axes are too slow to
follow a slider. The viewer stands toward +X1, so X2 points to the right and X3 up.
"""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ..thin import ThinSection
from ..thin.faces import Faces
from . import drafting, samples
from .cover import Cover
from .fields import Scale
from .style import INK, MUTED, RED
from .walls import place

_AROUND, _ABOVE = np.radians([40, 25])
_EYE = np.array(
    [np.cos(_ABOVE) * np.cos(_AROUND), np.cos(_ABOVE) * np.sin(_AROUND), np.sin(_ABOVE)]
)
_RIGHT = np.array([-np.sin(_AROUND), np.cos(_AROUND), 0])
_PAGE = _RIGHT + 1j * np.cross(_EYE, _RIGHT)
_LIGHT = np.array([0.45, 0.4, 0.8])


def on_page(x1: Any, z: Any) -> Any:
    """Where the point (X1, X2 + i X3) is drawn."""
    return x1 * _PAGE[0] + np.real(z) * _PAGE[1] + np.imag(z) * _PAGE[2]


@dataclass(frozen=True)
class Bar:
    """A section's `loops` and the quadrilaterals of its `face`, as (points, ψ); and its `pole`."""

    loops: list[tuple[Any, Any]]
    face: tuple[Any, Any]
    pole: complex
    buried: Any = None  # for each thin wall, whether its start and its end are at a joint or a slit

    @classmethod
    def of(cls, section: Any) -> "Bar":
        return cls._thin(section) if isinstance(section, ThinSection) else cls._solid(section)

    @classmethod
    def _solid(cls, section: Any) -> "Bar":
        cover = Cover.of(section, 6)
        corners = cover.mesh.triangles[:, [0, 1, 2, 2]]
        rings = [samples.spaced(loop, 32) for loop in samples.loops(section)]
        values = [section.psi(z.real, z.imag) for z in rings]
        for z, psi in zip(rings, values, strict=True):  # a chord may cut just outside an arc
            psi[np.isnan(psi)] = [cover.psi[abs(cover.z - at).argmin()] for at in z[np.isnan(psi)]]
        pole = place(getattr(section, "center_of_twist", (0, 0)))
        return cls(
            list(zip(rings, values, strict=True)), (cover.z[corners], cover.psi[corners]), pole
        )

    @classmethod
    def _thin(cls, section: ThinSection) -> "Bar":
        faces = Faces(section, turn=0.27)
        rings, points, values = [], [], []
        for wall, length in enumerate(faces.curves.length):
            s = faces.stations(wall, int(np.ceil(24 * length / faces.curves.length.sum())))
            s, side = np.concatenate([s, s[::-1]]), np.repeat([-1, 1], len(s))
            z = faces.face(wall, s, side)
            psi = section.warping(wall, s, side * faces.thickness(wall, s) / 2)
            rings.append((z, psi))
            corners = np.array([(i, i + 1, -i - 2, -i - 1) for i in range(len(s) // 2 - 1)])
            points.append(z[corners])
            values.append(psi[corners])
        ends = Counter(name for wall in section.walls for name in (wall.start, wall.end))
        hidden = {name for name in ends if ends[name] > 1}.union(*section.slits)
        return cls(
            rings,
            (np.concatenate(points), np.concatenate(values)),
            place(section.shear_center),
            np.array([[name in hidden for name in (w.start, w.end)] for w in section.walls]),
        )

    def about(self, pole: complex) -> "Bar":
        """The bar twisting about another pole, which differs by a rigid rotation."""

        def tilted(z: Any, psi: Any) -> tuple[Any, Any]:
            return z, psi + (np.conj(pole - self.pole) * (z - pole)).imag

        return Bar([tilted(*loop) for loop in self.loops], tilted(*self.face), pole, self.buried)

    @property
    def peak(self) -> float:
        """The largest |ψ|."""
        return float(abs(self.face[1]).max())

    @property
    def radius(self) -> float:
        return float(abs(self.face[0] - self.pole).max())

    def draw(
        self,
        ax: Axes,
        length: float,
        twist: float,
        scale: Scale,
        factor: float = 1,
        stretch: float = 1,
    ) -> None:
        """The near end turns by `twist` about the pole, and the far end does not turn.

        The color shows `factor` ψ. The warping is drawn at `stretch` times its true size.
        """

        def moved(x1: Any, z: Any, psi: Any) -> Any:
            z = self.pole + (z - self.pole) * np.exp(1j * twist * x1 / length)
            return np.stack(
                np.broadcast_arrays(x1 + stretch * twist / length * psi, z.real, z.imag), -1
            )

        x1 = np.linspace(0, length, 9)[:, None]
        sides = np.concatenate([_quads(moved(x1, z, psi)) for z, psi in self.loops])
        side_psi = np.concatenate([_quads((psi + 0 * x1)[..., None]) for _, psi in self.loops])[
            ..., 0
        ]
        # The narrow ends of walls are painted early, so that they hide inside joints and slits.
        ends_of = [np.zeros(len(z), bool) for z, _ in self.loops]
        for cap, buried in zip(ends_of, () if self.buried is None else self.buried, strict=False):
            cap[[-1, len(cap) // 2 - 1]] = buried
        caps = np.concatenate([np.tile(cap, len(x1) - 1) for cap in ends_of])
        facing = _normals(sides) @ _EYE > 0
        quads = np.concatenate([sides[facing], moved(length, *self.face)])
        psi = np.concatenate([side_psi[facing], self.face[1]]).mean(axis=1)

        colors = scale.map(0.5 + 0.5 * factor * psi / scale.top)
        colors[:, :3] *= (0.82 + 0.18 * _normals(quads) @ _LIGHT)[:, None]
        colors[facing.sum() :] = scale.map(0.5 + 0.5 * factor * psi[facing.sum() :] / scale.top)
        edges = colors.copy()
        edges[: facing.sum(), :3] *= 0.6
        # Slices are painted from the far end, and each from its far side. The end face comes last.
        slices = np.concatenate([np.repeat(np.arange(len(x1) - 1), len(z)) for z, _ in self.loops])
        rank = np.append((2 * slices - caps)[facing], np.full(len(self.face[0]), 2 * len(x1)))
        order = np.lexsort((quads.mean(axis=1)[:, 1:] @ _EYE[1:], rank))
        drafting.fill(ax, (quads @ _PAGE)[order], colors[order], edge=edges[order], linewidths=0.5)
        ends = [moved(length, z, psi) @ _PAGE for z, psi in self.loops]
        rims = (
            [half for end in ends for half in np.split(end, 2)]
            if self.buried is not None
            else [np.append(end, end[0]) for end in ends]
        )
        drafting.lines(ax, rims, INK, 0.9)


def draw_triad(ax: Axes, at: complex, size: float) -> None:
    """The three axes, from a point on the page."""
    for name, step in zip(("$X_1$", "$X_2$", "$X_3$"), _PAGE * size, strict=True):
        drafting.arrow(ax, [at, at + step], MUTED, 1)
        drafting.label(ax, name, at + step, step, MUTED, gap=2)


def draw_torque(ax: Axes, x1: float, radius: float, sense: float = 1, text: str = "M₁") -> None:
    """A curved arrow around the X1 axis, counter-clockwise for a positive `sense`."""
    path = on_page(x1, drafting.circle(0, radius, 60, 250))
    drafting.arrow(ax, path if sense > 0 else path[::-1], RED, 2.4)
    drafting.label(ax, text, path[38], -1 + 0.6j, RED)


def _quads(grid: Any) -> Any:
    """The quadrilaterals of a grid of points that closes on itself along its second axis."""
    onward = np.roll(grid, -1, axis=1)
    return np.stack([grid[:-1], onward[:-1], onward[1:], grid[1:]], axis=2).reshape(
        -1, 4, grid.shape[-1]
    )


def _normals(quads: Any) -> Any:
    normals = np.cross(quads[:, 2] - quads[:, 0], quads[:, 3] - quads[:, 1])
    return normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
