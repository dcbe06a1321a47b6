"""The lessons' interactive pictures. End a notebook cell with one, such as `Ellipse(ratio=3)`."""

from .c_section import CSection
from .d_section import DSection
from .ellipse import Ellipse
from .flexure import Flexure
from .membrane import Membrane
from .rectangle import Rectangle
from .shaft import Shaft
from .slit_tube import SlitTube
from .stress_function import StressFunction
from .warping import Warping

__all__ = [
    "CSection",
    "DSection",
    "Ellipse",
    "Flexure",
    "Membrane",
    "Rectangle",
    "Shaft",
    "SlitTube",
    "StressFunction",
    "Warping",
]
