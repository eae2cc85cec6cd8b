"""The joint seen square to x or y, with +x or +y to the right."""

from collections import Counter

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.view import shown_least
from freecad_joints.geometry.plan import Point, Point3, extent
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.outlines import column_outline
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis

from ..bar_layout import PlacedRow, anchorage_checks
from ..cage import BarSet, Use
from ..cage.hoops import POINTS_PER_TURN
from ..cage.zones import column_zone
from .context import LONGITUDINAL, DetailContext, draw_bars, layer_of

_SYMBOLS = {"hook_anchorage": "ldh", "head_anchorage": "ldt", "straight_anchorage": "ld"}
_MARK_STEP = 4.8  # on the paper, from one mark to the next


class _Elevation:
    """An elevation while it is drawn. A multiple of `view.scale` is that many millimetres on the paper."""

    def __init__(self, context: DetailContext, axis: Axis, scale: int) -> None:
        joint, geometry = context.joint, context.geometry
        self.context, self.along = context, axis.position
        self.view = View(scale, context.tr, context.tr(f"view.elevation_{axis}"))
        self.faces = [face for face in Face if face.axis is axis]
        self.right, self.left = (face.sign * context.end(face, scale) for face in self.faces)
        shown = context.shown_length(scale)
        self.top = min(shown, column_zone(joint, joint.column_above) if joint.column_above else geometry.column_stub)
        self.bottom = -geometry.depth - min(shown, column_zone(joint, joint.column))
        direction = (1 - self.along, self.along)
        columns = geometry.column, geometry.column_above or geometry.column
        self.lower, self.upper = (extent(column_outline(shape), direction) for shape in columns)

    def concrete(self) -> None:
        view, context, geometry = self.view, self.context, self.context.geometry
        right, left = (self._side(face) for face in self.faces)
        view.area([*right, *reversed(left)])
        for face, side in zip(self.faces, (right, left), strict=True):
            beam = context.framing_beam(face)
            if beam is None:
                view.line(Layer.CONCRETE, side)
                continue
            soffit, top = side[2], side[3]
            if context.is_cut(beam, view.scale):
                view.line(Layer.CONCRETE, side[:3])
                view.line(Layer.CONCRETE, side[3:])
                view.cut_off(soffit, top)
            else:
                view.line(Layer.CONCRETE, side)
            view.dimension(soffit, top, soffit[0] + face.sign * view.row, vertical=True)
        crossing = [(beam.sides, beam.depth) for beam in geometry.framing_beams if beam.face not in self.faces]
        for (a, b), depth in dict.fromkeys(crossing):
            view.line(Layer.HIDDEN, [(a, 0), (a, -depth), (b, -depth), (b, 0)], closed=True)
        view.cut_off(left[0], right[0])
        if geometry.column_above or geometry.column_stub > self.top:
            view.cut_off(left[-1], right[-1])
        else:
            view.line(Layer.CONCRETE, [left[-1], right[-1]])
        if not geometry.column.rotated:
            view.dimension(left[0], right[0], self.bottom - view.row)
            if self.upper != self.lower:
                view.dimension(left[-1], right[-1], self.top + 0.5 * view.row)

    def _side(self, face: Face) -> list[Point]:
        """The concrete's outline on one side, from the bottom up, round any beam."""
        edge = 1 if face.sign > 0 else 0
        below, above = self.lower[edge], self.upper[edge]
        beam = self.context.framing_beam(face)
        middle: list[Point] = [(below, 0)]
        if beam:
            end = face.sign * self.context.end(face, self.view.scale)
            middle = [(below, -beam.depth), (end, -beam.depth), (end, 0)]
        return [(below, self.bottom), *middle, (above, 0), (above, self.top)]

    def _seen(self, point: Point3) -> Point:
        return point[self.along], point[2]

    def _clipped(self, point: Point3) -> Point:
        u, z = self._seen(point)
        return min(max(u, self.left), self.right), min(max(z, self.bottom), self.top)

    def _spiral_edges(self, bars: BarSet, step: int) -> list[Point]:
        """Every so many points of a spiral, from the first that lies at its right edge."""
        first = self.along * POINTS_PER_TURN // 4
        return [self._seen(point) for point in bars.paths[0][first::step]]

    def bars(self, bars: BarSet) -> None:
        view, along = self.view, self.along
        crossing = bars.face is not None and bars.face not in self.faces
        if crossing and bars.use in LONGITUDINAL:
            draw_bars(view, bars, ([self._seen(path[0])] for path in bars.paths))
        elif bars.use in LONGITUDINAL:
            draw_bars(view, bars, (map(self._clipped, path) for path in bars.paths))
            for size, u0, u1, z in {(size, a[along], b[along], a[2]) for size, (a, b) in bars.heads}:
                view.line(layer_of(bars), [(u0, z), (u1, z)], size)
        elif bars.use is Use.SPIRAL:
            zigzag = [(u, z) for u, z in self._spiral_edges(bars, POINTS_PER_TURN // 2) if self.bottom <= z <= self.top]
            if len(zigzag) > 1:
                view.line(Layer.HOOPS, zigzag, bars.size)
        elif not crossing:
            draw_bars(view, bars, self._ties(bars))

    def _ties(self, bars: BarSet) -> list[tuple[Point, Point]]:
        """The ties that are in view. Seen edge-on, a closed tie is one line, and it hides its crossties."""
        if bars.use is Use.CROSSTIE or (bars.face and len(bars.legs) < 2):
            return []
        seen, margin = [self._seen(point) for point in bars.paths[0]], self.view.scale
        (u0, u1), (z0, z1) = extent(seen, (1, 0)), extent(seen, (0, 1))
        lines = [((u0 + du, z0 + dz), (u1 + du, z1 + dz)) for du, dz in map(self._seen, bars.repeats)]
        if bars.face:
            return [(start, end) for start, end in lines if self.left + margin < start[0] < self.right - margin]
        top = self.top - margin if self.top else 0.0
        return [(start, end) for start, end in lines if self.bottom + margin < start[1] < top]

    def beam_marks(self, face: Face) -> None:
        """Mark a beam's bars in steps, so that no leader crosses the words of another mark."""
        view, context, unit = self.view, self.context, self.view.scale
        beam = context.framing_beam(face)
        if beam is None:
            return
        end, sets = context.end(face, unit), context.sets_in(face)
        marked = {"above": 0, "below": 0}
        for bars in {bars.mark: bars for bars in sets}.values():
            side = "above" if bars.use in (Use.TOP_BAR, Use.VERTICAL_HOOP) else "below"
            u, z = face.sign * (end - (4.5 + 4.6 * marked[side]) * unit), bars.paths[0][0][2]
            clear = (4.2 + _MARK_STEP * marked[side]) * unit
            bubble_u, bubble_z = u, clear if side == "above" else -beam.depth - clear
            if bars.spacing:
                ends = [top if side == "above" else bottom for bottom, top in self._ties(bars)]
                if not ends:
                    continue
                inner = [point for point in ends if face.sign * (u - point[0]) > -unit]  # clear of the last mark
                u, z = min(inner or ends, key=lambda point: abs(point[0] - u))
                if side == "below":
                    bubble_u = u
                words = context.callout(bars)
            else:
                count = sum(each.count for each in sets if each.mark == bars.mark)
                words = f"{count}{context.tr.bar(bars.size)}"
            # The bubble leans outward by a hair, which puts its words on that side.
            view.mark(bars.mark, (u, z), (bubble_u + face.sign * 0.01, bubble_z), words)
            marked[side] += 1

    def column_marks(self) -> None:
        """Mark the column's bars on the left and its hoops on the right, near the breaks."""
        unit = self.view.scale
        room_above = self.top >= 5 * unit
        done: set[tuple[int, float | None]] = set()
        marked: Counter[tuple[bool, bool]] = Counter()
        for bars in sorted(self.context.cage, key=lambda bars: bars.above):
            if bars.face or bars.use is Use.CROSSTIE or (bars.above and not room_above):
                continue
            if (bars.mark, bars.spacing) not in done:
                done.add((bars.mark, bars.spacing))
                corner = bars.spacing is not None, bars.above
                self._column_mark(bars, outward=_MARK_STEP * unit * marked[corner])
                marked[corner] += 1

    def _column_mark(self, bars: BarSet, outward: float) -> None:
        unit = self.view.scale
        left, right = self.upper if bars.above else self.lower
        level = self.top - 2 * unit if bars.above else self.bottom + 2 * unit
        bubble_level = level + outward if bars.above else level - outward
        if bars.spacing is None:
            ends = [path[-1] if bars.above else path[0] for path in bars.paths]
            target, bubble = (min(end[self.along] for end in ends), level), (left - 5 * unit, bubble_level)
        else:
            edges = [end for _, end in self._ties(bars)] if bars.use is Use.HOOP else []
            edges = edges or self._spiral_edges(bars, POINTS_PER_TURN)
            target = min(edges, key=lambda point: abs(point[1] - level))
            bubble = right + 5 * unit, bubble_level if bars.above else bubble_level - 3 * unit
        self.view.mark(bars.mark, target, bubble, self.context.callout(bars))

    def anchorage(self, axis: Axis) -> None:
        """Dimension the anchorage provided, to where the bars really end, and give the length required."""
        context, view = self.context, self.view
        checks = [
            check for check in anchorage_checks(context.result) if check.direction is axis and check.id in _SYMBOLS
        ]
        for number, check in enumerate(checks):
            row = _row_of(context, check)
            if row is None or check.capacity is None or check.demand is None:
                continue
            provided, far = check.capacity - context.layout.shortening(row), -row.sign * min(row.ends())
            near, label = far + row.sign * provided, f"{_SYMBOLS[check.id]} = {{}}"
            rows = 0.6 + 1.4 * number
            if self.upper != self.lower:  # clear of the upper column's size
                rows += 0.8
            if self.top < 12 * view.scale:  # clear of the beams' marks
                rows += 1.7
            level = self.top + rows * view.row
            view.dimension((far, row.z), (near, row.z), level, label=label)
            required = context.tr("view.required", length=shown_least(check.demand, context.tr))
            view.text(required, ((far + near) / 2, level + 0.85 * view.row))


def _row_of(context: DetailContext, check: Check) -> PlacedRow | None:
    """The row of bars that an anchorage check is about."""
    subject = check.subject
    layer = subject.face, subject.position
    rows = [row for row in context.layout.rows if row.ending and (row.layer.face, row.layer.position) == layer]
    if not rows:
        return None
    # Only hooks nest within those of the outer row, and so have another length.
    return rows[-1] if subject.row and check.id == "hook_anchorage" else rows[0]


def elevation(context: DetailContext, axis: Axis, scale: int) -> View:
    """The elevation along an axis, with its bars, marks and anchorage lengths."""
    drawing = _Elevation(context, axis, scale)
    drawing.concrete()
    for bars in sorted(context.cage, key=lambda bars: bars.use in LONGITUDINAL):
        drawing.bars(bars)
    drawing.anchorage(axis)
    for face in drawing.faces:
        drawing.beam_marks(face)
    drawing.column_marks()
    return drawing.view
