"""Every bar of a joint, in the joint's axes, with z = 0 at the top of the beams.

Bars lie where the checks take them to lie. Whether crossing bars clear each other is not examined.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from ..checks.common.frame import Frame, frames
from ..model.bars import BarSize, ColumnLayout
from ..model.joint import Anchorage, Beam, Column, Joint, Level
from ..model.message import Message, message
from ..model.plan import Point, Point3, clipped, extent, moved, turned
from ..model.results import JointResult
from ..model.sections import Axis
from ..model.site import ColumnShape, Face, Site
from . import bends

FIRST_STIRRUP = 50.0  # from the column's face


Bar = tuple[float, tuple[Point3, ...]]  # diameter and centre line


class Use(StrEnum):
    COLUMN_BAR = "column_bar"
    HOOP = "hoop"
    TOP_BAR = "top_bar"
    BOTTOM_BAR = "bottom_bar"
    STIRRUP = "stirrup"
    VERTICAL_HOOP = "vertical_hoop"


@dataclass(frozen=True, eq=False)
class BarSet:
    """The bars that one line of the bar list describes, in one member."""

    use: Use
    description: Message
    assumed: bool
    bars: tuple[Bar, ...]
    face: Face | None = None  # of the beam that they belong to
    above: bool = False  # they belong to the column above
    anchorage: Anchorage | None = None  # how they end, if they end in the joint


def build_cage(result: JointResult, beam_reach: float = 600.0, column_reach: float = 600.0) -> list[BarSet]:
    """The bars out to `beam_reach` from the column's faces, and `column_reach` beyond the beams."""
    joint = result.joint
    assert joint, "only a joint that was checked has bars"
    sets = [*_column_bars(joint, column_reach), *_hoops(joint, column_reach)]
    held_down = {check.direction for check in result.checks if check.id == "vertical_hoops"}
    for frame in frames(joint):
        for beam in frame.beams:
            end = column_half(joint.site.column, frame.axis) + beam_reach
            sets += [_beam_bars(frame, beam, level, end) for level in Level]
            sets.append(_stirrups(frame, beam, end))
        if frame.axis in held_down:
            sets += _vertical_hoops(frame)
    return sets


def column_outline(shape: ColumnShape, inset: float = 0.0) -> list[Point]:
    return [_in_joint(shape, point) for point in shape.section.outline(inset)]


def column_half(shape: ColumnShape, axis: Axis) -> float:
    """How far the lower column reaches from its centre."""
    return max(point[axis.position] for point in column_outline(shape))


def at_face(face: Face, along: float, across: float) -> Point:
    """A point `along` out of a face and `across` toward +x or +y."""
    return (face.sign * along, across) if face.axis is Axis.X else (across, face.sign * along)


def _in_joint(shape: ColumnShape, point: Point) -> Point:
    x, y = turned(point, shape.rotation)
    return x + shape.shift[0], y + shape.shift[1]


def _top_inset(joint: Joint) -> float:
    """Down to the underside of the lowest top bars."""
    return max(beam.arm.depth - beam.layer(Level.TOP).value.d + beam.top.value.largest / 2 for beam in joint.beams)


def _column_bars(joint: Joint, reach: float) -> Iterator[BarSet]:
    site, lower, upper = joint.site, joint.column, joint.column_above
    bottom, inset = -site.depth - reach, _top_inset(joint)
    below = [(_in_joint(lower.shape, (x, y)), size) for x, y, size in lower.layout.value.placed]
    if upper is None:
        if site.column_stub > lower.cover.value:
            top = min(site.column_stub - lower.cover.value, reach)
            yield _column_set(lower, [(size, ((*place, bottom), (*place, top))) for place, size in below])
        else:
            yield _column_set(lower, [(size, _hooked(site, place, size, bottom, -inset)) for place, size in below])
        return
    above = [(_in_joint(upper.shape, (x, y)), size) for x, y, size in upper.layout.value.placed]
    if upper.dowel_lap is None and len(above) == len(below):
        bent: list[Bar] = [
            (size, ((*place, bottom), (*place, inset - site.depth), (*target, -inset)))
            for (place, size), (target, _) in zip(below, above, strict=True)
        ]
        start = -inset
    else:
        bent = [(size, ((*place, bottom), (*place, -inset))) for place, size in below]
        start = max(bottom, -inset - upper.dowel_lap.value) if upper.dowel_lap else inset - site.depth
    yield _column_set(lower, bent)
    yield _column_set(upper, [(size, ((*place, start), (*place, reach))) for place, size in above], above=True)


def _hooked(site: Site, place: Point, size: float, bottom: float, top: float) -> tuple[Point3, ...]:
    """The tail goes across the column or, where that is too narrow for it, into a beam."""
    bend = bends.hook((top - size / 2, 0.0), size)
    beams = {arm.face: arm for arm in site.arms if arm.stub is None}

    def room(face: Face) -> float:
        along, across = face.sign * place[face.axis.position], place[face.axis.other.position]
        if face in beams and beams[face].sides[0] < across < beams[face].sides[1]:
            return math.inf
        return column_half(site.column, face.axis) - along - 2 * size

    inward_first = sorted(Face, key=lambda face: round(face.sign * place[face.axis.position]))
    face = next((face for face in inward_first if room(face) >= bend[-1][1]), inward_first[0])
    return (*place, bottom), *((*moved(place, at_face(face, 1, 0), run), z) for z, run in bend)


def _column_set(column: Column, bars: list[Bar], above: bool = False) -> BarSet:
    description = message("mark.column_bars", bars=column.bars.value)
    assumed = any(item and item.assumed for item in (column.bars, column.bars_per_face))
    return BarSet(Use.COLUMN_BAR, description, assumed, tuple(bars), above=above)


def _hoops(joint: Joint, reach: float) -> Iterator[BarSet]:
    site, inset = joint.site, _top_inset(joint)
    first = -inset - joint.column.hoops.value.diameter / 2
    yield _hoop_set(joint.column, first, -site.depth - reach, above=False)
    if joint.column_above:
        yield _hoop_set(joint.column_above, first + joint.column.hoops.value.spacing, reach, above=True)
    elif site.column_stub > joint.column.cover.value:
        top = min(site.column_stub - joint.column.cover.value, reach)
        yield _hoop_set(joint.column, first + joint.column.hoops.value.spacing, top, above=True)


def _hoop_set(column: Column, first: float, last: float, above: bool) -> BarSet:
    ties, layout = column.hoops.value, column.layout.value
    step = ties.spacing if above else -ties.spacing
    levels = [first + step * number for number in range(max(0, math.floor((last - first) / step)) + 1)]
    if column.legs:
        inner = column.crossties.value if column.crossties else ties.diameter
        shapes = _tie_shapes(layout, column.legs.value, inner)
        key = "mark.hoops" if inner == ties.diameter else "mark.hoops_and_crossties"
        x, y = column.legs.value
        description = message(key, hoops=ties, x=x, y=y, crossties=BarSize(inner))
    else:
        shapes = [
            (
                ties.diameter,
                bends.arc((0, 0), (layout.spread(Axis.X) + layout.corner_diameter + ties.diameter) / 2, 0, 360),
            )
        ]
        description = message("mark.spiral" if column.spiral else "mark.round_hoops", hoops=ties)
    bars = []
    for z in levels[:-1] if column.spiral else levels:
        for size, path in shapes:
            rise = step / (len(path) - 1) if column.spiral else 0.0
            bars.append(
                (size, tuple((*_in_joint(column.shape, point), z + rise * number) for number, point in enumerate(path)))
            )
    assumed = any(item and item.assumed for item in (column.hoops, column.legs))
    return BarSet(Use.HOOP, description, assumed, tuple(bars), above=above)


def _tie_shapes(layout: ColumnLayout, legs: tuple[int, int], inner: float) -> list[tuple[float, list[Point]]]:
    assert layout.per_face, "a column with legs is a rectangle"
    x, y = layout.spread(Axis.X) / 2, layout.spread(Axis.Y) / 2
    hoop = layout.hoop_diameter
    shapes = [(hoop, bends.closed_hoop((-x, -y), (x, y), (layout.corner_diameter + hoop) / 2, hoop))]
    radius = (layout.bars.diameters[-1] + inner) / 2
    for axis, half_length, half_width in ((Axis.X, x, y), (Axis.Y, y, x)):
        gaps, count = layout.per_face[axis.other.position] - 1, legs[axis.position]
        for leg in range(1, count - 1):
            held = round(leg * gaps / (count - 1))
            path = bends.crosstie(half_length, half_width * (2 * held / gaps - 1), radius, inner)
            shapes.append((inner, path if axis is Axis.X else [(v, u) for u, v in path]))
    return shapes


def _beam_bars(frame: Frame, beam: Beam, level: Level, end: float) -> BarSet:
    layer, face = beam.layer(level).value, beam.arm.face
    z, turn = (layer.d - beam.arm.depth, -1) if level is Level.TOP else (-layer.d, 1)
    passing, anchorage = frame.passing(beam, level).value, beam.ending(level).anchorage
    # Like bars on both sides are the same bars, and each beam draws its half.
    shared = (
        all((other.layer(level).value, other.arm.depth) == (layer, beam.arm.depth) for other in frame.beams)
        and len(frame.beams) == 2
    )
    bars = []
    for (across, size), through in zip(layer.placed, passing, strict=True):
        if through:
            path = [(end, z), (0.0 if shared else -_through_to(frame, beam, end), z)]
        elif anchorage is Anchorage.HEAD:
            path = [(end, z), (-_far_side(frame, face, across, size), z)]
        else:
            corner = _far_side(frame, face, across, size) - size / 2
            path = [(end, z), *((-u, z + turn * v) for u, v in bends.hook((corner, 0.0), size))]
        bars.append((size, tuple((*at_face(face, along, across), height) for along, height in path)))
    ending = "through" if all(passing) else f"some_{anchorage}" if any(passing) else anchorage.value
    description = message(f"mark.{level}_bars", bars=layer.bars, ending=message(f"mark.{ending}"))
    use = Use.TOP_BAR if level is Level.TOP else Use.BOTTOM_BAR
    return BarSet(
        use,
        description,
        bool(beam.bars(level).assumed),
        tuple(bars),
        face,
        anchorage=None if all(passing) else anchorage,
    )


def _through_to(frame: Frame, beam: Beam, end: float) -> float:
    opposite = frame.opposite(beam)
    if opposite is None or opposite.stub is None:
        return end
    return min(end, column_half(frame.joint.site.column, frame.axis) + opposite.stub - beam.cover.value)


def _far_side(frame: Frame, face: Face, across: float, size: float) -> float:
    """From the column's centre to the inside of the hoop opposite a face, along one bar."""
    column = frame.joint.column
    inset = column.cover.value + column.hoops.value.diameter
    side, back = at_face(face, 0, 1), at_face(face, -1, 0)
    strip = clipped(column_outline(column.shape, inset), side, across - size / 2)
    strip = clipped(strip, (-side[0], -side[1]), -across - size / 2)
    return extent(strip, back)[1] if strip else frame.lower_hc / 2 - inset


def _stirrups(frame: Frame, beam: Beam, end: float) -> BarSet:
    ties = beam.stirrups.value
    first = column_half(frame.joint.site.column, frame.axis) + FIRST_STIRRUP
    places = [first + ties.spacing * number for number in range(int((end - first) // ties.spacing) + 1)]
    bars = _round_the_beam(beam, ties.diameter, places)
    return BarSet(Use.STIRRUP, message("mark.stirrups", hoops=ties), bool(beam.stirrups.assumed), bars, beam.arm.face)


def _vertical_hoops(frame: Frame) -> Iterator[BarSet]:
    given, beam = frame.joint.vertical_hoops, frame.beams[0]
    if ties := given.ties.value:
        room = frame.joint.column.layout.value.spread(frame.axis) - 2 * FIRST_STIRRUP
        gaps = max(1, math.ceil(room / ties.spacing - 0.5))
        places = [ties.spacing * (number - gaps / 2) for number in range(gaps + 1)]
        description = message("mark.vertical_hoops", hoops=ties, legs=given.legs.value)
        bars = _round_the_beam(beam, ties.diameter, places)
        yield BarSet(
            Use.VERTICAL_HOOP, description, bool(given.ties.assumed or given.legs.assumed), bars, beam.arm.face
        )


def _round_the_beam(beam: Beam, size: float, places: list[float]) -> tuple[Bar, ...]:
    radius = 2.5 * size
    inset = beam.cover.value + size / 2 + radius
    left, right = beam.arm.sides
    path = bends.closed_hoop((left + inset, inset - beam.arm.depth), (right - inset, -inset), radius, size)
    return tuple((size, tuple((*at_face(beam.arm.face, along, across), z) for across, z in path)) for along in places)
