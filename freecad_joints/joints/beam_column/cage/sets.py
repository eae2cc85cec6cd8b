"""Bars that are cut and bent alike."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from freecad_joints.calc.detailing_rules import StandardHook
from freecad_joints.drafting import bends
from freecad_joints.geometry.plan import Point, Point3
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.message import Message

Path = tuple[Point3, ...]
Bar = tuple[float, Path]  # diameter and centre line

# The sketches of the schedule are not to scale.
SKETCH_LENGTH = 14.0
_HOOKED_SKETCH_LENGTH = 60  # in bar diameters


class Use(StrEnum):
    """What a bar is for. Marks are given in this order."""

    COLUMN_BAR = "column_bar"
    DOWEL = "dowel"
    TOP_BAR = "top_bar"
    BOTTOM_BAR = "bottom_bar"
    HOOP = "hoop"
    CROSSTIE = "crosstie"
    SPIRAL = "spiral"
    VERTICAL_HOOP = "vertical_hoop"
    STIRRUP = "stirrup"


@dataclass(frozen=True, eq=False, kw_only=True)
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
        """Every bar of the set, where it lies."""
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
        """The mean length along the centre line. Only bars that go on beyond the cage differ."""
        return sum(math.dist(a, b) for path in self.paths for a, b in pairwise(path)) / len(self.paths)


def hook_end(corner: Point, size: float, hook: StandardHook) -> list[Point]:
    """The standard hook of a bar that comes along +u and turns toward +v at `corner`."""
    return bends.hook(corner, radius=hook.radius(size), tail=hook.tail(size))


def hooked_sketch(size: float, hook: StandardHook, hook_sign: int = 1) -> tuple[Point, ...]:
    """The schedule's sketch of a bar with a standard hook."""
    return (-_HOOKED_SKETCH_LENGTH * size, 0.0), *((u, hook_sign * v) for u, v in hook_end((0.0, 0.0), size, hook))


def on_axis(along: int, u: float, offset: float, z: float) -> Point3:
    """A point so far along x or y, and so far across."""
    return (offset, u, z) if along else (u, offset, z)
