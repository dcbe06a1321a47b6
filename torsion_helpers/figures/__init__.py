"""The lessons' fixed drawings. Each function returns a `plots.Picture`."""

from .c_section import channel, channel_forces, channel_sweep
from .d_cell import d_section, d_section_flows
from .elasticity import any_bar, boundary_frame, flat_sections
from .flexure import cantilever, poisson_drift
from .general import closing_bounds, three_sections
from .membranes import film_element, floating_plate, soap_film
from .solids import ellipse, rectangle, strip_ends
from .start import notation, tube_stresses, wing_and_tubes

__all__ = [
    "any_bar",
    "boundary_frame",
    "cantilever",
    "channel",
    "channel_forces",
    "channel_sweep",
    "closing_bounds",
    "d_section",
    "d_section_flows",
    "ellipse",
    "film_element",
    "flat_sections",
    "floating_plate",
    "notation",
    "poisson_drift",
    "rectangle",
    "soap_film",
    "strip_ends",
    "three_sections",
    "tube_stresses",
    "wing_and_tubes",
]
