"""The blocks of text on a sheet: lists, and the bar schedule."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from ..geometry.plan import Point
from ..model.bars import bar_area
from ..text import Translator
from .figures import Align, Block, Figure, Layer, Line, Text, block, bounds, box, bubble
from .lettering import shortened, text_width, wrapped
from .view import shown_length

STEEL = 7.85e-6  # kg/mm³
POUND = 0.45359237
SMALL = 1.8  # the height of capitals in notes and tables
_LINE = 3.0
_ROW = 5.0
_SKETCH = (13.0, 3.6)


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
        return self.count * self.length * bar_area(self.diameter) * STEEL


def listing(
    title: str,
    items: Sequence[str],
    width: float,
    numbered: bool = False,
    layer: Layer = Layer.TEXT,
    height: float = SMALL,
) -> Block:
    figures: list[Figure] = [Text(shortened(title, width, 2.5, True), (0, 0), 2.5, layer=layer, bold=True)]
    y, indent, pitch = -1.4, 5.4 * numbered, _LINE * height / SMALL
    for number, item in enumerate(items, start=1):
        y -= 0.6
        if numbered:
            figures.append(Text(f"{number}.", (0, y - pitch), height, layer=layer))
        for line in wrapped(item, width - indent, height):
            y -= pitch
            figures.append(Text(line, (indent, y), height, layer=layer))
    return block(figures)


def schedule_height(rows: int) -> float:
    return _ROW * (rows + 2) + 16


def schedules(rows: Sequence[Scheduled], most: int, tr: Translator) -> list[Block]:
    """In tables of at most so many rows; the last has the total."""
    each = math.ceil(len(rows) / math.ceil(len(rows) / most)) if rows else 1
    return [
        _schedule(rows[first : first + each], rows if first + each >= len(rows) else (), tr)
        for first in range(0, len(rows), each)
    ]


def _schedule(rows: Sequence[Scheduled], summed: Sequence[Scheduled], tr: Translator) -> Block:
    unit, per_kg = ("lb", 1 / POUND) if tr.units == "us" else ("kg", 1.0)
    heads = [tr(f"drawing.{key}") for key in ("mark", "bar", "size", "count", "shape")] + [
        "",
        tr("drawing.cut"),
        unit,
    ]
    aligns: list[Align] = ["centre", "left", "centre", "right", "left", "left", "right", "right"]
    cells = [
        [
            "",
            shortened(row.name, 62, SMALL),
            tr.bar(row.diameter),
            str(row.count),
            "",
            row.legs,
            "*" * row.partial + shown_length(row.length, tr),
            f"{row.mass * per_kg:.1f}",
        ]
        for row in rows
    ]
    total = ["", tr("drawing.total"), "", "", "", "", "", f"{sum(row.mass for row in summed) * per_kg:.1f}"]
    widths = [
        max(text_width(cell, SMALL, True) for cell in column) + 2.4 for column in zip(heads, *cells, total, strict=True)
    ]
    widths[4] = _SKETCH[0] + 2.4
    edges = [0.0, *accumulate(widths)]
    bottom = -_ROW * (len(rows) + 1 + bool(summed))
    figures: list[Figure] = [
        Text(tr("drawing.schedule"), (0, 3), 2.5, bold=True),
        box(Layer.FRAME, 0, bottom, edges[-1], 0),
        *(Line(Layer.DIMENSIONS, ((x, 0), (x, bottom))) for column, x in enumerate(edges[1:-1]) if column != 4),
    ]
    for number, line in enumerate([heads, *cells, *[total] * bool(summed)]):
        y, bold = -_ROW * (number + 0.5), line is heads or line is total
        if number:
            figures.append(Line(Layer.DIMENSIONS, ((0, y + _ROW / 2), (edges[-1], y + _ROW / 2))))
        for cell, align, left, width in zip(line, aligns, edges, widths, strict=False):
            x = left + {"left": 1.2, "centre": width / 2, "right": width - 1.2}[align]
            figures += [Text(cell, (x, y), SMALL, align, bold=bold)] * bool(cell)
        if not bold:
            row = rows[number - 1]
            figures += [*bubble(row.mark, (widths[0] / 2, y)), *_sketch(row.shape, (edges[4] + widths[4] / 2, y))]
    if any(row.partial for row in summed):
        for number, text in enumerate(wrapped(tr("drawing.partial"), edges[-1], SMALL), start=1):
            figures.append(Text(text, (0, bottom - _LINE * number), SMALL))
    return block(figures)


@lru_cache(maxsize=1024)
def _sketch(shape: tuple[Point, ...], centre: Point) -> list[Line]:
    """Squeezed into its cell, though never so much that a circle stops being one."""
    if not shape:
        return []
    left, bottom, right, top = bounds([Line(Layer.TEXT, shape)])
    across, up = _SKETCH[0] / max(right - left, 1e-6), _SKETCH[1] / max(top - bottom, 1e-6)
    across, up = min(across, up * (1 if right - left < 1.1 * (top - bottom) else 2.5)), min(up, across * 2.5)
    x0, y0 = centre[0] - across * (left + right) / 2, centre[1] - up * (bottom + top) / 2
    return [Line(Layer.TEXT, tuple((x0 + across * x, y0 + up * y) for x, y in shape))]
