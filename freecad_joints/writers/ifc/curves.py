"""A bar's centre line as straights and true arcs. Viewers sweep a bend of many short straights very slowly."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ...geometry.plan import Point3
from .step import Raw, StepWriter, Units, typed

_SAME_LENGTH = 0.03  # mm between chords that are equal
_SAME_TURN = 0.02  # radians between turns that are equal; a smaller turn is none
_SHARPEST = math.radians(20)  # between two chords of a bend
_LONGEST = math.radians(95)  # of one arc, so that its three points still show its shape
_WIDE = 120.0  # mm of radius, from which a curve keeps all its points: a round hoop's cover is read off them


def pieces(points: Sequence[Point3]) -> Iterator[tuple[int, ...]]:
    """Divide a centre line into straights and arcs, each as the indices of two points or of three.

    A bend is known by its equal chords and equal turns.
    """
    chords = np.diff(np.array(points), axis=0)
    lengths = np.linalg.norm(chords, axis=1)
    directions = chords / lengths[:, None]
    turns = np.arccos(np.clip((directions[1:] * directions[:-1]).sum(axis=1), -1, 1)).tolist()
    start = 0
    while start < len(lengths):
        end = start + 1
        while (
            end < len(lengths)
            and abs(lengths[end] - lengths[start]) < _SAME_LENGTH
            and _SAME_TURN < turns[end - 1] < _SHARPEST
            and abs(turns[end - 1] - turns[start]) < _SAME_TURN
        ):
            end += 1
        if end == start + 1:
            yield start, end
        else:
            count = (end - start) // 2
            if lengths[start] < _WIDE * turns[start]:
                count = min(count, math.ceil((end - start) * turns[start] / _LONGEST))
            ends = [start + round((end - start) * number / count) for number in range(count + 1)]
            yield from ((a, (a + b) // 2, b) for a, b in pairwise(ends))
        start = end


def directrix(step: StepWriter, points: Sequence[Point3], units: Units) -> tuple[Raw, float | None, float | None]:
    """Write a centre line, and return the curve with the ends of its parameter, where the schema needs them."""
    parts, scaled = list(pieces(points)), [units.scaled(point) for point in points]
    if len(points) == 2:
        line = step.new("Polyline", Points=[step.point(*point) for point in scaled])
        return (line, 0.0, 1.0) if step.is_ifc2x3 else (line, None, None)
    if step.is_ifc2x3:
        curves = [_curve(step, [scaled[index] for index in part], units) for part in parts]
        return _composite(step, [curve for curve, _ in curves]), 0.0, sum(span for _, span in curves)
    used = sorted({index for part in parts for index in part})
    numbers = {index: number for number, index in enumerate(used, start=1)}
    segments = [typed("ArcIndex" if len(part) == 3 else "LineIndex", [numbers[i] for i in part]) for part in parts]
    listed = step.new("CartesianPointList3D", CoordList=[scaled[index] for index in used])
    return step.new("IndexedPolyCurve", Points=listed, Segments=segments), None, None


def _composite(step: StepWriter, curves: list[Raw]) -> Raw:
    segments = []
    for number, curve in enumerate(curves, start=1):
        transition = Raw(".CONTINUOUS." if number < len(curves) else ".DISCONTINUOUS.")
        segments.append(
            step.new("CompositeCurveSegment", Transition=transition, SameSense=Raw(".T."), ParentCurve=curve)
        )
    return step.new("CompositeCurve", Segments=segments, SelfIntersect=Raw(".F."))


def _curve(step: StepWriter, points: list[tuple[float, ...]], units: Units) -> tuple[Raw, float]:
    """A straight or an arc in IFC2X3, with the span of its parameter."""
    first, last = step.point(*points[0]), step.point(*points[-1])
    if len(points) == 2:
        return step.new("Polyline", Points=[first, last]), 1.0
    to_middle, to_end = np.subtract(points[1:], points[0])
    normal = np.cross(to_middle, to_end)
    inward = np.cross(to_middle @ to_middle * to_end - to_end @ to_end * to_middle, normal) / (2 * normal @ normal)
    radius = math.hypot(*inward)
    axis, to_first = (step.direction(*(vector / math.hypot(*vector)).tolist()) for vector in (normal, -inward))
    centre = step.point(*(inward + points[0]).tolist())
    position = step.new("Axis2Placement3D", Location=centre, Axis=axis, RefDirection=to_first)
    circle = step.new("Circle", Position=position, Radius=radius)
    span = 2 * math.asin(min(1.0, math.hypot(*to_end) / 2 / radius)) / units.radians
    # The arc is trimmed by points, not by angles: where a file has no unit of angle, viewers guess.
    arc = step.new(
        "TrimmedCurve",
        BasisCurve=circle,
        Trim1=[first],
        Trim2=[last],
        SenseAgreement=Raw(".T."),
        MasterRepresentation=Raw(".CARTESIAN."),
    )
    return arc, span
