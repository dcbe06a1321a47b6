"""Pictures of sections. Each function returns a `Picture`, which shows itself in a notebook."""

from .graphs import graph
from .members import span
from .picture import Picture
from .views import section, shear_flow, stress, twisted_bar, warping

__all__ = ["Picture", "graph", "section", "shear_flow", "span", "stress", "twisted_bar", "warping"]
