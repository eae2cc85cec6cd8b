"""The reinforcement of a whole building: a row for each section and run of storeys that are alike."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from ...model.progress import Progress, Stage, counted
from ...model.results import JointResult, Status
from ...model.sections import Circle, Rectangle, Section
from ...model.units import FORCE
from ...project.schema import schema
from .fields import Entry, FormField
from .members import EditedMember, InForce, inputs_of, members_of, shared
from .scopes import MemberGroup

TABLES = ("columns", "beams", "slabs")

_Read = list[tuple[EditedMember, tuple[Entry, ...]]]


def fields_of(table: str) -> tuple[FormField, ...]:
    """The keys that the reinforcement table shows for columns, beams or slabs."""
    return tuple(FormField(field, table) for field in schema().tabled[table])


@dataclass(frozen=True)
class ScheduleLine:
    group: MemberGroup
    storeys: tuple[str, ...]  # from the ground up; one blank name for members that have no storey
    entries: tuple[Entry, ...]  # as `fields_of` has them
    members: int
    joints: tuple[str, ...]
    status: Status  # the worst of its joints


@dataclass
class _Floor:
    """The members of one section on one storey."""

    storey: str
    level: float
    ids: set[str] = field(default_factory=set)
    joints: dict[str, Status] = field(default_factory=dict)
    entries: dict[tuple[Entry, ...], None] = field(default_factory=dict)


class EditedSchedule:
    """It remembers what it read of each joint, since an edit leaves most as they are."""

    def __init__(self) -> None:
        self._read: dict[str, tuple[JointResult, object, _Read]] = {}
        self._floors: dict[tuple[str, Section | None], dict[str, _Floor]] = {}

    def read(self, results: Sequence[JointResult], in_force: InForce, progress: Progress | None = None) -> None:
        self._read = {
            result.geometry.id: self._of_joint(result, in_force) for result in counted(results, Stage.READING, progress)
        }
        self._floors = {}
        for result, _, members in self._read.values():
            for member, entries in members:
                floors = self._floors.setdefault((member.table, member.section), {})
                storey, level = member.source.storey, member.geometry.centre[2] + (member.part == "column_above")
                floor = floors.setdefault(storey, _Floor(storey, level))
                floor.level = max(floor.level, level)
                floor.ids.add(member.source.id)
                floor.joints[result.geometry.id] = result.status
                floor.entries[entries] = None

    def lines(self, table: str, *, by_storey: bool = False) -> list[ScheduleLine]:
        sections = sorted((each for kind, each in self._floors if kind == table), key=_largest_first)
        return [line for section in sections for line in self._lines(table, section, by_storey)]

    def _of_joint(self, result: JointResult, in_force: InForce) -> tuple[JointResult, object, _Read]:
        """A value that no check of this joint takes can change, and leave its result as it was."""
        geometry, known = in_force.geometries[result.geometry.id], self._read.get(result.geometry.id)
        said = geometry, [(given.values, given.origins) for given in map(in_force.given, members_of(geometry))]
        return known if known and known[0] is result and known[1] == said else (result, said, _read(result, in_force))

    def _lines(self, table: str, section: Section | None, by_storey: bool) -> Iterator[ScheduleLine]:
        def what_it_shows(floor: _Floor) -> object:
            if by_storey or not floor.storey:
                return floor.storey
            # Loads differ on every storey, and would keep all of them apart.
            compared = [each for each in _shared([floor]) if each.field.declared.dimension is not FORCE]
            return [(each.known and each.value, each.origin) for each in compared]

        floors = sorted(self._floors[table, section].values(), key=lambda floor: (not floor.storey, floor.level))
        for _, alike in groupby(floors, what_it_shows):
            run = list(alike)
            storeys, ids = tuple(floor.storey for floor in run), {id for floor in run for id in floor.ids}
            if len(run) == len(floors) and not (by_storey and all(storeys)):
                group = MemberGroup(table, section)
            else:
                group = (
                    MemberGroup(table, section, storeys)
                    if all(storeys)
                    else MemberGroup(table, section, ids=tuple(sorted(ids)))
                )
            joints = {joint: status for floor in run for joint, status in floor.joints.items()}
            worst = min(set(joints.values()), key=lambda status: status.rank)
            yield ScheduleLine(group, storeys, _shared(run), len(ids), tuple(joints), worst)


def _shared(floors: list[_Floor]) -> tuple[Entry, ...]:
    rows = [entries for floor in floors for entries in floor.entries]
    # A slab's keys for its beams mean nothing at its columns, and the other way round.
    return tuple(shared([each for each in same if each.origin] or same) for same in zip(*rows, strict=True))


def _read(result: JointResult, in_force: InForce) -> _Read:
    """A column is listed with its shorter side first, however it stands: a rule turns with it."""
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
