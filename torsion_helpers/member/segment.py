"""A uniform length of a member."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from .._values import Value, is_symbolic, positive, real
from ..errors import SectionError
from ..solid import SolidSection
from ..thin import Multicell, ThinSection
from .layered import LayeredCircle


@dataclass(frozen=True)
class Segment:
    """`GJ` is the torsional rigidity, and `ECw` the warping rigidity."""

    length: Value
    _: KW_ONLY
    GJ: Value
    ECw: Value = 0
    section: Any = field(default=None, repr=False)

    def __post_init__(self) -> None:
        positive(self.length, "The length")
        positive(self.GJ, "GJ")
        if real(self.ECw, "ECw") != 0:
            positive(self.ECw, "ECw")

    @classmethod
    def of(cls, section: Any, length: Value, *, G: Value = None, E: Value = None) -> "Segment":
        """A length of a section. Leave out G and E if the section has its own.

        E=0 neglects the restraint of warping. A round section needs no E.
        """
        from ..exact import Annulus, Circle, ClosedForm  # these load scipy.special

        if not isinstance(
            section, ThinSection | SolidSection | ClosedForm | LayeredCircle | Multicell
        ):
            raise SectionError(f"Give a section, not {type(section).__name__}.")
        if G is not None and isinstance(section, LayeredCircle):
            raise SectionError("The layers have their own moduli. Leave out G.")
        own_G, own_E = _has_moduli(section)
        if G is None and not own_G:
            raise SectionError("The section has no material of its own. Give G, and E.")
        GJ = section.GJ if G is None else positive(G, "G") * section.J  # type: ignore[union-attr]
        if isinstance(section, Circle | Annulus | LayeredCircle) or (E is not None and E == 0):
            return cls(length, GJ=GJ, section=section)
        if not isinstance(section, ThinSection | SolidSection):
            raise SectionError(
                f"A {type(section).__name__} has no warping constant. Give E=0 to neglect the "
                "restraint of warping, or use a ThinSection or a SolidSection."
            )
        if not _warps(section):
            return cls(length, GJ=GJ, section=section)
        if E is None and not (own_E and G is None):
            raise SectionError("Give E too, or E=0 to neglect the restraint of warping.")
        ECw = section.ECw if E is None else positive(E, "E") * section.warping_constant
        return cls(length, GJ=GJ, ECw=ECw, section=section)


def _has_moduli(section: Any) -> tuple[bool, bool]:
    """Whether G and E were given to the section, rather than left at 1."""
    if isinstance(section, ThinSection):
        return any(w.G != 1 for w in section.walls), any(w.E != 1 for w in section.walls)
    if isinstance(section, SolidSection):
        region = section.regions[0]
        given = region.G is not None or region.E is not None
        return given, region.E is not None or (given and section.nu != 0)
    if isinstance(section, Multicell):
        return any(panel.G != 1 for panel in section.panels), False
    return isinstance(section, LayeredCircle), False


def _warps(section: ThinSection | SolidSection) -> bool:
    """Whether the warping constant is more than rounding error."""
    if is_symbolic(section.ECw):
        return bool(section.ECw != 0)
    return bool(section.ECw * section.EA > 1e-14 * (section.EI22 + section.EI33) ** 2)
