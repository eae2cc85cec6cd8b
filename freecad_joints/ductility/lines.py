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
from .layout import FrameJoint, runs
from .members import Bending, MemberEnd
from .sections import SPECIFIED, StrengthFactors

MOST_HINGES = 4000
IN_LINE = 600.0  # mm between column centres, across their line
PARALLEL = 2.0  # degrees
EXPECTED = StrengthFactors(concrete=1.5, steel=1.25)
# The shares of Ec·Ig that are left after cracking. A column's grows with its load, as 0.2 + P/(Ag·f'c).
CRACKED_BEAM = 0.3
LEAST_CRACKED_COLUMN, GREATEST_CRACKED_COLUMN = 0.3, 0.7

MemberEnds = Mapping[tuple[FrameJoint, Axis, Face | None], MemberEnd]


@dataclass(frozen=True, eq=False)
class FrameLine:
    """A row of columns that beams join."""

    name: str
    axis: Axis
    way: Point  # the unit vector along it
    joints: tuple[FrameJoint, ...]


@dataclass(frozen=True, kw_only=True)
class LinePushover:
    """A line pushed in its less ductile sense, or the reason why it could not be."""

    line: FrameLine
    refusal: Message | None = None
    frame: PlaneFrame | None = None
    member_ends: tuple[MemberEnd, ...] = ()  # at each hinge
    curve: Pushover | None = None
    other: Pushover | None = None  # in the other sense
    sense: int = 1
    failures: tuple[BrittleFailure, ...] = ()
    assumed: tuple[str, ...] = ()

    @cached_property
    def fit(self) -> Bilinear | None:
        return bilinear(self.curve.sways, self.curve.shears) if self.curve else None

    def end_of(self, hinge: int) -> str | None:
        """The end of a column that a hinge is at. A beam's hinge has none, since its member end says which it is."""
        if self.member_ends[hinge].face:
            return None
        return "top" if hinge % 2 else "bottom"

    @property
    def ductility(self) -> float | None:
        """The displacement ductility. A brittle frame has none."""
        return self.fit.ductility if self.fit and not self.failures else None


def lines_of(joints: Sequence[FrameJoint], grid: Sequence[GridLine]) -> list[FrameLine]:
    """Every row of columns that a beam joins, by the name of its grid line or else by where it lies."""
    lines, taken = [], Counter[str]()
    wings = runs((joint for joint in joints if joint.modelled), lambda joint: joint.geometry.angle, PARALLEL)
    for axis in Axis:
        sign = 1 if axis is Axis.X else -1  # so that `aside` grows with the other coordinate
        for wing in wings:
            way = heading(median(joint.geometry.angle for joint in wing) + 90 * axis.position)
            aside = {joint: sign * cross(way, joint.geometry.centre[:2]) for joint in wing}
            for row in runs(wing, aside.__getitem__, IN_LINE):
                if not any(face.axis is axis for joint in row for face in joint.far):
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
        direction, length = line.direction, line.length
        if length and abs(cross(direction, way)) < math.radians(PARALLEL):
            candidates.append((abs(cross(direction, minus(point, line.start))), line.name))
    apart, name = min(candidates, default=(0.0, ""))
    return name if apart <= IN_LINE else ""


def push_line(line: FrameLine, member_ends: MemberEnds, *, expected_strengths: bool) -> LinePushover:
    """Push a line both ways, and keep the less ductile."""
    floors = runs(line.joints, lambda joint: joint.top, SAME_FLOOR)
    floor_of = {joint: number for number, floor in enumerate(floors) for joint in floor}
    if refusal := _refusal(line, floor_of):
        return LinePushover(line=line, refusal=refusal)
    frame, at_hinges = _plane_frame(line, floors, floor_of, member_ends, EXPECTED if expected_strengths else SPECIFIED)
    at_starts = zip(frame.members, at_hinges[::2], strict=True)
    if short := [end.joint.geometry.id for member, end in at_starts if frame.length(member) < 1]:
        return LinePushover(line=line, refusal=message("ductility.no_length", joints=some(short)))
    failures = brittle_failures(line.axis, line.joints, dict.fromkeys(at_hinges))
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
        member_ends=tuple(at_hinges),
        curve=curve,
        other=other,
        sense=sense,
        failures=failures,
        assumed=assumed,
    )


def _rounded_ductility(curve: Pushover) -> float:
    return round(bilinear(curve.sways, curve.shears).ductility, 6)  # so that the last digits do not choose the sense


def _refusal(line: FrameLine, floor_of: Mapping[FrameJoint, int]) -> Message | None:
    """The reason why a line is no plane frame that can be pushed, if there is one."""

    def far_ends(joint: FrameJoint) -> list[FrameJoint]:
        return [far for face, far in joint.far.items() if face.axis is line.axis]

    def unheld(joint: FrameJoint) -> bool:
        return joint.planted or (joint.below is not None and floor_of.get(joint.below, math.inf) >= floor_of[joint])

    def out_of_plane(joint: FrameJoint) -> bool:
        return any(floor_of.get(far) != floor_of[joint] for far in far_ends(joint))

    for key, found in (
        ("other_joints", [joint for joint in line.joints if joint.beam_column is None]),
        ("planted", [joint for joint in line.joints if unheld(joint)]),
        ("not_plane", [joint for joint in line.joints if out_of_plane(joint)]),
    ):
        if found:
            return message(f"ductility.{key}", joints=some(joint.geometry.id for joint in found))
    hinges = sum(2 + len(far_ends(joint)) for joint in line.joints)
    return message("ductility.too_many_hinges", count=hinges, most=MOST_HINGES) if hinges > MOST_HINGES else None


def _plane_frame(
    line: FrameLine,
    floors: list[list[FrameJoint]],
    floor_of: Mapping[FrameJoint, int],
    member_ends: MemberEnds,
    factors: StrengthFactors,
) -> tuple[PlaneFrame, list[MemberEnd]]:
    """A line as a plane frame, and the member end at each of its hinges."""
    axis, joints = line.axis, [joint for floor in floors for joint in floor]
    ahead = Face.EAST if axis is Axis.X else Face.NORTH
    levels = [fmean(joint.top - joint.depth(axis) / 2 for joint in floor) for floor in floors]
    node_of = {joint: number for number, joint in enumerate(joints)}
    origin = min(dot(line.way, joint.geometry.centre[:2]) for joint in joints)
    nodes: list[Node] = []
    for joint in joints:
        # A column that steps in plan is taken as plumb.
        x = nodes[node_of[joint.below]].x if joint.below else dot(line.way, joint.geometry.centre[:2]) - origin
        from_above = joint.above.carried if joint.above and joint.above in floor_of else 0.0
        nodes.append(Node(x=x, z=levels[floor_of[joint]], floor=floor_of[joint], weight=joint.carried - from_above))
    members, at_hinges = [], []
    for joint in joints:
        if joint.below:
            foot = node_of[joint.below]
        else:
            foot = len(nodes)
            nodes.append(Node(x=nodes[node_of[joint]].x, z=joint.top - joint.height))
        column = member_ends[joint, axis, None]
        members.append(_column(column, factors, start=foot, end=node_of[joint]))
        at_hinges += [column, column]
        if far := joint.far.get(ahead):
            ends = member_ends[joint, axis, ahead], member_ends[far, axis, ahead.opposite]
            beam = _beam(ends, factors, start=node_of[joint], end=node_of[far])
            # The beam's share of the floor moves from its nodes onto its span.
            length = nodes[beam.end].x - nodes[beam.start].x - sum(beam.rigid)
            weight = sum(end.joint.gravity_shear(end.member.shape) for end in ends if isinstance(end.member, Beam))
            members.append(beam._replace(load=weight / max(length, 1.0)))
            for node in (beam.start, beam.end):
                nodes[node] = nodes[node]._replace(weight=nodes[node].weight - weight / 2)
            at_hinges += ends
    return PlaneFrame(tuple(nodes), tuple(members)), at_hinges


def _column(column: MemberEnd, factors: StrengthFactors, *, start: int, end: int) -> FrameElement:
    assert isinstance(column.member, Column)
    joint, shape, [bending] = column.joint, column.member.shape.section, column.bendings
    fc = factors.concrete * column.member.materials.fc.value
    ec = bending.section.rules.elastic_modulus(fc)
    inertia = shape.area * shape.sizes[column.axis.position] ** 2 / (16 if isinstance(shape, Circle) else 12)
    cracked = min(GREATEST_CRACKED_COLUMN, max(LEAST_CRACKED_COLUMN, 0.2 + joint.carried / (shape.area * fc)))
    hinge = _hinge(anticlockwise=bending, clockwise=bending, axial=joint.carried, factors=factors)
    return FrameElement(
        start=start,
        end=end,
        ea=ec * shape.area,
        ei=cracked * ec * inertia,
        rigid=(joint.below.depth(column.axis) / 2 if joint.below else 0.0, joint.depth(column.axis) / 2),
        hinges=(hinge, hinge),
        axial=joint.carried,
    )


def _beam(ends: tuple[MemberEnd, MemberEnd], factors: StrengthFactors, *, start: int, end: int) -> FrameElement:
    (start_hogging, start_sagging), (end_hogging, end_sagging) = (each.bendings for each in ends)
    shapes = [each.member.shape for each in ends if isinstance(each.member, Beam)]
    ec = start_hogging.section.rules.elastic_modulus(factors.concrete * ends[0].member.materials.fc.value)
    near, far = (column_size(each.joint.geometry.column, each.axis) / 2 for each in ends)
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
