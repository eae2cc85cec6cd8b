"""Solids for the lines and outlines of analysis models, so that they are measured like any other."""

from collections.abc import Sequence

import numpy as np

from ..model.members import Role, Triangles
from ..model.plan import Point, Point3, area_moments, cross, edges, minus

UPRIGHT = 0.85  # of its length, the rise that makes a line a column


def role_of_line(start: Point3, end: Point3) -> Role:
    run = np.subtract(end, start)
    return Role.COLUMN if abs(run[2]) > UPRIGHT * np.linalg.norm(run) else Role.BEAM


def bar(start: Point3, end: Point3, up: Point3, outline: Sequence[Point]) -> Triangles:
    """A section swept along a line. Its y points toward `up`, and x, y and the line are right-handed."""
    along = _unit(np.subtract(end, start))
    x_axis = _unit(np.cross(up, along))
    ring = np.array(outline) @ np.array([x_axis, np.cross(along, x_axis)])
    return _between(ring + start, ring + end, outline)


def plate(corners: Sequence[Point3], thickness: float) -> Triangles:
    """A slab whose top face has these corners."""
    top = np.array(corners, dtype=float)
    return _between(top - (0, 0, thickness), top, [(x - corners[0][0], y - corners[0][1]) for x, y, _ in corners])


def _unit(vector: Triangles) -> Triangles:
    size = float(np.linalg.norm(vector))
    if not size > 1e-6:
        raise ValueError("a member has no length, or no direction for its section")
    return vector / size


def _between(first: Triangles, second: Triangles, outline: Sequence[Point]) -> Triangles:
    order = list(range(len(outline)))
    if area_moments(outline)[0] < 0:
        order.reverse()
    faces = []
    for a, b, c in _ears(outline, list(order)):
        faces += [(first[a], first[c], first[b]), (second[a], second[b], second[c])]
    for a, b in zip(order, order[1:] + order[:1], strict=True):
        faces += [(first[a], first[b], second[b]), (first[a], second[b], second[a])]
    return np.array(faces)


def _ears(points: Sequence[Point], ring: list[int]) -> list[tuple[int, int, int]]:
    """The triangles of an anticlockwise polygon, cut off one corner at a time."""
    triangles = []
    while len(ring) > 2:
        for place in range(len(ring)):
            ear = ring[place - 2], ring[place - 1], ring[place]
            corners = [points[index] for index in ear]
            turn = area_moments(corners)[0]
            others = (points[index] for index in ring if points[index] not in corners)
            if abs(turn) < 1e-6 or (turn > 0 and not any(_inside(point, corners) for point in others)):
                triangles.append(ear)
                del ring[place - 1]
                break
        else:
            raise ValueError("an outline crosses itself")
    return triangles


def _inside(point: Point, triangle: list[Point]) -> bool:
    return all(cross(minus(end, start), minus(point, start)) >= 0 for start, end in edges(triangle))
