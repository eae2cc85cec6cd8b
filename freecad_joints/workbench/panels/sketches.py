"""Small live drawings beside a form: a section, the plan and the column's interaction diagram."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ...calc.interaction import diagrams
from ...geometry.plan import Point
from ...model.joint import JointPart
from ...model.joint_geometry import JointGeometry
from ...model.joint_members import BarPosition, Beam, Column
from ...model.outlines import beam_outline, column_outline, on_beam, slab_patch
from ...model.sections import Axis, Circle, Rectangle
from ...model.units import FORCE, MOMENT
from ...text import Translator
from ..qt import Qt, QtCore, QtGui, Widget
from ..state.colour_modes import Colour

INK, CONCRETE, HOOP, CHOSEN = (30, 36, 44), (222, 224, 226), (190, 60, 40), (255, 190, 250)
SLAB, COLUMN, WHITE = (240, 241, 242), (190, 194, 198), (255, 255, 255)
NOMINAL, REDUCED = (120, 126, 134), (36, 100, 222)
_PLAN_REACH = 1.25  # from the column's centre, in its longer side
_INITIAL_AT = 0.82  # of a beam's length in the plan


class SketchPen:
    """Draws in real sizes, with y up, in what the caption leaves of a sketch."""

    def __init__(self, painter: Any, area: Any) -> None:
        self._painter, self._area = painter, area
        self._scales, self._middle = (1.0, 1.0), (0.0, 0.0)

    def fit(self, points: Iterable[Point], *, stretch: bool = False) -> None:
        """Choose the scale at which these points fill the sketch. With `stretch`, each axis has its own."""
        xs, ys = zip(*points, strict=True)
        x, y = self._area.width() / (max(xs) - min(xs) or 1), self._area.height() / (max(ys) - min(ys) or 1)
        self._scales = (x, y) if stretch else (min(x, y), min(x, y))
        self._middle = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2

    def shape(self, points: Sequence[Point], fill: Colour | None, *, dashed: bool = False) -> None:
        self._use(INK, 1.0, dashed=dashed)
        self._painter.setBrush(QtGui.QColor(*fill) if fill else QtGui.QBrush())
        self._painter.drawPolygon(QtGui.QPolygonF([self._at(point) for point in points]))

    def line(self, points: Sequence[Point], colour: Colour, real_width: float = 0.0, *, dashed: bool = False) -> None:
        self._use(colour, max(1.3, real_width * self._scales[0]), dashed=dashed)
        self._painter.drawPolyline(QtGui.QPolygonF([self._at(point) for point in points]))

    def dot(self, point: Point, diameter: float, colour: Colour = INK, *, hollow: bool = False) -> None:
        """Draw a round bar, or a point if the diameter is 0."""
        self._use(colour, 1.0)
        self._painter.setBrush(QtGui.QColor(*(WHITE if hollow else colour)))
        radius = max(2.0, diameter * self._scales[0] / 2) if diameter else 3.0
        self._painter.drawEllipse(self._at(point), radius, radius)

    def text(self, point: Point, words: str, right: float = 0.5, up: float = 0.5) -> None:
        """Write a text. `right` and `up` are the shares of it that lie that way from the point."""
        metrics, place = self._painter.fontMetrics(), self._at(point)
        self._use(INK, 1.0)
        shift = QtCore.QPointF(
            (right - 1) * metrics.horizontalAdvance(words), (1 - up) * metrics.height() - metrics.descent()
        )
        self._painter.drawText(place + shift, words)

    def _use(self, colour: Colour, width: float, *, dashed: bool = False) -> None:
        style = Qt.DashLine if dashed else Qt.SolidLine
        self._painter.setPen(QtGui.QPen(QtGui.QBrush(QtGui.QColor(*colour)), width, style, Qt.FlatCap, Qt.RoundJoin))

    def _at(self, point: Point) -> Any:
        x, y = (
            (value - middle) * scale for value, middle, scale in zip(point, self._middle, self._scales, strict=True)
        )
        return self._area.center() + QtCore.QPointF(x, -y)


class Sketch(Widget):
    """A small drawing under a caption, on white whatever the theme."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setMinimumSize(150, 80)
        self.setSizePolicy(QtGui.QSizePolicy.Preferred, QtGui.QSizePolicy.Expanding)
        self._caption = ""
        self._draw: Callable[[SketchPen], None] | None = None

    def present(self, caption: str, draw: Callable[[SketchPen], None] | None) -> None:
        """Show what `draw` draws, or hide the sketch if there is nothing."""
        self._caption, self._draw = caption, draw
        self.setVisible(draw is not None)
        self.update()

    def paintEvent(self, _: object) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.fillRect(self.rect(), QtGui.QColor(*WHITE))
            font = painter.font()
            font.setPixelSize(max(10, round(0.72 * self.fontMetrics().height())))
            painter.setFont(font)
            painter.setPen(QtGui.QColor(*INK))
            caption = painter.fontMetrics().elidedText(self._caption, Qt.ElideRight, self.width() - 6)
            painter.drawText(self.rect().adjusted(3, 2, -3, 0), int(Qt.AlignHCenter | Qt.AlignTop), caption)
            if self._draw:
                area = QtCore.QRectF(self.rect()).adjusted(8, painter.fontMetrics().height() + 6, -8, -7)
                self._draw(SketchPen(painter, area))
        finally:
            painter.end()


def column_section(pen: SketchPen, column: Column) -> None:
    """Draw a column's section. Assumed bars are hollow, and assumed hoops dashed."""
    section, layout, hoop = column.shape.section, column.layout.value, column.hoops.value.diameter
    pen.fit(section.outline())
    pen.shape(section.outline(), CONCRETE)
    ring = section.outline(column.cover.value + hoop / 2)
    pen.line([*ring, ring[0]], HOOP, hoop, dashed=bool(column.hoops.assumed))
    if column.legs and not isinstance(section, Circle):
        for axis in Axis:
            across, reach = axis.other.position, ring[0][axis.position]
            bars = sorted({round(bar[across], 3) for bar in layout.placed})
            legs = column.legs.value[axis.position]
            for number in range(1, legs - 1):
                share = number / (legs - 1)
                # A leg holds a bar where there are bars enough; otherwise the legs are evenly spaced.
                place = bars[round(share * (len(bars) - 1))] if legs <= len(bars) else bars[0] * (1 - 2 * share)
                ends = [(end, place) if axis is Axis.X else (place, end) for end in (-reach, reach)]
                pen.line(ends, HOOP, hoop, dashed=bool(column.legs.assumed))
    for x, y, diameter in layout.placed:
        pen.dot((x, y), diameter, hollow=bool(column.bars.assumed))


def beam_section(pen: SketchPen, beam: Beam) -> None:
    """Draw a beam's section. Assumed bars are hollow, and assumed stirrups dashed."""
    section, stirrup = Rectangle(beam.shape.width, beam.shape.depth), beam.stirrups.value.diameter
    pen.fit(section.outline())
    pen.shape(section.outline(), CONCRETE)
    ring = section.outline(beam.cover.value + stirrup / 2)
    pen.line([*ring, ring[0]], HOOP, stirrup, dashed=bool(beam.stirrups.assumed))
    for position, side in ((BarPosition.TOP, 1), (BarPosition.BOTTOM, -1)):
        layer = beam.layer(position).value
        for (across, diameter), depth in zip(layer.placed, layer.depths, strict=True):
            place = across - beam.shape.offset, side * (depth - section.y / 2)
            pen.dot(place, diameter, hollow=bool(beam.bars(position).assumed))


def plan(pen: SketchPen, geometry: JointGeometry, chosen: Sequence[str], tr: Translator) -> None:
    """Draw a joint's plan, with each beam's initial at its end. The members whose paths are `chosen` are tinted."""
    slab, longer_side = geometry.slab_geometry, max(geometry.column.section.sizes)
    reach = _PLAN_REACH * longer_side
    for opening in slab.openings if slab else ():
        reach = max(reach, *(max(abs(x), abs(y)) for x, y in opening))
    pen.fit([(-reach, -reach), (reach, reach)])
    if slab:
        pen.shape(slab_patch(geometry, reach - longer_side / 2), CHOSEN if "slab" in chosen else SLAB)
        for opening in slab.openings:
            pen.shape(opening, WHITE)
    for beam in geometry.framing_beams:
        pen.shape(beam_outline(beam, reach), CHOSEN if beam.path in chosen else CONCRETE, dashed=beam.stub is not None)
        pen.text(on_beam(beam, along=_INITIAL_AT * reach, across=beam.offset), tr.show(beam.face)[0].upper())
    below = column_outline(geometry.column)
    pen.shape(below, CHOSEN if any(path.startswith("column") for path in chosen) else COLUMN)
    if geometry.column_above and column_outline(geometry.column_above) != below:
        pen.shape(column_outline(geometry.column_above), None, dashed=True)
    pen.text((reach, -reach), "x →", right=0, up=1)
    pen.text((-reach, reach), "y ↑", right=1, up=0)


def interaction(pen: SketchPen, part: JointPart, above: bool, tr: Translator) -> None:
    """Draw a column's interaction diagram: bending along x to the right and along y to the left.

    The nominal strength is dashed, and the reduced strength solid.
    """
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
