"""Concrete cross-sections of columns, centred on their own axes."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from ..geometry.plan import Point, heading


class Axis(StrEnum):
    """A horizontal axis of a joint or of a section."""

    X = "x"
    Y = "y"

    @cached_property
    def other(self) -> "Axis":
        return Axis.Y if self is Axis.X else Axis.X

    @cached_property
    def position(self) -> int:
        """The index of this axis in an (x, y) pair."""
        return list(Axis).index(self)


@dataclass(frozen=True)
class Rectangle:
    """A rectangular section, by its sizes along x and y."""

    x: float
    y: float

    @property
    def area(self) -> float:
        return self.x * self.y

    @property
    def sizes(self) -> tuple[float, float]:
        return self.x, self.y

    def outline(self, inset: float = 0.0) -> list[Point]:
        """The corners, anticlockwise from (+x, +y), of the section shrunk by `inset` on every side."""
        x, y = self.x / 2 - inset, self.y / 2 - inset
        return [(x, y), (-x, y), (-x, -y), (x, -y)]


@dataclass(frozen=True)
class Circle:
    """A round section."""

    diameter: float

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def sizes(self) -> tuple[float, float]:
        return self.diameter, self.diameter

    def outline(self, inset: float = 0.0) -> list[Point]:
        """A point at every 5°, anticlockwise from +x, of the section shrunk by `inset` all round."""
        radius = self.diameter / 2 - inset
        return [(radius * x, radius * y) for x, y in map(heading, range(0, 360, 5))]


Section = Rectangle | Circle


def equal_square(section: Section) -> float:
    """The side of the square with the same area."""
    return math.sqrt(section.area)
