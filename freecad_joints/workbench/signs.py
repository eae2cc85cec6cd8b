"""The sign of each status, painted the same in lists, in text and on the blocks of the 3D view."""

from functools import cache
from typing import Any

from ..model.results import Status
from .qt import Qt, QtCore, QtGui
from .state.colour_modes import Badge, Colour

# Strokes in a unit square, with y down.
_STROKES: dict[Status | None, tuple[tuple[tuple[float, float], ...], ...]] = {
    Status.FAIL: (((0.29, 0.29), (0.71, 0.71)), ((0.71, 0.29), (0.29, 0.71))),
    Status.LIKELY_FAIL: (((0.5, 0.21), (0.5, 0.55)), ((0.5, 0.78), (0.5, 0.79))),
    Status.OUT_OF_SCOPE: (((0.26, 0.5), (0.74, 0.5)),),
    Status.INCOMPLETE: (
        ((0.34, 0.33), (0.41, 0.22), (0.59, 0.22), (0.66, 0.33), (0.62, 0.43), (0.5, 0.51), (0.5, 0.57)),
        ((0.5, 0.79), (0.5, 0.8)),
    ),
    Status.PASS: (((0.25, 0.53), (0.43, 0.71), (0.76, 0.3)),),
    None: (),
}
_STROKE_WIDTH = 0.13  # of the square
_LIGHT = 150  # of 255; a brighter colour takes a dark sign


def ink_on(colour: Colour) -> Colour:
    """Black or white, whichever reads better on a colour."""
    red, green, blue = colour
    brightness = 0.3 * red + 0.59 * green + 0.11 * blue
    return (20, 20, 20) if brightness > _LIGHT else (255, 255, 255)


def tile(badge: Badge, size: int, *, rounded: bool = True) -> Any:
    """A badge as a square QImage, of `size` pixels a side."""
    image = QtGui.QImage(size, size, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setPen(Qt.NoPen)
    painter.setBrush(QtGui.QColor(*badge.colour))
    radius = size / 6 if rounded else 0.0
    painter.drawRoundedRect(QtCore.QRectF(0, 0, size, size), radius, radius)
    ink = QtGui.QBrush(QtGui.QColor(*ink_on(badge.colour)))
    painter.setPen(QtGui.QPen(ink, size * _STROKE_WIDTH, Qt.SolidLine, Qt.RoundCap, Qt.RoundJoin))
    for stroke in _STROKES[badge.sign]:
        painter.drawPolyline(QtGui.QPolygonF([QtCore.QPointF(x * size, y * size) for x, y in stroke]))
    painter.end()
    return image


@cache
def icon(badge: Badge) -> Any:
    """A badge as a QIcon, for lists."""
    made = QtGui.QIcon()
    for size in (16, 32):
        for mode in (QtGui.QIcon.Normal, QtGui.QIcon.Selected):  # or Qt would tint it
            made.addPixmap(QtGui.QPixmap.fromImage(tile(badge, size)), mode)
    return made


@cache
def image_tag(badge: Badge) -> str:
    """A badge as an image in rich text."""
    buffer = QtCore.QBuffer()
    tile(badge, 28).save(buffer, "PNG")
    data = bytes(buffer.data().toBase64().data()).decode("ascii")
    return f'<img src="data:image/png;base64,{data}" width="14" height="14" style="vertical-align: middle">'
