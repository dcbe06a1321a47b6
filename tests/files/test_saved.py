"""Saving loses nothing, and version 1 files load for good. Never edit those two files."""

import json
import math
import os
from pathlib import Path

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from torsion_helpers import (
    Region,
    SectionError,
    SolidSection,
    ThinSection,
    Wall,
    load_section,
    save_section,
)
from torsion_helpers.solid import shapes

THIN, SOLID = (Path(__file__).with_name(f"version_1_{kind}.json") for kind in ("thin", "solid"))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "section.json"


def strip(a="A", b="B", t=1):
    return ThinSection({a: (0, 0), b: (9, 0)}, [Wall(a, b, t)])


def test_version_1_thin():
    section, foot = load_section(THIN), ("spar", 1)
    assert section.nodes == {"top": (0, 10), foot: (0, -10), 3: (15, 10)}
    assert section.walls == (
        Wall("top", foot, 0.5, sweep=math.pi, G=26e3, E=70e3, name="nose"),
        Wall(foot, "top", 1, G=80e3, E=210e3),
        Wall("top", 3, (2, 1), G=26e3, E=70e3, name="lèvre"),
    )
    assert section.booms == {"top": (40, 210e3), 3: 12.5}
    bredt = 4 * (50 * math.pi) ** 2 / (10 * math.pi / (0.5 * 26e3) + 20 / 80e3)
    assert section.GJ == approx(bredt + 26e3 * 15 * (2**4 - 1) / 12)


def test_version_1_solid():
    section = load_section(SOLID)
    assert (section.nu, section.tol) == (0.25, 1e-3)
    assert section.EA == approx(math.pi * (200e3 * 10**2 + 70e3 * (15**2 - 10**2)))
    assert section.GJ == approx(math.pi / 2 * (80e3 * 10**4 + 26e3 * (15**4 - 10**4)), rel=1e-3)


@pytest.mark.parametrize("file", [THIN, SOLID])
def test_the_format_has_not_drifted(file, path):
    save_section(load_section(file), path)
    assert path.read_text() == file.read_text()


@pytest.mark.parametrize("skin", [True, False])
def test_thin_round_trip(path, skin):
    names = ["1", 1, ("é", (2.5, None)), np.int64(7)]
    nodes = dict(zip(names, np.array([(0, 0), (1 / 3, 0), (0.4, 0.3), (0, 0.2)]), strict=True))
    walls = [
        Wall(a, b, np.array([0.01, 0.02]), sweep=0.1, G=np.float32(0.1), E=math.e, name=f"壁{a}{b}")
        for a, b in zip(names, names[1:] + names[:1], strict=True)
    ]
    booms = {1: [0.1, 3], "1": 0.2, 7: (0.3, 5)}
    before = ThinSection(
        nodes, walls, booms=booms, walls_carry_direct_stress=skin, thickness_correction=not skin
    )
    save_section(before, path)
    after = load_section(str(path))
    assert (after.nodes, after.walls, after.booms) == (before.nodes, before.walls, before.booms)
    assert (after.walls_carry_direct_stress, after.thickness_correction) == (skin, not skin)


def described(section):
    return [section.nu, section.tol] + [
        (
            r.G,
            r.E,
            [(o.points.tolist(), o.sweeps.tolist(), o.aspect) for o in (r.outline, *r.holes)],
        )
        for r in section.regions
    ]


@pytest.mark.parametrize(
    "build",
    [
        lambda: shapes.ellipse(3, 1 / 3, G=(2, 5), tol=1e-7),
        lambda: shapes.keyed_shaft(10, 4, 3, r=0.5, nu=0.3, E=7e4),
        lambda: shapes.box(40, 20, 2, r=1, r_outer=3),
        lambda: shapes.grooved_shaft(10, 2),
        lambda: strip().solid(),
        lambda: SolidSection.bonded(
            [Region(shapes.disk(1), G=3), Region(shapes.disk(2), holes=[shapes.disk(1)], E=5)]
        ),
    ],
)
def test_solid_round_trip(path, build):
    save_section(before := build(), path)
    assert described(load_section(path)) == described(before)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: strip(t=sp.Symbol("t")), "symbols, such as t.*evaluated"),
        (lambda: strip(t=sp.sqrt(2)), r"such as sqrt\(2\)"),
        (lambda: strip(a=frozenset("A")), "Name nodes with text"),
        (lambda: strip(a=math.inf), "not a finite number"),
        (lambda: [(0, 0)], "not list"),
    ],
)
def test_a_refused_save_leaves_the_old_file(path, build, message):
    path.write_text("old")
    section = build()
    with pytest.raises(SectionError, match=message):
        save_section(section, path)
    assert path.read_text() == "old"


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_full_disk_leaves_the_old_file(path, monkeypatch, step):
    def fail(*_):
        raise OSError(28, "No space left on device")

    path.write_text("old")
    monkeypatch.setattr(os, step, fail)
    with pytest.raises(SectionError, match="No space left"):
        save_section(strip(), path)
    assert [(p.name, p.read_text()) for p in path.parent.iterdir()] == [(path.name, "old")]


def test_a_save_to_nowhere(path):
    for target in (None, "a\0b", path / "missing" / "a.json"):
        with pytest.raises(SectionError, match=r"path of a file|Could not write"):
            save_section(strip(), target)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 2', "of version 2"),
        ('"version": 1', '"version": true', "version must be a number"),
        ('"thin"', '"Thin"', "not 'Thin'"),
        ('"t": 1,', '"t": "1 + 1",', r"must be a number .* '1 \+ 1'"),
        ('"t": 1,', '"t": 1, "t": 2,', "'t' is given twice"),
        ('"t": 1,', '"t": 1, "swep": 2,', "Item 1 of walls .* 'swep'"),
        ('"name": 3', '"name": "top"', "'top' is given twice"),
        ('"name": 3', '"name": ' + "[" * 50 + "]" * 50, "nested"),
        ("12.5}", "12.5},", "not sound JSON.*line 1[78]"),
        ("torsion-helpers", "other", "not a saved section"),
    ],
)
def test_faults_are_named(path, old, new, message):
    path.write_text(THIN.read_text().replace(old, new))
    with pytest.raises(SectionError, match=message):
        load_section(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_again_by_an_editor(path, encoding):
    text = json.dumps(json.loads(THIN.read_text()), ensure_ascii=False, indent=2, sort_keys=True)
    path.write_text(text, encoding, newline="\r\n")
    assert load_section(path).walls[2].name == "lèvre"
