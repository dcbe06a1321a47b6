"""Solid sections whose torsion has a closed form. Each is centered on its centroid.

>>> round(Ellipse(a=20, b=10).max_stress(M1=1e5), 2)
31.83
"""

from .base import ClosedForm
from .curved import Annulus, Circle, Ellipse
from .rectangle import Rectangle
from .strip import Strip
from .triangle import Triangle

__all__ = ["Annulus", "Circle", "ClosedForm", "Ellipse", "Rectangle", "Strip", "Triangle"]
