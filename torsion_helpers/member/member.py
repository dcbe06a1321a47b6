"""`Member`: the twist along a beam."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

from .._summary import count
from .._values import Value, is_symbolic, positive, tidy
from ..errors import SectionError
from ..solid import SolidSection
from ..thin import ThinSection
from .equations import HELD
from .pieces import Pieces
from .segment import Segment
from .stresses import SolidStresses, Stresses, ThinStresses


class Member:
    """The exact solution of ECw θ⁗ - GJ θ″ = m, for x from 0 to `length`.

    An end is "fixed" (no twist, no warping), "fork" (no twist, free to warp) or "free". `torques`
    maps places to point torques. `distributed_torque` is a torque per length, a pair that varies
    linearly, or a dict of these by stretch: {(from, to): m}. Numbers give floats, and any sympy
    input gives formulas. At a point torque or a step, results are those just to its left.

    The theory of restrained warping is for open sections. It neglects the shear strain of the
    warping stresses, so for closed and solid sections it is only a guide.

    >>> beam = Member(2000, GJ=4e9, ECw=2.5e15, torques={2000: 1e5})
    >>> round(beam.twist(2000), 4), round(beam.bimoment(0) / 1e6)
    (0.0305, 78)
    """

    segments: tuple[Segment, ...]
    left: str
    right: str
    torques: Mapping[Any, Value]
    distributed_torque: Any
    _pieces: Pieces

    def __init__(
        self,
        length: Value,
        *,
        GJ: Value,
        ECw: Value = 0,
        left: str = "fixed",
        right: str = "free",
        torques: Mapping[Any, Value] | None = None,
        distributed_torque: Any = 0,
    ) -> None:
        self._build([Segment(length, GJ=GJ, ECw=ECw)], left, right, torques, distributed_torque)

    @classmethod
    def stepped(
        cls,
        segments: Iterable[Segment],
        *,
        left: str = "fixed",
        right: str = "free",
        torques: Mapping[Any, Value] | None = None,
        distributed_torque: Any = 0,
    ) -> "Member":
        """Segments end to end. Where two that warp meet, the twist rate and bimoment carry over."""
        segments = list(segments) if isinstance(segments, Iterable) else []
        if not segments or not all(isinstance(segment, Segment) for segment in segments):
            raise SectionError(
                "Give stepped a list such as [Segment(500, GJ=2e9), Segment(300, GJ=1e9)]."
            )
        member = cls.__new__(cls)
        member._build(segments, left, right, torques, distributed_torque)
        return member

    @classmethod
    def of(
        cls, section: Any, length: Value, *, G: Value = None, E: Value = None, **loading: Any
    ) -> "Member":
        """A member of one section, as in `Segment.of`. It can also give its `stresses`."""
        return cls.stepped([Segment.of(section, length, G=G, E=E)], **loading)

    def _build(
        self, segments: list[Segment], left: str, right: str, torques: Any, spread: Any
    ) -> None:
        for side, end in (("left", left), ("right", right)):
            if not isinstance(end, str) or end not in HELD:
                raise SectionError(
                    f'The {side} end must be "fixed", "fork" or "free", not {end!r}.'
                )
        if left == right == "free":
            raise SectionError(
                'With both ends free, the member can spin. Make one "fork" or "fixed".'
            )
        torques = {} if torques is None else torques
        pieces = Pieces(segments, torques, spread)
        vars(self).update(
            segments=tuple(segments),
            left=left,
            right=right,
            torques=MappingProxyType(dict(torques)),
            distributed_torque=MappingProxyType(dict(spread))
            if isinstance(spread, Mapping)
            else spread,
            _pieces=pieces,
        )

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A member cannot be changed. Build a new one.")

    @property
    def length(self) -> Value:
        return self._pieces.length

    def twist(self, x: Any) -> Any:
        """θ, in radians."""
        return self._at("twist", x)

    def twist_rate(self, x: Any) -> Any:
        return self._at("rate", x)

    def torque(self, x: Any) -> Any:
        """The internal torque M1: the sum of the next two."""
        return self._at("torque", x)

    def st_venant_torque(self, x: Any) -> Any:
        """GJ θ′."""
        return self._at("st_venant_torque", x)

    def warping_torque(self, x: Any) -> Any:
        """-ECw θ‴."""
        return self._at("warping_torque", x)

    def bimoment(self, x: Any) -> Any:
        """B = ∫σ11 ψ dA = ECw θ″, so that σ11 = Bψ/Cw."""
        return self._at("bimoment", x)

    @property
    def reactions(self) -> tuple[Value, Value]:
        """The torques that the left and right supports apply to the member."""
        first, last = self._pieces.applied[0], self._pieces.applied[-1]
        left = 0 if self.left == "free" else -self.torque(0) - first
        right = 0 if self.right == "free" else self.torque(self.length) - last
        return tidy(left, self._symbolic), tidy(right, self._symbolic)

    def stresses(self, x: Value) -> Any:
        """The stresses on the section at x, for a member that was built from sections."""
        section = self._section(x)
        if section is None:
            raise SectionError("This member knows only its rigidities. Build it with Member.of.")
        kinds = {ThinSection: ThinStresses, SolidSection: SolidStresses}
        kind = kinds.get(type(section), Stresses)
        return kind(section, self.bimoment(x), self.warping_torque(x), self.st_venant_torque(x))

    def flange_moment(self, x: Any, h: Value = None) -> Any:
        """The bending moment B/h in each flange of an I, whose flanges are `h` apart.

        It is positive if the top flange is in tension on its +X2 side.
        """
        return self.bimoment(x) / self._flange_spacing(h)

    def flange_shear(self, x: Any, h: Value = None) -> Any:
        """The shear force in each flange of an I. The two make up the warping torque."""
        return self.warping_torque(x) / self._flange_spacing(h)

    @cached_property
    def _symbolic(self) -> bool:
        values = [
            v
            for p in self._pieces.pieces
            for v in (p.end, p.m, p.slope, p.segment.GJ, p.segment.ECw)
        ]
        return is_symbolic(*values, *self._pieces.applied)

    @cached_property
    def _numeric(self) -> Any:
        from .numeric import NumericSolution

        return NumericSolution(self._pieces, self.left, self.right)

    @cached_property
    def _exact(self) -> Any:
        from .symbolic import ExactSolution

        return ExactSolution(self._pieces, self.left, self.right)

    def _at(self, quantity: str, x: Any) -> Any:
        return (self._exact if self._symbolic or is_symbolic(x) else self._numeric)(quantity, x)

    def _section(self, x: Value) -> Any:
        if len(self.segments) == 1 and is_symbolic(x):
            return self.segments[0].section
        pieces = self._pieces
        return pieces.pieces[pieces.index(pieces.place(x, "The place"))].segment.section

    def _flange_spacing(self, h: Value) -> Value:
        if h is not None:
            return positive(h, "h")
        section = self.segments[0].section
        if len(self.segments) == 1 and isinstance(section, ThinSection) and len(section.walls) == 5:
            layout = section._layout
            joints = [n for n, around in enumerate(layout.graph.neighbors) if len(around) == 3]
            for wall, a, b in zip(range(5), layout.start, layout.end, strict=True):
                if sorted((a, b)) == joints:
                    line = section._model.line
                    h, psi = (
                        line.result(line.over_walls(line.length)[wall]),
                        section.warping(layout.names[a]),
                    )
                    if psi == 0 or (not is_symbolic(psi) and abs(psi) < 1e-9 * h**2):
                        return h
        raise SectionError("This is not a thin-walled I. Give h, the distance between its flanges.")

    @property
    def note(self) -> str:
        """A warning if restrained warping is applied beyond open sections."""
        guide = any(
            s.ECw != 0
            and (isinstance(s.section, SolidSection) or getattr(s.section, "cell_count", 0))
            for s in self.segments
        )
        return (
            "Restrained warping is a theory for thin open sections, and only a guide for others."
            * guide
        )

    def __repr__(self) -> str:
        steps = f", {count(len(self.segments), 'segment')}" * (len(self.segments) > 1)
        return (
            f"<Member: {self.left}-{self.right}, length "
            f"{self.length}{steps}{'. ' * bool(self.note)}{self.note}>"
        )
