"""Builds the slab-column part of a joint from its members, the project's values and typical ones."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from freecad_joints.inputs.remarks import Remarks
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.kinds import kind_named
from freecad_joints.kinds.building import BuildContext, PartBuilder
from freecad_joints.model.bars import bar_area
from freecad_joints.model.joint import Joint
from freecad_joints.model.joint_geometry import JointGeometry, SlabGeometry
from freecad_joints.model.joint_members import JointMembers
from freecad_joints.model.message import Message, message
from freecad_joints.model.modelled import Stated
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.project.precedence import MemberInputs
from freecad_joints.project.typed_joints import TypedJoint

from ..analysis.punching_geometry import PunchingGeometry
from ..codes.slab_code import SizingBasis, SlabCode, TypicalValues
from ..keys import settings_of
from ..model import ShearSteel, SlabColumnJoint, SlabConcrete, SlabSystem
from . import shape, typical_values, validation
from .forces import slab_forces

# What a model states beyond these is taken for a slip, and left out.
WEAKEST_CONCRETE, STRONGEST_CONCRETE = 10.0, 130.0
LEAST_COVER = 10.0


class SlabColumnBuilder(PartBuilder):
    """Adds the slab to each joint at which a slab meets the column."""

    def __init__(self, context: BuildContext) -> None:
        super().__init__(context)
        self._table = settings_of(context.project)
        self._code = _registered_code(self._table.settings.code)
        self._warnings: dict[Message, None] = {}
        self._remarks = Remarks()

    def build(self, joint: Joint, found: JointGeometry, typed: TypedJoint | None) -> Joint:
        """The slab is checked where it meets the column, alone or across beams that are cast with that column."""
        modelled = joint.geometry.slab_geometry
        if modelled is None or any(not isinstance(part, BeamColumnJoint) for part in joint.parts):
            return joint
        part = self._part(joint.members, modelled, typed)
        if part is None:
            return joint
        return replace(joint.with_part(part), geometry=part.geometry, checks_bar_fit=False)

    def warnings(self) -> list[Message]:
        return [*self._warnings, *self._remarks.warnings()]

    def _part(self, members: JointMembers, modelled: SlabGeometry, typed: TypedJoint | None) -> SlabColumnJoint | None:
        geometry = members.geometry
        inputs = self.context.sources.slab(geometry, modelled.source, typed)
        if geometry.unsupported:
            return None
        inputs = inputs.or_else(Origin.PROJECT, self._table.values).or_else(Origin.MODEL, self._stated(modelled))
        column, near = geometry.column.section, self._code.sections.near
        slab_geometry = shape.reshaped(modelled, column, inputs.values, near=near)

        errors = list(validation.shape_errors(slab_geometry, column, inputs.values))
        part = self._completed(members, modelled if errors else slab_geometry, inputs, typed)
        errors = errors or list(validation.steel_errors(part))
        if errors:
            return replace(part, validation_errors=tuple((f"slab.{key}", cause) for key, cause in errors))
        if geometry.framing_beams:
            return part

        self._warn(part, inputs)
        if not typed and shape.hides_modelled_shape(modelled, column, inputs.values, near=near):
            self._remarks.add(message("slab.shape_replaced"), geometry.id)
        slab_geometry = replace(slab_geometry, position=PunchingGeometry(part).first.section.position)
        return replace(part, slab_geometry=slab_geometry, geometry=replace(geometry, slab_geometry=slab_geometry))

    def _stated(self, modelled: SlabGeometry) -> dict[str, Any]:
        """What the model states of the slab, where that is plausible."""
        stated = self.context.building.stated.get(modelled.source.id, Stated())
        values: dict[str, Any] = {"lightweight": stated.lightweight}
        if stated.fc and WEAKEST_CONCRETE <= stated.fc <= STRONGEST_CONCRETE:
            values["fc"] = stated.fc
        if stated.cover and LEAST_COVER <= stated.cover <= modelled.thickness / 3:
            values["cover"] = stated.cover
        return values

    def _warn(self, part: SlabColumnJoint, inputs: MemberInputs) -> None:
        keys, stated = [], inputs.values.keys()
        if part.system.assumed:
            keys.append("scope.slab_taken_braced")
        elif part.system.value is SlabSystem.SEISMIC:
            keys.append("scope.slab_seismic")
        if part.loads.estimated:
            keys.append("slab.loads_estimated")
        if part.top.assumed and {"top", "bottom"} & stated:
            keys.append("slab.flange_steel_only")
        if {"rails", "first_line", "extent"} & stated and not {"studs", "stirrups"} & stated:
            keys.append("slab.rails_without_studs")
        self._warnings.update(dict.fromkeys(map(message, keys)))

    def _completed(
        self, members: JointMembers, slab_geometry: SlabGeometry, inputs: MemberInputs, typed: TypedJoint | None
    ) -> SlabColumnJoint:
        """The part, with a typical value for each input that no source gives."""
        geometry, code, typical = members.geometry, self._code, self._code.typical
        column_sizes, column_materials = geometry.column.section.sizes, members.column.materials
        system = inputs.get("system", lambda: SlabSystem.BRACED)
        spans = _spans(inputs, slab_geometry, geometry.origin)

        fc, fy = _strength(inputs, "fc", column_materials.fc), _strength(inputs, "fy", column_materials.fy)
        puddled = inputs.given("puddled")
        if "joint_fc" in self.context.sources.column(geometry, False, typed).values:
            joint_fc = members.materials.fc
            if joint_fc.value < fc.value:
                fc = joint_fc
            if joint_fc.value < column_materials.fc.value:
                puddled = None  # what is placed round the column is not the column's concrete

        forces = slab_forces(
            self.context,
            geometry,
            slab_geometry,
            inputs,
            code,
            system=system.value,
            spans=spans.value,
            typed=bool(typed),
        )
        basis = SizingBasis(
            slab_geometry=slab_geometry,
            column_side=min(column_sizes),
            spans=spans.value,
            fy=fy.value,
            loads=forces.loads.value,
            floor_load=forces.floor_load.value,
            dead_load=forces.dead_load.value,
        )
        top = inputs.get("top_bars", lambda: typical_values.mats(typical.top_steel(basis)))
        top_area = bar_area(top.value[0].diameter) / top.value[0].spacing
        return SlabColumnJoint(
            geometry=geometry,
            slab_geometry=slab_geometry,
            code=_registered_code(code.code_across_beams) if geometry.framing_beams else code,
            settings=self._table.settings,
            system=system,
            members=members,
            fc=fc,
            fy=fy,
            thickness=inputs.given("thickness") or inputs.named("thickness", slab_geometry.thickness, geometry.origin),
            cover=inputs.get("cover", lambda: typical_values.COVER),
            spans=spans,
            top=top,
            strip_top=inputs.get("strip_bars", lambda: top.value),
            bottom=inputs.get("bottom_bars", lambda: typical_values.mats(typical.bottom_steel(basis, top_area))),
            integrity=inputs.get(
                "integrity_bars", lambda: typical_values.integrity_bars(typical.integrity_area(basis))
            ),
            lap=inputs.get("lap", lambda: None),
            anchorage=inputs.get("bar_ends", lambda: typical.bar_ends),
            loads=forces.loads,
            gravity_shear=forces.gravity_shear,
            floor_load=forces.floor_load,
            dead_load=forces.dead_load,
            concrete=_concrete(inputs.values),
            epoxy=inputs.values.get("epoxy", False),
            shear_steel=_shear_steel(inputs, slab_geometry, column_sizes, fy, typical),
            d=inputs.given("d"),
            drift=inputs.given("drift"),
            sagging=forces.sagging,
            lap_from=inputs.given("lap_from"),
            embedment=inputs.given("embedment"),
            continuous_top=inputs.given("continuous_top"),
            midspan_continuous=inputs.given("midspan_continuous"),
            edge_bars=inputs.given("edge_bars"),
            edge_beam=inputs.given("edge_beam"),
            edge_stirrups=inputs.given("edge_stirrups"),
            beam_shear=inputs.given("beam_shear"),
            beam_torsion=inputs.given("beam_torsion"),
            yields=inputs.given("yields"),
            puddled=puddled,
        )


def _registered_code(code_id: str | None) -> SlabCode:
    """The kind's code with that id, or else its default."""
    codes = kind_named(SlabColumnJoint.kind).codes
    code = codes[code_id] if code_id else next(iter(codes.values()))
    if not isinstance(code, SlabCode):
        raise TypeError(f"the code {code.id!r} of slab-column joints must be a SlabCode")
    return code


def _spans(inputs: MemberInputs, slab_geometry: SlabGeometry, origin: Origin) -> Input[tuple[float, float]]:
    """Where the model shows a span in one direction only, the other is assumed to be like it."""
    if stated := inputs.given("spans"):
        return stated
    x, y = typical_values.measured_spans(slab_geometry)
    if x and y:
        return inputs.named("spans", (x, y), origin)
    span = x or y or typical_values.SPAN
    return inputs.named("spans", (span, span), Origin.ASSUMED)


def _strength(inputs: MemberInputs, key: str, of_column: Input[float]) -> Input[float]:
    """The slab's `fc` or `fy`. One that it shares with the whole joint is that same input, and so is listed once."""
    own = inputs.get(key, lambda: of_column.value)
    of_whole_joint = "." not in of_column.name
    return of_column if of_whole_joint and (own.value, own.origin) == (of_column.value, of_column.origin) else own


def _concrete(values: Mapping[str, Any]) -> SlabConcrete:
    if values.get("sand_lightweight"):
        return SlabConcrete.SAND_LIGHTWEIGHT
    return SlabConcrete.LIGHTWEIGHT if values.get("lightweight") else SlabConcrete.NORMAL


def _shear_steel(
    inputs: MemberInputs,
    slab_geometry: SlabGeometry,
    column_sizes: Sequence[float],
    fy: Input[float],
    typical: TypicalValues,
) -> ShearSteel | None:
    studs = bool(inputs.values.get("studs"))
    bars = inputs.given("studs" if studs else "stirrups")
    if bars is None or bars.value is None:
        return None
    return ShearSteel(
        studs=studs,
        bars=bars,
        rails=inputs.get("rails", lambda: typical_values.rails(slab_geometry, column_sizes, typical)),
        first_line=inputs.get("first_line", lambda: typical_values.first_line(slab_geometry, typical)),
        extent=inputs.get("extent", lambda: typical.rail_extent * slab_geometry.thickness),
        fyt=inputs.get("stud_fy", lambda: typical_values.STUD_FY) if studs else inputs.given("fyt") or fy,
    )
