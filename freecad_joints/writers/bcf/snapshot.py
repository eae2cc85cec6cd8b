"""A topic's picture: its worst joint, where the others are, and what is asked."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...drafting.figures import Area, Colour, Disc, Figure, Layer, Line, Picture, Text
from ...drafting.lettering import wrapped
from ...geometry.plan import Point, Point3, area_moments, edges, minus, turned
from ...model.joint_geometry import ColumnShape, Face, FramingBeam, JointGeometry, SlabGeometry
from ...model.sections import Axis, Circle
from ...text import Translator
from .camera import axes
from .topics import Topic, member_sizes

SIZE = (160.0, 100.0)  # mm on the paper, as are the places below
_VIEW_CENTRE, _VIEW_SIZE = (45, 50), 72.0
_PLAN_HEIGHT = 22
_TEXT_LEFT, _TEXT_WIDTH = 92.0, 63.0
_REACH = 900.0  # how far the members are drawn beyond the joint, in real mm
_LEAST_PLAN = 6000.0  # the least width of the building that the plan shows, in real mm
_CONCRETE, _EDGE, _OTHER_COLUMNS, _CAPTION = (222, 222, 218), (50, 50, 50), (185, 185, 185), (110, 110, 110)
_EYE, _RIGHT, _UP = axes()


class _Paragraph(NamedTuple):
    text: str
    height: float
    most_lines: int = 1
    bold: bool = False
    colour: Colour | None = None


def snapshot(topic: Topic, geometries: Sequence[JointGeometry], needed: str | None, tr: Translator) -> Picture:
    """Draw a topic's picture. `geometries` are those of all the model's joints."""
    geometry = topic.shown.geometry
    figures = list(_solids(geometry, topic.colour))
    if topic.placed:
        figures += _plan(topic, geometries, tr)
    paragraphs = [
        _Paragraph(tr.show(geometry.id), 3.6, bold=True),
        _Paragraph(topic.label(tr), 2.8, bold=True, colour=topic.colour),
        _Paragraph(topic.subject(tr), 2.4, most_lines=3),
        _Paragraph(tr.show(member_sizes(geometry, tr)), 2.0, most_lines=3),
        _Paragraph(tr.show(needed or ""), 2.2, most_lines=4, bold=True),
        _Paragraph(tr("bcf.picture_assumed") if topic.failing and topic.shown.assumed else "", 2.0),
    ]
    y = SIZE[1] - 7.0
    for each in paragraphs:
        for line in wrapped(each.text, _TEXT_WIDTH, each.height, each.most_lines, each.bold):
            figures.append(Text(line, (_TEXT_LEFT, y), each.height, bold=each.bold, colour=each.colour))
            y -= 1.65 * each.height
        y -= 1.2
    return Picture(SIZE, tuple(figures))


def _solids(geometry: JointGeometry, colour: Colour) -> Iterator[Figure]:
    """The joint's concrete, from the farthest face to the nearest. The joint's top is at zero."""
    depth = _drawn_depth(geometry)
    scale = _VIEW_SIZE / (max(*geometry.column.section.sizes, depth) + 2 * _REACH)

    def seen(point: Point3) -> Point:
        x, y, z = point[0], point[1], point[2] + depth / 2
        across, up = x * _RIGHT[0] + y * _RIGHT[1], x * _UP[0] + y * _UP[1] + z * _UP[2]
        return _VIEW_CENTRE[0] + scale * across, _VIEW_CENTRE[1] + scale * up

    def prism(plan: list[Point], low: float, high: float, tint: Colour, smooth: bool = False) -> Iterator[Figure]:
        plan = plan if area_moments(plan)[0] > 0 else plan[::-1]
        for start, end in edges(plan):
            dx, dy = minus(end, start)
            facing = (dy * _EYE[0] - dx * _EYE[1]) / ((dx * dx + dy * dy) ** 0.5 or 1.0)
            if facing > 0:
                side = tuple(map(seen, ((*start, low), (*end, low), (*end, high), (*start, high))))
                yield from _face(side, tint, 0.55 + 0.42 * facing, smooth)
        yield from _face(tuple(seen((*corner, high)) for corner in plan), tint, light=1.0, smooth=False)

    def column(shape: ColumnShape, low: float, high: float, tint: Colour) -> Iterator[Figure]:
        plan = [turned(corner, shape.rotation) for corner in shape.section.outline()]
        plan = [(x + shape.shift[0], y + shape.shift[1]) for x, y in plan]
        return prism(plan, low, high, tint, smooth=isinstance(shape.section, Circle))

    def beams(*faces: Face) -> Iterator[Figure]:
        for face in faces:
            for beam in geometry.framing_beams:
                if beam.face is face:
                    yield from prism(_beam_plan(geometry, beam), -beam.depth, 0.0, _CONCRETE)

    yield from beams(Face.NORTH, Face.WEST)
    yield from column(geometry.column, -depth - _REACH, -depth, _CONCRETE)
    yield from column(geometry.column, -depth, 0.0, colour)
    if geometry.slab_geometry and not geometry.framing_beams:
        yield from prism(_slab_plan(geometry, geometry.slab_geometry), -depth, 0.0, colour)
    yield from beams(Face.EAST, Face.SOUTH)
    if geometry.column_above:
        yield from column(geometry.column_above, 0.0, _REACH, _CONCRETE)


def _drawn_depth(geometry: JointGeometry) -> float:
    """The joint's depth. One that was typed with nothing but a column has none, and is drawn as deep as it is wide."""
    if geometry.framing_beams or geometry.slab_geometry or geometry.own_shape:
        return geometry.depth
    return max(geometry.column.section.sizes)


def _face(corners: tuple[Point, ...], colour: Colour, light: float, smooth: bool) -> Iterator[Figure]:
    red, green, blue = (round(part * light) for part in colour)
    yield Area(Layer.FILL, corners, (red, green, blue))
    yield Line(Layer.DIMENSIONS, corners, closed=True, colour=(red, green, blue) if smooth else _EDGE)


def _slab_plan(geometry: JointGeometry, slab: SlabGeometry) -> list[Point]:
    """The outline of the slab round the column, which stops at any free edge."""
    to_edge, sizes = dict(slab.edges), geometry.column.section.sizes
    east, north, west, south = (
        sizes[face.axis.position] / 2 + min(to_edge.get(face, _REACH), 0.7 * _REACH) for face in Face
    )
    return [(east, north), (-west, north), (-west, -south), (east, -south)]


def _beam_plan(geometry: JointGeometry, beam: FramingBeam) -> list[Point]:
    section = geometry.column.section
    half = section.sizes[beam.face.axis.position] / 2
    start = max(0.0, half**2 - (beam.width / 2) ** 2) ** 0.5 if isinstance(section, Circle) else half
    left, right = beam.sides
    near, far = beam.face.sign * start, beam.face.sign * (half + (beam.stub or _REACH))
    corners = [(near, left), (far, left), (far, right), (near, right)]
    return corners if beam.face.axis is Axis.X else [(y, x) for x, y in corners]


def _plan(topic: Topic, geometries: Sequence[JointGeometry], tr: Translator) -> Iterator[Figure]:
    """A plan of every column line of the building, whatever the storey, with the topic's joints marked."""
    places = {(round(geometry.centre[0], -2), round(geometry.centre[1], -2)) for geometry in geometries}
    xs, ys = zip(*places, strict=True)
    left, bottom, width = min(xs), min(ys), _TEXT_WIDTH - 6
    scale = width / max(max(xs) - left, (max(ys) - bottom) * width / _PLAN_HEIGHT, _LEAST_PLAN)
    dot = min(1.6, 12 / len(places) ** 0.5)

    def at(place: Sequence[float]) -> Point:
        return _TEXT_LEFT + 2 + (place[0] - left) * scale, 11 + (place[1] - bottom) * scale

    yield from (Disc(Layer.FILL, at(place), dot, colour=_OTHER_COLUMNS) for place in sorted(places))
    yield from (Disc(Layer.FILL, at(each.geometry.centre), 1.3 * dot, colour=topic.colour) for each in topic.joints)
    yield Disc(Layer.TEXT, at(topic.shown.geometry.centre), 1.3 * dot + 1.6, filled=False)
    yield Text(tr("bcf.plan"), (_TEXT_LEFT, 5.0), 1.8, colour=_CAPTION)
