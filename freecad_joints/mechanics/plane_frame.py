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
    x: float
    z: float
    floor: int | None = None  # those of a floor sway together; None is a fixed base
    weight: float = 0.0  # put on it directly, besides what its beams bring


class Hinge(NamedTuple):
    """Rigid until it yields. Each pair is for a moment on the member that is anticlockwise, then clockwise."""

    strength: tuple[float, float]
    drops_at: tuple[float, float] = (math.inf, math.inf)  # the plastic rotation at which its strength falls
    fails_at: tuple[float, float] = (math.inf, math.inf)
    left: float = 0.2  # the share of its strength between the two


class FrameElement(NamedTuple):
    """A beam runs toward +x, and a column upward."""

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
    """Its floors are numbered from 0, and the last is the roof."""

    nodes: tuple[Node, ...]
    members: tuple[FrameElement, ...]

    @property
    def floors(self) -> int:
        return 1 + max(node.floor or 0 for node in self.nodes)

    def is_column(self, member: FrameElement) -> bool:
        return self.nodes[member.start].floor != self.nodes[member.end].floor

    def length(self, member: FrameElement) -> float:
        """Between its hinges."""
        return math.dist(self.nodes[member.start][:2], self.nodes[member.end][:2]) - sum(member.rigid)


class Response(NamedTuple):
    """Linear maps from the inputs: each hinge's rotation, then the base shear, then the share of gravity."""

    moments: Array  # at each hinge, two to a member
    sways: Array  # of each floor
    pattern: Array  # each floor's share of the base shear


def respond(frame: PlaneFrame) -> Response | None:
    """With lateral forces in proportion to weight times the first mode. None if gravity alone buckles it."""
    floors, count = frame.floors, 2 * len(frame.members)
    free = [number for number, node in enumerate(frame.nodes) if node.floor is not None]
    size = floors + 2 * len(free)
    # Sway, rise and turn of each node. What is fixed goes to one spare place past the end.
    places = np.full((len(frame.nodes), 3), size)
    places[free] = [(frame.nodes[node].floor, floors + 2 * n, floors + 2 * n + 1) for n, node in enumerate(free)]
    stiffness, loads = np.zeros((size + 1, size + 1)), np.zeros((size + 1, count + floors + 1))
    np.add.at(loads[:, -1], places[:, 1], [-node.weight for node in frame.nodes])
    loads[range(floors), range(count, count + floors)] = 1.0
    direct = np.zeros((count, count + 2))  # the moments while the nodes are held
    ends, rates = np.zeros((count, 6), int), np.zeros((count, 6))
    for number, member in enumerate(frame.members):
        own, hinges = np.append(places[member.start], places[member.end]), slice(2 * number, 2 * number + 2)
        matrix, bending, rates[hinges], fixed_end, gravity = _member(frame, member)
        np.add.at(stiffness, np.ix_(own, own), matrix)
        np.add.at(loads[:, hinges], own, rates[hinges].T)
        np.add.at(loads[:, -1], own, gravity)
        direct[hinges, hinges], direct[hinges, -1], ends[hinges] = -bending, fixed_end, own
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


def _member(frame: PlaneFrame, member: FrameElement) -> tuple[Array, Array, Array, Array, Array]:
    """Its stiffness; that of its ends in bending; their moments per move of its nodes, and under load; nodal loads."""
    (x0, z0, *_), (x1, z1, *_) = frame.nodes[member.start], frame.nodes[member.end]
    (a, b), length = member.rigid, frame.length(member)
    cos, sin = (x1 - x0) / (a + length + b), (z1 - z0) / (a + length + b)
    stretch = np.array([-cos, -sin, 0, cos, sin, 0])
    aside = np.array([[-sin, cos, a, 0, 0, 0], [0, 0, 0, -sin, cos, -b]])  # of each hinge
    chord, turns = (aside[1] - aside[0]) / length, np.eye(6)[[2, 5]]
    bending = member.ei / length * np.array([[4.0, 2.0], [2.0, 4.0]])
    bends = turns - chord
    matrix = bends.T @ bending @ bends + member.ea / length * np.outer(stretch, stretch)
    matrix -= member.axial * (length * np.outer(chord, chord) + np.diag([0, 0, a, 0, 0, b]))
    fixed_end = member.load * length**2 / 12 * np.array([1.0, -1.0])
    gravity = -member.load * length / 2 * aside.sum(axis=0) - bends.T @ fixed_end
    return matrix, bending, bending @ bends, fixed_end, gravity


def _first_mode(flexibility: Array, weights: Array) -> Array:
    """Weight times its shape, summing to one."""
    roots = np.sqrt(np.maximum(weights, 1e-6 * weights.max()) if weights.max() > 0 else np.ones(len(weights)))
    forces = roots * np.linalg.eigh(roots[:, None] * flexibility * roots)[1][:, -1]
    return forces / forces.sum()
