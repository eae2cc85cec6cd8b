"""The joint seen square to x or y, with +x or +y to the right."""

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.view import shown_least
from freecad_joints.geometry.plan import Point, extent
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import BarPosition
from freecad_joints.model.message import Message
from freecad_joints.model.results import Check, Step
from freecad_joints.model.sections import Axis

from ..bar_layout import PlacedRow, anchorage_checks
from ..cage import BarSet, Use
from ..cage.zones import column_zone
from .scene import LONGITUDINAL, DetailContext, draw_bars, layer_of, outline

_SYMBOLS = {"hook_anchorage": "ldh", "head_anchorage": "ldt", "straight_anchorage": "ld"}


class _Elevation:
    def __init__(self, scene: DetailContext, axis: Axis, scale: int) -> None:
        joint, geometry = scene.joint, scene.geometry
        self.scene, self.along = scene, axis.position
        self.view = View(scale, scene.tr, scene.tr(f"view.elevation_{axis}"))
        self.faces = [face for face in Face if face.axis is axis]
        self.right, self.left = (face.sign * scene.end(face, scale) for face in self.faces)
        shown = scene.reach(scale)
        self.top = min(shown, column_zone(joint, joint.column_above) if joint.column_above else geometry.column_stub)
        self.bottom = -geometry.depth - min(shown, column_zone(joint, joint.column))
        way = (1 - self.along, self.along)
        self.lower, self.upper = (
            extent(outline(shape), way) for shape in (geometry.column, geometry.column_above or geometry.column)
        )

    def concrete(self) -> None:
        view, scene, top, bottom = self.view, self.scene, self.top, self.bottom
        sides: list[list[Point]] = []
        for face, low, high in zip(self.faces, self.lower[::-1], self.upper[::-1], strict=True):
            if (framing_beam := scene.framing_beam(face)) is None:
                sides.append([(low, bottom), (low, 0), (high, 0), (high, top)])
                continue
            end = face.sign * scene.end(face, view.scale)
            sides.append(
                [
                    (low, bottom),
                    (low, -framing_beam.depth),
                    (end, -framing_beam.depth),
                    (end, 0),
                    (high, 0),
                    (high, top),
                ]
            )
        view.area([*sides[0], *reversed(sides[1])])
        for face, side in zip(self.faces, sides, strict=True):
            framing_beam = scene.framing_beam(face)
            cut = framing_beam and scene.is_cut(framing_beam, view.scale)
            for part in (side[:3], side[3:]) if cut else (side,):
                view.line(Layer.CONCRETE, part)
            if cut:
                view.cut_off(side[2], side[3])
            if framing_beam:
                view.dimension(side[2], side[3], side[2][0] + face.sign * view.row, vertical=True)
        for (a, b), depth in dict.fromkeys(
            (framing_beam.sides, framing_beam.depth)
            for framing_beam in scene.geometry.framing_beams
            if framing_beam.face not in self.faces
        ):
            view.line(Layer.HIDDEN, [(a, 0), (a, -depth), (b, -depth), (b, 0)], closed=True)
        view.cut_off(sides[1][0], sides[0][0])
        if scene.geometry.column_above or scene.geometry.column_stub > top:
            view.cut_off(sides[1][-1], sides[0][-1])
        else:
            view.line(Layer.CONCRETE, [sides[1][-1], sides[0][-1]])
        if not scene.geometry.column.rotated:
            view.dimension(sides[1][0], sides[0][0], bottom - view.row)
            if self.upper != self.lower:
                view.dimension(sides[1][-1], sides[0][-1], top + 0.5 * view.row)

    def bars(self, bars: BarSet) -> None:
        view, along = self.view, self.along
        crossing = bars.face is not None and bars.face not in self.faces
        if crossing and bars.use in LONGITUDINAL:
            draw_bars(view, bars, ([(path[0][along], path[0][2])] for path in bars.paths))
        elif bars.use in LONGITUDINAL:
            left, right, bottom, top = self.left, self.right, self.bottom, self.top
            seen = (
                [(min(max(p[along], left), right), min(max(p[2], bottom), top)) for p in path] for path in bars.paths
            )
            draw_bars(view, bars, seen)
            for size, u0, u1, z in {(size, a[along], b[along], a[2]) for size, (a, b) in bars.heads}:
                view.line(layer_of(bars), [(u0, z), (u1, z)], size)
        elif bars.use is Use.SPIRAL:
            zigzag = [(point[along], point[2]) for point in bars.paths[0][9 * along :: 18]]
            if len(shown := [(u, z) for u, z in zigzag if self.bottom <= z <= self.top]) > 1:
                view.line(Layer.HOOPS, shown, bars.size)
        elif not crossing:
            draw_bars(view, bars, self._ties(bars))

    def _ties(self, bars: BarSet) -> list[tuple[Point, Point]]:
        """Seen edge-on, a closed tie is one line. It hides its crossties."""
        if bars.use is Use.CROSSTIE or (bars.face and len(bars.legs) < 2):
            return []
        seen, margin = [(point[self.along], point[2]) for point in bars.paths[0]], self.view.scale
        (u0, u1), (z0, z1) = extent(seen, (1, 0)), extent(seen, (0, 1))
        lines = [
            ((u0 + move[self.along], z0 + move[2]), (u1 + move[self.along], z1 + move[2])) for move in bars.repeats
        ]
        if bars.face:
            return [line for line in lines if self.left + margin < line[0][0] < self.right - margin]
        return [line for line in lines if self.bottom + margin < line[0][1] < self.top - margin * bool(self.top)]

    def beam_marks(self, face: Face) -> None:
        """In steps, so that no leader crosses the words of another mark."""
        view, scene, unit = self.view, self.scene, self.view.scale
        framing_beam = scene.framing_beam(face)
        if framing_beam is None:
            return
        end, counts = scene.end(face, unit), {True: 0, False: 0}
        for bars in {bars.mark: bars for bars in scene.sets_in(face)}.values():
            upward = bars.use in (Use.TOP_BAR, Use.VERTICAL_HOOP)
            u, z = face.sign * (end - (4.5 + 4.6 * counts[upward]) * unit), bars.paths[0][0][2]
            level = (4.2 + 4.8 * counts[upward]) * unit
            level = level if upward else -framing_beam.depth - level
            place = u + face.sign * 0.01, level
            if bars.spacing:
                ends = [line[upward] for line in self._ties(bars)]
                if not ends:
                    continue
                inner = [point for point in ends if face.sign * (u - point[0]) > -unit]  # clear of the last mark
                u, z = min(inner or ends, key=lambda point: abs(point[0] - u))
                if not upward:
                    place = u + face.sign * 0.01, level
            alike = [each for each in scene.sets_in(face) if each.mark == bars.mark]
            words = scene.callout(bars) if bars.spacing else f"{sum(e.count for e in alike)}{scene.tr.bar(bars.size)}"
            view.mark(bars.mark, (u, z), place, words)
            counts[upward] += 1

    def column_marks(self) -> None:
        """Its bars on the left and its hoops on the right, near the breaks."""
        view, scene, unit = self.view, self.scene, self.view.scale
        done: set[tuple[int, float | None]] = set()
        steps: dict[tuple[bool, bool], int] = {}
        for bars in sorted(scene.cage, key=lambda bars: bars.above):
            if (
                bars.face
                or bars.use is Use.CROSSTIE
                or (bars.mark, bars.spacing) in done
                or (bars.above and self.top < 5 * unit)
            ):
                continue
            done.add((bars.mark, bars.spacing))
            hoop, edges = bars.spacing is not None, self.upper if bars.above else self.lower
            step = steps[hoop, bars.above] = steps.get((hoop, bars.above), -1) + 1
            level = self.top - 2 * unit if bars.above else self.bottom + 2 * unit
            outward = 4.8 * unit * step * (1 if bars.above else -1)
            if hoop:
                ends = [line[1] for line in self._ties(bars)] if bars.use is Use.HOOP else []
                ends = ends or [(point[self.along], point[2]) for point in bars.paths[0][9 * self.along :: 36]]
                target = min(ends, key=lambda point: abs(point[1] - level))
                view.mark(
                    bars.mark,
                    target,
                    (edges[1] + 5 * unit, level + outward - 3 * unit * (not bars.above)),
                    scene.callout(bars),
                )
            else:
                target = min(path[-bars.above][self.along] for path in bars.paths), level
                view.mark(bars.mark, target, (edges[0] - 5 * unit, level + outward), scene.callout(bars))

    def anchorage(self, axis: Axis) -> None:
        """The length provided, measured as its check does to where the bars really end, and the length required."""
        scene, view = self.scene, self.view
        checks = [check for check in anchorage_checks(scene.result) if check.direction is axis and check.id in _SYMBOLS]
        for number, check in enumerate(checks):
            row = _row_of(scene, check)
            if row is None or check.capacity is None or check.demand is None:
                continue
            provided, far = check.capacity - scene.layout.shortening(row), -row.sign * min(row.ends())
            near, label = far + row.sign * provided, f"{_SYMBOLS[check.id]} = {{}}"
            rows = 0.6 + 1.4 * number + 0.8 * (self.upper != self.lower) + 1.7 * (self.top < 12 * view.scale)
            view.dimension((far, row.z), (near, row.z), level := self.top + rows * view.row, label=label)
            required = scene.tr("view.required", length=shown_least(check.demand, scene.tr))
            view.text(required, ((far + near) / 2, level + 0.85 * view.row))


def _row_of(scene: DetailContext, check: Check) -> PlacedRow | None:
    heading = next((step for step in check.steps if isinstance(step, Message)), None)
    inner = any(isinstance(step, Step) and step.symbol == "l_row" for step in check.steps)
    level = BarPosition.BOTTOM if heading and "bottom" in heading.key else BarPosition.TOP
    face = dict(heading.values).get("face") if heading else None
    rows = [
        row
        for row in scene.layout.rows
        if row.ending and (row.nominal_row.layer.face, row.nominal_row.layer.level) == (face, level)
    ]
    return rows[-1 if inner else 0] if rows else None


def elevation(scene: DetailContext, axis: Axis, scale: int) -> View:
    drawing = _Elevation(scene, axis, scale)
    drawing.concrete()
    for bars in sorted(scene.cage, key=lambda bars: bars.use in LONGITUDINAL):
        drawing.bars(bars)
    drawing.anchorage(axis)
    for face in drawing.faces:
        drawing.beam_marks(face)
    drawing.column_marks()
    return drawing.view
