"""Answers what measuring a seat asks of a solid: its upward faces, and its depth under a point."""

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from freecad_joints.geometry.plan import Point
from freecad_joints.model.bodies import Body

LEVEL_WITHIN = 0.03  # the sine of a face's slope; a seat may be cut to a roof's fall


class Ledge(NamedTuple):
    """The upward faces of a solid that lie at one level."""

    level: float
    faces: list[list[Point]]
    mesh: "Mesh | None" = None  # None on top of a plain column


class Mesh:
    """The triangles of one body, ready to be probed."""

    def __init__(self, body: Body) -> None:
        self.body = body
        self._corner = body.triangles[:, 0]
        self._a, self._b = body.triangles[:, 1] - self._corner, body.triangles[:, 2] - self._corner

    @cached_property
    def _normals(self) -> np.ndarray:
        """The outward normals, even if a mirrored placement turned the triangles over."""
        normals = np.cross(self._a, self._b)
        return normals if np.sum(normals * (self._corner - self._corner[0])) >= 0 else -normals

    @cached_property
    def ledges(self) -> list[Ledge]:
        """The faces on which something could rest, from the highest down."""
        normals = self._normals
        upward = (normals[:, 2] > 1) & (np.hypot(normals[:, 0], normals[:, 1]) <= LEVEL_WITHIN * normals[:, 2])
        by_level: dict[float, list[list[Point]]] = defaultdict(list)
        for corners in sorted(self.body.triangles[upward].tolist(), key=lambda corners: -max(z for *_, z in corners)):
            top = max(z for *_, z in corners)
            level = next((level for level in by_level if level - top <= 1), top)
            by_level[level].append([(x, y) for x, y, _ in corners])
        return [Ledge(level, faces, self) for level, faces in by_level.items()]

    def spans(self, point: Point) -> list[tuple[float, float]]:
        """The stretches of solid on the vertical line through a point, from the lowest up."""
        upright = np.abs(self._normals[:, 2]) <= 1
        corner, a, b = self._corner[~upright], self._a[~upright], self._b[~upright]
        x, y = (np.array(point) - corner[:, :2]).T
        twice_area = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
        u, v = (x * b[:, 1] - y * b[:, 0]) / twice_area, (y * a[:, 0] - x * a[:, 1]) / twice_area
        inside = (u >= -1e-9) & (v >= -1e-9) & (u + v <= 1 + 1e-9)
        levels = np.round(corner[:, 2] + u * a[:, 2] + v * b[:, 2], 3)[inside].tolist()
        leaving = (self._normals[~upright][inside][:, 2] > 0).tolist()
        spans, within, start = [], 0, 0.0
        # Parts of one body may overlap or touch, so entries are counted against exits.
        for level, leaves in sorted(set(zip(levels, leaving, strict=True))):
            if not leaves:
                if not within:
                    start = level
                within += 1
            elif within:
                within -= 1
                if not within:
                    spans.append((start, level))
            elif spans:
                spans[-1] = spans[-1][0], level
        if within:  # the mesh is open at its top
            spans.append((start, max(levels)))
        return spans
