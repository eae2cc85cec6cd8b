"""Reinforcement as it is specified, and where that puts each bar in a section."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ..geometry.plan import heading
from .sections import Axis, Circle, Section
from .units import INCH

PlacedBar = tuple[float, float, float]  # x, y, diameter

# ASTM A615 bar numbers: eighths of an inch up to 8, and from 9 the round bars of equal area to old square ones.
US_BARS = {size: size * INCH / 8 for size in range(2, 9)} | {9: 28.65, 10: 32.26, 11: 35.81, 14: 43.0, 18: 57.33}

BETWEEN_ROWS = 25.0  # clear, between the rows of a beam's bars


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
    stated_area: float | None = None
    breaks: tuple[int, ...] = ()  # the groups with which a beam's second and later rows begin

    @cached_property
    def rows(self) -> tuple["Bars", ...]:
        """From the beam's face inward."""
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
        """Distance between the centres of the outermost bars along an axis."""
        inset = self.cover + self.hoop_diameter + self.corner_diameter / 2
        return self.section.sizes[axis.position] - 2 * inset

    def pitch(self, axis: Axis) -> float:
        """Distance between the centres of neighbouring bars on a face along an axis."""
        return self.pitches[axis.position]

    @cached_property
    def pitches(self) -> tuple[float, ...]:
        if self.per_face is None:
            return tuple([self.spread(axis) * math.sin(math.pi / self.bars.count) for axis in Axis])
        return tuple([self.spread(axis) / (self.per_face[axis.position] - 1) for axis in Axis])

    @cached_property
    def placed(self) -> tuple[PlacedBar, ...]:
        """Every bar, anticlockwise from the +x axis of a circle or the (+x, +y) corner."""
        x, y = self.spread(Axis.X) / 2, self.spread(Axis.Y) / 2
        other = self.bars.diameters[-1]
        if isinstance(self.section, Circle) or self.per_face is None:
            count, first = self.bars.count, self.bars.groups[0][0]
            leading = {index * count // first for index in range(first)}
            spokes = [heading(360 * index / count) for index in range(count)]
            return tuple(
                (x * cos, x * sin, self.corner_diameter if index in leading else other)
                for index, (cos, sin) in enumerate(spokes)
            )
        corners = [(x, y), (-x, y), (-x, -y), (x, -y), (x, y)]
        bars = []
        for side in range(4):
            (x0, y0), (x1, y1) = corners[side : side + 2]
            gaps = self.per_face[side % 2] - 1
            for index in range(gaps):
                diameter = other if index else self.corner_diameter
                bars.append((x0 + (x1 - x0) * index / gaps, y0 + (y1 - y0) * index / gaps, diameter))
        return tuple(bars)


@dataclass(frozen=True)
class BeamLayer:
    """The top or bottom bars of a beam, evenly spread between the stirrup legs."""

    bars: Bars
    d: float  # of their centroid, from the opposite face of the beam
    inner_width: float  # between the stirrup legs
    offset: float  # of the beam's axis from the column's centre

    @cached_property
    def placed(self) -> tuple[tuple[float, float], ...]:
        """(distance from the column's centre, diameter) of each bar, row by row."""
        return tuple([bar for row in self.bars.rows for bar in self._spread(row)])

    @cached_property
    def farthest(self) -> float:
        """The greatest of those distances."""
        return max(abs(place) for place, _ in self.placed)

    @cached_property
    def depths(self) -> tuple[float, ...]:
        """Each bar's own `d`, in the order of `placed`."""
        rows = zip(self.bars.rows, self.bars.row_centres, strict=True)
        return tuple(self.d + self.bars.centroid - centre for row, centre in rows for _ in range(row.count))

    def _spread(self, row: Bars) -> list[tuple[float, float]]:
        """The first group outermost."""
        count, spread = row.count, self.inner_width - row.diameters[0]
        bars = []
        for number, diameter in enumerate(row.diameters):
            index = count - 1 - number // 2 if number % 2 else number // 2  # from each side in turn
            bars.append((self.offset + (spread * (index / (count - 1) - 0.5) if count > 1 else 0.0), diameter))
        return sorted(bars)
