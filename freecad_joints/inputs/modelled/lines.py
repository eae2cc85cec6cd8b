"""Modelled bars in a joint's own axes, with z = 0 at the top of the beams."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...geometry.plan import Point, heading
from ...model.joint_geometry import JointGeometry
from ...model.message import Message
from ...model.modelled import ModelledBar

ALONG = 0.85  # the cosine within which a piece of bar runs along an axis

X, Y, Z = 0, 1, 2  # the axes, as indices of a point
PLAUSIBLE_COVERS = (10, 150)

Unclear = list[Message]  # why bars that are there were not taken


class Crossing(NamedTuple):
    """A place where a bar passes through a plane."""

    line: "BarLine"
    piece: int  # the index of the point at which the straight piece begins
    point: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class BarLine:
    """The centre line of one bar. `low` and `high` are the corners of the box round it."""

    diameter: float
    points: NDArray[np.float64]

    @cached_property
    def low(self) -> list[float]:
        return list(self.points.min(axis=0).tolist())

    @cached_property
    def high(self) -> list[float]:
        return list(self.points.max(axis=0).tolist())

    def size(self, axis: int) -> float:
        return self.high[axis] - self.low[axis]

    def middle(self, axis: int) -> float:
        return (self.high[axis] + self.low[axis]) / 2

    def flat(self, axis: int) -> bool:
        """Whether the bar lies in a plane square to the axis, but for the lap of its hooks."""
        return self.size(axis) <= 3 * self.diameter + 5


def in_axes(geometry: JointGeometry, bars: Iterable[ModelledBar]) -> list[BarLine]:
    """The centre lines of bars, in a joint's own axes."""
    origin = (*geometry.centre[:2], geometry.centre[2] + geometry.depth / 2)
    return turned((BarLine(bar.diameter, bar.points - origin) for bar in bars), geometry.angle)


def turned(lines: Iterable[BarLine], degrees: float, origin: Point = (0.0, 0.0)) -> list[BarLine]:
    """The lines in axes that stand at `origin` and are turned by some degrees."""
    x, y = heading(degrees)
    turn = np.array([[x, -y, 0], [y, x, 0], [0, 0, 1]])
    return [BarLine(line.diameter, (line.points - (*origin, 0.0)) @ turn) for line in lines]


def crossings(lines: Iterable[BarLine], axis: int, at: float) -> list[Crossing]:
    """The places where bars that run along an axis pass through a plane square to it.

    Bars in one place count as one, since models often hold a set twice.
    """
    found: list[Crossing] = []
    for line in lines:
        if line.low[axis] <= at < line.high[axis]:
            beyond = line.points[:, axis] > at
            for piece in np.flatnonzero(beyond[1:] != beyond[:-1]).tolist():
                start, run = line.points[piece], line.points[piece + 1] - line.points[piece]
                point = tuple((start + run * (at - start[axis]) / run[axis]).tolist())
                runs_along = abs(run[axis]) >= ALONG * np.linalg.norm(run)
                if runs_along and all(math.dist(point, other.point) > line.diameter / 2 for other in found):
                    found.append(Crossing(line, piece, point))
    return found


def groups(diameters: Iterable[float]) -> tuple[tuple[int, float], ...]:
    """The count and diameter of each run of equal bars."""
    return tuple((len(list(run)), diameter) for diameter, run in groupby(diameters))


def widest_gap(places: list[float], low: float, high: float) -> float:
    """The widest gap between ties that lies partly between `low` and `high`, or from either to the nearest tie."""
    ordered = sorted(places)
    gaps = [b - a for a, b in pairwise(ordered) if b > low and a < high]
    return float(round(max([*gaps, ordered[0] - low, high - ordered[-1]])))


def cover_values(cover: float) -> dict[str, float]:
    """A measured cover under its key, or nothing if no real member has such a cover."""
    least, most = PLAUSIBLE_COVERS
    return {"cover": float(round(cover))} if least <= cover <= most else {}
