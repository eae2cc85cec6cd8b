"""The axial load that an earthquake puts on a column: the shears of its beams when both their ends yield."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.arrays import Array, best, boxes, meeting, norm
from ...model.joint_geometry import Face
from ...model.joint_members import JointMembers
from ...model.provenance import Origin
from .cumulative_loads import LoadComponent, load_table
from .gravity import GravityTakedown

LEVER_ARM = 0.85  # of a beam's depth
CANTILEVER = 3000.0  # a longer beam that reaches no column is held by something
SHORTEST_SPAN = 500.0
# The two ends of one span agree on its middle within these, in plan and in level.
SAME_MIDSPAN = 900.0
SAME_LEVEL = 600.0

_QUARTER_TURNS = {Face.EAST: 0, Face.NORTH: 1, Face.WEST: 2, Face.SOUTH: 3}


class _BeamShears(NamedTuple):
    """Arrays with an item for each end of a beam at a joint. A beam that resists no sway has no shear."""

    joint: Array
    bearing: Array  # in plan, in degrees
    lifts: Array  # the shear when the frame sways toward the beam, which lifts the column
    presses: Array  # the shear when it sways away, which presses the column down
    spans: Array  # whether its far end is at a column
    assumed: Array  # whether its shear rests on assumed bars


def seismic_axial_load(
    gravity: GravityTakedown,
    joints: Sequence[JointMembers],
    places: Array,
    stack: Array,
    *,
    orthogonal_share: float,
    walls: bool,
) -> Array:
    """A table of what each joint adds to the loads in its stack. `places` are the centres of the joints' tops."""
    beams = _beam_shears(gravity, joints, places, walls)
    downward = np.lexsort((-places[:, 2], stack))
    stack_top = np.searchsorted(stack[downward], stack[downward])  # as a place in `downward`
    # The four senses of sway are counted in quarter turns from the x axis of each stack's highest joint.
    facing = np.zeros(len(joints))
    facing[downward] = np.array([joint.geometry.angle for joint in joints])[downward][stack_top]
    toward_beam = np.round((beams.bearing - facing[beams.joint]) / 90).astype(int) % 4
    away_from_beam = (toward_beam + 2) % 4

    def envelope(adds: Array, adding_sense: Array, relieves: Array, relieving_sense: Array) -> Array:
        """What each joint adds to the greatest sum, over all senses of sway, of the shears at and above it."""
        by_sense = np.zeros((len(joints), 4))
        np.add.at(by_sense, (beams.joint, adding_sense), adds)
        # A beam whose far end is unknown counts only where it does harm.
        np.add.at(by_sense, (beams.joint, relieving_sense), np.where(beams.spans, -relieves, 0.0))
        sums = np.cumsum(by_sense[downward], axis=0)
        sums -= (sums - by_sense[downward])[stack_top]
        along_x, along_y = (np.maximum(sums[:, [axis, axis + 2]].max(axis=1), 0) for axis in (0, 1))
        total = np.maximum(along_x, along_y) + orthogonal_share * np.minimum(along_x, along_y)
        from_above = np.where(stack_top == np.arange(len(joints)), 0, np.roll(total, 1))
        added = np.zeros(len(joints))
        added[downward] = total - from_above
        return added

    components = {
        LoadComponent.E_COMPRESSION: envelope(beams.presses, away_from_beam, beams.lifts, toward_beam),
        LoadComponent.E_TENSION: envelope(beams.lifts, toward_beam, beams.presses, away_from_beam),
        LoadComponent.BARS: np.bincount(beams.joint[beams.assumed], minlength=len(joints)),
        LoadComponent.SHAPE: np.array([bool(joint.geometry.unsupported) for joint in joints]),
    }
    return load_table(len(joints), components)


def _beam_shears(gravity: GravityTakedown, joints: Sequence[JointMembers], places: Array, walls: bool) -> _BeamShears:
    ends = [(joint, beam) for joint in joints for beam in joint.beams]
    beams = [beam for _, beam in ends]
    at_joint = np.array([number for number, joint in enumerate(joints) for _ in joint.beams], dtype=int)
    bearing = np.array([joint.geometry.angle + 90 * _QUARTER_TURNS[beam.shape.face] for joint, beam in ends])
    to_face = np.array([joint.column.shape.section.sizes[beam.shape.face.axis.position] / 2 for joint, beam in ends])
    moment_per_area = np.array([beam.materials.fy.value * LEVER_ARM * beam.shape.depth for beam in beams])
    hogging = np.array([beam.top.value.area for beam in beams]) * moment_per_area
    sagging = np.array([beam.bottom.value.area for beam in beams]) * moment_per_area
    origins = [(beam.top.origin, beam.bottom.origin, beam.materials.fy.origin) for beam in beams]
    assumed = np.array([Origin.ASSUMED in own for own in origins], dtype=bool)

    span = np.array([beam.shape.span or 0.0 for beam in beams], dtype=float)
    way = np.column_stack([np.cos(np.radians(bearing)), np.sin(np.radians(bearing))])
    far = _far_ends(places[at_joint], way, span)
    spans = span != 0
    lengths = {member.source.id: member.length for member in gravity.beams.members}
    span = np.where(spans, span, [lengths.get(beam.shape.source.id, 0.0) for beam in beams])
    clear = np.maximum(span - to_face - to_face[far], np.maximum(span / 2, SHORTEST_SPAN))
    resists = spans | (span > CANTILEVER) | walls
    return _BeamShears(
        joint=at_joint,
        bearing=bearing,
        lifts=np.where(resists, (sagging + hogging[far]) / clear, 0.0),
        presses=np.where(resists, (hogging + sagging[far]) / clear, 0.0),
        spans=spans,
        assumed=resists & (assumed | assumed[far]),
    )


def _far_ends(places: Array, way: Array, span: Array) -> Array:
    """For each end of a beam, the other end of its span, or itself where that is in no joint."""
    middle = places[:, :2] + way * span[:, None] / 2
    spanning = np.flatnonzero(span > 0)
    level = places[spanning, 2]
    near = boxes(middle[spanning, None], level - SAME_LEVEL / 2, level + SAME_LEVEL / 2, SAME_MIDSPAN / 2)
    end, other = (spanning[each] for each in meeting(near, near))
    opposed = norm(way[end] + way[other]) < 0.5
    end, other = end[opposed], other[opposed]
    nearest = best(end, norm(middle[end] - middle[other]))
    far = np.arange(len(span))
    far[end[nearest]] = other[nearest]
    return far
