"""What each beam end and column can give: its curve, its plastic rotation, and whether shear breaks it first."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import NamedTuple

from ..calc.concrete_rules import ConcreteRules, ShearStrength, Web
from ..inputs import typical_values
from ..joints.beam_column.analysis.directions import column_size
from ..joints.beam_column.model import BeamColumnJoint
from ..mechanics.curvature import Curve, Rotation, moment_curvature, rotation
from ..model.bars import Ties, bar_area
from ..model.joint_geometry import Face
from ..model.joint_members import BarPosition, Beam, Column, Flange, Materials
from ..model.members import Source
from ..model.provenance import GEOMETRY, Input
from ..model.sections import Axis, Circle
from ..project.settings.ductility import DuctilitySettings
from . import sections
from .layout import FrameJoint
from .limits import RotationLimits, beam_limits, column_limits, is_conforming
from .method_a import ClosedForm, closed_form
from .sections import MemberSection, StrengthFactors, Unconfined

SHORTEST = 100.0  # mm; a clear length is never taken as less
ROUND_EFFECTIVE_DEPTH = 0.8  # of a round column's diameter
LOAD_STEPS = 4  # in which a column's range of loads is searched for its greatest moment


class Bending(NamedTuple):
    """A section bent one way. It has no curve if its axial load leaves it no moment."""

    section: MemberSection
    curve: Curve | None
    rotation: Rotation | None
    limits: RotationLimits
    strength: float  # nominal; a column's least over its range of loads

    @property
    def capacity(self) -> float:
        """The plastic rotation that is counted on."""
        return min(self.rotation.plastic, self.limits.a) if self.rotation else 0.0

    @property
    def ductility(self) -> float:
        """The curvature ductility."""
        return self.curve.ductility if self.curve else 1.0


@dataclass(frozen=True, eq=False, kw_only=True)
class MemberEnd:
    """The end of a beam, or a column swayed in one direction, whose two ends have one section."""

    joint: FrameJoint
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
        """The face that a beam frames into. A column has none."""
        return self.member.shape.face if isinstance(self.member, Beam) else None

    @property
    def resists_sway(self) -> bool:
        return isinstance(self.member, Column) or self.joint.resists_sway(self.member.shape)

    @property
    def source(self) -> Source:
        return self.member.shape.source

    @property
    def capacity(self) -> float:
        """The plastic rotation that is counted on, whichever way it bends."""
        return min(bending.capacity for bending in self.bendings)

    @property
    def ductility(self) -> float:
        """The curvature ductility, whichever way it bends."""
        return min(bending.ductility for bending in self.bendings)

    @property
    def overloaded(self) -> bool:
        """Whether its axial load leaves it no moment."""
        return any(bending.curve is None or bending.strength <= 0 for bending in self.bendings)

    @property
    def brittle(self) -> bool:
        """Whether it breaks, under its axial load or in shear, before it can hinge."""
        return self.overloaded or self.shear > self.shear_strength


class _EndSections(NamedTuple):
    """The sections of one end of a beam, and their nominal moments."""

    unconfined: Unconfined | None
    hogging: MemberSection
    sagging: MemberSection
    hogging_moment: float
    sagging_moment: float


class MemberSections:
    """The beam ends and columns of a building, each under the code of its own joint."""

    def __init__(self, settings: DuctilitySettings) -> None:
        self.settings = settings
        self._known_sections: dict[FrameJoint, dict[Face, _EndSections]] = {}

    def ends_at(self, joint: FrameJoint) -> Iterator[MemberEnd]:
        """The columns and beam ends of one joint. In a model, the column above is left to the next joint."""
        if part := joint.beam_column:
            for axis in Axis:
                yield self._column(joint, part, "column", part.column, axis)
                if part.column_above and not joint.modelled:
                    yield self._column(joint, part, "column_above", part.column_above, axis)
            yield from (self._beam(joint, part, beam) for beam in part.beams)

    def beam_moments(self, joint: FrameJoint, axis: Axis) -> float:
        """The sum of the beams' nominal moments at a joint, in the stronger sense of sway."""
        forward = back = 0.0
        for beam in joint.beam_column.beams if joint.beam_column else ():
            face = beam.shape.face
            if face.axis is axis and joint.resists_sway(beam.shape):
                end = self._sections_at(joint)[face]
                forward += end.sagging_moment if face.sign > 0 else end.hogging_moment
                back += end.hogging_moment if face.sign > 0 else end.sagging_moment
        return max(forward, back)

    def _sections_at(self, joint: FrameJoint) -> dict[Face, _EndSections]:
        if joint not in self._known_sections:
            part = joint.beam_column
            ends = {beam.shape.face: self._end_sections(part, beam) for beam in part.beams} if part else {}
            self._known_sections[joint] = ends
        return self._known_sections[joint]

    def _end_sections(self, part: BeamColumnJoint, beam: Beam) -> _EndSections:
        smallest_bar = min(beam.top.value.smallest, beam.bottom.value.smallest)
        unconfined = sections.why_unconfined(part, beam.stirrups, smallest_bar, self.settings)
        hogging, sagging = sections.beam_sections(part, beam, self.settings, confined=unconfined is None)
        return _EndSections(unconfined, hogging, sagging, hogging.strength(), sagging.strength())

    def _beam(self, joint: FrameJoint, part: BeamColumnJoint, beam: Beam) -> MemberEnd:
        face, width, rules = beam.shape.face, beam.shape.width, part.code.concrete
        end, far = self._sections_at(joint)[face], joint.far.get(face)
        far_end = self._sections_at(far).get(face.opposite, end) if far else end
        to_faces = sum(column_size(each.geometry.column, face.axis) / 2 for each in (joint, far or joint))
        clear = max(_span(beam) - to_faces, SHORTEST)

        # This end hogs while the other sags, and the reverse; gravity adds to the first and takes from the second.
        gravity, when_hogging, when_sagging = joint.gravity_shear(beam.shape), 0.0, 0.0
        if joint.resists_sway(beam.shape):
            when_hogging = (end.hogging_moment + far_end.sagging_moment) / clear
            when_sagging = (end.sagging_moment + far_end.hogging_moment) / clear
        stated = beam.shear.value if beam.shear else 0.0
        shear = max(rules.overstrength * when_hogging + gravity, rules.overstrength * when_sagging - gravity, stated)

        d, ties = min(beam.layer(position).value.d for position in BarPosition), beam.stirrups.value
        resisted = _shear_strength(rules, beam.materials, ties, width=width, d=d, legs=sections.stirrup_legs(beam))
        conforming = end.unconfined in (None, Unconfined.SPACING) and is_conforming(
            spacing=ties.spacing, d=d, shear_of_hoops=resisted.steel, design_shear=shear
        )

        def bending(section: MemberSection, moment: float, tension: BarPosition, own_shear: float) -> Bending:
            layer = beam.layer(tension).value
            limits = beam_limits(
                conforming=conforming,
                steel_index=_steel_index(section, width * layer.d),
                shear_index=abs(own_shear) / (width * layer.d * math.sqrt(beam.materials.fc.value)),
            )
            return _bending(section, limits, axial=0.0, bar=layer.bars.largest, clear=clear, strength=moment)

        name, assumed = beam.shape.path, _assumed(part, beam, beam.materials, beam.flange)
        return MemberEnd(
            joint=joint,
            name=name,
            member=beam,
            axis=face.axis,
            bendings=(
                bending(end.hogging, end.hogging_moment, BarPosition.TOP, when_hogging + gravity),
                bending(end.sagging, end.sagging_moment, BarPosition.BOTTOM, when_sagging - gravity),
            ),
            unconfined=end.unconfined,
            axial=0.0,
            clear=clear,
            shear=shear,
            shear_strength=sum(resisted),
            assumed=assumed if beam.shape.span else (*assumed, f"{name}.span"),
            closed_forms=tuple(map(closed_form, sections.plain_beams(beam))),
        )

    def _column(self, joint: FrameJoint, part: BeamColumnJoint, name: str, column: Column, axis: Axis) -> MemberEnd:
        bars, ties, materials, shape = column.bars.value, column.hoops.value, column.materials, column.shape.section
        rules = part.code.concrete
        unconfined = sections.why_unconfined(part, column.hoops, bars.smallest, self.settings)
        section = sections.column_section(column, axis, rules, self.settings, confined=unconfined is None)
        least, greatest = min(column.axial.value), max(column.axial.value)
        height = joint.height if name == "column" else column.height.value
        clear = max(height - joint.depth(axis), SHORTEST)

        loads = [least + (greatest - least) * step / LOAD_STEPS for step in range(LOAD_STEPS + 1)]
        probable = max(section.strength(load, StrengthFactors(steel=rules.overstrength)) for load in loads)
        other_end = joint.below if joint.modelled else joint  # a typed joint is taken to be one of many alike
        shear = (self._end_moment(joint, axis, probable) + self._end_moment(other_end, axis, probable)) / clear

        width, depth = shape.sizes[axis.other.position], shape.sizes[axis.position]
        if isinstance(shape, Circle):
            d = ROUND_EFFECTIVE_DEPTH * depth
        else:
            d = (depth + column.layout.value.spread(axis)) / 2
        legs = sections.column_legs(column)[axis.position]
        resisted = _shear_strength(rules, materials, ties, width=width, d=d, legs=legs, axial_stress=least / shape.area)
        moments = section.strength(least), section.strength(greatest)
        limits = column_limits(
            axial_ratio=greatest / (shape.area * materials.fc.value),
            hoop_ratio=legs * bar_area(ties.diameter) / (width * ties.spacing),
            shear_ratio=2 * max(moments) / clear / sum(resisted),
            fc=materials.fc.value,
            fyt=materials.fyt.value,
        )
        return MemberEnd(
            joint=joint,
            name=name,
            member=column,
            axis=axis,
            bendings=(_bending(section, limits, axial=greatest, bar=bars.largest, clear=clear, strength=min(moments)),),
            unconfined=unconfined,
            axial=greatest,
            clear=clear,
            shear=shear,
            shear_strength=sum(resisted),
            assumed=_assumed(part, column, materials),
        )

    def _end_moment(self, joint: FrameJoint | None, axis: Axis, probable: float) -> float:
        """A column's moment at one end: its probable strength, but no more than its share of what the beams bring."""
        part = joint.beam_column if joint else None
        if joint is None or part is None:
            return probable
        columns = 1 if joint.geometry.roof else 2
        return min(probable, part.code.concrete.overstrength * self.beam_moments(joint, axis) / columns)


def _span(beam: Beam) -> float:
    if beam.shape.span:
        return beam.shape.span
    return beam.flange.span.value if beam.flange and beam.flange.span else typical_values.SPAN


def _steel_index(section: MemberSection, effective_area: float) -> float:
    """(ρ − ρ')/ρbal, with the balanced ratio of the code's stress block."""
    steel, block = section.hinge.steel, section.rules.stress_block(section.hinge.concrete.fc)
    neutral_axis = block.crushing_strain / (block.crushing_strain + steel.yields_at)  # over d
    balanced = block.stress * block.depth_share * neutral_axis / steel.fy
    excess = sum(math.copysign(bar_area(diameter), -y) for _, y, diameter in section.hinge.bars)
    return excess / effective_area / balanced


def _bending(
    section: MemberSection, limits: RotationLimits, *, axial: float, bar: float, clear: float, strength: float
) -> Bending:
    curve = moment_curvature(section.hinge, axial)
    of_hinge = rotation(curve, section.hinge.steel, bar=bar, shear_span=clear / 2) if curve else None
    return Bending(section, curve, of_hinge, limits, strength)


def _shear_strength(
    rules: ConcreteRules,
    materials: Materials,
    ties: Ties,
    *,
    width: float,
    d: float,
    legs: float,
    axial_stress: float = 0.0,
) -> ShearStrength:
    """The nominal shear strength by the joint's code, counting only the ties that a crack must cross."""
    # A crack can pass between ties that are further apart than half the depth.
    crossed = min(1.0, max(0.0, 2 - 2 * ties.spacing / d))
    web = Web(
        width=width,
        d=d,
        fc=materials.fc.value,
        lightweight=materials.lightweight,
        axial_stress=axial_stress,
        tie_area=crossed * legs * bar_area(ties.diameter),
        tie_spacing=ties.spacing,
        fyt=materials.fyt.value,
    )
    return rules.shear_strength(web)


def _assumed(part: BeamColumnJoint, *holders: Beam | Column | Materials | Flange | None) -> tuple[str, ...]:
    """The names of the assumed inputs that these hold, and of the joint's geometry if that is uncertain."""
    names: list[str] = []
    for holder in (each for each in holders if each):
        for field in fields(holder):
            value = getattr(holder, field.name)
            if isinstance(value, Input):
                names += value.assumed
    if part.geometry.geometry_warnings or part.geometry.beyond_scope:
        names.append(GEOMETRY)
    return tuple(names)
