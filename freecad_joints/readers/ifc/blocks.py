"""Reads extruded rectangles, which most members are, without the geometry kernel: it costs ten times as much.

The commonest attributes are read by position, which no schema changes. A name costs three times as much.
"""

import math
from typing import Any, NamedTuple

import ifcopenshell

from ...geometry.plan import Point3
from ..block import SolidBlock


class Placement(NamedTuple):
    """An origin, in the file's unit, and three unit vectors."""

    origin: Point3
    x: Point3
    y: Point3
    z: Point3


_X, _Y, _Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
_WORLD = Placement((0.0, 0.0, 0.0), _X, _Y, _Z)
_AXES = ("IfcAxis2Placement2D", "IfcAxis2Placement3D")
_ITEMS, _OBJECT_PLACEMENT = 3, 5  # the positions of attributes, of a representation and of a product
DEEPEST_PLACEMENT = 100

# Twice as quick as `entity[place]`, from ifcopenshell 0.9. It checks no bounds: ask an entity's class first.
_at = getattr(ifcopenshell.entity_instance, "get_argument", ifcopenshell.entity_instance.__getitem__)


class ExtrusionReader:
    """Reads the blocks of one file, and keeps the placements that they share."""

    def __init__(self, scale: float) -> None:
        self._scale = scale
        self._placements: dict[int, Placement] = {}

    def of(self, element: Any, body: Any) -> SolidBlock | None:
        """An element's body as a block; None for any other shape, and for any placement but a plain one."""
        items = body[_ITEMS]
        if len(items) != 1:
            return None
        item, placed = items[0], self.placement_of(element)
        if placed and item.is_a() == "IfcMappedItem":
            source, target = item.MappingSource, item.MappingTarget
            items = source.MappedRepresentation.Items
            if len(items) != 1 or not _does_nothing(target) or _axes(source.MappingOrigin) != _WORLD:
                return None
            item = items[0]
        if not placed or item.is_a() != "IfcExtrudedAreaSolid":
            return None
        face = _rectangle(profile=_at(item, 0))
        if face is None:
            return None
        position, direction, depth, scale = _at(item, 1), _at(item, 2)[0], _at(item, 3), self._scale
        placed = _within(placed, _axes(position))
        corner, first, second = face
        x, y, z = _point(placed, corner)
        u, v, w = _unit(direction)
        run = depth * u, depth * v, depth * w
        a, b, c = [_vector(placed, (u * scale, v * scale, w * scale)) for u, v, w in (first, second, run)]
        return SolidBlock((x * scale, y * scale, z * scale), (a, b, c)) if depth > 0 else None

    def placement_of(self, element: Any) -> Placement | None:
        """An element's placement in the world; None for any but a plain one."""
        return self._resolved(placement=element[_OBJECT_PLACEMENT])

    def _resolved(self, placement: Any, depth: int = DEEPEST_PLACEMENT) -> Placement | None:
        if placement is None:
            return _WORLD
        if placement.id() in self._placements:
            return self._placements[placement.id()]
        if placement.is_a() != "IfcLocalPlacement":
            return None
        if not depth:
            raise ValueError("placements are nested too deeply, or in a ring")
        relative_to, own = _at(placement, 0), _at(placement, 1)
        parent = self._resolved(relative_to, depth - 1)
        if parent is None:
            return None
        placed = _within(parent, _axes(own))
        if depth < DEEPEST_PLACEMENT:  # only parents are asked for again
            self._placements[placement.id()] = placed
        return placed


def _does_nothing(operator: Any) -> bool:
    """Whether the transformation of a mapped item leaves it as it is."""
    if operator.is_a() != "IfcCartesianTransformationOperator3D" or operator.Scale not in (None, 1.0):
        return False
    axes = zip((operator.Axis1, operator.Axis2, operator.Axis3), (_X, _Y, _Z), strict=True)
    return not any(operator.LocalOrigin.Coordinates) and all(not a or a.DirectionRatios == b for a, b in axes)


def _rectangle(profile: Any) -> tuple[Point3, Point3, Point3] | None:
    """A corner of a rectangular profile and the two sides from it; None for any other profile."""
    entity = profile.is_a()
    if entity == "IfcRectangleProfileDef":
        placed, x, y = _axes(_at(profile, 2)), _at(profile, 3), _at(profile, 4)
        return _point(placed, (-x / 2, -y / 2, 0.0)), _vector(placed, (x, 0.0, 0.0)), _vector(placed, (0.0, y, 0.0))
    if entity != "IfcArbitraryClosedProfileDef":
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


def _axes(placement: Any) -> Placement:
    """The origin and the axes of an IfcAxis2Placement, with IFC's defaults for those that it omits."""
    if placement is None:
        return _WORLD
    entity = placement.is_a()
    location = _at(placement, 0) if entity in _AXES else None
    if location is None or location.is_a() != "IfcCartesianPoint":
        raise ValueError("a placement is not by a point and axes")
    origin, first = (*_at(location, 0), 0.0)[:3], _at(placement, 1)
    axis, reference = (first, _at(placement, 2)) if entity == "IfcAxis2Placement3D" else (None, first)
    if axis is None and reference is None:
        return Placement(origin, _X, _Y, _Z)
    zx, zy, zz = z = _unit(axis[0]) if axis is not None else _Z
    if reference is not None:
        rx, ry, rz = (*reference[0], 0.0)[:3]
    else:
        rx, ry, rz = _Y if abs(zx) > 1 - 1e-9 else _X
    along = rx * zx + ry * zy + rz * zz
    xx, xy, xz = x = _unit((rx - along * zx, ry - along * zy, rz - along * zz))
    return Placement(origin, x, (zy * xz - zz * xy, zz * xx - zx * xz, zx * xy - zy * xx), z)


def _unit(vector: Point3) -> Point3:
    x, y, z = vector
    size = math.hypot(x, y, z)
    return x / size, y / size, z / size


def _vector(placed: Placement, vector: Point3) -> Point3:
    _, (xx, xy, xz), (yx, yy, yz), (zx, zy, zz) = placed
    u, v, w = vector
    return u * xx + v * yx + w * zx, u * xy + v * yy + w * zy, u * xz + v * yz + w * zz


def _point(placed: Placement, point: Point3) -> Point3:
    (x, y, z), (u, v, w) = placed.origin, _vector(placed, point)
    return x + u, y + v, z + w


def _within(outer: Placement, inner: Placement) -> Placement:
    """The placement in the world of one that is given in another."""
    if inner == _WORLD:
        return outer
    if outer == _WORLD:
        return inner
    origin = _point(outer, inner.origin)
    return Placement(origin, _vector(outer, inner.x), _vector(outer, inner.y), _vector(outer, inner.z))
