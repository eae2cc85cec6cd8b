"""From a site to a joint: what the model and the project give, and typical values for the rest."""

from collections.abc import Collection
from dataclasses import replace

from ..model.joint_geometry import FramingBeam, JointGeometry, SlabSide
from ..model.joint_members import Beam, JointMembers, Materials
from ..model.message import Message, message
from ..model.provenance import GEOMETRY, Input, Origin
from ..model.sections import Rectangle, Section
from ..project.file import Project
from ..project.keys import MATERIALS
from ..project.precedence import MemberInputs
from ..project.rules import same_size
from ..project.sources import ModelValues, Sources
from ..project.typed_joints import TypedJoint
from . import materials
from . import members as parts
from .remarks import Remarks
from .validation import validation_errors


class MemberBuilder:
    def __init__(self, project: Project, model: ModelValues | None = None) -> None:
        self._project = project
        self._has_model = model is not None
        self._remarks = Remarks()
        # A building repeats a few kinds of member, and each kind is made once.
        self._materials: dict[object, list[Materials]] = {}
        self._poured: dict[object, Materials] = {}
        self._beams: dict[object, Beam] = {}
        self.sources = Sources(project, model)

    def build(self, geometry: JointGeometry, typed: TypedJoint | None = None) -> JointMembers:
        """The joint's own `geometry` differs from this one where the project resizes a member or accepts a doubt."""
        joint, members = self._assemble(geometry, typed, ())
        if self._has_model and not typed and not geometry.unsupported:
            drawn = {member.path for member in members if _is_drawn(member)}
            causes = {name.rpartition(".")[0]: cause for name, cause in validation_errors(joint)} if drawn else {}
            if unfit := drawn & causes.keys():
                joint, members = self._assemble(geometry, typed, unfit)
                for path in sorted(unfit - {name.rpartition(".")[0] for name, _ in validation_errors(joint)}):
                    self._remarks.add(message("remark.model_misfit", cause=causes[path]), geometry.id)
        self._remarks.look_at(geometry, joint)
        return joint

    def refusal(self, joint: str, name: str, cause: Message) -> Message:
        """A misfit of a completed joint, with where its value was written."""
        return message("error.in_joint", file=self.sources.place_of(joint, name), joint=joint, key=name, cause=cause)

    def warnings(self) -> list[Message]:
        """Once every joint is complete."""
        return [*self._project.warnings, *self.sources.unused(), *self._remarks.warnings()]

    def _assemble(
        self, geometry: JointGeometry, typed: TypedJoint | None, undrawn: Collection[str]
    ) -> tuple[JointMembers, list[MemberInputs]]:
        sources, project = self.sources, self._project
        own = sources.joint(geometry, typed)
        columns = [sources.column(geometry, False, typed, drawn="column" not in undrawn)]
        if geometry.column_above:
            columns.append(sources.column(geometry, True, typed, drawn="column_above" not in undrawn))
        framing_beams = [framing_beam for framing_beam in geometry.framing_beams if framing_beam.stub is None]
        beams = [
            sources.beam(geometry, framing_beam, typed, drawn=f"beams.{framing_beam.face}" not in undrawn)
            for framing_beam in framing_beams
        ]
        unmodelled = sources.gives_a_slab(geometry) and not any(framing_beam.slabs for framing_beam in framing_beams)
        sides = [
            _slab_sides(framing_beam, member, unmodelled)
            for framing_beam, member in zip(framing_beams, beams, strict=True)
        ]
        touching = dict.fromkeys(side.source for each in sides for side in each)
        slabs = {source: sources.slab(geometry, source, typed) for source in touching}

        sizes = _other_sizes(geometry, framing_beams, columns + beams)
        geometry = _resized(geometry, {size.name: size.value for size in sizes}) if sizes else geometry
        if offsets := {
            framing_beam.face: member.values["offset"]
            for framing_beam, member in zip(framing_beams, beams, strict=True)
            if member.values.get("offset", framing_beam.offset) != framing_beam.offset
        }:
            moved = (
                replace(framing_beam, offset=offsets.get(framing_beam.face, framing_beam.offset))
                for framing_beam in geometry.framing_beams
            )
            geometry = replace(geometry, framing_beams=tuple(moved))
            sizes += tuple(
                member.named("size", Rectangle(framing_beam.width, framing_beam.depth), member.origins["offset"])
                for framing_beam, member in zip(
                    [framing_beam for framing_beam in geometry.framing_beams if framing_beam.stub is None],
                    beams,
                    strict=True,
                )
                if framing_beam.face in offsets and all(size.name != f"{member.path}.size" for size in sizes)
            )
        accepted = None
        if geometry.geometry_warnings and own.values.get("accept_geometry"):
            accepted = Input(GEOMETRY, geometry.geometry_warnings, own.origins["accept_geometry"])
            geometry = replace(geometry, geometry_warnings=())

        alike = tuple([member.materials for member in columns + beams])
        made_of = self._materials.get(alike) or self._materials.setdefault(alike, materials.of_members(columns + beams))
        column = parts.column(columns[0], geometry.column, geometry.origin, made_of[0])
        above = (
            parts.column(columns[1], geometry.column_above, geometry.origin, made_of[1])
            if geometry.column_above
            else None
        )
        framing_beams = [framing_beam for framing_beam in geometry.framing_beams if framing_beam.stub is None]
        built = tuple(
            self._beam(
                member, framing_beam, [(side, slabs[side.source]) for side in its_sides], geometry.origin, its_materials
            )
            for member, framing_beam, its_sides, its_materials in zip(
                beams, framing_beams, sides, made_of[len(columns) :], strict=True
            )
        )
        poured = (id(made_of), columns[0].given("joint_fc"), *slabs.values())
        if poured not in self._poured:
            self._poured[poured] = materials.of_joint(columns[0], made_of, list(slabs.values()))
        stated_class = own.values.get("class", project.joint_class)
        joint = JointMembers(
            geometry=geometry,
            materials=self._poured[poured],
            column=column,
            column_above=above,
            beams=built,
            vertical_hoops=parts.vertical_hoops(columns[0], column, built),
            stated_class=stated_class,
            sizes=sizes,
            accepted=accepted,
        )
        return joint, columns + beams

    def _beam(
        self,
        member: MemberInputs,
        framing_beam: FramingBeam,
        slabs: list[tuple[SlabSide, MemberInputs]],
        origin: Origin,
        made_of: Materials,
    ) -> Beam:
        flange = [(side.thickness, slab) for side, slab in slabs]
        alike = (member, id(made_of), origin, framing_beam.width, framing_beam.depth, *flange)
        if like := self._beams.get(alike):
            return parts.moved(like, member, framing_beam, slabs, origin)
        return self._beams.setdefault(alike, parts.beam(member, framing_beam, slabs, origin, made_of))


def _other_sizes(
    geometry: JointGeometry, framing_beams: list[FramingBeam], members: list[MemberInputs]
) -> tuple[Input[Section], ...]:
    """Those that the project gives, where they are not the site's."""
    if not any("size" in member.values for member in members):
        return ()
    sections = [shape.section for shape in (geometry.column, geometry.column_above) if shape]
    sections += [Rectangle(framing_beam.width, framing_beam.depth) for framing_beam in framing_beams]
    return tuple(
        size
        for member, section in zip(members, sections, strict=True)
        if (size := member.given("size")) and not same_size(size.value, section)
    )


def _is_drawn(member: MemberInputs) -> bool:
    origins = member.origins
    return Origin.MODEL in origins.values() and any(origins[key] is Origin.MODEL for key in origins.keys() - MATERIALS)


def _slab_sides(framing_beam: FramingBeam, member: MemberInputs, unmodelled: bool) -> tuple[SlabSide, ...]:
    if not framing_beam.slabs and (unmodelled or member.values.get("slab_steel") or "flange_width" in member.values):
        return (SlabSide(framing_beam.source, None, None),) * 2  # the user says that there is a slab
    return framing_beam.slabs


def _resized(geometry: JointGeometry, sizes: dict[str, Section]) -> JointGeometry:
    """Each member keeps its axis."""
    above = geometry.column_above
    framing_beams = []
    for framing_beam in geometry.framing_beams:
        width, depth = (
            size.sizes
            if (size := sizes.get(f"beams.{framing_beam.face}.size"))
            else (framing_beam.width, framing_beam.depth)
        )
        framing_beams.append(replace(framing_beam, width=width, depth=depth))
    return replace(
        geometry,
        column=replace(geometry.column, section=sizes.get("column.size", geometry.column.section)),
        column_above=above and replace(above, section=sizes.get("column_above.size", above.section)),
        framing_beams=tuple(framing_beams),
    )
