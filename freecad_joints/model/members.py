"""A building as a reader measured it, in world coordinates."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..geometry.plan import Box as Box
from ..geometry.plan import Point, heading, minus, moved
from .bodies import Body
from .message import Message, text_group
from .modelled import ModelledBar, Stated
from .sections import Section

Triangles: TypeAlias = NDArray[np.float64]  # (triangle, corner, xyz), anticlockwise seen from outside

THINNEST = 100.0  # mm; less is trim, a post or a marker
THICKEST_FINISH = 100.0


@text_group("role")
class Role(StrEnum):
    COLUMN = "column"
    BEAM = "beam"
    SLAB = "slab"
    EXCLUDED = "excluded"  # by the user


@dataclass(frozen=True)
class Source:
    """What the model calls a member: what rules select it by, and results name it by."""

    id: str
    name: str = ""
    type: str = ""
    storey: str = ""


@dataclass(frozen=True)
class ColumnMember:
    """A length of column with one section. A solid that changes section gives several."""

    source: Source
    section: Section
    centre: Point
    angle: float  # of its own x axis, in degrees
    bottom: float
    top: float
    doubt: Message | None = None  # why the section may not be the real one
    unsupported: Message | None = None  # why it cannot be checked as this section at all
    repair: Message | None = None  # how it differs from its solid
    concrete: bool = True  # False if the model does not say
    heads: tuple[tuple[Section, float, float], ...] = ()  # its capitals: the section at the top, bottom, top
    finish: float = 0.0  # how far its solid reaches beyond its section; beams may stop there
    ledges: tuple[float, ...] = ()  # the tops of its corbels

    @cached_property
    def footprint(self) -> list[Point]:
        x_axis = heading(self.angle)
        return [moved(self.centre, x_axis, *corner) for corner in self.section.outline()]

    @cached_property
    def box(self) -> Box:
        return box_round(self.footprint, self.bottom, self.top)


@dataclass(frozen=True)
class BeamMember:
    """A straight beam; `tops` are the levels of its top face at its start and its end."""

    source: Source
    start: Point
    direction: Point
    length: float
    width: float
    depth: float
    tops: tuple[float, float]
    notched: bool = False  # an upper corner is missing, as when a slab is cut out of it
    doubt: Message | None = None
    unsupported: Message | None = None

    @property
    def ends(self) -> tuple[Point, Point]:
        return self.start, moved(self.start, self.direction, self.length)

    def top_at(self, along: float) -> float:
        first, last = self.tops
        return first if first == last else first + min(max(along / self.length, 0.0), 1.0) * (last - first)

    @property
    def slope(self) -> float:
        """In degrees, never negative."""
        return math.degrees(math.atan2(abs(self.tops[1] - self.tops[0]), self.length))

    @cached_property
    def box(self) -> Box:
        half = self.width / 2
        corners = [
            moved(self.start, self.direction, along, left) for along in (0, self.length) for left in (-half, half)
        ]
        return box_round(corners, min(self.tops) - self.depth, max(self.tops))


@dataclass(frozen=True, eq=False)
class SlabMember:
    source: Source
    triangles: Triangles = field(repr=False)
    floor: bool = True  # False for a landing or a slab on the ground

    @cached_property
    def box(self) -> Box:
        return bounds(self.triangles)


@dataclass(frozen=True)
class Skipped:
    """A member that is in no joint, and why."""

    source: Source
    reason: Message
    # True if it may be concrete that belongs to a joint: those inside `box`, or on its storey
    # where there is no box, are then in doubt.
    unread: bool = False
    box: Box | None = None


@dataclass(frozen=True)
class Storey:
    name: str
    elevation: float


@dataclass(frozen=True)
class GridLine:
    name: str
    start: Point
    end: Point

    @cached_property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def direction(self) -> Point:
        """The unit vector from its start to its end; zero if it has no length."""
        x, y = minus(self.end, self.start)
        return x / (self.length or 1.0), y / (self.length or 1.0)

    @property
    def run(self) -> tuple[float, float, float, float, float]:
        """Its start, its direction and its length."""
        return *self.start, *self.direction, self.length


@dataclass(frozen=True)
class Building:
    columns: tuple[ColumnMember, ...] = ()
    beams: tuple[BeamMember, ...] = ()
    slabs: tuple[SlabMember, ...] = ()
    storeys: tuple[Storey, ...] = ()
    grid: tuple[GridLine, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    warnings: tuple[Message, ...] = ()
    stated: Mapping[str, Stated] = field(default_factory=dict)  # by the member's id
    bars: tuple[ModelledBar, ...] = ()
    unread_bars: tuple[tuple[str, Box | None], ...] = ()  # ids, and where they lie if that is known
    bodies: tuple[Body, ...] = ()


def bounds(points: NDArray[np.float64]) -> Box:
    flat = points.reshape(-1, 3)
    (x0, y0, z0), (x1, y1, z1) = flat.min(axis=0).tolist(), flat.max(axis=0).tolist()
    return (x0, y0, z0), (x1, y1, z1)


def box_round(plan: list[Point], bottom: float, top: float) -> Box:
    x0, y0 = x1, y1 = plan[0]
    for x, y in plan:
        if x < x0:
            x0 = x
        elif x > x1:
            x1 = x
        if y < y0:
            y0 = y
        elif y > y1:
            y1 = y
    return (x0, y0, bottom), (x1, y1, top)
