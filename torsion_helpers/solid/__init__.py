"""Solid sections of any shape, by adaptive finite elements with guaranteed bounds on J."""

from . import shapes
from .outline import Outline
from .region import Region
from .section import SolidSection

__all__ = ["Outline", "Region", "SolidSection", "shapes"]
