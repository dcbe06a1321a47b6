"""The lessons' interactive pictures. End a notebook cell with one, such as `Ellipse(ratio=3)`."""

from .booms import Booms
from .c_section import CSection
from .d_section import DSection
from .ellipse import Ellipse
from .flexure import Flexure
from .membrane import Membrane
from .neuber import Box
from .open_section import OpenSection
from .pole import Pole
from .rectangle import Rectangle
from .shaft import Shaft
from .shear_center import ShearCenter
from .slit_tube import SlitTube
from .stress_function import StressFunction
from .thin_limit import ThinLimit
from .warping import Warping
from .web import Web

__all__ = [
    "Booms",
    "Box",
    "CSection",
    "DSection",
    "Ellipse",
    "Flexure",
    "Membrane",
    "OpenSection",
    "Pole",
    "Rectangle",
    "Shaft",
    "ShearCenter",
    "SlitTube",
    "StressFunction",
    "ThinLimit",
    "Warping",
    "Web",
]
