"""Shear forces on solids, against Saint-Venant's solutions and against statics."""

import math

import numpy as np
import pytest
from pytest import approx

from torsion_helpers import Region, SolidSection
from torsion_helpers.solid import shapes
from torsion_helpers.thin import shapes as thin_shapes

TRIANGLE = np.array([(1, 1), (5, 2), (2, 4)])


@pytest.mark.parametrize("nu", [0, 0.3])
def test_circle(nu):
    """Timoshenko and Goodier, *Theory of Elasticity*: bending of a circular bar."""
    field, I = shapes.circle(2, nu=nu).shear_stress(V2=7), 4 * math.pi
    x, y = np.array([(0, 0), (0, 2), (1, 1), (-1.5, 0.3)]).T
    along = (3 + 2 * nu) / (8 + 8 * nu) * (4 - x**2 - (1 - 2 * nu) / (3 + 2 * nu) * y**2)
    across = -(1 + 2 * nu) / (4 + 4 * nu) * x * y
    np.testing.assert_allclose(field.stress(x, y), np.array([along, across]) * 7 / I, atol=1e-3)
    assert field.max_stress == approx(along[0] * 7 / I, rel=1e-3)
    factor = (7 + 14 * nu + 8 * nu**2) / (6 * (1 + nu) ** 2)  # Renton, 1991
    assert shapes.circle(2, nu=nu).shear_areas == approx([4 * math.pi / factor] * 2, rel=1e-4)


@pytest.mark.parametrize("t", [0.5, 1, 4])
def test_rectangle_series(t):
    """SV 11-101 and 11-103, for a depth of 1 along the force."""
    nu, n = 1 / 3, np.arange(1, 4000)[:, None]
    x, y = np.array([(0, 0), (0, t / 2), (0.3, 0.2 * t), (-0.4, 0.4 * t)]).T
    k, size = 2 * n * np.pi / t, (-1.0) ** n * (t / np.pi / n) ** 2 * nu / (2 + 2 * nu)
    up, down = (np.exp(k * (sign * x - 0.5)) / (1 + np.exp(-k)) for sign in (1, -1))
    along = (0.25 - x**2) / 2 + (size * np.cos(k * y) * (1 - up - down)).sum(axis=0)
    across = (size * np.sin(k * y) * (up - down)).sum(axis=0)
    field = shapes.rectangle(1, t, nu=nu).shear_stress(V2=t / 12)
    np.testing.assert_allclose(field.stress(x, y), [along, across], atol=5e-3 * along[1])
    assert field.max_stress == approx(along[1], rel=1e-3)


def test_the_stresses_add_up_to_the_loads():
    section = SolidSection(TRIANGLE, nu=0.3)
    field = section.shear_stress(M1=4, V2=2, V3=-3, at=(6, 1))
    u, w = np.polynomial.legendre.leggauss(60)
    a, b = np.meshgrid((u + 1) / 2, (u + 1) / 2)
    x2, x3 = (p + a * (q - p) + (1 - a) * b * (r - p) for p, q, r in TRIANGLE.T)
    weight = np.outer(w, w) / 4 * (1 - a) * 11
    s12, s13 = field.stress(x2, x3)
    moment = (x2 - 6) * s13 - (x3 - 1) * s12
    assert [(f * weight).sum() for f in (s12, s13, moment)] == approx([2, -3, 4], rel=1e-4)
    assert field.twist_rate == approx(field.torque / section.GJ)

    s12, s13 = section.shear_stress(V2=2, V3=-3).stress(x2, x3)
    A2, A3 = section.shear_areas
    energy = 4 / A2 - 12 * section.shear_coupling + 9 / A3
    assert ((s12**2 + s13**2) * weight).sum() == approx(energy, rel=1e-4)
    assert abs(section.shear_coupling) > 1e-3


def test_a_sandwich_follows_the_transformed_section():
    def layer(low, high, **moduli):
        return Region([(0, low), (3, low), (3, high), (0, high)], **moduli)

    section = SolidSection.bonded([layer(-2, -1, E=10), layer(-1, 1, E=1), layer(1, 2, E=10)])
    EI = 3 * (10 * 14 / 3 + 2 / 3)
    assert section.EI22 == approx(EI)
    assert section.shear_stress(V3=EI).stress(1, 0) == approx((0, 10 * 1.5 + 0.5), abs=1e-6)


def test_no_load_no_stress():
    field = shapes.angle(3, 3, 1).shear_stress()
    assert (field.max_stress, field.stress(0.5, 0.5), field.twist_rate) == (0, (0, 0), 0)


def test_poissons_effect_moves_the_shear_center_of_a_thin_lopsided_cell():
    """SV 11-99 adds ∮τ ds = ν/(1 + ν) (V3/I22) ∫X2 dA to the box of its Example 11-6."""
    a, t, nu = 100, 1, 0.3
    lap = nu / (1 + nu) / (3 * a**3 * t / 4) * (-a / 10 * a**2)
    by_hand = 2 * a**2 * lap / (3.5 * a / t)
    box = thin_shapes.odd_box(a, a, t, t_right=2 * t).solid()
    (region,) = box.regions
    shift = (
        SolidSection(region.outline, holes=region.holes, nu=nu).shear_center[0]
        - box.shear_center[0]
    )
    assert shift == approx(by_hand, rel=0.01)
