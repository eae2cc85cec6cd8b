"""Reads the storeys and the grid of an IFC file. They only name joints, so a broken one is passed over."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import ifcopenshell.util.placement
import numpy as np
from numpy.typing import NDArray

from ...model.members import GridLine, Storey


def storeys(model: Any, scale: float) -> list[Storey]:
    """The named storeys of a file. `scale` is the size of its unit of length, in mm."""
    found = []
    for storey in model.by_type("IfcBuildingStorey"):
        with suppress(Exception):
            placement = float(placed([(0, 0, 0)], storey.ObjectPlacement, scale)[0, 2])
            found.append((storey.Name or "", placement, (storey.Elevation or 0.0) * scale))
    # The placement is in world coordinates, but some exporters leave all of them at zero.
    by_placement = len({placement for _, placement, _ in found}) >= len({stated for _, _, stated in found})
    return [
        Storey(name, placement if by_placement else placement + stated) for name, placement, stated in found if name
    ]


def grid_lines(model: Any, scale: float) -> list[GridLine]:
    """The named, straight axes of a file's grids."""
    lines = []
    for grid in model.by_type("IfcGrid"):
        for axis in (*(grid.UAxes or ()), *(grid.VAxes or ()), *(grid.WAxes or ())):
            with suppress(Exception):
                points = curve_points(axis.AxisCurve)
                if axis.AxisTag and len(points) == 2:
                    (x0, y0, _), (x1, y1, _) = placed(points, grid.ObjectPlacement, scale).tolist()
                    lines.append(GridLine(axis.AxisTag, (x0, y0), (x1, y1)))
    return lines


def curve_points(curve: Any) -> list[Sequence[float]]:
    """The points of a polyline or of a trimmed straight line; none for another kind of curve."""
    if curve.is_a("IfcPolyline"):
        return [point.Coordinates for point in curve.Points]
    if curve.is_a("IfcIndexedPolyCurve"):
        return list(curve.Points.CoordList)
    if curve.is_a("IfcTrimmedCurve") and curve.BasisCurve.is_a("IfcLine"):
        start, step = curve.BasisCurve.Pnt.Coordinates, curve.BasisCurve.Dir
        direction = np.array(step.Orientation.DirectionRatios)
        direction = direction * step.Magnitude / np.linalg.norm(direction)
        trims = (curve.Trim1[0], curve.Trim2[0])
        return [
            trim.Coordinates if trim.is_a("IfcCartesianPoint") else start + direction * trim.wrappedValue
            for trim in trims
        ]
    if curve.is_a("IfcMappedItem"):
        matrix = ifcopenshell.util.placement.get_mappeditem_transformation(curve)
        points = [point for item in curve.MappingSource.MappedRepresentation.Items for point in curve_points(item)]
        return [(matrix @ _homogeneous(point))[:3] for point in points]
    return []


def _homogeneous(point: Sequence[float]) -> tuple[float, ...]:
    return point[0], point[1], point[2] if len(point) > 2 else 0.0, 1.0


def placed(points: Sequence[Sequence[float]], placement: Any, scale: float) -> NDArray[np.float64]:
    """Points in two or three of the file's coordinates, as world millimetres."""
    matrix = ifcopenshell.util.placement.get_local_placement(placement)
    return (np.array([_homogeneous(point) for point in points], dtype=float) @ matrix.T)[:, :3] * scale
