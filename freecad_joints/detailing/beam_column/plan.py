"""The joint from above, at the top bars."""

from ...model.plan import Point, clipped, extent
from ...model.sections import Circle
from ...model.site import Arm, Face
from ..cage import BarSet, Use
from ..paper import Layer, View
from ..paper.view import shown_length
from .scene import Scene, at_face, draw_bars, layer_of, outline

_COLUMN_GREY = (222, 222, 222)


def plan(scene: Scene, scale: int) -> View:
    view, site = View(scale, scene.say, scene.say("view.plan")), scene.site
    column = outline(site.column)
    for arm in site.arms:
        back, end = -scene.half(arm.face.axis.position) * _overhangs(column, arm), scene.end(arm.face, scale)
        left, right = arm.sides
        view.area(at_face(arm.face, *corner) for corner in ((back, left), (end, left), (end, right), (back, right)))
    view.area(column, colour=_COLUMN_GREY)
    view.line(Layer.CONCRETE, column, closed=True)
    if site.column_above and (above := outline(site.column_above)) != column:
        view.line(Layer.HIDDEN, above, closed=True)
    for arm in site.arms:
        _beam(view, scene, arm, column)
    _column_sizes(view, scene, column)
    for bars in sorted(scene.cage, key=_from_the_bottom):
        _bars(view, scene, bars)
    _marks(view, scene)
    _axes(view, scene)
    return view


def _crossing(column: list[Point], face: Face, across: float) -> list[Point]:
    side = at_face(face, 0, 1)
    return clipped(clipped(column, side, across - 0.5), (-side[0], -side[1]), -across - 0.5)


def _overhangs(column: list[Point], arm: Arm) -> bool:
    low, high = extent(column, at_face(arm.face, 0, 1))
    return arm.sides[0] < low - 0.5 or arm.sides[1] > high + 0.5


def _beam(view: View, scene: Scene, arm: Arm, column: list[Point]) -> None:
    face, half, end = arm.face, scene.half(arm.face.axis.position), scene.end(arm.face, view.scale)
    upright, opposite = not face.axis.position, scene.arm(face.opposite)
    corners = [at_face(face, end, side) for side in arm.sides]
    for side, corner in zip(arm.sides, corners, strict=True):
        # A side begins where it leaves the column, or a beam that crosses it.
        crossing = _crossing(column, face, side)
        starts = [extent(crossing, at_face(face, 1, 0))[1]] if crossing else []
        for other in scene.site.arms:
            if other.face.axis is not face.axis and (other.face.sign * side > 0 or _overhangs(column, other)):
                beyond = other.face.sign * side > -scene.half(other.face.axis.position)
                starts += [max(face.sign * edge for edge in other.sides)] * beyond
        shared = opposite and opposite.sides[0] < side < opposite.sides[1]
        view.line(Layer.CONCRETE, [at_face(face, max(starts, default=half if shared else -half), side), corner])
        if not crossing and not (opposite and opposite.sides[0] <= side <= opposite.sides[1]):
            inner = min(max(side, -scene.half(1 - face.axis.position)), scene.half(1 - face.axis.position))
            view.line(Layer.CONCRETE, [at_face(face, -half, side), at_face(face, -half, inner)])
    if scene.is_cut(arm, view.scale):
        view.cut_off(*corners)
    else:
        view.line(Layer.CONCRETE, corners)
    view.line(Layer.AXES, [at_face(face, 0, arm.offset), at_face(face, end + view.scale, arm.offset)])
    rows = 1.0
    if abs(arm.offset) >= 1:  # from the column's axis to the beam's
        view.line(Layer.AXES, [(0, 0), at_face(face, end + view.scale, 0)])
        ends = at_face(face, end, arm.offset), at_face(face, end, 0)
        view.dimension(*ends, face.sign * (end + view.row), vertical=upright)
        rows = 1.8
    view.dimension(corners[0], corners[1], face.sign * (end + rows * view.row), vertical=upright)


def _column_sizes(view: View, scene: Scene, column: list[Point]) -> None:
    """On the sides with no beam, if there are any. A turned column's true sizes are in its section."""
    site = scene.site
    if site.column.rotated:
        corner = max(column, key=lambda point: point[1] - point[0])
        words = f"{scene.say.show(site.column.section)}, {site.column.rotation:.0f}°"
        view.label(words, corner, (min(corner[0], -scene.half(0)) - view.row / 2, scene.half(1) + view.row))
        return
    label = "Ø{}" if isinstance(site.column.section, Circle) else "{}"
    for faces in ((Face.SOUTH, Face.NORTH), (Face.WEST, Face.EAST)):
        face = min(faces, key=lambda face: scene.arm(face) is not None)
        arm, along = scene.arm(face), face.axis.position
        if arm and arm.sides == (-scene.half(1 - along), scene.half(1 - along)):
            continue
        rows = 1 if arm is None else 2.7 if abs(arm.offset) >= 1 else 1.9
        start, end = (at_face(face, scene.half(along), side * scene.half(1 - along)) for side in (-1, 1))
        view.dimension(start, end, face.sign * (scene.end(face, view.scale) + rows * view.row), not along, label)


def _from_the_bottom(bars: BarSet) -> tuple[int, float]:
    order = (Use.COLUMN_BAR, Use.DOWEL, Use.TOP_BAR)
    return order.index(bars.use) if bars.use in order else -1, bars.paths[0][0][2]


def _bars(view: View, scene: Scene, bars: BarSet) -> None:
    east, north, west, south = (scene.end(face, view.scale) for face in Face)
    if bars.use in (Use.COLUMN_BAR, Use.DOWEL):
        if not bars.legs:  # a roof's hooks have a view of their own
            draw_bars(view, bars, ([path[0][:2], path[-1][:2]] for path in bars.paths if path[0][:2] != path[-1][:2]))
        draw_bars(view, bars, ([path[0][:2]] for path in bars.paths))
    elif bars.use is Use.TOP_BAR:
        ends = ((path[0], path[-1]) for path in bars.paths)
        draw_bars(
            view, bars, ([(min(max(x, -west), east), min(max(y, -south), north)) for x, y, _ in two] for two in ends)
        )
        for size, path in bars.heads:
            view.line(layer_of(bars), [point[:2] for point in path], size)
    elif bars.face and bars.spacing:
        along = bars.face.axis.position
        low, high = extent((point[:2] for point in bars.paths[0]), at_face(bars.face, 0, 1))
        places = (bars.face.sign * move[along] for move in bars.repeats if len(bars.legs) == 2)
        limit = scene.end(bars.face, view.scale) - view.scale
        draw_bars(view, bars, ([at_face(bars.face, u, low), at_face(bars.face, u, high)] for u in places if u < limit))
    elif bars.face is None and not bars.above:
        for path in bars.paths:
            view.line(
                layer_of(bars), [point[:2] for point in (path[:37] if bars.use is Use.SPIRAL else path)], bars.size
            )


def _marks(view: View, scene: Scene) -> None:
    """Each beam's top bars, in the corner to its left as one leaves the column."""
    for arm in scene.site.arms:
        face, end = arm.face, scene.end(arm.face, view.scale)
        along, side = face.axis.position, 1 if face in (Face.EAST, Face.SOUTH) else -1
        tops = {bars.mark: bars for bars in scene.cage if bars.use is Use.TOP_BAR and bars.face is face}
        for number, bars in enumerate(tops.values()):
            u = end - (4 + 5 * number) * view.scale
            lane = side * max(side * path[0][1 - along] for path in bars.paths)
            clear = max(side * edge for edge in arm.sides) + 4.5 * view.scale
            view.mark(bars.mark, at_face(face, u, lane), at_face(face, u, side * clear))
        if arm.stub is not None:
            words = scene.say("view.stub", length=shown_length(arm.stub, scene.say))
            edge = side * (max(side * edge for edge in arm.sides) + 3 * view.scale)
            view.text(words, at_face(face, end, edge), "centre" if not along else "left" if side > 0 else "right")


def _axes(view: View, scene: Scene) -> None:
    unit = view.scale
    x = max(scene.end(Face.EAST, unit) - 6 * unit, scene.clear_of(Face.EAST) + 9 * unit)
    y = max(scene.end(Face.NORTH, unit) - 6 * unit, scene.clear_of(Face.NORTH) + 9 * unit)
    for name, (u, v) in (("x", (1, 0)), ("y", (0, 1))):
        tip = x + 5 * unit * u, y + 5 * unit * v
        view.line(Layer.TEXT, [(x, y), tip])
        barbs = ((tip[0] - unit * (1.4 * u + side * v), tip[1] - unit * (1.4 * v + side * u)) for side in (0.5, -0.5))
        view.area([tip, *barbs], Layer.TEXT)
        view.text(name, (tip[0] + 1.6 * unit * u, tip[1] + 2 * unit * v), away=(u, v))
