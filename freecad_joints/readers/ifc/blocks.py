"""Extruded rectangles, which most members are, read without the geometry kernel: it costs ten times as much.

The commonest attributes are read by position, which no schema changes: a name costs three times as much.
"""

import math
from typing import Any

import ifcopenshell

from ...geometry.plan import Point3
from ..block import SolidBlock

Frame = tuple[Point3, Point3, Point3, Point3]  # origin, x, y, z

_WORLD: Frame = ((0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
_AXES = ("IfcAxis2Placement2D", "IfcAxis2Placement3D")
DEEPEST_PLACEMENT = 100

# Twice as quick as `entity[place]`, from ifcopenshell 0.9. It checks no bounds: ask an entity's class first.
_at = getattr(ifcopenshell.entity_instance, "get_argument", ifcopenshell.entity_instance.__getitem__)


class ExtrusionReader:
    def __init__(self, scale: float) -> None:
        self._scale = scale
        self._placements: dict[int, Frame] = {}

    def of(self, element: Any, body: Any) -> SolidBlock | None:
        """None for any other shape, and for any placement but a plain one."""
        items = body[3]
        if len(items) != 1:
            return None
        item, frame = items[0], self.frame(element)
        if frame and item.is_a() == "IfcMappedItem":
            source, target = item.MappingSource, item.MappingTarget
            items = source.MappedRepresentation.Items
            if len(items) != 1 or not _does_nothing(target) or _axes(source.MappingOrigin) != _WORLD:
                return None
            item = items[0]
        if not frame or item.is_a() != "IfcExtrudedAreaSolid" or not (face := _rectangle(profile=_at(item, 0))):
            return None
        position, direction, depth, scale = _at(item, 1), _at(item, 2)[0], _at(item, 3), self._scale
        frame, (u, v, w), (corner, first, second) = _within(frame, _axes(position)), _unit(direction), face
        x, y, z = _point(frame, corner)
        run = depth * u, depth * v, depth * w
        a, b, c = [_vector(frame, (u * scale, v * scale, w * scale)) for u, v, w in (first, second, run)]
        return SolidBlock((x * scale, y * scale, z * scale), (a, b, c)) if depth > 0 else None

    def frame(self, element: Any) -> Frame | None:
        """None for any placement but a plain one."""
        return self._placed(placement=element[5])

    def _placed(self, placement: Any, depth: int = DEEPEST_PLACEMENT) -> Frame | None:
        if placement is None:
            return _WORLD
        if (known := self._placements.get(placement.id())) or placement.is_a() != "IfcLocalPlacement":
            return known
        if not depth:
            raise ValueError("placements are nested too deeply, or in a ring")
        relative_to, own = _at(placement, 0), _at(placement, 1)
        parent = self._placed(relative_to, depth - 1)
        if parent is None:
            return None
        frame = _within(parent, _axes(own))
        if depth < DEEPEST_PLACEMENT:  # only parents are asked for again
            self._placements[placement.id()] = frame
        return frame


def _does_nothing(operator: Any) -> bool:
    if operator.is_a() != "IfcCartesianTransformationOperator3D" or operator.Scale not in (None, 1.0):
        return False
    axes = zip((operator.Axis1, operator.Axis2, operator.Axis3), _WORLD[1:], strict=True)
    return not any(operator.LocalOrigin.Coordinates) and all(not a or a.DirectionRatios == b for a, b in axes)


def _rectangle(profile: Any) -> tuple[Point3, Point3, Point3] | None:
    """A corner, and the two sides from it."""
    kind = profile.is_a()
    if kind == "IfcRectangleProfileDef":
        frame, x, y = _axes(_at(profile, 2)), _at(profile, 3), _at(profile, 4)
        return _point(frame, (-x / 2, -y / 2, 0.0)), _vector(frame, (x, 0.0, 0.0)), _vector(frame, (0.0, y, 0.0))
    if kind != "IfcArbitraryClosedProfileDef":
        return None
    curve = profile.OuterCurve
    if curve.is_a() == "IfcPolyline":
        points = [point.Coordinates for point in curve.Points]
    elif curve.is_a() == "IfcIndexedPolyCurve" and not curve.Segments:
        points = curve.Points.CoordList
    else:
        return None
    if len(points) != 5 or math.dist(points[0], points[4]) > 1e-9:
        return None
    (x0, y0, *_), (x1, y1, *_), (x2, y2, *_), (x3, y3, *_) = points[:4]
    if math.hypot(x0 + x2 - x1 - x3, y0 + y2 - y1 - y3) > 1e-6 * math.hypot(x2 - x0, y2 - y0):
        return None
    return (x0, y0, 0.0), (x1 - x0, y1 - y0, 0.0), (x3 - x0, y3 - y0, 0.0)


def _axes(placement: Any) -> Frame:
    if placement is None:
        return _WORLD
    kind = placement.is_a()
    if kind not in _AXES or (location := _at(placement, 0)).is_a() != "IfcCartesianPoint":
        raise ValueError("a placement is not by a point and axes")
    origin, first = (*_at(location, 0), 0.0)[:3], _at(placement, 1)
    axis, reference = (first, _at(placement, 2)) if kind == "IfcAxis2Placement3D" else (None, first)
    if axis is None and reference is None:
        return origin, *_WORLD[1:]
    zx, zy, zz = z = _unit(axis[0]) if axis is not None else _WORLD[3]
    rx, ry, rz = (*reference[0], 0.0)[:3] if reference is not None else _WORLD[1 + (abs(zx) > 1 - 1e-9)]
    along = rx * zx + ry * zy + rz * zz
    xx, xy, xz = x = _unit((rx - along * zx, ry - along * zy, rz - along * zz))
    return origin, x, (zy * xz - zz * xy, zz * xx - zx * xz, zx * xy - zy * xx), z


def _unit(vector: Point3) -> Point3:
    x, y, z = vector
    size = math.hypot(x, y, z)
    return x / size, y / size, z / size


def _vector(frame: Frame, vector: Point3) -> Point3:
    _, (xx, xy, xz), (yx, yy, yz), (zx, zy, zz) = frame
    u, v, w = vector
    return u * xx + v * yx + w * zx, u * xy + v * yy + w * zy, u * xz + v * yz + w * zz


def _point(frame: Frame, point: Point3) -> Point3:
    (x, y, z), (u, v, w) = frame[0], _vector(frame, point)
    return x + u, y + v, z + w


def _within(outer: Frame, inner: Frame) -> Frame:
    if inner == _WORLD or outer == _WORLD:
        return outer if inner == _WORLD else inner
    return _point(outer, inner[0]), _vector(outer, inner[1]), _vector(outer, inner[2]), _vector(outer, inner[3])
