"""Placing a row of parallel bars between obstacles, as near as can be to their nominal offsets."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

Span = tuple[float, float]
TOUCH = 1e-6  # bars that overlap by no more than this only touch
_CENTRE_PREFERENCE = 1e-3  # breaks the tie between two free offsets that are as near


class Slot(NamedTuple):
    """One bar of a row: where its centre should be, and between which limits it may be."""

    bar_offset: float
    size: float
    low: float
    high: float


def merged(spans: Iterable[Span]) -> tuple[Span, ...]:
    """The same stretches, in order, with those that overlap joined."""
    found: list[Span] = []
    for low, high in sorted(spans):
        if not found or low > found[-1][1]:
            found.append((low, high))
        elif high > found[-1][1]:
            found[-1] = found[-1][0], high
    return tuple(found)


@lru_cache(maxsize=16_384)
def place_row(slots: tuple[Slot, ...], obstacles: tuple[Span, ...], gap: float) -> tuple[float, ...] | None:
    """The bars' offsets, in order and `gap` clear of one another, or None. Bars may touch an obstacle."""
    count, backward = len(slots), obstacles[::-1]
    offsets, edge = [0.0] * count, math.inf
    for index in reversed(range(count)):  # each as far up as it can go
        _, size, low, high = slots[index]
        offsets[index] = _free_below(min(high, edge - size / 2), size / 2, backward)
        if offsets[index] < low - TOUCH:
            return None
        edge = offsets[index] - size / 2 - gap
    edge = -math.inf
    for index, (offset, size, low, _) in enumerate(slots):  # the first half is placed, and the rest make way
        least = _free_above(max(low, edge + size / 2), size / 2, obstacles)
        offsets[index] = _nearest(offset, least, offsets[index], size / 2, obstacles) if index < count // 2 else least
        edge = offsets[index] + size / 2 + gap
    edge = math.inf
    for index in reversed(range(count // 2, count)):
        offset, size, _, high = slots[index]
        most = _free_below(min(high, edge - size / 2), size / 2, backward)
        offsets[index] = _nearest(offset, offsets[index], most, size / 2, obstacles)
        edge = offsets[index] - size / 2 - gap
    return tuple(offsets)


def count_that_fit(slots: Sequence[Slot], obstacles: Sequence[Span], gap: float) -> int:
    """The number of bars that do find room, in a row that `place_row` cannot place whole."""
    count, edge = 0, -math.inf
    for _, size, low, high in slots:
        offset = _free_above(max(low, edge + size / 2), size / 2, obstacles)
        if offset <= high + TOUCH:
            count, edge = count + 1, offset + size / 2 + gap
    return min(count, len(slots) - 1)


def _free_above(offset: float, radius: float, obstacles: Sequence[Span]) -> float:
    for low, high in obstacles:
        if offset < high + radius:
            if offset <= low - radius + TOUCH:
                break
            offset = high + radius
    return offset


def _free_below(offset: float, radius: float, backward: Sequence[Span]) -> float:
    for low, high in backward:
        if offset > low - radius:
            if offset >= high + radius - TOUCH:
                break
            offset = low - radius
    return offset


def _nearest(offset: float, least: float, most: float, radius: float, obstacles: Sequence[Span]) -> float:
    """The free offset nearest to `offset`, between two that are free. A tie goes toward the column's centre."""
    if not least < offset < most:
        return least if offset <= least else most
    up = _free_above(offset, radius, obstacles)
    if up == offset:
        return offset
    down = _free_below(offset, radius, obstacles[::-1])
    return up if up - offset + _CENTRE_PREFERENCE * abs(up) < offset - down + _CENTRE_PREFERENCE * abs(down) else down
