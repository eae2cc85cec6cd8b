"""Maps the floor's depth round a column, in cells whose sides follow the slabs' own."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from freecad_joints.detect.tolerances import CAST_TOGETHER, STACK_GAP, TOUCHING
from freecad_joints.geometry.plan import Point, heading, moved
from freecad_joints.model.members import BeamMember, SlabMember, Source, Triangles

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

SMALL = 16e6  # mm²; a piece with less in plan may be a drop or a landing
FINEST = 25.0  # the cells' size along a skew or curved edge, next to the column
GROWTH = 0.06  # and its increase with distance
OFF_THE_SEAMS = 0.0137, 0.0291  # mm, so that no point lies in two triangles of one face
AT_ONCE = 500_000  # cells times triangles
LEVEL = 0.995  # the cosine of the slope within which a face is level


class PieceLevels(NamedTuple):
    """One piece over each of some points. Where it is absent, its bottom is above its top."""

    bottom: Floats
    top: Floats
    solid: Floats  # how much between them is concrete


class _Run(NamedTuple):
    """Cells that follow one another in a row of a mask."""

    row: int
    start: int
    stop: int


class SlabPiece:
    """A slab or a beam, as its level faces and the lines at which its depth changes."""

    def __init__(self, source: Source, triangles: Triangles, *, beam: bool = False) -> None:
        self.source = source
        self.beam = beam
        self._triangles = triangles
        self.small = float(np.prod(np.ptp(triangles[:, :, :2].reshape(-1, 2), axis=0))) < SMALL

    @classmethod
    def of_slab(cls, slab: SlabMember) -> "SlabPiece":
        return cls(slab.source, slab.triangles)

    @classmethod
    def of_beam(cls, beam: BeamMember) -> "SlabPiece":
        ends = ((0, -1), (1, -1), (1, 1), (0, 1))
        top = [
            (*moved(beam.start, beam.direction, end * beam.length, side * beam.width / 2), beam.tops[end])
            for end, side in ends
        ]
        corners = np.array([*top, *((x, y, z - beam.depth) for x, y, z in top)])
        faces = [(0, 1, 2), (0, 2, 3), (4, 5, 6), (4, 6, 7), *((i, (i + 1) % 4, i + 4) for i in range(4))]
        return cls(beam.source, corners[np.array(faces)], beam=True)

    @cached_property
    def _normals(self) -> Floats:
        first = self._triangles[:, 0]
        return np.asarray(np.cross(self._triangles[:, 1] - first, self._triangles[:, 2] - first), dtype=float)

    @cached_property
    def _faces(self) -> "_Boxed":
        return _Boxed(self._triangles[np.abs(self._normals[:, 2]) > 1.0])

    @cached_property
    def _lines(self) -> "_Boxed":
        steep = self._triangles[np.abs(self._normals[:, 2]) < LEVEL * np.linalg.norm(self._normals, axis=1)]
        sides = np.concatenate([steep[:, [0, 1]], steep[:, [1, 2]], steep[:, [2, 0]]])
        return _Boxed(sides[np.abs(sides[:, 0, :2] - sides[:, 1, :2]).max(axis=1, initial=0) > 1])

    def lines(self, centre: Point, radius: float, top: float) -> Floats:
        """The lines in plan at which the depth changes near a place, as (line, end, xy) from `centre`."""
        return self._lines.near(centre, radius, top)[:, :, :2] - centre

    def levels(self, centre: Point, radius: float, top: float, points: Floats) -> PieceLevels:
        """The piece's levels over some points, which are given from `centre`."""
        low, high, solid = np.full(len(points), np.inf), np.full(len(points), -np.inf), np.zeros(len(points))
        points = points + OFF_THE_SEAMS
        faces = self._faces.near(centre, radius, top) - (*centre, 0.0)
        batch = max(1, AT_ONCE // len(points))
        for start in range(0, len(faces), batch):
            corner = faces[start : start + batch, 0]
            a, b = faces[start : start + batch, 1] - corner, faces[start : start + batch, 2] - corner
            twice_area = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
            x, y = points[:, :1] - corner[:, 0], points[:, 1:] - corner[:, 1]
            u, v = (x * b[:, 1] - y * b[:, 0]) / twice_area, (y * a[:, 0] - x * a[:, 1]) / twice_area
            z = corner[:, 2] + u * a[:, 2] + v * b[:, 2]
            inside = (u >= -1e-9) & (v >= -1e-9) & (u + v <= 1 + 1e-9)
            low = np.minimum(low, np.where(inside, z, np.inf).min(axis=1))
            high = np.maximum(high, np.where(inside, z, -np.inf).max(axis=1))
            solid += np.where(inside, z - top, 0.0) @ np.sign(twice_area)
        return PieceLevels(bottom=low, top=high, solid=np.abs(solid))


class _Boxed:
    """Triangles or lines, with the box of each, so that those near a place are found at once."""

    def __init__(self, shapes: Floats) -> None:
        self._shapes = shapes
        self._low, self._high = shapes.min(axis=1), shapes.max(axis=1)

    def near(self, centre: Point, radius: float, top: float) -> Floats:
        middle, reach = np.array([*centre, top]), np.array([radius, radius, STACK_GAP])
        return self._shapes[((self._low <= middle + reach) & (self._high >= middle - reach)).all(axis=1)]


@dataclass(frozen=True, eq=False)
class DepthMap:
    """The floor round a column, in the joint's axes. Cell [i, j] lies between xs[i : i + 2] and ys[j : j + 2]."""

    xs: Floats
    ys: Floats
    depth: Floats  # zero where there is no floor
    top: Floats  # of the slabs
    hollow: Mask  # the slab has a void inside it
    half: Point  # of the column, with the room that a model may leave round it

    @cached_property
    def distance(self) -> Floats:
        """The distance from the column to each cell, along whichever axis is further; negative inside it."""
        x, y = (
            np.maximum(lines[:-1], -lines[1:]) - half for lines, half in zip((self.xs, self.ys), self.half, strict=True)
        )
        return np.maximum.outer(x, y)

    @cached_property
    def column(self) -> Mask:
        """The cells that the column fills."""
        return self.distance < -CAST_TOGETHER

    @cached_property
    def void(self) -> Mask:
        """The cells that have neither floor nor column."""
        return (self.depth <= 0) & ~self.column


def _to_axes(angle: float) -> Floats:
    """The matrix that takes rows of world x and y into axes at an angle."""
    x, y = heading(angle)
    return np.array([[x, -y], [y, x]])


def depth_map(
    pieces: Sequence[SlabPiece],
    main: SlabPiece,
    *,
    levels: tuple[float, float],
    centre: Point,
    angle: float,
    half: Point,
    reach: float,
) -> DepthMap:
    """Map the floor within `reach` of a column. `levels` are the bottom and top of the `main` piece there."""
    turn = _to_axes(angle)
    radius = reach * float(np.abs(turn[0]).sum())
    lines = np.concatenate([piece.lines(centre, radius, levels[1]) for piece in pieces]) @ turn
    in_window = ((lines.min(axis=1) < reach) & (lines.max(axis=1) > -reach)).all(axis=1)
    lines = lines[in_window & ~(np.abs(lines) <= half).all(axis=(1, 2))]
    skew = (np.abs(lines[:, 0] - lines[:, 1]) > CAST_TOGETHER).all(axis=1)
    xs, ys = (_grid_lines(lines[:, :, i], skew, half[i], reach) for i in (0, 1))
    middles = np.stack(np.meshgrid((xs[:-1] + xs[1:]) / 2, (ys[:-1] + ys[1:]) / 2, indexing="ij"), axis=-1)
    points = middles.reshape(-1, 2) @ turn.T

    measured = {piece: piece.levels(centre, radius, levels[1], points) for piece in pieces}
    of_main = measured[main]
    hollow = (of_main.solid < of_main.top - of_main.bottom - TOUCHING) & (not main.beam)
    depth, top = _depth_and_top(measured, main, levels)
    shape = middles.shape[:2]
    return DepthMap(
        xs=xs, ys=ys, depth=depth.reshape(shape), top=top.reshape(shape), hollow=hollow.reshape(shape), half=half
    )


def _depth_and_top(
    measured: dict[SlabPiece, PieceLevels], main: SlabPiece, levels: tuple[float, float]
) -> tuple[Floats, Floats]:
    """The depth of the floor that the pieces make together over each point, and the level of its slabs' top."""
    main_bottom, main_top = levels
    count = len(measured[main].top)
    bottom, top, surface = np.full(count, np.inf), np.full(count, -np.inf), np.full(count, -np.inf)
    for piece, (low, high, _) in measured.items():  # what only lies on the floor is a finish
        body = (piece is main) | (np.minimum(high, main_top) - np.maximum(low, main_bottom) > TOUCHING)
        if piece is main or not piece.beam:
            surface = np.where(body, np.maximum(surface, high), surface)
        if piece is not main:  # what stands above the floor adds nothing to its depth
            high = np.minimum(high, main_top)
        bottom, top = np.where(body, np.minimum(bottom, low), bottom), np.where(body, np.maximum(top, high), top)
    for piece, (low, high, _) in measured.items():  # what hangs below it is a drop, or else a ceiling
        if piece.small or piece.beam:
            bottom = np.where((high >= bottom - CAST_TOGETHER) & (low < bottom), low, bottom)
    return np.maximum(top - bottom, 0.0), np.maximum(surface, top)


def _grid_lines(ends: Floats, skew: Mask, half: float, reach: float) -> Floats:
    """The cells' sides along one axis: at each square edge of the floor, and in steps along a skew one."""
    wanted = {*np.round(ends[~skew], 1).ravel().tolist(), *(FINEST * np.round(ends[skew] / FINEST)).ravel().tolist()}
    if skew.any():
        spans, at = np.sort(ends[skew], axis=1), 0.0
        while at < reach:
            wanted.update(each for each in (at, -at) if ((spans[:, 0] < each) & (each < spans[:, 1])).any())
            at += FINEST + GROWTH * max(0.0, at - half)
    lines = [-reach]
    for at in sorted({-half, half, *wanted}):
        if lines[-1] + CAST_TOGETHER < at < reach - CAST_TOGETHER:
            lines.append(at)
    return np.array([*lines, reach])


def patches(mask: Mask) -> list[Mask]:
    """The connected parts of a set of cells."""
    runs: list[_Run] = []
    for row, steps in enumerate(np.diff(mask.astype(np.int8), axis=1, prepend=0, append=0).tolist()):
        ends = [place for place, step in enumerate(steps) if step]
        runs += [_Run(row, start, stop) for start, stop in zip(ends[::2], ends[1::2], strict=True)]
    unseen: dict[int, list[_Run]] = {}
    for run in runs:
        unseen.setdefault(run.row, []).append(run)
    found = []
    for first in runs:
        if first not in unseen[first.row]:
            continue
        unseen[first.row].remove(first)
        patch, part = np.zeros_like(mask), [first]
        for row, start, stop in part:  # grows as it is walked
            patch[row, start:stop] = True
            for beside in (unseen.get(row - 1, []), unseen.get(row + 1, [])):
                touching = [run for run in beside if run.start < stop and start < run.stop]
                part += touching
                beside[:] = [run for run in beside if run not in touching]
        found.append(patch)
    return found


def reaches_out(patch: Mask) -> bool:
    """Whether a patch of cells reaches the border of the map."""
    return bool(patch[0].any() or patch[-1].any() or patch[:, 0].any() or patch[:, -1].any())
