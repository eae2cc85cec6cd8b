"""The forces of the picked combinations at a floor of the model."""

import math
from itertools import pairwise, product
from pathlib import Path
from typing import NamedTuple

from ...calc.load_combinations import LoadCombinations
from ...geometry.plan import Point3, turned
from ...model.members import Building
from ...model.message import Message
from ...project.settings.forces import ForceSettings
from ..takedown.members import ColumnArrays
from . import combinations, matching
from .matching import AT_FLOOR, PlacedMember
from .reading import BOUNDS, CaseStep, Export, Station, open_export


class FloorAction(NamedTuple):
    """What a floor puts on a column, at its centre. A moment is positive if it adds shear on the + side of its axis."""

    name: str
    shear: float
    moment_x: float
    moment_y: float


class FloorActions(NamedTuple):
    """What a floor puts on a column under each of the picked combinations."""

    actions: tuple[FloorAction, ...]
    complete: bool  # both columns have rows for every combination
    axes_known: bool  # the tables give their local axes


class AxialRange(NamedTuple):
    """A column's axial load over the picked combinations."""

    least: float
    greatest: float
    complete: bool  # it has rows for every combination


class Analysis:
    """The exported forces of an analysis, matched to the columns of the model."""

    def __init__(
        self,
        export: Export,
        settings: ForceSettings,
        *,
        project_file: str,
        building: Building,
        columns: ColumnArrays,
        required: LoadCombinations,
    ) -> None:
        self.building, self.made_from = building, (export, settings, required)
        self._columns = columns
        self._axial: dict[tuple[Point3, bool], AxialRange | None] = {}
        picked = combinations.pick(export.cases, settings.combinations, project_file)
        members = {key: member for key, member in export.members(picked).items() if matching.is_column(member)}
        self._steps = {step for member in members.values() for step in member.rows}
        self.has_gravity = combinations.has_gravity(members.values())
        self._placed, of_matching = matching.match(members, settings, building, columns, project_file)
        # The reasons why these forces count as assumed.
        self.caveats: list[Message] = [
            *combinations.caveats(export.cases, picked, members.values(), required),
            *of_matching,
        ]
        used = matching.used_members(self._placed)
        self.unmatched = [member.title for member in members.values() if member not in used]

    def axial(self, place: Point3, *, above: bool) -> AxialRange | None:
        """The load in the column under or over a place, if the tables have that column."""
        if (place, above) not in self._axial:
            self._axial[place, above] = self._axial_range(place, above=above)
        return self._axial[place, above]

    def floor_actions(self, place: Point3, angle: float) -> FloorActions | None:
        """What a floor puts on a column: the forces of the column below, less those of any above."""
        below, above = self._column_end(place, above=False), self._column_end(place, above=True)
        column = self._columns.one_at(place)
        if below is None or column is None:
            return None
        goes_on = self._columns.head[self._columns.stack[column]] > place[2] + 3 * AT_FLOOR
        if above is None and goes_on:
            return None
        both = [end.placed for end in (below, above) if end]
        steps = [step for step in below.placed.member.rows if all(step in each.member.rows for each in both)]
        actions: list[FloorAction] = []
        for case, step in steps:
            shear = below.nearest_row((case, step)).axial - (above.nearest_row((case, step)).axial if above else 0.0)
            # The bounds of one quantity need not come with those of another, so each corner is tried.
            together = (
                [(case, bound) for bound in BOUNDS if (case, bound) in steps] if step in BOUNDS else [(case, step)]
            )
            under = below.moments(together, angle)
            over = above.moments(together, angle) if above else [(0.0, 0.0)]
            xs, ys = ([lower[axis] - upper[axis] for lower, upper in product(under, over)] for axis in (0, 1))
            if any(map(math.isnan, (*xs, *ys))):
                return None
            corners = product(sorted({min(xs), max(xs)}), sorted({min(ys), max(ys)}))
            actions += [FloorAction(f"{case} {step.title()}".strip(), shear, x, y) for x, y in corners]
        if not actions:
            return None
        axes_known = all(each.member.angle is not None and not each.downward for each in both)
        return FloorActions(tuple(actions), complete=set(steps) == self._steps, axes_known=axes_known)

    def _axial_range(self, place: Point3, *, above: bool) -> AxialRange | None:
        end = self._column_end(place, above=above)
        if end is None:
            return None
        steps = end.placed.member.rows.keys()
        loads = [row.axial for step in steps for row in end.nearest_rows(step)]
        return AxialRange(min(loads), max(loads), complete=steps == self._steps)

    def _column_end(self, place: Point3, *, above: bool) -> "_ColumnEnd | None":
        column = self._columns.one_at(place)
        if column is None:
            return None
        placed = matching.member_at(self._placed.get(int(self._columns.stack[column]), []), place[2], above=above)
        return _ColumnEnd(placed, place[2], above) if placed else None


class _ColumnEnd(NamedTuple):
    """A member of the analysis where it meets a floor, from one side."""

    placed: PlacedMember
    level: float
    above: bool

    def nearest_rows(self, step: CaseStep) -> list[Station]:
        """The row nearest to the floor on this side of it. There are several only if the tables repeat it."""
        rows, node = self.placed.member.rows[step], self._floor_station(step)
        sign = 1 if self.above != self.placed.downward else -1  # whether the stations grow away from the floor
        side = [row for row in rows if sign * (row.at - node) >= 0] or rows

        # At a node of the mesh, the element that ends there comes before the one that starts there.
        def remoteness(row: Station) -> tuple[float, float]:
            return abs(row.at - node), sign * row.inner

        least = min(map(remoteness, side))
        nearest = [row for row in side if remoteness(row) == least]
        return nearest[::-1] if sign > 0 else nearest

    def nearest_row(self, step: CaseStep) -> Station:
        return self.nearest_rows(step)[0]

    def moments(self, steps: list[CaseStep], angle: float) -> list[tuple[float, float]]:
        """The corners of the range of the moments, at the floor's level, that compress the joint's +x and +y faces."""
        about_3, about_2 = [], []
        for step, shear_step in product(steps, steps):
            row, shears = self.nearest_row(step), self.nearest_row(shear_step)
            to_floor = self._floor_station(step) - row.at  # the stations stop at the soffit
            about_3.append(row.m3 - shears.v2 * to_floor)
            about_2.append(row.m2 - shears.v3 * to_floor)
        corners = product((min(about_3), max(about_3)), (min(about_2), max(about_2)))
        flip = -1 if self.placed.downward else 1
        return [turned((x, flip * y), (self.placed.member.angle or 0.0) - angle) for x, y in corners]

    def _floor_station(self, step: CaseStep) -> float:
        """The station of the floor: an end, or where the mesh of a member that goes through it has a node."""
        placed, stations = self.placed, sorted(row.at for row in self.placed.member.rows[step])
        height = placed.top - placed.bottom
        along = placed.top - self.level if placed.downward else self.level - placed.bottom
        if along <= AT_FLOOR or along >= height - AT_FLOOR:
            return 0.0 if along < height / 2 else max(height, *stations)
        nodes = [at for at, following in pairwise(stations) if at == following and abs(at - along) <= AT_FLOOR]
        return min(nodes, key=lambda at: abs(at - along), default=along)


_last: list[Analysis] = []


def analysis_of(
    settings: ForceSettings,
    *,
    folder: Path,
    project_file: str,
    building: Building,
    columns: ColumnArrays,
    required: LoadCombinations,
) -> Analysis:
    """The analysis that a project names. The last one is kept, since the workbench checks again at each edit."""
    export = open_export([folder / name.replace("\\", "/") for name in settings.file])
    for known in _last:
        if known.building is building and known.made_from == (export, settings, required):
            return known
    made = Analysis(export, settings, project_file=project_file, building=building, columns=columns, required=required)
    _last[:] = [made]
    return made
