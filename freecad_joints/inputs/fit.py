"""Given values that cannot be built in the member they were given for."""

from collections.abc import Iterator

from ..model.bars import bar_area
from ..model.joint import Beam, Column, Joint, Level
from ..model.message import Message, message
from ..model.sections import Axis, Rectangle
from ..model.units import length

ROUNDING = 5.0  # mm by which a stated d may exceed what the cover leaves
AREA_WITHIN = 0.1  # a stated area is for nominal bar areas, not for other bars


def misfits(joint: Joint) -> Iterator[tuple[str, Message]]:
    """Each as the name of an input and what is wrong with it."""
    for column in (joint.column, joint.column_above):
        if column:
            yield from _column(column)
    for beam in joint.beams:
        for level in Level:
            yield from _layer(beam, level)
        width = beam.flange and beam.flange.width
        if width and width.value < beam.arm.width:
            yield width.name, message("fit.narrow_flange", width=length(beam.arm.width))


def _column(column: Column) -> Iterator[tuple[str, Message]]:
    bars, section, per_face = column.bars.value, column.shape.section, column.bars_per_face
    name = column.bars.name
    if len(bars.groups) > 2 or (per_face and bars.largest != bars.smallest and bars.groups[0][0] != 4):
        yield name, message("fit.groups", bars=bars)
    elif per_face and (held := 2 * sum(per_face.value) - 4) != bars.count:
        key = "fit.odd_count" if per_face.assumed else "fit.count"
        yield name, message(key, bars=bars, count=bars.count, per_face=per_face.value, held=held)
    elif min(map(column.layout.value.pitch, Axis)) < bars.largest and not (
        column.bars.assumed and column.cover.assumed
    ):
        yield name, message("fit.crowded", bars=bars, section=section, cover=length(column.cover.value))


def _layer(beam: Beam, level: Level) -> Iterator[tuple[str, Message]]:
    given, stated, layer = beam.bars(level), beam.stated_d(level), beam.layer(level).value
    bars, section = given.value, Rectangle(beam.arm.width, beam.arm.depth)
    outside = 0.0 if beam.cover.assumed else beam.cover.value
    outside += 0.0 if beam.stirrups.assumed else beam.stirrups.value.diameter
    if stated and not beam.arm.depth / 2 < stated.value <= beam.arm.depth - outside - bars.smallest / 2 + ROUNDING:
        yield stated.name, message("fit.depth", d=length(stated.value), section=section)
    if given.assumed and beam.cover.assumed:
        return
    # With a stated d the bars may lie in more than one layer.
    needed = 2 * bars.largest if stated else sum(bars.diameters)
    if needed > layer.inner_width or layer.d <= beam.arm.depth / 2:
        yield given.name, message("fit.crowded", bars=bars, section=section, cover=length(beam.cover.value))
    if bars.stated_area is not None and abs(bars.stated_area / sum(map(bar_area, bars.diameters)) - 1) > AREA_WITHIN:
        yield f"{given.name}_area", message("fit.area", bars=bars)
