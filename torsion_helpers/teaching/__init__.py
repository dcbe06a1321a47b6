"""What the lessons use to typeset results and to check answers."""

from . import worked
from .checks import Verdict, check
from .equations import show

__all__ = ["Verdict", "check", "show", "worked"]
