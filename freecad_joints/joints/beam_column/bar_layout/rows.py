"""Placing the rows of beam bars one after another, each giving way to those before it.

A row gives way as it would on site: it is stacked inside a row that crosses it, its bars are shifted
sideways past column bars and hooks, and its own hooks or heads are set back.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from freecad_joints.drafting.bends import HEAD, bend_radius, hook_length
from freecad_joints.geometry.plan import tenths
from freecad_joints.model.bars import BETWEEN_ROWS
from freecad_joints.model.joint_members import Anchorage, BarPosition

from .bar_offsets import Span, how_many, merged, thread
from .columns import Obstructions, core_reach, half_extent, uprights
from .nominal_rows import LateralBias, NominalBarRow, aimed
from .steel import JointSteel, least_beam_gap

_DROPS = (0.0, 0.5, 1.0, 2.5)  # in bar diameters: deeper inside a crossing hook's bend there is more room
_TOUCH = 1e-6
_TOP, _HOOK, _HEAD = BarPosition.TOP, Anchorage.HOOK, Anchorage.HEAD  # looking up a member is slow in Python 3.11


class PlacementOrder(NamedTuple):
    """What the rows are placed in, and how."""

    steel: JointSteel
    shade: Obstructions
    crank: Span  # the levels between which the column bars are bent
    nest: bool  # or else hooks lie side by side
    leans: tuple[LateralBias, LateralBias]  # in each direction


@dataclass(slots=True)
class PlacedRow:
    nominal_row: NominalBarRow
    along: int  # the coordinate along which it runs
    sign: int  # of the face by which it comes in
    turn: int  # the way that its hooks turn: toward the joint's middle
    size: float
    ending: Anchorage | None  # None if every bar passes
    tail: float  # from its level to the tips of its hooks
    girth: float  # the radius of its bars, or of their heads
    z: float
    gap: float  # the least clear distance between its bars
    lanes: tuple[float, ...] = ()
    # How far beyond the column's centre each bar ends; None if it passes.
    reaches: tuple[float | None, ...] = ()
    room_for: int | None = None  # the number of bars that fit, if not all do

    def ends(self) -> list[float]:
        return [reach for reach in self.reaches if reach is not None]

    def spans(self, z: float, margin: float) -> bool:
        """Whether a level is within `margin` of its bars or their hooks."""
        return _TOUCH - margin < (z - self.z) * self.turn < self.tail + margin - _TOUCH


def in_turn(steel: JointSteel, wished: list[NominalBarRow], outermost: int | None) -> list[NominalBarRow]:
    """Top rows, then bottom ones, from the outside.

    Of two as far out, the one in the direction `outermost` goes first, then the one with no hooks, then the heavier.
    """

    def precedence(nominal_row: NominalBarRow) -> tuple[float, ...]:
        layer, top = nominal_row.layer, nominal_row.layer.level is _TOP
        along, width = layer.face.axis.position, layer.sides[1] - layer.sides[0]
        outside = tenths((-nominal_row.z if top else nominal_row.z) - nominal_row.size / 2)
        hooked = False in nominal_row.passing
        return not top, outside, along != outermost, hooked, -layer.bars.area, layer.depth, steel.sizes[along], width

    return sorted(wished, key=precedence)


def unplaced(steel: JointSteel, nominal_row: NominalBarRow) -> PlacedRow:
    layer, size = nominal_row.layer, nominal_row.size
    ending = layer.anchorage if False in nominal_row.passing else None
    tail, girth = hook_length(size) if ending is _HOOK else 0.0, size * (HEAD if ending is _HEAD else 1) / 2
    gap, turn = least_beam_gap(size, steel.aggregate), -1 if layer.level is _TOP else 1
    gap = max(gap, 2 * girth - size) if ending is _HEAD else gap
    return PlacedRow(
        nominal_row, layer.face.axis.position, layer.face.sign, turn, size, ending, tail, girth, nominal_row.z, gap
    )


def settle(row: PlacedRow, earlier: list[PlacedRow], setting: PlacementOrder, *, insist: bool = False) -> bool:
    """Whether a row finds room. If not, and with `insist`, it is left where it was meant to lie."""
    steel, shade, crank, nest, leans = setting
    slots = aimed(row.nominal_row, leans[row.along]) if row.ending else row.nominal_row.slots
    crossing: list[PlacedRow] = []
    parallel: list[PlacedRow] = []
    for other in earlier:
        (parallel if other.along == row.along else crossing).append(other)
    first = row.z = _stacked(row, row.z, earlier) if earlier else row.z
    met = []
    for drop in _DROPS:
        if drop:
            row.z = _stacked(row, first + row.turn * drop * row.size, earlier)
        spans = _obstacles(steel, row, crossing, parallel, nest)
        columns = column_bars_met(row, shade, crank)
        met.append(merged((*columns, *spans)) if spans else columns)
        lanes = thread(slots, met[-1], row.gap)
        if lanes or not any(other.tail and other.turn == row.turn for other in crossing):
            break
    if lanes is None:
        if not insist:
            return False
        row.z, row.room_for = first, max(how_many(slots, obstacles, row.gap) for obstacles in met)
    row.lanes = lanes or tuple(slot.lane for slot in row.nominal_row.slots)
    row.reaches = _reaches(steel, row, crossing, parallel, nest) if row.ending else (None,) * len(slots)
    return lanes is not None


def _stacked(row: PlacedRow, z: float, earlier: list[PlacedRow]) -> float:
    """The first level, from `z` inward, that is clear of the crossing rows and of the beam's outer rows."""
    turn, taken = row.turn, []
    for other in earlier:
        apart = (row.size + other.size) / 2
        if other.along != row.along:
            taken.append((turn * other.z - apart, turn * other.z + apart))
        elif other.nominal_row.layer is row.nominal_row.layer and other.nominal_row.number < row.nominal_row.number:
            taken.append((-math.inf, turn * other.z + apart + BETWEEN_ROWS))
    depth = turn * z
    for low, high in sorted(taken):
        if low + _TOUCH < depth < high:
            depth = high
    return turn * depth


def inside_bend(size: float, depth: float, apart: float) -> float:
    """How far from a hook's tail a bar must be, that passes inside the hook at `depth` below its level."""
    radius = bend_radius(size)
    if depth >= radius or apart >= radius:
        return apart
    return radius - math.sqrt(max(0.0, (radius - apart) ** 2 - (radius - max(depth, apart)) ** 2))


def column_bars_met(row: PlacedRow, shade: Obstructions, crank: Span) -> tuple[Span, ...]:
    """A straight bar meets the bent column bars at one level only."""
    if row.tail or not shade.bent[1 - row.along]:
        return shade.between(1 - row.along, 0.0, 1.0)
    low = math.floor(min(0.999, max(0.0, (row.z - crank[0]) / max(crank[1] - crank[0], 1.0))) * 4) / 4
    return shade.between(1 - row.along, low, low + 0.25)


def _obstacles(
    steel: JointSteel, row: PlacedRow, crossing: list[PlacedRow], parallel: list[PlacedRow], nest: bool
) -> list[Span]:
    """Besides the column's bars."""
    spans = crossing_ends(row, crossing)
    layout, (left, right) = steel.lower.layout, row.nominal_row.layer.sides
    if row.ending and layout.per_face:  # the hoop's side legs
        outside = steel.sizes[1 - row.along] / 2 - layout.cover
        if (inside := outside - layout.hoop_diameter) < right or left < -inside:
            spans += [(inside, outside), (-outside, -inside)]
    for other in parallel:
        if _alongside(row, other) and _setback(row, other, nest) is None:
            wider = max(row.girth - row.size / 2, other.girth - other.size / 2)
            level = abs(row.z - other.z) < row.size and other.sign != row.sign
            for lane, slot, passes in zip(other.lanes, other.nominal_row.slots, other.nominal_row.passing, strict=True):
                half = slot.size / 2 + (row.gap if passes and level else wider)
                spans.append((lane - half, lane + half))
    return spans


def crossing_ends(row: PlacedRow, crossing: list[PlacedRow]) -> list[Span]:
    """What the hooks and heads of the rows that cross it cover of a row's beam."""
    spans, (left, right) = [], row.nominal_row.layer.sides
    for other in crossing:
        if other.tail or other.ending is _HEAD:
            spans += [span for span in _end_shadow(other, row.z, row.size / 2) if span[0] < right and span[1] > left]
    return spans


def _end_shadow(other: PlacedRow, z: float, radius: float) -> list[Span]:
    """What another row's hooks or heads cover, for a bar that crosses them at a level."""
    if not other.spans(z, other.girth + radius):
        return []
    inward = other.size
    if other.tail:
        apart = other.size / 2 + radius
        inward = other.size / 2 + inside_bend(other.size, (z - other.z) * other.turn, apart) - radius
    ends = set(other.ends())
    return [(-end, inward - end) if other.sign > 0 else (end - inward, end) for end in ends]


def _alongside(row: PlacedRow, other: PlacedRow) -> bool:
    """Whether two parallel rows would meet if their bars were in one plane."""
    apart = row.girth + other.girth
    if abs(row.z - other.z) > row.tail + other.tail + apart:
        return False
    if row.spans(other.z, apart) or other.spans(row.z, apart):
        return True
    if not (row.tail and other.tail and row.spans(other.z + other.turn * other.tail, apart)):
        return False
    # Tails that overlap meet unless they are at opposite sides of the core.
    return row.sign == other.sign or any(each.nominal_row.layer.embedment is not None for each in (row, other))


def _setback(row: PlacedRow, other: PlacedRow, nest: bool) -> float | None:
    """How much shorter a row must be for its ends to nest inside another's; None if they do not nest."""
    if not row.ending or row.ending is not other.ending or row.sign != other.sign or True in row.nominal_row.passing:
        return None
    if row.turn == other.turn:
        if row.tail:
            return abs(row.z - other.z) if nest else None
        return 1.5 * other.size if abs(row.z - other.z) < row.girth + other.girth else 0.0
    if not nest or not row.tail or not _alongside(row, other):
        return None
    apart = (row.size + other.size) / 2
    tip = (row.z + row.turn * row.tail - other.z) * other.turn
    return inside_bend(other.size, tip, apart) + (other.size - row.size) / 2 if tip >= apart else None


def checked_reach(steel: JointSteel, row: PlacedRow) -> float:
    """Where the checks take the bars to end: the hooks of an inner row, inside those of the outer ones."""
    layout, half, layer = steel.lower.layout, steel.sizes[row.along] / 2, row.nominal_row.layer
    nested = sum(outer.largest + BETWEEN_ROWS for outer in layer.bars.rows[: row.nominal_row.number])
    far = half - layout.cover - layout.hoop_diameter - (nested if row.tail and layer.bars.breaks else 0.0)
    return far if layer.embedment is None else min(far, layer.embedment - half)


def outside_core(steel: JointSteel, row: PlacedRow, lane: float) -> bool:
    return abs(lane) > steel.sizes[1 - row.along] / 2 - steel.lower.layout.cover


def _reaches(
    steel: JointSteel, row: PlacedRow, crossing: list[PlacedRow], parallel: list[PlacedRow], nest: bool
) -> tuple[float | None, ...]:
    lower, layer = steel.lower, row.nominal_row.layer
    drawn = math.inf if layer.embedment is None else layer.embedment - steel.sizes[row.along] / 2
    outer = [(other, setback) for other in parallel if (setback := _setback(row, other, nest))]
    barred = [] if row.ending is Anchorage.STRAIGHT else [span for other in crossing for span in _barred(row, other)]
    even = lower.layout.per_face and not lower.rotation  # all end alike, so that they are cut alike
    reaches: list[float | None] = []
    for lane, slot, passes in zip(row.lanes, row.nominal_row.slots, row.nominal_row.passing, strict=True):
        if passes:
            reaches.append(None)
            continue
        if outside_core(steel, row, lane):
            reach = half_extent(lower, row.along) - max(layer.inset, lower.layout.cover + lower.layout.hoop_diameter)
        else:
            reach = core_reach(lower, row.along, row.sign * lane, 2 * row.girth)
        reach = min(reach, drawn)
        for other, setback in outer:
            for place, end in zip(other.lanes, other.reaches, strict=True):
                if end is not None and (even or abs(place - lane) < row.girth + other.girth):
                    reach = min(reach, end - setback)
        spans = barred + _behind_column_bars(steel, row, lane) if row.ending is _HEAD else barred
        for low, high in merged(spans) if spans else ():
            if low - (row.size - slot.size) < reach < high - _TOUCH:
                reach = low - (row.size - slot.size)
        reaches.append(reach)
    return tuple(reaches)


def _barred(row: PlacedRow, other: PlacedRow) -> list[Span]:
    """Where a row's hooks or heads cannot end, for the bars of a row that crosses it."""
    facing = row.turn != other.turn
    if row.tail and not facing and (other.z - row.z) * row.turn < 0:
        return []
    radius = other.girth if facing or not row.tail else other.size / 2
    near = far = (other.z - row.z) * row.turn
    if other.tail:
        zone = bend_radius(other.size) + other.size / 2 + row.girth
        if any(-row.girth < end + other.sign * lane < zone for end in set(other.ends()) for lane in row.lanes):
            near, far = sorted((near, near + other.turn * row.turn * other.tail))
    apart = row.girth + radius
    if near > row.tail + apart - _TOUCH or far < _TOUCH - apart:
        return []
    before, behind = radius, radius + row.size
    if row.tail:
        behind = row.size / 2 + inside_bend(row.size, near, apart)
    return [(-row.sign * lane - before, -row.sign * lane + behind) for lane in other.lanes]


def _behind_column_bars(steel: JointSteel, row: PlacedRow, lane: float) -> list[Span]:
    """A head is wider than its bar, and so may have to stop short of a column bar that the bar itself clears."""
    spans = []
    for bar in uprights(steel.lower, steel.upper):
        left, right = sorted((bar.foot[1 - row.along], bar.head[1 - row.along]))
        if left - bar.size / 2 - row.girth < lane < right + bar.size / 2 + row.girth:
            near, far = sorted((-row.sign * bar.foot[row.along], -row.sign * bar.head[row.along]))
            spans.append((near - bar.size / 2, far + bar.size / 2 + row.size))
    return spans
