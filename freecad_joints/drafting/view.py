"""One scaled view: it takes real millimetres, draws on the paper, and keeps its texts apart."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from ..geometry.plan import Bounds, Point, bearing, dot, heading, minus, moved
from ..model.units import LENGTH, convert
from ..text import Translator
from .figures import (
    BUBBLE,
    LETTER,
    Align,
    Area,
    Block,
    Colour,
    DimensionLine,
    Disc,
    Figure,
    Layer,
    Line,
    Picture,
    Text,
    block,
    bounds,
    bubble,
    touch,
)

ROW = 6.0  # on the paper, between rows of dimensions
DECIMALS = {"si": 0, "mks": 1, "us": 2}  # of a length, in each unit system
_NUDGE = 1.0  # the step by which a text moves until it is clear
_GAP = 0.3  # the least between two texts


@dataclass
class View:
    """A drawing at one scale. A dimension, mark or label that would cover an earlier one moves until it is clear."""

    scale: float
    tr: Translator
    title: str = ""  # written under the view, with its scale
    figures: list[Figure] = field(default_factory=list)
    _taken: list[Bounds] = field(default_factory=list)

    @property
    def row(self) -> float:
        """The real distance between rows of dimensions."""
        return ROW * self.scale

    def paper(self, point: Point) -> Point:
        """The place on the paper of a real point."""
        return point[0] / self.scale, point[1] / self.scale

    def line(
        self,
        layer: Layer,
        points: Iterable[Point],
        width: float = 0.0,
        closed: bool = False,
        colour: Colour | None = None,
    ) -> None:
        """Draw a line through real points. With a `width`, it is a bar of that diameter."""
        self.figures.append(Line(layer, self._on_paper(points), width / self.scale, closed, colour))

    def disc(
        self, layer: Layer, centre: Point, diameter: float, filled: bool = True, colour: Colour | None = None
    ) -> None:
        """Draw a circle of a real diameter, such as a bar in section."""
        self.figures.append(Disc(layer, self.paper(centre), diameter / self.scale, filled, colour))

    def area(
        self, points: Iterable[Point], layer: Layer = Layer.FILL, colour: Colour | None = None, hatched: bool = False
    ) -> None:
        """Fill or hatch a polygon."""
        self.figures.append(Area(layer, self._on_paper(points), colour, hatched))

    def text(
        self,
        text: str,
        place: Point,
        align: Align = "centre",
        height: float = LETTER,
        away: Point = (0.0, 1.0),
        colour: Colour | None = None,
    ) -> None:
        """Write a text. `away` is the direction in which it moves if its place is taken."""
        first = Text(text, self.paper(place), height, align, colour=colour)
        by = self._clear(lambda by: first._replace(place=moved(first.place, away, by)).bounds)
        self.figures.append(first._replace(place=moved(first.place, away, by)))

    def dimension(self, start: Point, end: Point, at: float, vertical: bool = False, label: str = "{}") -> None:
        """Dimension along x with the line at y = `at`, or along y if `vertical`. `label` has {} for the length."""
        if vertical:
            self._dimension(start, end, line_at=(at, 0.0), angle=90.0, label=label)
        else:
            self._dimension(start, end, line_at=(0.0, at), angle=0.0, label=label)

    def aligned(self, start: Point, end: Point, left: float, label: str = "{}") -> None:
        """Dimension the true distance, with the line `left` to the left of the way from `start` to `end`."""
        angle = bearing(minus(end, start))
        readable = 90 - (90 - round(angle, 6)) % 180  # so that the text is never upside down
        self._dimension(start, end, line_at=moved(start, heading(angle), 0, left), angle=readable, label=label)

    def mark(self, mark: int | str, target: Point, place: Point, text: str = "") -> None:
        """Draw a bar's mark in a bubble, with a leader, and perhaps a few words on the side away from the bar."""
        tip, first = self.paper(target), self.paper(place)
        way, side = _away_from(tip, first)
        radius = BUBBLE / 2
        words = Text(text, first, align="left" if side > 0 else "right")
        reach = radius + (0.8 + words.width if text else 0.0)

        def taken(by: float) -> Bounds:
            x, y = moved(first, way, by)
            return x - (radius if side > 0 else reach), y - radius, x + (reach if side > 0 else radius), y + radius

        x, y = centre = moved(first, way, self._clear(taken))
        self._leader(tip, moved(centre, way, -radius))
        self.figures += bubble(mark, centre)
        if text:
            self.figures.append(words._replace(place=(x + side * (radius + 0.8), y)))

    def label(self, text: str, target: Point, place: Point) -> None:
        """Write words at the end of a leader."""
        tip, first = self.paper(target), self.paper(place)
        way, side = _away_from(tip, first)

        def words(by: float) -> Text:
            x, y = moved(first, way, by)
            return Text(text, (x + side * 0.8, y), align="left" if side > 0 else "right")

        by = self._clear(lambda by: words(by).bounds)
        self._leader(tip, moved(first, way, by))
        self.figures.append(words(by))

    def cut_off(self, start: Point, end: Point) -> None:
        """Draw the break line where a member goes on."""
        half, tooth, way = math.dist(start, end) / 2, 1.1 * self.scale, heading(bearing(minus(end, start)))
        kinks = [(-half - tooth, 0.0), (-tooth, 0.0), (-tooth / 2, tooth)]
        kinks += [(-along, -left) for along, left in reversed(kinks)]
        self.line(Layer.DIMENSIONS, [moved(start, way, half + along, left) for along, left in kinks])

    def block(self) -> Block:
        """The view with its title under it."""
        left, bottom, right, top = bounds(self.figures)
        if not self.title:
            return block(self.figures, (left, bottom, right, top))
        middle = (left + right) / 2
        title = Text(self.title, (middle, bottom - 4), 2.5, "centre", bold=True)
        start, end = middle - title.width / 2, middle + title.width / 2
        rule = Line(Layer.TEXT, ((start, bottom - 6.2), (end, bottom - 6.2)))
        scale = Text(f"1:{self.scale:g}", (middle, bottom - 8.2), LETTER, "centre")
        return block([*self.figures, title, rule, scale], (min(left, start), bottom - 9.7, max(right, end), top))

    def picture(self, caption: str = "") -> Picture:
        """The view with its title, on paper cut to its size."""
        cut = self.block()
        return Picture(cut.size, tuple(cut.at(0, 0)), caption)

    def _on_paper(self, points: Iterable[Point]) -> tuple[Point, ...]:
        return tuple(map(self.paper, points))

    def _leader(self, tip: Point, end: Point) -> None:
        self.figures += [Line(Layer.DIMENSIONS, (tip, end)), Disc(Layer.DIMENSIONS, tip, 0.5)]

    def _dimension(self, start: Point, end: Point, line_at: Point, angle: float, label: str) -> None:
        along, across = heading(angle), heading(angle + 90)
        length = abs(dot(minus(end, start), along))
        if length < 0.5:
            return
        per_mm = convert(self.scale, LENGTH, self.tr.units)[0]
        value = shown_length(length, self.tr)
        first = DimensionLine(self.paper(start), self.paper(end), self.paper(line_at), angle, value, per_mm, label)
        width = first.text.width
        if width + 0.6 > length / self.scale and label == "{}":  # a text that is too long goes beyond the line's end
            beyond = math.copysign((length / self.scale + width) / 2 + 1.2, dot(minus(end, start), along))
            first = first._replace(slide=beyond)
        side = math.copysign(1, dot(minus(line_at, start), across))

        def placed(by: float) -> DimensionLine:
            return first._replace(line_at=moved(first.line_at, across, side * by))

        self.figures.append(placed(self._clear(lambda by: placed(by).text.bounds)))

    def _clear(self, taken: Callable[[float], Bounds]) -> float:
        """How far something must move to be clear of what is there. It then takes that room."""
        by = 0.0
        while True:
            room = taken(by)
            if not any(touch(room, other) for other in self._taken):
                left, bottom, right, top = room
                self._taken.append((left - _GAP, bottom - _GAP, right + _GAP, top + _GAP))
                return by
            by += _NUDGE


def _away_from(tip: Point, end: Point) -> tuple[Point, int]:
    """The direction of a leader from its tip, and the side on which its words go: 1 for the right, -1 for the left."""
    return heading(bearing(minus(end, tip))), -1 if end[0] < tip[0] - 1e-6 else 1


def shown_least(length: float, tr: Translator) -> str:
    """A length that is required, rounded up to the drawing's precision."""
    step = 10.0 ** -DECIMALS[tr.units] / convert(1.0, LENGTH, tr.units)[0]
    return shown_length(step * math.ceil(length / step - 1e-6), tr)


def shown_length(length: float, tr: Translator) -> str:
    """A length as a drawing shows it: to the millimetre, or to the hundredth of an inch."""
    text = f"{convert(length, LENGTH, tr.units)[0] + 1e-7:.{DECIMALS[tr.units]}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
