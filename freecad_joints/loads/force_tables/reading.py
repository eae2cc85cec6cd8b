"""What a set of exported tables says of each column."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ...errors import JointsError, error, problems
from ...files import reading
from ...geometry.plan import Point3
from ...model.message import Message, message
from ...model.names import folded
from ...project.spreadsheets import SheetRow, read_sheets
from .layout import ForceTable, Holds, find_tables

MOST_PROBLEMS = 20
LARGEST_LOAD = 5e8  # N
SAME_WITHIN = 1e3, 1e3, 1e3, 1e6, 1e6  # the forces in N, and the moments in N·mm

_NOT_FORCES = re.compile("eigen|ritz|modal$|buckl")
_BOUND = re.compile(r"(.*\S)\s+(max|min)", re.IGNORECASE)

Key = tuple[str, ...]  # storey and label, or else the unique name alone; in lower case


class Station(NamedTuple):
    """One row, with the signs of the analysis but for `axial`, in which compression is positive."""

    at: float
    inner: float  # along its element of the mesh
    axial: float
    v2: float
    v3: float
    m2: float
    m3: float


@dataclass
class AnalysisMember:
    title: str
    name: str
    rows: dict[tuple[str, str], list[Station]] = field(default_factory=lambda: defaultdict(list))  # by case and step
    ends: tuple[Point3, Point3] | None = None
    angle: float | None = None  # from the world's x to its local 2


class _Case(NamedTuple):
    name: str
    type: str
    step: str


class Export:
    def __init__(self, paths: Sequence[Path]) -> None:
        self._problems: list[Message] = []
        self._tables: list[ForceTable] = []
        self._files: dict[int, str] = {}  # the first to give each list of rows, by its id()
        for path in paths:
            try:
                for sheet in read_sheets(path):
                    self._tables += find_tables(sheet, str(path), self._problems)
            except JointsError as failure:
                self._problems += problems(failure)
        self._finish()
        self._forces = [(table, _cases(table)) for table in self._holding(Holds.FORCES)]
        found = {
            folded(case.name): case
            for _, cases in self._forces
            for case in dict.fromkeys(cases)
            if case.name
            and not _NOT_FORCES.search(case.type)
            and not case.step.startswith("mode")
            and (case.type or not re.match(r"modal\b", case.name.lower()))
        }
        if not found:
            raise error("forces.no_table", file=[str(path) for path in paths])
        # Each case's type, or "" if the table does not say; combinations first.
        self.cases = {case.name: case.type for case in sorted(found.values(), key=lambda case: "comb" not in case.type)}

    def members(self, picked: Collection[str]) -> dict[Key, AnalysisMember]:
        self._problems.clear()
        members: dict[Key, AnalysisMember] = {}
        names = {folded(name): name for name in picked}
        self._files.clear()
        for table, cases in self._forces:
            self._add_forces(table, cases, names, members)
        self._add_places(members)
        self._finish()
        return members

    def _add_forces(
        self, table: ForceTable, cases: list[_Case], names: dict[str, str], members: dict[Key, AnalysisMember]
    ) -> None:
        needed = {"station": "Station"} | ({"storey": "Story"} if "label" in table.places else {})
        if absent := [heading for key, heading in needed.items() if key not in table.places]:
            table.complain(table.heading, message("forces.no_heading", headings=absent))
            return
        wanted = {case: names.get(folded(case.name)) for case in set(cases)}
        who = list(zip(table.texts("storey"), table.texts("label"), table.texts("name"), strict=True))
        rows: list[SheetRow] = []
        owners = []
        known: dict[tuple[str, str, str], AnalysisMember] = {}
        for row, case, (storey, label, name) in zip(table.rows, cases, who, strict=True):
            labelled = bool(storey and label)
            if not case.name or not (labelled or (name and "label" not in table.places)):
                table.complain(row, message("forces.blank"))
            elif picked := wanted[case]:
                if (storey, label, name) not in known:
                    key = (folded(storey), folded(label)) if labelled else (folded(name),)
                    member = members.setdefault(
                        key, AnalysisMember(f"{label}/{storey}" if labelled else name, folded(name))
                    )
                    if member.name != folded(name) and member.name and name:
                        table.complain(
                            row, message("forces.two_members", member=member.title, names=[member.name, name])
                        )
                    known[storey, label, name] = member
                rows.append(row)
                owners.append(known[storey, label, name].rows[picked, case.step])
        if not rows:
            return
        # Only the order of these matters, so one that is absent does no harm.
        inner = table.numbers("inner", "length", rows) if "inner" in table.places else [0.0] * len(rows)
        forces = [table.numbers(key, "force", rows) for key in ("p", "v2", "v3")]
        moments = [table.numbers(key, "moment", rows) for key in ("m2", "m3")]
        values = zip(table.numbers("station", "length", rows), inner, *forces, *moments, strict=True)
        for row, owner, (at, along, p, *rest) in zip(rows, owners, values, strict=True):
            if abs(p) > LARGEST_LOAD:
                table.complain(row, message("forces.too_large"))
            station = Station(at, along, 0.0 - p, *rest)
            first = self._files.setdefault(id(owner), table.file)
            if first != table.file and _contradicts(station, owner):
                table.complain(row, message("forces.two_files", file=first))
            owner.append(station)

    def _add_places(self, members: dict[Key, AnalysisMember]) -> None:
        points: dict[str, Point3] = {}
        for table in self._holding(Holds.POINTS):
            prefix = "global" if "globalx" in table.places else ""
            x, y, z = (table.numbers(prefix + axis, "length", table.rows) for axis in "xyz")
            points.update(zip(map(folded, table.texts("name")), zip(x, y, z, strict=True), strict=True))
        by_name = {member.name: member for member in members.values() if member.name}

        def listed(table: ForceTable) -> list[AnalysisMember | None]:
            who = zip(*(map(folded, table.texts(key)) for key in ("storey", "label", "name")), strict=True)
            return [members.get((storey, label)) if label else by_name.get(name) for storey, label, name in who]

        for table in self._holding(Holds.ENDS):
            for member, i, j in zip(listed(table), table.texts("i"), table.texts("j"), strict=True):
                if member and folded(i) in points and folded(j) in points:
                    member.ends = points[folded(i)], points[folded(j)]
        for table in self._holding(Holds.AXES):
            for member in members.values():  # the table lists only those that are turned
                member.angle = member.angle or 0.0
            for member, angle in zip(listed(table), table.numbers("angle", "angle", table.rows), strict=True):
                if member and not math.isnan(angle):
                    member.angle = angle

    def _holding(self, holds: Holds) -> list[ForceTable]:
        return [table for table in self._tables if table.holds is holds]

    def _finish(self) -> None:
        if self._problems:
            raise JointsError(*list(dict.fromkeys(self._problems))[:MOST_PROBLEMS])


def _contradicts(station: Station, earlier: list[Station]) -> bool:
    there = [each for each in earlier if (each.at, each.inner) == (station.at, station.inner)]
    return bool(there) and all(
        any(abs(a - b) > within for a, b, within in zip(each[2:], station[2:], SAME_WITHIN, strict=True))
        for each in there
    )


def _cases(table: ForceTable) -> list[_Case]:
    typed = list(zip(*map(table.texts, ("case", "type", "step", "number")), strict=True))
    cases = {}
    for name, kind, step, number in set(typed):
        bound = None if "step" in table.places else _BOUND.fullmatch(name)  # as before ETABS 18
        own, own_step = (bound[1], bound[2]) if bound else (name, step)
        cases[name, kind, step, number] = _Case(own, kind.lower(), f"{own_step} {number}".strip().lower())
    return [cases[each] for each in typed]


def open_export(paths: Sequence[Path]) -> Export:
    """Read again only if a file has changed, since the workbench checks again at each edit."""
    stamps = []
    for path in paths:
        with reading(path):
            stamps.append((path, (status := path.stat()).st_mtime_ns, status.st_size))
    return _export(tuple(stamps))


@lru_cache(maxsize=1)
def _export(stamps: tuple[tuple[Path, int, int], ...]) -> Export:
    return Export([path for path, _, _ in stamps])


def list_combinations(paths: Sequence[Path]) -> list[str]:
    """The combinations in the tables, and then their other load cases. Modes are not forces."""
    return list(open_export(paths).cases)
