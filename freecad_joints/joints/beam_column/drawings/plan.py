"""The joint from above, at the top bars."""

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.view import shown_length
from freecad_joints.geometry.plan import Point, clipped, extent
from freecad_joints.model.joint_geometry import Face, FramingBeam
from freecad_joints.model.sections import Circle

from ..cage import BarSet, Use
from .scene import DetailContext, at_face, draw_bars, layer_of, outline

_COLUMN_GREY = (222, 222, 222)


def plan(scene: DetailContext, scale: int) -> View:
    view, geometry = View(scale, scene.tr, scene.tr("view.plan")), scene.geometry
    column = outline(geometry.column)
    for framing_beam in geometry.framing_beams:
        back, end = (
            -scene.half(framing_beam.face.axis.position) * _overhangs(column, framing_beam),
            scene.end(framing_beam.face, scale),
        )
        left, right = framing_beam.sides
        view.area(
            at_face(framing_beam.face, *corner) for corner in ((back, left), (end, left), (end, right), (back, right))
        )
    view.area(column, colour=_COLUMN_GREY)
    view.line(Layer.CONCRETE, column, closed=True)
    if geometry.column_above and (above := outline(geometry.column_above)) != column:
        view.line(Layer.HIDDEN, above, closed=True)
    for framing_beam in geometry.framing_beams:
        _beam(view, scene, framing_beam, column)
    _column_sizes(view, scene, column)
    for bars in sorted(scene.cage, key=_from_the_bottom):
        _bars(view, scene, bars)
    _marks(view, scene)
    _axes(view, scene)
    return view


def _crossing(column: list[Point], face: Face, across: float) -> list[Point]:
    side = at_face(face, 0, 1)
    return clipped(clipped(column, side, across - 0.5), (-side[0], -side[1]), -across - 0.5)


def _overhangs(column: list[Point], framing_beam: FramingBeam) -> bool:
    low, high = extent(column, at_face(framing_beam.face, 0, 1))
    return framing_beam.sides[0] < low - 0.5 or framing_beam.sides[1] > high + 0.5


def _beam(view: View, scene: DetailContext, framing_beam: FramingBeam, column: list[Point]) -> None:
    face, half, end = (
        framing_beam.face,
        scene.half(framing_beam.face.axis.position),
        scene.end(framing_beam.face, view.scale),
    )
    upright, opposite = not face.axis.position, scene.framing_beam(face.opposite)
    corners = [at_face(face, end, side) for side in framing_beam.sides]
    for side, corner in zip(framing_beam.sides, corners, strict=True):
        # A side begins where it leaves the column, or a beam that crosses it.
        crossing = _crossing(column, face, side)
        starts = [extent(crossing, at_face(face, 1, 0))[1]] if crossing else []
        for other in scene.geometry.framing_beams:
            if other.face.axis is not face.axis and (other.face.sign * side > 0 or _overhangs(column, other)):
                beyond = other.face.sign * side > -scene.half(other.face.axis.position)
                starts += [max(face.sign * edge for edge in other.sides)] * beyond
        shared = opposite and opposite.sides[0] < side < opposite.sides[1]
        view.line(Layer.CONCRETE, [at_face(face, max(starts, default=half if shared else -half), side), corner])
        if not crossing and not (opposite and opposite.sides[0] <= side <= opposite.sides[1]):
            inner = min(max(side, -scene.half(1 - face.axis.position)), scene.half(1 - face.axis.position))
            view.line(Layer.CONCRETE, [at_face(face, -half, side), at_face(face, -half, inner)])
    if scene.is_cut(framing_beam, view.scale):
        view.cut_off(*corners)
    else:
        view.line(Layer.CONCRETE, corners)
    view.line(Layer.AXES, [at_face(face, 0, framing_beam.offset), at_face(face, end + view.scale, framing_beam.offset)])
    rows = 1.0
    if abs(framing_beam.offset) >= 1:  # from the column's axis to the beam's
        view.line(Layer.AXES, [(0, 0), at_face(face, end + view.scale, 0)])
        ends = at_face(face, end, framing_beam.offset), at_face(face, end, 0)
        view.dimension(*ends, face.sign * (end + view.row), vertical=upright)
        rows = 1.8
    view.dimension(corners[0], corners[1], face.sign * (end + rows * view.row), vertical=upright)


def _column_sizes(view: View, scene: DetailContext, column: list[Point]) -> None:
    """On the sides with no beam, if there are any. A turned column's true sizes are in its section."""
    geometry = scene.geometry
    if geometry.column.rotated:
        corner = max(column, key=lambda point: point[1] - point[0])
        words = f"{scene.tr.show(geometry.column.section)}, {geometry.column.rotation:.0f}°"
        view.label(words, corner, (min(corner[0], -scene.half(0)) - view.row / 2, scene.half(1) + view.row))
        return
    label = "Ø{}" if isinstance(geometry.column.section, Circle) else "{}"
    for faces in ((Face.SOUTH, Face.NORTH), (Face.WEST, Face.EAST)):
        face = min(faces, key=lambda face: scene.framing_beam(face) is not None)
        framing_beam, along = scene.framing_beam(face), face.axis.position
        if framing_beam and framing_beam.sides == (-scene.half(1 - along), scene.half(1 - along)):
            continue
        rows = 1 if framing_beam is None else 2.7 if abs(framing_beam.offset) >= 1 else 1.9
        start, end = (at_face(face, scene.half(along), side * scene.half(1 - along)) for side in (-1, 1))
        view.dimension(start, end, face.sign * (scene.end(face, view.scale) + rows * view.row), not along, label)


def _from_the_bottom(bars: BarSet) -> tuple[int, float]:
    order = (Use.COLUMN_BAR, Use.DOWEL, Use.TOP_BAR)
    return order.index(bars.use) if bars.use in order else -1, bars.paths[0][0][2]


def _bars(view: View, scene: DetailContext, bars: BarSet) -> None:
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


def _marks(view: View, scene: DetailContext) -> None:
    """Each beam's top bars, in the corner to its left as one leaves the column."""
    for framing_beam in scene.geometry.framing_beams:
        face, end = framing_beam.face, scene.end(framing_beam.face, view.scale)
        along, side = face.axis.position, 1 if face in (Face.EAST, Face.SOUTH) else -1
        tops = {bars.mark: bars for bars in scene.cage if bars.use is Use.TOP_BAR and bars.face is face}
        for number, bars in enumerate(tops.values()):
            u = end - (4 + 5 * number) * view.scale
            lane = side * max(side * path[0][1 - along] for path in bars.paths)
            clear = max(side * edge for edge in framing_beam.sides) + 4.5 * view.scale
            view.mark(bars.mark, at_face(face, u, lane), at_face(face, u, side * clear))
        if framing_beam.stub is not None:
            words = scene.tr("view.stub", length=shown_length(framing_beam.stub, scene.tr))
            edge = side * (max(side * edge for edge in framing_beam.sides) + 3 * view.scale)
            view.text(words, at_face(face, end, edge), "centre" if not along else "left" if side > 0 else "right")


def _axes(view: View, scene: DetailContext) -> None:
    unit = view.scale
    x = max(scene.end(Face.EAST, unit) - 6 * unit, scene.clear_of(Face.EAST) + 9 * unit)
    y = max(scene.end(Face.NORTH, unit) - 6 * unit, scene.clear_of(Face.NORTH) + 9 * unit)
    for name, (u, v) in (("x", (1, 0)), ("y", (0, 1))):
        tip = x + 5 * unit * u, y + 5 * unit * v
        view.line(Layer.TEXT, [(x, y), tip])
        barbs = ((tip[0] - unit * (1.4 * u + side * v), tip[1] - unit * (1.4 * v + side * u)) for side in (0.5, -0.5))
        view.area([tip, *barbs], Layer.TEXT)
        view.text(name, (tip[0] + 1.6 * unit * u, tip[1] + 2 * unit * v), away=(u, v))
