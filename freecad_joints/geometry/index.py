"""Finding the members near a place without looking at all of them."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import product
from typing import Generic, TypeVar

from .plan import Box

T = TypeVar("T")

CELL, LAYER = 5000.0, 3000.0  # in plan, and in height
MOST_CELLS = 2000  # a larger member is tried against every query instead
FEW = 16  # among so few, cells save nothing

_Span = tuple[float, float, float, float, float, float]  # the first and last cells in x, y and z


class Index(Generic[T]):
    def __init__(self, boxed: Iterable[tuple[Box, T]], layer: float = LAYER) -> None:
        self._layer = layer
        self._boxed = [(*low, *high, item) for (low, high), item in boxed]
        self._cells: dict[tuple[int, ...], list[int]] = defaultdict(list)
        self._large = []
        self._spans: dict[_Span, list[tuple[float, float, float, float, float, float, T]]] = {}
        for number, (x0, y0, z0, x1, y1, z1, _) in enumerate(self._boxed):
            cells = _cells((x0 // CELL, x1 // CELL, y0 // CELL, y1 // CELL, z0 // layer, z1 // layer))
            if cells is None:
                self._large.append(number)
            for cell in cells or ():
                self._cells[cell].append(number)

    def near(self, box: Box, plan: float = 0.0, height: float = 0.0) -> list[T]:
        """What comes within `plan` and `height` of a box, in the order in which it was given."""
        (x0, y0, z0), (x1, y1, z1) = box
        x0, y0, z0, x1, y1, z1 = x0 - plan, y0 - plan, z0 - height, x1 + plan, y1 + plan, z1 + height
        span = x0 // CELL, x1 // CELL, y0 // CELL, y1 // CELL, z0 // self._layer, z1 // self._layer
        candidates = self._spans.get(span)
        if candidates is None:
            candidates = self._boxed
            if len(candidates) > FEW and (cells := _cells(span)) is not None:
                numbers = set(self._large).union(*filter(None, map(self._cells.get, cells)))
                candidates = list(map(self._boxed.__getitem__, sorted(numbers)))
            self._spans[span] = candidates
        found = []  # a loop is quicker here than a comprehension
        for u0, v0, w0, u1, v1, w1, item in candidates:
            if w0 <= z1 and z0 <= w1 and u0 <= x1 and x0 <= u1 and v0 <= y1 and y0 <= v1:
                found.append(item)
        return found


def _cells(span: _Span) -> Iterable[tuple[int, ...]] | None:
    """None if they are too many."""
    x0, x1, y0, y1, z0, z1 = map(int, span)
    if (x1 - x0 + 1) * (y1 - y0 + 1) * (z1 - z0 + 1) > MOST_CELLS:
        return None
    return product(range(x0, x1 + 1), range(y0, y1 + 1), range(z0, z1 + 1))
