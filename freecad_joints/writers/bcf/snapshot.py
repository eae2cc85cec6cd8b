"""A topic's picture: its worst joint, where the others are, and what is asked."""

from collections.abc import Iterator, Sequence

from ...drafting.figures import Area, Colour, Disc, Figure, Layer, Line, Picture, Text
from ...drafting.lettering import wrapped
from ...geometry.plan import Point, Point3, area_moments, edges, minus, turned
from ...model.joint_geometry import ColumnShape, Face, FramingBeam, JointGeometry
from ...model.sections import Axis, Circle
from ...text import Translator
from .camera import axes
from .topics import Topic, member_sizes

SIZE = (160.0, 100.0)
_TEXT_LEFT, _TEXT_WIDTH = 92.0, 63.0
_REACH = 900.0  # of the members, beyond the joint
_CONCRETE = (222, 222, 218)
_EYE, _RIGHT, _UP = axes()


def snapshot(topic: Topic, geometries: Sequence[JointGeometry], needed: str | None, tr: Translator) -> Picture:
    """`geometries` are all those of the model."""
    geometry = topic.shown.geometry
    figures: list[Figure] = [*_solids(geometry, topic.colour), *(_plan(topic, geometries, tr) if topic.placed else ())]
    paragraphs = [
        (tr.show(geometry.id), 3.6, 1, True, None),
        (topic.label(tr), 2.8, 1, True, topic.colour),
        (topic.subject(tr), 2.4, 3, False, None),
        (tr.show(member_sizes(geometry, tr)), 2.0, 3, False, None),
        (tr.show(needed or ""), 2.2, 4, True, None),
        (tr("bcf.picture_assumed") if topic.failing and topic.shown.assumed else "", 2.0, 1, False, None),
    ]
    y = SIZE[1] - 7.0
    for text, height, most, bold, colour in paragraphs:
        for line in wrapped(text, _TEXT_WIDTH, height, most, bold):
            figures.append(Text(line, (_TEXT_LEFT, y), height, bold=bold, colour=colour))
            y -= 1.65 * height
        y -= 1.2
    return Picture(SIZE, tuple(figures))


def _solids(geometry: JointGeometry, colour: Colour) -> Iterator[Figure]:
    """From the farthest to the nearest. The joint's top is at zero."""
    scale = 72.0 / (max(*geometry.column.section.sizes, geometry.depth) + 2 * _REACH)

    def seen(point: Point3) -> Point:
        x, y, z = point[0], point[1], point[2] + geometry.depth / 2
        return 45 + scale * (x * _RIGHT[0] + y * _RIGHT[1]), 50 + scale * (x * _UP[0] + y * _UP[1] + z * _UP[2])

    def prism(plan: list[Point], low: float, high: float, tint: Colour, smooth: bool = False) -> Iterator[Figure]:
        plan = plan if area_moments(plan)[0] > 0 else plan[::-1]
        for start, end in edges(plan):
            dx, dy = minus(end, start)
            if (facing := (dy * _EYE[0] - dx * _EYE[1]) / ((dx * dx + dy * dy) ** 0.5 or 1.0)) > 0:
                side = tuple(map(seen, ((*start, low), (*end, low), (*end, high), (*start, high))))
                yield from _face(side, tint, 0.55 + 0.42 * facing, smooth)
        yield from _face(tuple(seen((*corner, high)) for corner in plan), tint, 1.0, False)

    def column(shape: ColumnShape, low: float, high: float, tint: Colour) -> Iterator[Figure]:
        plan = [turned(corner, shape.rotation) for corner in shape.section.outline()]
        plan = [(x + shape.shift[0], y + shape.shift[1]) for x, y in plan]
        return prism(plan, low, high, tint, isinstance(shape.section, Circle))

    def beams(*faces: Face) -> Iterator[Figure]:
        for framing_beam in (
            framing_beam for face in faces for framing_beam in geometry.framing_beams if framing_beam.face is face
        ):
            yield from prism(_beam_plan(geometry, framing_beam), -framing_beam.depth, 0.0, _CONCRETE)

    yield from beams(Face.NORTH, Face.WEST)
    yield from column(geometry.column, -geometry.depth - _REACH, -geometry.depth, _CONCRETE)
    yield from column(geometry.column, -geometry.depth, 0.0, colour)
    if geometry.slab_geometry and not geometry.framing_beams:
        near, sizes = dict(geometry.slab_geometry.edges), geometry.column.section.sizes
        east, north, west, south = (sizes[f.axis.position] / 2 + min(near.get(f, _REACH), 0.7 * _REACH) for f in Face)
        yield from prism([(east, north), (-west, north), (-west, -south), (east, -south)], -geometry.depth, 0.0, colour)
    yield from beams(Face.EAST, Face.SOUTH)
    if geometry.column_above:
        yield from column(geometry.column_above, 0.0, _REACH, _CONCRETE)


def _face(corners: tuple[Point, ...], colour: Colour, light: float, smooth: bool) -> Iterator[Figure]:
    red, green, blue = (round(part * light) for part in colour)
    yield Area(Layer.FILL, corners, (red, green, blue))
    yield Line(Layer.DIMENSIONS, corners, closed=True, colour=(red, green, blue) if smooth else (50, 50, 50))


def _beam_plan(geometry: JointGeometry, framing_beam: FramingBeam) -> list[Point]:
    section = geometry.column.section
    half = section.sizes[framing_beam.face.axis.position] / 2
    start = max(0.0, half**2 - (framing_beam.width / 2) ** 2) ** 0.5 if isinstance(section, Circle) else half
    (left, right), near, far = (
        framing_beam.sides,
        framing_beam.face.sign * start,
        framing_beam.face.sign * (half + (framing_beam.stub or _REACH)),
    )
    corners = [(near, left), (far, left), (far, right), (near, right)]
    return corners if framing_beam.face.axis is Axis.X else [(y, x) for x, y in corners]


def _plan(topic: Topic, geometries: Sequence[JointGeometry], tr: Translator) -> Iterator[Figure]:
    """Every column line of the building, whatever the storey."""
    places = {(round(geometry.centre[0], -2), round(geometry.centre[1], -2)) for geometry in geometries}
    xs, ys = zip(*places, strict=True)
    scale = (_TEXT_WIDTH - 6) / max(max(xs) - min(xs), (max(ys) - min(ys)) * (_TEXT_WIDTH - 6) / 22, 6000.0)
    dot = min(1.6, 12 / len(places) ** 0.5)

    def at(place: Sequence[float]) -> Point:
        return _TEXT_LEFT + 2 + (place[0] - left) * scale, 11 + (place[1] - bottom) * scale

    left, bottom = min(xs), min(ys)
    yield from (Disc(Layer.FILL, at(place), dot, colour=(185, 185, 185)) for place in sorted(places))
    yield from (Disc(Layer.FILL, at(each.geometry.centre), 1.3 * dot, colour=topic.colour) for each in topic.joints)
    yield Disc(Layer.TEXT, at(topic.shown.geometry.centre), 1.3 * dot + 1.6, filled=False)
    yield Text(tr("bcf.plan"), (_TEXT_LEFT, 5.0), 1.8, colour=(110, 110, 110))
