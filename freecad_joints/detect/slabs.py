"""Which slabs lie over a point in plan, and at what levels."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..model.members import SlabMember, box_round
from ..model.plan import Point
from .index import Index
from .tolerances import STACK_GAP


class SlabHit(NamedTuple):
    slab: SlabMember
    bottom: float
    top: float

    @property
    def thickness(self) -> float:
        return round(self.top - self.bottom, 1)


class _Faces:
    """A slab's top and bottom faces, ready for vertical rays."""

    def __init__(self, slab: SlabMember) -> None:
        self.slab = slab
        corner = slab.triangles[:, 0]
        a, b = slab.triangles[:, 1] - corner, slab.triangles[:, 2] - corner
        twice_area = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
        flat = np.abs(twice_area) > 1.0
        self._corner, self._a, self._b, self._twice_area = corner[flat], a[flat], b[flat], twice_area[flat]

    def pierce(self, points: list[Point], low: float, high: float) -> list[SlabHit]:
        offset = np.array(points)[:, None, :] - self._corner[None, :, :2]
        u = (offset[..., 0] * self._b[:, 1] - offset[..., 1] * self._b[:, 0]) / self._twice_area
        v = (offset[..., 1] * self._a[:, 0] - offset[..., 0] * self._a[:, 1]) / self._twice_area
        z = self._corner[:, 2] + u * self._a[:, 2] + v * self._b[:, 2]
        inside = (u >= -1e-9) & (v >= -1e-9) & (u + v <= 1 + 1e-9) & (z >= low - STACK_GAP) & (z <= high + STACK_GAP)
        hits = []
        for levels, within in zip(z, inside, strict=True):
            found = levels[within].tolist()
            if found and max(found) - min(found) > 1 and min(found) <= high and max(found) >= low:
                hits.append(SlabHit(self.slab, min(found), max(found)))
        return hits


class Slabs:
    def __init__(self, slabs: Iterable[SlabMember]) -> None:
        self._index = Index((slab.box, _Faces(slab)) for slab in slabs)

    def at(self, points: list[Point], low: float, high: float) -> list[SlabHit]:
        """Each meeting of a slab with a vertical line through one of the points, between two levels."""
        near = self._index.near(box_round(points, low, high))
        return [hit for faces in near for hit in faces.pierce(points, low, high)]
