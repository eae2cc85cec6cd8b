"""Bars that are cut and bent alike."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from freecad_joints.geometry.plan import Point, Point3
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.message import Message

Path = tuple[Point3, ...]
Bar = tuple[float, Path]  # diameter and centre line


class Use(StrEnum):
    COLUMN_BAR = "column_bar"
    DOWEL = "dowel"
    TOP_BAR = "top_bar"
    BOTTOM_BAR = "bottom_bar"
    HOOP = "hoop"
    CROSSTIE = "crosstie"
    SPIRAL = "spiral"
    VERTICAL_HOOP = "vertical_hoop"
    STIRRUP = "stirrup"


@dataclass(frozen=True, eq=False)
class BarSet:
    """The bars of one mark in one member."""

    use: Use
    description: Message
    assumed: bool
    size: float
    paths: tuple[Path, ...]
    shape: tuple[Point, ...]  # of one bar, in its own plane
    legs: tuple[float, ...] = ()  # its outside dimensions
    repeats: tuple[Point3, ...] = ((0.0, 0.0, 0.0),)  # the moves that give every copy of `paths`
    spacing: float | None = None
    partial: bool = False  # the bars go on beyond the cage
    face: Face | None = None  # of the beam that they belong to
    above: bool = False  # they belong to the column above
    heads: tuple[Bar, ...] = ()  # each a short, thick bar
    mark: int = 0

    @cached_property
    def bars(self) -> tuple[Bar, ...]:
        return tuple(
            (self.size, tuple([(x + dx, y + dy, z + dz) for x, y, z in path]))
            for dx, dy, dz in self.repeats
            for path in self.paths
        )

    @property
    def count(self) -> int:
        return len(self.paths) * len(self.repeats)

    @cached_property
    def length(self) -> float:
        """The mean, along the centre line. Only bars that go on beyond the cage differ."""
        return sum([math.dist(a, b) for path in self.paths for a, b in pairwise(path)]) / len(self.paths)


def on_axis(along: int, u: float, lane: float, z: float) -> Point3:
    """A point so far along x or y, and so far across."""
    return (lane, u, z) if along else (u, lane, z)
