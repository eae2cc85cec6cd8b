"""From a joint completed as if it were monolithic to the precast joint that it is."""

from dataclasses import replace

from freecad_joints.inputs.remarks import Remarks
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.kinds import class_under
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.model.joint import Joint
from freecad_joints.model.joint_geometry import JointGeometry, KindId
from freecad_joints.model.joint_members import Beam, JointMembers
from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.project.precedence import InputSource, MemberInputs
from freecad_joints.project.typed_joints import TypedJoint

from ..codes import ACI, CODES, NSR
from ..keys import MONOLITHIC, SEAT, settings_of
from ..model import ConnectionType, Density, PrecastJoint, SeismicRole, System
from .bearings import bearing


class PrecastBuilder(PartBuilder):
    def __init__(self, context: BuildContext) -> None:
        super().__init__(context)
        project = context.project
        self._sources, self._remarks = context.sources, Remarks()
        self._settings = MemberInputs("precast", [InputSource(Origin.PROJECT, settings_of(project))])
        self._code = settings_of(project).get("code", NSR if project.code == NSR else ACI)
        self._colombian = NSR in (self._code, project.code) or "r0" in settings_of(project)
        tables = [rule.values for rule in project.beams]
        tables += [values for single in project.singles for values in (single.own, *single.beams.values())]
        self._declares = any("connection" in values for values in tables)

    def build(self, joint: Joint, found: JointGeometry, typed: TypedJoint | None) -> Joint:
        """A beam is precast if the model seats it, or if the project gives it a `connection`."""
        geometry, monolithic = joint.geometry, joint.part(BeamColumnJoint)
        if monolithic is None:
            return joint
        if (
            geometry.unsupported
            or not geometry.framing_beams
            or not (geometry.kind == KindId.PRECAST or typed or self._declares)
        ):
            return joint
        seated = []
        beams_found = {framing_beam.face: framing_beam for framing_beam in found.framing_beams}
        for beam in monolithic.beams:
            given = self._sources.beam(found, beams_found[beam.shape.face], typed)
            if connection := self._connection(given, beam, typed):
                seated.append((given, beam, connection))
        geometry = replace(geometry, kind=PrecastJoint.kind if seated else BeamColumnJoint.kind)
        members, monolithic = replace(joint.members, geometry=geometry), replace(monolithic, geometry=geometry)
        if not seated:
            return Joint(geometry, members, (monolithic,))
        system = self._system(members)
        bearings = []
        for given, beam, connection in seated:
            estimate = None if typed else self.context.loads.beam_reaction(beam.shape.source.id, geometry.centre[:2])
            bearings.append(
                bearing(given, members, beam, connection, self._code, system, estimate.value if estimate else None)
            )
            moment = given.values.get("top_moment") or given.values.get("bottom_moment")
            if moment and connection.value is not ConnectionType.HYBRID:
                self._remarks.add(message("precast.idle_moment"), geometry.id)
        loose = {beam.shape.face for _, beam, connection in seated if connection.value is not ConnectionType.HYBRID}
        cast = None
        if beams := tuple(beam for beam in members.beams if beam.shape.face not in loose):
            # A beam that only rests there neither loads the joint nor confines it.
            framing_beams = tuple(
                framing_beam for framing_beam in joint.geometry.framing_beams if framing_beam.face not in loose
            )
            cast = replace(monolithic, geometry=replace(geometry, framing_beams=framing_beams), beams=beams)
            if system.special:
                cast = replace(cast, joint_class=class_under(cast.code, "special"))
            if system.density is not Density.NORMAL:
                cast = replace(cast, materials=replace(cast.materials, lightweight=True))
        precast = PrecastJoint(
            members=members, code=CODES[self._code], bearings=tuple(bearings), system=system, cast=cast
        )
        return Joint(geometry, members, (precast, cast) if cast else (precast,))

    def warnings(self) -> list[Message]:
        return self._remarks.warnings()

    def _connection(self, given: MemberInputs, beam: Beam, typed: TypedJoint | None) -> Input[ConnectionType] | None:
        if own := given.given("connection"):
            return None if own.value == MONOLITHIC else own
        seat = beam.shape.seat
        if seat and seat.steel:
            return given.named("connection", ConnectionType.STEEL_INSERT, Origin.MODEL)
        if seat or (typed and (typed.geometry.kind == KindId.PRECAST or SEAT.keys() & typed.beams[beam.shape.face])):
            usual = self._settings.get("connection", lambda: ConnectionType.PINNED)
            return given.named("connection", usual.value, usual.origin)
        return None

    def _system(self, joint: JointMembers) -> System:
        settings = self._settings
        density = settings.values.get("density", Density.NORMAL)
        if joint.materials.lightweight and density is Density.NORMAL:
            density = Density.ALL_LIGHTWEIGHT
        return System(
            settings.get("framing", lambda: SeismicRole.SEISMIC),
            settings.get("high_seismic", lambda: True),
            density,
            settings.values.get("steel_factor", System.steel_factor),
            self._colombian,
            *map(settings.given, ("r0", "r0_basis", "r0_monolithic")),
        )
