"""Finds a slab's free edges and openings, from where the floor is absent."""

import numpy as np

from freecad_joints.detect.tolerances import CAST_TOGETHER
from freecad_joints.geometry.plan import Point, convex_hull
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.sections import Axis

from .depths import DepthMap, Floats, Mask, patches, reaches_out

Outline = tuple[Point, ...]


def edges_and_openings(floor: DepthMap, thickness: float) -> tuple[dict[Face, float], list[Outline]]:
    """The free edges, by their distance from the column's centre, and any other void as an opening."""
    if not floor.void.any():
        return {}, []
    outside = np.zeros_like(floor.void)
    for patch in filter(reaches_out, patches(floor.void)):
        outside |= patch
    edges: dict[Face, float] = {}
    for _ in range(2):  # at a corner, each edge is measured again within the other
        measured = {face: _edge(floor, outside, face, thickness, edges) for face in Face}
        edges = {face: at for face, at in measured.items() if at is not None}
    remaining = floor.void.copy()
    for face, at in edges.items():
        cells, lines, _ = _facing(floor, remaining, face)
        cells[lines[:-1] >= at - CAST_TOGETHER] = False
    return edges, [_outline(floor, patch) for patch in patches(remaining)]


def barely_met(floor: DepthMap, edges: dict[Face, float]) -> bool:
    """Whether the floor is absent from most of two opposite faces, though it has no edge there."""

    def is_bare(face: Face) -> bool:
        cells, along, across = _facing(floor, floor.void, face)
        half, half_width = floor.half[face.axis.position], floor.half[face.axis.other.position]
        lower, upper = (Face.SOUTH, Face.NORTH) if face.axis is Axis.X else (Face.WEST, Face.EAST)
        low, high = -min(half_width, edges.get(lower, half_width)), min(half_width, edges.get(upper, half_width))
        beside = cells[int(np.searchsorted(along, half + 2 * CAST_TOGETHER)) - 1]
        return face not in edges and float(np.diff(np.clip(across, low, high)) @ beside) > (high - low) / 2

    return bool(floor.void.any()) and any(is_bare(face) and is_bare(face.opposite) for face in (Face.EAST, Face.NORTH))


def _facing(floor: DepthMap, cells: Mask, face: Face) -> tuple[Mask, Floats, Floats]:
    """A view of the cells whose first index runs out through a face, with the lines along and across."""
    cells, along, across = (cells, floor.xs, floor.ys) if face.axis is Axis.X else (cells.T, floor.ys, floor.xs)
    return (cells, along, across) if face.sign > 0 else (cells[::-1], -along[::-1], across)


def _edge(floor: DepthMap, outside: Mask, face: Face, thickness: float, others: dict[Face, float]) -> float | None:
    """The distance from the column's centre to the free edge beyond a face, if there is one.

    An edge passes the column by four thicknesses on each side, unless one of the `others` cuts it short. Where it is
    skew or stepped, it is taken at its nearest within a thickness of the column's sides.
    """
    cells, along, across = _facing(floor, outside, face)
    half, half_width = floor.half[face.axis.position], floor.half[face.axis.other.position]
    start = int(np.searchsorted(along, -half + 2 * CAST_TOGETHER)) - 1
    while along[start + 1] < -half / 2:  # clear of the room left behind the column
        start += 1
    ahead = cells[start:]
    aside = np.maximum(across[:-1], -across[1:]) - half_width
    rows = ~ahead[0]
    for other, at in others.items():
        if other.axis is not face.axis:
            rows &= other.sign * (across[:-1] + across[1:]) / 2 < at
    wide, narrow = (aside < 4 * thickness) & rows, (aside < thickness) & rows
    if not narrow.any() or not ahead.any(axis=0)[wide].all():
        return None
    return float(along[start + ahead.argmax(axis=0)[narrow].min()])


def _outline(floor: DepthMap, patch: Mask) -> Outline:
    """The convex outline of a patch of cells."""
    xs, ys, corners = floor.xs.tolist(), floor.ys.tolist(), []
    for row in np.flatnonzero(patch.any(axis=1)).tolist():
        cells = np.flatnonzero(patch[row])
        corners += [(x, ys[place]) for x in xs[row : row + 2] for place in (cells[0], cells[-1] + 1)]
    return tuple(convex_hull(corners))
