"""Against closed forms, Pilkey's *Analysis and Design of Elastic Beams*, and steel tables."""

import math

import numpy as np
import pytest
from pytest import approx

from torsion_helpers import Region, SolidSection, exact
from torsion_helpers.solid import shapes

PAIRS = {
    "circle": (lambda **o: shapes.circle(3, **o), exact.Circle(3)),
    "annulus": (lambda **o: shapes.annulus(3, 2, **o), exact.Annulus(3, 2)),
    "thin annulus": (lambda **o: shapes.annulus(3, 2.97, **o), exact.Annulus(3, 2.97)),
    "ellipse": (lambda **o: shapes.ellipse(3, 1, **o), exact.Ellipse(3, 1)),
    "slender ellipse": (lambda **o: shapes.ellipse(1, 200, **o), exact.Ellipse(1, 200)),
    "triangle": (lambda **o: shapes.regular_polygon(3, 2, **o), exact.Triangle(2)),
    "square": (lambda **o: shapes.regular_polygon(4, 2, **o), exact.Rectangle(2, 2)),
    "rectangle": (lambda **o: shapes.rectangle(2, 7, **o), exact.Rectangle(7, 2)),
}
CHANNEL = [(0, 0), (80, 0), (80, 10), (6, 10), (6, 190), (80, 190), (80, 200), (0, 200)]


def brackets(section, J):
    low, high = section.J_bounds
    return low <= J <= high and abs(section.J - J) <= section.tol * J


@pytest.mark.parametrize("tol", [1e-1, 1e-4, 1e-9])
@pytest.mark.parametrize("name", PAIRS)
def test_the_bounds_contain_the_exact_J(name, tol):
    build, closed = PAIRS[name]
    assert brackets(build(tol=tol), closed.J)
    assert build().area == approx(closed.area, rel=1e-12)


@pytest.mark.parametrize("name", PAIRS)
def test_fields_and_peak(name):
    build, closed = PAIRS[name]
    section, rim = build(), np.concatenate(closed.boundary())
    x2, x3 = np.concatenate([k * rim for k in np.linspace(0.01, 1, 60)]).T
    if len(rim) < 5:
        x2, x3 = np.meshgrid(*np.linspace(rim.min(axis=0), rim.max(axis=0), 41).T)
        x2[abs(x2[..., None] + 1j * x3[..., None] - rim @ [1, 1j]).min(axis=-1) < 0.1] = np.nan
    peak, top = closed.max_stress(5), np.nanmax(closed.phi(x2, x3, 5))
    np.testing.assert_allclose(section.phi(x2, x3, 5), closed.phi(x2, x3, 5), atol=1e-3 * top)
    np.testing.assert_allclose(section.psi(x2, x3), closed.psi(x2, x3), atol=1e-4 * closed.area)
    np.testing.assert_allclose(
        section.stress(x2, x3, 5), closed.stress(x2, x3, 5), atol=0.01 * peak
    )
    assert section.max_stress(-5) == approx(peak, rel=1e-3)
    assert math.hypot(*closed.stress(*section.max_stress_at, 5)) == approx(peak, rel=1e-3)


@pytest.mark.parametrize(
    ("ratio", "K1", "K2"),
    [
        (1, 0.421731, 0.675314),
        (2, 0.686045, 0.930060),
        (3, 0.789951, 0.985438),
        (4, 0.842439, 0.996973),
        (5, 0.873950, 0.999371),
        (10, 0.936975, 1.000000),
    ],
)
def test_rectangle_table(ratio, K1, K2):
    section = shapes.rectangle(ratio, 1, tol=1e-7)
    assert 3 * section.J / ratio == approx(K1, abs=6e-7)
    assert section.max_stress(section.J) == approx(K2, abs=2e-6)


def test_long_strips():
    assert shapes.rectangle(200, 1, tol=1e-8).J == approx(66.456584, abs=1e-6)
    assert brackets(shapes.rectangle(1000, 1), exact.Rectangle(1000, 1).J)


def test_warping_constants():
    a, b = 3, 1
    Cw = math.pi * (a * b) ** 3 * (a**2 - b**2) ** 2 / (24 * (a**2 + b**2) ** 2)
    assert shapes.ellipse(a, b).warping_constant == approx(Cw, rel=1e-4)
    assert shapes.regular_polygon(3, 2).warping_constant == approx(3**0.5 * 64 / 40320, rel=1e-4)


@pytest.mark.parametrize("nu", [0, 0.3, 0.5, -0.5])
def test_semicircle(nu):
    section = shapes.semicircle(2, nu=nu)
    assert brackets(section, (math.pi / 2 - 4 / math.pi) * 16)
    x2 = 16 * (3 + (40 / math.pi**2 - 1) * nu) / (15 * math.pi * (1 + nu))
    assert section.shear_center == approx((x2, 0), abs=1e-5)
    assert section.center_of_twist == approx((16 / (5 * math.pi), 0), abs=1e-5)
    assert section.centroid == approx((8 / (3 * math.pi), 0), abs=1e-12)


def test_reference_channel():
    section = SolidSection(CHANNEL)
    assert brackets(section, 62910.1531) and brackets(section, 62910.1544)
    assert section.shear_center == approx((-27.59, 100), abs=0.005)
    low, high = SolidSection(CHANNEL, tol=1e-9).J_bounds
    assert 62910.1531 < low < high < 62910.1544


@pytest.mark.parametrize(("nu", "factors"), [(0, (1.2, 1.2)), (0.3, (1.20056, 1.27479))])
def test_pilkey_page_264(nu, factors):
    section = shapes.rectangle(2, 1, nu=nu)
    assert 2 / np.array(section.shear_areas) == approx(factors, abs=1e-5)
    assert section.shear_coupling == approx(0, abs=1e-6)


def test_pilkey_page_437():
    section = shapes.channel(8.5, 19, 1, nu=1 / 3)
    found = section.J, section.warping_constant, section.shear_center[0] - 0.5
    assert found == approx((11.28862, 12763.15, -2.86769), rel=2e-3)
    assert section.area / np.array(section.shear_areas) == approx((3.40789, 2.15337), rel=2e-3)


def test_pilkey_page_454():
    strips = [np.array([(0, 0), (15, 0), (15, 2), (0, 2)]) + (x, 0) for x in (0, 15)]
    section = SolidSection.bonded([Region(strips[0], G=10.4), Region(strips[1], G=18.5)])
    assert section.GJ / 10.4 == approx(106.12, abs=0.015)


def test_ipe_200():
    section = shapes.i_section(100, 200, 8.5, t_web=5.6, r=12)
    assert section.J == approx(6.92e4, rel=0.03)
    assert section.area == approx(1700 + 183 * 5.6 + (4 - math.pi) * 144, rel=1e-12)
    assert section.I22 == approx(1943e4, rel=1e-3)


@pytest.mark.parametrize("r", [0.02, 0.2, 0.8])
def test_webers_grooved_shaft(r):
    """Timoshenko and Goodier, *Theory of Elasticity*: the peak is Gθ′(2R - r), in the groove."""
    section = shapes.grooved_shaft(1, r)
    assert section.max_stress(section.J) == approx(2 - r, rel=1e-3)
    assert section.max_stress_at == approx((0, 1 - r), abs=0.05 * r)


def test_a_hollow_ellipse():
    hole = shapes.ellipse(1.8, 0.6).regions[0].outline
    section, full = shapes.ellipse(3, 1, holes=[hole]), exact.Ellipse(3, 1)
    assert brackets(section, full.J * (1 - 0.6**4))
    assert section.phi(1.8, 0, section.J) == approx(full.phi(1.8, 0, full.J), rel=1e-4)


def test_a_bimetallic_shaft():
    core = shapes.disk(2)
    section = SolidSection.bonded([Region(core, G=80), Region(shapes.disk(3), holes=[core], G=26)])
    GJ = math.pi / 2 * (80 * 16 + 26 * 65)
    assert section.GJ_bounds[0] <= GJ <= section.GJ_bounds[1]
    assert section.max_stress(GJ) == approx(80 * 2, rel=1e-3)
    assert section.stress(0, 2.5, GJ) == approx((-26 * 2.5, 0), abs=1e-3)
    assert section.sharp_corners == ()


def test_orthotropy():
    """Stretching X2 by √(G13/G12) makes the problem isotropic (SV problem 11-3)."""
    a, b, G12, G13 = 3, 1, 5, 2
    GJ = math.pi * (a * b) ** 3 / (a**2 / G12 + b**2 / G13)
    low, high = shapes.ellipse(a, b, G=(G12, G13)).GJ_bounds
    assert low <= GJ <= high < GJ * 1.0002
    k = math.sqrt(G13 / G12)
    section = shapes.rectangle(a, b, G=(G12, G13))
    assert section.GJ == approx(G12 / k * exact.Rectangle(b, k * a).J, rel=1e-4)
    assert section.GA == approx((G12 * 2.5, G13 * 2.5), rel=1e-4)
