"""The forces of the picked combinations at a floor of the model."""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from pathlib import Path
from typing import NamedTuple

from ...errors import error
from ...geometry.plan import Point3, turned
from ...model.members import Building
from ...model.message import Message, message
from ...model.units import length
from ...project.settings.forces import ForceSettings, Match
from ..takedown.members import ColumnArrays
from . import combinations, matching
from .matching import AT_FLOOR, Length
from .reading import Export, Station, open_export

MOSTLY = 0.8  # with a smaller share matched by coordinates, the offset may be out by a bay or a storey


class FloorAction(NamedTuple):
    """What a floor puts on a column, at its centre. A moment is positive if it adds shear on the + side of its axis."""

    name: str
    shear: float
    moment_x: float
    moment_y: float


class Analysis:
    def __init__(
        self, export: Export, settings: ForceSettings, file: str, building: Building, columns: ColumnArrays
    ) -> None:
        self.made_from = export, settings, building
        self._axial: dict[tuple[Point3, bool], tuple[tuple[float, float], bool] | None] = {}
        self._columns = columns
        self.picked = combinations.pick(export.cases, settings.combinations, file)
        members = {key: each for key, each in export.members(self.picked).items() if matching.is_column(each)}
        self.doubts = list(combinations.doubts(export.cases, self.picked, members.values()))
        self.has_gravity = combinations.has_gravity(members.values())
        self._steps = {step for member in members.values() for step in member.rows}

        detected = any(member.ends for member in members.values())
        if not detected and (settings.match is Match.COORDINATES or (settings.offset and not settings.match)):
            raise error("error.at", file=file, place="forces.match", cause=message("forces.no_coordinates"))
        self._placed = {} if settings.match is Match.COORDINATES else matching.by_id(members, columns)
        hint: list[Message] = []
        if not self._placed and detected and settings.match is not Match.LABEL:
            x, y, z = (*settings.offset, 0.0, 0.0, 0.0)[:3]
            self._placed = matching.by_coordinates(members, columns, (x, y, z))
            others = (
                each for each in matching.likely_offsets(members, columns) if math.dist(each, (x, y, z)) > AT_FLOOR
            )
            if counts := {each: _count(matching.by_coordinates(members, columns, each)) for each in others}:
                likely = max(counts, key=counts.__getitem__)
                hint = [message("forces.try_offset", offset=[length(each) for each in likely])]
                if _count(self._placed) < max(MOSTLY * len(members), counts[likely]) or counts[likely] == len(members):
                    self.doubts.append(message("forces.offset", hint=hint))
        elif not self._placed:
            self._placed = matching.by_label(members, columns, building)
            self.doubts += [] if settings.match else [message("forces.by_label")]
            if storeys := matching.lost_storeys(members, self._placed):
                self.doubts.append(message("forces.storeys", names=storeys))
        if not self._placed:
            cause = message("forces.none_matched", members=[each.title for each in members.values()][:5], hint=hint)
            raise error("error.at", file=file, place="forces", cause=cause)
        used = {id(each.member) for lengths in self._placed.values() for each in lengths}
        self.unmatched = [member.title for member in members.values() if id(member) not in used]

    def axial(self, place: Point3, above: bool) -> tuple[tuple[float, float], bool] | None:
        """The least and greatest load, and whether the column has rows for every combination."""
        if (place, above) not in self._axial:
            self._axial[place, above] = self._bounds(place, above)
        return self._axial[place, above]

    def _bounds(self, place: Point3, above: bool) -> tuple[tuple[float, float], bool] | None:
        found = self._length(place, above)
        if found is None:
            return None
        loads = [row.axial for rows in found.member.rows.values() for row in _at_floor(rows, found, place[2], above)]
        return (min(loads), max(loads)), found.member.rows.keys() == self._steps

    def floor_actions(self, place: Point3, angle: float) -> tuple[tuple[FloorAction, ...], bool, bool] | None:
        """Also whether both columns have all their rows, and whether their local axes are known."""
        below, above = self._length(place, False), self._length(place, True)
        column = self._columns.one_at(place)
        if below is None or column is None:
            return None
        if above is None and self._columns.head[self._columns.stack[column]] > place[2] + 3 * AT_FLOOR:
            return None
        lengths = [each for each in (below, above) if each]
        steps = [step for step in below.member.rows if all(step in each.member.rows for each in lengths)]
        actions: list[FloorAction] = []
        for case, step in steps:
            shear = _nearest(below, (case, step), place[2], False).axial
            shear -= _nearest(above, (case, step), place[2], True).axial if above else 0.0
            # The bounds of one quantity need not come with those of another, so each corner is tried.
            bounds = [(case, each) for each in ("max", "min") if step in ("max", "min") and (case, each) in steps]
            under = _moments(below, bounds or [(case, step)], place[2], False, angle)
            over = _moments(above, bounds or [(case, step)], place[2], True, angle) if above else [(0.0, 0.0)]
            xs, ys = ([a[axis] - b[axis] for a, b in product(under, over)] for axis in (0, 1))
            if any(map(math.isnan, (*xs, *ys))):
                return None
            corners = product(sorted({min(xs), max(xs)}), sorted({min(ys), max(ys)}))
            actions += [FloorAction(f"{case} {step.title()}".strip(), shear, x, y) for x, y in corners]
        known = all(each.member.angle is not None and not each.downward for each in lengths)
        return (tuple(actions), set(steps) == self._steps, known) if actions else None

    def _length(self, place: Point3, above: bool) -> Length | None:
        column = self._columns.one_at(place)
        lengths = [] if column is None else self._placed.get(int(self._columns.stack[column]), [])
        return matching.length_at(lengths, place[2], above)


_last: list[Analysis] = []


def analysis_of(
    settings: ForceSettings, folder: Path, file: str, building: Building, columns: ColumnArrays
) -> Analysis:
    """The last one is kept, since the workbench checks again at each edit."""
    export = open_export([folder / name.replace("\\", "/") for name in settings.file])
    for known in _last:
        if known.made_from[2] is building and known.made_from[:2] == (export, settings):
            return known
    made = Analysis(export, settings, file, building, columns)
    _last[:] = [made]
    return made


def _count(placed: matching.Placed) -> int:
    return sum(map(len, placed.values()))


def _node(rows: list[Station], member: Length, level: float) -> float:
    """The station of a floor: an end, or where the mesh of a member that goes through it has a node."""
    height, along = member.top - member.bottom, member.top - level if member.downward else level - member.bottom
    if along <= AT_FLOOR or along >= height - AT_FLOOR:
        return 0.0 if along < height / 2 else max(height, *(row.at for row in rows))
    repeated = [a for a, b in pairwise(sorted(row.at for row in rows)) if a == b and abs(a - along) <= AT_FLOOR]
    return min(repeated, key=lambda at: abs(at - along), default=along)


def _at_floor(rows: list[Station], member: Length, level: float, above: bool) -> list[Station]:
    """The row nearest to a floor on one side of it; several only if the tables repeat it."""
    node, onward = _node(rows, member, level), above != member.downward
    sign = 1 if onward else -1
    side = [row for row in rows if sign * (row.at - node) >= 0] or rows
    # At a node of the mesh, the element that ends there comes before the one that starts there.
    order = min((abs(row.at - node), sign * row.inner) for row in side)
    return [row for row in side if (abs(row.at - node), sign * row.inner) == order][::-sign]


def _nearest(member: Length, step: tuple[str, str], level: float, above: bool) -> Station:
    return _at_floor(member.member.rows[step], member, level, above)[0]


def _moments(
    member: Length, steps: list[tuple[str, str]], level: float, above: bool, angle: float
) -> list[tuple[float, float]]:
    """The column's moments at the floor's level that compress the joint's +x and +y faces."""

    def each() -> Iterator[tuple[float, float]]:
        for step, shear_step in product(steps, steps):
            row, shears = (_nearest(member, one, level, above) for one in (step, shear_step))
            rest = _node(member.member.rows[step], member, level) - row.at  # the stations stop at the soffit
            yield row.m3 - shears.v2 * rest, row.m2 - shears.v3 * rest

    about_3, about_2 = zip(*each(), strict=True)
    corners = product((min(about_3), max(about_3)), (min(about_2), max(about_2)))
    flip = -1 if member.downward else 1
    return [turned((x, flip * y), (member.member.angle or 0.0) - angle) for x, y in corners]
