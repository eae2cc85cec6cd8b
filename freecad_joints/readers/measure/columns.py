"""A column's section, from horizontal cuts through its solid."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...geometry.plan import Point, area_moments, bearing, edges, heading, off_square
from ...model.members import THICKEST_FINISH, THINNEST, ColumnMember, Source, Triangles
from ...model.message import message
from ...model.sections import Circle, Rectangle, Section
from ...model.units import length
from ..block import UprightBlock
from .cuts import FULL, SAME_WITHIN, THIN_WALLED, Cut, CuttingAxes, NotMeasurable, cut, frame_of, hull_of, tidy

NOTCHED = 0.8  # a section that fills less of its rectangle is an L, a T or the like
SHORTEST_RUN = 600.0  # a shorter change of section is a corbel, a capital or a cut-out
WALL_ASPECT = 5.0
TALLEST_HEAD = 1500.0

Run = tuple[ColumnMember, float]  # with the share of its section that is solid


def measure_column(source: Source, triangles: Triangles | UprightBlock, concrete: bool) -> list[ColumnMember]:
    """One member for each length of column that has its own section, from the bottom up."""
    if isinstance(triangles, UprightBlock):
        section, centre, angle = _rectangle(CuttingAxes(*triangles[:4]))
        if min(section.sizes) < THINNEST:
            raise NotMeasurable(message("skipped.too_thin", least=length(THINNEST)), unread=False)
        ends = [round(triangles.bottom, 1), round(triangles.top, 1)]
        return [_judged(ColumnMember(source, section, centre, angle, ends[0], ends[1], concrete=concrete), 1.0)]
    origin = triangles[0, 0] * (1, 1, 0)  # far from the origin, areas would lose their digits
    local = triangles - origin
    levels = np.unique(np.round(local[:, :, 2], 1)).tolist()
    runs: list[Run] = []
    for low, high in _prisms(levels):
        found = _prism(source, local, low, high)
        if found and runs and _alike(runs[-1][0], found[0]):
            fullest, fill = max(runs[-1], found, key=lambda run: run[1])
            runs[-1] = replace(fullest, bottom=runs[-1][0].bottom, top=high), fill
        elif found:
            runs.append(found)
    if not runs:
        raise NotMeasurable(message("skipped.no_volume"))
    runs, heads = _without_heads(local, runs)
    cut_outs = runs
    runs = [(run, fill) for run, fill in runs if run.top - run.bottom >= SHORTEST_RUN]
    runs = runs or [max(cut_outs, key=lambda run: run[0].section.area)]  # a stub, less what beams cut from it
    widest = max(run.section.area for run, _ in runs)
    ledges = tuple(run.top for run, _ in cut_outs if run.section.area > 1.1 * widest)
    if not concrete and all(fill < THIN_WALLED for _, fill in runs):
        raise NotMeasurable(message("skipped.thin_walled"), unread=False)
    if all(min(run.section.sizes) < THINNEST for run, _ in runs):
        raise NotMeasurable(message("skipped.too_thin", least=length(THINNEST)), unread=False)

    ends = [levels[0], *(run.bottom for run, _ in runs[1:]), levels[-1]]
    x, y = origin[:2].tolist()
    return [
        replace(
            _judged(run, fill),
            bottom=bottom,
            top=top,
            centre=(run.centre[0] + x, run.centre[1] + y),
            concrete=concrete,
            ledges=ledges,
            heads=heads,
        )
        for (run, fill), (bottom, top) in zip(runs, pairwise(ends), strict=True)
    ]


def _without_heads(triangles: Triangles, runs: list[Run]) -> tuple[list[Run], tuple[tuple[Section, float, float], ...]]:
    """Capitals are short runs, straight or flared, that spread all round the shaft below them."""
    kept, heads, shaft = [], [], None
    for run, fill in runs:
        if shaft and run.top - shaft.top < TALLEST_HEAD and math.dist(run.centre, shaft.centre) <= 2 * SAME_WITHIN:
            top = cut(triangles, run.top - 0.2)
            section = _shape(hull_of(top.segments))[0] if top else run.section
            if all(
                wide > size + 2 * SAME_WITHIN for wide, size in zip(section.sizes, shaft.section.sizes, strict=True)
            ):
                heads.append((section, run.bottom, run.top))
                continue
        kept.append((run, fill))
        shaft = run if run.top - run.bottom >= SHORTEST_RUN and not run.unsupported else None
    return kept, tuple(heads)


def _prisms(levels: list[float]) -> list[tuple[float, float]]:
    """The heights between vertices; a finely meshed solid is sampled in 40 steps instead."""
    if len(levels) > 41:
        levels = np.linspace(levels[0], levels[-1], 41).tolist()
    return [(low, high) for low, high in pairwise(levels) if high - low > 1]


def _prism(source: Source, triangles: Triangles, low: float, high: float) -> Run | None:
    """The member between two levels, and the share of its section that is solid."""
    found = []
    for share in (0.1, 0.9):
        section = cut(triangles, low + share * (high - low))
        hull = hull_of(section.segments) if section else []
        if section is None or len(hull) < 3:
            return None
        shape, centre, angle = _shape(hull)
        if shape.area == 0:
            return None
        # A meshed circle is a polygon inside the true one.
        whole = area_moments(hull)[0] if isinstance(shape, Circle) else shape.area
        column, fill = ColumnMember(source, shape, centre, angle, low, high), section.area / whole
        found.append((_core(column, section) if fill >= FULL else column, fill))
    (lower, fill), (upper, _) = found
    return (
        lower if _alike(lower, upper) else replace(lower, unsupported=message("shape.not_prismatic", member=source))
    ), fill


def _core(column: ColumnMember, section: Cut) -> ColumnMember:
    """A finish that is part of the column's own body shows as a second outline just inside the first."""
    outer = column.section.sizes
    ends = section.segments.reshape(-1, 2) - column.centre
    if isinstance(column.section, Circle):
        depth = outer[0] / 2 - np.hypot(*ends.T)
    else:
        x, y = heading(column.angle)
        depth = (np.array(outer) / 2 - np.abs(ends @ np.array([[x, -y], [y, x]]))).min(axis=1)
    inside = ends[depth > SAME_WITHIN + 0.01 * outer[0] * isinstance(column.section, Circle)]
    hull = hull_of(inside) if len(inside) else []
    if len(hull) < 4:
        return column
    shape, centre, _ = _shape(hull)
    margins = [(a - b) / 2 for a, b in zip(outer, shape.sizes, strict=True)]
    filled = area_moments(hull)[0] >= FULL * shape.area
    if type(shape) is not type(column.section) or not filled or max(*margins, math.hypot(*centre)) > THICKEST_FINISH:
        return column
    # The corners of a chamfer lie inside the rectangle too, but only the finish's outline goes right round.
    if section.perimeter < 1.5 * sum(math.dist(*edge) for edge in edges(hull)):
        return column
    repair = message("warning.core", member=column.source, section=shape)
    moved = column.centre[0] + centre[0], column.centre[1] + centre[1]
    return replace(column, section=shape, centre=moved, repair=repair, finish=max(margins) + math.hypot(*centre))


def _shape(hull: list[Point]) -> tuple[Section, Point, float]:
    if len(hull) >= 12:
        area, x, y = area_moments(hull)
        centre = x / area, y / area
        radii = [math.dist(corner, centre) for corner in hull]
        if min(radii) > 0.97 * max(radii) and area > 0.95 * math.pi * max(radii) ** 2:
            return Circle(tidy(2 * float(np.median(radii)))), centre, 0.0
    return _rectangle(frame_of(hull))


def _rectangle(frame: CuttingAxes) -> tuple[Section, Point, float]:
    angle = off_square(bearing(frame.direction))
    quarter_turns = round((bearing(frame.direction) - angle) / 90)
    x, y = (frame.across, frame.along) if quarter_turns % 2 else (frame.along, frame.across)
    return Rectangle(tidy(x), tidy(y)), frame.centre, angle


def _alike(a: ColumnMember, b: ColumnMember) -> bool:
    return (
        type(a.section) is type(b.section)
        and a.unsupported == b.unsupported
        and math.dist(a.centre, b.centre) <= SAME_WITHIN
        and math.dist(a.section.sizes, b.section.sizes) <= SAME_WITHIN
        and abs(a.angle - b.angle) < 1
    )


def _judged(column: ColumnMember, fill: float) -> ColumnMember:
    source, section = column.source, column.section
    if column.unsupported:
        return column
    if fill < (FULL if isinstance(section, Circle) else NOTCHED):
        return replace(column, unsupported=message("shape.odd_column", member=source))
    if max(section.sizes) > WALL_ASPECT * min(section.sizes) or min(section.sizes) < THINNEST:
        return replace(column, unsupported=message("shape.wall", member=source, section=section))
    if fill < FULL:
        lost = round(100 * (1 - fill))
        return replace(column, doubt=message("shape.notched_column", member=source, percent=lost, section=section))
    return column
