"""Pictures of sections. Each function returns a `Picture`, which shows itself in a notebook."""

from .picture import Picture
from .views import section, shear_flow, stress, twisted_bar, warping

__all__ = ["Picture", "section", "shear_flow", "stress", "twisted_bar", "warping"]
