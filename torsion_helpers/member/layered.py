"""A round shaft of several concentric materials."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._values import (
    Value,
    as_float,
    is_symbolic,
    pair,
    positive,
    real,
    tidy,
    with_positive_symbols,
)
from ..errors import SectionError


@dataclass(frozen=True, init=False)
class LayeredCircle:
    """`layers` lists (outer radius, G) from the inside out. A tube has a bore of radius `R_inner`.

    >>> bar = LayeredCircle([(10, 76e3), (20, 28e3)])
    >>> [round(tau, 1) for tau in bar.max_stresses(M1=1e6)]
    [97.5, 71.9]
    """

    layers: tuple[tuple[Value, Value], ...]
    R_inner: Value

    def __init__(self, layers: Iterable[Any], R_inner: Value = 0) -> None:
        if not isinstance(layers, Iterable) or not (layers := list(layers)):
            raise SectionError("layers must be a list of pairs (outer radius, G).")
        pairs = tuple(
            pair(layer, f"Layer {i}", "(outer radius, G)") for i, layer in enumerate(layers)
        )
        inner = real(R_inner, "R_inner") and positive(R_inner, "R_inner")
        for i, (radius, G) in enumerate(pairs):
            positive(G, f"Layer {i}: G")
            step = positive(radius, f"Layer {i}: the radius") - inner
            if with_positive_symbols(step).is_positive is False if is_symbolic(step) else step <= 0:
                raise SectionError(
                    f"Layer {i} ends at {radius}, inside the last. Give radii in order."
                )
            inner = radius
        vars(self).update(layers=pairs, R_inner=R_inner)

    @property
    def rigidities(self) -> list[Value]:
        """Each layer's GJ. They twist together, so they share a torque in these proportions."""
        pi: Value = math.pi
        if is_symbolic(self.R_inner, *(x for layer in self.layers for x in layer)):
            from sympy import pi as exact_pi

            pi = exact_pi
        inner = [self.R_inner, *(radius for radius, _ in self.layers)]
        return [G * pi * (R**4 - r**4) / 2 for (R, G), r in zip(self.layers, inner, strict=False)]

    @property
    def GJ(self) -> Value:
        return tidy(sum(self.rigidities))

    def max_stresses(self, M1: Value = 1) -> list[Value]:
        """The stress at the outside of each layer."""
        return [abs(real(M1, "M1")) * G * R / self.GJ for R, G in self.layers]

    def max_stress(self, M1: Value = 1) -> Value:
        from ..thin.cell_method import largest

        return largest(self.max_stresses(M1))

    def stress(self, r: Any, M1: float = 1) -> Any:
        """The stress at numeric radii. On a bond it is the inner layer's; off the material, NaN."""
        radii, G = np.array([[as_float(x, "A layer") for x in layer] for layer in self.layers]).T
        if np.asarray(r).dtype.kind not in "iuf":
            raise SectionError("r must be a number, or an array of numbers.")
        r = np.asarray(r, float)
        inside = (r >= float(self.R_inner)) & (r <= radii[-1])
        if not r.ndim and not inside:
            raise SectionError(f"The radius {r} is not in the material.")
        modulus = np.where(inside, G[np.searchsorted(radii, r).clip(max=len(G) - 1)], np.nan)
        stress = modulus * r * as_float(M1, "M1") / float(self.GJ)
        return stress if r.ndim else float(stress)
