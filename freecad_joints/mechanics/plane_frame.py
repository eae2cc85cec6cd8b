"""A plane frame, and its elastic response to its loads and to a rotation of each hinge.

Floors are rigid in their plane, and joints are rigid up to the faces of the members. The gravity
load in each member softens the frame as it sways (P-Δ).
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .materials import Array


class Node(NamedTuple):
    """A joint of the frame, or the foot of a column."""

    x: float
    z: float
    floor: int | None = None  # those of a floor sway together; None is a fixed base
    weight: float = 0.0  # put on it directly, besides what its beams bring


class Hinge(NamedTuple):
    """A hinge that is rigid until it yields. Each pair is for an anticlockwise moment on the member, then clockwise."""

    strength: tuple[float, float]
    drops_at: tuple[float, float] = (math.inf, math.inf)  # the plastic rotation at which its strength falls
    fails_at: tuple[float, float] = (math.inf, math.inf)
    left: float = 0.2  # the share of its strength between the two


class FrameElement(NamedTuple):
    """A member with a hinge near each end. A beam runs toward +x, and a column upward."""

    start: int
    end: int
    ea: float
    ei: float
    rigid: tuple[float, float]  # from each node to the hinge
    hinges: tuple[Hinge, Hinge]
    load: float = 0.0  # down on a beam, per length between its hinges
    axial: float = 0.0  # the compression of a column under gravity


@dataclass(frozen=True)
class PlaneFrame:
    """A frame whose floors are numbered from 0. The last is the roof."""

    nodes: tuple[Node, ...]
    members: tuple[FrameElement, ...]

    @property
    def floors(self) -> int:
        return 1 + max(node.floor or 0 for node in self.nodes)

    def is_column(self, member: FrameElement) -> bool:
        return self.nodes[member.start].floor != self.nodes[member.end].floor

    def length(self, member: FrameElement) -> float:
        """The length of a member between its hinges."""
        start, end = self.nodes[member.start], self.nodes[member.end]
        return math.dist((start.x, start.z), (end.x, end.z)) - sum(member.rigid)


class Response(NamedTuple):
    """Linear maps from the inputs: each hinge's rotation, then the base shear, then the share of gravity."""

    moments: Array  # at each hinge, two to a member
    sways: Array  # of each floor
    pattern: Array  # each floor's share of the base shear


def respond(frame: PlaneFrame) -> Response | None:
    """The frame's response to lateral forces in the shape of weight times first mode. None if gravity buckles it."""
    floors, count = frame.floors, 2 * len(frame.members)
    free = [number for number, node in enumerate(frame.nodes) if node.floor is not None]
    size = floors + 2 * len(free)
    # Sway, rise and turn of each node. What is fixed goes to one spare place past the end.
    places = np.full((len(frame.nodes), 3), size)
    places[free] = [(frame.nodes[node].floor, floors + 2 * n, floors + 2 * n + 1) for n, node in enumerate(free)]
    # The cases of load are a rotation of each hinge, a force at each floor, and gravity.
    stiffness, loads = np.zeros((size + 1, size + 1)), np.zeros((size + 1, count + floors + 1))
    np.add.at(loads[:, -1], places[:, 1], [-node.weight for node in frame.nodes])
    loads[range(floors), range(count, count + floors)] = 1.0
    direct = np.zeros((count, count + 2))  # the moments while the nodes are held
    ends, rates = np.zeros((count, 6), int), np.zeros((count, 6))
    for number, member in enumerate(frame.members):
        own, hinges = np.append(places[member.start], places[member.end]), slice(2 * number, 2 * number + 2)
        element = _matrices(frame, member)
        ends[hinges], rates[hinges] = own, element.end_moments
        np.add.at(stiffness, np.ix_(own, own), element.stiffness)
        np.add.at(loads[:, hinges], own, rates[hinges].T)
        np.add.at(loads[:, -1], own, element.nodal_loads)
        direct[hinges, hinges], direct[hinges, -1] = -element.bending, element.fixed_end
    try:
        np.linalg.cholesky(stiffness[:size, :size])
    except np.linalg.LinAlgError:
        return None
    moved = np.vstack([np.linalg.solve(stiffness[:size, :size], loads[:size]), np.zeros(loads.shape[1])])
    weights = np.bincount(places[free, 0], -loads[places[free, 1], -1], floors)
    pattern = _first_mode(moved[:floors, count:-1], weights)
    moved = np.column_stack([moved[:, :count], moved[:, count:-1] @ pattern, moved[:, -1]])
    for place in range(6):
        direct += rates[:, place, None] * moved[ends[:, place]]
    return Response(direct, moved[:floors], pattern)


class _Matrices(NamedTuple):
    """What one member adds to the frame, in the six displacements of its nodes."""

    stiffness: Array
    bending: Array  # the moments at its hinges, per rotation of each
    end_moments: Array  # the same, per displacement of its nodes
    fixed_end: Array  # the same, under its load
    nodal_loads: Array


def _matrices(frame: PlaneFrame, member: FrameElement) -> _Matrices:
    start, end = frame.nodes[member.start], frame.nodes[member.end]
    (a, b), length = member.rigid, frame.length(member)
    cos, sin = (end.x - start.x) / (a + length + b), (end.z - start.z) / (a + length + b)
    stretch = np.array([-cos, -sin, 0, cos, sin, 0])
    aside = np.array([[-sin, cos, a, 0, 0, 0], [0, 0, 0, -sin, cos, -b]])  # of each hinge
    chord, turns = (aside[1] - aside[0]) / length, np.eye(6)[[2, 5]]
    bending = member.ei / length * np.array([[4.0, 2.0], [2.0, 4.0]])
    bends = turns - chord
    matrix = bends.T @ bending @ bends + member.ea / length * np.outer(stretch, stretch)
    matrix -= member.axial * (length * np.outer(chord, chord) + np.diag([0, 0, a, 0, 0, b]))
    fixed_end = member.load * length**2 / 12 * np.array([1.0, -1.0])
    gravity = -member.load * length / 2 * aside.sum(axis=0) - bends.T @ fixed_end
    return _Matrices(
        stiffness=matrix, bending=bending, end_moments=bending @ bends, fixed_end=fixed_end, nodal_loads=gravity
    )


def _first_mode(flexibility: Array, weights: Array) -> Array:
    """Each floor's weight times its sway in the first mode, scaled to sum to one."""
    roots = np.sqrt(np.maximum(weights, 1e-6 * weights.max()) if weights.max() > 0 else np.ones(len(weights)))
    forces = roots * np.linalg.eigh(roots[:, None] * flexibility * roots)[1][:, -1]
    return forces / forces.sum()
