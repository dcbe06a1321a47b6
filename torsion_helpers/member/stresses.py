"""The stresses on one section of a member."""

from functools import cached_property
from typing import Any

import numpy as np

from .._values import Value, is_symbolic, tidy
from ..errors import SectionError
from ..solid import SolidSection
from ..thin import ThinSection
from ..thin.bending import Mode


class Stresses:
    """Each stress is in proportion to one resultant, so none of them needs the moduli."""

    def __init__(
        self, section: Any, bimoment: Value, warping_torque: Value, st_venant_torque: Value
    ) -> None:
        self.section, self.bimoment = section, bimoment
        self.warping_torque, self.st_venant_torque = warping_torque, st_venant_torque

    @property
    def max_st_venant_shear(self) -> Value:
        if hasattr(self.section, "shear_flow"):
            return self.section.shear_flow(self.st_venant_torque).max_stress
        return self.section.max_stress(self.st_venant_torque)

    @property
    def max_normal(self) -> Value:
        """A section whose Cw is zero, such as a round one, has no direct stress."""
        if self.bimoment != 0:
            raise SectionError("The direct stress needs a ThinSection or a SolidSection.")
        return 0

    def _per_ECw(self, resultant: Value) -> Value:
        return 0 if resultant == 0 else resultant / self.section.ECw


class ThinStresses(Stresses):
    """Places are given as to `ThinSection.warping`."""

    section: ThinSection

    def normal(self, where: Any, s: Any = None, n: Any = 0) -> Value:
        """σ11 = Eθ″ψ, at a node or along a wall."""
        psi, layout = self.section.warping(where, s, n), self.section._layout
        if s is not None:
            moduli = {layout.walls[layout.wall_index(where)].E}
        elif where in layout.booms:
            moduli = {layout.booms[where][1]}
        else:
            moduli = {
                layout.walls[w].E for _, w in layout.graph.neighbors[layout.node_index(where)]
            }
        if len(moduli) > 1:
            raise SectionError(f"Walls of different E meet at {where!r}. Give a wall and s.")
        return moduli.pop() * psi * self._per_ECw(self.bimoment)

    def warping_flow(self, wall: Any, s: Any) -> Value:
        """The shear flow that carries the warping torque: dq/ds = -Eθ‴ψt."""
        model = self.section._model.suited_to(s)
        index, s, _ = model.place(wall, s)
        return model.line.tidy(model.line.at(self._flow(model), index, s)) * -self._per_ECw(
            self.warping_torque
        )

    def warping_shear(self, wall: Any, s: Any) -> Value:
        """That flow over the thickness."""
        flow = self.warping_flow(wall, s)
        t0, t1 = self.section.walls[self.section._layout.wall_index(wall)].thicknesses
        return flow / (t0 + (t1 - t0) * (s if is_symbolic(s) else np.asarray(s)[()]))

    @property
    def max_normal(self) -> Value:
        """The largest |σ11| on the mid-line, and in any booms."""
        from ..thin.cell_method import largest

        section, line = self.section, self.section._model.line
        values = [abs(self.normal(name)) for name in section.booms]
        if not section.walls_carry_direct_stress:
            return largest(values)
        if not section._layout.symbolic:
            return largest(
                [
                    *values,
                    self._peak(line.E * section._model.warping.psi.along)
                    * abs(self._per_ECw(self.bimoment)),
                ]
            )
        if any(w.sweep != 0 or isinstance(w.t, tuple) for w in section.walls):
            raise SectionError("On curved or tapered walls, the peak needs numbers.")
        return largest(
            values
            + [tidy(abs(self.normal(i, s))) for i in range(len(section.walls)) for s in (0, 1)]
        )

    @property
    def max_warping_shear(self) -> Value:
        if self.section._layout.symbolic:
            raise SectionError("The peak needs numbers. With symbols, use warping_shear(wall, s).")
        model = self.section._model
        return self._peak(self._flow(model) / model.line.t) * abs(
            self._per_ECw(self.warping_torque)
        )

    @staticmethod
    def _flow(model: Any) -> Any:
        return model.flexure.flow(Mode(0, 0, model.warping.psi, model.warping.ECw))

    def _peak(self, f: Any) -> float:
        from ..thin.numeric.peak import find_peak

        return find_peak(self.section._model.line.panels, f, 0 * f)[0]  # type: ignore[attr-defined]


class SolidStresses(Stresses):
    """Points are given as to `SolidSection.psi`."""

    section: SolidSection

    def normal(self, x2: Any, x3: Any) -> Any:
        """σ11 = Eθ″ψ."""
        return self.section._sampler(self._normal, x2, x3).real * self._per_ECw(self.bimoment)

    def warping_shear(self, x2: Any, x3: Any) -> tuple[Any, Any]:
        """(σ12, σ13) of the stress that carries the warping torque."""
        stress = self.section._sampler(self._shear, x2, x3) * -self._per_ECw(self.warping_torque)
        return stress.real, stress.imag

    @property
    def max_normal(self) -> Value:
        from ..solid.element import lattice
        from ..solid.model import DEGREE
        from ..solid.space import Places

        places = Places(self.section._model.torsion.space.mesh, DEGREE, lattice(8)[0])
        return float(abs(self._normal(places)).max()) * abs(self._per_ECw(self.bimoment))

    def _normal(self, places: Any) -> Any:
        model = self.section._model
        return model.materials.E[places.region] * model.warping.psi(places) * model.frame.size**2

    def _shear(self, places: Any) -> Any:
        model = self.section._model
        return model.materials.stress(places, places.gradient(self._secondary)) * model.frame.size

    @cached_property
    def _secondary(self) -> Any:
        """The further warping w whose stress G∇w balances the direct stress Eψ, as in flexure."""
        space, materials = self.section._model.torsion.space, self.section._model.materials
        G12, G13 = materials.G12[space.region], materials.G13[space.region]
        return space.solve(
            G12, G13, [space.against_values(self._normal(space))], space.floating(G12)
        )[0]
