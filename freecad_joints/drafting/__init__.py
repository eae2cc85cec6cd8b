"""Drafting that knows no kind of joint: figures, scaled views, tables and the sheet's frame."""

from .blocks import Scheduled
from .figures import Area, Block, Colour, DimensionLine, Disc, Figure, Layer, Line, Picture, Sheet, Text, box, picture
from .frame import SCALES, Content
from .lettering import text_width, wrapped
from .view import View

__all__ = [
    "SCALES",
    "Area",
    "Block",
    "Colour",
    "Content",
    "DimensionLine",
    "Disc",
    "Figure",
    "Layer",
    "Line",
    "Picture",
    "Scheduled",
    "Sheet",
    "Text",
    "View",
    "box",
    "picture",
    "text_width",
    "wrapped",
]
