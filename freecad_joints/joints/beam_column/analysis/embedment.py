"""The bars that end in a joint, and the room that they have there."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.geometry.plan import turned
from freecad_joints.model.bars import BETWEEN_ROWS
from freecad_joints.model.joint_geometry import ColumnShape
from freecad_joints.model.joint_members import BarPosition, Beam, Materials
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import LENGTH, STRESS

from ..model import BeamColumnJoint
from .directions import JointDirection


@dataclass(frozen=True)
class BarEntry:
    """Where the bars of one size, in one row of a beam, enter the joint."""

    frame: JointDirection
    beam: Beam
    level: BarPosition
    row: int
    places: tuple[float, ...]  # across the beam, from the column's centre

    def side_cover(self, calc: Calculation) -> float:
        """From the outermost bar's surface to the column's side face."""
        layer = calc.use(self.beam.layer(self.level))
        return (self.frame.lower_bc - layer.inner_width) / 2 - abs(layer.offset)

    def pitch(self, calc: Calculation) -> float:
        """The least distance between the centres of two bars of the layer."""
        layer = calc.use(self.beam.layer(self.level))
        along = ((layer.inner_width - row.diameters[0]) / (row.count - 1) for row in layer.bars.rows if row.count > 1)
        return min([layer.inner_width, *along, *(far - near for near, far in pairwise(layer.bars.row_centres))])

    def is_cast_high(self, calc: Calculation) -> bool:
        """Over 300 mm of fresh concrete below weakens the bond."""
        layer = calc.use(self.beam.layer(self.level))
        below = max(layer.depths) if self.level is BarPosition.TOP else self.beam.shape.depth - min(layer.depths)
        return not at_most(below - calc["d_b"] / 2, 300)


@dataclass(frozen=True)
class EndingBar:
    joint: BeamColumnJoint
    steel: Materials
    diameter: float
    seat: BarEntry | None = None  # None for a column's bar

    def calculation(self) -> Calculation:
        """A worksheet with the joint's `f_c`, and the bar's `f_y` and `d_b`."""
        seat = self.seat
        calc = seat.frame.calculation(seat.beam, seat.level) if seat else Calculation(self.joint)
        calc.given(STRESS, f_c=calc.use(self.joint.materials.fc), f_y=calc.use(self.steel.fy))
        calc.given(LENGTH, d_b=self.diameter)
        calc.use(seat.beam.bars(seat.level) if seat else self.joint.column.bars)
        if seat and any(calc.use(seat.frame.passing(seat.beam, seat.level))):
            calc.note("note.some_bars_end")
        return calc


def ending_bars(frame: JointDirection, beam: Beam, level: BarPosition) -> Iterator[EndingBar]:
    """One for each size in each row: a thinner bar can govern, since reductions depend on the diameter."""
    layer, passing = beam.layer(level).value, frame.passing(beam, level).value
    bounds = accumulate((row.count for row in layer.bars.rows), initial=0)
    for row, (start, end) in enumerate(pairwise(bounds)):
        ending = [layer.placed[index] for index in range(start, end) if not passing[index]]
        for diameter in sorted({size for _, size in ending}, reverse=True):
            places = tuple(place for place, size in ending if size == diameter)
            yield EndingBar(frame.joint, beam.materials, diameter, BarEntry(frame, beam, level, row, places))


def define_reach(calc: Calculation, seat: BarEntry, *, nested: bool) -> None:
    """Define `l_far`, from the column's face to as far as the bars can go, and `l_e` if they are drawn.

    The hook of an inner row is `nested` within those of the rows outside it.
    """
    column = seat.frame.joint.column
    calc.given(LENGTH, h_c=seat.frame.lower_hc, c=calc.use(column.cover), d_h=calc.use(column.hoops).diameter)
    outer = calc.use(seat.beam.bars(seat.level)).rows[: seat.row * nested]
    if outer:
        calc.given(LENGTH, l_row=sum(row.largest + BETWEEN_ROWS for row in outer))
        calc.note("note.inner_row")
    calc.let("l_far", "h_c - c - d_h - l_row" if outer else "h_c - c - d_h", LENGTH)
    if drawn := seat.beam.ending(seat.level).embedment:
        calc.given(LENGTH, l_e=calc.use(drawn))


def reach(seat: BarEntry) -> str:
    """The formula for how far the bars do go, after `define_reach`."""
    return "min(l_far, l_e)" if seat.beam.ending(seat.level).embedment else "l_far"


def true_room(calc: Calculation, seat: BarEntry, *, from_hoop: bool) -> float | None:
    """In a round or rotated column, the least room along any of these bars that lies in the core."""
    frame, shape = seat.frame, seat.frame.joint.column.shape
    if not (shape.rotated or isinstance(shape.section, Circle)):
        return None
    calc.use(seat.beam.layer(seat.level))
    sign, cover = seat.beam.shape.face.sign, calc["c"]
    nesting = calc["h_c"] - cover - calc["d_h"] - calc["l_far"]
    rooms = []
    for place in seat.places:
        if at_most(abs(place), frame.lower_bc / 2 - cover):
            near = _chord(shape, frame.axis, place, cover if from_hoop else 0.0)
            far = _chord(shape, frame.axis, place, cover + calc["d_h"])
            rooms.append((near[1] - far[0] if sign > 0 else far[1] - near[0]) - nesting if near and far else 0.0)
    return max(0.0, min(rooms)) if rooms else None


def _chord(shape: ColumnShape, axis: Axis, place: float, inset: float) -> tuple[float, float] | None:
    """Where a line along an axis enters and leaves the section, shrunk by `inset`."""
    if isinstance(shape.section, Circle):
        square = (shape.section.diameter / 2 - inset) ** 2 - place**2
        return (-math.sqrt(square), math.sqrt(square)) if square > 0 else None
    start, along = ((0.0, place), (1.0, 0.0)) if axis is Axis.X else ((place, 0.0), (0.0, 1.0))
    low, high = -math.inf, math.inf
    in_own_axes = turned(start, -shape.rotation), turned(along, -shape.rotation)
    for at, step, size in zip(*in_own_axes, shape.section.sizes, strict=True):
        first, last = sorted((side * (size / 2 - inset) - at) / step for side in (-1, 1))
        low, high = max(low, first), min(high, last)
    return (low, high) if low < high else None
