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
    """The values that cannot be built, each as the name of an input and what is wrong with it."""
    for column in (joint.column, joint.column_above):
        if column:
            yield from _column(column)
    if joint.sizes:
        yield from _resized(joint)
    for beam in joint.beams:
        yield from _endings(joint, beam)
        yield from _both_layers(beam)
        for position in BarPosition:
            yield from _stated_depth(beam, position)
            yield from _layer(beam, position)
        width = beam.flange and beam.flange.width
        if width and width.value < beam.shape.width:
            yield width.name, message("fit.narrow_flange", width=length(beam.shape.width))


def _resized(joint: JointMembers) -> Iterator[tuple[str, Message]]:
    """Resized beams must still meet their column, and be shallower than its storey."""
    geometry, name = joint.geometry, joint.sizes[0].name
    for framing_beam in geometry.framing_beams:
        half = geometry.column.section.sizes[framing_beam.face.axis.other.position] / 2
        if overlap(framing_beam.sides, (-half, half)) <= 0:
            yield name, message("fit.resized_apart", face=framing_beam.face)
    depth = max((framing_beam.depth for framing_beam in geometry.framing_beams), default=0.0)
    if any(shape and shape.height and shape.height <= depth for shape in (geometry.column, geometry.column_above)):
        yield name, message("fit.resized_deep")


def _endings(joint: JointMembers, beam: Beam) -> Iterator[tuple[str, Message]]:
    """A stated embedment must end within the column or, with a beam opposite, just beyond it."""
    if not (beam.top_ending.embedment or beam.bottom_ending.embedment):
        return
    shape = joint.geometry.column
    # The longest way across a turned column is its diagonal.
    depth = math.hypot(*shape.section.sizes) if shape.rotated else shape.section.sizes[beam.shape.face.axis.position]
    longest, key = depth, "fit.embedment"
    if any(framing_beam.face is beam.shape.face.opposite for framing_beam in joint.geometry.framing_beams):
        # Bars that go further into the beam opposite pass through the joint, and need its depth for bond.
        longest, key = depth + beam.shape.depth / 2 + ROUNDING, "fit.passes_through"
    for position in BarPosition:
        embedment = beam.ending(position).embedment
        if embedment and embedment.value > longest:
            yield embedment.name, message(key, embedment=length(embedment.value), depth=length(depth))


def _both_layers(beam: Beam) -> Iterator[tuple[str, Message]]:
    """The rows of the top bars and of the bottom bars must not meet."""
    top, bottom = beam.top.value, beam.bottom.value
    if top.breaks or bottom.breaks:
        taken = sum(bars.row_centres[-1] + bars.rows[-1].largest / 2 for bars in (top, bottom))
        if taken + 2 * (beam.cover.value + beam.stirrups.value.diameter) > beam.shape.depth:
            section = Rectangle(beam.shape.width, beam.shape.depth)
            yield beam.top.name, message("fit.rows_meet", top=top, bottom=bottom, section=section)


def _column(column: Column) -> Iterator[tuple[str, Message]]:
    """A column's bars must be of a pattern that can be placed, and must not overlap."""
    bars, section, per_face = column.bars.value, column.shape.section, column.bars_per_face
    name = column.bars.name
    # Of two sizes in a rectangular column, the first must be that of the four corner bars.
    lacks_corner_group = per_face and bars.largest != bars.smallest and bars.groups[0][0] != 4
    held = 2 * sum(per_face.value) - 4 if per_face else bars.count
    if len(bars.groups) > 2 or lacks_corner_group:
        yield name, message("fit.groups", bars=bars)
    elif per_face and held != bars.count:
        key = "fit.odd_count" if per_face.assumed else "fit.count"
        yield name, message(key, bars=bars, count=bars.count, per_face=per_face.value, held=held)
    elif min(column.layout.value.pitches) < bars.largest and not (column.bars.assumed and column.cover.assumed):
        yield name, message("fit.crowded", bars=bars, section=section, cover=length(column.cover.value))


def _stated_depth(beam: Beam, position: BarPosition) -> Iterator[tuple[str, Message]]:
    """A stated d must lie beyond mid-depth, and leave room for the cover and the stirrups that are given."""
    stated, bars, depth = beam.stated_d(position), beam.bars(position).value, beam.shape.depth
    if stated is None:
        return
    outside = 0.0 if beam.cover.assumed else beam.cover.value
    outside += 0.0 if beam.stirrups.assumed else beam.stirrups.value.diameter
    inside = bars.centroid if bars.breaks else bars.smallest / 2
    if not depth / 2 < stated.value <= depth - outside - inside + ROUNDING:
        yield stated.name, message("fit.depth", d=length(stated.value), section=Rectangle(beam.shape.width, depth))


def _layer(beam: Beam, position: BarPosition) -> Iterator[tuple[str, Message]]:
    """The top or the bottom bars must fit between the stirrups' legs, and have about the area that is stated."""
    item = beam.bars(position)
    if item.assumed and beam.cover.assumed:
        return
    bars, layer = item.value, beam.layer(position).value
    if beam.stated_d(position) and not bars.breaks:
        needed = 2 * bars.largest  # with a stated d, bars that are not written in rows may still lie in several
    else:
        needed = max(sum(row.diameters) for row in bars.rows)
    if needed > layer.inner_width or layer.d <= beam.shape.depth / 2:
        key = "fit.crowded_rows" if bars.breaks else "fit.crowded_beam"
        section = Rectangle(beam.shape.width, beam.shape.depth)
        yield item.name, message(key, bars=bars, section=section, cover=length(beam.cover.value))
    if bars.stated_area is not None and abs(bars.stated_area / sum(map(bar_area, bars.diameters)) - 1) > AREA_WITHIN:
        yield f"{item.name}_area", message("fit.area", bars=bars)
