"""Columns and the halves of beams, coloured by the curvature ductility of their hinges."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ...ductility.members import MemberEnd
from ...geometry.plan import Point3, heading
from ...model.joint_members import Beam, Column
from ...model.sections import Circle, Rectangle
from ..state.colour_modes import Colour
from .blocks import JointBlocks
from .concrete import REACH
from .nodes import SceneLayer, faces, flat, group, in_front, material

# None is a status colour. Each band is for a curvature ductility under its limit.
BRITTLE: Colour = (105, 15, 85)
BANDS: tuple[tuple[float, Colour], ...] = (
    (4.0, (226, 90, 160)),
    (8.0, (200, 170, 225)),
    (13.0, (135, 205, 220)),
    (np.inf, (15, 115, 140)),
)
_SHADE = 0.8  # of every other face, so that edges show

_ROUND_STEP = 6  # a round column is drawn through every sixth point of its outline


class _Prism(NamedTuple):
    """A member's axis, and the two half axes of its section."""

    start: Point3
    end: Point3
    u: Point3
    v: Point3


def colour_of(ends: Iterable[MemberEnd]) -> Colour:
    """The colour of the least ductile of some member ends."""
    least = min(0.0 if end.brittle else end.ductility for end in ends)
    if not least:
        return BRITTLE
    return next(colour for limit, colour in BANDS if least < limit)


def members_node(member_ends: Iterable[MemberEnd], blocks: JointBlocks) -> Any:
    """The coloured members, which are drawn over the concrete and under the joints' blocks."""
    by_member: dict[object, list[MemberEnd]] = defaultdict(list)  # a column has one for each direction
    for end in member_ends:
        by_member[end.joint, end.name].append(end)
    prisms: dict[tuple[Colour, bool], list[_Prism]] = defaultdict(list)
    for ends in by_member.values():
        end, member = ends[0], ends[0].member
        if isinstance(member, Beam):
            prisms[colour_of(ends), False].append(_half_beam(end, member, blocks))
        else:
            prisms[colour_of(ends), isinstance(member.shape.section, Circle)].append(_column(end, member, blocks))
    shapes = []
    for (colour, is_round), alike in prisms.items():
        sides = _sides(alike, is_round=is_round) - blocks.origin
        red, green, blue = (round(_SHADE * each) for each in colour)
        shapes += [material(colour), faces(sides[:, ::2].reshape(-1, 4, 3))]
        shapes += [material((red, green, blue)), faces(sides[:, 1::2].reshape(-1, 4, 3))]
    return group(group(in_front(SceneLayer.DUCTILITY), flat(), *shapes), node_type="SoAnnotation")


def _sides(prisms: list[_Prism], *, is_round: bool) -> Any:
    """The sides of some prisms, as an array of (prism, side, corner, xyz)."""
    start, end, u, v = np.array(prisms).reshape(-1, 4, 1, 3).transpose(1, 0, 2, 3)
    outline = np.array(Circle(2).outline()[::_ROUND_STEP] if is_round else Rectangle(2, 2).outline())
    ring = outline[:, :1] * u + outline[:, 1:] * v
    following = np.roll(ring, -1, axis=1)
    return np.stack([start + ring, start + following, end + following, end + ring], axis=2)


def _top_of(end: MemberEnd, blocks: JointBlocks) -> Point3:
    """The top of a member end's joint, where the 3D view has it."""
    x, y, middle = blocks.centre(end.joint.geometry.id)
    return x, y, middle + end.joint.geometry.depth / 2


def _half_beam(end: MemberEnd, beam: Beam, blocks: JointBlocks) -> _Prism:
    joint, shape = end.joint, beam.shape
    along_x, along_y = joint.way(end.axis)
    across_x, across_y = joint.way(end.axis.other)
    length = (shape.span or 0.0) / 2 if joint.modelled else 1.5 * REACH
    reach = shape.face.sign * length
    x, y, top = _top_of(end, blocks)
    x, y, z = x + across_x * shape.offset, y + across_y * shape.offset, top - shape.depth / 2
    return _Prism(
        start=(x, y, z),
        end=(x + along_x * reach, y + along_y * reach, z),
        u=(across_x * shape.width / 2, across_y * shape.width / 2, 0.0),
        v=(0.0, 0.0, shape.depth / 2),
    )


def _column(end: MemberEnd, column: Column, blocks: JointBlocks) -> _Prism:
    joint = end.joint
    x, y, top = _top_of(end, blocks)
    cos, sin = heading(joint.geometry.angle + column.shape.rotation)
    half_x, half_y = (size / 2 for size in column.shape.section.sizes)
    length = joint.height if joint.modelled else joint.geometry.depth + REACH
    return _Prism(
        start=(x, y, top),
        end=(x, y, top - length if end.name == "column" else top + REACH),
        u=(cos * half_x, sin * half_x, 0.0),
        v=(-sin * half_y, cos * half_y, 0.0),
    )
