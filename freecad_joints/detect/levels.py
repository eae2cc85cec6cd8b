"""The levels at which beams meet a stack, and the columns below and above each."""

import math
from dataclasses import dataclass, field

from ..geometry.index import Index
from ..geometry.plan import extent, heading, moved, overlap
from ..model.members import THICKEST_FINISH, BeamMember, ColumnMember
from ..model.message import Message, message
from ..model.units import length
from .contacts import Contact
from .slabs import SlabIndex
from .stacks import Stack, overlap_in_plan
from .tolerances import BESIDE, CAST_TOGETHER, LOWEST_STOREY, NEAR_MISS, TOUCHING

SAME_FLOOR = 500.0


@dataclass(eq=False)
class FloorLevel:
    """One joint while it is being worked out."""

    stack: Stack
    contacts: list[Contact]
    geometry_warnings: list[Message] = field(default_factory=list)
    beyond_scope: list[Message] = field(default_factory=list)
    unsupported: list[Message] = field(default_factory=list)
    repairs: list[Message] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._top = max([contact.top for contact in self.contacts], default=-math.inf)
        self._bottom = min([contact.bottom for contact in self.contacts], default=math.inf)

    def join(self, contact: Contact) -> None:
        self.contacts.append(contact)
        self._top, self._bottom = max(self._top, contact.top), min(self._bottom, contact.bottom)

    @property
    def top(self) -> float:
        return self._top

    @property
    def bottom(self) -> float:
        return self._bottom


def find_levels(stack: Stack, contacts: list[Contact]) -> tuple[list[FloorLevel], list[Message]]:
    """The joints of a stack, and the near misses that belong to none of them."""
    levels: list[FloorLevel] = []
    for contact in sorted((each for each in contacts if each.touches), key=lambda each: -each.top):
        if levels and contact.top - levels[-1].bottom > TOUCHING:
            levels[-1].join(contact)
        else:
            levels.append(FloorLevel(stack, [contact]))
    for level in levels:
        for contact in level.contacts:
            gap = max(contact.gap, contact.height_gap)
            if round(gap) > CAST_TOGETHER:
                level.geometry_warnings.append(message("doubt.gap", member=contact.beam.source, gap=length(round(gap))))
    strays = [miss for contact in contacts if not contact.touches for miss in _place(contact, levels)]
    return levels[::-1], strays


def _place(contact: Contact, levels: list[FloorLevel]) -> list[Message]:
    """Join a beam that does not touch the column to its level, or report it."""
    level = _level_of(contact, levels)
    if level and not contact.grazes:
        crossed = [other for other in level.contacts if other.touches and contact.stops_against(other.beam)]
        # A piece in line with one that touches is only that beam going on.
        if any(abs(math.sin(_angle(contact) - _angle(other))) < 0.2 for other in crossed):
            return []
        if crossed:
            level.join(contact)
            return []
    gap = max(contact.gap, contact.height_gap)
    if gap > NEAR_MISS:
        return []
    names = {"member": contact.beam.source, "column": contact.column.source}
    miss = (
        message("doubt.alongside", **names)
        if contact.grazes
        else message("doubt.near_miss", gap=length(round(gap)), **names)
    )
    if level:
        level.geometry_warnings.append(miss)
    return [] if level else [miss]


def doubt_if_loose(contact: Contact, levels: list[FloorLevel], held: list[Contact], beams: Index[BeamMember]) -> None:
    """A beam that points at a joint from further than a near miss, and ends on nothing, was meant to reach it."""
    level, (x, y) = _level_of(contact, levels), contact.near_end
    if level is None or any(math.dist(each.column.centre, (x, y)) < max(each.column.section.sizes) for each in held):
        return
    near = beams.near(((x, y, contact.bottom), (x, y, contact.top)), TOUCHING, TOUCHING)
    if not any(other is not contact.beam and contact.stops_against(other) for other in near):
        names = {"member": contact.beam.source, "column": contact.column.source}
        level.geometry_warnings.append(message("doubt.near_miss", gap=length(round(contact.gap)), **names))


def _level_of(contact: Contact, levels: list[FloorLevel]) -> FloorLevel | None:
    beside = (level for level in levels if overlap((contact.bottom, contact.top), (level.bottom, level.top)) > TOUCHING)
    return next(beside, None)


def _angle(contact: Contact) -> float:
    return math.atan2(contact.beam.direction[1], contact.beam.direction[0])


def column_below(level: FloorLevel) -> ColumnMember | None:
    starts_by, reaches = level.bottom - TOUCHING, level.bottom - NEAR_MISS
    under = [column for column in level.stack.columns if column.bottom < starts_by and column.top >= reaches]
    return _one_of(under, level)


def column_above(level: FloorLevel) -> ColumnMember | None:
    clear = level.top + TOUCHING
    over = [column for column in level.stack.columns if column.top > clear]
    if not over:
        return None
    start = max(clear, over[0].bottom)
    column = _one_of([column for column in over if column.bottom <= start], level)
    if column and column.bottom > level.top + NEAR_MISS:
        level.geometry_warnings.append(
            message("doubt.floating", member=column.source, gap=length(round(column.bottom - level.top)))
        )
    return column


def _one_of(columns: list[ColumnMember], level: FloorLevel) -> ColumnMember | None:
    """Among columns in one place: a duplicate is merged, and a finish yields to what it wraps."""
    if len(columns) < 2:
        return columns[0] if columns else None
    tallest = max(columns, key=lambda column: (column.top - column.bottom, column.source.id))
    rivals = [
        column
        for column in columns
        if overlap((column.bottom, column.top), (tallest.bottom, tallest.top)) > (tallest.top - tallest.bottom) / 4
    ]
    chosen = min(rivals, key=lambda column: (not column.concrete, column.section.area, column.source.id))
    for other in rivals:
        names = {"member": other.source, "kept": chosen.source}
        if other is chosen:
            continue
        if _same_place(other, chosen):
            level.repairs.append(message("warning.duplicate", **names))
        elif _wraps(other, chosen):
            level.repairs.append(message("warning.finish", **names))
        elif overlap_in_plan(other, chosen):
            level.geometry_warnings.append(message("doubt.overlapping", **names))
        else:
            level.unsupported.append(message("shape.twin_columns", **names))
    return chosen


def _wraps(outer: ColumnMember, inner: ColumnMember) -> bool:
    """If both are concrete, or neither is known to be, either could be the one to be built."""
    if outer.concrete or not inner.concrete:
        return False
    ways = [heading(outer.angle + turn) for turn in (0, 90, 180, 270)]
    margins = [extent(outer.footprint, way)[1] - extent(inner.footprint, way)[1] for way in ways]
    return all(-CAST_TOGETHER <= margin <= THICKEST_FINISH for margin in margins)


def _same_place(a: ColumnMember, b: ColumnMember) -> bool:
    return (
        type(a.section) is type(b.section)
        and max(math.dist(a.centre, b.centre), math.dist(a.section.sizes, b.section.sizes)) <= CAST_TOGETHER
        and abs(a.angle - b.angle) < 1
    )


def floor_levels(stack: Stack, levels: list[FloorLevel], slabs: SlabIndex) -> list[float]:
    """The tops of the beams and the slabs that hold the stack."""
    floors = [level.top for level in levels]
    for column in stack.columns:
        if not slabs.other_than(floors, SAME_FLOOR, column.box):
            continue
        x, y = (size / 2 + BESIDE for size in column.section.sizes)
        around = [moved(column.centre, heading(column.angle), *place) for place in ((x, 0), (-x, 0), (0, y), (0, -y))]
        hits = slabs.at(around, column.bottom - TOUCHING, column.top + TOUCHING)
        for top in sorted({hit.top for hit in hits}):
            if all(abs(top - floor) > SAME_FLOOR for floor in floors):
                floors.append(top)
    return floors


def storey_heights(level: FloorLevel, floors: list[float]) -> tuple[float, float | None]:
    """Floor to floor, below and above; None where only a stub rises above.

    A landing is passed over, since a greater height gives the greater joint shear.
    """
    top = level.top
    lower = max([floor for floor in floors if floor <= top - LOWEST_STOREY], default=level.stack.bottom)
    upper = min([floor for floor in floors if floor >= top + LOWEST_STOREY], default=level.stack.top)
    held_above = max(floors, default=top) > top + TOUCHING
    return round(top - lower, 1), round(upper - top, 1) if held_above or upper - top >= LOWEST_STOREY else None
