"""Everything that a joint's sheet shows, and nothing else: not its name, its loads or the way it faces."""

from collections.abc import Hashable
from typing import Any

from freecad_joints.geometry.plan import turned
from freecad_joints.model.joint_geometry import Face, FramingBeam
from freecad_joints.model.joint_members import BarPosition, Beam, Column
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult

from ..bar_layout import Layout, anchorage_checks, arrange
from ..cage.zones import column_zone
from ..model import BeamColumnJoint, beam_column_of
from .notes import site_notes


def detail_key(result: JointResult) -> Hashable:
    return frozenset(_turns(result))


def as_it_faces(result: JointResult) -> Hashable:
    """Like `detail_key`, for a detail that is never turned."""
    return _turns(result)[0]


def turn(result: JointResult, drawn: JointResult) -> int:
    """The degrees, anticlockwise, by which the detail of `drawn` must be turned to suit a like joint."""
    return 90 * _turns(drawn).index(_turns(result)[0])


def _turns(result: JointResult) -> list[Hashable]:
    """The joint as it is, and after one, two and three quarter turns."""
    joint = beam_column_of(result)
    geometry, beams, vertical = joint.geometry, {beam.shape.face: beam for beam in joint.beams}, joint.vertical_hoops
    layout = arrange(result)
    framing_beams = {
        framing_beam.face: (_framing_beam(framing_beam, beams.get(framing_beam.face)), _rows(layout, framing_beam.face))
        for framing_beam in geometry.framing_beams
    }
    round_about = [framing_beams.get(face) for face in Face]
    checks = [*anchorage_checks(result), *(check for check in result.checks if check.id == "vertical_hoops")]
    common = (
        (geometry.kind, joint.code, joint.joint_class, round(geometry.column_stub), frozenset(site_notes(result))),
        (_shown(joint.materials.fc), joint.materials.aggregate),
        (_shown(vertical.ties), _shown(vertical.legs)) if any(check.id == "vertical_hoops" for check in checks) else (),
    )
    return [
        (
            common,
            tuple(round_about[-turns:] + round_about[:-turns]),
            tuple(_column(joint, column, turns) for column in (joint.column, joint.column_above) if column),
            frozenset(
                (check.id, check.direction and (check.direction.position + turns) % 2, round(check.demand or 0.0, 2))
                for check in checks
            ),
        )
        for turns in range(4)
    ]


def _shown(item: Input[Any] | None) -> Hashable:
    return item and (item.value, bool(item.assumed))


def _framing_beam(framing_beam: FramingBeam, beam: Beam | None) -> Hashable:
    to_the_left = framing_beam.offset if framing_beam.face in (Face.EAST, Face.SOUTH) else -framing_beam.offset
    sizes = (
        round(framing_beam.width),
        round(framing_beam.depth),
        round(to_the_left),
        framing_beam.stub and round(framing_beam.stub),
    )
    if beam is None:
        return sizes
    given = [beam.top, beam.bottom, beam.stirrups, beam.cover, beam.top_d, beam.bottom_d, beam.stirrup_legs]
    given += [beam.materials.fy, beam.materials.fyt, *(beam.ending(level).embedment for level in BarPosition)]
    return sizes, tuple(map(_shown, given)), beam.top_ending.anchorage, beam.bottom_ending.anchorage


def _rows(layout: Layout, face: Face) -> Hashable:
    """Like bars are stacked or nested otherwise where the loads ask for it."""
    return frozenset(
        (round(z, 1), round(reach, 1))
        for layer in layout.steel.layers
        if layer.face is face
        for z, reach in {(row.z, min(row.ends(), default=0.0)) for row, _, _ in layout.bars_of(layer)}
    )


def _column(joint: BeamColumnJoint, column: Column, turns: int) -> Hashable:
    shape, order = column.shape, -1 if turns % 2 else 1
    pairs = (item and (item.value[::order], bool(item.assumed)) for item in (column.bars_per_face, column.legs))
    given = (column.bars, column.hoops, column.crossties, column.cover, column.dowel_lap)
    return (
        tuple(map(round, shape.section.sizes[::order])),
        round(shape.rotation, 1) if column.legs else None,
        tuple(map(round, turned(shape.shift, 90 * turns))),
        *pairs,
        *map(_shown, (*given, column.materials.fy, column.materials.fyt)),
        column.spiral,
        column_zone(joint, column),
    )
