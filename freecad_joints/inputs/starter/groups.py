"""The sections that meet at a model's joints, and how many members of each stand in each storey."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...model.members import Source
from ...model.sections import Circle, Rectangle, Section
from ...model.site import Site
from ..rules import same_size


@dataclass
class Group:
    section: Section
    storeys: dict[str, set[str]] = field(default_factory=dict)  # the members' ids, from the lowest storey up


@dataclass
class Sections:
    columns: list[Group] = field(default_factory=list)
    beams: list[Group] = field(default_factory=list)
    slabs: set[int] = field(default_factory=set)  # their thicknesses; 0 if it is not known


def survey_sections(sites: Iterable[Site]) -> Sections:
    """Largest first. A column and the same one turned are one group, as one rule serves both."""
    found = Sections()
    columns: dict[Section, Group] = {}
    beams: dict[Section, Group] = {}
    for site in sorted(sites, key=lambda site: site.centre[2]):
        for shape in (site.column, site.column_above):
            if shape:
                x, y = sorted(float(round(size)) for size in shape.section.sizes)
                _count(
                    columns,
                    found.columns,
                    Circle(x) if isinstance(shape.section, Circle) else Rectangle(x, y),
                    shape.source,
                )
        for arm in site.arms:
            if arm.stub is None:
                _count(beams, found.beams, Rectangle(float(round(arm.width)), float(round(arm.depth))), arm.source)
            found.slabs.update(round(side.thickness or 0) for side in arm.slabs)
    for groups in (found.columns, found.beams):
        groups.sort(key=lambda group: -group.section.area)
    return found


def _count(known: dict[Section, Group], groups: list[Group], section: Section, source: Source) -> None:
    if section not in known:
        if not (alike := [group for group in groups if same_size(group.section, section)]):
            groups.append(Group(section))
        known[section] = alike[0] if alike else groups[-1]
    known[section].storeys.setdefault(source.storey, set()).add(source.id)
