"""The key of a joint's detail: all that its sheet shows, and not its name, its loads or the way it faces."""

from collections.abc import Hashable

from freecad_joints.geometry.plan import turned
from freecad_joints.model.joint_geometry import Face, FramingBeam
from freecad_joints.model.joint_members import Beam, Column
from freecad_joints.model.results import JointResult
from freecad_joints.presentation.shown_inputs import shown_inputs

from ..bar_layout import Layout, anchorage_checks, arrange
from ..cage.zones import column_zone
from ..model import BeamColumnJoint, beam_column_of
from .notes import site_notes

_TURNED_WITH_THE_JOINT = ("column", "column_above", "beams", "sizes")  # so each member has a share of its own
_MEMBERS_CONCRETE = ("materials.fc",)  # the sheet gives only that of the joint


def detail_key(result: JointResult) -> Hashable:
    """A value that is equal for two joints only if one sheet, turned if need be, serves both."""
    return frozenset(_turns(result))


def unturned_key(result: JointResult) -> Hashable:
    """The same as `detail_key`, for a detail that is never turned."""
    return _turns(result)[0]


def turn(result: JointResult, drawn: JointResult) -> int:
    """The degrees, anticlockwise, by which the detail of `drawn` must be turned to suit a like joint."""
    return 90 * _turns(drawn).index(_turns(result)[0])


def _turns(result: JointResult) -> list[Hashable]:
    """The joint's key as it faces, and after one, two and three quarter turns."""
    joint = beam_column_of(result)
    geometry, beams = joint.geometry, {beam.shape.face: beam for beam in joint.beams}
    layout = arrange(result)
    by_face = {
        shape.face: (_beam(shape, beams.get(shape.face)), _rows(layout, shape.face)) for shape in geometry.framing_beams
    }
    round_the_column = [by_face.get(face) for face in Face]
    vertical_hoop_checks = [check for check in result.checks if check.id == "vertical_hoops"]
    checks = [*anchorage_checks(result), *vertical_hoop_checks]
    undrawn = () if vertical_hoop_checks else ("vertical_hoops",)
    common = (
        (geometry.kind, joint.code, joint.joint_class, round(geometry.column_stub), joint.materials.aggregate),
        shown_inputs(joint, but=(*_TURNED_WITH_THE_JOINT, *undrawn)),
        frozenset(site_notes(result)),
    )
    return [
        (
            common,
            tuple(round_the_column[-turns:] + round_the_column[:-turns]),
            tuple(_column(joint, column, turns) for column in (joint.column, joint.column_above) if column),
            frozenset(
                (check.id, check.direction and (check.direction.position + turns) % 2, round(check.demand or 0.0, 2))
                for check in checks
            ),
        )
        for turns in range(4)
    ]


def _beam(shape: FramingBeam, beam: Beam | None) -> Hashable:
    to_the_left = shape.offset if shape.face in (Face.EAST, Face.SOUTH) else -shape.offset
    sizes = (
        round(shape.width),
        round(shape.depth),
        round(to_the_left),
        shape.stub and round(shape.stub),
    )
    if beam is None:
        return sizes
    return sizes, shown_inputs(beam, but=_MEMBERS_CONCRETE), beam.top_ending.anchorage, beam.bottom_ending.anchorage


def _rows(layout: Layout, face: Face) -> Hashable:
    """The levels and reaches of a beam's rows, since like bars lie otherwise where the loads ask for it."""
    return frozenset(
        (round(z, 1), round(reach, 1))
        for layer in layout.steel.layers
        if layer.face is face
        for z, reach in {(row.z, min(row.ends(), default=0.0)) for row, _, _ in layout.bars_of(layer)}
    )


def _column(joint: BeamColumnJoint, column: Column, turns: int) -> Hashable:
    shape, swap_axes = column.shape, turns % 2 == 1
    return (
        tuple(map(round, shape.section.sizes[::-1] if swap_axes else shape.section.sizes)),
        round(shape.rotation, 1) if column.legs else None,
        tuple(map(round, turned(shape.shift, 90 * turns))),
        shown_inputs(column, but=_MEMBERS_CONCRETE, swap_axes=swap_axes),
        column.spiral,
        column_zone(joint, column),
    )
