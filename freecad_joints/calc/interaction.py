"""A column's interaction diagram, nominal and reduced, with its axial loads. It is shown, and decides no verdict."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ..geometry.plan import dot, heading
from ..mechanics.strength import CRUSHING_STRAIN, ReinforcedSection, axial_limits, forces_at
from ..model.joint_members import Column, JointMembers
from ..model.sections import Axis, Circle
from .code import Code
from .column_strength import moment_at, reinforced

PHI_TENSION = 0.90
_STEPS = 90


class DiagramPoint(NamedTuple):
    moment: float
    axial: float


@dataclass(frozen=True)
class Reduction:
    """How the nominal strength is reduced."""

    code: str  # whose factors these are; ACI 352 has none for columns
    compression: float  # φ of a compression-controlled section
    cap: float  # the greatest axial strength, as a share of that with no moment
    fixed_transition: bool

    def phi(self, strain: float, yield_strain: float) -> float:
        """At a tensile strain of the farthest bar."""
        end = 0.005 if self.fixed_transition and yield_strain < 0.005 else yield_strain + 0.003
        share = min(1.0, max(0.0, (strain - yield_strain) / (end - yield_strain)))
        return self.compression + (PHI_TENSION - self.compression) * share


@dataclass(frozen=True)
class Diagram:
    above: bool  # of the column above
    axis: Axis  # of the section, along which the moment bends it
    nominal: tuple[DiagramPoint, ...]  # from pure tension to pure compression
    reduced: tuple[DiagramPoint, ...]
    loads: tuple[DiagramPoint, ...]  # the least and greatest axial loads, each with its nominal moment
    reduction: Reduction

    @property
    def overloaded(self) -> bool:
        """Whether an axial load alone lies outside the reduced diagram."""
        return any(not self.reduced[0].axial <= load.axial <= self.reduced[-1].axial for load in self.loads)


def diagrams(joint: JointMembers, code: Code[Any]) -> list[Diagram]:
    """Of the column below and then of the one above, along x and along y."""
    columns = [(False, joint.column)] + [(True, joint.column_above)] * bool(joint.column_above)
    return [_diagram(code, column, above, axis) for above, column in columns if column for axis in Axis]


def _diagram(code: Code[Any], column: Column, above: bool, axis: Axis) -> Diagram:
    section = reinforced(column.layout.value, column.materials.fc.value, column.materials.fy.value)
    reduction = (
        Reduction(code.concrete.source, 0.75, 0.85, code.concrete.fixed_transition)
        if column.spiral
        else Reduction(code.concrete.source, 0.65, 0.80, code.concrete.fixed_transition)
    )
    angle = 90.0 if axis is Axis.X else 0.0
    senses = (angle, angle + 180) if isinstance(section.outline, Circle) else (angle,)
    ends = sorted({min(column.axial.value), max(column.axial.value)})
    loads = tuple(DiagramPoint(min(moment_at(section, load, sense) for sense in senses), load) for load in ends)
    return Diagram(above, axis, *curves(section, angle, reduction), loads, reduction)


@lru_cache(maxsize=64)
def curves(
    section: ReinforcedSection, angle: float, reduction: Reduction
) -> tuple[tuple[DiagramPoint, ...], tuple[DiagramPoint, ...]]:
    """The nominal and the reduced one, with the compressed side toward `angle`."""
    toward = heading(90 - angle)
    low, high = section.extent(toward)
    farthest = high - min(dot((x, y), toward) for x, y, _ in section.bars)
    yield_strain = section.fy / section.es
    # The curves have corners where the farthest bar yields, and where φ stops changing.
    corners = [
        farthest * CRUSHING_STRAIN / (CRUSHING_STRAIN + strain)
        for strain in (yield_strain, yield_strain + 0.003, 0.005)
    ]
    depths = sorted([*corners, *((high - low) * step / (_STEPS - step) for step in range(1, _STEPS))])
    tension, compression = axial_limits(section)
    nominal, factors = [DiagramPoint(0.0, tension)], [PHI_TENSION]
    for depth in depths:
        forces = forces_at(section, depth, angle)
        nominal.append(DiagramPoint(abs(dot((forces.my, forces.mx), toward)), forces.axial))
        factors.append(reduction.phi(CRUSHING_STRAIN * (farthest - depth) / depth, yield_strain))
    nominal.append(DiagramPoint(0.0, compression))
    factors.append(reduction.compression)
    reduced = [DiagramPoint(phi * moment, phi * axial) for phi, (moment, axial) in zip(factors, nominal, strict=True)]
    return tuple(nominal), _capped(reduced, reduction.cap * reduction.compression * compression)


def _capped(points: list[DiagramPoint], most: float) -> tuple[DiagramPoint, ...]:
    first_over = next(place for place, point in enumerate(points) if point.axial > most)
    under, over = points[first_over - 1 : first_over + 1]
    moment = under.moment + (over.moment - under.moment) * (most - under.axial) / (over.axial - under.axial)
    return (*points[:first_over], DiagramPoint(moment, most), DiagramPoint(0.0, most))
