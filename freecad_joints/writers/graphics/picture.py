"""Pictures as PNG, drawn with matplotlib."""

import io
from functools import cache
from typing import Any

from ...drafting.figures import DASH, PENS, Area, Disc, Line, Picture, Text
from ...drafting.lettering import CAPITAL, advance
from ...files import require
from ...model.units import INCH

_FONTS = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"]
_OUTLINE = 100.0  # the size at which letters are traced


def as_png(picture: Picture, dpi: float = 150) -> bytes:
    """A picture as the bytes of a PNG file, on white."""
    require("matplotlib", "matplotlib")
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.image import imsave
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

    pixels, points = dpi / INCH, 72 / INCH
    width, height = (max(1, round(side * pixels)) for side in picture.size)
    canvas, to_pixels = RendererAgg(width, height, dpi), Affine2D().scale(pixels)
    brush = canvas.new_gc()
    brush.set_snap(False)
    brush.set_linewidth(0)
    canvas.draw_path(brush, Path.unit_rectangle(), Affine2D().scale(width, height), (1, 1, 1))
    for figure in picture.strokes():
        pen = PENS[figure.layer]
        colour = tuple(part / 255 for part in figure.colour or pen.colour)
        stroke = 0.0
        if isinstance(figure, Line):
            path = Path([*figure.points, figure.points[0]], closed=True) if figure.closed else Path(figure.points)
            stroke = figure.width or pen.width
        elif isinstance(figure, Disc):
            path, stroke = Path.circle(figure.centre, figure.diameter / 2), 0.0 if figure.filled else pen.width
        elif isinstance(figure, Area):
            path = Path(figure.points)
        else:
            path = outline(figure)
        brush.set_foreground(colour)
        brush.set_linewidth(stroke * points)
        brush.set_dashes(0, [dash * points for dash in DASH] if pen.dashed and stroke else None)
        canvas.draw_path(brush, path, to_pixels, None if stroke else colour)
    file = io.BytesIO()
    imsave(file, canvas.buffer_rgba(), format="png", dpi=dpi, metadata={"Software": None})
    return file.getvalue()


def outline(text: Text) -> Any:
    """The letters as a matplotlib path, each in the width that the layout gave it, whatever the font."""
    import numpy
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

    corners, codes, x = [numpy.zeros((1, 2))], [[Path.MOVETO]], 0.0
    for character in text.text:
        glyph_corners, glyph_codes = _glyph(character, text.bold)
        corners.append(numpy.add(glyph_corners, (x, 0)))
        codes.append(glyph_codes)
        x += advance(character, text.bold)
    place = Affine2D().scale(text.height / CAPITAL).rotate_deg(text.angle).translate(*text.start)
    return Path(place.transform(numpy.concatenate(corners)), numpy.concatenate(codes))


@cache
def _glyph(character: str, bold: bool) -> tuple[Any, Any]:
    """The corners and path codes of a letter of size 1, from the first installed font that has it."""
    import numpy
    from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font
    from matplotlib.textpath import text_to_path

    installed = {font.name for font in fontManager.ttflist}
    for family in (name for name in _FONTS if name in installed):
        properties = FontProperties(family=family, weight="bold" if bold else "normal", size=_OUTLINE)
        if get_font(findfont(properties)).get_char_index(ord(character)):
            corners, codes = text_to_path.get_text_path(properties, character)
            width = text_to_path.get_text_width_height_descent(character, properties, False)[0] / _OUTLINE
            squeeze = min(1.0, advance(character, bold) / width) if width else 1.0
            return numpy.reshape(corners, (-1, 2)) * (squeeze / _OUTLINE, 1 / _OUTLINE), numpy.array(codes, "uint8")
    return _glyph("?", bold)
