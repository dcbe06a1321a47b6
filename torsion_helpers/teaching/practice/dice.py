"""Choices that are the same on every machine and in every release.

Lecturers hand out problems by number, so never change a released list of options or its name.
"""

import hashlib
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


class Material(NamedTuple):
    name: str
    G: float
    E: float
    stress: float  # a working stress in shear

    def __str__(self) -> str:
        return f"{self.name} (G = {self.G / 1000:g} GPa)"


STEEL, ALUMINUM = Material("steel", 80e3, 210e3, 80), Material("aluminum", 26e3, 70e3, 50)


class Dice:
    """`picked` records every choice."""

    def __init__(self, topic: str, number: int) -> None:
        self._seed = f"{topic}/{number}"
        self.picked: dict[str, Any] = {}

    def pick(self, name: str, options: Sequence[Any]) -> Any:
        digest = hashlib.sha256(f"{self._seed}/{name}".encode()).digest()
        self.picked[name] = options[int.from_bytes(digest[:8], "big") % len(options)]
        return self.picked[name]

    def material(self) -> Material:
        return self.pick("material", (STEEL, ALUMINUM))

    def load(self, name: str, most: float) -> float:
        """A round value, between about half of `most` and all of it."""
        target = float(f"{most * self.pick(name + ' share', (0.6, 0.8, 1)):.6e}")
        power = math.floor(math.log10(target))
        values = (float(f"{size}e{p}") for p in (power - 1, power, power + 1) for size in ROUND)
        self.picked[name] = max(value for value in values if value <= target)
        return self.picked[name]


def newton_meters(torque: float) -> str:
    return f"{torque / 1e6:g} kN·m" if abs(torque) >= 1e6 else f"{torque / 1e3:g} N·m"
