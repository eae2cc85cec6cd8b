"""The plane frames of a model, and the pushover of each. Their strengths and stiffnesses follow ASCE 41-17."""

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
from ..mechanics.plane_frame import FrameElement, Hinge, Node, PlaneFrame
from ..mechanics.pushover import Pushover, push
from ..model.joint_geometry import Face
from ..model.joint_members import Beam, Column
from ..model.members import GridLine
from ..model.message import Message, message, some
from ..model.sections import Axis, Circle
from .directions import BrittleFailure, brittle_failures
from .layout import Spot, runs
from .members import Bending, Part
from .sections import SPECIFIED, StrengthFactors

MOST_HINGES = 4000
IN_LINE = 600.0  # mm between column centres, across their line
PARALLEL = 2.0  # degrees
EXPECTED = StrengthFactors(concrete=1.5, steel=1.25)
# The shares of Ec·Ig that are left after cracking. A column's grows with its load, as 0.2 + P/(Ag·f'c).
CRACKED_BEAM = 0.3
LEAST_CRACKED_COLUMN, GREATEST_CRACKED_COLUMN = 0.3, 0.7

Parts = Mapping[tuple[Spot, Axis, Face | None], Part]


@dataclass(frozen=True, eq=False)
class FrameLine:
    """A row of columns that beams join."""

    name: str
    axis: Axis
    way: Point  # the unit vector along it
    spots: tuple[Spot, ...]


@dataclass(frozen=True, kw_only=True)
class LinePushover:
    """A line pushed in its less ductile sense, or the reason why it could not be."""

    line: FrameLine
    refusal: Message | None = None
    frame: PlaneFrame | None = None
    parts: tuple[Part, ...] = ()  # at each hinge
    curve: Pushover | None = None
    other: Pushover | None = None  # in the other sense
    sense: int = 1
    failures: tuple[BrittleFailure, ...] = ()
    assumed: tuple[str, ...] = ()

    @cached_property
    def fit(self) -> Bilinear | None:
        return bilinear(self.curve.sways, self.curve.shears) if self.curve else None

    def end_of(self, hinge: int) -> str | None:
        """The end of a column that a hinge is at. A beam's part is itself an end, and so has none."""
        if self.parts[hinge].face:
            return None
        return "top" if hinge % 2 else "bottom"

    @property
    def ductility(self) -> float | None:
        """The displacement ductility. A brittle frame has none."""
        return self.fit.ductility if self.fit and not self.failures else None


def lines_of(spots: Sequence[Spot], grid: Sequence[GridLine]) -> list[FrameLine]:
    """Every row of columns that a beam joins, by the name of its grid line or else by where it lies."""
    lines, taken = [], Counter[str]()
    wings = runs((spot for spot in spots if spot.modelled), lambda spot: spot.geometry.angle, PARALLEL)
    for axis in Axis:
        sign = 1 if axis is Axis.X else -1  # so that `aside` grows with the other coordinate
        for wing in wings:
            way = heading(median(spot.geometry.angle for spot in wing) + 90 * axis.position)
            aside = {spot: sign * cross(way, spot.geometry.centre[:2]) for spot in wing}
            for row in runs(wing, aside.__getitem__, IN_LINE):
                if not any(face.axis is axis for spot in row for face in spot.far):
                    continue
                middle = row[len(row) // 2]
                place = f"{axis.other}={round(aside[middle] / 1000, 1) + 0.0:g}"
                name = _grid_name(middle.geometry.centre[:2], way, grid) or place
                taken[name] += 1
                unique = name if taken[name] == 1 else f"{name} ({taken[name]})"
                lines.append(FrameLine(unique, axis, way, tuple(row)))
    return lines


def _grid_name(point: Point, way: Point, grid: Sequence[GridLine]) -> str:
    """The name of the grid line that runs one way through a point, or nothing."""
    candidates = []
    for line in grid:
        direction, length = line.run[2:4], line.run[4]
        if length and abs(cross(direction, way)) < math.radians(PARALLEL):
            candidates.append((abs(cross(direction, minus(point, line.start))), line.name))
    apart, name = min(candidates, default=(0.0, ""))
    return name if apart <= IN_LINE else ""


def push_line(line: FrameLine, parts: Parts, *, expected_strengths: bool) -> LinePushover:
    """Push a line both ways, and keep the less ductile."""
    floors = runs(line.spots, lambda spot: spot.top, SAME_FLOOR)
    floor_of = {spot: number for number, floor in enumerate(floors) for spot in floor}
    if refusal := _refusal(line, floor_of):
        return LinePushover(line=line, refusal=refusal)
    frame, at_hinges = _plane_frame(line, floors, floor_of, parts, EXPECTED if expected_strengths else SPECIFIED)
    at_starts = zip(frame.members, at_hinges[::2], strict=True)
    if short := [part.spot.geometry.id for member, part in at_starts if frame.length(member) < 1]:
        return LinePushover(line=line, refusal=message("ductility.no_length", joints=some(short)))
    failures = brittle_failures(line.axis, line.spots, dict.fromkeys(at_hinges))
    elements = (*at_hinges, *(failure.element for failure in failures))
    assumed = tuple(sorted({name for element in elements for name in element.assumed}))
    has_strength = all(min(hinge.strength) > 0 for member in frame.members for hinge in member.hinges)
    curves = push(frame) if has_strength else None
    if curves is None or any(max(curve.shears) <= 0 for curve in curves):
        return LinePushover(line=line, refusal=message("ductility.falls"), assumed=assumed)
    forward, back = curves
    curve, other, sense = forward, back, 1
    if _rounded_ductility(back) < _rounded_ductility(forward):
        curve, other, sense = back, forward, -1
    return LinePushover(
        line=line,
        frame=frame,
        parts=tuple(at_hinges),
        curve=curve,
        other=other,
        sense=sense,
        failures=failures,
        assumed=assumed,
    )


def _rounded_ductility(curve: Pushover) -> float:
    return round(bilinear(curve.sways, curve.shears).ductility, 6)  # so that the last digits do not choose the sense


def _refusal(line: FrameLine, floor_of: Mapping[Spot, int]) -> Message | None:
    """The reason why a line is no plane frame that can be pushed, if there is one."""

    def far_ends(spot: Spot) -> list[Spot]:
        return [far for face, far in spot.far.items() if face.axis is line.axis]

    def unheld(spot: Spot) -> bool:
        return spot.planted or (spot.below is not None and floor_of.get(spot.below, math.inf) >= floor_of[spot])

    def out_of_plane(spot: Spot) -> bool:
        return any(floor_of.get(far) != floor_of[spot] for far in far_ends(spot))

    for key, found in (
        ("other_joints", [spot for spot in line.spots if spot.joint is None]),
        ("planted", [spot for spot in line.spots if unheld(spot)]),
        ("not_plane", [spot for spot in line.spots if out_of_plane(spot)]),
    ):
        if found:
            return message(f"ductility.{key}", joints=some(spot.geometry.id for spot in found))
    hinges = sum(2 + len(far_ends(spot)) for spot in line.spots)
    return message("ductility.too_many_hinges", count=hinges, most=MOST_HINGES) if hinges > MOST_HINGES else None


def _plane_frame(
    line: FrameLine, floors: list[list[Spot]], floor_of: Mapping[Spot, int], parts: Parts, factors: StrengthFactors
) -> tuple[PlaneFrame, list[Part]]:
    """A line as a plane frame, and the part at each of its hinges."""
    axis, spots = line.axis, [spot for floor in floors for spot in floor]
    ahead = Face.EAST if axis is Axis.X else Face.NORTH
    levels = [fmean(spot.top - spot.depth(axis) / 2 for spot in floor) for floor in floors]
    node_of = {spot: number for number, spot in enumerate(spots)}
    origin = min(dot(line.way, spot.geometry.centre[:2]) for spot in spots)
    nodes: list[Node] = []
    for spot in spots:
        # A column that steps in plan is taken as plumb.
        x = nodes[node_of[spot.below]].x if spot.below else dot(line.way, spot.geometry.centre[:2]) - origin
        from_above = spot.above.carried if spot.above and spot.above in floor_of else 0.0
        nodes.append(Node(x=x, z=levels[floor_of[spot]], floor=floor_of[spot], weight=spot.carried - from_above))
    members, at_hinges = [], []
    for spot in spots:
        if spot.below:
            foot = node_of[spot.below]
        else:
            foot = len(nodes)
            nodes.append(Node(x=nodes[node_of[spot]].x, z=spot.top - spot.height))
        column = parts[spot, axis, None]
        members.append(_column(column, factors, start=foot, end=node_of[spot]))
        at_hinges += [column, column]
        if far := spot.far.get(ahead):
            ends = parts[spot, axis, ahead], parts[far, axis, ahead.opposite]
            beam = _beam(ends, factors, start=node_of[spot], end=node_of[far])
            # The beam's share of the floor moves from its nodes onto its span.
            length = nodes[beam.end].x - nodes[beam.start].x - sum(beam.rigid)
            weight = sum(end.spot.gravity_shear(end.member.shape) for end in ends if isinstance(end.member, Beam))
            members.append(beam._replace(load=weight / max(length, 1.0)))
            for node in (beam.start, beam.end):
                nodes[node] = nodes[node]._replace(weight=nodes[node].weight - weight / 2)
            at_hinges += ends
    return PlaneFrame(tuple(nodes), tuple(members)), at_hinges


def _column(part: Part, factors: StrengthFactors, *, start: int, end: int) -> FrameElement:
    assert isinstance(part.member, Column)
    spot, shape, [bending] = part.spot, part.member.shape.section, part.bendings
    fc = factors.concrete * part.member.materials.fc.value
    ec = bending.section.rules.elastic_modulus(fc)
    inertia = shape.area * shape.sizes[part.axis.position] ** 2 / (16 if isinstance(shape, Circle) else 12)
    cracked = min(GREATEST_CRACKED_COLUMN, max(LEAST_CRACKED_COLUMN, 0.2 + spot.carried / (shape.area * fc)))
    hinge = _hinge(anticlockwise=bending, clockwise=bending, axial=spot.carried, factors=factors)
    return FrameElement(
        start=start,
        end=end,
        ea=ec * shape.area,
        ei=cracked * ec * inertia,
        rigid=(spot.below.depth(part.axis) / 2 if spot.below else 0.0, spot.depth(part.axis) / 2),
        hinges=(hinge, hinge),
        axial=spot.carried,
    )


def _beam(ends: tuple[Part, Part], factors: StrengthFactors, *, start: int, end: int) -> FrameElement:
    (start_hogging, start_sagging), (end_hogging, end_sagging) = (part.bendings for part in ends)
    shapes = [part.member.shape for part in ends if isinstance(part.member, Beam)]
    ec = start_hogging.section.rules.elastic_modulus(factors.concrete * ends[0].member.materials.fc.value)
    near, far = (column_size(part.spot.geometry.column, part.axis) / 2 for part in ends)
    return FrameElement(
        start=start,
        end=end,
        ea=ec * fmean(shape.width * shape.depth for shape in shapes),
        ei=CRACKED_BEAM * ec * fmean(shape.width * shape.depth**3 / 12 for shape in shapes),
        rigid=(near, far),
        hinges=(
            _hinge(anticlockwise=start_hogging, clockwise=start_sagging, axial=0.0, factors=factors),
            _hinge(anticlockwise=end_sagging, clockwise=end_hogging, axial=0.0, factors=factors),
        ),
    )


def _hinge(*, anticlockwise: Bending, clockwise: Bending, axial: float, factors: StrengthFactors) -> Hinge:
    return Hinge(
        strength=(anticlockwise.section.strength(axial, factors), clockwise.section.strength(axial, factors)),
        drops_at=(anticlockwise.capacity, clockwise.capacity),
        fails_at=(anticlockwise.limits.b, clockwise.limits.b),
        left=anticlockwise.limits.c,
    )
