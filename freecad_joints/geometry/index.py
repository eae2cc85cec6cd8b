"""Finds the items near a place without looking at all of them."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import product
from typing import Generic, TypeVar

from .plan import Box

T = TypeVar("T")

CELL, LAYER = 5000.0, 3000.0  # the size of a cell in plan, and in height
MOST_CELLS = 2000  # a larger item is tried against every query instead
FEW = 16  # among so few items, cells save nothing

_Cell = tuple[int, ...]
_CellRange = tuple[_Cell, _Cell]  # the first and the last


class Index(Generic[T]):
    """Items with their boxes, filed by the cells of a grid that each reaches."""

    def __init__(self, boxed: Iterable[tuple[Box, T]], layer: float = LAYER) -> None:
        self._layer = layer
        self._boxed = list(boxed)
        self._by_cell: dict[_Cell, list[int]] = defaultdict(list)
        self._large: list[int] = []
        self._by_range: dict[_CellRange, list[tuple[Box, T]]] = {}  # queries come again and again to the same cells
        for number, (box, _) in enumerate(self._boxed):
            cells = _cells(self._range_of(box))
            if cells is None:
                self._large.append(number)
            for cell in cells or ():
                self._by_cell[cell].append(number)

    def near(self, box: Box, plan: float = 0.0, height: float = 0.0) -> list[T]:
        """The items that come within `plan` and `height` of a box, in the order in which they were given."""
        (x0, y0, z0), (x1, y1, z1) = box
        x0, y0, z0, x1, y1, z1 = x0 - plan, y0 - plan, z0 - height, x1 + plan, y1 + plan, z1 + height
        return [
            item
            for ((u0, v0, w0), (u1, v1, w1)), item in self._candidates(((x0, y0, z0), (x1, y1, z1)))
            if w0 <= z1 and z0 <= w1 and u0 <= x1 and x0 <= u1 and v0 <= y1 and y0 <= v1
        ]

    def _candidates(self, box: Box) -> list[tuple[Box, T]]:
        """The items that share a cell with a box."""
        if len(self._boxed) <= FEW:
            return self._boxed
        cell_range = self._range_of(box)
        if cell_range not in self._by_range:
            cells = _cells(cell_range)
            if cells is None:
                return self._boxed
            numbers = set(self._large).union(*(self._by_cell.get(cell, ()) for cell in cells))
            self._by_range[cell_range] = [self._boxed[number] for number in sorted(numbers)]
        return self._by_range[cell_range]

    def _range_of(self, box: Box) -> _CellRange:
        (x0, y0, z0), (x1, y1, z1) = box
        first = int(x0 // CELL), int(y0 // CELL), int(z0 // self._layer)
        last = int(x1 // CELL), int(y1 // CELL), int(z1 // self._layer)
        return first, last


def _cells(cell_range: _CellRange) -> Iterable[_Cell] | None:
    """The cells of a range; None if they are too many."""
    (i0, j0, k0), (i1, j1, k1) = cell_range
    if (i1 - i0 + 1) * (j1 - j0 + 1) * (k1 - k0 + 1) > MOST_CELLS:
        return None
    return product(range(i0, i1 + 1), range(j0, j1 + 1), range(k0, k1 + 1))
