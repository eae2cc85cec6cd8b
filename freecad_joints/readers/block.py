"""A solid with six flat faces, which can be measured without cutting a mesh."""

import math
from collections import Counter
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..geometry.plan import Box, Point, Point3, dot
from ..model.members import Triangles

# Its corners are numbered by their bits: which of the three edges lead to each.
_CORNERS = np.array([[number >> bit & 1 for bit in range(3)] for number in range(8)], dtype=float)
_FACES = ((0, 4, 6, 2), (1, 3, 7, 5), (0, 1, 5, 4), (2, 6, 7, 3), (0, 2, 3, 1), (4, 5, 7, 6))
_TRIANGLES = np.array([triangle for a, b, c, d in _FACES for triangle in ((a, b, c), (a, c, d))])
_FACE_OF = {frozenset(half): face for face in _FACES for half in combinations(face, 3)}
TRUE_WITHIN = 0.01  # mm


class UprightBlock(NamedTuple):
    """A block that is rectangular in plan, with a level top and bottom."""

    centre: Point
    direction: Point  # of its longer side
    along: float
    across: float
    bottom: float
    top: float


class SolidBlock(NamedTuple):
    """A parallelepiped, by one corner and the three edges that leave it."""

    corner: Point3
    edges: tuple[Point3, Point3, Point3]

    def triangles(self) -> Triangles:
        (a, b, c), (d, e, f), (g, h, i) = self.edges
        right_handed = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) > 0
        corners = _CORNERS @ self.edges + self.corner
        return corners[_TRIANGLES if right_handed else _TRIANGLES[:, ::-1]]

    def box(self) -> Box:
        (x, y, z), ((a, b, c), (d, e, f), (g, h, i)) = self
        x, y, z = x + (a + d + g) / 2, y + (b + e + h) / 2, z + (c + f + i) / 2
        u, v, w = (abs(a) + abs(d) + abs(g)) / 2, (abs(b) + abs(e) + abs(h)) / 2, (abs(c) + abs(f) + abs(i)) / 2
        return (x - u, y - v, z - w), (x + u, y + v, z + w)

    def upright(self) -> UprightBlock | None:
        """The same block as an upright one; None if it leans, is skew in plan, or has no volume."""
        (ax, ay, a_rise), (bx, by, b_rise), (x, y, rise) = sorted(self.edges, key=lambda edge: abs(edge[2]))
        first, second = (ax, ay), (bx, by)
        along, across = math.hypot(*first), math.hypot(*second)
        if across > along:
            first, second, along, across = second, first, across, along
        if not (min(across, abs(rise)) > 1 and along < math.inf):
            return None
        if not max(abs(a_rise), abs(b_rise), abs(x), abs(y), abs(dot(first, second)) / along) <= TRUE_WITHIN:
            return None
        centre = self.corner[0] + (first[0] + second[0]) / 2, self.corner[1] + (first[1] + second[1]) / 2
        levels = self.corner[2], self.corner[2] + rise
        direction = first[0] / along, first[1] / along
        return UprightBlock(centre, direction, along=along, across=across, bottom=min(levels), top=max(levels))


def upright_of(shape: SolidBlock | Triangles) -> UprightBlock | None:
    """A shape as an upright block, if it is one."""
    block = shape if isinstance(shape, SolidBlock) else _as_block(shape)
    return block.upright() if block else None


def _as_block(triangles: Triangles) -> SolidBlock | None:
    """The block of which a mesh is the whole surface; None if it is no block with a level top."""
    if len(triangles) != len(_TRIANGLES):
        return None
    points: list[Point3] = list(map(tuple, triangles.reshape(-1, 3).tolist()))
    corners = sorted(set(points), key=lambda point: point[2])
    if len(corners) != len(_CORNERS):
        return None
    corner, *around = sorted(corners[:4])
    near, far, _ = sorted(around, key=lambda other: math.dist(corner, other))
    over = min(corners[4:], key=lambda other: math.dist(corner, other))
    a, b, c = [(x - corner[0], y - corner[1], z - corner[2]) for x, y, z in (near, far, over)]
    numbers = {}
    for number, place in enumerate((_CORNERS @ (a, b, c) + corner).tolist()):
        for point in corners:
            if math.dist(point, place) <= TRUE_WITHIN:
                numbers[point] = number
    if len(set(numbers.values())) != len(_CORNERS):
        return None
    numbered = [numbers[point] for point in points]
    halves = Counter(_FACE_OF.get(frozenset(numbered[first : first + 3])) for first in range(0, len(points), 3))
    return SolidBlock(corner, (a, b, c)) if all(halves[face] == 2 for face in _FACES) else None
