"""Reads reinforcing bars as centre lines. Their attributes are often empty, so their shapes are read."""

import math
from collections.abc import Iterator
from typing import Any, TypeAlias

import ifcopenshell.util.placement as placements
import ifcopenshell.util.unit
import numpy as np
from numpy.typing import NDArray

from ...geometry.plan import Box
from ...model.members import bounds
from ...model.modelled import OWN_CAGE, OWN_DETAIL, ModelledBar
from ..imported_model import ImportedModel
from .meshes import Mesher, solid_items

MOST_MESHED = 500  # of the bars that cannot be read, to learn which joints they touch
DIAMETERS = (3.0, 60.0)  # mm; anything else is no bar
_TURN = math.radians(30)  # the most between two points of a bend

Points: TypeAlias = NDArray[np.float64]


def add_bars(imported_model: ImportedModel, model: Any, mesher: Mesher) -> None:
    """Add the bars of a file to a model. One that cannot be read is listed, with its place if that is known."""
    bars = model.by_type("IfcReinforcingBar")
    radians = ifcopenshell.util.unit.calculate_unit_scale(model, "PLANEANGLEUNIT") if bars else 1.0
    curves: dict[int, tuple[float, Points]] = {}  # like bars share one shape, mapped to many places
    maps: dict[int, Any] = {}
    for element in bars:
        if element.ObjectType == OWN_DETAIL:
            continue
        joint = (element.Tag or "?") if element.ObjectType == OWN_CAGE else ""
        try:
            found = []
            for item, matrix in solid_items(element, maps):
                if item.id() not in curves:
                    curves[item.id()] = _centre_line(item, radians)
                found.append(_bar(*curves[item.id()], matrix, mesher.scale, joint))
        except Exception:  # whatever is wrong, the bar is listed
            found = []
        imported_model.bars += found
        if not found:
            box = _whereabouts(element, mesher) if len(imported_model.unread_bars) < MOST_MESHED else None
            imported_model.unread_bars.append((element.GlobalId, box))


def _whereabouts(element: Any, mesher: Mesher) -> Box | None:
    try:
        return bounds(mesher.mesh(element))
    except Exception:
        return None


def _centre_line(item: Any, radians: float) -> tuple[float, Points]:
    """The radius and the centre line of a swept circle, in its own coordinates."""
    if item.is_a("IfcSweptDiskSolid"):
        radius, points = item.Radius, _curve(item.Directrix, radians)
    elif item.is_a("IfcExtrudedAreaSolid") and item.SweptArea.is_a("IfcCircleProfileDef"):
        direction = np.array(item.ExtrudedDirection.DirectionRatios)
        start = np.array((*item.SweptArea.Position.Location.Coordinates, 0) if item.SweptArea.Position else (0, 0, 0))
        radius, points = (
            item.SweptArea.Radius,
            np.array([start, start + direction * item.Depth / np.linalg.norm(direction)]),
        )
        if item.Position:
            matrix = placements.get_axis2placement(item.Position)
            points = points @ matrix[:3, :3].T + matrix[:3, 3]
    else:
        raise ValueError("not a swept circle")
    return radius, points


def _bar(radius: float, points: Points, matrix: Points, scale: float, joint: str) -> ModelledBar:
    points = (points @ matrix[:3, :3].T + matrix[:3, 3]) * scale
    diameter = round(2 * radius * scale * float(np.linalg.norm(matrix[:3, 0])), 2)
    if not (np.isfinite(points).all() and DIAMETERS[0] <= diameter <= DIAMETERS[1]):
        raise ValueError("not the size of a bar")
    return ModelledBar(diameter, points, joint)


def _curve(curve: Any, radians: float) -> Points:
    """Points along a curve. `radians` is the size of the file's unit of angle."""
    if curve.is_a("IfcPolyline"):
        return _in_space([point.Coordinates for point in curve.Points])
    if curve.is_a("IfcIndexedPolyCurve"):  # an arc's three points are near enough to it
        points = _in_space(curve.Points.CoordList)
        return points[[index - 1 for part in curve.Segments for index in part[0]]] if curve.Segments else points
    if curve.is_a("IfcCompositeCurve"):
        parts = [_curve(part.ParentCurve, radians)[:: 1 if part.SameSense else -1] for part in curve.Segments]
        return np.concatenate(list(_end_to_end(parts)))
    if curve.is_a("IfcCircle"):
        return _arc(curve, 0.0, 2 * math.pi)
    return _trimmed_curve(curve, radians)


def _trimmed_curve(curve: Any, radians: float) -> Points:
    """Points along a part of a line or of a circle."""
    basis, trims = curve.BasisCurve, (curve.Trim1, curve.Trim2)
    if basis.is_a("IfcLine"):
        start, direction = _in_space([basis.Pnt.Coordinates, basis.Dir.Orientation.DirectionRatios])
        step = direction * basis.Dir.Magnitude / np.linalg.norm(direction)
        return np.array([start + step * trim if np.ndim(trim) == 0 else trim for trim in map(_trim, trims)])
    to_plane = np.linalg.inv(placements.get_axis2placement(basis.Position))

    def angle_of(trim: Any) -> float:
        if np.ndim(trim) == 0:
            return float(trim * radians)
        x, y, *_ = to_plane @ (*trim, 1)
        return math.atan2(y, x)

    first, last = (angle_of(_trim(trim)) for trim in trims)
    sense = 1 if curve.SenseAgreement else -1
    return _arc(basis, first, sense * ((sense * (last - first)) % (2 * math.pi) or 2 * math.pi))


def _end_to_end(parts: list[Points]) -> Iterator[Points]:
    """Turn each segment of a curve to meet the one before it, since exporters get their senses wrong."""
    end = None
    for part in parts:
        if end is not None and math.dist(end, part[-1]) < math.dist(end, part[0]) - 1e-9:
            part = part[::-1]
        end = part[-1]
        yield part


def _trim(choices: tuple[Any, ...]) -> Any:
    """Where a curve is trimmed: a point if the file gives one, or else a parameter."""
    point = next((choice for choice in choices if choice.is_a("IfcCartesianPoint")), None)
    return _in_space([point.Coordinates])[0] if point else choices[0].wrappedValue


def _arc(circle: Any, start: float, sweep: float) -> Points:
    angles = np.linspace(start, start + sweep, math.ceil(abs(sweep) / _TURN) + 1)
    matrix = placements.get_axis2placement(circle.Position)
    return circle.Radius * np.column_stack([np.cos(angles), np.sin(angles)]) @ matrix[:3, :2].T + matrix[:3, 3]


def _in_space(points: Any) -> Points:
    return np.array([(*point, 0.0)[:3] for point in points], dtype=float)
