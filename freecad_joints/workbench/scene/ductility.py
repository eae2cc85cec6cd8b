"""Columns and the halves of beams, coloured by the curvature ductility of their hinges."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np

from ...ductility.members import MemberEnd
from ...geometry.plan import heading
from ...model.joint_members import Beam
from ...model.sections import Circle, Rectangle
from ..state.colour_modes import Colour
from .blocks import JointBlocks
from .concrete import REACH
from .nodes import faces, flat, group, in_front, material

# None is a status colour. Each band is for a curvature ductility under its limit.
BRITTLE: Colour = (105, 15, 85)
BANDS: tuple[tuple[float, Colour], ...] = (
    (4.0, (226, 90, 160)),
    (8.0, (200, 170, 225)),
    (13.0, (135, 205, 220)),
    (np.inf, (15, 115, 140)),
)
_SHADE = 0.8  # of every other face, so that edges show

Prism = list[float]  # its start, its finish, and the two half axes of its section


def colour_of(member_ends: Iterable[MemberEnd]) -> Colour:
    """By the worst of them."""
    least = min(0.0 if end.brittle else end.ductility for end in member_ends)
    return next(colour for limit, colour in BANDS if least < limit) if least else BRITTLE


def members_node(member_ends: Iterable[MemberEnd], blocks: JointBlocks) -> Any:
    """It is drawn over the concrete, and under the joints' blocks."""
    members: dict[object, list[MemberEnd]] = defaultdict(list)
    for end in member_ends:
        members[end.joint, end.name].append(end)
    prisms: dict[tuple[Colour, bool], list[Prism]] = defaultdict(list)
    for own in members.values():
        member = own[0].member
        is_round = not isinstance(member, Beam) and isinstance(member.shape.section, Circle)
        prisms[colour_of(own), is_round].append(_prism(own[0], blocks))
    shapes = []
    for (colour, is_round), rows in prisms.items():
        start, finish, u, v = np.array(rows).reshape(-1, 4, 1, 3).transpose(1, 0, 2, 3)
        outline = np.array(Circle(2).outline()[::6] if is_round else Rectangle(2, 2).outline())
        ring = outline[:, :1] * u + outline[:, 1:] * v - blocks.origin
        following = np.roll(ring, -1, axis=1)
        sides = np.stack([start + ring, start + following, finish + following, finish + ring], axis=2)
        red, green, blue = (round(_SHADE * each) for each in colour)
        shapes += [material(colour), faces(sides[:, ::2].reshape(-1, 4, 3))]
        shapes += [material((red, green, blue)), faces(sides[:, 1::2].reshape(-1, 4, 3))]
    return group(group(in_front(0.014, 0.05), flat(), *shapes), kind="SoAnnotation")


def _prism(end: MemberEnd, blocks: JointBlocks) -> Prism:
    joint, member = end.joint, end.member
    x, y, middle = blocks.centre(joint.geometry.id)
    top = middle + joint.geometry.depth / 2
    if isinstance(member, Beam):
        framing_beam, (u, v), (su, sv) = member.shape, joint.way(end.axis), joint.way(end.axis.other)
        reach = framing_beam.face.sign * ((framing_beam.span or 0.0) / 2 if joint.modelled else 1.5 * REACH)
        x, y, z = x + su * framing_beam.offset, y + sv * framing_beam.offset, top - framing_beam.depth / 2
        return [
            x,
            y,
            z,
            x + u * reach,
            y + v * reach,
            z,
            su * framing_beam.width / 2,
            sv * framing_beam.width / 2,
            0,
            0,
            0,
            framing_beam.depth / 2,
        ]
    (cos, sin), (a, b) = heading(joint.geometry.angle + member.shape.rotation), member.shape.section.sizes
    length = joint.height if joint.modelled else joint.geometry.depth + REACH
    finish = top - length if end.name == "column" else top + REACH
    return [x, y, top, x, y, finish, cos * a / 2, sin * a / 2, 0, -sin * b / 2, cos * b / 2, 0]
