"""The plan and the elevations of a cage."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..checks.common.frame import column_size
from ..model.joint import Anchorage, Joint
from ..model.plan import Point, clipped, extent
from ..model.results import Check
from ..model.sections import Axis
from ..model.site import Arm, Face, Site
from ..model.units import LENGTH
from ..text import Wording
from .cage import BarSet, Use, at_face, column_half, column_outline
from .figures import BUBBLE, Dimension, Disc, Figure, Layer, Line, Text, bubble

ROW = 7.0  # on the paper, between rows of dimensions
_LAYERS = {Use.COLUMN_BAR: Layer.COLUMN_BARS, Use.TOP_BAR: Layer.BEAM_BARS, Use.BOTTOM_BAR: Layer.BEAM_BARS}


@dataclass(frozen=True)
class Detail:
    """A cage, and how much of the members is shown round it."""

    joint: Joint
    checks: tuple[Check, ...]
    sets: dict[BarSet, int]  # with their marks
    scale: int
    beam_reach: float
    column_reach: float

    def arm_end(self, arm: Arm) -> float:
        return column_half(self.joint.site.column, arm.face.axis) + min(self.beam_reach, arm.stub or math.inf)

    def limit(self, face: Face) -> float:
        """How far the drawing goes out of a face, from the column's centre."""
        ends = [self.arm_end(arm) for arm in self.joint.site.arms if arm.face is face]
        sides = [
            face.sign * side for arm in self.joint.site.arms if arm.face.axis is not face.axis for side in arm.sides
        ]
        return max([column_half(self.joint.site.column, face.axis), *ends, *sides])


@dataclass
class _View:
    """Takes real millimetres, and draws on the paper."""

    origin: Point
    scale: int
    figures: list[Figure] = field(default_factory=list)

    def paper(self, point: Point) -> Point:
        return round(self.origin[0] + point[0] / self.scale, 6), round(self.origin[1] + point[1] / self.scale, 6)

    def line(self, layer: Layer, points: Iterable[Point], width: float = 0.0, closed: bool = False) -> None:
        self.figures.append(Line(layer, tuple(map(self.paper, points)), width / self.scale, closed))

    def bar(self, use: Use, size: float, points: list[Point]) -> None:
        layer = _LAYERS.get(use, Layer.HOOPS)
        (x0, x1), (y0, y1) = extent(points, (1, 0)), extent(points, (0, 1))
        if max(x1 - x0, y1 - y0) < 1e-3:
            self.figures.append(Disc(layer, self.paper(points[0]), size / self.scale))
        else:  # seen edge-on, a hoop is one straight line
            self.line(layer, [(x0, y0), (x1, y1)] if min(x1 - x0, y1 - y0) < 1e-3 else points, size)

    def dimension(self, start: Point, end: Point, at: float, vertical: bool = False) -> None:
        line_at = self.paper((at, 0) if vertical else (0, at))
        self.figures.append(Dimension(self.paper(start), self.paper(end), line_at, vertical))

    def mark(self, number: int, target: Point, place: Point) -> None:
        (x0, y0), (x1, y1) = tip, centre = self.paper(target), self.paper(place)
        share = 1 - BUBBLE / 2 / math.dist(tip, centre)
        self.figures += [
            Line(Layer.TEXT, (tip, (x0 + share * (x1 - x0), y0 + share * (y1 - y0)))),
            *bubble(number, centre),
        ]

    def cut_off(self, start: Point, end: Point) -> None:
        """The break line where a member goes on."""
        (x0, y0), (x1, y1) = start, end
        span, tooth = math.dist(start, end), 1.2 * self.scale
        u, v = (x1 - x0) / span, (y1 - y0) / span
        kinks = (
            (-tooth, 0),
            (span / 2 - tooth, 0),
            (span / 2 - tooth / 2, tooth),
            (span / 2 + tooth / 2, -tooth),
            (span / 2 + tooth, 0),
            (span + tooth, 0),
        )
        self.line(Layer.DIMENSIONS, [(x0 + u * a - v * b, y0 + v * a + u * b) for a, b in kinks])


def plan(detail: Detail, centre: Point) -> list[Figure]:
    """From above, at the top bars, with one set of hoops."""
    site, row = detail.joint.site, ROW * detail.scale
    east, north, west, south = map(detail.limit, Face)
    view = _View(
        (centre[0] - (east - west) / 2 / detail.scale, centre[1] - (north - south) / 2 / detail.scale), detail.scale
    )
    outline = column_outline(site.column)
    view.line(Layer.CONCRETE, outline, closed=True)
    if site.column_above and column_outline(site.column_above) != outline:
        view.line(Layer.HIDDEN, column_outline(site.column_above), closed=True)
    for arm in site.arms:
        end = detail.arm_end(arm)
        corners = [at_face(arm.face, end, side) for side in arm.sides]
        for side, corner in zip(arm.sides, corners, strict=True):
            view.line(Layer.CONCRETE, [at_face(arm.face, _side_begins(site, arm, side), side), corner])
        if arm.face.opposite not in {other.face for other in site.arms} and _overhangs(site, arm):
            back = -column_half(site.column, arm.face.axis)
            view.line(Layer.CONCRETE, [at_face(arm.face, back, side) for side in arm.sides])
        view.cut_off(*corners)
        view.dimension(corners[0], corners[1], arm.face.sign * (end + row), vertical=arm.face.axis is Axis.X)
    (x0, x1), (y0, y1) = extent(outline, (1, 0)), extent(outline, (0, 1))
    view.dimension((x0, -south), (x1, -south), -south - 2 * row)
    view.dimension((-west, y0), (-west, y1), -west - 2 * row, vertical=True)

    for bar_set, number in detail.sets.items():
        if bar_set.above or bar_set.use is Use.BOTTOM_BAR:
            continue
        _from_above(view, bar_set)
        if bar_set.use is Use.TOP_BAR and bar_set.face:
            arm = next(arm for arm in site.arms if arm.face is bar_set.face)
            along = detail.arm_end(arm) - 4 * detail.scale
            across = bar_set.bars[-1][1][0][arm.face.axis.other.position]
            view.mark(number, at_face(arm.face, along, across), at_face(arm.face, along, arm.sides[1] + row))
    return view.figures


def _from_above(view: _View, bar_set: BarSet) -> None:
    upright = bar_set.use is Use.COLUMN_BAR
    for size, points in bar_set.bars:
        view.bar(bar_set.use, size, [point[:2] for point in (points[:1] if upright else points)])


def _crossing(site: Site, face: Face, across: float) -> list[Point]:
    side = at_face(face, 0, 1)
    return clipped(clipped(column_outline(site.column), side, across - 0.5), (-side[0], -side[1]), -across - 0.5)


def _overhangs(site: Site, arm: Arm) -> bool:
    return not all(_crossing(site, arm.face, side) for side in arm.sides)


def _side_begins(site: Site, arm: Arm, side: float) -> float:
    """Where a beam's side leaves the column, or the beam that crosses it."""
    crossing = _crossing(site, arm.face, side)
    starts = [extent(crossing, at_face(arm.face, 1, 0))[1]] if crossing else []
    for other in site.arms:
        if other.face.axis is not arm.face.axis and other.face.sign * side > 0:
            starts.append(max(arm.face.sign * edge for edge in other.sides))
    return max(starts, default=-column_half(site.column, arm.face.axis))


def elevation(detail: Detail, axis: Axis, centre: Point, say: Wording) -> list[Figure]:
    """With +x, or +y, to the right."""
    site, scale = detail.joint.site, detail.scale
    right, left = (detail.limit(face) for face in Face if face.axis is axis)
    top = detail.column_reach if site.column_above else min(site.column_stub, detail.column_reach)
    bottom = -site.depth - detail.column_reach
    view = _View((centre[0] - (right - left) / 2 / scale, centre[1] - (top + bottom) / 2 / scale), scale)
    _concrete_in_elevation(view, detail, axis, top, bottom)
    for bar_set, number in detail.sets.items():
        crossing = bar_set.face is not None and bar_set.face.axis is not axis
        if crossing and bar_set.use not in (Use.TOP_BAR, Use.BOTTOM_BAR):
            continue
        for size, points in bar_set.bars:
            seen = [(point[axis.position], point[2]) for point in points[: 1 if crossing else None]]
            view.bar(bar_set.use, size, seen)
            if bar_set.anchorage is Anchorage.HEAD and bar_set.face and not crossing:
                u, z = seen[-1][0] + bar_set.face.sign * size / 2, seen[-1][1]
                view.line(Layer.BEAM_BARS, [(u, z - 1.25 * size), (u, z + 1.25 * size)], size)
        if not crossing and bar_set.bars:
            _mark_in_elevation(view, detail, axis, bar_set, number)
    _anchorage(view, detail, axis, top, say)
    return view.figures


def _concrete_in_elevation(view: _View, detail: Detail, axis: Axis, top: float, bottom: float) -> None:
    site, row = detail.joint.site, ROW * detail.scale
    way = at_face(Face.EAST if axis is Axis.X else Face.NORTH, 1, 0)
    lower = extent(column_outline(site.column), way)
    upper = extent(column_outline(site.column_above or site.column), way)
    for face, low, high in zip([face for face in Face if face.axis is axis], lower[::-1], upper[::-1], strict=True):
        arm = next((arm for arm in site.arms if arm.face is face), None)
        if arm is None:
            view.line(Layer.CONCRETE, [(low, bottom), (low, 0), (high, 0), (high, top)])
            continue
        end = face.sign * detail.arm_end(arm)
        view.line(Layer.CONCRETE, [(low, bottom), (low, -arm.depth), (end, -arm.depth)])
        view.line(Layer.CONCRETE, [(end, 0), (high, 0), (high, top)])
        view.cut_off((end, -arm.depth), (end, 0))
        view.dimension((end, -arm.depth), (end, 0), end + face.sign * row, vertical=True)
    for arm in site.arms:
        if arm.face.axis is not axis:
            a, b = arm.sides
            view.line(Layer.HIDDEN, [(a, 0), (a, -arm.depth), (b, -arm.depth), (b, 0)], closed=True)
    view.cut_off((lower[0], bottom), (lower[1], bottom))
    view.dimension((lower[0], bottom), (lower[1], bottom), bottom - row)
    if site.column_above or site.column_stub > top:
        view.cut_off((upper[0], top), (upper[1], top))
    else:
        view.line(Layer.CONCRETE, [(upper[0], top), (upper[1], top)])
    if upper != lower:
        view.dimension((upper[0], top), (upper[1], top), top + row * 0.6)


def _mark_in_elevation(view: _View, detail: Detail, axis: Axis, bar_set: BarSet, number: int) -> None:
    site, scale, row = detail.joint.site, detail.scale, ROW * detail.scale
    points = [(point[axis.position], point[2]) for _, path in bar_set.bars for point in path]
    if bar_set.face is None:  # beside the column: its bars on the left, its hoops on the right
        if bar_set.above and (site.column_above is None or list(detail.sets.values()).count(number) > 1):
            return
        level = detail.column_reach - 4 * scale if bar_set.above else -site.depth - detail.column_reach + 4 * scale
        side = column_half(site.column, axis) + row
        if bar_set.use is Use.COLUMN_BAR:
            view.mark(number, (min(path[0][axis.position] for _, path in bar_set.bars), level), (-side, level))
        else:
            target = min(points, key=lambda point: (round(abs(point[1] - level) / 30), -point[0]))
            view.mark(number, target, (side, level))
        return
    arm = next(arm for arm in site.arms if arm.face is bar_set.face)
    sign, end = arm.face.sign, detail.arm_end(arm)
    if bar_set.use is Use.VERTICAL_HOOP:
        u = max(sign * u for u, _ in points)
        view.mark(
            number, (sign * u, max(z for _, z in points)), (sign * (column_half(site.column, axis) + 3 * scale), row)
        )
    elif bar_set.use is Use.STIRRUP:
        u = min({sign * u for u, _ in points}, key=lambda u: abs(u - end + 13 * scale))
        view.mark(number, (sign * u, min(z for _, z in points)), (sign * (end - 11 * scale), -arm.depth - row))
    else:
        u = sign * (end - 3 * scale)
        view.mark(number, (u, points[0][1]), (u, row if bar_set.use is Use.TOP_BAR else -arm.depth - row))


def _anchorage(view: _View, detail: Detail, axis: Axis, top: float, say: Wording) -> None:
    """The length provided, as the check measures it, with the length required."""
    column = detail.joint.column
    checks = [
        check for check in detail.checks if check.direction is axis and check.id in ("hook_anchorage", "head_anchorage")
    ]
    check = max(checks, key=lambda check: check.ratio or 0.0, default=None)
    if check is None or check.demand is None or check.capacity is None:
        return
    ending = [each.face for each in detail.sets if each.face and each.face.axis is axis and each.anchorage]
    sign = ending[0].sign
    far = -sign * (column_size(column.shape, axis) / 2 - column.cover.value - column.hoops.value.diameter)
    near, level = far + sign * check.capacity, top + 1.7 * ROW * detail.scale
    view.dimension((far, 0), (near, 0), level)
    required = say("sheet.required", length=say.amount(math.ceil(check.demand), LENGTH))
    view.figures.append(Text(required, view.paper(((far + near) / 2, level + ROW * detail.scale)), align="centre"))


def column_section(detail: Detail, centre: Point, scale: int) -> list[Figure]:
    """The lower column alone: in the plan, the beams' bars hide its hoops."""
    view, site = _View(centre, scale), detail.joint.site
    view.line(Layer.CONCRETE, column_outline(site.column), closed=True)
    half = column_half(site.column, Axis.Y)
    for bar_set, number in detail.sets.items():
        if bar_set.face is None and not bar_set.above:
            _from_above(view, bar_set)
            if bar_set.use is Use.COLUMN_BAR:
                x, y = min((path[0][:2] for _, path in bar_set.bars), key=lambda point: point[0] - point[1])
            else:
                x, y = max((point[:2] for point in bar_set.bars[0][1]), key=lambda point: point[0] / 4 + point[1])
            view.mark(number, (x, y), (x, half + ROW * scale))
    return view.figures
