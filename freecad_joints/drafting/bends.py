"""The centre lines of bent bars, in a plane. The radii and tails come from a code's detailing rules."""

import math
from functools import lru_cache

from ..geometry.plan import Point, heading, moved

_BEND_STEP = 15.0  # degrees between the points of a bend
_CIRCLE_STEP = 7.5
_ORIGIN = (0.0, 0.0)


def arc(centre: Point, radius: float, start: float, end: float, step: float = _BEND_STEP) -> list[Point]:
    """The points of an arc between two bearings, at most `step` degrees apart."""
    count = max(1, math.ceil(abs(end - start) / step))
    return [moved(centre, heading(start + (end - start) * index / count), radius) for index in range(count + 1)]


def hook(corner: Point, *, radius: float, tail: float) -> list[Point]:
    """The 90° hook of a bar that comes along +u and turns toward +v at `corner`."""
    u, v = corner
    return [*arc((u - radius, v + radius), radius, -90, 0), (u, v + (radius + tail))]


def closed_hoop(low: Point, high: Point, *, radius: float, tail: float) -> list[Point]:
    """A rectangular hoop whose bends have `low` and `high` as opposite centres. Its 135° hooks are at `high`."""
    (x0, y0), (x1, y1) = low, high
    path = arc(high, radius, -45, 90) + arc((x0, y1), radius, 90, 180) + arc(low, radius, 180, 270)
    path += arc((x1, y0), radius, 270, 360) + arc(high, radius, 0, 135)
    return _with_tails(path, tail, first_bearing=225, last_bearing=225)


@lru_cache(maxsize=256)
def centred_hoop(width: float, height: float, *, diameter: float, radius: float, tail: float) -> tuple[Point, ...]:
    """A rectangular hoop of these outside dimensions, about its middle."""
    x, y = (width - diameter) / 2 - radius, (height - diameter) / 2 - radius
    return tuple(closed_hoop((-x, -y), (x, y), radius=radius, tail=tail))


@lru_cache(maxsize=256)
def crosstie(length: float, *, diameter: float, radius: float, tail: float) -> tuple[Point, ...]:
    """A crosstie of this outside length along the u axis, with a 135° hook toward -v at each end."""
    half = (length - diameter) / 2 - radius
    path = arc((-half, -radius), radius, 225, 90) + arc((half, -radius), radius, 90, -45)
    return tuple(_with_tails(path, tail, first_bearing=-45, last_bearing=225))


def round_hoop(hoop_radius: float, *, radius: float, tail: float, lap: float) -> list[Point]:
    """A circular hoop whose ends overlap by `lap`, and then turn into the core by 135°."""
    half = math.degrees(lap / 2 / hoop_radius)
    first = arc(moved(_ORIGIN, heading(-half), hoop_radius - radius), radius, -half - 135, -half)
    last = arc(moved(_ORIGIN, heading(half), hoop_radius - radius), radius, half, half + 135)
    circle = arc(_ORIGIN, hoop_radius, -half, 360 + half, _CIRCLE_STEP)[1:-1]
    return _with_tails([*first, *circle, *last], tail, first_bearing=135 - half, last_bearing=half + 225)


def _with_tails(path: list[Point], tail: float, *, first_bearing: float, last_bearing: float) -> list[Point]:
    return [moved(path[0], heading(first_bearing), tail), *path, moved(path[-1], heading(last_bearing), tail)]
