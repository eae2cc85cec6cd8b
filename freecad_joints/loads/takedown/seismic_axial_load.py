"""The axial load that sway puts on a column: the shears of its beams when both their ends yield."""

from collections.abc import Sequence

import numpy as np

from ...geometry.arrays import Array, best, boxes, meeting, norm
from ...model.joint_geometry import Face
from ...model.joint_members import JointMembers
from ...model.provenance import Origin
from .cumulative_loads import entries
from .gravity import Gravity

LEVER = 0.85  # of a beam's depth
ACROSS = 0.3  # of the swing in one direction, what acts with that in the other
CANTILEVER = 3000.0  # a longer beam that reaches no column is held by something
SAME_JOINT = 900.0

_TURNS = {Face.EAST: 0, Face.NORTH: 1, Face.WEST: 2, Face.SOUTH: 3}


def seismic_axial_load(
    gravity: Gravity, joints: Sequence[JointMembers], places: Array, stack: Array, walls: bool
) -> Array:
    """The ledger's entries for each joint. `places` are their centres in plan, with the levels of their tops."""
    rows = [
        (
            number,
            joint.geometry.angle + 90 * _TURNS[beam.shape.face],
            beam.shape.span or 0.0,
            beam.top.value.area,
            beam.bottom.value.area,
            beam.materials.fy.value * LEVER * beam.shape.depth,
            joint.column.shape.section.sizes[_TURNS[beam.shape.face] % 2] / 2,
            Origin.ASSUMED in (beam.top.origin, beam.bottom.origin, beam.materials.fy.origin),
        )
        for number, joint in enumerate(joints)
        for beam in joint.beams
    ]
    number, bearing, span, top, bottom, lever_arm, half, assumed = np.array(rows, dtype=float).reshape(-1, 8).T
    joint = number.astype(int)
    way = np.column_stack([np.cos(np.radians(bearing)), np.sin(np.radians(bearing))])
    far = _far_ends(places[joint], way, span)
    free = span == 0
    if free.any():
        sources = [beam.shape.source.id for each in joints for beam in each.beams]
        lengths = {beam.source.id: beam.length for beam in gravity.beams.members}
        span[free] = [lengths.get(sources[each], 0.0) for each in np.flatnonzero(free)]
    clear = np.maximum(span - half - half[far], np.maximum(span / 2, 500.0))
    acts = ~free | (span > CANTILEVER) | walls
    # Swaying toward a beam lifts the column, and swaying away from it presses the column down.
    lifts = (bottom * lever_arm + (top * lever_arm)[far]) / clear * acts
    presses = (top * lever_arm + (bottom * lever_arm)[far]) / clear * acts

    order = np.lexsort((-places[:, 2], stack))
    first = np.searchsorted(stack[order], stack[order])
    facing = np.zeros(len(joints))
    facing[order] = np.array([each.geometry.angle for each in joints])[order][first]
    side = np.round((bearing - facing[joint]) / 90).astype(int) % 4
    envelopes = []
    # A beam whose far end is unknown counts only where it does harm.
    for adds, takes, toward in ((presses, lifts, 2), (lifts, presses, 0)):
        by_sense = np.zeros((len(joints), 4))
        np.add.at(by_sense, (joint, (side + toward) % 4), adds)
        np.add.at(by_sense, (joint, (side + toward + 2) % 4), -takes * ~free)
        sums = np.cumsum(by_sense[order], axis=0)
        sums -= (sums - by_sense[order])[first]
        one, other = (np.maximum(sums[:, [axis, axis + 2]].max(axis=1), 0) for axis in (0, 1))
        total = np.maximum(one, other) + ACROSS * np.minimum(one, other)
        added = np.zeros(len(joints))
        added[order] = total - np.where(first == np.arange(len(first)), 0, np.roll(total, 1))
        envelopes.append(added)
    return entries(
        len(joints),
        e_compression=envelopes[0],
        e_tension=envelopes[1],
        bars=np.bincount(joint, np.maximum(assumed, assumed[far]) * acts, len(joints)),
        shape=np.array([bool(each.geometry.unsupported) for each in joints]),
    )


def _far_ends(places: Array, way: Array, span: Array) -> Array:
    """For each beam's end, the other end of its span; itself where that is in no joint."""
    middle = places[:, :2] + way * span[:, None] / 2
    spans = np.flatnonzero(span > 0)
    near = boxes(middle[spans, None], places[spans, 2] - 300, places[spans, 2] + 300, SAME_JOINT / 2)
    a, b = (spans[each] for each in meeting(near, near))
    opposed = norm(way[a] + way[b]) < 0.5
    a, b = a[opposed], b[opposed]
    chosen = best(a, norm(middle[a] - middle[b]))
    far = np.arange(len(span))
    far[a[chosen]] = b[chosen]
    return far
