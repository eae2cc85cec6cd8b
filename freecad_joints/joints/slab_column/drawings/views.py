"""The plans and sections of a slab-column joint's detail."""

import math
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from freecad_joints.drafting import Layer, View
from freecad_joints.geometry.plan import Point
from freecad_joints.mechanics.punching import reach
from freecad_joints.model.joint_geometry import Bounds, Face
from freecad_joints.model.provenance import Input
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import length
from freecad_joints.text import Translator

from ..codes.aci_common.punching_geometry import PunchingGeometry, sides_of
from . import bars
from .bars import Run
from .concrete import at_edge, draw_slab, name_edges

STUD_HEAD = math.sqrt(10)  # diameters
COLUMN_SHOWN = 400.0


def flagged(text: str, item: Input[Any], tr: Translator) -> str:
    return tr("drawing.assumed", text=text) if item.assumed else text


def _point(axis: Axis, along: float, across: float) -> Point:
    return (along, across) if axis is Axis.X else (across, along)


@dataclass(frozen=True)
class SlabDetail:
    zone: PunchingGeometry
    shown: Bounds
    marks: dict[Run, int]
    scale: int
    tr: Translator

    def top_plan(self) -> View:
        view = self._plan("slab_drawing.top_plan", top=True)
        x0, y0, _, _ = self.shown
        (south, north), (west, east) = (bars.band_of(self.zone, axis) for axis in Axis)
        view.dimension((west, y0), (east, y0), y0 - view.row)
        view.dimension((x0, south), (x0, north), x0 - view.row, vertical=True)
        if drop := self.zone.drop:
            left, bottom, right, top = drop.bounds
            view.dimension((left, y0), (right, y0), y0 - 2 * view.row)
            view.dimension((x0, bottom), (x0, top), x0 - 2 * view.row, vertical=True)
        return view

    def bottom_plan(self) -> View:
        zone, steel = self.zone, self.zone.joint.shear_steel
        view = self._plan("slab_drawing.bottom_and_shear" if steel else "slab_drawing.bottom_plan", top=False)
        x0, y0, _, y1 = self.shown
        x, y = (size / 2 for size in zone.joint.column.shape.section.sizes)
        rails = bars.rails_in(zone, self.shown)
        if steel and rails:
            self._rails_in_plan(view, rails, steel.bars.value.diameter, steel.studs)
            face, points = max(rails, key=lambda rail: (len(rail[1]), rail[1][-1][1] - rail[1][-1][0]))
            text = self.tr("slab_drawing.rails", count=len(rails), lines=len(points), bars=steel.bars.value)
            view.mark(len(self.marks) + 1, points[-1], (x0 + view.row, y1 + 2 * view.row), "")
            view.text(flagged(text, steel.bars, self.tr), (x0 + 1.6 * view.row, y1 + 2 * view.row), "left")
        view.dimension((-x, y0), (x, y0), y0 - view.row)
        view.dimension((x0, -y), (x0, y), x0 - view.row, vertical=True)
        for face in Face:
            if at_edge(zone, self.shown, face):
                ends = (face.sign * (x, y)[face.axis.position], face.sign * reach(self.shown, face))
                side = y0 if face.axis is Axis.X else x0
                start, end = (_point(face.axis, along, side) for along in ends)
                view.dimension(start, end, side - view.row, vertical=face.axis is Axis.Y)
        name_edges(view, zone, self.shown)
        return view

    def _plan(self, title: str, *, top: bool) -> View:
        zone, joint, tr = self.zone, self.zone.joint, self.tr
        view = View(self.scale, tr, tr(title).upper())
        draw_slab(view, zone, self.shown)
        layout = joint.column.layout.value
        view.line(Layer.HOOPS, layout.section.outline(layout.cover + layout.hoop_diameter / 2), closed=True)
        for x, y, diameter in layout.placed:
            view.disc(Layer.COLUMN_BARS, (x, y), diameter)
        for run, mark in self.marks.items():
            if run.top is not top:
                continue
            for place in run.places:
                for ends in bars.spans_in_plan(zone, run, place, self.shown):
                    view.line(Layer.SLAB_BARS, [_point(run.axis, end, place) for end in ends], run.diameter)
            text = f"{len(run.places)}{tr.bar(run.diameter)}"
            if top:
                text += f" @ {tr.show(length(joint.top.value[run.axis.position].spacing))}"
            tip, place = run.ends[1] - 100, min(run.places, key=abs) if top else run.places[-1]
            beyond = max(self.shown[run.axis.position + 2], layout.section.sizes[run.axis.position] / 2)
            bubble = _point(run.axis, beyond + view.row, place + view.row / 2)
            view.mark(
                mark, _point(run.axis, tip, place), bubble, flagged(text, joint.top if top else joint.integrity, tr)
            )
        return view

    def _rails_in_plan(self, view: View, rails: list[tuple[Face, list[Point]]], diameter: float, studs: bool) -> None:
        for _, of_face in groupby(rails, key=lambda rail: rail[0]):
            rows = [points for _, points in of_face]
            for points in rows:
                view.line(Layer.STEEL, [points[0], points[-1]])
                for point in points:
                    view.disc(Layer.STEEL, point, STUD_HEAD * diameter if studs else diameter, filled=not studs)
            for line in () if studs else zip(*rows, strict=False):
                view.line(Layer.HOOPS, [line[0], line[-1]], diameter)

    def section(self, axis: Axis) -> View:
        zone, joint = self.zone, self.zone.joint
        view = View(self.scale, self.tr, self.tr("slab_drawing.section", axis=axis.value).upper())
        low, high = sides_of(axis.other)
        foot, head = self._concrete_in_section(view, axis)
        layout = joint.column.layout.value
        for side in (-1, 1):
            at, stop = side * layout.spread(axis) / 2, head - layout.cover * joint.geometry.roof
            view.line(Layer.COLUMN_BARS, [(at, foot), (at, stop)], layout.corner_diameter)
        half, ties = layout.section.sizes[axis.position] / 2 - layout.cover, joint.column.hoops.value
        for index in range(-30, 30):
            if foot < (level := index * ties.spacing - zone.h / 2) < head - layout.cover:
                view.line(Layer.HOOPS, [(-half, level), (half, level)], ties.diameter)
        for run, mark in self.marks.items():
            if run.axis is axis:
                view.line(Layer.SLAB_BARS, bars.leaning(zone, run), run.diameter)
                face = max((low, high), key=lambda face: (reach(self.shown, face), face.sign))
                at = face.sign * (reach(self.shown, face) - 120)
                level = view.row * (2 if joint.shear_steel else 1) if run.top else -zone.slab_geometry.depth - view.row
                view.mark(mark, (at, run.level), (at + face.sign * view.row / 2, level))
            else:
                for place in run.places:
                    view.disc(Layer.SLAB_BARS, (place, run.level), run.diameter)
        self._rails_in_section(view, axis)
        left = -reach(self.shown, low)
        view.dimension((left, -zone.h), (left, 0.0), min(left, -half) - view.row, vertical=True)
        if zone.slab_geometry.drop:
            view.dimension(
                (left, -zone.slab_geometry.depth), (left, 0.0), min(left, -half) - 2 * view.row, vertical=True
            )
        return view

    def _concrete_in_section(self, view: View, axis: Axis) -> tuple[float, float]:
        """Gives the levels at which the column is cut off."""
        zone, slab_geometry, roof = self.zone, self.zone.slab_geometry, self.zone.joint.geometry.roof
        half = zone.joint.column.shape.section.sizes[axis.position] / 2
        neck = -slab_geometry.depth - (slab_geometry.capital.depth if slab_geometry.capital else 0.0)
        foot, head = neck - COLUMN_SHOWN, 0.0 if roof else COLUMN_SHOWN
        outline: list[Point] = []
        for face in sides_of(axis.other):
            end = reach(self.shown, face)
            flare = min(end, slab_geometry.capital.section.sizes[axis.position] / 2) if slab_geometry.capital else half
            step = min(end, reach(slab_geometry.drop.bounds, face)) if slab_geometry.drop else end
            under = [(half, foot), (half, neck), (max(half, flare), -slab_geometry.depth)]
            under += [(max(half, u), z) for u, z in ((step, -slab_geometry.depth), (step, -zone.h), (end, -zone.h))]
            over = [(max(half, end), 0.0), (half, 0.0), (half, head)]
            under, over = ([(face.sign * u, z) for u, z in part] for part in (under, over))
            outline = [*outline[::-1], *under, *over]
            view.line(Layer.CONCRETE, under)
            view.line(Layer.CONCRETE, over)
            if at_edge(zone, self.shown, face):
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
        zone, steel = self.zone, self.zone.joint.shear_steel
        if steel is None:
            return
        cover, diameter = zone.joint.cover.value, steel.bars.value.diameter
        rails = {face: points for face, points in bars.rails_in(zone, self.shown) if face.axis is axis}
        for face, points in rails.items():
            places = [point[axis.position] for point in points]
            for at in places:
                bottom = cover - bars.thickness_at(zone, face, at)
                view.line(Layer.STEEL if steel.studs else Layer.HOOPS, [(at, bottom), (at, -cover)], diameter)
                for level in (bottom, -cover) if steel.studs else ():
                    head = STUD_HEAD * diameter / 2
                    view.line(Layer.STEEL, [(at - head, level), (at + head, level)], diameter / 2)
            start = (face.sign * reach(zone.support, face), 0.0)
            view.dimension(start, (places[0], 0.0), view.row)
            view.dimension((places[0], 0.0), (places[-1], 0.0), view.row)
