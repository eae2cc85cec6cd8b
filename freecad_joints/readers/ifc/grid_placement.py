"""Turns placements on a grid, which ifcopenshell cannot mesh, into ordinary ones in memory."""

import math
from contextlib import suppress
from typing import Any

from ...geometry.plan import Point, cross, minus, moved
from .layout import curve_points


def resolve_grid_placements(model: Any) -> None:
    """Give everything that is placed on a grid a local placement in the same spot."""
    for placement in model.by_type("IfcGridPlacement"):
        with suppress(Exception):  # its members then fail to mesh, and are listed
            _resolve(model, placement)


def _resolve(model: Any, placement: Any) -> None:
    crossing, reference = placement.PlacementLocation, placement.PlacementRefDirection
    point, direction = _intersection(crossing)
    if reference is not None:
        is_direction = reference.is_a("IfcDirection")
        direction = tuple(reference.DirectionRatios[:2]) if is_direction else minus(_intersection(reference)[0], point)
    height = (*(crossing.OffsetDistances or ()), 0.0, 0.0, 0.0)[2]
    axes = model.createIfcAxis2Placement3D(
        model.createIfcCartesianPoint((*point, float(height))),
        model.createIfcDirection((0.0, 0.0, 1.0)),
        model.createIfcDirection((*direction, 0.0)),
    )
    axis = crossing.IntersectingAxes[0]
    grid = (*axis.PartOfU, *axis.PartOfV, *axis.PartOfW)[0]
    local = model.createIfcLocalPlacement(grid.ObjectPlacement, axes)
    for user in model.get_inverse(placement):
        setattr(user, "ObjectPlacement" if user.is_a("IfcProduct") else "PlacementRelTo", local)


def _intersection(crossing: Any) -> tuple[Point, Point]:
    """Where two straight axes cross, each moved to its left by its offset; and the first one's direction."""
    lines = []
    for axis, offset in zip(crossing.IntersectingAxes, crossing.OffsetDistances or (0.0, 0.0), strict=False):
        (x0, y0, *_), (x1, y1, *_) = curve_points(axis.AxisCurve)
        size = math.hypot(x1 - x0, y1 - y0) * (1 if axis.SameSense else -1)
        direction = (x1 - x0) / size, (y1 - y0) / size
        lines.append((moved((x0, y0), direction, 0.0, offset), direction))
    (a, along_a), (b, along_b) = lines
    return moved(a, along_a, cross(minus(b, a), along_b) / cross(along_a, along_b)), along_a
