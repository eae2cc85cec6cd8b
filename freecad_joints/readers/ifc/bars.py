"""Reinforcing bars as centre lines. Their attributes are often empty, so their shapes are read."""

import math
from collections.abc import Iterator
from typing import Any, TypeAlias

import ifcopenshell.util.placement as placements
import ifcopenshell.util.unit
import numpy as np
from numpy.typing import NDArray

from ...model.members import Box, bounds
from ...model.modelled import OWN_CAGE, OWN_DETAIL, ModelledBar
from ..imported_model import ImportedModel
from .meshes import Mesher, solid_items

MOST_MESHED = 500  # of the bars that cannot be read, to learn which joints they touch
_TURN = math.radians(30)  # the most between two points of a bend

Points: TypeAlias = NDArray[np.float64]


def add_bars(imported_model: ImportedModel, model: Any, mesher: Mesher) -> None:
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
                curve = curves.get(item.id()) or curves.setdefault(item.id(), _centre_line(item, radians))
                found.append(_bar(*curve, matrix, mesher.scale, joint))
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
    """With its radius."""
    if item.is_a("IfcSweptDiskSolid"):
        radius, points = item.Radius, _curve(item.Directrix, radians)
    elif item.is_a("IfcExtrudedAreaSolid") and item.SweptArea.is_a("IfcCircleProfileDef"):
        way = np.array(item.ExtrudedDirection.DirectionRatios)
        start = np.array((*item.SweptArea.Position.Location.Coordinates, 0) if item.SweptArea.Position else (0, 0, 0))
        radius, points = item.SweptArea.Radius, np.array([start, start + way * item.Depth / np.linalg.norm(way)])
        if item.Position:
            matrix = placements.get_axis2placement(item.Position)
            points = points @ matrix[:3, :3].T + matrix[:3, 3]
    else:
        raise ValueError("not a swept circle")
    return radius, points


def _bar(radius: float, points: Points, matrix: Points, scale: float, joint: str) -> ModelledBar:
    points = (points @ matrix[:3, :3].T + matrix[:3, 3]) * scale
    diameter = round(2 * radius * scale * float(np.linalg.norm(matrix[:3, 0])), 2)
    if not (np.isfinite(points).all() and 3 <= diameter <= 60):
        raise ValueError("not the size of a bar")
    return ModelledBar(diameter, points, joint)


def _curve(curve: Any, radians: float) -> Points:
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
    basis, trims = curve.BasisCurve, (curve.Trim1, curve.Trim2)
    if basis.is_a("IfcLine"):
        start, way = _in_space([basis.Pnt.Coordinates, basis.Dir.Orientation.DirectionRatios])
        step = way * basis.Dir.Magnitude / np.linalg.norm(way)
        return np.array([start + step * trim if np.ndim(trim) == 0 else trim for trim in map(_trim, trims)])
    to_plane = np.linalg.inv(placements.get_axis2placement(basis.Position))
    first, last = (
        trim * radians if np.ndim(trim) == 0 else math.atan2(*(to_plane @ (*trim, 1))[1::-1])
        for trim in map(_trim, trims)
    )
    sense = 1 if curve.SenseAgreement else -1
    return _arc(basis, first, sense * ((sense * (last - first)) % (2 * math.pi) or 2 * math.pi))


def _end_to_end(parts: list[Points]) -> Iterator[Points]:
    """Exporters get the senses of segments wrong, so each is turned to meet the one before it."""
    end = None
    for part in parts:
        if end is not None and math.dist(end, part[-1]) < math.dist(end, part[0]) - 1e-9:
            part = part[::-1]
        end = part[-1]
        yield part


def _trim(choices: tuple[Any, ...]) -> Any:
    """A point if there is one, or else a parameter."""
    point = next((choice for choice in choices if choice.is_a("IfcCartesianPoint")), None)
    return _in_space([point.Coordinates])[0] if point else choices[0].wrappedValue


def _arc(circle: Any, start: float, sweep: float) -> Points:
    angles = np.linspace(start, start + sweep, math.ceil(abs(sweep) / _TURN) + 1)
    matrix = placements.get_axis2placement(circle.Position)
    return circle.Radius * np.column_stack([np.cos(angles), np.sin(angles)]) @ matrix[:3, :2].T + matrix[:3, 3]


def _in_space(points: Any) -> Points:
    return np.array([(*point, 0.0)[:3] for point in points], dtype=float)
