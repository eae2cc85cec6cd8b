"""A bar's centre line as straights and true arcs. Viewers sweep a bend of many short straights very slowly."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ...geometry.plan import Point3
from .step import Raw, StepWriter, Units, typed

_SAME = 0.03  # mm between chords that are equal
_SHARPEST = math.radians(20)  # between two chords of a bend
_LONGEST = math.radians(95)  # of one arc, so that its three points still show its shape
_WIDE = 120.0  # mm of radius, from which a curve keeps all its points: a round hoop's cover is read off them


def pieces(points: Sequence[Point3]) -> Iterator[tuple[int, ...]]:
    """By the numbers of their points: two for a straight, three for an arc. Bends have equal chords and turns."""
    chords = np.diff(np.array(points), axis=0)
    lengths = np.linalg.norm(chords, axis=1)
    ways = chords / lengths[:, None]
    turns = np.arccos(np.clip((ways[1:] * ways[:-1]).sum(axis=1), -1, 1)).tolist()
    start = 0
    while start < len(lengths):
        end = start + 1
        while (
            end < len(lengths)
            and abs(lengths[end] - lengths[start]) < _SAME
            and 0.02 < turns[end - 1] < _SHARPEST
            and abs(turns[end - 1] - turns[start]) < 0.02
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
    """The curve, and the ends of its parameter where the schema needs them."""
    parts, scaled = list(pieces(points)), [units.scaled(point) for point in points]
    if len(points) == 2:
        line = step.new("Polyline", [step.point(*point) for point in scaled])
        return (line, 0.0, 1.0) if step.old else (line, None, None)
    if step.old:
        curves = [_curve(step, [scaled[each] for each in part], units) for part in parts]
        joins = [*[Raw(".CONTINUOUS.")] * (len(parts) - 1), Raw(".DISCONTINUOUS.")]
        chain = [
            step.new("CompositeCurveSegment", join, Raw(".T."), curve)
            for join, (curve, _) in zip(joins, curves, strict=True)
        ]
        return step.new("CompositeCurve", chain, Raw(".F.")), 0.0, sum(span for _, span in curves)
    numbers = {old: new for new, old in enumerate(sorted({each for part in parts for each in part}), start=1)}
    segments = [typed("ArcIndex" if len(part) == 3 else "LineIndex", [numbers[i] for i in part]) for part in parts]
    tags = [] if step.schema == "IFC4" else [None]
    listed = step.new("CartesianPointList3D", [scaled[each] for each in numbers], *tags)
    return step.new("IndexedPolyCurve", listed, segments, None), None, None


def _curve(step: StepWriter, points: list[tuple[float, ...]], units: Units) -> tuple[Raw, float]:
    """A straight or an arc in IFC2X3, with the span of its parameter."""
    first, last = step.point(*points[0]), step.point(*points[-1])
    if len(points) == 2:
        return step.new("Polyline", [first, last]), 1.0
    to_middle, to_end = np.subtract(points[1:], points[0])
    normal = np.cross(to_middle, to_end)
    inward = np.cross(to_middle @ to_middle * to_end - to_end @ to_end * to_middle, normal) / (2 * normal @ normal)
    radius = math.hypot(*inward)
    ways = [step.shared("Direction", (way / math.hypot(*way)).tolist()) for way in (normal, -inward)]
    circle = step.new("Circle", step.new("Axis2Placement3D", step.point(*(inward + points[0]).tolist()), *ways), radius)
    span = 2 * math.asin(min(1.0, math.hypot(*to_end) / 2 / radius)) / units.radians
    # Trimmed by points: where a file has no unit of angle, viewers guess.
    return step.new("TrimmedCurve", circle, [first], [last], Raw(".T."), Raw(".CARTESIAN.")), span
