"""Where the stress is unbounded, and what is reported there."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

from torsion_helpers import Region, SectionError, SolidSection
from torsion_helpers.solid import shapes


def test_a_reentrant_corner_has_no_peak():
    section = shapes.angle(30, 20, 5)
    assert section.sharp_corners == ((5, 5),)
    for ask in (section.max_stress, lambda: section.shear_stress(V2=1).max_stress):
        with pytest.raises(SectionError, match=r"unbounded at the sharp corner \(5, 5\)"):
            ask()


def test_the_stress_grows_as_the_cube_root_toward_it():
    field = shapes.angle(30, 20, 5).shear_stress(M1=1)
    near, far = field.peak(clear=0.005), field.peak(clear=0.04)
    assert near.stress / far.stress == approx(2, rel=0.02)
    assert math.dist(near.point, (5, 5)) == approx(0.005, rel=0.01)
    with pytest.raises(SectionError, match="No part"):
        field.peak(clear=100)


def test_any_fillet_gives_a_peak_on_the_fillet():
    peaks = []
    for r in (0.002, 0.016):
        section = shapes.angle(30, 20, 5, r=r)
        assert math.dist(section.max_stress_at, (5 + r, 5 + r)) == approx(r)
        peaks.append(section.max_stress())
    assert peaks[0] / peaks[1] == approx(2, rel=0.02)


@pytest.mark.parametrize("facets", [8, 16])
def test_a_faceted_curve_is_taken_for_the_curve(facets):
    outline = [(-2, -1), (2, -1), (2, 1), (-2, 1)]
    faceted = SolidSection(outline, holes=[shapely.Point(0.2, 0.5).buffer(0.3, facets)])
    smooth = SolidSection(outline, holes=[shapes.disk(0.3, (0.2, 0.5))])
    assert faceted.sharp_corners == ()
    assert faceted.max_stress() == approx(smooth.max_stress(), rel=0.01)


def test_a_lone_kink_is_a_corner():
    assert SolidSection([(0, 0), (4, 0), (4, 1), (2, 0.9), (0, 1)]).sharp_corners == ((2, 0.9),)


@pytest.mark.parametrize(("lean", "corners"), [(0, []), (0.5, [(1, 0)]), (-0.5, [(0.5, 1)])])
def test_a_bond_that_meets_the_surface_at_a_slant(lean, corners):
    """Against a rigid neighbor a wedge of angle α has λ = π/2α: unbounded if it is obtuse."""
    bond = [(1, 0), (1 + lean, 1)]
    soft, stiff = Region([(0, 1), (0, 0), *bond], G=1), Region([(3, 1), (3, 0), *bond], G=5)
    assert np.ravel(SolidSection.bonded([soft, stiff]).sharp_corners) == approx(np.ravel(corners))


@pytest.mark.parametrize("G", [0.1, 10])
def test_a_square_inclusion(G):
    """The exponent is (2/π) arccos(|G - 1| / 2(G + 1)), as for a dielectric wedge."""
    core = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
    section = SolidSection.bonded([Region(core, G=G), Region(shapes.disk(3), holes=[core], G=1)])
    assert np.ravel(section.sharp_corners) == approx(np.ravel(sorted(core)))
    exponent = 2 / math.pi * math.acos(abs(G - 1) / (2 * G + 2))
    assert section._model.corners.exponent.min() == approx(exponent, abs=1e-3)
