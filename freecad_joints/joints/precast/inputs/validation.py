"""Given values of a seat that cannot be built together."""

from collections.abc import Iterator

from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Origin
from freecad_joints.model.units import length

from ..model import Bearing, Corbel, PrecastJoint, column_sizes

ROUNDING = 0.5  # mm
BETWEEN_BARS = 25.0


def seat_validation_errors(joint: PrecastJoint) -> Iterator[tuple[str, Message]]:
    """Each as the name of an input and what is wrong with it."""
    for bearing in joint.bearings:
        if bearing.connection.value.covered:
            yield from _seat(joint, bearing)
            yield from _corbel(joint, bearing, bearing.corbel) if bearing.corbel else ()


def _seat(joint: PrecastJoint, bearing: Bearing) -> Iterator[tuple[str, Message]]:
    seat, end = bearing.length, bearing.pad_setback.value + bearing.pad_length.value
    stated = [item for item in (bearing.pad_length, bearing.pad_setback) if not item.assumed]
    if stated and end > seat.value + ROUNDING:
        yield stated[0].name, message("precast.pad_long", end=length(end), seat=length(seat.value))
    pad, shared = bearing.pad_width, bearing.width.value
    if pad.value > shared + ROUNDING:
        yield pad.name, message("precast.pad_wide", pad=length(pad.value), seat=length(shared))
    along = joint.geometry.column.section.sizes[bearing.face.axis.position]
    support = bearing.corbel.projection.value if bearing.corbel else along
    if seat.origin is Origin.MODEL:
        return
    if seat.value > support + ROUNDING:
        yield seat.name, message("precast.seat_long", seat=length(seat.value), support=length(support))
    for other in joint.bearings:
        shared_top = other.face is bearing.face.opposite and not (bearing.corbel or other.corbel)
        both = seat.value + other.length.value
        if shared_top and not (seat.assumed or other.length.assumed) and both > along + ROUNDING:
            yield seat.name, message("precast.seats_meet", seats=length(both), support=length(along))


def _corbel(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> Iterator[tuple[str, Message]]:
    width, depth = corbel.size.value.sizes
    tie, cover = corbel.tie.value, corbel.cover.value
    across = max(
        joint.geometry.column.section.sizes[bearing.face.axis.other.position],
        column_sizes(joint.geometry, bearing.face)[1],
    )
    if corbel.size.origin is not Origin.MODEL and width > across + ROUNDING:
        yield corbel.size.name, message("precast.too_wide", width=length(width), column=length(across))
    if corbel.edge_depth.value > depth + ROUNDING:
        yield corbel.edge_depth.name, message("precast.tip_deep", depth=length(depth))
    if not (corbel.cover.assumed and corbel.tie.assumed) and cover + tie.largest >= depth * 0.75:
        yield corbel.cover.name, message("precast.too_shallow", cover=length(cover), depth=length(depth))
    gaps = (tie.count - 1) * max(BETWEEN_BARS, tie.largest)
    if not corbel.tie.assumed and sum(tie.diameters) + gaps > width - 2 * cover + ROUNDING:
        yield corbel.tie.name, message("precast.crowded", bars=tie, width=length(width))
    if not corbel.cross_bar and any(count % 2 for count, _ in tie.groups):
        yield corbel.tie.name, message("precast.odd_loops", bars=tie)
