"""The sections that meet at a model's joints, and how many members of each stand in each storey."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...model.joint_geometry import JointGeometry
from ...model.members import Source
from ...model.sections import Circle, Rectangle, Section
from ..rules import same_size


@dataclass
class SectionGroup:
    section: Section
    storeys: dict[str, set[str]] = field(default_factory=dict)  # the members' ids, from the lowest storey up


@dataclass
class Sections:
    columns: list[SectionGroup] = field(default_factory=list)
    beams: list[SectionGroup] = field(default_factory=list)
    slabs: set[int] = field(default_factory=set)  # their thicknesses; 0 if it is not known


def list_sections(geometries: Iterable[JointGeometry]) -> Sections:
    """Largest first. A column and the same one turned are one group, as one rule serves both."""
    found = Sections()
    columns: dict[Section, SectionGroup] = {}
    beams: dict[Section, SectionGroup] = {}
    for geometry in sorted(geometries, key=lambda geometry: geometry.centre[2]):
        for shape in (geometry.column, geometry.column_above):
            if shape:
                x, y = sorted(float(round(size)) for size in shape.section.sizes)
                _count(
                    columns,
                    found.columns,
                    Circle(x) if isinstance(shape.section, Circle) else Rectangle(x, y),
                    shape.source,
                )
        for framing_beam in geometry.framing_beams:
            if framing_beam.stub is None:
                _count(
                    beams,
                    found.beams,
                    Rectangle(float(round(framing_beam.width)), float(round(framing_beam.depth))),
                    framing_beam.source,
                )
            found.slabs.update(round(side.thickness or 0) for side in framing_beam.slabs)
    for groups in (found.columns, found.beams):
        groups.sort(key=lambda group: -group.section.area)
    return found


def _count(known: dict[Section, SectionGroup], groups: list[SectionGroup], section: Section, source: Source) -> None:
    if section not in known:
        if not (alike := [group for group in groups if same_size(group.section, section)]):
            groups.append(SectionGroup(section))
        known[section] = alike[0] if alike else groups[-1]
    known[section].storeys.setdefault(source.storey, set()).add(source.id)
