"""The sections that meet at a model's joints, and how many members of each stand in each storey."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...model.joint_geometry import JointGeometry
from ...model.members import Source
from ...model.sections import Circle, Rectangle, Section
from ..rules import same_size


@dataclass(frozen=True)
class SectionGroup:
    """The members of one section."""

    section: Section
    storeys: dict[str, set[str]] = field(default_factory=dict)  # the members' ids, from the lowest storey up


@dataclass(frozen=True, kw_only=True)
class Sections:
    """The sections of a model, the largest first."""

    columns: list[SectionGroup]
    beams: list[SectionGroup]
    slabs: set[int]  # their thicknesses; 0 if it is not known


def list_sections(geometries: Iterable[JointGeometry]) -> Sections:
    """The sections at these joints. A column and the same one turned are one group, since one rule serves both."""
    columns: list[tuple[Section, Source]] = []
    beams: list[tuple[Section, Source]] = []
    slabs: set[int] = set()
    for geometry in sorted(geometries, key=lambda geometry: geometry.centre[2]):
        for shape in (geometry.column, geometry.column_above):
            if shape:
                x, y = sorted(float(round(size)) for size in shape.section.sizes)
                columns.append((Circle(x) if isinstance(shape.section, Circle) else Rectangle(x, y), shape.source))
        for beam in geometry.framing_beams:
            if beam.stub is None:
                beams.append((Rectangle(float(round(beam.width)), float(round(beam.depth))), beam.source))
            slabs.update(round(side.thickness or 0) for side in beam.slabs)
    return Sections(columns=_grouped(columns), beams=_grouped(beams), slabs=slabs)


def _grouped(members: list[tuple[Section, Source]]) -> list[SectionGroup]:
    """The members in groups, the largest first. Sections that one rule would select go under the first of them."""
    groups: list[SectionGroup] = []
    group_of: dict[Section, SectionGroup] = {}
    for section, source in members:
        if section not in group_of:
            group = next((group for group in groups if same_size(group.section, section)), None)
            if group is None:
                group = SectionGroup(section)
                groups.append(group)
            group_of[section] = group
        group_of[section].storeys.setdefault(source.storey, set()).add(source.id)
    return sorted(groups, key=lambda group: -group.section.area)
