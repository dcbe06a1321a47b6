"""The section lab: draw or upload a section, and see its properties follow each edit."""

from .section_lab import SectionLab

__all__ = ["SectionLab"]
