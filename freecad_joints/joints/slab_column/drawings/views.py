"""The plans and sections of a slab-column joint's detail."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from freecad_joints.drafting import Layer, View
from freecad_joints.geometry.plan import Bounds, Point
from freecad_joints.mechanics.punching import reach
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.provenance import Input
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import length
from freecad_joints.text import Translator

from ..analysis.punching_geometry import PunchingGeometry, sides_of
from . import bars
from .bars import BarRun
from .concrete import COLUMN_SHOWN, at_edge, draw_slab, in_plan, name_edges

_MOST_TIES = 30  # drawn in the column on each side of the slab's middle
# How far from a bar's end its leader points, in plan and in section.
_LEADER_IN_PLAN, _LEADER_IN_SECTION = 100, 120


def flagged(text: str, item: Input[Any], tr: Translator) -> str:
    """The text of an input, marked if that input is assumed."""
    return tr("drawing.assumed", text=text) if item.assumed else text


@dataclass(frozen=True)
class SlabDetail:
    """The views of a slab-column joint, at one scale."""

    punching: PunchingGeometry
    shown: Bounds
    marks: dict[BarRun, int]
    scale: int
    tr: Translator

    @property
    def _stud_head(self) -> float:
        return self.punching.joint.code.detailing.heads.stud_head

    def top_plan(self) -> View:
        """The top bars, with the widths of their bands and of any drop."""
        view = self._plan("slab_drawing.top_plan", top=True)
        x0, y0, _, _ = self.shown
        (south, north), (west, east) = (bars.transfer_band(self.punching, axis) for axis in Axis)
        view.dimension((west, y0), (east, y0), y0 - view.row)
        view.dimension((x0, south), (x0, north), x0 - view.row, vertical=True)
        if drop := self.punching.drop:
            left, bottom, right, top = drop.bounds
            view.dimension((left, y0), (right, y0), y0 - 2 * view.row)
            view.dimension((x0, bottom), (x0, top), x0 - 2 * view.row, vertical=True)
        return view

    def bottom_plan(self) -> View:
        """The integrity bars and any shear steel, with the column's sizes and its distances to free edges."""
        punching, steel = self.punching, self.punching.joint.shear_steel
        view = self._plan("slab_drawing.bottom_and_shear" if steel else "slab_drawing.bottom_plan", top=False)
        x0, y0, _, y1 = self.shown
        x, y = (size / 2 for size in punching.joint.column.shape.section.sizes)
        rails = bars.rails_in(punching, self.shown)
        if steel and rails:
            self._rails_in_plan(view, rails, steel.bars.value.diameter, steel.studs)
            face, points = max(rails, key=lambda rail: (len(rail[1]), rail[1][-1][1] - rail[1][-1][0]))
            text = self.tr("slab_drawing.rails", count=len(rails), lines=len(points), bars=steel.bars.value)
            view.mark(len(self.marks) + 1, points[-1], (x0 + view.row, y1 + 2 * view.row), "")
            view.text(flagged(text, steel.bars, self.tr), (x0 + 1.6 * view.row, y1 + 2 * view.row), "left")
        view.dimension((-x, y0), (x, y0), y0 - view.row)
        view.dimension((x0, -y), (x0, y), x0 - view.row, vertical=True)
        for face in Face:
            if at_edge(punching, self.shown, face):
                half, side = (x, y0) if face.axis is Axis.X else (y, x0)
                ends = face.sign * half, face.sign * reach(self.shown, face)
                start, end = (in_plan(face.axis, along, side) for along in ends)
                view.dimension(start, end, side - view.row, vertical=face.axis is Axis.Y)
        name_edges(view, punching, self.shown)
        return view

    def _plan(self, title: str, *, top: bool) -> View:
        punching, joint, tr = self.punching, self.punching.joint, self.tr
        view = View(self.scale, tr, tr(title).upper())
        draw_slab(view, punching, self.shown)
        layout = joint.column.layout.value
        view.line(Layer.HOOPS, layout.section.outline(layout.cover + layout.hoop_diameter / 2), closed=True)
        for x, y, diameter in layout.placed:
            view.disc(Layer.COLUMN_BARS, (x, y), diameter)
        for run, mark in self.marks.items():
            if run.top is not top:
                continue
            for place in run.places:
                for ends in bars.spans_in_plan(punching, run, place, self.shown):
                    view.line(Layer.SLAB_BARS, [in_plan(run.axis, end, place) for end in ends], run.diameter)
            text = f"{len(run.places)}{tr.bar(run.diameter)}"
            if top:
                text += f" @ {tr.show(length(joint.top.value[run.axis.position].spacing))}"
            tip, place = run.ends[1] - _LEADER_IN_PLAN, min(run.places, key=abs) if top else run.places[-1]
            beyond = max(self.shown[run.axis.position + 2], layout.section.sizes[run.axis.position] / 2)
            bubble = in_plan(run.axis, beyond + view.row, place + view.row / 2)
            view.mark(
                mark, in_plan(run.axis, tip, place), bubble, flagged(text, joint.top if top else joint.integrity, tr)
            )
        return view

    def _rails_in_plan(self, view: View, rails: list[tuple[Face, list[Point]]], diameter: float, studs: bool) -> None:
        for _, of_face in groupby(rails, key=lambda rail: rail[0]):
            rows = [points for _, points in of_face]
            for points in rows:
                view.line(Layer.STEEL, [points[0], points[-1]])
                for point in points:
                    view.disc(Layer.STEEL, point, self._stud_head * diameter if studs else diameter, filled=not studs)
            if not studs:
                for line in zip(*rows, strict=False):
                    view.line(Layer.HOOPS, [line[0], line[-1]], diameter)

    def section(self, axis: Axis) -> View:
        """The section through the column along an axis."""
        punching, joint = self.punching, self.punching.joint
        view = View(self.scale, self.tr, self.tr("slab_drawing.section", axis=axis.value).upper())
        low, high = sides_of(axis.other)
        foot, head = self._concrete_in_section(view, axis)
        layout = joint.column.layout.value
        stop = head - layout.cover if joint.geometry.roof else head
        for side in (-1, 1):
            at = side * layout.spread(axis) / 2
            view.line(Layer.COLUMN_BARS, [(at, foot), (at, stop)], layout.corner_diameter)
        half, ties = layout.section.sizes[axis.position] / 2 - layout.cover, joint.column.hoops.value
        for index in range(-_MOST_TIES, _MOST_TIES):
            level = index * ties.spacing - punching.h / 2
            if foot < level < head - layout.cover:
                view.line(Layer.HOOPS, [(-half, level), (half, level)], ties.diameter)
        over_slab = 2 * view.row if joint.shear_steel else view.row  # clear of the rails' dimensions
        for run, mark in self.marks.items():
            if run.axis is axis:
                view.line(Layer.SLAB_BARS, bars.side_view(punching, run), run.diameter)
                face = max((low, high), key=lambda face: (reach(self.shown, face), face.sign))
                at = face.sign * (reach(self.shown, face) - _LEADER_IN_SECTION)
                level = over_slab if run.top else -punching.slab_geometry.depth - view.row
                view.mark(mark, (at, run.level), (at + face.sign * view.row / 2, level))
            else:
                for place in run.places:
                    view.disc(Layer.SLAB_BARS, (place, run.level), run.diameter)
        self._rails_in_section(view, axis)
        left = -reach(self.shown, low)
        view.dimension((left, -punching.h), (left, 0.0), min(left, -half) - view.row, vertical=True)
        if punching.slab_geometry.drop:
            view.dimension(
                (left, -punching.slab_geometry.depth), (left, 0.0), min(left, -half) - 2 * view.row, vertical=True
            )
        return view

    def _concrete_in_section(self, view: View, axis: Axis) -> tuple[float, float]:
        """Draw the slab and the column, and give the levels at which the column is cut off."""
        punching, slab, roof = self.punching, self.punching.slab_geometry, self.punching.joint.geometry.roof
        half = punching.joint.column.shape.section.sizes[axis.position] / 2
        neck = -slab.depth - (slab.capital.depth if slab.capital else 0.0)
        foot, head = neck - COLUMN_SHOWN, 0.0 if roof else COLUMN_SHOWN
        outline: list[Point] = []
        for face in sides_of(axis.other):
            end = reach(self.shown, face)
            flare = min(end, slab.capital.section.sizes[axis.position] / 2) if slab.capital else half
            step = min(end, reach(slab.drop.bounds, face)) if slab.drop else end
            under = [(half, foot), (half, neck), (max(half, flare), -slab.depth)]
            under += [(max(half, u), z) for u, z in ((step, -slab.depth), (step, -punching.h), (end, -punching.h))]
            over = [(max(half, end), 0.0), (half, 0.0), (half, head)]
            under, over = ([(face.sign * u, z) for u, z in part] for part in (under, over))
            outline = [*outline[::-1], *under, *over]
            view.line(Layer.CONCRETE, under)
            view.line(Layer.CONCRETE, over)
            if at_edge(punching, self.shown, face):
                view.line(Layer.CONCRETE, [under[-1], over[0]])
            else:
                view.cut_off(under[-1], over[0])
        lines, view.figures = view.figures, []
        view.area(outline)
        view.figures += lines
        view.cut_off((-half, foot), (half, foot))
        if roof:
            view.line(Layer.CONCRETE, [(-half, 0.0), (half, 0.0)])
        else:
            view.cut_off((-half, head), (half, head))
        return foot, head

    def _rails_in_section(self, view: View, axis: Axis) -> None:
        punching, steel = self.punching, self.punching.joint.shear_steel
        if steel is None:
            return
        cover, diameter = punching.joint.cover.value, steel.bars.value.diameter
        rails = {face: points for face, points in bars.rails_in(punching, self.shown) if face.axis is axis}
        for face, points in rails.items():
            places = [point[axis.position] for point in points]
            for at in places:
                bottom = cover - bars.thickness_at(punching, face, at)
                view.line(Layer.STEEL if steel.studs else Layer.HOOPS, [(at, bottom), (at, -cover)], diameter)
                if steel.studs:
                    head = self._stud_head * diameter / 2
                    for level in (bottom, -cover):
                        view.line(Layer.STEEL, [(at - head, level), (at + head, level)], diameter / 2)
            start = (face.sign * reach(punching.support, face), 0.0)
            view.dimension(start, (places[0], 0.0), view.row)
            view.dimension((places[0], 0.0), (places[-1], 0.0), view.row)
