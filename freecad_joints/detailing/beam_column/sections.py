"""The sections of the columns and the beams, and the shapes of the ties."""

from collections.abc import Hashable
from itertools import pairwise

from ...model.joint import Beam, Level
from ...model.plan import Point, extent, heading, moved
from ...model.sections import Circle
from ...model.site import ColumnShape
from ..cage import BarSet, Use
from ..paper import Layer, View
from ..paper.blocks import SMALL
from ..paper.view import shown_length
from .scene import PALE_BLUE, Scene, at_face, draw_bars, layer_of, outline

JOINT_TIES = (Use.HOOP, Use.CROSSTIE, Use.VERTICAL_HOOP)


def column_section(scene: Scene, scale: int, above: bool) -> View:
    site, say = scene.site, scene.say
    shape = site.column_above if above and site.column_above else site.column
    view = View(scale, say, say("view.column_above" if above else "view.column"))
    corners = outline(shape)
    view.area(corners)
    view.line(Layer.CONCRETE, corners, closed=True)
    _column_sizes(view, shape, corners)
    targets: dict[int, list[Point]] = {}
    for bars in sorted(scene.cage, key=lambda bars: bars.spacing is None):
        if bars.face or (bars.spacing and bars.above != above):
            continue
        if bars.spacing:
            for path in bars.paths:
                points = [point[:2] for point in (path[:37] if bars.use is Use.SPIRAL else path)]
                view.line(Layer.HOOPS, points, bars.size)
                targets.setdefault(bars.mark, []).append(_on_tie(bars, points))
            continue
        paths = [path for path in bars.paths if (path[-1][2] > 0 if above else bars.use is Use.COLUMN_BAR)]
        for path in paths:
            view.disc(layer_of(bars), path[-above][:2], bars.size)
            targets.setdefault(bars.mark, []).append(path[-above][:2])
    (_, right), (low, high) = extent(corners, (1, 0)), extent(corners, (0, 1))
    step = max(5.0 * scale, (high - low) / (len(targets) + 1))
    wanted = {mark: max(points, key=lambda point: (round(point[0]), point[1])) for mark, points in targets.items()}
    _marks_beside(view, wanted, (right + 5 * scale, (low + high) / 2), step)
    return view


def roof_hooks(scene: Scene, scale: int) -> View:
    """The column's hooks from above, the lower tier paler, with the beams' hooks that they must clear."""
    view, corners = View(scale, scene.say, scene.say("view.roof_hooks")), outline(scene.site.column)
    hooks = [(path, bars) for bars in scene.cage if bars.use is Use.COLUMN_BAR for path in bars.paths]
    for arm in scene.site.arms:  # as far as a tail goes into it
        along = arm.face.axis.position
        end = max(scene.half(along), *(arm.face.sign * path[-1][along] for path, _ in hooks)) + 3 * scale
        beam = [at_face(arm.face, u, arm.sides[side]) for u, side in ((0, 0), (end, 0), (end, 1), (0, 1))]
        view.area(beam)
        view.line(Layer.HIDDEN, beam)
    view.area(corners)
    view.line(Layer.CONCRETE, corners, closed=True)
    upper = max(path[-1][2] for path, _ in hooks)
    for path, bars in sorted(hooks, key=lambda hook: hook[0][-1][2]):
        colour = None if path[-1][2] > upper - 1 else PALE_BLUE
        view.line(Layer.COLUMN_BARS, [path[0][:2], path[-1][:2]], bars.size, colour=colour)
        view.disc(Layer.COLUMN_BARS, path[0][:2], 1.3 * bars.size, colour=colour)
    for bars in scene.cage:
        if bars.partial and bars.face and bars.legs:
            draw_bars(view, bars, ([path[-1][:2]] for path in bars.paths))
    path, bars = max(hooks, key=lambda hook: hook[0][0][0] + hook[0][0][1])
    view.mark(bars.mark, path[0][:2], (scene.half(0) + 5 * scale, scene.half(1)))
    return view


def _marks_beside(view: View, targets: dict[int, Point], middle: Point, step: float) -> None:
    """In a column on the right. Each bubble takes the highest target as seen from it, so no leaders cross."""
    waiting = dict(targets)
    for number in range(len(targets)):
        x, y = middle[0], middle[1] + step * ((len(targets) - 1) / 2 - number)
        _, mark = max(((v - y) / (x - u), mark) for mark, (u, v) in waiting.items())
        view.mark(mark, waiting.pop(mark), (x, y))


def _on_tie(bars: BarSet, points: list[Point]) -> Point:
    """A place on a straight leg, away from the corners."""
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
        level = moved(foot, heading(0 if shape.rotation > 0 else 180), shape.section.x)
        view.line(Layer.AXES, [foot, level])
        view.text(f"{abs(shape.rotation):.0f}°", (level[0], level[1] - 2.2 * view.scale), away=(0.0, -1.0))


def _bars_of(scene: Scene, beam: Beam) -> dict[Level, list[tuple[float, float, float]]]:
    """Across from the beam's left side, level and size."""
    layers = (layer for layer in scene.layout.steel.layers if layer.face is beam.arm.face)
    left = beam.arm.sides[0]
    return {
        layer.level: sorted(
            (round(lane - left, 1), round(row.z, 1), size) for row, lane, size in scene.layout.bars_of(layer)
        )
        for layer in layers
    }


def like_beams(scene: Scene) -> list[list[Beam]]:
    """Opposite beams share a section if their bars lie alike."""
    groups: dict[Hashable, list[Beam]] = {}
    for beam in scene.joint.beams:
        arm, bars = beam.arm, tuple(map(tuple, _bars_of(scene, beam).values()))
        marks = tuple(each.mark for each in _sets_of(scene, beam))
        groups.setdefault((arm.face.axis, arm.width, arm.depth, beam.stirrups.value, bars, marks), []).append(beam)
    return list(groups.values())


def _sets_of(scene: Scene, beam: Beam) -> list[BarSet]:
    return [bars for bars in scene.sets_in(beam.arm.face) if bars.use is not Use.VERTICAL_HOOP]


def beam_section(scene: Scene, beams: list[Beam], scale: int) -> View:
    beam, say = beams[0], scene.say
    arm, across = beam.arm, 1 - beam.arm.face.axis.position
    view = View(scale, say, say("view.beam", faces=[each.arm.face for each in beams]).upper())
    (left, right), depth = arm.sides, arm.depth
    corners = [(left, 0.0), (left, -depth), (right, -depth), (right, 0.0)]
    view.area(corners)
    view.line(Layer.CONCRETE, corners, closed=True)
    view.dimension(corners[0], corners[3], 0.5 * view.row)
    view.dimension(corners[1], corners[0], left - 0.5 * view.row, vertical=True)
    targets: dict[int, Point] = {}
    for bars in sorted(_sets_of(scene, beam), key=lambda bars: bars.spacing is None):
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
    for key, placed in _bars_of(scene, beam).items():
        for z in sorted({z for _, z, _ in placed}, reverse=True):
            inset = shown_length(-z if key is Level.TOP else depth + z, say)
            places = [shown_length(lane, say) for lane, at, _ in placed if at == z]
            words = say(f"view.{key}_places", inset=inset, places=" · ".join(places))
            view.text(words, ((left + right) / 2, level), height=SMALL - 0.2, away=(0.0, -1.0))
            level -= 2.8 * scale
    return view


def tie_shapes(scene: Scene, scale: int) -> View:
    """The hoops and crossties of the joint, side by side, with their outside dimensions."""
    view, x = View(scale, scene.say, scene.say("view.ties")), 0.0
    ties = {bars.mark: bars for bars in scene.cage if bars.use in JOINT_TIES and not bars.above}
    for bars in ties.values():
        shape = (
            [(v, u) for u, v in bars.shape] if len(bars.legs) == 1 and bars.use is not Use.HOOP else list(bars.shape)
        )
        (left, right), (low, high) = extent(shape, (1, 0)), extent(shape, (0, 1))
        half, dx = bars.size / 2, x + view.row - left
        view.line(Layer.HOOPS, [(u + dx, v) for u, v in shape], bars.size)
        x0, x1, y0, y1 = left + dx - half, right + dx + half, low - half, high + half
        if len(bars.legs) == 2:
            view.dimension((x0, y1), (x1, y1), y1 + 0.5 * view.row)
        middle = (y0 + y1) / 2
        view.dimension((x0, middle - bars.legs[-1] / 2), (x0, middle + bars.legs[-1] / 2), x0 - 0.5 * view.row, True)
        view.mark(bars.mark, ((x0 + x1) / 2, low), ((x0 + x1) / 2, y0 - 4 * scale))
        x = x1 + 2 * scale
    return view
