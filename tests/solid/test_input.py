"""Ordinary input works, and bad input says what is wrong and where."""

import math
from fractions import Fraction

import numpy as np
import pytest
import shapely
import sympy as sp
from pytest import approx

from torsion_helpers import Outline, Region, SectionError, SolidSection, exact
from torsion_helpers.solid import adapt, shapes

BOX = [(0, 0), (4, 0), (4, 2), (0, 2)]
J = exact.Rectangle(4, 2).J


def square(x, y, size=1):
    return np.array([(0, 0), (size, 0), (size, size), (0, size)]) + (x, y)


def turned(points, angle=0.7):
    return np.array(points) @ [
        [math.cos(angle), math.sin(angle)],
        [-math.sin(angle), math.cos(angle)],
    ]


@pytest.mark.parametrize(
    "outline",
    [
        BOX[::-1],
        [*BOX, BOX[0]],
        [*BOX, (1e-15, -1e-15)],
        [*BOX, (1e-7, 0)],
        [p for p in BOX for _ in range(3)],
        [(1, 0), (2, 0), (4, 0), (4, 1), (4, 2), (0, 2), (0, 0)],
        turned(shapely.segmentize(shapely.Polygon(BOX), 0.01).exterior.coords),
        np.array(BOX) + 1e9,
        np.array(BOX, np.float32),
        iter(BOX),
        [(0, 0), (sp.Integer(4), 0), (Fraction(4), 2), (0, 2)],
        shapely.Polygon(BOX),
        shapely.LinearRing(BOX),
        shapely.MultiPolygon([shapely.Polygon(BOX)]),
    ],
)
def test_ways_to_give_a_rectangle(outline):
    assert SolidSection(outline).J == approx(J, rel=1e-4)


@pytest.mark.parametrize("scale", [1e-25, 1e-9, 1e25])
def test_any_scale(scale):
    assert SolidSection(np.array(BOX) * scale).J / scale**4 == approx(J, rel=1e-4)


def test_a_slanting_strip():
    section = SolidSection(turned([(0, 0), (1000, 0), (1000, 1), (0, 1)]))
    assert section.J == approx(exact.Rectangle(1000, 1).J, rel=1e-4)
    assert section.shear_center == approx(tuple(turned([500, 0.5])), abs=0.1)


def test_a_knife_edge():
    assert SolidSection([(0, 0), (1, -5e-4), (1, 5e-4)]).J == approx(1e-9 / 12, rel=3e-3)


@pytest.mark.parametrize("points", [30, 400])
def test_a_cusped_airfoil(points):
    angle = np.linspace(0, 2 * np.pi, points)
    x, y = np.cos(angle), 0.02 * np.sin(angle) * (1 - np.cos(angle))
    section = SolidSection(np.column_stack([x, y]))
    thin = 0.04**3 / 3 * (3 * np.pi / 8 + 3 * np.pi / 16)  # ⅓∫t³dx
    assert section.J == approx(thin, rel=0.03)


def test_a_trailing_edge_that_rounding_has_closed_up():
    x = (1 + np.cos(np.linspace(0, np.pi, 200))) / 2
    y = 0.6 * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
    points = np.column_stack([np.r_[x, x[::-1]], np.r_[y, -y[::-1]]])
    assert SolidSection(points.round(4)).J == approx(SolidSection(points).J, rel=1e-3)


def test_a_collinear_point_does_not_limit_a_fillet():
    outline = Outline([(0, 0), (1, 0), (10, 0), (10, 10), (0, 10)]).rounded(2)
    assert SolidSection(outline).area == approx(84 + 4 * math.pi)


@pytest.mark.parametrize("angle", [0, 0.3, 1, 2.5])
def test_regions_that_touch_along_part_of_an_edge(angle):
    flange, web = [(-3, 0), (3, 0), (3, 1), (-3, 1)], [(-0.5, -4), (0.5, -4), (0.5, 0), (-0.5, 0)]
    whole = SolidSection(shapely.Polygon(flange) | shapely.Polygon(web))
    bonded = SolidSection.bonded([Region(turned(part, angle) + 0.1) for part in (flange, web)])
    assert bonded.J == approx(whole.J, rel=2e-4)
    assert len(bonded.sharp_corners) == 2


def test_regions_that_enclose_a_hole_and_share_parts_of_arcs():
    def sector(inner, outer, start, end):
        z = np.array([outer, outer, inner, inner]) * np.exp(1j * np.array([start, end, end, start]))
        return Region(Outline(np.column_stack([z.real, z.imag]), [end - start, 0, start - end, 0]))

    parts = [(1, 2, 0, 2), (1, 2, 2, math.tau), (2, 3, 1, 5), (2, 3, 5, 1 + math.tau)]
    section = SolidSection.bonded([sector(*part) for part in parts])
    assert section.J == approx(exact.Annulus(3, 1).J, rel=1e-4)
    assert len(section.boundary()) == 2


def test_a_fillet_bonded_into_a_corner():
    weld = Outline([(1, 1), (2, 1), (1, 2)], [0, -math.pi / 2, 0])
    section = SolidSection.bonded([shapes.angle(5, 4, 1).regions[0], Region(weld)])
    assert section.J == approx(shapes.angle(5, 4, 1, r=1).J, rel=2e-4)
    assert section.sharp_corners == ()


def test_many_holes():
    """A small hole in a uniform stress τ costs twice the energy of the material removed."""
    centers, full = np.mgrid[-2.5:3, -2.5:3].reshape(2, -1), exact.Rectangle(6, 6)
    section = shapes.rectangle(6, 6, holes=[shapes.disk(0.03, c) for c in centers.T], tol=1e-5)
    loss = 2 * math.pi * 0.03**2 * np.square(full.stress(*centers, full.J)).sum()
    assert full.J - section.J == approx(loss, rel=0.01)


def test_a_hole_just_inside_a_curved_edge():
    section = shapes.circle(
        1, holes=[shapes.disk(0.01, (0.9899 * math.cos(0.2), 0.9899 * math.sin(0.2)))]
    )
    assert section.J == approx(math.pi / 2, rel=2e-3)


@pytest.mark.parametrize(
    ("build", "area"),
    [
        (lambda: shapes.i_section(10, 20, 1, r=4.5), 38 + (4 - math.pi) * 4.5**2),
        (lambda: shapes.i_section(30, 10, 1, r=4), 68 + (4 - math.pi) * 16),
        (lambda: shapes.channel(5, 10, 1, r=4), 18 + (2 - math.pi / 2) * 16),
        (lambda: shapes.angle(5, 5, 1, r=4), 25 - 4 * math.pi),
        (lambda: shapes.box(6, 6, 1, r=2, r_outer=3), 5 * math.pi),
        (lambda: shapes.box(6, 4, 1, t_web=0.5), 14),
        (lambda: shapes.rectangle(6, 2, r=1), 8 + math.pi),
        (
            lambda: shapes.keyed_shaft(1, 1, 1, r=0.5),
            5 * math.pi / 6 - 3**0.5 / 4 + 0.5 - math.pi / 8,
        ),
    ],
)
def test_fillets_of_no_size_or_of_a_whole_edge(build, area):
    section = build()
    assert section.area == approx(area, rel=1e-12)
    assert section.J == approx(section.J_bounds[0], rel=1e-4)


def bonded(*outlines):
    return SolidSection.bonded([Region(outline) for outline in outlines])


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: SolidSection([(0, 0), (2, 2), (2, 0), (0, 2)]), r"crosses itself at \(1, 1\)"),
        (lambda: SolidSection([*BOX, (2, 0)]), r"itself at \([02], 0\)"),
        (
            lambda: SolidSection([(0, 0), (4, 0), (4, 2), (2, 0), (0, 2)]),
            r"touches itself at \(2, 0\)",
        ),
        (lambda: SolidSection([(0, 0), (4, 0), (6, 0), (4, 0), (4, 2)]), "runs along itself"),
        (lambda: SolidSection(BOX * 2), "runs along itself"),
        (lambda: SolidSection(np.random.default_rng(0).random((3000, 2))), "crosses itself"),
        (lambda: SolidSection(Outline(BOX, [-3.1, 0, -3.1, 0])), "crosses itself"),
        (lambda: SolidSection([(0, 0), (1, math.nan), (1, 1)]), r"point 1 is \(1, nan\)"),
        (lambda: SolidSection([(0, 0), (1, 0), (math.inf, 1)]), "point 2"),
        (lambda: SolidSection([(0, 0), (1, 1), (2, 2)]), "no area"),
        (lambda: SolidSection([(1, 1)] * 4), "no area"),
        (lambda: SolidSection([]), "list of points"),
        (lambda: SolidSection("0 0 1 1"), "not str"),
        (lambda: SolidSection(None), "not NoneType"),
        (lambda: SolidSection(np.array(1.0)), "list of points"),
        (lambda: SolidSection([(0, 0), (1, "0"), (1, 1)]), "Point 1"),
        (lambda: SolidSection([(0, 0), (1, 0, 0), (1, 1)]), "Point 1"),
        (lambda: SolidSection([(0, 0), (sp.Symbol("b"), 0), (1, 1)]), "in numbers"),
        (lambda: SolidSection(np.array(BOX).T), "transpose"),
        (lambda: SolidSection(np.array(BOX) + 1e14), "far from the origin"),
        (lambda: SolidSection(np.zeros((10**6, 2))), "more than 10,000 points"),
        (lambda: SolidSection(iter(lambda: (0, 0), None)), "more than 10,000 points"),
        (
            lambda: SolidSection(BOX, holes=[square(9, 0)]),
            r"Hole 0, at \((9|10), [01]\), .* outside",
        ),
        (lambda: SolidSection(square(1, 0.5), holes=[BOX]), "outline|Hole 0"),
        (
            lambda: SolidSection(BOX, holes=[square(3.5, 0.5)]),
            r"Hole 0 crosses the outline at \(4,",
        ),
        (lambda: SolidSection(BOX, holes=[square(1, 0)]), "Hole 0 runs along the outline"),
        (
            lambda: SolidSection(BOX, holes=[square(1, 0.3), square(1.5, 0.6)]),
            "Hole 1 crosses hole 0",
        ),
        (
            lambda: SolidSection(BOX, holes=[square(1, 0.5), square(1.2, 0.7, 0.2)]),
            "Hole 1.* another",
        ),
        (
            lambda: SolidSection(BOX, holes=[[(2, 0), (3, 1), (1, 1)]]),
            r"touches the outline at \(2, 0",
        ),
        (lambda: SolidSection(turned(BOX), holes=[shapes.disk(0.5, turned([2, 0.5]))]), "Hole 0"),
        (lambda: SolidSection(BOX, holes=square(1, 0.5)), r"holes=\[hole\]"),
        (lambda: SolidSection(BOX, holes=shapes.disk(1)), r"holes=\[hole\]"),
        (lambda: SolidSection(shapely.box(0, 0, 1, 1) | shapely.box(2, 0, 3, 1)), "2 loose pieces"),
        (lambda: SolidSection(shapely.Polygon()), "empty"),
        (lambda: SolidSection(shapely.Point(0, 0)), "not a Point"),
        (lambda: bonded(BOX, square(5, 0)), r"2 loose pieces, one of them at \("),
        (lambda: bonded(BOX, square(4, 2)), r"at \(4, 2\).* single point"),
        (lambda: bonded(BOX, square(3.5, 0.5)), "region 1 crosses the outline of region 0"),
        (lambda: bonded(BOX, square(1, 0.5)), "region 1.* inside another region"),
        (lambda: bonded(BOX, BOX), "overlaps"),
        (lambda: SolidSection.bonded([BOX]), "list of regions"),
        (lambda: SolidSection.bonded([Region(BOX, G=2), Region(square(4, 0))]), "Region 1 has no"),
        (lambda: SolidSection(BOX, nu=0.7), "Poisson"),
        (lambda: SolidSection(BOX, tol=0), "tol must be"),
        (lambda: SolidSection(BOX, G=-1), "G must be positive"),
        (lambda: SolidSection(BOX, G=(1, 2), nu=0.3), "Give E"),
        (lambda: SolidSection(BOX).psi(5, 5), r"\(5, 5\) lies outside"),
        (lambda: SolidSection(BOX).phi("1", 1), "x2 must be a number"),
        (lambda: SolidSection(BOX).stress([1, 2], [1, 2, 3]), "matching shapes"),
        (lambda: SolidSection(BOX).shear_stress(V2=math.nan), "V2"),
        (lambda: Outline(BOX, [90, 0, 0, 0]), "radians"),
        (lambda: Outline(BOX, [1, 0]), "each of 4 points"),
        (lambda: shapes.channel(5, 10, 1, r=4.1), "smaller radius"),
        (lambda: shapes.angle(5, 5, 1, r=-1), "negative"),
        (lambda: shapes.annulus(1, 2), "R_inner"),
        (lambda: shapes.box(5, 5, 3), "2t"),
        (lambda: shapes.regular_polygon(2.5, 1), "whole number"),
        (lambda: shapes.keyed_shaft(1, 1, 1.9), "in two"),
    ],
)
def test_bad_input(build, message):
    with pytest.raises(SectionError, match=message):
        build()


def test_points_outside_an_array_give_nan():
    values = shapes.annulus(2, 1).phi([0, 1.5, 2, 3, math.nan, math.inf], 0)
    assert np.isnan(values).tolist() == [True, False, False, True, True, True]
    assert np.isnan(shapes.annulus(2, 1).stress([0.0], [0.0])).all()


def test_a_tol_out_of_reach_gives_the_bounds_that_were(monkeypatch):
    monkeypatch.setattr(adapt, "MOST_ELEMENTS", 30)
    section = SolidSection(BOX, tol=1e-10)
    with pytest.raises(SectionError, match=r"could not be reached.* J lies between 7\.3"):
        _ = section.J
    assert section.J_bounds[0] < J < section.J_bounds[1]
    assert "could not be reached" in str(section)
