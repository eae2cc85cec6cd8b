"""Which member of the analysis is the column under, or over, a floor of the model."""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...geometry.arrays import Array
from ...geometry.plan import Point3
from ...model.members import Building
from ...model.names import folded
from ..takedown.members import ColumnArrays
from .reading import AnalysisMember, Key

AT_FLOOR = 600.0  # an analysis may put a floor at its beams' axis, or at its finish
BESIDE = 150.0  # and a column on a grid line just outside it
MOVED = 1500.0
UPRIGHT = 0.85


class Length(NamedTuple):
    """A member of the analysis, placed in the model."""

    member: AnalysisMember
    bottom: float
    top: float
    downward: bool = False


Placed = dict[int, list[Length]]  # by stack


def is_column(member: AnalysisMember) -> bool:
    """SAP2000 lists beams and braces in the same table."""
    return member.ends is None or abs(member.ends[1][2] - member.ends[0][2]) > UPRIGHT * math.dist(*member.ends)


def by_id(members: Mapping[Key, AnalysisMember], columns: ColumnArrays) -> Placed:
    """In an ETABS model, whose members have the table's own labels and storeys."""
    placed: Placed = defaultdict(list)
    for number, column in enumerate(columns.members):
        source = column.source
        member = members.get((folded(source.storey), folded(source.name)))
        # ETABS can label its columns afresh between one export and the next.
        moved = member and member.ends and math.dist(member.ends[1][:2], column.centre) > MOVED
        if member and not moved and source.id == f"{source.name}/{source.storey}":
            placed[int(columns.stack[number])].append(Length(member, column.bottom, column.top))
    return placed


def by_label(members: Mapping[Key, AnalysisMember], columns: ColumnArrays, building: Building) -> Placed:
    """The table names a column for the floor that it carries, whichever storey the model puts it in."""
    storeys = sorted(building.storeys, key=lambda storey: storey.elevation)
    floors = [(folded(upper.name), lower.elevation, upper.elevation) for lower, upper in pairwise(storeys)]
    found: dict[Key, dict[int, Length]] = defaultdict(dict)
    for number, column in enumerate(columns.members):
        label, stack = folded(column.source.name), int(columns.stack[number])
        if member := members.get((label,)):
            found[label,][stack] = Length(member, column.bottom, column.top)
        for storey, bottom, top in floors:
            if column.bottom < (bottom + top) / 2 < column.top and (member := members.get((storey, label))):
                found[storey, label][stack] = Length(member, bottom, top)
    placed: Placed = defaultdict(list)
    for stacks in found.values():
        if len(stacks) == 1:  # a name that two columns share tells nothing
            for stack, length in stacks.items():
                placed[stack].append(length)
    return placed


def lost_storeys(members: Mapping[Key, AnalysisMember], placed: Placed) -> list[str]:
    """An architect's first floor is often the analysis's base."""
    used = {id(each.member) for lengths in placed.values() for each in lengths}
    found = {key[0] for key, member in members.items() if id(member) in used}
    lost = (member for key, member in members.items() if len(key) == 2 and key[0] not in found)
    return list(dict.fromkeys(member.title.partition("/")[2] for member in lost))


def by_coordinates(members: Mapping[Key, AnalysisMember], columns: ColumnArrays, offset: Point3) -> Placed:
    detected = [member for member in members.values() if member.ends]
    ends = _ends(detected) + offset
    placed: Placed = defaultdict(list)
    found = columns.at(ends.mean(axis=1), BESIDE).tolist()
    for member, column, (first, second) in zip(detected, found, ends[..., 2].tolist(), strict=True):
        if column >= 0:
            length = Length(member, min(first, second), max(first, second), first > second)
            placed[int(columns.stack[column])].append(length)
    return placed


def likely_offsets(members: Mapping[Key, AnalysisMember], columns: ColumnArrays) -> list[Point3]:
    """What brings the middle of the analysis's plan to the model's, and with it its roof, or its base."""
    ends = _ends([member for member in members.values() if member.ends]).reshape(-1, 3)
    if not len(ends) or not columns.stacks:
        return []
    plan = (columns.centre.min(axis=0) + columns.centre.max(axis=0)) / 2 + columns.origin
    x, y = (plan - (ends.min(axis=0) + ends.max(axis=0))[:2] / 2).round().tolist()
    rises = columns.top.max() - ends[:, 2].max(), columns.bottom.min() - ends[:, 2].min()
    return [(x + 0.0, y + 0.0, z) for z in dict.fromkeys(round(float(rise)) + 0.0 for rise in rises)]


def _ends(members: list[AnalysisMember]) -> Array:
    return np.array([member.ends for member in members], dtype=float).reshape(-1, 2, 3)


def length_at(lengths: list[Length], level: float, above: bool) -> Length | None:
    """None too where two members of the analysis claim the place."""
    probe = level + (AT_FLOOR if above else -AT_FLOOR)
    found = {id(each.member): each for each in lengths if each.bottom < probe <= each.top}
    return next(iter(found.values())) if len(found) == 1 else None
