"""The parts of a precast joint that are drawn: its seats, and any beams that are cast in."""

from dataclasses import replace

from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.results import JointResult

from ..model import Bearing, PrecastJoint
from .bars import SeatDetail, seat_detail


def precast_of(result: JointResult) -> PrecastJoint:
    """The precast part of a result that is known to have one."""
    joint = result.part(PrecastJoint)
    assert joint
    return joint


def cast_part(result: JointResult) -> JointResult | None:
    """The result of the beams that are cast in, as if they were a joint by themselves."""
    cast = precast_of(result).cast
    return replace(result, geometry=cast.geometry, parts=(cast,)) if cast else None


def drawn_bearings(joint: PrecastJoint) -> list[Bearing]:
    """The bearings whose type of connection the checks cover."""
    return [bearing for bearing in joint.bearings if bearing.connection.value.covered]


def like_seats(joint: PrecastJoint) -> dict[SeatDetail, list[Face]]:
    """Each distinct seat, with the faces that have it."""
    alike: dict[SeatDetail, list[Face]] = {}
    for bearing in drawn_bearings(joint):
        alike.setdefault(seat_detail(joint, bearing), []).append(bearing.face)
    return alike
