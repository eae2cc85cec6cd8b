"""Which slabs lie over a point in plan, and at what levels."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..geometry.index import Index
from ..geometry.plan import Point, tenths
from ..model.members import Box, SlabMember, box_round
from .tolerances import STACK_GAP, TOUCHING

CELL = 2000.0
FEW = 16  # triangles; among so few, sorting by cell saves nothing

# A corner, how the two barycentric coordinates grow with x and y, and how z grows with each.
_Triangle = tuple[float, float, float, float, float, float, float, float, float]


class SlabHit(NamedTuple):
    slab: SlabMember
    bottom: float
    top: float

    @property
    def thickness(self) -> float:
        return tenths(self.top - self.bottom)


class _Faces:
    """A slab's top and bottom faces, ready for vertical rays."""

    def __init__(self, slab: SlabMember) -> None:
        self.slab = slab
        self._cells: dict[tuple[float, float], list[_Triangle]] = {}

    @cached_property
    def _flat(self) -> tuple[list[_Triangle], "np.ndarray", "np.ndarray"]:
        """The triangles that are not upright, and their least and greatest cells."""
        triangles = self.slab.triangles
        a, b = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
        twice_area = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
        flat = np.abs(twice_area) > 1.0
        triangles, a, b = triangles[flat], a[flat], b[flat]
        growth = np.column_stack([b[:, 1], -b[:, 0], -a[:, 1], a[:, 0]]) / twice_area[flat, None]
        rows = np.column_stack([triangles[:, 0], growth, a[:, 2], b[:, 2]]).tolist()
        return rows, triangles[:, :, :2].min(axis=1) // CELL, triangles[:, :, :2].max(axis=1) // CELL

    def _over(self, x: float, y: float) -> list[_Triangle]:
        rows, least, greatest = self._flat
        cell = x // CELL, y // CELL
        if cell not in self._cells:
            reach = ((least <= cell) & (greatest >= cell)).all(axis=1)
            self._cells[cell] = [rows[number] for number in np.flatnonzero(reach).tolist()]
        return self._cells[cell]

    @cached_property
    def is_even(self) -> bool:
        """Whether it has one level top and one level underside."""
        rows = self._flat[0]
        return len({row[2] for row in rows}) == 2 and not any(row[7] or row[8] for row in rows)

    def pierce(self, points: list[Point], low: float, high: float, alike_once: bool) -> list[SlabHit]:
        hits: list[SlabHit] = []
        lowest, highest, rows = low - STACK_GAP, high + STACK_GAP, self._flat[0]
        for x, y in points:
            bottom, top = highest, lowest
            for x0, y0, z0, ux, uy, vx, vy, zu, zv in rows if len(rows) <= FEW else self._over(x, y):
                dx, dy = x - x0, y - y0
                if (
                    (u := ux * dx + uy * dy) >= -1e-9
                    and (v := vx * dx + vy * dy) >= -1e-9
                    and u + v <= 1.000000001
                    and lowest <= (z := z0 + u * zu + v * zv) <= highest
                ):
                    bottom, top = z if z < bottom else bottom, z if z > top else top
            if top - bottom > 1 and bottom <= high and top >= low:
                hits.append(SlabHit(self.slab, bottom, top))
                if alike_once and self.is_even:
                    break
        return hits


class SlabIndex:
    def __init__(self, slabs: Iterable[SlabMember]) -> None:
        self._index = Index((slab.box, _Faces(slab)) for slab in slabs)

    def rise_above(self, box: Box, level: float) -> bool:
        """Whether any slab that touches a box goes higher than a level."""
        return any(faces.slab.box[1][2] > level for faces in self._index.near(box, height=TOUCHING))

    def any_off_floors(self, floors: list[float], within: float, box: Box) -> bool:
        """Whether any slab near a box reaches a level that is none of these floors."""
        spans = [(faces.slab.box[0][2], faces.slab.box[1][2]) for faces in self._index.near(box, STACK_GAP, TOUCHING)]
        return not all([floor for floor in floors if top - within <= floor <= bottom + within] for bottom, top in spans)

    def at(self, points: list[Point], low: float, high: float, *, alike_once: bool = False) -> list[SlabHit]:
        """Each meeting of a slab with a vertical line through one of the points, between two levels.

        With `alike_once`, those that are bound to repeat an earlier one are left out.
        """
        near = self._index.near(box_round(points, low, high))
        return [hit for faces in near for hit in faces.pierce(points, low, high, alike_once)]
