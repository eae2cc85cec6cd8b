"""The centre lines of bent bars, in a plane."""

import math
from functools import lru_cache

from ..geometry.plan import Point, heading, moved

_STEP = 15  # degrees between the points of a bend
HEAD = 2.25  # the diameter of a head, in bar diameters: it bears on four times the bar's area


def bend_radius(diameter: float) -> float:
    """Of a main bar's centre line, round the standard mandrel of 6, 8 or 10 diameters."""
    return diameter * (3.5 if diameter <= 25.5 else 4.5 if diameter <= 36 else 5.5)


def hook_length(diameter: float) -> float:
    """From a bar's centre line to the tip of its standard 90° hook."""
    return bend_radius(diameter) + 12 * diameter


def tie_radius(diameter: float, held: float) -> float:
    """Of a tie's centre line, round a mandrel of 4 or 6 diameters, or round the bar that it holds."""
    return max(diameter * (2.5 if diameter <= 16 else 3.5), (diameter + held) / 2)


def tie_tail(diameter: float) -> float:
    """The straight end of a 135° hook."""
    return max(6 * diameter, 75.0)


def arc(centre: Point, radius: float, start: float, end: float, each: float = _STEP) -> list[Point]:
    steps = max(1, math.ceil(abs(end - start) / each))
    return [moved(centre, heading(start + (end - start) * step / steps), radius) for step in range(steps + 1)]


def hook(corner: Point, diameter: float) -> list[Point]:
    """The end of a bar that comes along +u and turns toward +v: its bend, and a tail of 12 diameters."""
    radius = bend_radius(diameter)
    bend = arc((corner[0] - radius, corner[1] + radius), radius, -90, 0)
    return [*bend, (corner[0], corner[1] + hook_length(diameter))]


def closed_hoop(low: Point, high: Point, radius: float, diameter: float) -> list[Point]:
    """Round the bars at two opposite corners and the other two, closed by 135° hooks at `high`."""
    (x0, y0), (x1, y1) = low, high
    path = arc(high, radius, -45, 90) + arc((x0, y1), radius, 90, 180) + arc(low, radius, 180, 270)
    path += arc((x1, y0), radius, 270, 360) + arc(high, radius, 0, 135)
    return [_tail(path[0], 225, diameter), *path, _tail(path[-1], 225, diameter)]


@lru_cache(maxsize=256)
def crosstie(half_length: float, across: float, radius: float, diameter: float) -> tuple[Point, ...]:
    """Along u, with a 135° hook round the bar at each end."""
    path = arc((-half_length, across), radius, 225, 90) + arc((half_length, across), radius, 90, -45)
    return _tail(path[0], -45, diameter), *path, _tail(path[-1], 225, diameter)


def round_hoop(radius: float, bend: float, diameter: float, lap: float = 150.0) -> list[Point]:
    """A circle whose ends overlap, and turn into the core by 135°."""
    half = math.degrees(lap / 2 / radius)
    first = arc(moved((0.0, 0.0), heading(-half), radius - bend), bend, -half - 135, -half)
    last = arc(moved((0.0, 0.0), heading(half), radius - bend), bend, half, half + 135)
    circle = arc((0.0, 0.0), radius, -half, 360 + half, 7.5)[1:-1]
    return [_tail(first[0], 135 - half, diameter), *first, *circle, *last, _tail(last[-1], half + 225, diameter)]


def _tail(start: Point, degrees: float, diameter: float) -> Point:
    return moved(start, heading(degrees), tie_tail(diameter))
