"""Finding the members near a place without looking at all of them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Generic, TypeVar

from ..model.members import Box

T = TypeVar("T")

CELL = (5000.0, 5000.0, 3000.0)
MOST_CELLS = 2000  # a larger member is tried against every query instead


class Index(Generic[T]):
    def __init__(self, boxed: Iterable[tuple[Box, T]]) -> None:
        self._boxed = list(boxed)
        self._cells: dict[tuple[int, ...], list[int]] = defaultdict(list)
        self._large = []
        for number, (box, _) in enumerate(self._boxed):
            ranges = _ranges(box)
            if math.prod(map(len, ranges)) > MOST_CELLS:
                self._large.append(number)
                continue
            for cell in product(*ranges):
                self._cells[cell].append(number)

    def near(self, box: Box, plan: float = 0.0, height: float = 0.0) -> Iterator[T]:
        """What comes within `plan` and `height` of a box, in the order in which it was given."""
        (x0, y0, z0), (x1, y1, z1) = box
        x0, y0, z0, x1, y1, z1 = x0 - plan, y0 - plan, z0 - height, x1 + plan, y1 + plan, z1 + height
        ranges = _ranges(((x0, y0, z0), (x1, y1, z1)))
        numbers: Iterable[int] = range(len(self._boxed))
        if math.prod(map(len, ranges)) <= MOST_CELLS:
            numbers = sorted(
                {number for cell in product(*ranges) for number in self._cells.get(cell, ())}.union(self._large)
            )
        for number in numbers:
            (low, high), item = self._boxed[number]
            if low[0] <= x1 and x0 <= high[0] and low[1] <= y1 and y0 <= high[1] and low[2] <= z1 and z0 <= high[2]:
                yield item


def _ranges(box: Box) -> list[range]:
    return [range(int(low // size), int(high // size) + 1) for low, high, size in zip(*box, CELL, strict=True)]
