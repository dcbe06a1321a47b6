"""Read outlines and drawings, and save and load sections. Nothing in a file is ever evaluated."""

from .dxf import read_dxf
from .outlines import read_outline
from .saved import load_section, save_section

__all__ = ["load_section", "read_dxf", "read_outline", "save_section"]
