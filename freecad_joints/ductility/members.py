"""What each beam end and column can give: its curve, its plastic rotation, and whether shear breaks it first."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import NamedTuple

from ..inputs import typical_values
from ..joints.beam_column.analysis.directions import column_size
from ..joints.beam_column.model import BeamColumnJoint
from ..mechanics.curvature import Curve, HingeSection, Rotation, moment_curvature, rotation
from ..mechanics.strength import BLOCK_STRESS, CRUSHING_STRAIN, block_share
from ..model.bars import Ties, bar_area
from ..model.joint_geometry import Face
from ..model.joint_members import BarPosition, Beam, Column, Flange, Materials
from ..model.members import Source
from ..model.provenance import GEOMETRY, Input
from ..model.sections import Axis, Circle
from ..project.settings.ductility import DuctilitySettings
from . import sections
from .layout import Spot
from .limits import DuctilityLimits, beam_limits, column_limits
from .method_a import ClosedForm, closed_form
from .sections import Unconfined, strength

PROBABLE = 1.25  # the bars' stress in a hinge, over fy
SHORTEST = 100.0  # mm; a clear length is never taken as less


class Bending(NamedTuple):
    """A section bent one way. It has no curve if its axial load leaves it no moment."""

    section: HingeSection
    curve: Curve | None
    rotation: Rotation | None
    limits: DuctilityLimits
    strength: float  # nominal; a column's least over its range of loads

    @property
    def capacity(self) -> float:
        """The plastic rotation that is counted on."""
        return min(self.rotation.plastic, self.limits.a) if self.rotation else 0.0

    @property
    def ductility(self) -> float:
        return self.curve.ductility if self.curve else 1.0


@dataclass(frozen=True, eq=False)
class Part:
    """The end of a beam, or a column swayed in one direction."""

    spot: Spot
    name: str  # as in a typed joint: `column`, `column_above`, `beams.east`
    member: Beam | Column
    axis: Axis
    bendings: tuple[Bending, ...]  # a beam's hogging and sagging; a column's one
    unconfined: Unconfined | None
    axial: float
    clear: float  # its length between joints
    shear: float  # when it hinges
    shear_strength: float
    assumed: tuple[str, ...]
    closed_forms: tuple[ClosedForm | None, ...] = ()  # of a beam, by method A

    @property
    def face(self) -> Face | None:
        return self.member.shape.face if isinstance(self.member, Beam) else None

    @property
    def sways(self) -> bool:
        return isinstance(self.member, Column) or self.spot.frames(self.member.shape)

    @property
    def source(self) -> Source:
        return self.member.shape.source

    @property
    def capacity(self) -> float:
        return min(bending.capacity for bending in self.bendings)

    @property
    def ductility(self) -> float:
        return min(bending.ductility for bending in self.bendings)

    @property
    def overloaded(self) -> bool:
        return any(bending.curve is None or bending.strength <= 0 for bending in self.bendings)

    @property
    def brittle(self) -> bool:
        return self.overloaded or self.shear > self.shear_strength


class MemberSections:
    """The parts of a building, each worked out once."""

    def __init__(self, settings: DuctilitySettings) -> None:
        self.settings = settings
        self._beams: dict[Spot, dict[Face, tuple[Unconfined | None, list[tuple[HingeSection, float]]]]] = {}

    def parts(self, spot: Spot) -> Iterator[Part]:
        """In a model, the column above a joint is the column of the next."""
        if joint := spot.joint:
            for axis in Axis:
                yield self._column(spot, joint, "column", joint.column, axis)
                if joint.column_above and not spot.modelled:
                    yield self._column(spot, joint, "column_above", joint.column_above, axis)
            yield from (self._beam(spot, joint, beam) for beam in joint.beams)

    def beam_moments(self, spot: Spot, axis: Axis) -> float:
        """The sum of the beams' nominal moments at a joint, in the stronger sense of sway."""
        sums = [0.0, 0.0]
        for beam in spot.joint.beams if spot.joint else ():
            if beam.shape.face.axis is axis and spot.frames(beam.shape):
                moments = [moment for _, moment in self._sections(spot)[beam.shape.face][1]][:: beam.shape.face.sign]
                sums = [sums[0] + moments[0], sums[1] + moments[1]]
        return max(sums)

    def _sections(self, spot: Spot) -> dict[Face, tuple[Unconfined | None, list[tuple[HingeSection, float]]]]:
        if spot not in self._beams:
            self._beams[spot] = {}
            for beam in joint.beams if (joint := spot.joint) else ():
                assert joint
                smallest = min(beam.top.value.smallest, beam.bottom.value.smallest)
                why = sections.unconfined(joint, beam.stirrups, smallest, self.settings)
                both = sections.beam_sections(joint, beam, why is None, self.settings)
                self._beams[spot][beam.shape.face] = why, [(section, strength(section)) for section in both]
        return self._beams[spot]

    def _beam(self, spot: Spot, joint: BeamColumnJoint, beam: Beam) -> Part:
        framing_beam, materials, name = beam.shape, beam.materials, f"beams.{beam.shape.face}"
        why, both = self._sections(spot)[framing_beam.face]
        far = spot.far.get(framing_beam.face)
        span = framing_beam.span or (
            beam.flange.span.value if beam.flange and beam.flange.span else typical_values.SPAN
        )
        faces = sum(column_size(each.geometry.column, framing_beam.face.axis) / 2 for each in (spot, far or spot))
        clear = max(span - faces, SHORTEST)
        # This end hogs while the other sags, and the reverse; gravity adds to the first and takes from the second.
        far_both = self._sections(far).get(framing_beam.face.opposite, (why, both))[1] if far else both
        gravity, sways = spot.share(framing_beam), spot.frames(framing_beam)
        hogging, sagging = (sways * (both[n][1] + far_both[1 - n][1]) / clear for n in (0, 1))
        shear = max(PROBABLE * hogging + gravity, PROBABLE * sagging - gravity, beam.shear.value if beam.shear else 0.0)

        layers, ties = [beam.layer(level).value for level in BarPosition], beam.stirrups.value
        d, fc, fy = min(layer.d for layer in layers), materials.fc.value, materials.fy.value
        by_concrete, by_steel = _shear_strength(materials, framing_beam.width, d, ties, sections.stirrup_legs(beam))
        conforming = why in (None, Unconfined.SPACING) and ties.spacing <= d / 3 and by_steel >= 0.75 * shear
        yields_at = both[0][0].steel.yields_at
        balanced = BLOCK_STRESS * block_share(fc) * fc / fy * CRUSHING_STRAIN / (CRUSHING_STRAIN + yields_at)
        bendings = []
        for (section, moment), layer, own_shear in zip(
            both, layers, (hogging + gravity, sagging - gravity), strict=True
        ):
            excess = -sum(math.copysign(bar_area(size), y) for _, y, size in section.bars) / (
                framing_beam.width * layer.d
            )
            limits = beam_limits(
                conforming, excess / balanced, abs(own_shear) / (framing_beam.width * layer.d * math.sqrt(fc))
            )
            bendings.append(_bending(section, 0.0, layer.bars.largest, clear, limits, moment))
        assumed = _assumed(joint, beam, materials, beam.flange) + (f"{name}.span",) * (not framing_beam.span)
        screened = tuple(map(closed_form, sections.plain_beams(beam)))
        capacity = by_concrete + by_steel
        return Part(
            spot,
            name,
            beam,
            framing_beam.face.axis,
            tuple(bendings),
            why,
            0.0,
            clear,
            shear,
            capacity,
            assumed,
            screened,
        )

    def _column(self, spot: Spot, joint: BeamColumnJoint, name: str, column: Column, axis: Axis) -> Part:
        bars, ties, materials, shape = column.bars.value, column.hoops.value, column.materials, column.shape.section
        why = sections.unconfined(joint, column.hoops, bars.smallest, self.settings)
        section = sections.column_section(column, axis, why is None, self.settings)
        least, greatest = min(column.axial.value), max(column.axial.value)
        clear = max((spot.height if name == "column" else column.height.value) - spot.depth(axis), SHORTEST)
        moments = [strength(section, load) for load in (least, greatest)]
        probable = max(strength(section, least + (greatest - least) * n / 4, steel=PROBABLE) for n in range(5))

        def end_moment(end: Spot | None) -> float:
            """No more than its share of what the beams can bring."""
            if end is None or end.joint is None:
                return probable
            return min(probable, PROBABLE * self.beam_moments(end, axis) / (1 if end.geometry.roof else 2))

        # A typed joint is taken to be one of many alike.
        shear = (end_moment(spot) + end_moment(spot.below if spot.modelled else spot)) / clear
        width, depth, legs = shape.sizes[axis.other.position], shape.sizes[axis.position], sections.column_legs(column)
        d = 0.8 * depth if isinstance(shape, Circle) else (depth + column.layout.value.spread(axis)) / 2
        by_concrete, by_steel = _shear_strength(materials, width, d, ties, legs[axis.position])
        capacity = by_concrete * max(0.0, 1 + least / shape.area / (14 if least > 0 else 3.5)) + by_steel
        fc, hoop_ratio = materials.fc.value, legs[axis.position] * bar_area(ties.diameter) / (width * ties.spacing)
        at_yield = 2 * max(moments) / clear / capacity
        limits = column_limits(greatest / (shape.area * fc), hoop_ratio, at_yield, fc, materials.fyt.value)
        bending = _bending(section, greatest, bars.largest, clear, limits, min(moments))
        assumed = _assumed(joint, column, materials)
        return Part(spot, name, column, axis, (bending,), why, greatest, clear, shear, capacity, assumed)


def _bending(
    section: HingeSection, axial: float, bar: float, clear: float, limits: DuctilityLimits, moment: float
) -> Bending:
    curve = moment_curvature(section, axial)
    return Bending(section, curve, rotation(curve, section.steel, bar, clear / 2) if curve else None, limits, moment)


def _shear_strength(materials: Materials, width: float, d: float, ties: Ties, legs: float) -> tuple[float, float]:
    """Of the concrete with no axial load, and of the steel; nominal, by ACI 318-14."""
    web = math.sqrt(min(materials.fc.value, 69.0)) * width * d
    # A crack can pass between ties that are further apart than half the depth.
    crossed = min(1.0, max(0.0, 2 - 2 * ties.spacing / d))
    steel = crossed * legs * bar_area(ties.diameter) * materials.fyt.value * d / ties.spacing
    return 0.17 * (0.75 if materials.lightweight else 1.0) * web, min(steel, 0.66 * web)


def _assumed(joint: BeamColumnJoint, *holders: Beam | Column | Materials | Flange | None) -> tuple[str, ...]:
    values = (getattr(each, field.name) for each in holders if each for field in fields(each))
    names = [name for value in values if isinstance(value, Input) for name in value.assumed]
    return (*names, GEOMETRY) if joint.geometry.geometry_warnings or joint.geometry.beyond_scope else tuple(names)
