"""The blocks of text on a sheet: lists, and the bar schedule."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ..geometry.plan import Point
from ..model.bars import bar_area
from ..text import Translator
from .figures import Align, Block, Figure, Layer, Line, Text, block, bounds, box, bubble
from .lettering import shortened, text_width, wrapped
from .view import shown_length

STEEL = 7.85e-6  # kg/mm³
POUND = 0.45359237  # kg
SMALL = 1.8  # the height of capitals in notes and tables
_LINE = 3.0  # between lines of small text
_ROW = 5.0  # the height of a row of the schedule
_PADDING = 1.2  # on each side of a cell's text
_SKETCH = (13.0, 3.6)  # the room for a bar's shape
_NUMBER_WIDTH = 5.4  # of the numbers of a list


class _Cells(NamedTuple):
    """The texts of one row of the schedule. The mark and the shape are drawn, so only the heading has texts there."""

    mark: str = ""
    name: str = ""
    size: str = ""
    quantity: str = ""
    shape: str = ""
    legs: str = ""
    length: str = ""
    mass: str = ""


_ALIGNS: tuple[Align, ...] = ("centre", "left", "centre", "right", "left", "left", "right", "right")
_SHAPE_COLUMN = _Cells._fields.index("shape")


@dataclass(frozen=True)
class Scheduled:
    """One line of the bar schedule."""

    mark: int | str
    name: str
    diameter: float
    count: int
    length: float  # of one bar, along its centre line
    shape: tuple[Point, ...] = ()  # its centre line in its own plane, at any size
    legs: str = ""  # its outside dimensions
    partial: bool = False  # it goes on beyond the detail, and `length` is only what is drawn

    @property
    def mass(self) -> float:
        """The mass of all the bars of this line, in kg."""
        return self.count * self.length * bar_area(self.diameter) * STEEL


def listing(
    title: str,
    items: Sequence[str],
    width: float,
    numbered: bool = False,
    layer: Layer = Layer.TEXT,
    height: float = SMALL,
) -> Block:
    """A list of paragraphs under a title, wrapped to `width`."""
    figures: list[Figure] = [Text(shortened(title, width, 2.5, bold=True), (0, 0), 2.5, layer=layer, bold=True)]
    indent = _NUMBER_WIDTH if numbered else 0.0
    y, pitch = -1.4, _LINE * height / SMALL
    for number, item in enumerate(items, start=1):
        y -= 0.6
        if numbered:
            figures.append(Text(f"{number}.", (0, y - pitch), height, layer=layer))
        for line in wrapped(item, width - indent, height):
            y -= pitch
            figures.append(Text(line, (indent, y), height, layer=layer))
    return block(figures)


def schedule_height(rows: int) -> float:
    """The most height that a schedule of so many rows takes, with its title, its total and its footnote."""
    return _ROW * (rows + 2) + 16


def schedules(rows: Sequence[Scheduled], most: int, tr: Translator) -> list[Block]:
    """The bar schedule, in tables of even length with at most `most` rows. The last has the total."""
    if not rows:
        return []
    per_table = math.ceil(len(rows) / math.ceil(len(rows) / most))
    *earlier, last = (rows[first : first + per_table] for first in range(0, len(rows), per_table))
    return [*(_schedule(table, (), tr) for table in earlier), _schedule(last, rows, tr)]


def _schedule(rows: Sequence[Scheduled], summed: Sequence[Scheduled], tr: Translator) -> Block:
    """One table of the schedule. It ends with the total of `summed`, if that has any rows."""
    heads, *cells, total = _texts(rows, summed, tr)
    columns = zip(heads, *cells, total, strict=True)
    widths = [max(text_width(cell, SMALL, bold=True) for cell in column) + 2 * _PADDING for column in columns]
    widths[_SHAPE_COLUMN] = _SKETCH[0] + 2 * _PADDING
    edges = [0.0, *accumulate(widths)]
    lines = [heads, *cells, total] if summed else [heads, *cells]
    bottom = -_ROW * len(lines)
    figures: list[Figure] = [
        Text(tr("drawing.schedule"), (0, 3), 2.5, bold=True),
        box(Layer.FRAME, 0, bottom, edges[-1], 0),
    ]
    for column, x in enumerate(edges[1:-1]):
        if column != _SHAPE_COLUMN:  # a shape and its legs share one heading
            figures.append(Line(Layer.DIMENSIONS, ((x, 0), (x, bottom))))
    for number, line in enumerate(lines):
        y, bold = -_ROW * (number + 0.5), line is heads or line is total
        if number:
            figures.append(Line(Layer.DIMENSIONS, ((0, y + _ROW / 2), (edges[-1], y + _ROW / 2))))
        for cell, align, left, width in zip(line, _ALIGNS, edges, widths, strict=False):
            if cell:
                x = left + {"left": _PADDING, "centre": width / 2, "right": width - _PADDING}[align]
                figures.append(Text(cell, (x, y), SMALL, align, bold=bold))
        if not bold:
            row = rows[number - 1]
            figures += bubble(row.mark, (widths[0] / 2, y))
            figures += _sketch(row.shape, (edges[_SHAPE_COLUMN] + widths[_SHAPE_COLUMN] / 2, y))
    if any(row.partial for row in summed):
        for number, text in enumerate(wrapped(tr("drawing.partial"), edges[-1], SMALL), start=1):
            figures.append(Text(text, (0, bottom - _LINE * number), SMALL))
    return block(figures)


def _texts(rows: Sequence[Scheduled], summed: Sequence[Scheduled], tr: Translator) -> list[_Cells]:
    """The texts of a table's heading, of its rows, and of its total."""
    unit, per_kg = ("lb", 1 / POUND) if tr.units == "us" else ("kg", 1.0)
    heads = _Cells(
        mark=tr("drawing.mark"),
        name=tr("drawing.bar"),
        size=tr("drawing.size"),
        quantity=tr("drawing.count"),
        shape=tr("drawing.shape"),
        length=tr("drawing.cut"),
        mass=unit,
    )
    cells = [
        _Cells(
            name=shortened(row.name, 62, SMALL),
            size=tr.bar(row.diameter),
            quantity=str(row.count),
            legs=row.legs,
            length=("*" if row.partial else "") + shown_length(row.length, tr),
            mass=f"{row.mass * per_kg:.1f}",
        )
        for row in rows
    ]
    total = _Cells(name=tr("drawing.total"), mass=f"{sum(row.mass for row in summed) * per_kg:.1f}")
    return [heads, *cells, total]


@lru_cache(maxsize=1024)
def _sketch(shape: tuple[Point, ...], centre: Point) -> list[Line]:
    """A bar's shape, squeezed into its cell, though never so much that a circle stops being one."""
    if not shape:
        return []
    left, bottom, right, top = bounds([Line(Layer.TEXT, shape)])
    across, up = _SKETCH[0] / max(right - left, 1e-6), _SKETCH[1] / max(top - bottom, 1e-6)
    most_stretch = 2.5
    wide = right - left >= 1.1 * (top - bottom)
    across, up = min(across, up * most_stretch if wide else up), min(up, across * most_stretch)
    x0, y0 = centre[0] - across * (left + right) / 2, centre[1] - up * (bottom + top) / 2
    return [Line(Layer.TEXT, tuple((x0 + across * x, y0 + up * y) for x, y in shape))]
