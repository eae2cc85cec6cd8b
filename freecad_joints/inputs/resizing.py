"""The sizes and offsets that a project puts in the place of those in a joint's geometry."""

from dataclasses import replace

from ..model.joint_geometry import ColumnShape, FramingBeam, JointGeometry
from ..model.provenance import Input
from ..model.sections import Rectangle, Section
from ..project.precedence import MemberInputs
from ..project.rules import same_size
from .joint_inputs import JointInputs


def resized(geometry: JointGeometry, inputs: JointInputs) -> tuple[JointGeometry, tuple[Input[Section], ...]]:
    """The geometry with the project's sizes and offsets, and the size of each member that they change.

    A member that is only resized keeps its axis. The sizes of the beams that are only moved come last.
    """
    if not any("size" in member.values or "offset" in member.values for member in inputs.columns_and_beams):
        return geometry, ()
    new_sizes: list[Input[Section]] = []
    sizes_of_moved: list[Input[Section]] = []

    def resized_column(shape: ColumnShape, member: MemberInputs) -> ColumnShape:
        size = _other_size(member, shape.section)
        if size is None:
            return shape
        new_sizes.append(size)
        return replace(shape, section=size.value)

    def resized_beam(beam: FramingBeam, member: MemberInputs) -> FramingBeam:
        section = Rectangle(beam.width, beam.depth)
        size, offset = _other_size(member, section), member.values.get("offset", beam.offset)
        if size:
            new_sizes.append(size)
            width, depth = size.value.sizes
            beam = replace(beam, width=width, depth=depth)
        elif offset != beam.offset:
            sizes_of_moved.append(member.named("size", section, member.origins["offset"]))
        return beam if offset == beam.offset else replace(beam, offset=offset)

    column, above = resized_column(geometry.column, inputs.column), geometry.column_above
    if above and inputs.column_above:
        above = resized_column(above, inputs.column_above)
    beams = tuple(
        resized_beam(beam, inputs.beams[beam.id]) if beam.stub is None else beam for beam in geometry.framing_beams
    )
    sizes = (*new_sizes, *sizes_of_moved)
    if not sizes:
        return geometry, ()
    return replace(geometry, column=column, column_above=above, framing_beams=beams), sizes


def _other_size(member: MemberInputs, section: Section) -> Input[Section] | None:
    """The size that the project gives a member, if that is not the one that it has."""
    size = member.given("size")
    return size if size and not same_size(size.value, section) else None
