"""Placing the rows of beam bars one after another, each giving way to those before it.

A row gives way as it would on site: it is stacked inside a row that crosses it, its bars are shifted
sideways past column bars and hooks, and its own hooks or heads are set back.
"""

import math
from typing import NamedTuple

from freecad_joints.geometry.plan import Point, tenths
from freecad_joints.model.bars import BETWEEN_ROWS
from freecad_joints.model.joint_members import Anchorage

from .bar_offsets import TOUCH, Span, count_that_fit, merged, place_row
from .columns import Obstructions, column_bars, core_reach, half_extent
from .nominal_rows import LateralBias, NominalBarRow, biased_slots
from .steel import JointSteel, LayerSteel, hook_size

_DROPS = (0.0, 0.5, 1.0, 2.5)  # in bar diameters: deeper inside a crossing hook's bend there is more room
_HEAD_STAGGER = 1.5  # in bar diameters, between heads that would otherwise meet
_CRANK_PARTS = 4  # a straight bar meets the bent column bars over one such part of their bend


class PlacementOptions(NamedTuple):
    """The column among whose bars the rows are placed, and the choices under which they are."""

    steel: JointSteel
    obstructions: Obstructions
    crank: Span  # the levels between which the column bars are bent
    nest: bool  # or else hooks lie side by side
    biases: tuple[LateralBias, LateralBias]  # in each direction


class PlacedRow(NamedTuple):
    """One row of a beam's bars, where it lies in the joint."""

    nominal: NominalBarRow
    along: int  # the coordinate along which it runs
    sign: int  # of the face by which it comes in
    hook_sign: int  # the way that its hooks turn, up or down toward the joint's middle
    size: float
    ending: Anchorage | None  # None if every bar passes
    bend_radius: float
    tail: float  # from its level to the tips of its hooks; zero if it has none
    end_radius: float  # of its bars, or of their heads
    z: float
    gap: float  # the least clear distance between its bars
    bar_offsets: tuple[float, ...] = ()
    # How far beyond the column's centre each bar ends; None if it passes.
    reaches: tuple[float | None, ...] = ()
    bars_that_fit: int | None = None  # only if not all do

    @property
    def layer(self) -> LayerSteel:
        return self.nominal.layer

    def ends(self) -> list[float]:
        """The reaches of the bars that end in the joint."""
        return [reach for reach in self.reaches if reach is not None]

    def spans(self, z: float, margin: float) -> bool:
        """Whether a level is within `margin` of its bars or their hooks."""
        return TOUCH - margin < (z - self.z) * self.hook_sign < self.tail + margin - TOUCH

    def in_plan(self, reach: float, offset: float) -> Point:
        """The point at a reach and an offset, in the joint's axes."""
        run = -self.sign * reach
        return (offset, run) if self.along else (run, offset)


def placing_order(steel: JointSteel, rows: list[NominalBarRow], outermost: int | None) -> list[NominalBarRow]:
    """The rows in the order in which they are placed: top rows, then bottom ones, each from the outside.

    Of two as far out, the one in the direction `outermost` goes first, then the one with no hooks, then the heavier.
    """

    def precedence(row: NominalBarRow) -> tuple[float, ...]:
        layer, along = row.layer, row.layer.face.axis.position
        from_outside = tenths((-row.z if layer.is_top else row.z) - row.size / 2)
        hooked = not all(row.passing)
        tie_breaks = -layer.bars.area, layer.depth, steel.sizes[along], layer.width
        return not layer.is_top, from_outside, along != outermost, hooked, *tie_breaks

    return sorted(rows, key=precedence)


def unplaced(steel: JointSteel, nominal: NominalBarRow) -> PlacedRow:
    """A row at its nominal level, with the sizes of its hooks or heads, but with no offsets yet."""
    layer, size, rules = nominal.layer, nominal.size, steel.rules
    ending = None if all(nominal.passing) else layer.anchorage
    end_radius, gap = size / 2, steel.gaps.in_beam(size)
    hook = hook_size(rules, size)
    if ending is Anchorage.HEAD:
        end_radius = size * rules.heads.bar_head / 2
        gap = max(gap, 2 * end_radius - size)
    return PlacedRow(
        nominal=nominal,
        along=layer.face.axis.position,
        sign=layer.face.sign,
        hook_sign=-1 if layer.is_top else 1,
        size=size,
        ending=ending,
        bend_radius=hook.radius,
        tail=hook.length if ending is Anchorage.HOOK else 0.0,
        end_radius=end_radius,
        z=nominal.z,
        gap=gap,
    )


def fit_row(row: PlacedRow, earlier: list[PlacedRow], options: PlacementOptions) -> PlacedRow:
    """The row placed among the earlier ones. If it finds no room it has no offsets, and `bars_that_fit` is set."""
    slots = biased_slots(row.nominal, options.biases[row.along]) if row.ending else row.nominal.slots
    crossing, parallel = _crossing_and_parallel(row, earlier)
    may_drop = any(other.tail and other.hook_sign == row.hook_sign for other in crossing)
    first = _stacked(row, row.z, earlier)
    most = 0
    for drop in _DROPS if may_drop else _DROPS[:1]:
        z = _stacked(row, first + row.hook_sign * drop * row.size, earlier) if drop else first
        trial = row if z == row.z else row._replace(z=z)
        columns = column_bars_met(trial, options.obstructions, options.crank)
        obstacles = merged((*columns, *_obstacles(options.steel, trial, crossing, parallel, options.nest)))
        if offsets := place_row(slots, obstacles, row.gap):
            return _with_offsets(trial, offsets, earlier, options)
        most = max(most, count_that_fit(slots, obstacles, row.gap))
    return row._replace(z=first, bars_that_fit=most)


def force_row(row: PlacedRow, earlier: list[PlacedRow], options: PlacementOptions) -> PlacedRow:
    """The row placed among the earlier ones, or left clashing at its nominal offsets if it finds no room."""
    placed = fit_row(row, earlier, options)
    if placed.bar_offsets:
        return placed
    return _with_offsets(placed, tuple(slot.bar_offset for slot in row.nominal.slots), earlier, options)


def _crossing_and_parallel(row: PlacedRow, others: list[PlacedRow]) -> tuple[list[PlacedRow], list[PlacedRow]]:
    return [each for each in others if each.along != row.along], [each for each in others if each.along == row.along]


def _with_offsets(
    row: PlacedRow, offsets: tuple[float, ...], earlier: list[PlacedRow], options: PlacementOptions
) -> PlacedRow:
    row = row._replace(bar_offsets=offsets, reaches=(None,) * len(offsets))
    if not row.ending:
        return row
    crossing, parallel = _crossing_and_parallel(row, earlier)
    return row._replace(reaches=_reaches(options.steel, row, crossing, parallel, options.nest))


def _stacked(row: PlacedRow, z: float, earlier: list[PlacedRow]) -> float:
    """The first level, from `z` inward, that is clear of the crossing rows and of the beam's outer rows."""
    inward, taken = row.hook_sign, []
    for other in earlier:
        apart = (row.size + other.size) / 2
        if other.along != row.along:
            taken.append((inward * other.z - apart, inward * other.z + apart))
        elif other.layer is row.layer and other.nominal.number < row.nominal.number:
            taken.append((-math.inf, inward * other.z + apart + BETWEEN_ROWS))
    depth = inward * z
    for low, high in sorted(taken):
        if low + TOUCH < depth < high:
            depth = high
    return inward * depth


def inside_bend(radius: float, depth: float, apart: float) -> float:
    """How far from a hook's tail a bar must be, that passes inside the hook at `depth` below its level."""
    if depth >= radius or apart >= radius:
        return apart
    return radius - math.sqrt(max(0.0, (radius - apart) ** 2 - (radius - max(depth, apart)) ** 2))


def column_bars_met(row: PlacedRow, obstructions: Obstructions, crank: Span) -> tuple[Span, ...]:
    """What the column's bars take up across a row. A straight row meets those that are bent at one level only."""
    across = 1 - row.along
    if row.tail or not obstructions.bent[across]:
        return obstructions.between(across, 0.0, 1.0)
    share = (row.z - crank[0]) / max(crank[1] - crank[0], 1.0)
    part = min(max(math.floor(share * _CRANK_PARTS), 0), _CRANK_PARTS - 1)
    return obstructions.between(across, part / _CRANK_PARTS, (part + 1) / _CRANK_PARTS)


def _obstacles(
    steel: JointSteel, row: PlacedRow, crossing: list[PlacedRow], parallel: list[PlacedRow], nest: bool
) -> list[Span]:
    """What the hoop and the earlier rows take up across a row."""
    spans = crossing_ends(row, crossing)
    layout, (left, right) = steel.lower.layout, row.layer.sides
    if row.ending and layout.per_face:  # the hoop's side legs
        outside = half_core(steel, row)
        inside = outside - layout.hoop_diameter
        if inside < right or left < -inside:
            spans += [(inside, outside), (-outside, -inside)]
    for other in parallel:
        if _alongside(row, other) and _setback(row, other, nest) is None:
            wider = max(row.end_radius - row.size / 2, other.end_radius - other.size / 2)
            in_line = abs(row.z - other.z) < row.size and other.sign != row.sign
            for offset, slot, passes in zip(other.bar_offsets, other.nominal.slots, other.nominal.passing, strict=True):
                half = slot.size / 2 + (row.gap if passes and in_line else wider)
                spans.append((offset - half, offset + half))
    return spans


def crossing_ends(row: PlacedRow, crossing: list[PlacedRow]) -> list[Span]:
    """What the hooks and heads of the rows that cross it cover of a row's beam."""
    spans, (left, right) = [], row.layer.sides
    for other in crossing:
        if other.tail or other.ending is Anchorage.HEAD:
            covered = _covered_by_ends(other, row.z, row.size / 2)
            spans += [(low, high) for low, high in covered if low < right and high > left]
    return spans


def _covered_by_ends(other: PlacedRow, z: float, radius: float) -> list[Span]:
    """What another row's hooks or heads cover, for a bar that crosses them at a level."""
    if not other.spans(z, other.end_radius + radius):
        return []
    inward = other.size
    if other.tail:
        apart = other.size / 2 + radius
        inward = other.size / 2 + inside_bend(other.bend_radius, (z - other.z) * other.hook_sign, apart) - radius
    ends = set(other.ends())
    return [(-end, inward - end) if other.sign > 0 else (end - inward, end) for end in ends]


def _alongside(row: PlacedRow, other: PlacedRow) -> bool:
    """Whether two parallel rows would meet if their bars were in one plane."""
    apart = row.end_radius + other.end_radius
    if abs(row.z - other.z) > row.tail + other.tail + apart:
        return False
    if row.spans(other.z, apart) or other.spans(row.z, apart):
        return True
    if not (row.tail and other.tail and row.spans(other.z + other.hook_sign * other.tail, apart)):
        return False
    # Tails that overlap meet unless they are at opposite sides of the core.
    return row.sign == other.sign or any(each.layer.embedment is not None for each in (row, other))


def _setback(row: PlacedRow, other: PlacedRow, nest: bool) -> float | None:
    """How much shorter a row must be for its ends to nest inside another's; None if they do not nest."""
    if not row.ending or row.ending is not other.ending or row.sign != other.sign or any(row.nominal.passing):
        return None
    if row.hook_sign == other.hook_sign:
        if row.tail:
            return abs(row.z - other.z) if nest else None
        return _HEAD_STAGGER * other.size if abs(row.z - other.z) < row.end_radius + other.end_radius else 0.0
    if not nest or not row.tail or not _alongside(row, other):
        return None
    apart = (row.size + other.size) / 2
    tip = (row.z + row.hook_sign * row.tail - other.z) * other.hook_sign
    return inside_bend(other.bend_radius, tip, apart) + (other.size - row.size) / 2 if tip >= apart else None


def checked_reach(steel: JointSteel, row: PlacedRow) -> float:
    """The reach that the checks take a row to have. An inner row's hooks lie inside the outer rows'."""
    layout, half, layer = steel.lower.layout, steel.sizes[row.along] / 2, row.layer
    nested = sum(outer.largest + BETWEEN_ROWS for outer in layer.bars.rows[: row.nominal.number])
    far = half - layout.cover - layout.hoop_diameter - (nested if row.tail and layer.bars.breaks else 0.0)
    return far if layer.embedment is None else min(far, layer.embedment - half)


def outside_core(steel: JointSteel, row: PlacedRow, offset: float) -> bool:
    """Whether a bar of a row at this offset passes outside the column's hoops."""
    return abs(offset) > half_core(steel, row)


def half_core(steel: JointSteel, row: PlacedRow) -> float:
    """The distance across a row from the column's centre to the outside of its hoops."""
    return steel.sizes[1 - row.along] / 2 - steel.lower.layout.cover


def _reaches(
    steel: JointSteel, row: PlacedRow, crossing: list[PlacedRow], parallel: list[PlacedRow], nest: bool
) -> tuple[float | None, ...]:
    """How far each bar goes: to the far side, less what nesting and the bars in its way take."""
    setbacks = [(other, _setback(row, other, nest)) for other in parallel]
    outer_rows = [(other, setback) for other, setback in setbacks if setback]
    barred: tuple[Span, ...] = ()
    if row.ending is not Anchorage.STRAIGHT:
        barred = merged(span for other in crossing for span in _barred_reaches(row, other))
    cut_alike = steel.lower.layout.per_face and not steel.lower.rotation

    def reach_of(offset: float, size: float) -> float:
        reach = _free_reach(steel, row, offset)
        for other, setback in outer_rows:
            for other_offset, end in zip(other.bar_offsets, other.reaches, strict=True):
                if end is not None and (cut_alike or abs(other_offset - offset) < row.end_radius + other.end_radius):
                    reach = min(reach, end - setback)
        spans = barred
        if row.ending is Anchorage.HEAD:
            spans = merged([*barred, *_behind_column_bars(steel, row, offset)])
        for low, high in spans:
            if low - (row.size - size) < reach < high - TOUCH:
                reach = low - (row.size - size)
        return reach

    bars = zip(row.bar_offsets, row.nominal.slots, row.nominal.passing, strict=True)
    return tuple(None if passes else reach_of(offset, slot.size) for offset, slot, passes in bars)


def _free_reach(steel: JointSteel, row: PlacedRow, offset: float) -> float:
    """How far a bar goes with no other in its way: to the far side of the core, or to its stated embedment."""
    lower, layer = steel.lower, row.layer
    if outside_core(steel, row, offset):
        reach = half_extent(lower, row.along) - max(layer.inset, lower.layout.cover + lower.layout.hoop_diameter)
    else:
        reach = core_reach(lower, row.along, row.sign * offset, 2 * row.end_radius)
    return reach if layer.embedment is None else min(reach, layer.embedment - steel.sizes[row.along] / 2)


def _barred_reaches(row: PlacedRow, other: PlacedRow) -> list[Span]:
    """Where a row's hooks or heads cannot end, for the bars of a row that crosses it."""
    facing = row.hook_sign != other.hook_sign
    if row.tail and not facing and (other.z - row.z) * row.hook_sign < 0:
        return []
    radius = other.end_radius if facing or not row.tail else other.size / 2
    near = far = (other.z - row.z) * row.hook_sign
    if other.tail:
        bend = other.bend_radius + other.size / 2 + row.end_radius
        short_of_ends = (end + other.sign * offset for end in set(other.ends()) for offset in row.bar_offsets)
        if any(-row.end_radius < short < bend for short in short_of_ends):  # the other row's tails are in the way too
            near, far = sorted((near, near + other.hook_sign * row.hook_sign * other.tail))
    apart = row.end_radius + radius
    if near > row.tail + apart - TOUCH or far < TOUCH - apart:
        return []
    before, behind = radius, radius + row.size
    if row.tail:
        behind = row.size / 2 + inside_bend(row.bend_radius, near, apart)
    return [(-row.sign * offset - before, -row.sign * offset + behind) for offset in other.bar_offsets]


def _behind_column_bars(steel: JointSteel, row: PlacedRow, offset: float) -> list[Span]:
    """The reaches at which a head would meet a column bar that its own, thinner, bar clears."""
    spans = []
    for bar in column_bars(steel.lower, steel.upper, steel.rules):
        left, right = sorted((bar.foot[1 - row.along], bar.head[1 - row.along]))
        if left - bar.size / 2 - row.end_radius < offset < right + bar.size / 2 + row.end_radius:
            near, far = sorted((-row.sign * bar.foot[row.along], -row.sign * bar.head[row.along]))
            spans.append((near - bar.size / 2, far + bar.size / 2 + row.size))
    return spans
