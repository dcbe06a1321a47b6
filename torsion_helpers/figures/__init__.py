"""The lessons' fixed drawings. Each function returns a `plots.Picture`."""

from .booms import cut_cells, panel_to_booms, tapered_box
from .c_section import channel, channel_forces, channel_sweep
from .closed import box_section, three_circles, two_cells, wall_element
from .d_cell import d_section, d_section_flows
from .elasticity import any_bar, boundary_frame, flat_sections
from .end_effect import end_effect
from .flexure import cantilever, poisson_drift
from .general import closing_bounds, three_sections
from .kinematics import half_circle, swept_areas, wall_axes
from .membranes import film_element, film_gallery, floating_plate, soap_film
from .open_walls import open_sections, reciprocity, three_beams, through_the_wall
from .problem_set import shaft_problems, thin_problems, two_cell_problem
from .shafts import clamped_flanges, round_shaft, two_shafts
from .solids import ellipse, rectangle, strip_ends
from .start import notation, tube_stresses, wing_and_tubes
from .wing import wing_loads

__all__ = [
    "any_bar",
    "boundary_frame",
    "box_section",
    "cantilever",
    "channel",
    "channel_forces",
    "channel_sweep",
    "clamped_flanges",
    "closing_bounds",
    "cut_cells",
    "d_section",
    "d_section_flows",
    "ellipse",
    "end_effect",
    "film_element",
    "film_gallery",
    "flat_sections",
    "floating_plate",
    "half_circle",
    "notation",
    "open_sections",
    "panel_to_booms",
    "poisson_drift",
    "reciprocity",
    "rectangle",
    "round_shaft",
    "shaft_problems",
    "soap_film",
    "strip_ends",
    "swept_areas",
    "tapered_box",
    "thin_problems",
    "three_beams",
    "three_circles",
    "three_sections",
    "through_the_wall",
    "tube_stresses",
    "two_cell_problem",
    "two_cells",
    "two_shafts",
    "wall_axes",
    "wall_element",
    "wing_and_tubes",
    "wing_loads",
]
