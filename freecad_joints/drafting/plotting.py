"""What the matplotlib plots share. None uses pyplot, which would keep figures alive and pick a backend of its own."""

import io
from collections.abc import Iterable
from typing import Any

from ..files import require
from ..model.units import INCH, Dimension, convert
from ..text import Translator

Size = tuple[float, float]  # mm
INK, SECOND, GREY = "#1F2F45", "#8E44AD", "#8A929C"  # none is a status colour
LETTERS = 8  # points


def panels(size: Size, dpi: float, rows: int, columns: int, **options: object) -> tuple[Any, list[Any]]:
    """A figure, and its plots row by row."""
    require("matplotlib", "matplotlib")
    from matplotlib.figure import Figure

    figure = Figure(figsize=(size[0] / INCH, size[1] / INCH), dpi=dpi, layout="constrained")
    return figure, list(figure.subplots(rows, columns, squeeze=False, **options).flat)


def ruled(plot: Any) -> None:
    """Give a plot its grid and its small tick labels."""
    plot.tick_params(labelsize=LETTERS - 1)
    plot.grid(color="#E3E6EA", linewidth=0.5)


def in_units(values: Iterable[float], dimension: Dimension, tr: Translator) -> list[float]:
    """Values of one dimension, in the user's units."""
    return [convert(value, dimension, tr.units)[0] for value in values]


def png(figure: Any) -> bytes:
    """A figure as the bytes of a PNG file."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    data = io.BytesIO()
    FigureCanvasAgg(figure).print_png(data)
    return data.getvalue()
