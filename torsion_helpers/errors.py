"""The one error that the solvers raise."""


class SectionError(ValueError):
    """Input that describes no valid section or load. The message gives the cause and remedy."""
