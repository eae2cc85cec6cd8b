"""The column bars in plan, and the room that they and the hoop leave for the beams' bars."""

import math
from functools import lru_cache
from typing import NamedTuple

from freecad_joints.geometry.plan import Point, heading, local, minus, moved, turned
from freecad_joints.model.sections import Circle

from .bar_offsets import Span, merged
from .steel import ColumnSteel

_CRANK = 75.0  # the step of a face from which bars are not bent
_NUDGE = 40.0  # how far a bar is bent to meet one of another arrangement


class ColumnBar(NamedTuple):
    """A column bar: its place at the beams' bottom bars, and at their top bars."""

    foot: Point
    head: Point
    size: float
    below: bool = True  # it comes from the column below
    above: bool = False  # it goes on in the column above


def own_places(column: ColumnSteel) -> list[tuple[Point, float]]:
    """The bars and their sizes, in the column's own axes."""
    if column.places:
        return list(column.places)
    placed = column.layout.placed
    if not any(column.slide):
        return [((x, y), size) for x, y, size in placed]
    if column.layout.per_face is None:
        return [(turned((x, y), math.degrees(column.slide[0] / placed[0][0])), size) for x, y, size in placed]

    def slid(place: float, axis: int) -> float:
        corner = abs(place) > placed[0][axis] - 1
        return place if corner else place + column.slide[axis] * (1 if place > -1 else -1)

    return [((slid(x, 0), slid(y, 1)), size) for x, y, size in placed]


@lru_cache(maxsize=4096)
def _places(column: ColumnSteel) -> list[tuple[Point, float]]:
    if not column.rotation and not any(column.shift):
        return own_places(column)
    way = heading(column.rotation)
    return [(moved(column.shift, way, *place), size) for place, size in own_places(column)]


@lru_cache(maxsize=4096)
def uprights(lower: ColumnSteel, upper: ColumnSteel | None) -> tuple[ColumnBar, ...]:
    """A bar is bent to its place above if that is near, and has the larger of the two sizes. The rest are dowels."""
    below = _places(lower)
    if upper is None:
        return tuple(ColumnBar(place, place, size) for place, size in below)
    if upper == lower and not upper.dowel_lap:
        return tuple([ColumnBar(place, place, size, above=True) for place, size in below])
    above = _places(upper)
    partners = {} if upper.dowel_lap else _partners(lower, upper, below, above)
    bars = [
        ColumnBar(place, above[partners[index]][0], max(size, above[partners[index]][1]), above=True)
        if index in partners
        else ColumnBar(place, place, size)
        for index, (place, size) in enumerate(below)
    ]
    for index in sorted(set(range(len(above))) - set(partners.values())):
        place, size = above[index]
        place = _beside(place, size, bars, upper.shift)
        bars.append(ColumnBar(place, place, size, below=False, above=True))
    return tuple(bars)


def _partners(
    lower: ColumnSteel, upper: ColumnSteel, below: list[tuple[Point, float]], above: list[tuple[Point, float]]
) -> dict[int, int]:
    if (lower.layout.per_face, len(below)) == (upper.layout.per_face, len(above)):
        way = heading(lower.rotation)
        steps = [part for (a, _), (b, _) in zip(below, above, strict=True) for part in local(a, b, way)]
        if max(map(abs, steps)) < _CRANK + 10:  # covers and bar sizes may differ too
            return {index: index for index in range(len(below))}
    heads = [(j, place) for j, (place, _) in enumerate(above)]
    pairs = [(far, i, j) for i, (a, _) in enumerate(below) for j, b in heads if (far := math.dist(a, b)) <= _NUDGE]
    partners: dict[int, int] = {}
    for _, i, j in sorted(pairs):
        if i not in partners and j not in partners.values():
            partners[i] = j
    return partners


def _beside(place: Point, size: float, bars: list[ColumnBar], centre: Point) -> Point:
    """A dowel that would meet a bar is moved inward until it only touches it."""
    inward = heading(math.degrees(math.atan2(centre[1] - place[1], centre[0] - place[0])))
    near = [bar for bar in bars if math.dist(place, bar.foot) < 250]
    while any(to_segment(place, bar.foot, bar.head) < (size + bar.size) / 2 for bar in near):
        place = moved(place, inward, 2.0)
    return place


def to_segment(point: Point, start: Point, end: Point) -> float:
    x, y, u, v = point[0] - start[0], point[1] - start[1], end[0] - start[0], end[1] - start[1]
    share = min(1.0, max(0.0, (x * u + y * v) / (u * u + v * v))) if u or v else 0.0
    return math.hypot(x - share * u, y - share * v)


class Obstructions:
    """What a column's bars cover of each coordinate."""

    def __init__(self, bars: tuple[ColumnBar, ...]) -> None:
        # The bars that differ in it: where each starts, how far it is bent, and its size.
        self._lines = [{(foot[i], head[i] - foot[i], size) for foot, head, size, _, _ in bars} for i in (0, 1)]
        self.bent = [any(step for _, step, _ in lines) for lines in self._lines]
        self._found: dict[tuple[int, float, float], tuple[Span, ...]] = {}

    def between(self, across: int, low: float, high: float) -> tuple[Span, ...]:
        """Between two shares of the way from their feet to their heads."""
        if (key := (across, low, high)) not in self._found:
            spans = []
            for start, step, size in self._lines[across]:
                a, b = start + step * low, start + step * high
                spans.append((a - size / 2, b + size / 2) if a < b else (b - size / 2, a + size / 2))
            self._found[key] = merged(spans)
        return self._found[key]


def core_reach(column: ColumnSteel, along: int, lane: float, size: float) -> float:
    """From the column's centre to the inside of the hoop, for a bar that runs toward -x or -y."""
    layout = column.layout
    inset = layout.cover + layout.hoop_diameter
    halves = [side / 2 - inset for side in layout.section.sizes]
    if isinstance(layout.section, Circle):
        return math.sqrt(max(0.0, halves[0] ** 2 - (abs(lane) + size / 2) ** 2))
    if not column.rotation:
        return halves[along]
    reach = math.inf
    for half, normal in zip(halves, (heading(column.rotation), heading(column.rotation + 90)), strict=True):
        if abs(normal[along]) > 1e-6:
            toward = math.copysign(1, normal[along]) * normal[1 - along]
            reach = min(reach, (half + toward * lane - abs(toward) * size / 2) / abs(normal[along]))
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
    """Whether an upright bar is inside the hoop, or so nearly that it can be sprung in."""
    return depth_in_core(column, place) >= size / 2
