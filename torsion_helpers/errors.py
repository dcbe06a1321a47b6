"""The one error that the solvers raise."""


class SectionError(ValueError):
    """Input that describes no valid section or load. The message gives the cause and remedy."""


def several_moduli(modulus: str, name: str, instead: str) -> SectionError:
    return SectionError(
        f"The section has several values of {modulus}, so {name} would depend on a "
        f"choice of reference modulus. Use {instead}."
    )
