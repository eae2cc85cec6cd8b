"""What decides where a joint's bars go: its sizes, its bars and its code's rules, with no names, origins or loads."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from freecad_joints.calc.detailing_rules import DetailingRules
from freecad_joints.geometry.plan import Point, tenths
from freecad_joints.model.bars import Bars, ColumnLayout
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import Anchorage, BarPosition, Beam, Column
from freecad_joints.model.sections import Axis, Circle

from ..analysis.directions import JointDirection, column_continues, column_size, joint_directions
from ..model import BeamColumnJoint


class LeastGaps(NamedTuple):
    """The least clear distances between bars, under a code and for a size of aggregate."""

    rules: DetailingRules
    aggregate: float

    def in_beam(self, size: float) -> float:
        return _least_in_beam(self, size)

    def in_column(self, size: float) -> float:
        return self.rules.column_spacing.least(size, self.aggregate)


class HookSize(NamedTuple):
    """The standard hook of one size of bar."""

    radius: float  # of its bend
    length: float  # from the bar's centre line to its tip


# These two rules are formulas, which every row and every trial of a hook would otherwise evaluate again.
@lru_cache(maxsize=256)
def _least_in_beam(gaps: LeastGaps, size: float) -> float:
    return gaps.rules.beam_spacing.least(size, gaps.aggregate)


@lru_cache(maxsize=256)
def hook_size(rules: DetailingRules, size: float) -> HookSize:
    return HookSize(radius=rules.hook.radius(size), length=rules.hook.length(size))


class ColumnSteel(NamedTuple):
    """The bars of one column, and where that column stands in the joint's axes."""

    layout: ColumnLayout
    rotation: float
    shift: Point
    dowel_lap: float | None
    # To let beam bars by, the bars between the corners may slide along x and y, away from the middle or
    # toward it; in a round column all turn, by the first of these.
    slide: Point = (0.0, 0.0)
    places: tuple[tuple[Point, float], ...] = ()  # of the bars, if they slid while the joint faced another way


class Opposite(NamedTuple):
    """The member into which a beam's bars pass, as the room inside its stirrups."""

    sides: tuple[float, float]
    inset: float
    depth: float


@dataclass(frozen=True, eq=False, kw_only=True)
class LayerSteel:
    """The top or bottom bars of one beam. It is made by `shared_layer`, so that caches can tell it by its identity."""

    face: Face
    position: BarPosition
    bars: Bars
    sides: tuple[float, float]
    depth: float
    cover: float
    inset: float  # to the inside of the stirrup
    d: float  # as the checks take it
    stated: bool  # the user gave that d
    passing: tuple[bool, ...]  # for each bar, whether it runs through the joint
    opposite: Opposite | None
    anchorage: Anchorage
    embedment: float | None
    mirrored: bool  # its bars' sizes run the other way across the beam

    @property
    def is_top(self) -> bool:
        return self.position is BarPosition.TOP

    @property
    def width(self) -> float:
        return self.sides[1] - self.sides[0]

    @property
    def inner_width(self) -> float:
        """The width inside the stirrups."""
        return self.width - 2 * self.inset


shared_layer = lru_cache(maxsize=16_384)(LayerSteel)


class JointSteel(NamedTuple):
    """All that a layout depends on, and so the key of its caches."""

    lower: ColumnSteel
    upper: ColumnSteel | None
    sizes: Point  # of the lower column, as the checks take it
    layers: tuple[LayerSteel, ...]
    depth: float
    stub: float  # of the column above a roof
    continues: bool  # the column goes on, so its bars need no hooks
    aggregate: float
    rules: DetailingRules
    # Stirrups and crossties at each face. They move no bar, but tell apart faces that are otherwise alike.
    ties: tuple[tuple[float, ...], ...]

    @property
    def gaps(self) -> LeastGaps:
        return LeastGaps(self.rules, self.aggregate)


def steel_of(joint: BeamColumnJoint) -> JointSteel:
    """What the layout needs to know of a joint."""
    geometry = joint.geometry
    layers: list[LayerSteel] = []
    for direction in joint_directions(joint):
        layers += [_layer(direction, beam, position) for beam in direction.beams for position in BarPosition]
    return JointSteel(
        lower=_column(joint.column),
        upper=_column(joint.column_above) if joint.column_above else None,
        sizes=(column_size(geometry.column, Axis.X), column_size(geometry.column, Axis.Y)),
        layers=tuple(layers),
        depth=geometry.depth,
        stub=geometry.column_stub,
        continues=column_continues(geometry),
        aggregate=joint.materials.aggregate,
        rules=joint.code.detailing,
        ties=_ties(joint),
    )


def _ties(joint: BeamColumnJoint) -> tuple[tuple[float, ...], ...]:
    legs = joint.column.legs.value if joint.column.legs else (0, 0)
    beams = {
        beam.shape.face: (beam.stirrups.value.spacing, beam.stirrup_legs.value if beam.stirrup_legs else 2)
        for beam in joint.beams
    }
    return tuple((legs[face.axis.position], *beams.get(face, ())) for face in Face)


def _column(column: Column) -> ColumnSteel:
    shape = column.shape
    rotation = 0.0 if isinstance(shape.section, Circle) else tenths(shape.rotation)
    shift = tenths(shape.shift[0]), tenths(shape.shift[1])
    return ColumnSteel(column.layout.value, rotation, shift, column.dowel_lap.value if column.dowel_lap else None)


def _layer(direction: JointDirection, beam: Beam, position: BarPosition) -> LayerSteel:
    opposite = None
    if facing := direction.opposite(beam):
        other = next((each for each in direction.beams if each is not beam), beam)  # a stub has its beam's stirrups
        opposite = Opposite(facing.sides, inset=other.cover.value + other.stirrups.value.diameter, depth=facing.depth)
    bars, stated_d, embedment = beam.bars(position).value, beam.stated_d(position), beam.ending(position).embedment
    inset = beam.cover.value + beam.stirrups.value.diameter
    return shared_layer(
        face=beam.shape.face,
        position=position,
        bars=bars,
        sides=beam.shape.sides,
        depth=beam.shape.depth,
        cover=beam.cover.value,
        inset=inset,
        d=stated_d.value if stated_d else beam.shape.depth - inset - bars.centroid,
        stated=stated_d is not None,
        passing=direction.passing(beam, position).value,
        opposite=opposite,
        anchorage=beam.ending(position).anchorage,
        embedment=embedment.value if embedment else None,
        mirrored=False,
    )
