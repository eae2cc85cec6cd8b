"""Loads that are missing, or that cannot be right, keep a joint from passing."""

from collections.abc import Iterator

from freecad_joints.mechanics.materials import CONCRETE_WEIGHT
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import FORCE, Quantity

from ...model import SlabColumnJoint
from .punching_geometry import PunchingGeometry

LEAST_FLOOR = 1500.0**2  # any column carries this much of its slab
# Of the greatest shear, which has the whole live load. The gravity shear has only a part of it.
LEAST_GRAVITY, MOST_GRAVITY = 1 / 3, 1.5


def lacks_moment(zone: PunchingGeometry, axis: Axis) -> bool:
    return all(f"moment_{axis}" in load.left_out for load in zone.joint.loads.value)


def doubtful_loads(zone: PunchingGeometry, clause: str) -> Iterator[Check]:
    geometry_warnings: list[tuple[Axis | None, str, Message]] = [
        (axis, "unbalanced", message("note.no_moment", key=f"moment_{axis}"))
        for axis in Axis
        if lacks_moment(zone, axis)
    ]
    for part, note in (("earthquake", _earthquake(zone.joint)), ("loads", _shears(zone.joint))):
        geometry_warnings += [(None, part, note)] if note else []
    for direction, part, note in geometry_warnings:
        calc = zone.calculation(direction)
        calc.note(note.key, **dict(note.values))
        yield calc.not_checked("punching_shear", clause, part=part)


def _earthquake(joint: SlabColumnJoint) -> Message | None:
    system, loads = joint.system.value, joint.loads.value
    if system.resists_earthquake and all(load.earthquake is False for load in loads):
        return message("note.no_earthquake_load")
    if not system.seismic_design and ((joint.drift and joint.drift.value) or any(load.earthquake for load in loads)):
        return message("note.system_has_no_earthquake", system=system.value)
    return None


def _shears(joint: SlabColumnJoint) -> Message | None:
    if joint.loads.assumed:
        return None
    greatest = max(abs(load.shear) for load in joint.loads.value)
    shear, weight = Quantity(greatest, FORCE), CONCRETE_WEIGHT * joint.thickness.value * LEAST_FLOOR
    if greatest < weight:
        return message("note.shear_too_small", shear=shear, weight=Quantity(weight, FORCE))
    gravity = joint.gravity_shear
    if not gravity.assumed and not LEAST_GRAVITY * greatest <= gravity.value <= MOST_GRAVITY * greatest:
        return message("note.gravity_shear_unlike", gravity=Quantity(gravity.value, FORCE), shear=shear)
    return None
