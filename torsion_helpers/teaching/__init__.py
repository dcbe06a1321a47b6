"""What the lessons use to typeset results and to check answers."""

from .checks import Verdict, check
from .equations import show

__all__ = ["Verdict", "check", "show"]
