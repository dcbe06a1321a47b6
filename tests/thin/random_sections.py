"""Random connected sections, and ways to redraw a section."""

import cmath
from dataclasses import replace

import numpy as np
from hypothesis import strategies as st

from torsion_helpers import ThinSection, Wall


def random_section(seed):
    """A spanning tree of a jittered grid plus some of its other edges, with every feature."""
    rng = np.random.default_rng(seed)
    columns, rows = rng.integers(2, 5), rng.integers(2, 4)
    grid = [(i, j) for i in range(columns) for j in range(rows)]
    nodes = {n: tuple(10 * (n + rng.uniform(-0.1, 0.1, 2))) for n in grid}
    edges = [(n, m) for n in grid for m in ((n[0] + 1, n[1]), (n[0], n[1] + 1)) if m in nodes]
    piece, closing, walls = {n: n for n in grid}, rng.choice([0, 0.5, 1]), []
    for a, b in (edges[k] for k in rng.permutation(len(edges))):
        if piece[a] != piece[b] or rng.random() < closing:
            piece = {n: piece[a] if p == piece[b] else p for n, p in piece.items()}
            t0, t1, G, E = rng.uniform(0.1, 1, 4)
            sweep = rng.uniform(-0.7, 0.7) * rng.integers(2)
            walls.append(Wall(a, b, (t0, t1) if rng.integers(2) else t0, sweep=sweep, G=G, E=E))
    skin = rng.random() < 0.7
    booms = {n: tuple(rng.uniform(1, 5, 2)) for n in grid if not skin or rng.random() < 0.3}
    options = {"walls_carry_direct_stress": skin, "thickness_correction": rng.random() < 0.5}
    return ThinSection(nodes, walls, booms=booms, **options)


sections = st.integers(0, 10**6).map(random_section)


def rebuilt(section, **changes):
    parts = ["nodes", "walls", "booms", "walls_carry_direct_stress", "thickness_correction"]
    return ThinSection(**({part: getattr(section, part) for part in parts} | changes))


def mapped(section, f, **changes):
    """The section with each node z = x2 + i x3 moved to f(z)."""
    moved = {name: f(complex(*point)) for name, point in section.nodes.items()}
    return rebuilt(section, nodes={n: (z.real, z.imag) for n, z in moved.items()}, **changes)


def path(section, wall, s):
    """Points along a wall, from the textbook formula for a circle through two points."""
    a, b = complex(*section.nodes[wall.start]), complex(*section.nodes[wall.end])
    if not wall.sweep:
        return a + (b - a) * s
    return a + (b - a) * (np.exp(1j * wall.sweep * s) - 1) / (cmath.exp(1j * wall.sweep) - 1)


def split(section, cuts, straighten=False):
    """Each wall cut at the given fractions."""
    nodes, walls, s = dict(section.nodes), [], np.array([0, *cuts, 1])
    for index, wall in enumerate(section.walls):
        names = [wall.start, *(f"{index}.{k}" for k in range(len(cuts))), wall.end]
        inner = path(section, wall, s)[1:-1]
        nodes |= {n: (z.real, z.imag) for n, z in zip(names[1:-1], inner, strict=True)}
        t = np.interp(s, [0, 1], wall.thicknesses)
        for k in range(len(s) - 1):
            piece = {"t": (t[k], t[k + 1]), "sweep": wall.sweep * (s[k + 1] - s[k])}
            if straighten:
                piece = {"t": (t[k] + t[k + 1]) / 2, "sweep": 0}
            walls.append(replace(wall, start=names[k], end=names[k + 1], name=None, **piece))
    return rebuilt(section, nodes=nodes, walls=walls)
