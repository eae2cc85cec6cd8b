"""The reinforcement of a whole building: a row for each section and run of storeys that are alike."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import NamedTuple

from ...model.progress import Progress, Stage, counted
from ...model.results import JointResult, Status
from ...model.sections import Circle, Rectangle, Section
from ...model.units import FORCE
from ...project.schema import schema
from .fields import Entry, FormField
from .members import EditedMember, InForce, inputs_of, members_of, shared
from .scopes import MemberGroup

TABLES = ("columns", "beams", "slabs")
_JUST_ABOVE = 1.0  # mm, which sorts the storey of a joint's upper column after that of its lower one

_MemberEntries = list[tuple[EditedMember, tuple[Entry, ...]]]


def fields_of(table: str) -> tuple[FormField, ...]:
    """The keys that the reinforcement table shows for columns, beams or slabs."""
    return tuple(FormField(field, table) for field in schema().tabled[table])


@dataclass(frozen=True)
class ScheduleLine:
    """One line of the reinforcement table: the members of one section, in one storey or a run of them."""

    group: MemberGroup
    storeys: tuple[str, ...]  # from the ground up; one blank name for members that have no storey
    entries: tuple[Entry, ...]  # as `fields_of` has them
    members: int
    joints: tuple[str, ...]
    status: Status  # the worst of its joints


@dataclass
class _StoreyMembers:
    """The members of one section on one storey."""

    name: str
    level: float  # by which the storeys are sorted
    ids: set[str] = field(default_factory=set)
    joints: dict[str, Status] = field(default_factory=dict)
    entries: dict[tuple[Entry, ...], None] = field(default_factory=dict)


class _JointReading(NamedTuple):
    """The entries of one joint's members, with what they were read from."""

    result: JointResult
    stated: object  # the joint's geometry, and all that its members are given
    members: _MemberEntries


class EditedSchedule:
    """The lines of the reinforcement table. It remembers each joint's entries, since an edit changes few."""

    def __init__(self) -> None:
        self._readings: dict[str, _JointReading] = {}
        self._storeys: dict[tuple[str, Section | None], dict[str, _StoreyMembers]] = {}  # by table and section

    def read(self, results: Sequence[JointResult], in_force: InForce, progress: Progress | None = None) -> None:
        """Take the entries of every member of these joints."""
        self._readings = {
            result.geometry.id: self._reading(result, in_force) for result in counted(results, Stage.READING, progress)
        }
        self._storeys = {}
        for reading in self._readings.values():
            for member, entries in reading.members:
                self._add(member, entries, reading.result)

    def lines(self, table: str, *, by_storey: bool = False) -> list[ScheduleLine]:
        """The lines for columns, beams or slabs. Like storeys in a run share a line, unless `by_storey` is set."""
        sections = sorted((section for name, section in self._storeys if name == table), key=_largest_first)
        return [line for section in sections for line in self._lines(table, section, by_storey)]

    def _reading(self, result: JointResult, in_force: InForce) -> _JointReading:
        geometry, known = in_force.geometries[result.geometry.id], self._readings.get(result.geometry.id)
        # The result alone cannot tell, since a value that none of its checks takes may change and leave it the same.
        stated = geometry, [(inputs.values, inputs.origins) for inputs in map(in_force.given, members_of(geometry))]
        if known and known.result is result and known.stated == stated:
            return known
        return _JointReading(result, stated, _member_entries(result, in_force))

    def _add(self, member: EditedMember, entries: tuple[Entry, ...], result: JointResult) -> None:
        name, level = member.source.storey, member.geometry.centre[2]
        if member.part == "column_above":
            level += _JUST_ABOVE
        storeys = self._storeys.setdefault((member.table, member.section), {})
        storey = storeys.setdefault(name, _StoreyMembers(name, level))
        storey.level = max(storey.level, level)
        storey.ids.add(member.source.id)
        storey.joints[result.geometry.id] = result.status
        storey.entries[entries] = None

    def _lines(self, table: str, section: Section | None, by_storey: bool) -> Iterator[ScheduleLine]:
        def what_it_shows(storey: _StoreyMembers) -> object:
            if by_storey or not storey.name:
                return storey.name
            # Loads differ on every storey, and would keep all of them apart.
            compared = [each for each in _shared([storey]) if each.field.declared.dimension is not FORCE]
            return [(each.known and each.value, each.origin) for each in compared]

        storeys = sorted(self._storeys[table, section].values(), key=lambda storey: (not storey.name, storey.level))
        for _, alike in groupby(storeys, what_it_shows):
            run = list(alike)
            names, ids = tuple(storey.name for storey in run), {id for storey in run for id in storey.ids}
            if len(run) == len(storeys) and not (by_storey and all(names)):
                group = MemberGroup(table, section)
            elif all(names):
                group = MemberGroup(table, section, storeys=names)
            else:
                group = MemberGroup(table, section, ids=tuple(sorted(ids)))
            joints = {joint: status for storey in run for joint, status in storey.joints.items()}
            yield ScheduleLine(
                group=group,
                storeys=names,
                entries=_shared(run),
                members=len(ids),
                joints=tuple(joints),
                status=min(set(joints.values()), key=lambda status: status.rank),
            )


def _shared(storeys: list[_StoreyMembers]) -> tuple[Entry, ...]:
    rows = [entries for storey in storeys for entries in storey.entries]
    # A slab's keys for its beams mean nothing at its columns, and the other way round.
    return tuple(shared([each for each in same if each.origin] or same) for same in zip(*rows, strict=True))


def _member_entries(result: JointResult, in_force: InForce) -> _MemberEntries:
    """The entries of a joint's members. A column is listed with its shorter side first: its rule turns with it."""
    inputs, found = inputs_of(result), []
    for member in members_of(in_force.geometries[result.geometry.id]):
        if member.table not in TABLES:
            continue
        entries, section = in_force.entries(member, fields_of(member.table), inputs), member.section
        if isinstance(section, Rectangle):
            section = Rectangle(float(round(section.x)), float(round(section.y)))
            if member.table == "columns" and section.x > section.y:
                section, entries = Rectangle(section.y, section.x), [_turned(entry) for entry in entries]
        elif section:
            section = Circle(float(round(section.diameter)))
        found.append((replace(member, section=section), tuple(entries)))
    return found


def _turned(entry: Entry) -> Entry:
    value = entry.value
    return replace(entry, value=value[::-1]) if entry.field.declared.along_axes and isinstance(value, tuple) else entry


def _largest_first(section: Section | None) -> tuple[float, ...]:
    return (-section.area, *section.sizes) if section else ()
