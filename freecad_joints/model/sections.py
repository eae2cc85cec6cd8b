"""Concrete cross-sections of columns, centred on their own axes."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from ..geometry.plan import Point, heading


class Axis(StrEnum):
    X = "x"
    Y = "y"

    other: "Axis"
    position: int  # the place of this axis in an (x, y) pair


Axis.X.other, Axis.X.position = Axis.Y, 0
Axis.Y.other, Axis.Y.position = Axis.X, 1


@dataclass(frozen=True)
class Rectangle:
    x: float
    y: float

    @property
    def area(self) -> float:
        return self.x * self.y

    @cached_property
    def sizes(self) -> tuple[float, float]:
        return self.x, self.y

    def outline(self, inset: float = 0.0) -> list[Point]:
        x, y = self.x / 2 - inset, self.y / 2 - inset
        return [(x, y), (-x, y), (-x, -y), (x, -y)]


@dataclass(frozen=True)
class Circle:
    diameter: float

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def sizes(self) -> tuple[float, float]:
        return self.diameter, self.diameter

    def outline(self, inset: float = 0.0) -> list[Point]:
        radius = self.diameter / 2 - inset
        return [(radius * x, radius * y) for x, y in map(heading, range(0, 360, 5))]


Section = Rectangle | Circle


def equal_square(section: Section) -> float:
    """The side of the square with the same area."""
    return math.sqrt(section.area)
