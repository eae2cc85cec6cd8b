"""From a joint completed as if it were monolithic to the precast joint that it is."""

from collections.abc import Callable
from dataclasses import replace

from ...checks import CODES
from ...checks.precast import ACI, NSR
from ...model.joint import Beam, Joint
from ...model.message import Message, message
from ...model.plan import Point
from ...model.precast import ConnectionType, Density, Framing, PrecastJoint, System
from ...model.provenance import Input, Origin
from ...model.site import JointKind, Site
from ..layers import Given, Layer
from ..project import Project
from ..remarks import Remarks
from ..sources import Sources
from ..typed import TypedJoint
from .bearings import bearing
from .vocabulary import MONOLITHIC, SEAT

# The estimated reaction of a beam, by its id and a point near its end.
Reactions = Callable[[str, Point], Input[float] | None]


class Precaster:
    def __init__(self, project: Project, sources: Sources, reactions: Reactions | None = None) -> None:
        self._sources, self._reactions, self._remarks = sources, reactions, Remarks()
        self._settings = Given("precast", [Layer(Origin.PROJECT, project.precast)])
        self._code = project.precast.get("code", NSR if project.code == NSR else ACI)
        self._colombian = NSR in (self._code, project.code) or "r0" in project.precast
        tables = [rule.values for rule in project.beams]
        tables += [values for single in project.singles for values in (single.own, *single.beams.values())]
        self._declares = any("connection" in values for values in tables)

    def settle(self, joint: Joint, found: Site, typed: TypedJoint | None = None) -> Joint | PrecastJoint:
        """A beam is precast if the model seats it, or if the project gives it a `connection`.

        `found` is the site before the project resized its members: rules select them by those sizes.
        """
        site = joint.site
        if site.unsupported or not site.arms or not (site.kind is JointKind.PRECAST or typed or self._declares):
            return joint
        seated = []
        arms_found = {arm.face: arm for arm in found.arms}
        for beam in joint.beams:
            given = self._sources.beam(found, arms_found[beam.arm.face], typed)
            if connection := self._connection(given, beam, typed):
                seated.append((given, beam, connection))
        kind = JointKind.PRECAST if seated else JointKind.BEAM_COLUMN
        if kind is not site.kind:
            joint = replace(joint, site=replace(site, kind=kind))
        if not seated:
            return joint
        system = self._system(joint)
        bearings = []
        for given, beam, connection in seated:
            estimate = self._reactions(beam.arm.source.id, site.centre[:2]) if self._reactions and not typed else None
            bearings.append(
                bearing(given, joint, beam, connection, self._code, system, estimate.value if estimate else None)
            )
            moment = given.values.get("top_moment") or given.values.get("bottom_moment")
            if moment and connection.value is not ConnectionType.HYBRID:
                self._remarks.add(message("precast.idle_moment"), site.id)
        loose = {beam.arm.face for _, beam, connection in seated if connection.value is not ConnectionType.HYBRID}
        cast = None
        if beams := tuple(beam for beam in joint.beams if beam.arm.face not in loose):
            # A beam that only rests there neither loads the joint nor confines it.
            arms = tuple(arm for arm in joint.site.arms if arm.face not in loose)
            cast = replace(joint, site=replace(joint.site, arms=arms), beams=beams)
            if system.special:
                cast = replace(cast, joint_class=CODES[cast.code].class_for("special"))
            if system.density is not Density.NORMAL:
                cast = replace(cast, materials=replace(cast.materials, lightweight=True))
        stated = joint.accepted, joint.sizes
        return PrecastJoint(joint.site, self._code, joint.column, tuple(bearings), system, cast, *stated)

    def warnings(self) -> list[Message]:
        return self._remarks.warnings()

    def _connection(self, given: Given, beam: Beam, typed: TypedJoint | None) -> Input[ConnectionType] | None:
        if own := given.given("connection"):
            return None if own.value == MONOLITHIC else own
        seat = beam.arm.seat
        if seat and seat.steel:
            return given.named("connection", ConnectionType.STEEL_INSERT, Origin.MODEL)
        if seat or (typed and (typed.site.kind is JointKind.PRECAST or SEAT.keys() & typed.beams[beam.arm.face])):
            usual = self._settings.get("connection", lambda: ConnectionType.PINNED)
            return given.named("connection", usual.value, usual.origin)
        return None

    def _system(self, joint: Joint) -> System:
        settings = self._settings
        density = settings.values.get("density", Density.NORMAL)
        if joint.materials.lightweight and density is Density.NORMAL:
            density = Density.ALL_LIGHTWEIGHT
        return System(
            settings.get("framing", lambda: Framing.SEISMIC),
            settings.get("high_seismic", lambda: True),
            density,
            settings.values.get("steel_factor", System.steel_factor),
            self._colombian,
            *map(settings.given, ("r0", "r0_basis", "r0_monolithic")),
        )
