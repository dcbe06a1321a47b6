"""What must hold for any section, on seeded random ones."""

import pickle

import numpy as np
import pytest
import shapely
import skfem
from pytest import approx
from skfem.helpers import dot, grad

from torsion_helpers import Outline, Region, SectionError, SolidSection
from torsion_helpers.solid import shapes

seeds = pytest.mark.parametrize("seed", range(8))


def star(seed):
    """A polygon that holds the disk of radius 0.2, as complex points."""
    random = np.random.default_rng(seed)
    n = random.integers(6, 16)
    angles = (np.arange(n) + random.uniform(0, 0.8, n)) * 2 * np.pi / n
    return random.uniform(0.4, 1, n) * np.exp(1j * angles)


def xy(z):
    return np.column_stack([z.real, z.imag])


def point(pair):
    return complex(*pair)


@seeds
def test_moving_turning_mirroring_and_scaling(seed):
    z, hole = star(seed), 0.15 * star(seed + 100)
    size = 10.0 ** (6 * (-1) ** seed)

    def moved(z):
        return size * (np.conj(z) * np.exp(1j * seed) + 1e4 - 3e3j)

    a, b = (SolidSection(xy(f(z)), holes=[xy(f(hole))], nu=0.3) for f in (np.array, moved))
    assert a.area == approx(shapely.Polygon(xy(z), [xy(hole)]).area)
    assert b.J / size**4 == approx(a.J, rel=2e-4)
    assert b.warping_constant / size**6 == approx(a.warping_constant, rel=2e-4)
    assert abs(point(b.shear_center) - moved(point(a.shear_center))) < 1e-4 * size
    assert np.trace(b.shear_compliance) * size**2 == approx(np.trace(a.shear_compliance), rel=1e-4)


@pytest.mark.parametrize("seed", range(4))
def test_the_stated_accuracy_against_a_far_finer_solution(seed):
    outline = Outline(xy(star(seed))).rounded(0.02)
    a, b = (SolidSection(outline, holes=[shapes.disk(0.1)], nu=0.3, tol=t) for t in (1e-4, 1e-6))
    assert a.J_bounds[0] <= b.J_bounds[1] and b.J_bounds[0] <= a.J_bounds[1]
    assert a.J == approx(b.J, rel=1e-4)
    assert a.warping_constant == approx(b.warping_constant, rel=1e-4)
    assert a.shear_areas == approx(b.shear_areas, rel=1e-4)
    assert a.shear_center == approx(b.shear_center, abs=1e-4)
    x2, x3 = np.random.default_rng(0).uniform(-1, 1, (2, 4000))
    for loads in ({"M1": 1}, {"M1": 0.1, "V2": 1, "V3": -2}):
        ours, finer = a.shear_stress(**loads), b.shear_stress(**loads)
        peak = finer.max_stress
        assert ours.max_stress == approx(peak, rel=1e-3)
        np.testing.assert_allclose(ours.stress(x2, x3), finer.stress(x2, x3), atol=0.01 * peak)


@seeds
def test_scikit_fem_finds_the_same_bounds_on_the_same_mesh(seed):
    section = SolidSection(xy(star(seed)))
    points, triangles = section.mesh
    mesh = skfem.MeshTri(points.T.copy(), triangles.T.copy())
    basis = skfem.Basis(mesh, skfem.ElementTriP4())
    K = skfem.BilinearForm(lambda u, v, _: dot(grad(u), grad(v))).assemble(basis)
    f = skfem.LinearForm(lambda v, _: 2 * v).assemble(basis)
    g = skfem.LinearForm(lambda v, w: w.x[1] * grad(v)[0] - w.x[0] * grad(v)[1]).assemble(basis)
    polar = skfem.Functional(lambda w: dot(w.x, w.x)).assemble(basis)
    phi = skfem.solve(*skfem.condense(K, f, D=basis.get_dofs()))
    psi = skfem.solve(*skfem.condense(K, g, D=np.array([0])))
    assert section.J_bounds == approx((f @ phi, polar - g @ psi), rel=1e-9)


@seeds
def test_cutting_and_bonding_one_material_changes_nothing(seed):
    whole = shapely.Polygon(xy(star(seed)))
    knife = shapely.Polygon(xy(np.array([-3, 3, 3j]) * np.exp(1j * seed)))
    parts = shapely.get_parts([whole & knife, whole - knife])
    one, several = SolidSection(whole), SolidSection.bonded(map(Region, parts))
    assert several.J == approx(one.J, rel=2e-4)
    assert np.array(several.sharp_corners) == approx(np.array(one.sharp_corners))


def test_psi_has_zero_integral_and_no_tilt_on_a_graded_mesh():
    section = shapes.angle(5, 3, 1)
    u, w = np.polynomial.legendre.leggauss(80)
    totals = np.zeros(4)
    for (left, right), (low, high) in (((0, 1), (0, 1)), ((1, 5), (0, 1)), ((0, 1), (1, 3))):
        x2, x3 = np.meshgrid(
            np.interp(u, (-1, 1), (left, right)), np.interp(u, (-1, 1), (low, high))
        )
        weighted = section.psi(x2, x3) * np.outer(w, w) * (right - left) * (high - low) / 4
        totals += [(weighted * f).sum() for f in (1, x2, x3, section.psi(x2, x3))]
    assert totals == approx([0, 0, 0, section.warping_constant], abs=1e-5)


def test_J_alone_pays_for_nothing_else():
    section = shapes.channel(80, 200, 10)
    assert section.J > 0
    assert not {"torsion", "warping", "flexure", "bending"} & set(vars(section._model))


def test_results_do_not_depend_on_the_order_of_asking():
    first, second = shapes.angle(5, 3, 1), shapes.angle(5, 3, 1)
    assert (first.shear_areas, first.J) == (second.J, second.shear_areas)[::-1]


def test_a_section_is_immutable_and_pickles():
    points = xy(star(0))
    section = SolidSection(points, nu=0.2, tol=1e-3, G=5)
    points *= 2
    copy = pickle.loads(pickle.dumps(section))
    assert (copy.GJ, copy.nu, copy.tol) == (section.GJ, 0.2, 1e-3)
    with pytest.raises(AttributeError):
        section.tol = 1


def test_several_materials_have_no_J():
    section = SolidSection.bonded(
        [Region([(0, 0), (1, 0), (0, 1)], G=2), Region([(1, 1), (1, 0), (0, 1)], G=1)]
    )
    for name, instead in {
        "J": "GJ",
        "I22": "EI22",
        "warping_constant": "ECw",
        "shear_areas": "GA",
    }.items():
        with pytest.raises(SectionError, match=f"Use {instead}"):
            getattr(section, name)
    assert "GJ" in str(section) and "2 bonded regions" in repr(section)


def test_the_summary_gives_the_bounds_and_the_corners():
    text = str(shapes.channel(80, 200, 10, t_web=6))
    assert repr(shapes.annulus(2, 1)) == "<SolidSection: 1 hole>"
    assert "62910\n" in text and "(-27.59, 0)" in text
    assert "The true J lies between 629" in text and "unbounded at (6, -90), (6, 90)" in text
