"""What do a hole, a keyway and a fillet do?"""

from .. import exact
from ..plots import drafting, fields
from ..plots.cover import Cover
from ..plots.picture import Picture
from ..plots.style import RED
from ..solid import shapes
from .base import Explorer
from .controls import Slider, steps

R, WIDTH, M1 = 20, 12, 500e3
PLAIN = exact.Circle(R)


class Shaft(Explorer):
    description = (
        "A shaft of radius 20 mm under 500 N·m, with a central bore and a keyway 12 mm wide. Each "
        "setting is solved afresh. Left: the shear stress, with white contours of φ. Right: the "
        "keyway's corner, enlarged. A red dot marks the peak, and a red ring a point where the "
        "stress is unbounded. The plain shaft's peak is 39.8 MPa."
    )
    controls = {
        "bore": Slider("Bore", "R_inner", steps(0, 11, 1), 0, "mm"),
        "depth": Slider("Keyway", "depth", (0, 3, 4, 5, 6, 7), 5, "mm"),
        "r": Slider("Fillet", "r", (0, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 2), 0.8, "mm"),
    }
    headings = ("Area / plain", "J / plain", "Peak stress", "Peak / plain")
    height = 5.4

    def set_up(self, picture: Picture) -> None:
        self.whole = picture.plan((0.85, 1.45, 3.8, 3.8), (-21.5, 21.5), (-21.5, 21.5))
        self.detail = picture.plan((5.4, 1.45, 3.35, 3.8), (1, 9), (11, 20))
        self.detail.set(ylabel="")
        self.scale = fields.Scale(180)
        self.scale.key(picture.axes(8.9, 1.45, 0.15, 3.8), "Stress τ (MPa)")

    def draw(self, bore: float, depth: float, r: float) -> list[str]:
        holes = [shapes.disk(bore)] if bore else []
        if depth:
            section = shapes.keyed_shaft(R, WIDTH, depth, r=r, holes=holes, tol=1e-3)
        else:
            section = shapes.circle(R, holes=holes, tol=1e-3)
        cover = Cover.of(section, 12)
        fields.draw_stress(self.whole, cover, self.scale, M1, lines=4)
        self.scale.paint(self.detail, cover.mesh, M1 * abs(cover.stress))
        fields.draw_outline(self.detail, section, clip_on=True)
        ratios = [f"{section.area / PLAIN.area:.3f}", f"{section.J / PLAIN.J:.3f}"]
        if section.sharp_corners:
            fields.ring_corners(self.whole, section.sharp_corners)
            fields.ring_corners(self.detail, section.sharp_corners[1:])
            return [*ratios, "unbounded", "unbounded"]
        peak, (x2, x3) = section.max_stress(M1), section.max_stress_at
        if depth:
            drafting.dot(self.whole, [complex(x2, x3), complex(-x2, x3)], RED, size=7)
            if abs(x2) > 1:
                drafting.dot(self.detail, complex(abs(x2), x3), RED, size=8)
        return [*ratios, f"{peak:.0f} MPa", f"{peak / PLAIN.max_stress(M1):.2f}"]
