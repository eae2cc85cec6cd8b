"""What a drawing is made of. Places and sizes are in millimetres on the paper, with y upward."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import Literal, NamedTuple

from ..geometry.plan import Bounds, Point, bounds_of, dot, edges, heading, minus, moved
from ..model.message import text_group
from .lettering import text_width

Colour = tuple[int, int, int]
Align = Literal["left", "centre", "right"]

BUBBLE = 4.4  # the diameter of a bar mark
LETTER = 2.0  # the height of ordinary capitals
HATCH = 1.4  # between the lines of a hatch
DASH = (1.6, 0.9)  # the lengths of a dash and of the gap after it
ALIGNED = {"left": 0.0, "centre": 0.5, "right": 1.0}  # the share of a text that lies before its place

direction = lru_cache(maxsize=256)(heading)


@text_group("layer")
class Layer(StrEnum):
    """The CAD layers. Each has its own pen."""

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
    """How a layer is drawn."""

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
    """A line through some points."""

    layer: Layer
    points: tuple[Point, ...]
    width: float = 0.0  # a bar is drawn to scale; 0 is the layer's pen
    closed: bool = False
    colour: Colour | None = None  # None is the layer's


class Disc(NamedTuple):
    """A circle, filled or in outline."""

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
        """The ends of the hatch's lines, which run at 45°."""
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
    """One line of text."""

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
        """The text's length along its baseline."""
        return text_width(self.text, self.height, self.bold)

    @property
    def start(self) -> Point:
        """The left end of the baseline."""
        back = ALIGNED[self.align] * self.width
        if self.angle:
            return moved(self.place, direction(self.angle), -back, -self.height / 2)
        x, y = self.place
        return x - back, y - self.height / 2

    @property
    def bounds(self) -> Bounds:
        """The rectangle that the text takes, with room for accents and descenders."""
        start, width = self.start, self.width
        below, above = -0.25 * self.height, 1.15 * self.height
        if not self.angle:
            return start[0], start[1] + below, start[0] + width, start[1] + above
        along = direction(self.angle)
        return bounds_of([moved(start, along, u, v) for u in (0, width) for v in (below, above)])


class DimensionLine(NamedTuple):
    """A dimension between two points. DXF keeps it as one entity, and the other formats draw its parts."""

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
        (u, v), (x, y) = direction(self.angle), self.line_at
        (x0, y0), (x1, y1) = self.start, self.end
        first, last = (x0 - x) * u + (y0 - y) * v, (x1 - x) * u + (y1 - y) * v
        return (x + first * u, y + first * v), (x + last * u, y + last * v)

    @property
    def text(self) -> Text:
        """The dimension's text, in its place above the line."""
        (x0, y0), (x1, y1) = self.feet
        place = moved(((x0 + x1) / 2, (y0 + y1) / 2), direction(self.angle), self.slide, LETTER / 2 + 0.7)
        return Text(self.label.replace("{}", self.value), place, LETTER, "centre", self.layer, self.angle)

    @lru_cache(maxsize=256)  # noqa: B019 - each format asks for them
    def parts(self) -> list[Line | Text]:
        """The dimension line, its ticks, its extension lines and its text."""
        feet, tick = self.feet, direction(self.angle + 45)
        lines = [feet]
        for end, foot in zip((self.start, self.end), feet, strict=True):
            lines.append((moved(foot, tick, -0.8), moved(foot, tick, 0.8)))
            span = math.dist(end, foot)
            if span > 1:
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
        """The figures, with dimensions and hatches broken into lines for the formats that know neither."""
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
    """A picture that fills a standard sheet of paper."""

    scale: int = 1  # of its main views


class Block(NamedTuple):
    """Figures with the rectangle that they take. Unlike a picture's, its corner may be anywhere."""

    size: Point
    figures: Sequence[Figure]
    corner: Point = (0.0, 0.0)

    def at(self, x: float, y: float) -> list[Figure]:
        """The figures, moved so that the block's lower left corner is at (x, y)."""
        return shifted(self.figures, x - self.corner[0], y - self.corner[1])


def block(figures: Sequence[Figure], taken: Bounds | None = None, margin: float = 2.0) -> Block:
    """Figures as a block, with a margin round `taken`, or else round their bounds."""
    left, bottom, right, top = taken or bounds(figures)
    return Block((right - left + 2 * margin, top - bottom + 2 * margin), figures, (left - margin, bottom - margin))


def picture(figures: Iterable[Figure], caption: str = "", margin: float = 2.0) -> Picture:
    """Figures, wherever they lie, on paper cut to their size."""
    cut = block(list(figures), margin=margin)
    return Picture(cut.size, tuple(cut.at(0, 0)), caption)


def box(layer: Layer, x0: float, y0: float, x1: float, y1: float) -> Line:
    """The outline of a rectangle, by two opposite corners."""
    return Line(layer, ((x0, y0), (x1, y0), (x1, y1), (x0, y1)), closed=True)


def bubble(mark: int | str, centre: Point) -> list[Figure]:
    """A bar's mark in its circle."""
    return [Disc(Layer.TEXT, centre, BUBBLE, filled=False), Text(str(mark), centre, 1.8, "centre")]


def bounds(figures: Iterable[Figure]) -> Bounds:
    """The least rectangle that holds the figures."""
    points: list[Point] = []
    for figure in figures:
        if isinstance(figure, (Line, Area)):
            points += figure.points
        elif isinstance(figure, Disc):
            (x, y), radius = figure.centre, figure.diameter / 2
            points += ((x - radius, y - radius), (x + radius, y + radius))
        elif isinstance(figure, Text):
            left, bottom, right, top = figure.bounds
            points += ((left, bottom), (right, top))
        else:
            left, bottom, right, top = figure.text.bounds
            points += ((left, bottom), (right, top), *figure.feet)
    return bounds_of(points or [(0.0, 0.0)])


def shifted(figures: Iterable[Figure], dx: float, dy: float) -> list[Figure]:
    """The figures, moved by (dx, dy)."""

    def shift(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    placed: list[Figure] = []
    for figure in figures:
        if isinstance(figure, (Line, Area)):
            placed.append(figure._replace(points=tuple(map(shift, figure.points))))
        elif isinstance(figure, Text):
            placed.append(figure._replace(place=shift(figure.place)))
        elif isinstance(figure, Disc):
            placed.append(figure._replace(centre=shift(figure.centre)))
        else:
            placed.append(
                figure._replace(start=shift(figure.start), end=shift(figure.end), line_at=shift(figure.line_at))
            )
    return placed


def touch(a: Bounds, b: Bounds, gap: float = 0.0) -> bool:
    """Whether two rectangles overlap, or come closer than `gap`."""
    return a[0] < b[2] + gap and b[0] < a[2] + gap and a[1] < b[3] + gap and b[1] < a[3] + gap
