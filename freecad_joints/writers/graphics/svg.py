"""Pictures as SVG, simple enough for Qt and TechDraw. It needs no library."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape

from ...drafting.figures import DASH, PENS, Area, Colour, Disc, Layer, Line, Picture, Text
from ...drafting.lettering import CAPITAL
from ...geometry.plan import Point
from ...text.translator import plain

_UNITS = 50  # to the millimetre: Qt rounds a font's size to a whole number of them
_ANCHORS = {"left": "", "centre": ' text-anchor="middle"', "right": ' text-anchor="end"'}


def as_svg(picture: Picture) -> str:
    """A picture as the text of an SVG file."""
    width, height = picture.size
    top = height * _UNITS

    def points(path: Sequence[Point]) -> str:
        return " ".join(f"{int(x * _UNITS + 0.5)},{int(top - y * _UNITS + 0.5)}" for x, y in path)

    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{width:.2f}mm" height="{height:.2f}mm" '
        f'viewBox="0 0 {width * _UNITS:.0f} {top:.0f}">',
        f'<rect width="{width * _UNITS:.0f}" height="{top:.0f}" fill="#ffffff"/>',
        # One name: Qt takes a list for the name of a font, and falls back on a wider one.
        '<g font-family="Arial" stroke-linejoin="round">',
    ]
    for figure in picture.strokes():
        if isinstance(figure, Line):
            stroke = _stroke(figure.layer, figure.colour, figure.width)
            lines.append(f'<{"polygon" if figure.closed else "polyline"} points="{points(figure.points)}" {stroke}/>')
            continue
        pen = PENS[figure.layer]
        colour = _hex(figure.colour or pen.colour)
        if isinstance(figure, Area):
            lines.append(f'<polygon points="{points(figure.points)}" fill="{colour}"/>')
        elif isinstance(figure, Disc):
            x, y = points([figure.centre]).split(",")
            if figure.filled:
                paint = f'fill="{colour}"'
            else:
                paint = f'fill="none" stroke="{colour}" stroke-width="{pen.width * _UNITS:.1f}"'
            lines.append(f'<circle cx="{x}" cy="{y}" r="{figure.diameter * _UNITS / 2:.1f}" {paint}/>')
        else:
            lines.append(_text(figure, points([figure.place]), colour))
    return "\n".join([*lines, "</g>", "</svg>", ""])


@lru_cache(maxsize=256)
def _stroke(layer: Layer, colour: Colour | None, width: float) -> str:
    pen = PENS[layer]
    dashes = f' stroke-dasharray="{DASH[0] * _UNITS:g},{DASH[1] * _UNITS:g}"' if pen.dashed else ""
    return (
        f'fill="none" stroke="{_hex(colour or pen.colour)}" stroke-width="{(width or pen.width) * _UNITS:.1f}"{dashes}'
    )


def _text(text: Text, place: str, colour: str) -> str:
    turn = f" rotate({-text.angle:g})" if text.angle else ""
    weight = ' font-weight="bold"' if text.bold else ""
    return (
        f'<text transform="translate({place}){turn}" y="{text.height * _UNITS / 2:.0f}" fill="{colour}" '
        f'font-size="{text.height * _UNITS / CAPITAL:.0f}"{weight}{_ANCHORS[text.align]}>'
        f"{escape(plain(text.text), quote=False)}</text>"
    )


@lru_cache(maxsize=64)
def _hex(colour: Colour) -> str:
    return f"#{bytes(colour).hex()}"
