"""A column's interaction diagram, nominal and reduced, with its axial loads. It is shown, and decides no verdict."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...mechanics.strength import CRUSHING_STRAIN, ReinforcedSection, axial_limits, forces_at
from ...model.joint import Column, Joint
from ...model.plan import dot, heading
from ...model.sections import Axis, Circle
from .columns import moment_at, reinforced

PHI_TENSION = 0.90
_STEPS = 90
# ACI 318-19 ends the transition 0.003 past yield; the editions before it, and the codes that follow them, at 0.005.
_FIXED_TRANSITION = ("aci318-14", "aci318-11", "nsr-10", "nec-15")


class Point(NamedTuple):
    moment: float
    axial: float


@dataclass(frozen=True)
class Reduction:
    """How the nominal strength is reduced."""

    code: str  # whose factors these are; ACI 352 has none for columns
    compression: float  # φ of a compression-controlled section
    cap: float  # the greatest axial strength, as a share of that with no moment

    def phi(self, strain: float, yield_strain: float) -> float:
        """At a tensile strain of the farthest bar."""
        end = 0.005 if self.code in _FIXED_TRANSITION and yield_strain < 0.005 else yield_strain + 0.003
        share = min(1.0, max(0.0, (strain - yield_strain) / (end - yield_strain)))
        return self.compression + (PHI_TENSION - self.compression) * share


@dataclass(frozen=True)
class Diagram:
    above: bool  # of the column above
    axis: Axis  # of the section, along which the moment bends it
    nominal: tuple[Point, ...]  # from pure tension to pure compression
    reduced: tuple[Point, ...]
    loads: tuple[Point, ...]  # the least and greatest axial loads, each with its nominal moment
    reduction: Reduction

    @property
    def overloaded(self) -> bool:
        """Whether an axial load alone lies outside the reduced diagram."""
        return any(not self.reduced[0].axial <= load.axial <= self.reduced[-1].axial for load in self.loads)


def diagrams(joint: Joint) -> list[Diagram]:
    """Of the column below and then of the one above, along x and along y."""
    columns = [(False, joint.column)] + [(True, joint.column_above)] * bool(joint.column_above)
    return [_diagram(joint, column, above, axis) for above, column in columns if column for axis in Axis]


def _diagram(joint: Joint, column: Column, above: bool, axis: Axis) -> Diagram:
    section = reinforced(column.layout.value, column.materials.fc.value, column.materials.fy.value)
    code = joint.code if joint.code in _FIXED_TRANSITION else "aci318-19"
    reduction = Reduction(code, 0.75, 0.85) if column.spiral else Reduction(code, 0.65, 0.80)
    angle = 90.0 if axis is Axis.X else 0.0
    senses = (angle, angle + 180) if isinstance(section.outline, Circle) else (angle,)
    ends = sorted({min(column.axial.value), max(column.axial.value)})
    loads = tuple(Point(min(moment_at(section, load, sense) for sense in senses), load) for load in ends)
    return Diagram(above, axis, *curves(section, angle, reduction), loads, reduction)


@lru_cache(maxsize=64)
def curves(
    section: ReinforcedSection, angle: float, reduction: Reduction
) -> tuple[tuple[Point, ...], tuple[Point, ...]]:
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
    nominal, factors = [Point(0.0, tension)], [PHI_TENSION]
    for depth in depths:
        forces = forces_at(section, depth, angle)
        nominal.append(Point(abs(dot((forces.my, forces.mx), toward)), forces.axial))
        factors.append(reduction.phi(CRUSHING_STRAIN * (farthest - depth) / depth, yield_strain))
    nominal.append(Point(0.0, compression))
    factors.append(reduction.compression)
    reduced = [Point(phi * moment, phi * axial) for phi, (moment, axial) in zip(factors, nominal, strict=True)]
    return tuple(nominal), _capped(reduced, reduction.cap * reduction.compression * compression)


def _capped(points: list[Point], most: float) -> tuple[Point, ...]:
    first_over = next(place for place, point in enumerate(points) if point.axial > most)
    under, over = points[first_over - 1 : first_over + 1]
    moment = under.moment + (over.moment - under.moment) * (most - under.axial) / (over.axial - under.axial)
    return (*points[:first_over], Point(moment, most), Point(0.0, most))
