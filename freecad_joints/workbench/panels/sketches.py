"""Small live drawings beside a form: a section, the plan and the column's interaction diagram."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ...calc.interaction import diagrams
from ...geometry.plan import Point
from ...joints.beam_column.drawings.scene import at_face, outline
from ...model.joint import JointPart
from ...model.joint_geometry import JointGeometry
from ...model.joint_members import BarPosition, Beam, Column
from ...model.sections import Axis, Circle, Rectangle
from ...model.units import FORCE, MOMENT
from ...text import Translator
from ..qt import Qt, QtCore, QtGui, Widget
from ..state.colour_modes import Colour
from ..state.patch import slab_patch

INK, CONCRETE, HOOP, CHOSEN = (30, 36, 44), (222, 224, 226), (190, 60, 40), (255, 190, 250)
SLAB = (240, 241, 242)
NOMINAL, REDUCED = (120, 126, 134), (36, 100, 222)


class SketchPen:
    """Draws in real sizes, with y up, in what the caption leaves of a sketch."""

    def __init__(self, painter: Any, area: Any) -> None:
        self._painter, self._area = painter, area
        self._scales, self._middle = (1.0, 1.0), (0.0, 0.0)

    def fit(self, points: Iterable[Point], *, stretch: bool = False) -> None:
        xs, ys = zip(*points, strict=True)
        x, y = self._area.width() / (max(xs) - min(xs) or 1), self._area.height() / (max(ys) - min(ys) or 1)
        self._scales = (x, y) if stretch else (min(x, y),) * 2
        self._middle = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2

    def shape(self, points: Sequence[Point], fill: Colour | None, dashed: bool = False) -> None:
        self._use(INK, 1.0, dashed)
        self._painter.setBrush(QtGui.QColor(*fill) if fill else QtGui.QBrush())
        self._painter.drawPolygon(QtGui.QPolygonF([self._at(point) for point in points]))

    def line(self, points: Sequence[Point], colour: Colour, real_width: float = 0.0, dashed: bool = False) -> None:
        self._use(colour, max(1.3, real_width * self._scales[0]), dashed)
        self._painter.drawPolyline(QtGui.QPolygonF([self._at(point) for point in points]))

    def dot(self, point: Point, diameter: float, colour: Colour = INK, hollow: bool = False) -> None:
        self._use(colour, 1.0, False)
        self._painter.setBrush(QtGui.QColor(*((255, 255, 255) if hollow else colour)))
        radius = max(2.0, diameter * self._scales[0] / 2) if diameter else 3.0
        self._painter.drawEllipse(self._at(point), radius, radius)

    def text(self, point: Point, words: str, right: float = 0.5, up: float = 0.5) -> None:
        """`right` and `up` are the shares of the text that lie that way from the point."""
        metrics, place = self._painter.fontMetrics(), self._at(point)
        self._use(INK, 1.0, False)
        shift = QtCore.QPointF(
            (right - 1) * metrics.horizontalAdvance(words), (1 - up) * metrics.height() - metrics.descent()
        )
        self._painter.drawText(place + shift, words)

    def _use(self, colour: Colour, width: float, dashed: bool) -> None:
        style = Qt.DashLine if dashed else Qt.SolidLine
        self._painter.setPen(QtGui.QPen(QtGui.QBrush(QtGui.QColor(*colour)), width, style, Qt.FlatCap, Qt.RoundJoin))

    def _at(self, point: Point) -> Any:
        x, y = (
            (value - middle) * scale for value, middle, scale in zip(point, self._middle, self._scales, strict=True)
        )
        return self._area.center() + QtCore.QPointF(x, -y)


class Sketch(Widget):
    """On white, whatever the theme."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setMinimumSize(150, 80)
        self.setSizePolicy(QtGui.QSizePolicy.Preferred, QtGui.QSizePolicy.Expanding)
        self._caption = ""
        self._draw: Callable[[SketchPen], None] | None = None

    def present(self, caption: str, draw: Callable[[SketchPen], None] | None) -> None:
        self._caption, self._draw = caption, draw
        self.setVisible(draw is not None)
        self.update()

    def paintEvent(self, _: object) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.fillRect(self.rect(), QtGui.QColor(255, 255, 255))
            font = painter.font()
            font.setPixelSize(max(10, round(0.72 * self.fontMetrics().height())))
            painter.setFont(font)
            painter.setPen(QtGui.QColor(*INK))
            caption = painter.fontMetrics().elidedText(self._caption, Qt.ElideRight, self.width() - 6)
            painter.drawText(self.rect().adjusted(3, 2, -3, 0), int(Qt.AlignHCenter | Qt.AlignTop), caption)
            if self._draw:
                self._draw(
                    SketchPen(
                        painter, QtCore.QRectF(self.rect()).adjusted(8, painter.fontMetrics().height() + 6, -8, -7)
                    )
                )
        finally:
            painter.end()


def column_section(pen: SketchPen, column: Column) -> None:
    """Assumed bars are hollow, and assumed hoops dashed."""
    section, layout, hoop = column.shape.section, column.layout.value, column.hoops.value.diameter
    pen.fit(section.outline())
    pen.shape(section.outline(), CONCRETE)
    ring = section.outline(column.cover.value + hoop / 2)
    pen.line([*ring, ring[0]], HOOP, hoop, bool(column.hoops.assumed))
    if column.legs and not isinstance(section, Circle):
        for axis in Axis:
            across, reach = axis.other.position, ring[0][axis.position]
            bars = sorted({round(bar[across], 3) for bar in layout.placed})
            legs = column.legs.value[axis.position]
            for number in range(1, legs - 1):
                share = number / (legs - 1)
                place = bars[round(share * (len(bars) - 1))] if legs <= len(bars) else bars[0] * (1 - 2 * share)
                ends = [(end, place) if axis is Axis.X else (place, end) for end in (-reach, reach)]
                pen.line(ends, HOOP, hoop, bool(column.legs.assumed))
    for x, y, diameter in layout.placed:
        pen.dot((x, y), diameter, hollow=bool(column.bars.assumed))


def beam_section(pen: SketchPen, beam: Beam) -> None:
    section, stirrup = Rectangle(beam.shape.width, beam.shape.depth), beam.stirrups.value.diameter
    pen.fit(section.outline())
    pen.shape(section.outline(), CONCRETE)
    ring = section.outline(beam.cover.value + stirrup / 2)
    pen.line([*ring, ring[0]], HOOP, stirrup, bool(beam.stirrups.assumed))
    for level, side in ((BarPosition.TOP, 1), (BarPosition.BOTTOM, -1)):
        layer = beam.layer(level).value
        for (across, diameter), depth in zip(layer.placed, layer.depths, strict=True):
            place = across - beam.shape.offset, side * (depth - section.y / 2)
            pen.dot(place, diameter, hollow=bool(beam.bars(level).assumed))


def plan(pen: SketchPen, geometry: JointGeometry, chosen: Sequence[str], tr: Translator) -> None:
    """With the chosen parts tinted, and each beam's initial at its end."""
    reach = 1.25 * max(geometry.column.section.sizes)
    if geometry.slab_geometry and geometry.slab_geometry.openings:
        reach = max(
            reach, *(abs(each) for opening in geometry.slab_geometry.openings for corner in opening for each in corner)
        )
    pen.fit([(-reach, -reach), (reach, reach)])
    if geometry.slab_geometry:
        pen.shape(
            slab_patch(geometry, reach - max(geometry.column.section.sizes) / 2), CHOSEN if "slab" in chosen else SLAB
        )
        for opening in geometry.slab_geometry.openings:
            pen.shape(opening, (255, 255, 255))
    for framing_beam in geometry.framing_beams:
        corners = [
            at_face(framing_beam.face, along, side)
            for along, side in zip((0, reach, reach, 0), sorted(framing_beam.sides * 2), strict=True)
        ]
        pen.shape(
            corners,
            CHOSEN if f"beams.{framing_beam.face}" in chosen else CONCRETE,
            dashed=framing_beam.stub is not None,
        )
        pen.text(at_face(framing_beam.face, 0.82 * reach, framing_beam.offset), tr.show(framing_beam.face)[0].upper())
    pen.shape(
        outline(geometry.column), CHOSEN if any(part.startswith("column") for part in chosen) else (190, 194, 198)
    )
    if geometry.column_above and outline(geometry.column_above) != outline(geometry.column):
        pen.shape(outline(geometry.column_above), None, dashed=True)
    pen.text((reach, -reach), "x →", right=0, up=1)
    pen.text((-reach, reach), "y ↑", right=1, up=0)


def interaction(pen: SketchPen, part: JointPart, above: bool, tr: Translator) -> None:
    """Bending along x to the right, and along y to the left; nominal dashed, reduced solid."""
    pair = [
        (diagram, 1 if diagram.axis is Axis.X else -1)
        for diagram in diagrams(part.members, part.code)
        if diagram.above == above
    ]
    points = [(side * moment, axial) for each, side in pair for moment, axial in (*each.nominal, *each.loads)]
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*points, strict=True))
    pen.fit(points, stretch=True)
    for axis in ([(left, 0.0), (right, 0.0)], [(0.0, low), (0.0, high)]):
        pen.line(axis, CONCRETE)
    for diagram, side in pair:
        pen.line([(side * moment, axial) for moment, axial in diagram.nominal], NOMINAL, dashed=True)
        pen.line([(side * moment, axial) for moment, axial in diagram.reduced], REDUCED)
        for moment, axial in diagram.loads:
            pen.dot((side * moment, axial), 0, HOOP)
    pen.text((left, high), tr.amount(high, FORCE), right=1, up=0)
    pen.text((left, low), f"y {tr.amount(-left, MOMENT)}", right=1, up=1)
    pen.text((right, low), f"{tr.amount(right, MOMENT)} x", right=0, up=1)
