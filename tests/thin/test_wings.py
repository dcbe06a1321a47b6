"""Airfoils, wing boxes and the design task."""

import itertools
import math
import re
from pathlib import Path

import numpy as np
import pytest
import shapely
from pytest import approx

from torsion_helpers import SectionError, read_outline
from torsion_helpers.teaching import wing_task as task
from torsion_helpers.thin import naca4, wing_box


def test_published_ordinates():
    """Percentages of the chord, from Abbott and von Doenhoff's tables."""
    x, y = naca4("0012", 100, 400)[:400][::-1].T
    assert np.interp([10, 30, 50], x, y) == approx([4.683, 6.002, 5.294], abs=0.015)
    profile = naca4("2412", 100, 400)
    top, bottom = profile[:400][::-1][20:], profile[420:]
    assert np.interp([30, 50], *top.T) == approx([7.88, 7.24], abs=0.02)
    assert np.interp([30, 50], *bottom.T) == approx([-4.12, -3.34], abs=0.02)


def test_a_box_in_a_slab_is_a_rectangle():
    box = wing_box([(0, -50), (1000, -50), (1000, 50), (0, 50)], 0.2, 0.6, 1, 2)
    assert box.J == approx(4 * 40000**2 / (800 / 1 + 200 / 2))
    assert box.shear_center == approx((400, 0), abs=1e-6)


def test_a_box_follows_its_profile():
    profile = naca4("2415", 1000, 400)
    cell = shapely.Polygon(profile) & shapely.box(150, -500, 600, 500)
    assert wing_box(profile, 0.15, 0.6, 1, 1).J == approx(4 * cell.area**2 / cell.length, rel=2e-3)


def test_a_profile_from_a_file(tmp_path):
    path = tmp_path / "mine.dat"
    path.write_text("My wing\n" + "".join(f"{x:.9f} {y:.9f}\n" for x, y in naca4("4412")))
    boxes = [wing_box(1000 * p, 0.2, 0.6, 1, 2) for p in (read_outline(path), naca4("4412"))]
    assert boxes[0].J == approx(boxes[1].J)


@pytest.mark.parametrize("code", [2412, "241", "2400", "2012", "24a2", None])
def test_bad_codes(code):
    with pytest.raises(SectionError, match="digit"):
        naca4(code)


@pytest.mark.parametrize("spars", [(0.6, 0.2), (0, 0.5), (0.2, 1), (0.3, 0.3)])
def test_bad_spars(spars):
    with pytest.raises(SectionError, match="front < rear"):
        wing_box(naca4("0012"), *spars, 0.001, 0.001)


def test_the_worked_design_passes():
    lesson = (Path(__file__).parents[2] / "notebooks/20_section_lab.ipynb").read_text("utf-8")
    (design,) = re.findall(r"check_design\(front=(0.+?)\)", lesson)
    assert task.check_design(*map(float, re.findall(r"[\d.]+", design))).correct


def test_the_optimum_uses_up_both_limits_and_beats_a_grid():
    best = task.analyze(*task.lightest())
    assert (abs(best.twist), best.stress) == approx((task.MOST_TWIST, task.MOST_STRESS), rel=1e-4)
    grid = itertools.product((0.1, 0.16, 0.2), (0.5, 0.55), (0.7, 0.85, 1), (0.9, 1.05))
    designs = [task.analyze(*x) for x in grid]
    safe = [d.mass for d in designs if abs(d.twist) <= 0.2 and d.stress <= 40]
    assert best.mass < min(safe) < 1.05 * best.mass


def test_the_twist_is_that_of_the_torque_about_the_shear_center():
    design = task.analyze(0.15, 0.6, 1, 1)
    torque = 500e3 - 10e3 * (design.section.shear_center[0] - 250)
    assert design.twist == approx(math.degrees(torque * 3000 / (26e3 * design.section.J)))


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ((0.25, 0.5, 1, 1), "twists more"),
        ((0.1, 0.5, 1, 0.7), "spar is over"),
        ((0.1, 0.5, 0.6, 2), "skin is over"),
        ((0.2, 0.5, 0.6, 0.6), "shear center. The stress"),
        ((0.1, 0.5, 2, 2), "heavier"),
        ((0.4, 0.5, 1, 1), "between"),
    ],
)
def test_a_failed_design_is_told_why(design, words):
    verdict = task.check_design(*design)
    assert verdict.correct is False and words in verdict.message
