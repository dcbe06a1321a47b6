"""Thin-walled sections, described by their mid-line."""

from . import shapes
from .section import ThinSection
from .shear_flow import Place, ShearFlow
from .wall import Wall

__all__ = ["Place", "ShearFlow", "ThinSection", "Wall", "shapes"]
