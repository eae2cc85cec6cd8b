"""From a joint's columns and its plate to a slab-column joint."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from freecad_joints.inputs.remarks import Remarks
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.model.joint import Joint
from freecad_joints.model.joint_geometry import JointGeometry, SlabGeometry
from freecad_joints.model.joint_members import JointMembers
from freecad_joints.model.message import Message, message
from freecad_joints.model.modelled import Stated
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.model.sections import Axis
from freecad_joints.project.precedence import MemberInputs
from freecad_joints.project.typed_joints import TypedJoint

from ..codes import CODES
from ..codes.aci_common.punching_geometry import NEAR, PunchingGeometry
from ..keys import settings_of
from ..model import ACI_318, ACI_352, ShearSteel, SlabColumnJoint, SlabConcrete, SlabEnd, SlabLoad, SlabSystem
from . import shape, typical_values

_OPTIONAL = (
    *("d", "drift", "lap_from", "embedment", "continuous_top", "midspan_continuous", "edge_bars", "edge_beam"),
    *("edge_stirrups", "beam_shear", "beam_torsion", "yields", "puddled"),
)


class SlabColumnBuilder(PartBuilder):
    def __init__(self, context: BuildContext) -> None:
        super().__init__(context)
        self._floor = context.project.loads.floor
        self._table = settings_of(context.project)
        self._sources = context.sources
        self._loading = context.loads
        self._stated = context.building.stated
        self._warnings: dict[Message, None] = {}
        self._remarks = Remarks()

    def build(self, joint: Joint, found: JointGeometry, typed: TypedJoint | None) -> Joint:
        """The slab is checked where it meets the column, alone or across beams that are cast with that column."""
        geometry = joint.geometry
        if geometry.slab_geometry is None or any(not isinstance(part, BeamColumnJoint) for part in joint.parts):
            return joint
        part = self._part(joint.members, geometry.slab_geometry, typed)
        if part is None:
            return joint
        return replace(joint.with_part(part), geometry=part.geometry, checks_bar_fit=False)

    def _part(self, joint: JointMembers, modelled: SlabGeometry, typed: TypedJoint | None) -> SlabColumnJoint | None:
        geometry = joint.geometry
        slab = self._sources.slab(geometry, modelled.source, typed)
        if geometry.unsupported:
            return None
        slab = slab.or_else(Origin.PROJECT, self._table.values).or_else(Origin.MODEL, self._modelled(modelled))
        slab_geometry = shape.reshaped(modelled, geometry.column.section, slab.values)
        problems = list(shape.conflicts(slab_geometry, geometry.column.section, slab.values))
        poured = joint.materials.fc if "joint_fc" in self._sources.column(geometry, False, typed).values else None
        built = self._build(joint, modelled if problems else slab_geometry, slab, poured, typed is not None)
        if problems := problems or list(shape.validation_errors(built)):
            return replace(built, validation_errors=tuple((f"slab.{key}", cause) for key, cause in problems))
        if geometry.framing_beams:
            return built
        self._warn(built, slab)
        if not typed and shape.leaves_out(modelled, geometry.column.section, slab.values):
            self._remarks.add(message("slab.shape_replaced"), geometry.id)
        slab_geometry = replace(slab_geometry, position=PunchingGeometry(built).first.section.position)
        return replace(built, slab_geometry=slab_geometry, geometry=replace(geometry, slab_geometry=slab_geometry))

    def warnings(self) -> list[Message]:
        return [*self._warnings, *self._remarks.warnings()]

    def _modelled(self, slab_geometry: SlabGeometry) -> dict[str, Any]:
        """What the model states of the slab, where that is plausible."""
        stated = self._stated.get(slab_geometry.source.id, Stated())
        values: dict[str, Any] = {"lightweight": stated.lightweight}
        if stated.fc and 10 <= stated.fc <= 130:
            values["fc"] = stated.fc
        if stated.cover and 10 <= stated.cover <= slab_geometry.thickness / 3:
            values["cover"] = stated.cover
        return values

    def _warn(self, joint: SlabColumnJoint, slab: MemberInputs) -> None:
        keys = []
        if joint.system.assumed:
            keys.append("scope.slab_taken_braced")
        elif joint.system.value is SlabSystem.SEISMIC:
            keys.append("scope.slab_seismic")
        if joint.loads.estimated:
            keys.append("slab.loads_estimated")
        if joint.top.assumed and {"top", "bottom"} & slab.values.keys():
            keys.append("slab.flange_steel_only")
        given = slab.values.keys()
        if {"rails", "first_line", "extent"} & given and not {"studs", "stirrups"} & given:
            keys.append("slab.rails_without_studs")
        self._warnings.update(dict.fromkeys(map(message, keys)))

    def _build(
        self,
        joint: JointMembers,
        slab_geometry: SlabGeometry,
        slab: MemberInputs,
        poured: Input[float] | None,
        typed: bool,
    ) -> SlabColumnJoint:
        geometry, values, settings = joint.geometry, slab.values, self._table.settings
        sizes = geometry.column.section.sizes
        system = slab.get("system", lambda: SlabSystem.BRACED)
        fc, fy = self._strengths(joint, slab, poured)
        x, y = typical_values.spans(slab_geometry)
        usual = x or y or typical_values.SPAN, y or x or typical_values.SPAN
        spans = slab.given("spans") or slab.measured("spans", usual if x and y else None, geometry.origin, usual)
        floor = self._floor
        dead = slab.get("dead_load", lambda: typical_values.dead_load(slab_geometry.thickness, floor))
        factored = slab.get("floor_load", lambda: typical_values.floor_load(dead.value, floor))
        loads = slab.given("loads") or (None if typed else self._from_table(geometry, slab))
        if loads is None:
            reaction = None if typed or "floor_load" in values else self._loading.floor_reaction(_place(geometry))
            shear = (
                reaction.value
                if reaction
                else factored.value * typical_values.tributary_area(slab_geometry, sizes, spans.value)
            )
            loads = Input(
                "slab.loads", (typical_values.gravity_load(slab_geometry, shear, spans.value),), Origin.ASSUMED, True
            )
        shaken = [load for load in loads.value if load.earthquake] or loads.value
        top = slab.get("top_bars", lambda: typical_values.top_bars(slab_geometry, min(sizes), fy.value, loads.value))
        hung = max(factored.value, 2 * dead.value) * math.prod(spans.value) / (1.8 * fy.value)
        optional: dict[str, Any] = {key: slab.given(key) for key in _OPTIONAL}
        if poured and poured.value < joint.column.materials.fc.value:
            optional["puddled"] = None  # that is not the column's concrete
        return SlabColumnJoint(
            geometry,
            slab_geometry,
            CODES[ACI_352 if geometry.framing_beams else settings.code],
            settings,
            system,
            joint,
            fc,
            fy,
            slab.given("thickness") or slab.named("thickness", slab_geometry.thickness, geometry.origin),
            slab.get("cover", lambda: typical_values.COVER),
            spans,
            top,
            slab.get("strip_bars", lambda: top.value),
            slab.get("bottom_bars", lambda: typical_values.bottom_bars(slab_geometry.thickness, top.value[0])),
            slab.get(
                "integrity_bars", lambda: typical_values.integrity_bars(0.0 if settings.code == ACI_318 else hung)
            ),
            slab.get("lap", lambda: None),
            slab.get("bar_ends", lambda: SlabEnd.HOOK if settings.code == ACI_318 else SlabEnd.HAIRPIN),
            loads,
            slab.get("gravity_shear", lambda: max(abs(load.shear) for load in shaken)),
            factored,
            dead,
            _concrete(values),
            values.get("epoxy", False),
            _shear_steel(slab, slab_geometry, sizes, fy),
            sagging=slab.given("sagging") or _sagging(slab, system.value, loads),
            **optional,
        )

    def _strengths(
        self, joint: JointMembers, slab: MemberInputs, poured: Input[float] | None
    ) -> tuple[Input[float], Input[float]]:
        """A strength that the slab shares with its column is one input. The joint's own concrete counts if weaker."""
        column = joint.column.materials
        fc = slab.get("fc", lambda: column.fc.value)
        fy = slab.get("fy", lambda: column.fy.value)

        def shared(own: Input[float], other: Input[float]) -> Input[float]:
            return other if "." not in other.name and (own.value, own.origin) == (other.value, other.origin) else own

        return poured if poured and poured.value < fc.value else shared(fc, column.fc), shared(fy, column.fy)

    def _from_table(self, geometry: JointGeometry, slab: MemberInputs) -> Input[tuple[SlabLoad, ...]] | None:
        found = self._loading.floor_actions(_place(geometry), geometry.angle)
        if found is None or not found.value:
            return None
        loads = tuple(SlabLoad(each.shear, each.moment_x, each.moment_y, None, name=each.name) for each in found.value)
        return slab.named("loads", loads, found.origin)


def _place(geometry: JointGeometry) -> tuple[float, float, float]:
    return geometry.centre[0], geometry.centre[1], geometry.centre[2] + geometry.depth / 2


def _concrete(values: Mapping[str, Any]) -> SlabConcrete:
    if values.get("sand_lightweight"):
        return SlabConcrete.SAND_LIGHTWEIGHT
    return SlabConcrete.LIGHTWEIGHT if values.get("lightweight") else SlabConcrete.NORMAL


def _sagging(
    slab: MemberInputs, system: SlabSystem, loads: Input[tuple[SlabLoad, ...]]
) -> Input[tuple[float, float]] | None:
    """Under sway, half the unbalanced moment, with no relief from the slab's weight."""
    sways = system is SlabSystem.WIND or system.resists_earthquake
    if system is SlabSystem.BRACED:  # a table does not mark its earthquakes, and a user may forget to
        reverses = any(min(each) < 0 < max(each) for each in zip(*(load.moments for load in loads.value), strict=True))
        sways = any(load.earthquake is None for load in loads.value)
        sways |= reverses and not any(load.earthquake for load in loads.value)
    swaying = [load for load in loads.value if sways or load.earthquake]
    if not swaying:
        return None
    x, y = (max(abs(load.moments[axis.position]) for load in swaying) / 2 for axis in Axis)
    return slab.named("sagging", (x, y), Origin.ASSUMED)


def _shear_steel(
    slab: MemberInputs, slab_geometry: SlabGeometry, sizes: tuple[float, float], fy: Input[float]
) -> ShearSteel | None:
    key = next((key for key in ("studs", "stirrups") if slab.values.get(key)), None)
    if key is None or (bars := slab.given(key)) is None:
        return None
    d = 0.75 * slab_geometry.depth
    x, y = (max(2, math.ceil(size / (2 * d)) + 1) for size in sizes)
    return ShearSteel(
        key == "studs",
        bars,
        slab.get("rails", lambda: (x, y)),
        slab.get("first_line", lambda: 5.0 * math.floor(d / 10)),
        slab.get("extent", lambda: float(NEAR * slab_geometry.thickness)),
        slab.get("stud_fy", lambda: typical_values.STUD_FY) if key == "studs" else slab.given("fyt") or fy,
    )
