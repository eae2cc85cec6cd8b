"""A seat in elevation and in plan, and its corbel in section."""

from typing import NamedTuple

from freecad_joints.drafting import Layer, View
from freecad_joints.geometry.plan import Point
from freecad_joints.text import Translator

from .bars import BED, FRAMING_BAR, CorbelCage, SeatDetail

BEYOND = 200.0  # how much of the column and the beam is drawn past the corbel
GAP = 20.0  # drawn at a dap and in a recess, whose sizes are not known
PAD_COLOUR = (110, 110, 110)
_PARTS = ("tie", "cross_bar", "framing", "stirrups")


class Marks(NamedTuple):
    """A corbel's bars are numbered after its letter. Stirrups come last, with a number for each length."""

    letter: str

    def of(self, part: str) -> str:
        return f"{self.letter}{_PARTS.index(part) + 1}"

    def stirrup(self, cage: CorbelCage, front: float, diameter: float) -> str:
        cuts = list(dict.fromkeys(stirrup.cut for stirrup in cage.stirrup_places))
        return f"{self.letter}{len(_PARTS) + cuts.index((front, diameter))}"


def rectangle(u0: float, z0: float, u1: float, z1: float) -> list[Point]:
    """The corners of a rectangle, from two that are opposite."""
    return [(u0, z0), (u1, z0), (u1, z1), (u0, z1)]


def concrete(view: View, detail: SeatDetail, top: float, bottom: float) -> None:
    """Draw the column, cut off at two levels, with its corbel and its pad."""
    back, cage, recess = -detail.column[0], detail.cage, -detail.seat - GAP
    if cage:
        view.area([(back, top), (0, top), *cage.outline, (0, bottom), (back, bottom)])
        view.line(Layer.CONCRETE, [(0, top), *cage.outline, (0, bottom)])
        view.line(Layer.CONCRETE, [(back, top), (back, bottom)])
        view.cut_off((back, top), (0, top))
    elif detail.column_continues and recess > back:
        view.area([(back, top), (recess, top), (recess, 0), (0, 0), (0, bottom), (back, bottom)])
        view.line(Layer.CONCRETE, [(recess, top), (recess, 0), (0, 0), (0, bottom)])
        view.line(Layer.CONCRETE, [(back, top), (back, bottom)])
        view.cut_off((back, top), (recess, top))
    else:
        view.area(rectangle(back, bottom, 0, 0))
        view.line(Layer.CONCRETE, [(back, bottom), (back, 0), (0, 0), (0, bottom)])
    view.cut_off((back, bottom), (0, bottom))
    view.area(rectangle(detail.pad_ends[0], 0, detail.pad_ends[1], BED), Layer.STEEL, PAD_COLOUR)


def elevation(detail: SeatDetail, marks: Marks, view: View) -> View:
    """Draw a seat from the side, with the beam's end and the corbel's bars."""
    cage, edge, row = detail.cage, detail.edge, view.row
    end, far, soffit = edge - detail.seat, edge + BEYOND, BED - detail.dap
    top = soffit + detail.beam[1]
    bottom = -2 * BEYOND
    if cage:
        lowest = min(-cage.depth, cage.tie_path[-1][1], cage.framing_path[-1][1])
        bottom = min(lowest - BEYOND / 2, -cage.depth - 2 * row)
    concrete(view, detail, top + BEYOND / 2 if detail.column_continues else top, bottom)
    underside = [(edge + GAP, BED), (edge + GAP, soffit)] if detail.dap else []
    beam = [(far, top), (end, top), (end, BED), *underside, (far, soffit)]
    view.area(beam)
    view.line(Layer.CONCRETE, beam)
    view.cut_off((far, soffit), (far, top))
    near, outer = detail.pad_ends
    view.dimension((near, BED), (outer, BED), BED + row)
    view.dimension((outer, BED), (edge, 0), BED + row)
    view.dimension((end, BED), (edge, 0), BED + 2 * row)
    view.dimension((-detail.column[0], bottom), (0, bottom), bottom - row)
    view.dimension((far, soffit), (far, top), far + row, vertical=True)
    if cage is None:
        return view
    view.dimension((0, bottom), (edge, -cage.edge_depth), bottom - row)
    beside = far if detail.dap else edge
    view.dimension((edge, 0), (edge, -cage.edge_depth), beside + row, vertical=True)
    view.dimension((edge, 0), (0, -cage.depth), beside + 2 * row, vertical=True)
    _bars_in_elevation(view, cage, marks, -detail.column[0])
    return view


def _bars_in_elevation(view: View, cage: CorbelCage, marks: Marks, back: float) -> None:
    row, places = view.row, cage.stirrup_places
    for level, front, diameter in places:
        view.line(Layer.HOOPS, [(-cage.reach, level), (front, level)], diameter)
    levels = [cage.tie_level, *(level for level, _, _ in places)]
    if places:
        view.line(Layer.COLUMN_BARS, cage.framing_path, FRAMING_BAR)
        view.dimension((back, levels[0]), (back, levels[-1]), back - row, vertical=True)
    view.line(Layer.BEAM_BARS, cage.tie_path, cage.tie.largest)
    view.dimension((-cage.reach, cage.tie_level), (0, cage.tie_level), row)
    view.mark(marks.of("tie"), (-cage.reach * 0.7, cage.tie_level), (-cage.reach * 0.7, 2.6 * row))
    if cage.cross_bar:
        u, z = cage.cross_bar_place
        view.disc(Layer.BEAM_BARS, (u, z), cage.cross_bar)
        view.mark(marks.of("cross_bar"), (u, z), (cage.projection + 1.3 * row, 1.6 * row))
    lowest = {marks.stirrup(cage, front, diameter): level for level, front, diameter in places}
    for number, (mark, level) in enumerate(lowest.items()):
        u = -cage.reach * (0.8 - 0.6 * number / len(lowest))
        view.mark(mark, (u, level), (u, levels[-1] - 0.9 * row))
    if places:
        (u0, z0), (u1, z1) = cage.framing_path[1:]
        u, z = u0 + (u1 - u0) * 0.25, z0 + (z1 - z0) * 0.25
        view.mark(marks.of("framing"), (u, z), (u + 0.6 * row, z - 1.3 * row))


def plan(detail: SeatDetail, cage: CorbelCage, marks: Marks, view: View) -> View:
    """Draw a corbel from above, cut just over the seat."""
    (depth, width), half, row = detail.column, cage.width / 2, view.row
    view.area(rectangle(-depth, -width / 2, 0, width / 2))
    view.area(rectangle(0, -half, cage.projection, half))
    view.line(Layer.CONCRETE, rectangle(-depth, -width / 2, 0, width / 2), closed=True)
    view.line(Layer.CONCRETE, [(0, half), (cage.projection, half), (cage.projection, -half), (0, -half)])
    (near, outer), pad = detail.pad_ends, detail.pad.width / 2
    view.line(Layer.HIDDEN, rectangle(near, -pad, outer, pad), closed=True)
    outside = max(half, width / 2)
    for _, front, diameter in cage.stirrup_places[:1]:
        view.line(Layer.HOOPS, cage.stirrup(front, diameter), diameter)
        view.mark(marks.of("stirrups"), (-depth / 2, cage.cover + diameter / 2 - half), (-depth / 2, -outside - row))
    for across, diameter in cage.tie_places:
        if cage.cross_bar:
            view.line(Layer.BEAM_BARS, [(-cage.reach, across), (cage.front, across)], diameter)
        elif across > 0:
            view.line(Layer.BEAM_BARS, cage.loop(across, diameter), diameter)
    view.dimension((cage.projection, -pad), (cage.projection, pad), cage.projection + row, vertical=True)
    view.dimension((cage.projection, -half), (cage.projection, half), cage.projection + 2 * row, vertical=True)
    view.dimension((-depth, -width / 2), (-depth, width / 2), -depth - row, vertical=True)
    view.mark(marks.of("tie"), (-depth / 3, cage.tie_places[-1][0]), (-depth / 3, outside + row))
    if cage.cross_bar:
        u, side = cage.cross_bar_place[0], half - cage.cover
        view.line(Layer.BEAM_BARS, [(u, -side), (u, side)], cage.cross_bar)
        view.mark(marks.of("cross_bar"), (u, side), (u, half + row))
    return view


def section(cage: CorbelCage, marks: Marks, view: View) -> View:
    """Draw a corbel's section at the column's face."""
    half, row = cage.width / 2, view.row
    view.area(rectangle(-half, -cage.depth, half, 0))
    view.line(Layer.CONCRETE, rectangle(-half, -cage.depth, half, 0), closed=True)
    for across, diameter in cage.tie_places:
        view.disc(Layer.BEAM_BARS, (across, cage.tie_level), diameter)
    for level, _, diameter in cage.stirrup_places:
        side = half - cage.cover - diameter / 2
        # The two legs are cut; the end that joins them lies beyond.
        view.line(Layer.HOOPS, [(-side, level), (side, level)])
        for leg in (-side, side):
            view.disc(Layer.HOOPS, (leg, level), diameter)
    view.dimension((-half, -cage.depth), (half, -cage.depth), -cage.depth - row)
    view.dimension((-half, cage.tie_level), (-half, -cage.depth), -half - row, vertical=True, label="d = {}")
    view.mark(
        marks.of("tie"),
        (cage.tie_places[-1][0], cage.tie_level),
        (half + row, row),
        flagged(view.tr, cage, "tie", view.tr.show(cage.tie)),
    )
    for level, _, diameter in cage.stirrup_places[:1]:
        words = flagged(view.tr, cage, "stirrups", view.tr.show(cage.stirrups))
        view.label(words, (half - cage.cover - diameter / 2, level), (half + row, level))
    return view


def flagged(tr: Translator, cage: CorbelCage, part: str, text: str) -> str:
    """The text about some of a corbel's bars, marked if those are assumed."""
    return tr("drawing.assumed", text=text) if part in cage.assumed else text
