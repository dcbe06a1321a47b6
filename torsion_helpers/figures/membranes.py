"""Figures for the lesson on the membrane analogy."""

import numpy as np

from ..plots import drafting as d
from ..plots import film, samples
from ..plots.cover import Cover
from ..plots.picture import Picture
from ..plots.style import BLUE, INK, MUTED, PALE, RED, WALL, styled
from ..solid import shapes


@styled()
def soap_film() -> Picture:
    """An angle section, and the film over a hole of its shape."""
    picture = Picture(
        "Left: a thick angle with three points marked: A at the heel, B on the fillet and C on a "
        "flat face. Right: a soap film over a hole of the same shape, blown up by a slight "
        "pressure from below.",
        9.5,
        3.6,
    )
    outline = shapes.angle(48, 48, 17, r=5).regions[0].outline.moved(-24, -24)
    section = shapes.SolidSection(outline)
    ax = picture.sheet((0.1, 0.1, 3.6, 3.4), (-30, 30), (-30, 27))
    d.fill(ax, samples.loops(section), PALE, INK)
    for name, at, toward in (
        ("A", -24 - 24j, -1 - 1j),
        ("B", -5.54 - 5.54j, 1 + 1j),
        ("C", 9 - 24j, -1j),
    ):
        d.dot(ax, at, size=9)
        d.label(ax, name, at, toward, weight="bold")
    ax = picture.sheet((3.9, 0.1, 5.5, 3.4), (-42, 42), (-23, 23))
    cover = Cover.of(section, 24)
    film.draw_film(ax, cover, 9 / cover.phi.max(), 30 + 30j)
    return picture


@styled()
def film_element() -> Picture:
    """The forces on a piece of film."""
    picture = Picture(
        "A cut through the film, with its height exaggerated. The pressure P pushes a small piece "
        "up. The tension T pulls along the film at both ends, and because the slope changes, the "
        "two pulls have a net downward part.",
        8,
        3,
    )
    ax = picture.sheet((0.1, 0.1, 7.8, 2.8), (-4, 4.3), (-0.7, 2.1))

    def curve(x: np.ndarray) -> np.ndarray:
        return x + 1.6j * (1 - x**2 / 9)

    d.lines(ax, [(-4, -3), (3, 4)], WALL, 5)
    d.lines(ax, [curve(np.linspace(-3, 3, 60))], BLUE, 1.2)
    piece = curve(np.linspace(-1.3, 0.3, 20))
    d.lines(ax, [piece], BLUE, 5)
    for end, before in ((piece[0], piece[1]), (piece[-1], piece[-2])):
        tip = end + 1.2 * (end - before) / abs(end - before)
        d.arrow(ax, [end, tip], RED, 2)
        d.label(ax, "$T$", tip, 1j, RED, gap=7)
    for z in piece[2::5]:
        d.arrow(ax, [z - 0.65j, z - 0.06j], INK, 1.2)
    d.label(ax, "$P$", -0.5 + 0.85j, -1j, gap=2)
    d.lines(ax, [(-3, 3)], MUTED, 1, linestyles="dashed")
    d.dimension(ax, "$dX_2$", -1.3, 0.3, -0.25)
    d.dimension(ax, "$w$", 1.8, complex(curve(np.array(1.8))), 0)
    return picture


@styled()
def floating_plate() -> Picture:
    """The membranes of a solid shaft, a tube and a slit tube."""
    picture = Picture(
        "Cuts through three films under the same pressure, above the sections that they stand for. "
        "A tube keeps the outer part of the solid shaft's film, with a weightless plate in place "
        "of the middle. A slit ties the plate to the frame, and little volume is left.",
        10,
        2.7,
    )
    x = np.linspace(-1, 1, 201)
    ring = (1 - x**2) - 0.64 * np.log(abs(x).clip(0.6)) / np.log(0.6)
    films = {
        "Solid shaft": 1 - x**2,
        "Tube": (1 - x**2).clip(max=0.64),
        "Slit tube": ring * (abs(x) > 0.6),
    }
    for i, (title, w) in enumerate(films.items()):
        ax = picture.sheet((0.1 + 3.3 * i, 0.1, 3.2, 2.2), (-1.3, 1.3), (-0.5, 1.05), title)
        d.fill(ax, [x + 1j * w], "#cfe6f5")
        d.lines(ax, [x + 1j * w], BLUE, 2)
        d.lines(ax, [(-1.25, -1), (1, 1.25)], WALL, 4)
        spans = [(-1, -0.6), (0.6, 1)] if i else [(-1, 1)]
        d.fill(ax, [np.array([a, b, b - 0.2j, a - 0.2j]) - 0.25j for a, b in spans], PALE, INK)
        if i:
            d.lines(ax, [np.array([-0.6, 0.6]) + 1j * w[100]], WALL, 4)
            d.label(ax, "plate", 1j * w[100], 1j)
    return picture


@styled()
def film_gallery() -> Picture:
    """Six films under one pressure."""
    picture = Picture(
        "Films over six sections, all under the same pressure and to one scale, with each "
        "section's torsion constant. The gray lids in the bottom row are the floating plates.",
        10,
        5.2,
    )
    oval, slot = (
        s.regions[0].outline for s in (shapes.ellipse(15, 9), shapes.rectangle(34, 16, r=4))
    )
    sections = {
        "Ellipse": shapes.ellipse(25, 15),
        "Rectangle": shapes.rectangle(50, 30),
        "I section": shapes.i_section(50, 48, 12, r=3),
        "Hollow ellipse": shapes.ellipse(25, 15, holes=[oval]),
        "Hollow rectangle": shapes.rectangle(50, 30, holes=[slot]),
        "Off-center bore": shapes.circle(20, holes=[shapes.disk(12, (5, 0))]),
    }
    for i, (name, section) in enumerate(sections.items()):
        box = (0.1 + 3.3 * (i % 3), 2.65 - 2.6 * (i // 3), 3.2, 2)
        title = f"{name}\nJ = {round(section.J, -3):,.0f} mm⁴"
        ax = picture.sheet(box, (-39, 39), (-24, 22), title)
        film.draw_film(ax, Cover.of(section, 24), section.J / 11, 29 + 27j)
    return picture
