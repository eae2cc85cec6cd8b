"""Turns a joint that was built as if it were monolithic into the precast joint that it is."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from freecad_joints.inputs.remarks import Remarks
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.kinds import class_under, kind_named
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.model.joint import Joint
from freecad_joints.model.joint_geometry import JointGeometry
from freecad_joints.model.joint_members import Beam, JointMembers
from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.project.precedence import InputSource, MemberInputs
from freecad_joints.project.typed_joints import TypedJoint

from ..codes import PrecastCode
from ..keys import MONOLITHIC, SEAT, settings_of
from ..model import Bearing, ConnectionType, Density, PrecastJoint, PrecastSystem, SeismicRole
from .bearings import BearingBuilder, SeatedBeam

if TYPE_CHECKING:
    from freecad_joints.project.file import Project


class PrecastBuilder(PartBuilder):
    """Adds the precast part to each joint that has a seated beam, and takes the resting beams out of its cast part."""

    def __init__(self, context: BuildContext) -> None:
        super().__init__(context)
        project, settings = context.project, settings_of(context.project)
        self._remarks = Remarks()
        self._settings = MemberInputs("precast", [InputSource(Origin.PROJECT, settings)])
        default = _default_code(project)
        self._code = _registered_code(settings["code"]) if "code" in settings else default
        # The limit belongs to the building's code, so it holds even where the corbels go by another.
        self._r0_is_limited = self._code.limits_r0 or default.limits_r0 or "r0" in settings
        self._gives_connections = _gives_connections(project)

    def build(self, joint: Joint, found: JointGeometry, typed: TypedJoint | None) -> Joint:
        """The joint with its precast part. A beam is precast if the model seats it, or the project says so."""
        monolithic = joint.part(BeamColumnJoint)
        if monolithic is None or joint.geometry.unsupported or not joint.geometry.framing_beams:
            return joint
        if not (joint.geometry.kind == PrecastJoint.kind or typed or self._gives_connections):
            return joint
        seated = self._seated_beams(monolithic, found, typed)
        geometry = replace(joint.geometry, kind=PrecastJoint.kind if seated else BeamColumnJoint.kind)
        members, monolithic = replace(joint.members, geometry=geometry), replace(monolithic, geometry=geometry)
        if not seated:
            return replace(joint, geometry=geometry, members=members, parts=(monolithic,))
        system = self._system(members)
        bearings = tuple(self._bearing(beam, members, system, typed) for beam in seated)
        cast = _cast_part(monolithic, bearings, system)
        precast = PrecastJoint(members=members, code=self._code, bearings=bearings, system=system, cast=cast)
        return replace(joint, geometry=geometry, members=members, parts=(precast, cast) if cast else (precast,))

    def warnings(self) -> list[Message]:
        return self._remarks.warnings()

    def _seated_beams(
        self, monolithic: BeamColumnJoint, found: JointGeometry, typed: TypedJoint | None
    ) -> list[SeatedBeam]:
        as_found = {beam.id: beam for beam in found.framing_beams}
        seated = []
        for beam in monolithic.beams:
            inputs = self.context.sources.beam(found, as_found[beam.shape.id], typed)
            if connection := self._connection(inputs, beam, typed):
                seated.append(SeatedBeam(beam=beam, inputs=inputs, connection=connection))
        return seated

    def _connection(self, inputs: MemberInputs, beam: Beam, typed: TypedJoint | None) -> Input[ConnectionType] | None:
        """The type of a beam's connection, or None if the beam is cast with the column."""
        if given := inputs.given("connection"):
            return None if given.value == MONOLITHIC else given
        seat = beam.shape.seat
        if seat and seat.steel:
            return inputs.named("connection", ConnectionType.STEEL_INSERT, Origin.MODEL)
        if seat or (typed and _is_typed_as_seated(beam, typed)):
            usual = self._settings.get("connection", lambda: ConnectionType.PINNED)
            return inputs.named("connection", usual.value, usual.origin)
        return None

    def _system(self, members: JointMembers) -> PrecastSystem:
        settings = self._settings
        density = settings.values.get("density", Density.NORMAL)
        if members.materials.lightweight and density is Density.NORMAL:
            density = Density.ALL_LIGHTWEIGHT
        return PrecastSystem(
            framing=settings.get("framing", lambda: SeismicRole.SEISMIC),
            high_seismic=settings.get("high_seismic", lambda: True),
            special_if_high_seismic=self._code.special_if_high_seismic and not self._r0_is_limited,
            density=density,
            steel_factor=settings.values.get("steel_factor"),
            r0_is_limited=self._r0_is_limited,
            r0=settings.given("r0"),
            r0_basis=settings.given("r0_basis"),
            r0_monolithic=settings.given("r0_monolithic"),
        )

    def _bearing(
        self, seated: SeatedBeam, members: JointMembers, system: PrecastSystem, typed: TypedJoint | None
    ) -> Bearing:
        geometry, values = members.geometry, seated.inputs.values
        has_moment = values.get("top_moment") or values.get("bottom_moment")
        if has_moment and seated.connection.value is not ConnectionType.HYBRID:
            self._remarks.add(message("precast.idle_moment"), geometry.id)
        estimate = None
        if not typed:
            estimate = self.context.loads.beam_reaction(seated.beam.shape.source.id, geometry.centre[:2])
        return BearingBuilder(seated, members, self._code, system).build(estimate.value if estimate else None)


def _default_code(project: "Project") -> PrecastCode:
    """The project's own code if it has rules for precast joints, or else the first that has."""
    codes = kind_named(PrecastJoint.kind).codes
    return _registered_code(project.code if project.code in codes else next(iter(codes)))


def _registered_code(code_id: str) -> PrecastCode:
    code = kind_named(PrecastJoint.kind).codes[code_id]
    if not isinstance(code, PrecastCode):
        raise TypeError(f"the code {code_id!r} is registered for precast joints, but is no PrecastCode")
    return code


def _gives_connections(project: "Project") -> bool:
    """Whether the project gives any beam a `connection`, by a rule or at one joint."""
    tables = [rule.values for rule in project.beams]
    for joint in project.joint_overrides:
        tables += [joint.own, *joint.beams.values()]
    return any("connection" in values for values in tables)


def _is_typed_as_seated(beam: Beam, typed: TypedJoint) -> bool:
    """Whether the joint is typed as precast, or the beam with any key of a seat."""
    return typed.geometry.kind == PrecastJoint.kind or any(key in SEAT for key in typed.beams[beam.shape.id])


def _cast_part(
    monolithic: BeamColumnJoint, bearings: Sequence[Bearing], system: PrecastSystem
) -> BeamColumnJoint | None:
    """The beam-column joint of the beams that are cast in or hybrid, if there are any.

    A beam that only rests on its seat neither loads that joint nor confines it.
    """
    resting = {each.beam.shape.id for each in bearings if each.connection.value is not ConnectionType.HYBRID}
    beams = tuple(beam for beam in monolithic.beams if beam.shape.id not in resting)
    if not beams:
        return None
    framing_beams = tuple(beam for beam in monolithic.geometry.framing_beams if beam.id not in resting)
    cast = replace(monolithic, geometry=replace(monolithic.geometry, framing_beams=framing_beams), beams=beams)
    if system.special:
        cast = replace(cast, joint_class=class_under(cast.code, "special"))
    if system.density is not Density.NORMAL:
        cast = replace(cast, materials=replace(cast.materials, lightweight=True))
    return cast
