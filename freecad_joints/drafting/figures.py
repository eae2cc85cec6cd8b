"""What a drawing is made of. Places and sizes are in millimetres on the paper, with y upward."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import Literal, NamedTuple

from ..geometry.plan import Point, dot, edges, heading, minus, moved
from ..model.message import text_group
from .lettering import text_width

Colour = tuple[int, int, int]
Bounds = tuple[float, float, float, float]  # left, bottom, right, top
Align = Literal["left", "centre", "right"]

BUBBLE = 4.4  # the diameter of a bar mark
LETTER = 2.0  # the height of ordinary capitals
HATCH = 1.4  # between the lines of a hatch
DASH = (1.6, 0.9)
ALIGNED = {"left": 0.0, "centre": 0.5, "right": 1.0}

direction = lru_cache(maxsize=256)(heading)


@text_group("layer")
class Layer(StrEnum):
    FILL = "FILL"
    CONCRETE = "CONCRETE"
    HIDDEN = "CONCRETE-HIDDEN"
    AXES = "AXES"
    COLUMN_BARS = "BARS-COLUMN"
    BEAM_BARS = "BARS-BEAM"
    SLAB_BARS = "BARS-SLAB"
    HOOPS = "HOOPS"
    STEEL = "STEEL"  # plates, studs and pads
    CRITICAL = "CRITICAL-SECTION"
    DIMENSIONS = "DIMENSIONS"
    TEXT = "TEXT"
    FRAME = "FRAME"
    STAMP = "STAMP"


class Pen(NamedTuple):
    colour: Colour
    cad_colour: int  # the nearest AutoCAD colour
    width: float
    dashed: bool = False


PENS = {
    Layer.FILL: Pen((238, 238, 238), 254, 0.09),
    Layer.CONCRETE: Pen((0, 0, 0), 7, 0.35),
    Layer.HIDDEN: Pen((110, 110, 110), 8, 0.18, dashed=True),
    Layer.AXES: Pen((140, 140, 140), 8, 0.13, dashed=True),
    Layer.COLUMN_BARS: Pen((20, 75, 160), 150, 0.25),
    Layer.BEAM_BARS: Pen((175, 35, 30), 20, 0.25),
    Layer.SLAB_BARS: Pen((175, 35, 30), 20, 0.25),
    Layer.HOOPS: Pen((25, 125, 70), 92, 0.25),
    Layer.STEEL: Pen((70, 70, 70), 251, 0.25),
    Layer.CRITICAL: Pen((150, 40, 160), 202, 0.35, dashed=True),
    Layer.DIMENSIONS: Pen((0, 0, 0), 7, 0.13),
    Layer.TEXT: Pen((0, 0, 0), 7, 0.18),
    Layer.FRAME: Pen((0, 0, 0), 7, 0.35),
    Layer.STAMP: Pen((204, 24, 30), 1, 0.5),
}


class Line(NamedTuple):
    layer: Layer
    points: tuple[Point, ...]
    width: float = 0.0  # a bar is drawn to scale; 0 is the layer's pen
    closed: bool = False
    colour: Colour | None = None  # None is the layer's


class Disc(NamedTuple):
    layer: Layer
    centre: Point
    diameter: float
    filled: bool = True
    colour: Colour | None = None


class Area(NamedTuple):
    """A polygon that is filled or hatched, with no outline. It hides what was drawn before it."""

    layer: Layer
    points: tuple[Point, ...]
    colour: Colour | None = None
    hatched: bool = False

    def hatch_lines(self) -> Iterator[tuple[Point, Point]]:
        along, across = heading(45), heading(135)
        levels = [dot(point, across) / HATCH for point in self.points]
        for step in range(math.ceil(min(levels)), math.floor(max(levels)) + 1):
            cuts = []
            for start, end in edges(self.points):
                a, b = dot(start, across) - step * HATCH, dot(end, across) - step * HATCH
                if (a < 0) != (b < 0):
                    cuts.append(dot(start, along) + dot(minus(end, start), along) * a / (a - b))
            ends = [moved((0.0, 0.0), along, cut, step * HATCH) for cut in sorted(cuts)]
            yield from zip(ends[::2], ends[1::2], strict=True)


class Text(NamedTuple):
    text: str
    place: Point  # at mid-height of the capitals
    height: float = LETTER
    align: Align = "left"
    layer: Layer = Layer.TEXT
    angle: float = 0.0
    bold: bool = False
    colour: Colour | None = None

    @property
    def width(self) -> float:
        return text_width(self.text, self.height, self.bold)

    @property
    def start(self) -> Point:
        """The left end of the baseline."""
        text, (x, y), height, align, _, angle, bold, _ = self
        back = ALIGNED[align] * text_width(text, height, bold)
        return moved((x, y), direction(angle), -back, -height / 2) if angle else (x - back, y - height / 2)

    @property
    def bounds(self) -> Bounds:
        """With room for accents and descenders."""
        start, height = self.start, self.height
        width = text_width(self.text, height, self.bold)
        if not self.angle:
            return start[0], start[1] - 0.25 * height, start[0] + width, start[1] + 1.15 * height
        way = direction(self.angle)
        return _round([moved(start, way, u, v) for u in (0, width) for v in (-0.25 * height, 1.15 * height)])


class DimensionLine(NamedTuple):
    start: Point
    end: Point
    line_at: Point  # any point of the dimension line
    angle: float  # of that line, above -90 and up to 90
    value: str  # the length as it is shown
    per_mm: float  # the shown units in a millimetre of paper
    label: str = "{}"  # the text, with {} for the value
    slide: float = 0.0  # of the text along the line, from its middle
    layer: Layer = Layer.DIMENSIONS

    @property
    def feet(self) -> tuple[Point, Point]:
        """The ends of the dimension line."""
        (u, v), (x, y), (x0, y0), (x1, y1) = direction(self.angle), self.line_at, self.start, self.end
        first, last = (x0 - x) * u + (y0 - y) * v, (x1 - x) * u + (y1 - y) * v
        return (x + first * u, y + first * v), (x + last * u, y + last * v)

    @property
    def text(self) -> Text:
        (x0, y0), (x1, y1) = self.feet
        place = moved(((x0 + x1) / 2, (y0 + y1) / 2), direction(self.angle), self.slide, LETTER / 2 + 0.7)
        return Text(self.label.replace("{}", self.value), place, LETTER, "centre", self.layer, self.angle)

    @lru_cache(maxsize=256)  # noqa: B019 - each format asks for them
    def parts(self) -> list[Line | Text]:
        feet, tick = self.feet, direction(self.angle + 45)
        lines = [feet]
        for end, foot in zip((self.start, self.end), feet, strict=True):
            lines.append((moved(foot, tick, -0.8), moved(foot, tick, 0.8)))
            if (span := math.dist(end, foot)) > 1:
                way = (foot[0] - end[0]) / span, (foot[1] - end[1]) / span
                lines.append((moved(end, way, 1), moved(foot, way, 1)))
        return [*(Line(self.layer, line) for line in lines), self.text]


Figure = Line | Disc | Area | Text | DimensionLine


@dataclass(frozen=True)
class Picture:
    """Figures on a piece of paper whose lower left corner is (0, 0)."""

    size: Point
    figures: tuple[Figure, ...]
    caption: str = ""

    def strokes(self) -> Iterator[Line | Disc | Area | Text]:
        """For formats that know neither dimensions nor hatches."""
        for figure in self.figures:
            if isinstance(figure, DimensionLine):
                yield from figure.parts()
            elif isinstance(figure, Area) and figure.hatched:
                colour = figure.colour or PENS[figure.layer].colour
                yield from (Line(Layer.DIMENSIONS, line, colour=colour) for line in figure.hatch_lines())
            else:
                yield figure


@dataclass(frozen=True)
class Sheet(Picture):
    scale: int = 1  # of its main views


class Block(NamedTuple):
    """Figures with the rectangle that they take. Unlike a picture's, its corner may be anywhere."""

    size: Point
    figures: Sequence[Figure]
    corner: Point = (0.0, 0.0)

    def at(self, x: float, y: float) -> list[Figure]:
        return shifted(self.figures, x - self.corner[0], y - self.corner[1])


def block(figures: Sequence[Figure], taken: Bounds | None = None, margin: float = 2.0) -> Block:
    left, bottom, right, top = taken or bounds(figures)
    return Block((right - left + 2 * margin, top - bottom + 2 * margin), figures, (left - margin, bottom - margin))


def picture(figures: Iterable[Figure], caption: str = "", margin: float = 2.0) -> Picture:
    """Figures, wherever they lie, on paper cut to their size."""
    cut = block(list(figures), margin=margin)
    return Picture(cut.size, tuple(cut.at(0, 0)), caption)


def box(layer: Layer, x0: float, y0: float, x1: float, y1: float) -> Line:
    return Line(layer, ((x0, y0), (x1, y0), (x1, y1), (x0, y1)), closed=True)


def bubble(mark: int | str, centre: Point) -> list[Figure]:
    return [Disc(Layer.TEXT, centre, BUBBLE, filled=False), Text(str(mark), centre, 1.8, "centre")]


def bounds(figures: Iterable[Figure]) -> Bounds:
    points: list[Point] = []
    for figure in figures:
        if isinstance(figure, (Line, Area)):
            points += figure.points
        elif isinstance(figure, Disc):
            (x, y), radius = figure.centre, figure.diameter / 2
            points += ((x - radius, y - radius), (x + radius, y + radius))
        else:
            left, bottom, right, top = figure.bounds if isinstance(figure, Text) else figure.text.bounds
            points += ((left, bottom), (right, top), *(figure.feet if isinstance(figure, DimensionLine) else ()))
    return _round(points or [(0.0, 0.0)])


def shifted(figures: Iterable[Figure], dx: float, dy: float) -> list[Figure]:
    placed: list[Figure] = []
    for figure in figures:
        if isinstance(figure, Line):
            layer, points, width, closed, colour = figure
            placed.append(Line(layer, tuple([(x + dx, y + dy) for x, y in points]), width, closed, colour))
        elif isinstance(figure, Text):
            placed.append(Text(figure.text, (figure.place[0] + dx, figure.place[1] + dy), *figure[2:]))
        elif isinstance(figure, Disc):
            placed.append(Disc(figure.layer, (figure.centre[0] + dx, figure.centre[1] + dy), *figure[2:]))
        elif isinstance(figure, Area):
            placed.append(Area(figure.layer, tuple([(x + dx, y + dy) for x, y in figure.points]), *figure[2:]))
        else:
            start, end, line_at = [(x + dx, y + dy) for x, y in figure[:3]]
            placed.append(DimensionLine(start, end, line_at, *figure[3:]))
    return placed


def touch(a: Bounds, b: Bounds, gap: float = 0.0) -> bool:
    return a[0] < b[2] + gap and b[0] < a[2] + gap and a[1] < b[3] + gap and b[1] < a[3] + gap


def _round(points: list[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)
