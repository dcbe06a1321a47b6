"""Twist along a beam: shafts, and restrained warping."""

from .layered import LayeredCircle
from .member import Member
from .segment import Segment

__all__ = ["LayeredCircle", "Member", "Segment"]
