"""Columns and the halves of beams, coloured by the curvature ductility of their hinges."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np

from ...ductility.members import Part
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

Prism = list[float]  # its start, its end, and the two half axes of its section


def colour_of(parts: Iterable[Part]) -> Colour:
    """By the worst of them."""
    least = min(0.0 if part.brittle else part.ductility for part in parts)
    return next(colour for limit, colour in BANDS if least < limit) if least else BRITTLE


def members_node(parts: Iterable[Part], blocks: JointBlocks) -> Any:
    """It is drawn over the concrete, and under the joints' blocks."""
    members: dict[object, list[Part]] = defaultdict(list)
    for part in parts:
        members[part.spot, part.name].append(part)
    prisms: dict[tuple[Colour, bool], list[Prism]] = defaultdict(list)
    for own in members.values():
        member = own[0].member
        is_round = not isinstance(member, Beam) and isinstance(member.shape.section, Circle)
        prisms[colour_of(own), is_round].append(_prism(own[0], blocks))
    shapes = []
    for (colour, is_round), rows in prisms.items():
        start, end, u, v = np.array(rows).reshape(-1, 4, 1, 3).transpose(1, 0, 2, 3)
        outline = np.array(Circle(2).outline()[::6] if is_round else Rectangle(2, 2).outline())
        ring = outline[:, :1] * u + outline[:, 1:] * v - blocks.origin
        following = np.roll(ring, -1, axis=1)
        sides = np.stack([start + ring, start + following, end + following, end + ring], axis=2)
        red, green, blue = (round(_SHADE * each) for each in colour)
        shapes += [material(colour), faces(sides[:, ::2].reshape(-1, 4, 3))]
        shapes += [material((red, green, blue)), faces(sides[:, 1::2].reshape(-1, 4, 3))]
    return group(group(in_front(0.014, 0.05), flat(), *shapes), kind="SoAnnotation")


def _prism(part: Part, blocks: JointBlocks) -> Prism:
    spot, member = part.spot, part.member
    x, y, middle = blocks.centre(spot.geometry.id)
    top = middle + spot.geometry.depth / 2
    if isinstance(member, Beam):
        framing_beam, (u, v), (su, sv) = member.shape, spot.way(part.axis), spot.way(part.axis.other)
        reach = framing_beam.face.sign * ((framing_beam.span or 0.0) / 2 if spot.modelled else 1.5 * REACH)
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
    (cos, sin), (a, b) = heading(spot.geometry.angle + member.shape.rotation), member.shape.section.sizes
    length = spot.height if spot.modelled else spot.geometry.depth + REACH
    end = top - length if part.name == "column" else top + REACH
    return [x, y, top, x, y, end, cos * a / 2, sin * a / 2, 0, -sin * b / 2, cos * b / 2, 0]
