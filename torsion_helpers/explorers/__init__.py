"""The lessons' interactive pictures. End a notebook cell with one, such as `Ellipse(ratio=3)`."""

from .booms import Booms
from .c_section import CSection
from .clamp import Clamp
from .d_section import DSection
from .ellipse import Ellipse
from .flexure import Flexure
from .membrane import Membrane
from .neuber import Box
from .open_section import OpenSection
from .pole import Pole
from .practice import Practice
from .rectangle import Rectangle
from .shaft import Shaft
from .shafts import Layers, Segments
from .shear_center import ShearCenter
from .slit_tube import SlitTube
from .stress_function import StressFunction
from .thin_limit import ThinLimit
from .warping import Warping
from .web import Web
from .wing import WingBox

__all__ = [
    "Booms",
    "Box",
    "CSection",
    "Clamp",
    "DSection",
    "Ellipse",
    "Flexure",
    "Layers",
    "Membrane",
    "OpenSection",
    "Pole",
    "Practice",
    "Rectangle",
    "Segments",
    "Shaft",
    "ShearCenter",
    "SlitTube",
    "StressFunction",
    "ThinLimit",
    "Warping",
    "Web",
    "WingBox",
]
