"""The column bars in plan, and the room that they and the hoop leave for the beams' bars."""

import math
from functools import lru_cache
from typing import NamedTuple

from freecad_joints.calc.detailing_rules import DetailingRules
from freecad_joints.geometry.plan import Point, heading, local, minus, moved, turned
from freecad_joints.model.sections import Circle

from .bar_offsets import Span, merged
from .steel import ColumnSteel

_STEP_ALLOWANCE = 10.0  # a bar's step exceeds its face's where covers and bar sizes differ too
_NUDGE = 40.0  # how far a bar is bent to meet one of another arrangement
_NEAR_DOWEL = 250.0  # only bars within this can be in a dowel's way
_DOWEL_STEP = 2.0

_Places = tuple[tuple[Point, float], ...]  # each bar's centre and size


class ColumnBar(NamedTuple):
    """A column bar, with its place at the beams' bottom bars (its foot) and at their top bars (its head)."""

    foot: Point
    head: Point
    size: float
    below: bool = True  # it comes from the column below
    above: bool = False  # it goes on in the column above


def own_places(column: ColumnSteel) -> _Places:
    """The bars and their sizes, in the column's own axes."""
    if column.places:
        return column.places
    placed = column.layout.placed
    if not any(column.slide):
        return tuple(((x, y), size) for x, y, size in placed)
    if column.layout.per_face is None:
        degrees = math.degrees(column.slide[0] / placed[0][0])
        return tuple((turned((x, y), degrees), size) for x, y, size in placed)

    def slid(place: float, axis: int) -> float:
        if abs(place) > placed[0][axis] - 1:  # the bars in line with a corner stay
            return place
        return place + column.slide[axis] if place > -1 else place - column.slide[axis]

    return tuple(((slid(x, 0), slid(y, 1)), size) for x, y, size in placed)


@lru_cache(maxsize=4096)
def _places(column: ColumnSteel) -> _Places:
    """The bars and their sizes, in the joint's axes."""
    if not column.rotation and not any(column.shift):
        return own_places(column)
    way = heading(column.rotation)
    return tuple((moved(column.shift, way, *place), size) for place, size in own_places(column))


@lru_cache(maxsize=4096)
def column_bars(lower: ColumnSteel, upper: ColumnSteel | None, rules: DetailingRules) -> tuple[ColumnBar, ...]:
    """The bars of both columns where they cross the joint.

    A bar is bent to its place above if that is near, and has the larger of the two sizes. The rest above are dowels.
    """
    below = _places(lower)
    if upper is None:
        return tuple(ColumnBar(place, place, size) for place, size in below)
    if upper == lower and not upper.dowel_lap:
        return tuple(ColumnBar(place, place, size, above=True) for place, size in below)
    above = _places(upper)
    partners = {} if upper.dowel_lap else _partners(lower, upper, rules)
    bars = []
    for index, (place, size) in enumerate(below):
        if index in partners:
            head, size_above = above[partners[index]]
            bars.append(ColumnBar(place, head, max(size, size_above), above=True))
        else:
            bars.append(ColumnBar(place, place, size))
    for index, (place, size) in enumerate(above):
        if index not in partners.values():
            foot = _dowel_place(place, size, bars, upper.shift)
            bars.append(ColumnBar(foot, foot, size, below=False, above=True))
    return tuple(bars)


def _partners(lower: ColumnSteel, upper: ColumnSteel, rules: DetailingRules) -> dict[int, int]:
    """The index of the bar above to which each bar below is bent, for those that are."""
    feet, heads = [place for place, _ in _places(lower)], [place for place, _ in _places(upper)]
    if (lower.layout.per_face, len(feet)) == (upper.layout.per_face, len(heads)):
        way = heading(lower.rotation)
        steps = [abs(part) for foot, head in zip(feet, heads, strict=True) for part in local(foot, head, way)]
        if max(steps) < rules.offset_bars.dowels_from + _STEP_ALLOWANCE:
            return {index: index for index in range(len(feet))}
    pairs = [(math.dist(foot, head), i, j) for i, foot in enumerate(feet) for j, head in enumerate(heads)]
    partners: dict[int, int] = {}
    for distance, i, j in sorted(pairs):
        if distance <= _NUDGE and i not in partners and j not in partners.values():
            partners[i] = j
    return partners


def _dowel_place(place: Point, size: float, bars: list[ColumnBar], centre: Point) -> Point:
    """A dowel that would meet a bar is moved inward until it only touches it."""
    inward = heading(math.degrees(math.atan2(centre[1] - place[1], centre[0] - place[0])))
    near = [bar for bar in bars if math.dist(place, bar.foot) < _NEAR_DOWEL]
    while any(distance_to_segment(place, bar.foot, bar.head) < (size + bar.size) / 2 for bar in near):
        place = moved(place, inward, _DOWEL_STEP)
    return place


def distance_to_segment(point: Point, start: Point, end: Point) -> float:
    x, y, u, v = point[0] - start[0], point[1] - start[1], end[0] - start[0], end[1] - start[1]
    share = min(1.0, max(0.0, (x * u + y * v) / (u * u + v * v))) if u or v else 0.0
    return math.hypot(x - share * u, y - share * v)


class Obstructions:
    """The stretches of x and of y that a column's bars take up."""

    def __init__(self, bars: tuple[ColumnBar, ...]) -> None:
        # For x and for y: where each bar starts, how far it is bent, and its size.
        self._lines = [{(bar.foot[i], bar.head[i] - bar.foot[i], bar.size) for bar in bars} for i in (0, 1)]
        self.bent = [any(step for _, step, _ in lines) for lines in self._lines]
        self._found: dict[tuple[int, float, float], tuple[Span, ...]] = {}

    def between(self, across: int, low: float, high: float) -> tuple[Span, ...]:
        """What the bars take up of a coordinate, between two shares of the way from their feet to their heads."""
        key = across, low, high
        if key not in self._found:
            spans = []
            for start, step, size in self._lines[across]:
                first, last = sorted((start + step * low, start + step * high))
                spans.append((first - size / 2, last + size / 2))
            self._found[key] = merged(spans)
        return self._found[key]


def core_reach(column: ColumnSteel, along: int, offset: float, size: float) -> float:
    """The distance from the column's centre to the inside of the hoop, for a bar that runs toward -x or -y."""
    layout = column.layout
    inset = layout.cover + layout.hoop_diameter
    halves = [side / 2 - inset for side in layout.section.sizes]
    if isinstance(layout.section, Circle):
        return math.sqrt(max(0.0, halves[0] ** 2 - (abs(offset) + size / 2) ** 2))
    if not column.rotation:
        return halves[along]
    reach = math.inf
    for half, normal in zip(halves, (heading(column.rotation), heading(column.rotation + 90)), strict=True):
        if abs(normal[along]) > 1e-6:
            toward = math.copysign(1, normal[along]) * normal[1 - along]
            reach = min(reach, (half + toward * offset - abs(toward) * size / 2) / abs(normal[along]))
    return max(0.0, reach)


def half_extent(column: ColumnSteel, along: int) -> float:
    """How far the concrete reaches from the column's centre."""
    x, y = column.layout.section.sizes
    cos, sin = map(abs, heading(column.rotation))
    return (y * cos + x * sin if along else x * cos + y * sin) / 2


def depth_in_core(column: ColumnSteel, place: Point) -> float:
    """How far a point is inside the hoop's outer edge; negative, outside it."""
    layout = column.layout
    x, y = turned(minus(place, column.shift), -column.rotation) if column.rotation else minus(place, column.shift)
    width, depth = layout.section.sizes
    if layout.per_face is None:
        return width / 2 - math.hypot(x, y) - layout.cover
    return min(width / 2 - abs(x), depth / 2 - abs(y)) - layout.cover


def in_core(column: ColumnSteel, place: Point, size: float) -> bool:
    """Whether a vertical bar is inside the hoop, or so nearly that it can be sprung in."""
    return depth_in_core(column, place) >= size / 2
