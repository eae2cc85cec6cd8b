"""Given values that cannot be built in the member they were given for."""

import math
from collections.abc import Iterator

from ..geometry.plan import overlap
from ..model.bars import bar_area
from ..model.joint_members import BarPosition, Beam, Column, JointMembers
from ..model.message import Message, message
from ..model.sections import Rectangle
from ..model.units import length

ROUNDING = 5.0  # mm by which a stated d may exceed what the cover leaves
AREA_WITHIN = 0.1  # a stated area is for nominal bar areas, not for other bars


def validation_errors(joint: JointMembers) -> Iterator[tuple[str, Message]]:
    """Each as the name of an input and what is wrong with it."""
    for column in (joint.column, joint.column_above):
        if column:
            yield from _column(column)
    if joint.sizes:
        yield from _resized(joint)
    for beam in joint.beams:
        yield from _endings(joint, beam)
        yield from _both_layers(beam)
        for level in BarPosition:
            yield from _layer(beam, level)
        width = beam.flange and beam.flange.width
        if width and width.value < beam.shape.width:
            yield width.name, message("fit.narrow_flange", width=length(beam.shape.width))


def _resized(joint: JointMembers) -> Iterator[tuple[str, Message]]:
    geometry, name = joint.geometry, joint.sizes[0].name
    for framing_beam in geometry.framing_beams:
        half = geometry.column.section.sizes[framing_beam.face.axis.other.position] / 2
        if overlap(framing_beam.sides, (-half, half)) <= 0:
            yield name, message("fit.resized_apart", face=framing_beam.face)
    depth = max((framing_beam.depth for framing_beam in geometry.framing_beams), default=0.0)
    if any(shape and shape.height and shape.height <= depth for shape in (geometry.column, geometry.column_above)):
        yield name, message("fit.resized_deep")


def _endings(joint: JointMembers, beam: Beam) -> Iterator[tuple[str, Message]]:
    if not (beam.top_ending.embedment or beam.bottom_ending.embedment):
        return
    shape = joint.geometry.column
    # The longest way across a turned column is its diagonal.
    depth = math.hypot(*shape.section.sizes) if shape.rotated else shape.section.sizes[beam.shape.face.axis.position]
    longest, key = depth, "fit.embedment"
    if any(framing_beam.face is beam.shape.face.opposite for framing_beam in joint.geometry.framing_beams):
        # Bars that go further into the beam opposite pass through the joint, and need its depth for bond.
        longest, key = depth + beam.shape.depth / 2 + ROUNDING, "fit.passes_through"
    for level in BarPosition:
        embedment = beam.ending(level).embedment
        if embedment and embedment.value > longest:
            yield embedment.name, message(key, embedment=length(embedment.value), depth=length(depth))


def _both_layers(beam: Beam) -> Iterator[tuple[str, Message]]:
    top, bottom = beam.top.value, beam.bottom.value
    if top.breaks or bottom.breaks:
        taken = sum(bars.row_centres[-1] + bars.rows[-1].largest / 2 for bars in (top, bottom))
        if taken + 2 * (beam.cover.value + beam.stirrups.value.diameter) > beam.shape.depth:
            section = Rectangle(beam.shape.width, beam.shape.depth)
            yield beam.top.name, message("fit.rows_meet", top=top, bottom=bottom, section=section)


def _column(column: Column) -> Iterator[tuple[str, Message]]:
    bars, section, per_face = column.bars.value, column.shape.section, column.bars_per_face
    name = column.bars.name
    if len(bars.groups) > 2 or (per_face and bars.largest != bars.smallest and bars.groups[0][0] != 4):
        yield name, message("fit.groups", bars=bars)
    elif per_face and (held := 2 * sum(per_face.value) - 4) != bars.count:
        key = "fit.odd_count" if per_face.assumed else "fit.count"
        yield name, message(key, bars=bars, count=bars.count, per_face=per_face.value, held=held)
    elif min(column.layout.value.pitches) < bars.largest and not (column.bars.assumed and column.cover.assumed):
        yield name, message("fit.crowded", bars=bars, section=section, cover=length(column.cover.value))


def _layer(beam: Beam, level: BarPosition) -> Iterator[tuple[str, Message]]:
    given, stated, layer = beam.bars(level), beam.stated_d(level), beam.layer(level).value
    bars, sizes = given.value, (beam.shape.width, beam.shape.depth)
    outside = 0.0 if beam.cover.assumed else beam.cover.value
    outside += 0.0 if beam.stirrups.assumed else beam.stirrups.value.diameter
    inside = bars.centroid if bars.breaks else bars.smallest / 2
    if stated and not beam.shape.depth / 2 < stated.value <= beam.shape.depth - outside - inside + ROUNDING:
        yield stated.name, message("fit.depth", d=length(stated.value), section=Rectangle(*sizes))
    if given.assumed and beam.cover.assumed:
        return
    # With a stated d, bars that are not written in rows may still lie in more than one.
    needed = 2 * bars.largest if stated and not bars.breaks else max([sum(row.diameters) for row in bars.rows])
    if needed > layer.inner_width or layer.d <= beam.shape.depth / 2:
        key = "fit.crowded_rows" if bars.breaks else "fit.crowded_beam"
        yield given.name, message(key, bars=bars, section=Rectangle(*sizes), cover=length(beam.cover.value))
    if bars.stated_area is not None and abs(bars.stated_area / sum(map(bar_area, bars.diameters)) - 1) > AREA_WITHIN:
        yield f"{given.name}_area", message("fit.area", bars=bars)
