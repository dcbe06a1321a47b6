"""Whatever a file holds, a reader gives a sound result or a SectionError."""

import io
import json
import os
import random
from pathlib import Path

import ezdxf
import numpy as np
import pytest

from torsion_helpers import SectionError, load_section, read_dxf, read_outline

ROUNDS = int(os.environ.get("TORSION_FUZZ_ROUNDS", "200"))
SAVED = sorted(Path(__file__).parent.glob("version_1_*.json"))
TABLES = [
    b"Rib\nn;x (mm);y (mm)\n1;0;0\n2;1.260,5;0\n3;40;20,25\n4;-3;50\n",
    b"foil\n3. 3.\n\n0 0\n.5 .06\n1 0\n\n0 0\n.5 -.04\n1 0\n",
    b'x,y,note\n0,0,"a, b"\n4e1,0\n0,3.5\n',
]
SCRAPS = [bytes([byte]) for byte in b"\0\r\n\t ,;|.\"'#-+eD09()[]{}\xff\x85"]
SCRAPS += [b"", b"1e999", b"nan", b"\xff\xfe", b"9" * 400, "²٣".encode()]
NUMBERS = [0, -1, 1, 2, 7, 16, 1e-320, 1e-31, 1e-12, 1e29, 1e308, 10**400, np.nan, np.inf]
VALUES = [*NUMBERS, None, True, "", "top", [], {}, [[]], [1], [1, 2], [[1, 2]], [None, "a"]]


def scrambled(rng, data):
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data) + 1)
        data = data[:at] + rng.choice(SCRAPS) + data[at + rng.choice([0, 0, 1, 1, 9]) :]
    return data


def results(reader, path, make):
    """What the reader accepts. It must also refuse something, or the fuzzing is too gentle."""
    rng, found = random.Random(6), []
    for _ in range(ROUNDS):
        path.write_bytes(make(rng))
        try:
            found.append(reader(path))
        except SectionError as error:
            assert str(error).startswith(path.name)
    assert 0 < len(found) < ROUNDS
    return found


@pytest.mark.parametrize("data", TABLES, ids=["semicolons", "lednicer", "commas"])
def test_tables(tmp_path, data):
    for points in results(read_outline, tmp_path / "a.csv", lambda rng: scrambled(rng, data)):
        assert points.shape[0] >= 3 and points.shape[1] == 2 and np.isfinite(points).all()


def slots(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from slots(value[key])


@pytest.mark.parametrize("file", SAVED, ids=lambda file: file.stem)
def test_saved_sections(tmp_path, file):
    def make(rng):
        if rng.random() < 0.2:
            return scrambled(rng, file.read_bytes())
        record = json.loads(file.read_text())
        owner, key = rng.choice(list(slots(record)))
        owner[key] = rng.choice(VALUES)
        if rng.random() < 0.1:
            del owner[key]
        return json.dumps(record).encode()

    assert all(s.EA > 0 for s in results(load_section, tmp_path / "a.json", make))


def test_drawings(tmp_path):
    doc = ezdxf.new()
    space = doc.modelspace()
    space.add_lwpolyline([(0, 0, 0), (40, 0, 1), (40, 20, 0), (0, 20, 0)], "xyb")
    space.add_open_spline([(0, 20), (-9, 10), (0, 0)], degree=2)
    space.add_circle((10, 10), 2)
    space.add_arc((20, 10), 3, 0, 180)
    space.add_line((17, 10), (23, 10))
    space.add_ellipse((30, 10), (3, 0), 0.5)
    doc.write(text := io.StringIO())
    entities = text.getvalue().split("ENTITIES\n")[1].split("ENDSEC")[0]
    lines = f"0\nSECTION\n2\nENTITIES\n{entities}ENDSEC\n0\nEOF".encode().split(b"\n")
    (path := tmp_path / "a.dxf").write_bytes(b"\n".join(lines))
    assert read_dxf(path).area == pytest.approx(860 + (50 - 4 - 4.5 - 4.5) * np.pi, rel=1e-5)

    def make(rng):
        if rng.random() < 0.3:
            return scrambled(rng, b"\n".join(lines))
        changed = list(lines)
        for _ in range(rng.randint(1, 2)):
            changed[rng.randrange(1, len(lines), 2)] = str(rng.choice(NUMBERS)).encode()
        return b"\n".join(changed)

    assert all(s.area > 0 for s in results(read_dxf, path, make))


@pytest.mark.parametrize("reader", [read_outline, read_dxf, load_section])
def test_paths_and_the_size_limit(tmp_path, reader):
    with open(large := tmp_path / "large", "wb") as file:
        file.truncate(10_000_001)
    for path, message in [
        (large, "over 10 MB"),
        (tmp_path / "missing", "no such file"),
        (tmp_path, "not an ordinary file"),
        ("a\0b", "not the path"),
        (3, "not int"),
    ]:
        with pytest.raises(SectionError, match=message):
            reader(path)
