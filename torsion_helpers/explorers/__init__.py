"""The lessons' interactive pictures. End a notebook cell with one, such as `Ellipse(ratio=3)`."""

from .c_section import CSection
from .d_section import DSection
from .ellipse import Ellipse
from .rectangle import Rectangle
from .slit_tube import SlitTube

__all__ = ["CSection", "DSection", "Ellipse", "Rectangle", "SlitTube"]
