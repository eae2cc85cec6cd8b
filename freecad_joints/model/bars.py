"""Reinforcement as it is specified, and where that puts each bar in a section."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ..geometry.plan import heading
from .sections import Axis, Circle, Section
from .units import INCH

PlacedBar = tuple[float, float, float]  # x, y, diameter

# ASTM A615 bar numbers: eighths of an inch up to 8, and from 9 the round bars of equal area to old square ones.
US_BARS = {size: size * INCH / 8 for size in range(2, 9)} | {9: 28.65, 10: 32.26, 11: 35.81, 14: 43.0, 18: 57.33}

# The clear distance between the rows of a beam's bars. It is no code's figure, but what this project means by
# a second row, as in `3Ø20 / 2Ø20`. Bars that lie further apart are described by stating their `top_d` or `bottom_d`.
BETWEEN_ROWS = 25.0


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@dataclass(frozen=True)
class BarSize:
    """A diameter in a message, to be shown as the name of a bar and not as a length."""

    diameter: float


@dataclass(frozen=True)
class Bars:
    """Longitudinal bars as (count, diameter) groups, the corner or outer ones first."""

    groups: tuple[tuple[int, float], ...]
    stated_area: float | None = None  # in place of the sum of the bars' areas
    breaks: tuple[int, ...] = ()  # the groups with which a beam's second and later rows begin

    @cached_property
    def rows(self) -> tuple["Bars", ...]:
        """The rows of a beam's bars, from its face inward."""
        return tuple(Bars(self.groups[start:end]) for start, end in pairwise((0, *self.breaks, len(self.groups))))

    @cached_property
    def row_centres(self) -> tuple[float, ...]:
        """How far each row lies inside the stirrup."""
        centres, edge = [], 0.0
        for row in self.rows:
            centres.append(edge + row.largest / 2)
            edge += row.largest + BETWEEN_ROWS
        return tuple(centres)

    @cached_property
    def centroid(self) -> float:
        """How far the bars' centroid lies inside the stirrup."""
        if not self.breaks:
            return self.largest / 2
        moment = sum(row.area * centre for row, centre in zip(self.rows, self.row_centres, strict=True))
        return moment / sum(row.area for row in self.rows)

    @cached_property
    def diameters(self) -> tuple[float, ...]:
        """The diameter of each bar, in the order of the groups."""
        return tuple(diameter for count, diameter in self.groups for _ in range(count))

    @cached_property
    def count(self) -> int:
        return len(self.diameters)

    @cached_property
    def area(self) -> float:
        return self.stated_area or sum(map(bar_area, self.diameters))

    @cached_property
    def largest(self) -> float:
        return max(self.diameters)

    @cached_property
    def smallest(self) -> float:
        return min(self.diameters)


@dataclass(frozen=True)
class Ties:
    """Hoops, a spiral or stirrups."""

    diameter: float
    spacing: float


@dataclass(frozen=True)
class ColumnLayout:
    """A column's bars, evenly spaced along each face or round the circle."""

    section: Section
    bars: Bars
    per_face: tuple[int, int] | None  # on a face along x and along y; None in a circle
    cover: float
    hoop_diameter: float

    @property
    def corner_diameter(self) -> float:
        return self.bars.diameters[0]

    def spread(self, axis: Axis) -> float:
        """The distance between the centres of the outermost bars along an axis."""
        inset = self.cover + self.hoop_diameter + self.corner_diameter / 2
        return self.section.sizes[axis.position] - 2 * inset

    def pitch(self, axis: Axis) -> float:
        """The distance between the centres of neighbouring bars, on a face along an axis or round the circle."""
        if self.per_face is None:
            return self.spread(axis) * math.sin(math.pi / self.bars.count)
        return self.spread(axis) / (self.per_face[axis.position] - 1)

    @property
    def pitches(self) -> tuple[float, float]:
        """The pitch along x and along y."""
        return self.pitch(Axis.X), self.pitch(Axis.Y)

    @cached_property
    def placed(self) -> tuple[PlacedBar, ...]:
        """Every bar, anticlockwise from the +x axis of a circle or the (+x, +y) corner."""
        if isinstance(self.section, Circle) or self.per_face is None:
            return tuple(self._round_the_circle())
        return tuple(self._along_the_faces(self.per_face))

    def _round_the_circle(self) -> Iterator[PlacedBar]:
        """The bars of the first group are spread evenly among the others."""
        radius, count = self.spread(Axis.X) / 2, self.bars.count
        first_count, _ = self.bars.groups[0]
        of_first_group = {index * count // first_count for index in range(first_count)}
        for index in range(count):
            cos, sin = heading(360 * index / count)
            diameter = self.corner_diameter if index in of_first_group else self.bars.diameters[-1]
            yield radius * cos, radius * sin, diameter

    def _along_the_faces(self, per_face: tuple[int, int]) -> Iterator[PlacedBar]:
        x, y = self.spread(Axis.X) / 2, self.spread(Axis.Y) / 2
        corners = [(x, y), (-x, y), (-x, -y), (x, -y), (x, y)]
        for side, ((x0, y0), (x1, y1)) in enumerate(pairwise(corners)):
            gaps = per_face[side % 2] - 1
            for index in range(gaps):
                diameter = self.corner_diameter if index == 0 else self.bars.diameters[-1]
                yield x0 + (x1 - x0) * index / gaps, y0 + (y1 - y0) * index / gaps, diameter


@dataclass(frozen=True)
class BeamLayer:
    """The top or bottom bars of a beam, evenly spread between the stirrup legs."""

    bars: Bars
    d: float  # of their centroid, from the opposite face of the beam
    inner_width: float  # between the stirrup legs
    offset: float  # of the beam's axis from the column's centre

    @cached_property
    def placed(self) -> tuple[tuple[float, float], ...]:
        """Each bar's offset from the column's centre and its diameter, row by row."""
        return tuple(bar for row in self.bars.rows for bar in self._placed_row(row))

    @cached_property
    def farthest(self) -> float:
        """The greatest distance of a bar from the column's centre."""
        return max(abs(offset) for offset, _ in self.placed)

    @cached_property
    def depths(self) -> tuple[float, ...]:
        """Each bar's own `d`, in the order of `placed`."""
        rows = zip(self.bars.rows, self.bars.row_centres, strict=True)
        return tuple(self.d + self.bars.centroid - centre for row, centre in rows for _ in range(row.count))

    def _placed_row(self, row: Bars) -> list[tuple[float, float]]:
        """The bars of one row from left to right, with its first group outermost."""
        if row.count == 1:
            return [(self.offset, row.diameters[0])]
        spread, last = self.inner_width - row.diameters[0], row.count - 1
        bars = []
        for number, diameter in enumerate(row.diameters):
            index = last - number // 2 if number % 2 else number // 2  # from each side in turn
            bars.append((self.offset + spread * (index / last - 0.5), diameter))
        return sorted(bars)
