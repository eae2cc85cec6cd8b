"""The plane frames of a model, and the pushover of each."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean, median

from ..detect.levels import SAME_FLOOR
from ..geometry.plan import Point, cross, dot, heading, minus
from ..joints.beam_column.analysis.directions import column_size
from ..mechanics.bilinear import Bilinear, bilinear
from ..mechanics.materials import elastic_modulus
from ..mechanics.plane_frame import FrameElement, Hinge, Node, PlaneFrame
from ..mechanics.pushover import Pushover, push
from ..model.joint_geometry import Face
from ..model.joint_members import Beam, Column
from ..model.members import GridLine
from ..model.message import Message, message, some
from ..model.sections import Axis, Circle
from .directions import Break, breaks_among
from .layout import Spot, runs
from .members import Part
from .sections import strength

MOST_HINGES = 4000
EXPECTED = 1.5, 1.25  # of concrete and of steel, over the specified strengths
IN_LINE = 600.0  # mm between column centres, across their line
PARALLEL = 2.0  # degrees

Parts = Mapping[tuple[Spot, Axis, Face | None], Part]


@dataclass(frozen=True, eq=False)
class FrameLine:
    name: str
    axis: Axis
    way: Point
    spots: tuple[Spot, ...]


@dataclass(frozen=True)
class Pushed:
    """A line pushed in its less ductile sense, or the reason why it could not be."""

    line: FrameLine
    refusal: Message | None = None
    frame: PlaneFrame | None = None
    parts: tuple[Part, ...] = ()  # at each hinge
    curve: Pushover | None = None
    other: Pushover | None = None  # in the other sense
    sense: int = 1
    breaks: tuple[Break, ...] = ()
    assumed: tuple[str, ...] = ()

    @cached_property
    def fit(self) -> Bilinear | None:
        return bilinear(self.curve.sways, self.curve.shears) if self.curve else None

    def end_of(self, hinge: int) -> str | None:
        """Of a column; a beam's part is itself an end."""
        return None if self.parts[hinge].face else "top" if hinge % 2 else "bottom"

    @property
    def ductility(self) -> float | None:
        return self.fit.ductility if self.fit and not self.breaks else None


def lines_of(spots: Sequence[Spot], grid: Sequence[GridLine]) -> list[FrameLine]:
    """Every row of columns that a beam joins, by the name of its grid line or else by where it lies."""
    lines, taken = [], Counter[str]()
    for axis in Axis:
        for wing in runs((spot for spot in spots if spot.modelled), lambda spot: spot.geometry.angle, PARALLEL):
            way = heading(median(spot.geometry.angle for spot in wing) + 90 * axis.position)
            aside = {spot: cross(way, spot.geometry.centre[:2]) * (1 - 2 * axis.position) for spot in wing}
            for row in runs(wing, aside.__getitem__, IN_LINE):
                if any(face.axis is axis for spot in row for face in spot.far):
                    middle = row[len(row) // 2]
                    place = f"{axis.other}={round(aside[middle] / 1000, 1) + 0.0:g}"
                    name = _grid_name(middle.geometry.centre[:2], way, grid) or place
                    taken[name] += 1
                    lines.append(
                        FrameLine(name if taken[name] == 1 else f"{name} ({taken[name]})", axis, way, tuple(row))
                    )
    return lines


def _grid_name(point: Point, way: Point, grid: Sequence[GridLine]) -> str:
    parallel = (line for line in grid if line.run[4] and abs(cross(line.run[2:4], way)) < math.radians(PARALLEL))
    apart, name = min(
        ((abs(cross(line.run[2:4], minus(point, line.start))), line.name) for line in parallel), default=(0, "")
    )
    return name if apart <= IN_LINE else ""


def pushed(line: FrameLine, parts: Parts, expected: bool) -> Pushed:
    levels = runs(line.spots, lambda spot: spot.top, SAME_FLOOR)
    floors = {spot: number for number, level in enumerate(levels) for spot in level}
    if refusal := _refusal(line, floors):
        return Pushed(line, refusal)
    frame, at_hinges = _frame(line, levels, floors, parts, EXPECTED if expected else (1.0, 1.0))
    if short := [
        part.spot.geometry.id
        for each, part in zip(frame.members, at_hinges[::2], strict=True)
        if frame.length(each) < 1
    ]:
        return Pushed(line, message("ductility.no_length", joints=some(short)))
    breaks = breaks_among(line.axis, line.spots, dict.fromkeys(at_hinges))
    assumed = tuple(sorted({name for each in (*at_hinges, *(each.what for each in breaks)) for name in each.assumed}))
    curves = push(frame) if all(min(hinge.strength) > 0 for each in frame.members for hinge in each.hinges) else None
    if curves is None or any(max(curve.shears) <= 0 for curve in curves):
        return Pushed(line, message("ductility.falls"), assumed=assumed)
    sense = min((0, 1), key=lambda n: round(bilinear(curves[n].sways, curves[n].shears).ductility, 6))
    return Pushed(line, None, frame, tuple(at_hinges), curves[sense], curves[1 - sense], 1 - 2 * sense, breaks, assumed)


def _refusal(line: FrameLine, floors: Mapping[Spot, int]) -> Message | None:
    def beams(spot: Spot) -> list[Spot]:
        return [far for face, far in spot.far.items() if face.axis is line.axis]

    def unheld(spot: Spot) -> bool:
        return spot.planted or (spot.below is not None and floors.get(spot.below, math.inf) >= floors[spot])

    for key, found in (
        ("other_joints", [spot for spot in line.spots if spot.joint is None]),
        ("planted", [spot for spot in line.spots if unheld(spot)]),
        ("not_plane", [spot for spot in line.spots if any(floors.get(far) != floors[spot] for far in beams(spot))]),
    ):
        if found:
            return message(f"ductility.{key}", joints=some(spot.geometry.id for spot in found))
    count = sum(2 + len(beams(spot)) for spot in line.spots)
    return message("ductility.too_many_hinges", count=count, most=MOST_HINGES) if count > MOST_HINGES else None


def _frame(
    line: FrameLine, levels: list[list[Spot]], floors: Mapping[Spot, int], parts: Parts, factors: tuple[float, float]
) -> tuple[PlaneFrame, list[Part]]:
    axis, spots = line.axis, [spot for level in levels for spot in level]
    ahead = Face.EAST if axis is Axis.X else Face.NORTH
    heights = [fmean(spot.top - spot.depth(axis) / 2 for spot in level) for level in levels]
    numbers, origin = (
        {spot: n for n, spot in enumerate(spots)},
        min(dot(line.way, each.geometry.centre[:2]) for each in spots),
    )
    nodes: list[Node] = []
    for spot in spots:  # a column that steps in plan is taken as plumb
        x = nodes[numbers[spot.below]].x if spot.below else dot(line.way, spot.geometry.centre[:2]) - origin
        nodes.append(Node(x, heights[floors[spot]], floors[spot], spot.carried - _load_from_above(spot, floors)))
    members, at_hinges = [], []
    for spot in spots:
        if spot.below is None:
            nodes.append(Node(nodes[numbers[spot]].x, spot.top - spot.height))
        column = parts[spot, axis, None]
        members.append(_column(column, numbers[spot.below] if spot.below else len(nodes) - 1, numbers[spot], factors))
        at_hinges += [column, column]
        if far := spot.far.get(ahead):
            ends = parts[spot, axis, ahead], parts[far, axis, ahead.opposite]
            beam = _beam(ends, numbers[spot], numbers[far], factors)
            length = nodes[beam.end].x - nodes[beam.start].x - sum(beam.rigid)
            weight = sum(end.spot.share(end.member.shape) for end in ends if isinstance(end.member, Beam))
            members.append(beam._replace(load=weight / max(length, 1.0)))
            for node in (beam.start, beam.end):
                nodes[node] = nodes[node]._replace(weight=nodes[node].weight - weight / 2)
            at_hinges += ends
    return PlaneFrame(tuple(nodes), tuple(members)), at_hinges


def _load_from_above(spot: Spot, floors: Mapping[Spot, int]) -> float:
    return spot.above.carried if spot.above and spot.above in floors else 0.0


def _column(part: Part, start: int, end: int, factors: tuple[float, float]) -> FrameElement:
    assert isinstance(part.member, Column)
    spot, shape, bending = part.spot, part.member.shape.section, part.bendings[0]
    fc, depth = factors[0] * bending.section.concrete.fc, shape.sizes[part.axis.position]
    inertia = shape.area * depth**2 / (16 if isinstance(shape, Circle) else 12)
    cracked, ec = min(0.7, max(0.3, 0.2 + spot.carried / (shape.area * fc))), elastic_modulus(fc)
    moment, (_, fails_at, left) = strength(bending.section, spot.carried, *factors), bending.limits
    hinge = Hinge((moment, moment), (bending.capacity,) * 2, (fails_at, fails_at), left)
    rigid = spot.below.depth(part.axis) / 2 if spot.below else 0.0, spot.depth(part.axis) / 2
    return FrameElement(start, end, ec * shape.area, cracked * ec * inertia, rigid, (hinge, hinge), axial=spot.carried)


def _beam(ends: tuple[Part, Part], start: int, end: int, factors: tuple[float, float]) -> FrameElement:
    hinges = []
    # An anticlockwise moment hogs a beam's start, and sags its end.
    for one, other in (ends[0].bendings, ends[1].bendings[::-1]):
        moments = strength(one.section, 0.0, *factors), strength(other.section, 0.0, *factors)
        hinges.append(Hinge(moments, (one.capacity, other.capacity), (one.limits.b, other.limits.b), one.limits.c))
    framing_beams = [each.member.shape for each in ends if isinstance(each.member, Beam)]
    ec = elastic_modulus(factors[0] * ends[0].bendings[0].section.concrete.fc)
    area, inertia = (
        fmean(framing_beam.width * framing_beam.depth for framing_beam in framing_beams),
        fmean(framing_beam.width * framing_beam.depth**3 / 12 for framing_beam in framing_beams),
    )
    near, far = (column_size(each.spot.geometry.column, each.axis) / 2 for each in ends)
    return FrameElement(start, end, ec * area, 0.3 * ec * inertia, (near, far), (hinges[0], hinges[1]))
