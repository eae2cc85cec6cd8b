"""Plane cuts through a triangle mesh."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...geometry.plan import Box, Point, convex_hull, edges, extent, minus, moved
from ...model.members import Triangles
from ...model.message import Message

FULL = 0.97  # of the enclosing rectangle; chamfers take less than the rest
THIN_WALLED = 0.45  # a section that fills less is a steel profile, unless the model calls it concrete
SAME_WITHIN = 5.0  # mm
_NEXT = np.array([1, 2, 0])  # corner of a triangle


class NotMeasurable(Exception):
    """A solid that gives no member. `unread` and `box` are as in `Skipped`."""

    def __init__(self, reason: Message, *, unread: bool = True, box: Box | None = None) -> None:
        self.reason = reason
        self.unread = unread
        self.box = box


class BoundingRectangle(NamedTuple):
    """The smallest rectangle round a figure."""

    centre: Point
    direction: Point
    along: float
    across: float


@dataclass(frozen=True, eq=False)
class Cut:
    """The outline of a solid on a plane, as loose segments."""

    segments: NDArray[np.float64]  # (segment, end, xy), with the solid on the left

    @cached_property
    def area(self) -> float:
        start, end = self.segments[:, 0], self.segments[:, 1]
        return abs(float((start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]).sum())) / 2

    @property
    def perimeter(self) -> float:
        return float(np.linalg.norm(self.segments[:, 1] - self.segments[:, 0], axis=1).sum())

    def extent(self, axis: int) -> tuple[float, float]:
        """The least and the greatest coordinate of the outline, along x (0) or y (1)."""
        least, greatest = self._corners
        return least[axis], greatest[axis]

    @cached_property
    def _corners(self) -> tuple[list[float], list[float]]:
        ends = self.segments.reshape(-1, 2)
        return ends.min(axis=0).tolist(), ends.max(axis=0).tolist()

    def chord(self, y: float) -> tuple[float, float]:
        """The middle and the length of solid along the line at `y`."""
        start, end = self.segments[:, 0], self.segments[:, 1]
        crossing = (start[:, 1] > y) != (end[:, 1] > y)
        if not crossing.any():
            return 0.0, 0.0
        start, end = start[crossing], end[crossing]
        rise = end[:, 1] - start[:, 1]
        x = start[:, 0] + (y - start[:, 1]) / rise * (end[:, 0] - start[:, 0])
        return float(x.min() + x.max()) / 2, abs(float(np.sum(x * np.sign(rise))))


def cut(triangles: Triangles, level: float) -> Cut | None:
    """The section where the third coordinate is `level`."""
    above = triangles[:, :, 2] > level
    crossing = (above[:, 0] != above[:, 1]) | (above[:, 0] != above[:, 2])
    if not crossing.any():
        return None
    start, above = triangles[crossing], above[crossing]
    ends_above = above[:, _NEXT]
    sides = np.empty((len(start), 2), dtype=int)  # each triangle has one going down, and one up
    sides[:, 0], sides[:, 1] = (above > ends_above).argmax(axis=1), (above < ends_above).argmax(axis=1)
    each = np.arange(len(start))[:, None]
    a, b = start[each, sides], start[each, (sides + 1) % 3]
    return Cut(a[..., :2] + (level - a[..., 2:]) / (b[..., 2:] - a[..., 2:]) * (b[..., :2] - a[..., :2]))


def hull_of(points: NDArray[np.float64]) -> list[Point]:
    """The convex hull of the first two coordinates."""
    flat = points.reshape(-1, points.shape[-1])[:, :2]
    flat = flat.round(4)
    if len(flat) > 100:  # a mesh lists each corner about six times
        distinct = np.unique(flat[:, 0] + 1j * flat[:, 1])
        return convex_hull(zip(distinct.real.tolist(), distinct.imag.tolist(), strict=True))
    return convex_hull(zip(*flat.T.tolist(), strict=True))


def bounding_rectangle(hull: list[Point]) -> BoundingRectangle:
    """The smallest rectangle round a convex hull. One of its sides lies along a side of the hull."""
    rectangles = []
    for start, end in edges(hull):
        side = math.dist(start, end)
        x, y = (part / side for part in minus(end, start))
        (u0, u1), (v0, v1) = extent(hull, (x, y)), extent(hull, (-y, x))
        centre = moved((0.0, 0.0), (x, y), (u0 + u1) / 2, (v0 + v1) / 2)
        rectangles.append(BoundingRectangle(centre, (x, y), along=u1 - u0, across=v1 - v0))
    return min(rectangles, key=lambda rectangle: rectangle.along * rectangle.across)
