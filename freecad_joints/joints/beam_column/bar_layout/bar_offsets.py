"""Threading a row of parallel bars between obstacles, as near as can be to where they were meant to lie."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

Span = tuple[float, float]
_TOUCH = 1e-6


class Slot(NamedTuple):
    """One bar of a row: where its centre should be, and between which limits it may be."""

    lane: float
    size: float
    low: float
    high: float


def merged(spans: Iterable[Span]) -> tuple[Span, ...]:
    found: list[Span] = []
    for low, high in sorted(spans):
        if not found or low > found[-1][1]:
            found.append((low, high))
        elif high > found[-1][1]:
            found[-1] = found[-1][0], high
    return tuple(found)


@lru_cache(maxsize=16_384)
def thread(slots: tuple[Slot, ...], obstacles: tuple[Span, ...], gap: float) -> tuple[float, ...] | None:
    """The bars' lanes, in order and `gap` clear of one another; None if there are none. They may touch an obstacle."""
    count, backward = len(slots), obstacles[::-1]
    lanes, edge = [0.0] * count, math.inf
    for index in reversed(range(count)):  # each as far up as it can go
        _, size, low, high = slots[index]
        lanes[index] = _down(min(high, edge - size / 2), size / 2, backward)
        if lanes[index] < low - _TOUCH:
            return None
        edge = lanes[index] - size / 2 - gap
    edge = -math.inf
    for index, (lane, size, low, _) in enumerate(slots):  # the first half settles, and the rest make way
        least = _up(max(low, edge + size / 2), size / 2, obstacles)
        lanes[index] = _nearest(lane, least, lanes[index], size / 2, obstacles) if index < count // 2 else least
        edge = lanes[index] + size / 2 + gap
    edge = math.inf
    for index in reversed(range(count // 2, count)):
        lane, size, _, high = slots[index]
        most = _down(min(high, edge - size / 2), size / 2, backward)
        lanes[index] = _nearest(lane, lanes[index], most, size / 2, obstacles)
        edge = lanes[index] - size / 2 - gap
    return tuple(lanes)


def how_many(slots: Sequence[Slot], obstacles: Sequence[Span], gap: float) -> int:
    """Of the bars that `thread` cannot place, the number that do find room."""
    count, edge = 0, -math.inf
    for _, size, low, high in slots:
        lane = _up(max(low, edge + size / 2), size / 2, obstacles)
        if lane <= high + _TOUCH:
            count, edge = count + 1, lane + size / 2 + gap
    return min(count, len(slots) - 1)


def _up(lane: float, radius: float, obstacles: Sequence[Span]) -> float:
    for low, high in obstacles:
        if lane < high + radius:
            if lane <= low - radius + _TOUCH:
                break
            lane = high + radius
    return lane


def _down(lane: float, radius: float, backward: Sequence[Span]) -> float:
    for low, high in backward:
        if lane > low - radius:
            if lane >= high + radius - _TOUCH:
                break
            lane = low - radius
    return lane


def _nearest(lane: float, least: float, most: float, radius: float, obstacles: Sequence[Span]) -> float:
    """Both limits are free places. Of two as near, the one toward the column's centre."""
    if not least < lane < most:
        return least if lane <= least else most
    up = _up(lane, radius, obstacles)
    if up == lane:
        return lane
    down = _down(lane, radius, obstacles[::-1])
    return up if up - lane + 1e-3 * abs(up) < lane - down + 1e-3 * abs(down) else down
