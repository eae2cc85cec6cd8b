"""The column's hoops, crossties and spirals, through the joint and the confined zones beyond it."""

import math
from collections.abc import Iterator

from freecad_joints.drafting import bends
from freecad_joints.geometry.plan import Point, heading
from freecad_joints.model.joint_members import Column
from freecad_joints.model.message import message
from freecad_joints.model.sections import Axis

from ..bar_layout import Layout
from ..bar_layout.bar_offsets import Span, merged
from ..bar_layout.columns import own_places
from ..bar_layout.steel import ColumnSteel
from ..model import BeamColumnJoint
from .beams import closed_shape
from .sets import BarSet, Path, Use
from .zones import column_zone

_PER_TURN = 36  # points of a spiral


def hoops(joint: BeamColumnJoint, layout: Layout) -> Iterator[BarSet]:
    steel, lower, upper = layout.steel, joint.column, joint.column_above
    bands = [(row.z - row.size / 2, row.z + row.size / 2) for row in layout.rows]
    ceiling = layout.under_hooks
    bands.append((ceiling, max(high for _, high in bands)))
    bottom, size = -steel.depth - column_zone(joint, lower), lower.hoops.value.diameter
    first = ceiling - size / 2
    top = column_zone(joint, upper) if upper else steel.stub - lower.cover.value - size
    if (
        upper
        and steel.upper
        and lower.spiral
        and upper.spiral
        and _tube(lower, steel.lower) == _tube(upper, steel.upper)
    ):
        yield _spiral(lower, steel.lower, bottom, top, above=False)
        return
    if lower.spiral:
        end = first if not upper and top <= first else 0.0 if upper else top
        yield _spiral(lower, steel.lower, bottom, end, above=False)
    else:
        yield from _ties(lower, steel.lower, layout, _levels(lower, first, bottom, bands), above=False)
    above, placed = (upper, steel.upper) if upper and steel.upper else (lower, steel.lower)
    if upper and upper.spiral:
        yield _spiral(upper, placed, 0.0, top, above=True)
    elif upper or (top > 0 and not lower.spiral):
        levels = _levels(above, first, top, bands, lower.hoops.value.spacing)[1:]
        if not upper:  # the last is under the stub's top
            levels = [*(level for level in levels if level < top - 3 * size), top]
        yield from _ties(above, placed, layout, levels, above=True)


def _tube(column: Column, steel: ColumnSteel) -> object:
    return column.hoops.value, steel.layout.section, steel.layout.cover, steel.shift


def _levels(column: Column, first: float, last: float, bands: list[Span], in_joint: float = math.inf) -> list[float]:
    """From `first` until `last` is passed. A set that would meet the beams' bars comes short of them, if it can.

    Below the joint's top, no step is longer than `in_joint`.
    """
    ties, way = column.hoops.value, math.copysign(1, last - first)
    inner = column.crossties.value if column.crossties else ties.diameter
    hanging = inner * sum(legs > 2 for legs in column.legs.value) if column.legs else 0.0  # crossties, under the hoop
    barred = merged((low - ties.diameter / 2, high + ties.diameter / 2 + hanging) for low, high in bands)

    def clear(level: float, previous: float) -> float:
        for low, high in barred:
            if low + 1e-6 < level < high - 1e-6:
                short, past = (low, high) if way > 0 else (high, low)
                return short if way * (short - previous) >= ties.diameter + hanging else past
        return level

    levels = [clear(first, first)]
    while way * (last - levels[-1]) > 1e-6:
        step = min(
            ties.spacing, in_joint if levels[-1] < 0 else math.inf, max(way * (last - levels[-1]), 3 * ties.diameter)
        )
        level = clear(levels[-1] + way * step, levels[-1])
        if way * (level - levels[-1]) > ties.spacing + 1e-6 and len(levels) > 1:
            # The last set moves back to make room for one just short of the bars, so that no gap is too wide.
            short = clear(levels[-1] + way * step, levels[-2])
            back = (levels[-2] + short) / 2
            if way * (short - levels[-1]) > 1e-6 and way * (short - back) >= ties.diameter + hanging:
                levels[-1], level = (back, short) if clear(back, levels[-2]) == back else (levels[-1], level)
        levels.append(level)
    return levels


def _placed(steel: ColumnSteel, shape: tuple[Point, ...] | list[Point], z: float) -> Path:
    (cos, sin), (dx, dy) = heading(steel.rotation), steel.shift
    return tuple([(dx + x * cos - y * sin, dy + x * sin + y * cos, z) for x, y in shape])


def _ties(column: Column, steel: ColumnSteel, layout: Layout, levels: list[float], above: bool) -> Iterator[BarSet]:
    ties, bars = column.hoops.value, steel.layout
    width, depth = (side - 2 * bars.cover for side in bars.section.sizes)
    radius = min(bends.tie_radius(ties.diameter, bars.corner_diameter), (min(width, depth) - ties.diameter) / 2)
    repeats = tuple((0.0, 0.0, level) for level in levels)
    assumed = any(item and item.assumed for item in (column.hoops, column.legs))

    def made(use: Use, size: float, paths: list[Path], shape: tuple[Point, ...], legs: tuple[float, ...]) -> BarSet:
        words = message("mark.round_hoop" if column.legs is None else f"mark.{use}")
        return BarSet(use, words, assumed, size, tuple(paths), shape, legs, repeats, ties.spacing, above=above)

    if column.legs is None or bars.per_face is None:
        circle = tuple(bends.round_hoop((width - ties.diameter) / 2, radius, ties.diameter))
        yield made(Use.HOOP, ties.diameter, [_placed(steel, circle, 0.0)], circle, (width,))
        return
    hoop = closed_shape(width, depth, radius, ties.diameter)
    yield made(Use.HOOP, ties.diameter, [_placed(steel, hoop, 0.0)], hoop, (width, depth))
    size, z = column.crossties.value if column.crossties else ties.diameter, -ties.diameter / 2
    radius, places = bends.tie_radius(size, bars.bars.diameters[-1]), own_places(steel)
    for axis, length in zip(Axis, (width, depth), strict=True):
        along, count = axis.position, column.legs.value[axis.position]
        if count <= 2:
            continue
        edge = max(place[along] for place, _ in places)
        held = sorted((place[1 - along], bar) for place, bar in places if place[along] > edge - 1)
        tie = bends.crosstie((length - size) / 2 - radius, -radius, radius, size)
        tails = [lane for row in layout.rows if row.tail and row.along == along for lane in row.lanes]
        paths = []
        for leg in range(1, count - 1):
            lane, bar = held[min(max(round(leg * (len(held) - 1) / (count - 1)), 0), len(held) - 1)]
            if len(held) < count:  # more legs than bars: the checks say so
                lane = held[0][0] + (held[-1][0] - held[0][0]) * leg / (count - 1)
            hook = min(v for _, v in tie) + (bar + size) / 2  # how far its tails reach back across the bar
            sides = [side for side in (1, -1) if held[0][0] <= lane + side * hook <= held[-1][0]]
            side = _free_side(lane, (bar + size) / 2, tails, sides or [1 if lane > 0 else -1])
            flat = [(u, lane + side * ((bar + size) / 2 + v)) for u, v in tie]
            paths.append(_placed(steel, [(v, u) for u, v in flat] if along else flat, z - size / 2))
        z -= size
        yield made(Use.CROSSTIE, size, paths, tie, (length,))


def _free_side(lane: float, apart: float, tails: list[float], sides: list[int]) -> int:
    """The side of a column bar on which its crosstie runs: away from the beams' hooks, if any are near."""

    def room(side: int) -> float:
        return min([2 * apart, *(abs(tail - lane - side * apart) for tail in tails)])

    return max(sides, key=room)


def _spiral(column: Column, steel: ColumnSteel, bottom: float, top: float, above: bool) -> BarSet:
    ties = column.hoops.value
    outside = steel.layout.section.sizes[0] - 2 * steel.layout.cover
    turns = max(1, math.ceil((top - bottom) / ties.spacing - 1e-6))
    circle = _placed(steel, bends.arc((0.0, 0.0), (outside - ties.diameter) / 2, 0, 360, 360 / _PER_TURN), 0.0)
    rise = (top - bottom) / turns / _PER_TURN
    path = tuple([(*circle[step % _PER_TURN][:2], bottom + rise * step) for step in range(turns * _PER_TURN + 1)])
    shape = tuple((float(step), 3.0 * (step % 2)) for step in range(11))
    assumed = bool(column.hoops.assumed)
    words = message("mark.spiral")
    return BarSet(
        Use.SPIRAL,
        words,
        assumed,
        ties.diameter,
        (path,),
        shape,
        (outside,),
        spacing=ties.spacing,
        partial=True,
        above=above,
    )
