"""Finds which slabs lie over a point in plan, and at what levels."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..geometry.index import Index
from ..geometry.plan import Box, Point, tenths
from ..model.members import SlabMember, box_round
from .tolerances import STACK_GAP, TOUCHING

CELL = 2000.0
FEW = 16  # triangles; among so few, sorting by cell saves nothing
ON_EDGE = 1e-9  # in barycentric coordinates, so that a point on a seam is not missed


class _Triangle(NamedTuple):
    """A triangle by one corner, how its barycentric u and v grow with x and y, and how z grows with u and v."""

    x: float
    y: float
    z: float
    u_by_x: float
    u_by_y: float
    v_by_x: float
    v_by_y: float
    z_by_u: float
    z_by_v: float

    def level_at(self, x: float, y: float) -> float | None:
        """The triangle's level over a point in plan, or None if it is not over that point."""
        dx, dy = x - self.x, y - self.y
        u, v = self.u_by_x * dx + self.u_by_y * dy, self.v_by_x * dx + self.v_by_y * dy
        if u >= -ON_EDGE and v >= -ON_EDGE and u + v <= 1 + ON_EDGE:
            return self.z + u * self.z_by_u + v * self.z_by_v
        return None


class SlabHit(NamedTuple):
    """The stretch of a vertical line that lies within a slab."""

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
        in_plan = triangles[:, :, :2]
        return [_Triangle(*row) for row in rows], in_plan.min(axis=1) // CELL, in_plan.max(axis=1) // CELL

    def _near(self, x: float, y: float) -> list[_Triangle]:
        """The triangles that may lie over a point."""
        triangles, least, greatest = self._flat
        if len(triangles) <= FEW:
            return triangles
        cell = x // CELL, y // CELL
        if cell not in self._cells:
            reach = ((least <= cell) & (greatest >= cell)).all(axis=1)
            self._cells[cell] = [triangles[number] for number in np.flatnonzero(reach).tolist()]
        return self._cells[cell]

    @cached_property
    def is_even(self) -> bool:
        """Whether the slab has one level top and one level underside."""
        triangles, _, _ = self._flat
        return len({each.z for each in triangles}) == 2 and not any(each.z_by_u or each.z_by_v for each in triangles)

    def pierce(self, points: list[Point], low: float, high: float, *, alike_once: bool) -> list[SlabHit]:
        """The hits of `SlabIndex.at` on this slab."""
        hits = []
        for x, y in points:
            crossed = [triangle.level_at(x, y) for triangle in self._near(x, y)]
            # One solid may hold the slabs of several floors.
            levels = [z for z in crossed if z is not None and low - STACK_GAP <= z <= high + STACK_GAP]
            if not levels:
                continue
            bottom, top = min(levels), max(levels)
            if top - bottom > 1 and bottom <= high and top >= low:
                hits.append(SlabHit(self.slab, bottom, top))
                if alike_once and self.is_even:
                    break
        return hits


class SlabIndex:
    """The slabs of a building, found by their place."""

    def __init__(self, slabs: Iterable[SlabMember]) -> None:
        self._index = Index((slab.box, _Faces(slab)) for slab in slabs)

    def rise_above(self, box: Box, level: float) -> bool:
        """Whether any slab that touches a box goes higher than a level."""
        return any(faces.slab.box[1][2] > level for faces in self._index.near(box, height=TOUCHING))

    def any_off_floors(self, floors: list[float], within: float, box: Box) -> bool:
        """Whether any slab near a box reaches a level that is none of these floors."""
        for faces in self._index.near(box, STACK_GAP, TOUCHING):
            (_, _, bottom), (_, _, top) = faces.slab.box
            if not any(top - within <= floor <= bottom + within for floor in floors):
                return True
        return False

    def at(self, points: list[Point], low: float, high: float, *, alike_once: bool = False) -> list[SlabHit]:
        """Each meeting of a slab with a vertical line through one of the points, between two levels.

        With `alike_once`, those that are bound to repeat an earlier one are left out.
        """
        near = self._index.near(box_round(points, low, high))
        return [hit for faces in near for hit in faces.pierce(points, low, high, alike_once=alike_once)]
