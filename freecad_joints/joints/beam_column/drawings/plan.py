"""The joint from above, at the top bars."""

from freecad_joints.drafting import Layer, View
from freecad_joints.drafting.figures import Align
from freecad_joints.drafting.view import shown_length
from freecad_joints.geometry.plan import Point, Point3, clipped, extent
from freecad_joints.model.joint_geometry import Face, FramingBeam
from freecad_joints.model.outlines import at_face, column_outline
from freecad_joints.model.sections import Axis, Circle

from ..cage import BarSet, Use
from .context import DetailContext, draw_bars, layer_of, tie_in_plan

_COLUMN_GREY = (222, 222, 222)
_STUB_ALIGN: dict[Face, Align] = {Face.SOUTH: "left", Face.NORTH: "right"}


def plan(context: DetailContext, scale: int) -> View:
    """The plan, with the top bars, the ties and the members' sizes."""
    view, geometry = View(scale, context.tr, context.tr("view.plan")), context.geometry
    column = column_outline(geometry.column)
    for beam in geometry.framing_beams:
        back = -context.half(beam.face.axis.position) if _overhangs(column, beam) else 0.0
        end = context.end(beam.face, scale)
        left, right = beam.sides
        view.area(at_face(beam.face, *corner) for corner in ((back, left), (end, left), (end, right), (back, right)))
    view.area(column, colour=_COLUMN_GREY)
    view.line(Layer.CONCRETE, column, closed=True)
    above = column_outline(geometry.column_above or geometry.column)
    if above != column:
        view.line(Layer.HIDDEN, above, closed=True)
    for beam in geometry.framing_beams:
        _beam(view, context, beam, column)
    _column_sizes(view, context, column)
    for bars in sorted(context.cage, key=_from_the_bottom):
        _bars(view, context, bars)
    _marks(view, context)
    _axes(view, context)
    return view


def _column_along(column: list[Point], face: Face, across: float) -> list[Point]:
    """The thin strip of the column that lies along a line out of a face; none if the line misses it."""
    side = at_face(face, 0, 1)
    return clipped(clipped(column, side, across - 0.5), (-side[0], -side[1]), -across - 0.5)


def _overhangs(column: list[Point], beam: FramingBeam) -> bool:
    """Whether a side of a beam lies beyond the column."""
    low, high = extent(column, at_face(beam.face, 0, 1))
    return beam.sides[0] < low - 0.5 or beam.sides[1] > high + 0.5


def _beam(view: View, context: DetailContext, beam: FramingBeam, column: list[Point]) -> None:
    """Draw a beam's outline and axis, and dimension its width and any offset."""
    face, end = beam.face, context.end(beam.face, view.scale)
    for side in beam.sides:
        _beam_side(view, context, face, side, column)
    left, right = (at_face(face, end, side) for side in beam.sides)
    if context.is_cut(beam, view.scale):
        view.cut_off(left, right)
    else:
        view.line(Layer.CONCRETE, [left, right])
    view.line(Layer.AXES, [at_face(face, 0, beam.offset), at_face(face, end + view.scale, beam.offset)])
    rows, vertical = 1.0, face.axis is Axis.X
    if _is_offset(beam):  # from the column's axis to the beam's
        view.line(Layer.AXES, [(0, 0), at_face(face, end + view.scale, 0)])
        axes = at_face(face, end, beam.offset), at_face(face, end, 0)
        view.dimension(*axes, face.sign * (end + view.row), vertical=vertical)
        rows = 1.8
    view.dimension(left, right, face.sign * (end + rows * view.row), vertical=vertical)


def _is_offset(beam: FramingBeam) -> bool:
    return abs(beam.offset) >= 1


def _beam_side(view: View, context: DetailContext, face: Face, side: float, column: list[Point]) -> None:
    """Draw one side of a beam, from where it leaves the column or a beam that crosses it."""
    half, half_across = context.half(face.axis.position), context.half(face.axis.other.position)
    opposite, in_column = context.framing_beam(face.opposite), _column_along(column, face, side)
    starts = [extent(in_column, at_face(face, 1, 0))[1]] if in_column else []
    for other in context.geometry.framing_beams:
        toward = other.face.sign * side
        if other.face.axis is not face.axis and (toward > 0 or (_overhangs(column, other) and toward > -half_across)):
            starts.append(max(face.sign * edge for edge in other.sides))
    within_opposite = opposite and opposite.sides[0] < side < opposite.sides[1]
    start = max(starts, default=half if within_opposite else -half)
    view.line(Layer.CONCRETE, [at_face(face, start, side), at_face(face, context.end(face, view.scale), side)])
    if not in_column and not (opposite and opposite.sides[0] <= side <= opposite.sides[1]):  # the overhang's back
        inner = min(max(side, -half_across), half_across)
        view.line(Layer.CONCRETE, [at_face(face, -half, side), at_face(face, -half, inner)])


def _column_sizes(view: View, context: DetailContext, column: list[Point]) -> None:
    """Dimension the column on the sides with no beam, if any. A turned column's true sizes are in its section."""
    geometry = context.geometry
    if geometry.column.rotated:
        corner = max(column, key=lambda point: point[1] - point[0])
        words = f"{context.tr.show(geometry.column.section)}, {geometry.column.rotation:.0f}°"
        view.label(words, corner, (min(corner[0], -context.half(0)) - view.row / 2, context.half(1) + view.row))
        return
    label = "Ø{}" if isinstance(geometry.column.section, Circle) else "{}"
    for faces in ((Face.SOUTH, Face.NORTH), (Face.WEST, Face.EAST)):
        face = min(faces, key=lambda face: context.framing_beam(face) is not None)
        beam, along = context.framing_beam(face), face.axis.position
        if beam and beam.sides == (-context.half(1 - along), context.half(1 - along)):
            continue
        rows = 1.0
        if beam:  # clear of the beam's own dimensions
            rows = 2.7 if _is_offset(beam) else 1.9
        start, end = (at_face(face, context.half(along), side * context.half(1 - along)) for side in (-1, 1))
        line = face.sign * (context.end(face, view.scale) + rows * view.row)
        view.dimension(start, end, line, vertical=face.axis is Axis.X, label=label)


def _from_the_bottom(bars: BarSet) -> tuple[int, float]:
    """The order in which bars are drawn, so that the upper ones hide the lower."""
    order = (Use.COLUMN_BAR, Use.DOWEL, Use.TOP_BAR)
    return order.index(bars.use) if bars.use in order else -1, bars.paths[0][0][2]


def _bars(view: View, context: DetailContext, bars: BarSet) -> None:
    east, north, west, south = (context.end(face, view.scale) for face in Face)

    def in_view(point: Point3) -> Point:
        return min(max(point[0], -west), east), min(max(point[1], -south), north)

    if bars.use in (Use.COLUMN_BAR, Use.DOWEL):
        if not bars.legs:  # a roof's hooks have a view of their own
            draw_bars(view, bars, ([path[0][:2], path[-1][:2]] for path in bars.paths if path[0][:2] != path[-1][:2]))
        draw_bars(view, bars, ([path[0][:2]] for path in bars.paths))
    elif bars.use is Use.TOP_BAR:
        draw_bars(view, bars, ([in_view(path[0]), in_view(path[-1])] for path in bars.paths))
        for size, path in bars.heads:
            view.line(layer_of(bars), [point[:2] for point in path], size)
    elif bars.face and bars.spacing:
        along = bars.face.axis.position
        low, high = extent((point[:2] for point in bars.paths[0]), at_face(bars.face, 0, 1))
        places = (bars.face.sign * shift[along] for shift in bars.repeats if len(bars.legs) == 2)
        limit = context.end(bars.face, view.scale) - view.scale
        draw_bars(view, bars, ([at_face(bars.face, u, low), at_face(bars.face, u, high)] for u in places if u < limit))
    elif bars.face is None and not bars.above:
        for path in bars.paths:
            view.line(layer_of(bars), tie_in_plan(bars, path), bars.size)


def _marks(view: View, context: DetailContext) -> None:
    """Mark each beam's top bars, in the corner to its left as one leaves the column."""
    for beam in context.geometry.framing_beams:
        face, end = beam.face, context.end(beam.face, view.scale)
        along, side = face.axis.position, 1 if face in (Face.EAST, Face.SOUTH) else -1
        tops = {bars.mark: bars for bars in context.cage if bars.use is Use.TOP_BAR and bars.face is face}
        for number, bars in enumerate(tops.values()):
            u = end - (4 + 5 * number) * view.scale
            offset = side * max(side * path[0][1 - along] for path in bars.paths)
            clear = max(side * edge for edge in beam.sides) + 4.5 * view.scale
            view.mark(bars.mark, at_face(face, u, offset), at_face(face, u, side * clear))
        if beam.stub is not None:
            words = context.tr("view.stub", length=shown_length(beam.stub, context.tr))
            edge = side * (max(side * edge for edge in beam.sides) + 3 * view.scale)
            view.text(words, at_face(face, end, edge), _STUB_ALIGN.get(face, "centre"))


def _axes(view: View, context: DetailContext) -> None:
    """Draw the joint's x and y axes in the upper right corner."""
    unit = view.scale
    x = max(context.end(Face.EAST, unit) - 6 * unit, context.joint_extent(Face.EAST) + 9 * unit)
    y = max(context.end(Face.NORTH, unit) - 6 * unit, context.joint_extent(Face.NORTH) + 9 * unit)
    for name, (u, v) in (("x", (1, 0)), ("y", (0, 1))):
        tip = x + 5 * unit * u, y + 5 * unit * v
        view.line(Layer.TEXT, [(x, y), tip])
        barbs = ((tip[0] - unit * (1.4 * u + side * v), tip[1] - unit * (1.4 * v + side * u)) for side in (0.5, -0.5))
        view.area([tip, *barbs], Layer.TEXT)
        view.text(name, (tip[0] + 1.6 * unit * u, tip[1] + 2 * unit * v), away=(u, v))
