"""The members of a joint, and the values in force for each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ...kinds import kind_of
from ...kinds.keys import RuleTable
from ...model.joint_geometry import FramingBeam, JointGeometry
from ...model.members import Source
from ...model.provenance import Input, Origin
from ...model.results import JointResult
from ...model.sections import Rectangle, Section
from ...pipeline import DetectedModel
from ...project.file import Project
from ...project.keys import FLANGE
from ...project.precedence import MemberInputs
from ...project.schema import schema
from ...project.sources import Sources
from .fields import Entry, FormField


@dataclass(frozen=True, eq=False)
class EditedMember:
    """A column, a beam, a slab or a kind's own member, where it meets one joint."""

    geometry: JointGeometry  # as found or typed: rules select by that size, whatever size they then give
    part: str  # `column`, `column_above`, `beams.east`, `slab`, or that of a kind's own member
    source: Source
    section: Section | None = None
    framing_beam: FramingBeam | None = None
    own_table: RuleTable | None = None

    @property
    def table(self) -> str:
        """The name of the table that has the rules for it."""
        if self.own_table:
            return self.own_table.name
        if self.framing_beam:
            return "beams"
        return "slabs" if self.part == "slab" else "columns"


def members_of(geometry: JointGeometry) -> Iterator[EditedMember]:
    for part, shape in (("column", geometry.column), ("column_above", geometry.column_above)):
        if shape:
            yield EditedMember(geometry, part, shape.source, shape.section)
    framing_beams = [framing_beam for framing_beam in geometry.framing_beams if framing_beam.stub is None]
    for framing_beam in framing_beams:
        yield EditedMember(
            geometry,
            f"beams.{framing_beam.face}",
            framing_beam.source,
            Rectangle(framing_beam.width, framing_beam.depth),
            framing_beam,
        )
    slabs = [geometry.slab_geometry.source] if geometry.slab_geometry else []
    for source in dict.fromkeys(slabs + [side.source for framing_beam in framing_beams for side in framing_beam.slabs]):
        yield EditedMember(geometry, "slab", source)
    for table, source in schema().own_members(geometry):
        yield EditedMember(geometry, table.member, source, own_table=table)


class InForce:
    """What a project and a model give each member, with the assumptions that its checks then made."""

    def __init__(self, project: Project, detected: DetectedModel) -> None:
        self._sources = Sources(project, detected.modelled)
        self._typed = {typed.geometry.id: typed for typed in project.joints}
        self.geometries = {
            geometry.id: geometry
            for geometry in (*detected.found.geometries, *(typed.geometry for typed in project.joints))
        }

    def of_joint(self, geometry: JointGeometry) -> MemberInputs:
        return self._sources.joint(geometry, self._typed.get(geometry.id))

    def given(self, member: EditedMember) -> MemberInputs:
        geometry, typed = member.geometry, self._typed.get(member.geometry.id)
        if member.own_table:
            return self._sources.member(member.own_table, geometry, typed)
        if member.framing_beam:
            return self._sources.beam(geometry, member.framing_beam, typed)
        if member.part == "slab":
            return self._sources.slab(geometry, member.source, typed)
        return self._sources.column(geometry, member.part == "column_above", typed)

    def entries(self, member: EditedMember, fields: Iterable[FormField], inputs: dict[str, Input[Any]]) -> list[Entry]:
        """`inputs` are those of its joint's result."""
        given, entries = self.given(member), []
        for field in fields:
            key = field.key
            names = [f"{member.part}.{key}"]
            if member.part == "slab" and key in FLANGE:
                names += [name for name in inputs if name.endswith(f".{FLANGE[key].key}")]
            used = next((inputs[name] for name in names if name in inputs), None)
            own = given.given(key)
            # Force tables and estimates have the last word on a load; bars of the model that do not fit give way.
            overruled = used and (own is None or used.origin in (Origin.TABLE, Origin.ASSUMED))
            found = used if overruled else own or inputs.get(key)
            if found is None and key == "size":
                found = Input(key, member.section, member.geometry.origin)
            entries.append(Entry(field, found.value, found.origin) if found else Entry(field))
        return entries


def inputs_of(result: JointResult) -> dict[str, Input[Any]]:
    """The inputs of all the joint's parts, by their names."""
    found = [item for part in result.parts for item in (*kind_of(part).presenter.data(part), *part.inputs())]
    return {item.name: item for item in found}


def shared(entries: Iterable[Entry]) -> Entry:
    """One entry for several members. It is assumed if any of them is."""
    first, *rest = entries
    origins = {each.origin for each in (first, *rest)}
    origin = next(
        (each for each in (Origin.ASSUMED, Origin.EDIT, first.origin, *Origin) if each and each in origins), None
    )
    varies = any((each.value, each.origin is None) != (first.value, first.origin is None) for each in rest)
    return Entry(first.field, first.value, origin, varies)
