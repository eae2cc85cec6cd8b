"""Sheets as DXF. The joint is at full size in model space, and the frame is scaled to suit."""

import re
import unicodedata
from pathlib import Path
from typing import Any

import ezdxf.filemanagement
from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment

from ..detailing.figures import Dimension, Disc, Figure, Layer, Line, Sheet, Text
from ..detailing.sheet import draw_sheet
from ..files import replacing
from ..model.plan import Point
from ..model.results import Results
from ..model.units import LENGTH, convert
from ..text import Wording

STYLE = "JOINTS"
# AutoCAD colour, and pen in hundredths of a millimetre.
PENS = {
    Layer.CONCRETE: (7, 35),
    Layer.HIDDEN: (8, 18),
    Layer.COLUMN_BARS: (150, 25),
    Layer.BEAM_BARS: (12, 25),
    Layer.HOOPS: (94, 25),
    Layer.DIMENSIONS: (7, 13),
    Layer.TEXT: (7, 18),
    Layer.FRAME: (7, 35),
    Layer.STAMP: (1, 50),
}
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def save_drawings(results: Results, folder: Path, say: Wording) -> list[Path]:
    paths: list[Path] = []
    taken: set[str] = set()
    for result in results.joints:
        if result.joint:
            paths.append(folder / f"{_file_name(result.site.id, taken)}.dxf")
            document = _document(draw_sheet(result, results.name, say), say)
            with replacing(paths[-1]) as scratch:
                document.saveas(scratch)
    return paths


def _file_name(joint: str, taken: set[str]) -> str:
    """Safe on every system, and unlike the others even where letter case does not count."""
    stem = re.sub(r"[^\w+.-]+", "_", unicodedata.normalize("NFKC", joint))[:60].strip("._") or "joint"
    if _WINDOWS_DEVICES.fullmatch(stem.partition(".")[0]):
        stem = f"_{stem}"
    name, number = stem, 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem}_{number}"
    taken.add(name.casefold())
    return name


def _document(sheet: Sheet, say: Wording) -> Any:
    scale = sheet.scale
    document = ezdxf.filemanagement.new("R2010", units=units.MM)
    document.styles.add(STYLE, font="arial.ttf")
    document.linetypes.add("DASHED", pattern=[3.0 * scale, 2.0 * scale, -1.0 * scale])
    for layer, (colour, pen) in PENS.items():
        linetype = "DASHED" if layer is Layer.HIDDEN else "Continuous"
        document.layers.add(layer.value, color=colour, lineweight=pen, linetype=linetype)
    style = {
        "dimscale": scale,
        "dimlfac": convert(1.0, LENGTH, say.units)[0],
        "dimdec": {"si": 0, "mks": 1, "us": 2}[say.units],
        "dimdsep": ord("."),
        "dimzin": 8,  # no trailing zeros
        "dimtxsty": STYLE,
        "dimtxt": 2.2,
        "dimtad": 1,  # text above the line
        "dimtih": 0,
        "dimtoh": 0,
        "dimtix": 1,  # and between the extension lines
        "dimtsz": 0.8,  # ticks, not arrows
        "dimasz": 1.5,
        "dimexo": 1.5,
        "dimexe": 1.0,
        "dimgap": 0.7,
    }
    document.dimstyles.new(STYLE, dxfattribs=style)
    space = document.modelspace()
    for figure in sheet.figures:
        _add(space, figure, scale)
    zoom.window(space, (0, 0), (sheet.size[0] * scale, sheet.size[1] * scale))
    return document


def _add(space: Any, figure: Figure, scale: int) -> None:
    def real(point: Point) -> Point:
        return point[0] * scale, point[1] * scale

    layer = {"layer": (Layer.DIMENSIONS if isinstance(figure, Dimension) else figure.layer).value}
    match figure:
        case Line():
            points = [real(point) for point in figure.points]
            space.add_lwpolyline(points, close=figure.closed, dxfattribs=layer | {"const_width": figure.width * scale})
        case Disc(filled=True):  # two half turns as wide as the radius: a donut with no hole
            (x, y), radius = real(figure.centre), figure.diameter * scale / 2
            halves = [(x - radius / 2, y, 1), (x + radius / 2, y, 1)]
            space.add_lwpolyline(halves, format="xyb", close=True, dxfattribs=layer | {"const_width": radius})
        case Disc():
            space.add_circle(real(figure.centre), figure.diameter * scale / 2, dxfattribs=layer)
        case Text():
            align = TextEntityAlignment.MIDDLE_CENTER if figure.align == "centre" else TextEntityAlignment.MIDDLE_LEFT
            text = space.add_text(
                _literal(figure.text), height=figure.height * scale, dxfattribs=layer | {"style": STYLE}
            )
            text.set_placement(real(figure.place), align=align)
        case Dimension():
            space.add_linear_dim(
                real(figure.line_at),
                real(figure.start),
                real(figure.end),
                angle=90 * figure.vertical,
                dimstyle=STYLE,
                dxfattribs=layer,
            ).render()


def _literal(text: str) -> str:
    """CAD programs read %%, %<, ^ and \\U+ in a text as codes, so those are broken up."""
    text = re.sub(r"%(?=[%<])|\\(?=[A-Za-z]\+)", lambda found: f"{found[0]} ", text)
    return text.replace("^", "^ ")
