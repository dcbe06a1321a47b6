"""Torsion of beams: solvers for the course, in numbers or in symbols.

X1 runs along the beam, X2 to the right and X3 up; positive twist is counter-clockwise.
"""

from .errors import SectionError
from .files import load_section, read_dxf, read_outline, save_section
from .member import Member
from .solid import Outline, Region, SolidSection
from .thin import ThinSection, Wall

__all__ = [
    "Member",
    "Outline",
    "Region",
    "SectionError",
    "SolidSection",
    "ThinSection",
    "Wall",
    "load_section",
    "read_dxf",
    "read_outline",
    "save_section",
]
