"""Where each joint's block stands, and what a ray from the mouse meets. It needs neither Qt nor Coin."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.plan import Point3
from ...model.joint_geometry import JointGeometry
from ...model.members import Triangles
from ...model.provenance import Origin
from ...readers.imported_model import Solid

MARGIN = 80.0  # mm by which a block stands out from its joint
LEAST_DEPTH = 400.0  # so that a block in a thin slab can bear its sign
TYPED_APART = 3500.0  # mm between typed joints
# The corners of a block are numbered by their bits: x, y, z. Each face starts at its lower left.
FACES = np.array([(2, 0, 4, 6), (1, 3, 7, 5), (0, 1, 5, 4), (3, 2, 6, 7), (2, 3, 1, 0), (4, 5, 7, 6)])
_CORNERS = np.array([(x, y, z) for z in (-1, 1) for y in (-1, 1) for x in (-1, 1)])


class PickRay(NamedTuple):
    """The line of sight through the mouse, in world coordinates."""

    start: Triangles
    direction: Triangles


class JointBlocks:
    """The boxes that stand for the joints in the 3D view, numbered as the joints are given."""

    def __init__(self, geometries: Sequence[JointGeometry]) -> None:
        self.geometries = list(geometries)
        self.numbers = {geometry.id: number for number, geometry in enumerate(geometries)}
        self.centres = np.array([geometry.centre for geometry in geometries], dtype=float).reshape(-1, 3)
        self.typed = [number for number, geometry in enumerate(geometries) if geometry.origin is not Origin.MODEL]
        # Typed joints have no place, and so stand in a row in front of the model.
        modelled = np.delete(self.centres, self.typed, axis=0)
        start = modelled.min(axis=0) - (0, 2 * TYPED_APART, 0) if len(modelled) else np.zeros(3)
        self.centres[self.typed] = start + np.outer(range(len(self.typed)), (TYPED_APART, 0, 0))
        sizes = [(*geometry.column.section.sizes, max(geometry.depth, LEAST_DEPTH)) for geometry in geometries]
        self._halves = np.array(sizes).reshape(-1, 3) / 2 + MARGIN
        self._angles = np.radians([geometry.angle + geometry.column.rotation for geometry in geometries])
        # Coin has single precision, too little for map coordinates.
        self.origin = self.centres[0].round() if geometries else np.zeros(3)

    def centre(self, joint: str) -> Point3:
        """The centre of a joint's block, in world coordinates."""
        x, y, z = self.centres[self.numbers[joint]].tolist()
        return x, y, z

    def corners(self) -> Triangles:
        """The corners of every block, measured from `origin`, as an array of (block, corner, xyz)."""
        turned = _turned(_CORNERS * self._halves[:, None], self._angles[:, None])
        return turned + (self.centres - self.origin)[:, None]

    def first_hit(self, ray: PickRay, among: Sequence[int]) -> str | None:
        """The id of the nearest joint that a ray meets, among the blocks with these numbers."""
        among = list(among)
        angles, halves = -self._angles[among], self._halves[among]
        starts = _turned(ray.start - self.centres[among], angles)
        distances = _entries(starts, _turned(np.tile(ray.direction, (len(among), 1)), angles), -halves, halves)
        return self.geometries[among[distances.argmin()]].id if np.isfinite(distances).any() else None


class PickableMembers:
    """Members that are no objects of the document, and that FreeCAD therefore cannot pick."""

    def __init__(self, solids: Sequence[Solid]) -> None:
        self._solids = [solid for solid in solids if len(solid.triangles)]

    @cached_property
    def _boxes(self) -> tuple[Triangles, Triangles]:
        corners = np.concatenate([solid.triangles for solid in self._solids]).reshape(-1, 3)
        starts = np.cumsum([0, *(3 * len(solid.triangles) for solid in self._solids[:-1])])
        return np.minimum.reduceat(corners, starts), np.maximum.reduceat(corners, starts)

    def first_hit(self, ray: PickRay) -> Solid | None:
        """The nearest solid that a ray meets."""
        if not self._solids:
            return None
        near = np.flatnonzero(np.isfinite(_entries(ray.start, ray.direction, *self._boxes)))
        hits = [(_through(ray, self._solids[number].triangles), number) for number in near]
        distance, number = min(hits, default=(np.inf, 0))
        return self._solids[number] if np.isfinite(distance) else None


def _turned(points: Triangles, angles: Triangles) -> Triangles:
    x, y, cos, sin = points[..., 0], points[..., 1], np.cos(angles), np.sin(angles)
    return np.stack([x * cos - y * sin, x * sin + y * cos, points[..., 2]], axis=-1)


def _entries(starts: Triangles, directions: Triangles, lows: Triangles, highs: Triangles) -> Triangles:
    """How far along a ray each box begins. The distance is infinite if the box is missed."""
    steps = np.where(abs(directions) < 1e-12, 1e-12, directions)
    one, other = (lows - starts) / steps, (highs - starts) / steps
    enters, leaves = np.minimum(one, other).max(axis=-1), np.maximum(one, other).min(axis=-1)
    return np.where((enters <= leaves) & (leaves >= 0), enters, np.inf)


def _through(ray: PickRay, triangles: Triangles) -> float:
    """How far along a ray it first meets any of some triangles, by the method of Möller and Trumbore."""
    first, second, to_start = (point - triangles[:, 0] for point in (triangles[:, 1], triangles[:, 2], ray.start))
    across, upright = np.cross(ray.direction, second), np.cross(to_start, first)
    with np.errstate(all="ignore"):
        scale = 1 / (first * across).sum(axis=1)
        u, v = (to_start * across).sum(axis=1) * scale, (upright @ ray.direction) * scale
        distances = (second * upright).sum(axis=1) * scale
        return float(np.where((u >= 0) & (v >= 0) & (u + v <= 1) & (distances >= 0), distances, np.inf).min())
