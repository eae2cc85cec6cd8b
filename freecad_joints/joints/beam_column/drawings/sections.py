"""The sections of the columns and the beams, and the shapes of the ties."""

from collections.abc import Hashable
from itertools import pairwise

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.blocks import SMALL
from freecad_joints.drafting.view import shown_length
from freecad_joints.geometry.plan import Point, extent, heading, moved
from freecad_joints.model.joint_geometry import ColumnShape
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.outlines import at_face, column_outline
from freecad_joints.model.sections import Circle

from ..cage import BarSet, Use
from .context import PALE_BLUE, DetailContext, draw_bars, layer_of, tie_in_plan

JOINT_TIES = (Use.HOOP, Use.CROSSTIE, Use.VERTICAL_HOOP)


def column_section(context: DetailContext, scale: int, *, above: bool) -> View:
    """The section of the column below or above, with its bars and ties marked."""
    geometry, tr = context.geometry, context.tr
    shape = geometry.column_above if above and geometry.column_above else geometry.column
    view = View(scale, tr, tr("view.column_above" if above else "view.column"))
    corners = column_outline(shape)
    view.area(corners)
    view.line(Layer.CONCRETE, corners, closed=True)
    _column_sizes(view, shape, corners)
    targets: dict[int, list[Point]] = {}
    for bars in sorted(context.cage, key=lambda bars: bars.spacing is None):
        if bars.face or (bars.spacing and bars.above != above):
            continue
        if bars.spacing:
            for path in bars.paths:
                points = tie_in_plan(bars, path)
                view.line(Layer.HOOPS, points, bars.size)
                targets.setdefault(bars.mark, []).append(_on_tie(bars, points))
            continue
        if above:
            places = [path[-1][:2] for path in bars.paths if path[-1][2] > 0]
        else:
            places = [path[0][:2] for path in bars.paths if bars.use is Use.COLUMN_BAR]
        for place in places:
            view.disc(layer_of(bars), place, bars.size)
            targets.setdefault(bars.mark, []).append(place)
    (_, right), (low, high) = extent(corners, (1, 0)), extent(corners, (0, 1))
    step = max(5.0 * scale, (high - low) / (len(targets) + 1))
    rightmost = {mark: max(points, key=lambda point: (round(point[0]), point[1])) for mark, points in targets.items()}
    _marks_beside(view, rightmost, (right + 5 * scale, (low + high) / 2), step)
    return view


def roof_hooks(context: DetailContext, scale: int) -> View:
    """The column's hooks from above, the lower tier paler, with the beams' hooks that they must clear."""
    view, corners = View(scale, context.tr, context.tr("view.roof_hooks")), column_outline(context.geometry.column)
    hooks = [(path, bars) for bars in context.cage if bars.use is Use.COLUMN_BAR for path in bars.paths]
    for beam in context.geometry.framing_beams:  # as far as a tail goes into it
        along = beam.face.axis.position
        end = max(context.half(along), *(beam.face.sign * path[-1][along] for path, _ in hooks)) + 3 * scale
        left, right = beam.sides
        shown = [at_face(beam.face, *corner) for corner in ((0, left), (end, left), (end, right), (0, right))]
        view.area(shown)
        view.line(Layer.HIDDEN, shown)
    view.area(corners)
    view.line(Layer.CONCRETE, corners, closed=True)
    upper = max(path[-1][2] for path, _ in hooks)
    for path, bars in sorted(hooks, key=lambda hook: hook[0][-1][2]):
        colour = None if path[-1][2] > upper - 1 else PALE_BLUE
        view.line(Layer.COLUMN_BARS, [path[0][:2], path[-1][:2]], bars.size, colour=colour)
        view.disc(Layer.COLUMN_BARS, path[0][:2], 1.3 * bars.size, colour=colour)
    for bars in context.cage:
        if bars.partial and bars.face and bars.legs:
            draw_bars(view, bars, ([path[-1][:2]] for path in bars.paths))
    path, bars = max(hooks, key=lambda hook: hook[0][0][0] + hook[0][0][1])
    view.mark(bars.mark, path[0][:2], (context.half(0) + 5 * scale, context.half(1)))
    return view


def _marks_beside(view: View, targets: dict[int, Point], middle: Point, step: float) -> None:
    """Put marks in a column on the right. Each takes the highest target as seen from it, so no leaders cross."""
    waiting = dict(targets)
    for number in range(len(targets)):
        x, y = middle[0], middle[1] + step * ((len(targets) - 1) / 2 - number)
        _, mark = max(((v - y) / (x - u), mark) for mark, (u, v) in waiting.items())
        view.mark(mark, waiting.pop(mark), (x, y))


def _on_tie(bars: BarSet, points: list[Point]) -> Point:
    """The place on a tie at which its leader points: on a straight leg, away from the corners."""
    if len(bars.legs) == 1 and bars.use is not Use.CROSSTIE:
        return max(points, key=lambda point: point[0] - point[1] / 2)
    legs = sorted(pairwise(points), key=lambda leg: -abs(leg[1][0] - leg[0][0]) - abs(leg[1][1] - leg[0][1]))
    leg = legs[0] if bars.use is Use.CROSSTIE else max(legs[:4], key=lambda leg: leg[0][0] + leg[1][0])
    (x0, y0), (x1, y1) = sorted(leg, key=lambda point: point[0] - point[1])
    return x0 + 0.8 * (x1 - x0), y0 + 0.8 * (y1 - y0)


def _column_sizes(view: View, shape: ColumnShape, corners: list[Point]) -> None:
    if isinstance(shape.section, Circle):
        (x, y), radius = shape.shift, shape.section.diameter / 2
        view.dimension((x - radius, y), (x + radius, y), y - radius - view.row, label="Ø{}")
        return
    view.aligned(corners[2], corners[3], -view.row)
    view.aligned(corners[2], corners[1], view.row)
    if abs(shape.rotation) >= 0.5:
        foot = corners[2] if shape.rotation > 0 else corners[3]
        horizontal = moved(foot, heading(0 if shape.rotation > 0 else 180), shape.section.x)
        view.line(Layer.AXES, [foot, horizontal])
        view.text(f"{abs(shape.rotation):.0f}°", (horizontal[0], horizontal[1] - 2.2 * view.scale), away=(0.0, -1.0))


def _bars_of(context: DetailContext, beam: Beam) -> dict[BarPosition, list[tuple[float, float, float]]]:
    """A beam's top and bottom bars, each as its distance from the left side, its level and its size."""
    layers = (layer for layer in context.layout.steel.layers if layer.face is beam.shape.face)
    left = beam.shape.sides[0]
    return {
        layer.position: sorted(
            (round(offset - left, 1), round(row.z, 1), size) for row, offset, size in context.layout.bars_of(layer)
        )
        for layer in layers
    }


def like_beams(context: DetailContext) -> list[list[Beam]]:
    """The beams in groups that share a section, as opposite ones do if their bars lie alike."""
    groups: dict[Hashable, list[Beam]] = {}
    for beam in context.joint.beams:
        shape, bars = beam.shape, tuple(map(tuple, _bars_of(context, beam).values()))
        marks = tuple(each.mark for each in _sets_of(context, beam))
        key = shape.face.axis, shape.width, shape.depth, beam.stirrups.value, bars, marks
        groups.setdefault(key, []).append(beam)
    return list(groups.values())


def _sets_of(context: DetailContext, beam: Beam) -> list[BarSet]:
    return [bars for bars in context.sets_in(beam.shape.face) if bars.use is not Use.VERTICAL_HOOP]


def beam_section(context: DetailContext, beams: list[Beam], scale: int) -> View:
    """The section of like beams at the column's face, with the places of their bars listed under it."""
    beam, tr = beams[0], context.tr
    shape, across = beam.shape, 1 - beam.shape.face.axis.position
    view = View(scale, tr, tr("view.beam", faces=[each.shape.face for each in beams]).upper())
    (left, right), depth = shape.sides, shape.depth
    corners = [(left, 0.0), (left, -depth), (right, -depth), (right, 0.0)]
    view.area(corners)
    view.line(Layer.CONCRETE, corners, closed=True)
    view.dimension(corners[0], corners[3], 0.5 * view.row)
    view.dimension(corners[1], corners[0], left - 0.5 * view.row, vertical=True)
    targets: dict[int, Point] = {}
    for bars in sorted(_sets_of(context, beam), key=lambda bars: bars.spacing is None):
        for path in bars.paths:
            if bars.spacing:
                points = [(point[across], point[2]) for point in path]
                view.line(Layer.HOOPS, points, bars.size)
                target = max(u for u, _ in points), -depth * (0.5 if len(bars.legs) == 2 else 0.6)
            else:
                target = path[0][across], path[0][2]
                view.disc(Layer.BEAM_BARS, target, bars.size)
            targets[bars.mark] = max(target, targets.get(bars.mark, target))
    step = max(4.9 * scale, (depth - 6 * scale) / max(len(targets) - 1, 1))
    _marks_beside(view, targets, (right + 4.5 * scale, -depth / 2), step)
    level = -depth - 3.2 * scale
    for position, placed in _bars_of(context, beam).items():
        for z in sorted({z for _, z, _ in placed}, reverse=True):
            inset = shown_length(-z if position is BarPosition.TOP else depth + z, tr)
            places = [shown_length(offset, tr) for offset, at, _ in placed if at == z]
            words = tr(f"view.{position}_places", inset=inset, places=" · ".join(places))
            view.text(words, ((left + right) / 2, level), height=SMALL - 0.2, away=(0.0, -1.0))
            level -= 2.8 * scale
    return view


def tie_shapes(context: DetailContext, scale: int) -> View:
    """The hoops and crossties of the joint, side by side, with their outside dimensions."""
    view, x = View(scale, context.tr, context.tr("view.ties")), 0.0
    ties = {bars.mark: bars for bars in context.cage if bars.use in JOINT_TIES and not bars.above}
    for bars in ties.values():
        is_crosstie = len(bars.legs) == 1 and bars.use is not Use.HOOP  # it is drawn on end
        shape = [(v, u) for u, v in bars.shape] if is_crosstie else list(bars.shape)
        (left, right), (low, high) = extent(shape, (1, 0)), extent(shape, (0, 1))
        half, dx = bars.size / 2, x + view.row - left
        view.line(Layer.HOOPS, [(u + dx, v) for u, v in shape], bars.size)
        x0, x1, y0, y1 = left + dx - half, right + dx + half, low - half, high + half
        if len(bars.legs) == 2:
            view.dimension((x0, y1), (x1, y1), y1 + 0.5 * view.row)
        middle = (y0 + y1) / 2
        view.dimension(
            (x0, middle - bars.legs[-1] / 2), (x0, middle + bars.legs[-1] / 2), x0 - 0.5 * view.row, vertical=True
        )
        view.mark(bars.mark, ((x0 + x1) / 2, low), ((x0 + x1) / 2, y0 - 4 * scale))
        x = x1 + 2 * scale
    return view
