"""Plane geometry on pairs of floats."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

Point = tuple[float, float]
Point3 = tuple[float, float, float]
Bounds = tuple[float, float, float, float]  # least x and y, greatest x and y
Box = tuple[Point3, Point3]  # least and greatest corner


@lru_cache(maxsize=4096, typed=True)
def tenths(value: float) -> float:
    """A value rounded to one decimal, and never -0.0. It is cached, since a building repeats its sizes."""
    return round(value, 1) + 0.0


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1]


def moved(point: Point, direction: Point, along: float, left: float = 0.0) -> Point:
    """The point reached by going along a unit direction, then to its left."""
    return (
        point[0] + along * direction[0] - left * direction[1],
        point[1] + along * direction[1] + left * direction[0],
    )


def local(point: Point, origin: Point, direction: Point) -> Point:
    """How far a point lies from an origin along a direction, and how far to its left. It undoes `moved`."""
    x, y = point[0] - origin[0], point[1] - origin[1]
    return direction[0] * x + direction[1] * y, direction[0] * y - direction[1] * x


def heading(degrees: float) -> Point:
    """The unit vector at an angle anticlockwise from x."""
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def bearing(direction: Point) -> float:
    """The angle of a vector, in degrees anticlockwise from x."""
    return math.degrees(math.atan2(direction[1], direction[0]))


def turned(point: Point, degrees: float) -> Point:
    """A point turned anticlockwise about the origin."""
    return moved((0.0, 0.0), heading(degrees), *point)


def off_square(degrees: float) -> float:
    """An angle less the nearest right angle.

    The range is lopsided so that a building at exactly 45° gets one x axis for all its columns.
    """
    return (degrees + 44.5) % 90 - 44.5


def overlap(a: tuple[float, float], b: tuple[float, float]) -> float:
    """The length that two intervals share. If it is negative, it is the gap between them."""
    (a0, a1), (b0, b1) = a, b
    return min(a1, b1) - max(a0, b0)


def extent(points: Iterable[Point], direction: Point) -> tuple[float, float]:
    """The least and the greatest distance of some points along a direction."""
    u, v = direction
    along = [x * u + y * v for x, y in points]
    return min(along), max(along)


def edges(polygon: Sequence[Point]) -> Iterable[tuple[Point, Point]]:
    """The start and the end of each side of a polygon."""
    return zip(polygon, [*polygon[1:], *polygon[:1]], strict=True)


def clipped(polygon: Sequence[Point], direction: Point, least: float) -> list[Point]:
    """The part of a polygon that lies at least `least` along a direction."""
    kept = []
    for start, end in edges(polygon):
        a, b = dot(start, direction) - least, dot(end, direction) - least
        if a >= 0:
            kept.append(start)
        if a * b < 0:
            t = a / (a - b)
            kept.append((start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1])))
    return kept


def area_moments(polygon: Sequence[Point]) -> tuple[float, float, float]:
    """The area, ∫x dA and ∫y dA of an anticlockwise polygon."""
    area = x = y = 0.0
    for start, end in edges(polygon):
        twice = cross(start, end)
        area += twice
        x += (start[0] + end[0]) * twice
        y += (start[1] + end[1]) * twice
    return area / 2, x / 6, y / 6


def convex_hull(points: Iterable[Point], flat: float = 0.05) -> list[Point]:
    """The corners of the convex hull, anticlockwise, less those within `flat` of a straight side."""
    ordered = sorted(set(points))
    hull: list[Point] = []
    for run in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for x, y in run:
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2], chain[-1]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                chain.pop()
            chain.append((x, y))
        hull += chain[:-1]
    for index in reversed(range(len(hull))):
        if len(hull) > 3 and _bulge(hull[index - 1], hull[index], hull[(index + 1) % len(hull)]) < flat:
            del hull[index]
    return hull


def _bulge(before: Point, corner: Point, after: Point) -> float:
    """How far a corner stands out from the line between its neighbours."""
    return cross(minus(corner, before), minus(after, before)) / (math.dist(before, after) or 1.0)


def bounds_of(points: Iterable[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)
