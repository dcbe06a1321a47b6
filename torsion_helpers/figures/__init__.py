"""The lessons' fixed drawings. Each function returns a `plots.Picture`."""

from .c_section import channel, channel_forces, channel_sweep
from .d_cell import d_section, d_section_flows
from .solids import ellipse, rectangle, strip_ends
from .start import notation, tube_stresses, wing_and_tubes

__all__ = [
    "channel",
    "channel_forces",
    "channel_sweep",
    "d_section",
    "d_section_flows",
    "ellipse",
    "notation",
    "rectangle",
    "strip_ends",
    "tube_stresses",
    "wing_and_tubes",
]
