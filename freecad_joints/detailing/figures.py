"""What a sheet is made of. Places and sizes are in millimetres on the paper."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from ..model.plan import Point

BUBBLE = 4.6  # the diameter of a bar mark


class Layer(StrEnum):
    CONCRETE = "CONCRETE"
    HIDDEN = "CONCRETE-HIDDEN"
    COLUMN_BARS = "BARS-COLUMN"
    BEAM_BARS = "BARS-BEAM"
    HOOPS = "HOOPS"
    DIMENSIONS = "DIMENSIONS"
    TEXT = "TEXT"
    FRAME = "FRAME"
    STAMP = "STAMP"


@dataclass(frozen=True)
class Line:
    layer: Layer
    points: tuple[Point, ...]
    width: float = 0.0  # a bar is drawn to scale; 0 is the layer's pen
    closed: bool = False


@dataclass(frozen=True)
class Disc:
    layer: Layer
    centre: Point
    diameter: float
    filled: bool = True


@dataclass(frozen=True)
class Text:
    text: str
    place: Point  # at mid-height of the capitals
    height: float = 2.2
    align: Literal["left", "centre"] = "left"
    layer: Layer = Layer.TEXT


@dataclass(frozen=True)
class Dimension:
    start: Point
    end: Point
    line_at: Point  # any point of the dimension line
    vertical: bool = False


Figure = Line | Disc | Text | Dimension


@dataclass(frozen=True)
class Sheet:
    size: Point
    scale: int
    figures: tuple[Figure, ...]


def box(layer: Layer, x0: float, y0: float, x1: float, y1: float) -> Line:
    return Line(layer, ((x0, y0), (x1, y0), (x1, y1), (x0, y1)), closed=True)


def bubble(number: int, centre: Point) -> list[Figure]:
    return [Disc(Layer.TEXT, centre, BUBBLE, filled=False), Text(str(number), centre, 2.0, "centre")]
