"""Loads entered on stacks of columns, and their sums above any level."""

from enum import IntEnum

import numpy as np

from ...geometry.arrays import Array

_STACK = 1e8  # mm; more than any building's height, so that one number orders both stack and level


class Item(IntEnum):
    DEAD_MIN = 0  # the dead load that is surely there
    DEAD = 1
    LIVE = 2
    E_COMPRESSION = 3  # the compression that sway adds
    E_TENSION = 4  # and that it takes away
    # The parts of the load that are in doubt.
    TRANSFER = 5
    NO_SLAB = 6
    FAR = 7
    # Counts of what is in doubt.
    BARS = 8
    UNREAD = 9
    SHAPE = 10


def entries(count: int, **items: Array | float) -> Array:
    table = np.zeros((count, len(Item)))
    for name, values in items.items():
        table[:, Item[name.upper()]] = values
    return table


class CumulativeLoads:
    def __init__(self, stack: Array, level: Array, values: Array) -> None:
        self._entries = stack, level, values
        keys = stack * _STACK + level
        order = np.argsort(keys, kind="stable")
        self._keys = keys[order]
        self._sums = np.vstack([np.zeros((1, values.shape[1])), np.cumsum(values[order], axis=0)])

    def plus(self, stack: Array, level: Array, values: Array) -> "CumulativeLoads":
        return CumulativeLoads(
            *(np.concatenate(pair) for pair in zip(self._entries, (stack, level, values), strict=True))
        )

    def above(self, stack: Array, level: Array) -> Array:
        start, end = (np.searchsorted(self._keys, stack * _STACK + at) for at in (level, _STACK / 2))
        return self._sums[end] - self._sums[start]
