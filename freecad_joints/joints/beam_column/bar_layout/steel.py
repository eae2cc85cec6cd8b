"""What decides where a joint's bars go: its sizes and bars, with no names, origins or loads."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from freecad_joints.geometry.plan import Point, tenths
from freecad_joints.model.bars import Bars, ColumnLayout
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import Anchorage, BarPosition, Beam, Column
from freecad_joints.model.sections import Axis, Circle

from ..analysis.directions import JointDirection, column_continues, column_size, joint_directions
from ..model import BeamColumnJoint

_LEVELS, _FACES = tuple(BarPosition), tuple(Face)


class ColumnSteel(NamedTuple):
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


@dataclass(eq=False, slots=True)
class LayerSteel:
    """The top or bottom bars of one beam. Made by `shared_layer`, so that caches need only tell it by its identity."""

    face: Face
    level: BarPosition
    bars: Bars
    sides: tuple[float, float]
    depth: float
    cover: float
    inset: float  # to the inside of the stirrup
    d: float  # as the checks take it
    stated: bool  # the user gave that d
    passing: tuple[bool, ...]
    opposite: Opposite | None
    anchorage: Anchorage
    embedment: float | None
    mirrored: bool  # its bars' sizes run the other way across the beam


shared_layer = lru_cache(maxsize=16_384)(LayerSteel)


class JointSteel(NamedTuple):
    lower: ColumnSteel
    upper: ColumnSteel | None
    sizes: Point  # of the lower column, as the checks take it
    layers: tuple[LayerSteel, ...]
    depth: float
    stub: float  # of the column above a roof
    continues: bool  # the column goes on, so its bars need no hooks
    aggregate: float
    # Stirrups and crossties at each face. They move no bar, but tell apart faces that are otherwise alike.
    ties: tuple[tuple[float, ...], ...] = ()


def steel_of(joint: BeamColumnJoint) -> JointSteel:
    geometry = joint.geometry
    return JointSteel(
        _column(joint.column),
        _column(joint.column_above) if joint.column_above else None,
        (column_size(geometry.column, Axis.X), column_size(geometry.column, Axis.Y)),
        tuple([layer for frame in joint_directions(joint) for beam in frame.beams for layer in _layers(frame, beam)]),
        geometry.depth,
        geometry.column_stub,
        column_continues(geometry),
        joint.materials.aggregate,
        _ties(joint),
    )


def _ties(joint: BeamColumnJoint) -> tuple[tuple[float, ...], ...]:
    legs = joint.column.legs.value if joint.column.legs else (0, 0)
    beams = {
        beam.shape.face: (beam.stirrups.value.spacing, beam.stirrup_legs.value if beam.stirrup_legs else 2)
        for beam in joint.beams
    }
    return tuple([(legs[face.axis.position], *beams.get(face, ())) for face in _FACES])


def _column(column: Column) -> ColumnSteel:
    shape = column.shape
    rotation = 0.0 if isinstance(shape.section, Circle) else tenths(shape.rotation)
    shift = tenths(shape.shift[0]), tenths(shape.shift[1])
    return ColumnSteel(column.layout.value, rotation, shift, column.dowel_lap.value if column.dowel_lap else None)


def _layers(frame: JointDirection, beam: Beam) -> list[LayerSteel]:
    framing_beam, opposite = beam.shape, None
    if across := frame.opposite(beam):
        other = next((each for each in frame.beams if each is not beam), beam)  # a stub has its beam's stirrups
        opposite = Opposite(across.sides, other.cover.value + other.stirrups.value.diameter, across.depth)
    cover = beam.cover.value
    inset, layers = cover + beam.stirrups.value.diameter, []
    for level in _LEVELS:
        bars, stated, ending = beam.bars(level).value, beam.stated_d(level), beam.ending(level)
        d = stated.value if stated else framing_beam.depth - inset - bars.centroid
        passing, embedment = frame.passing(beam, level).value, ending.embedment.value if ending.embedment else None
        layers.append(
            shared_layer(
                framing_beam.face,
                level,
                bars,
                framing_beam.sides,
                framing_beam.depth,
                cover,
                inset,
                d,
                bool(stated),
                passing,
                opposite,
                ending.anchorage,
                embedment,
                False,
            )
        )
    return layers


def least_column_gap(size: float, aggregate: float) -> float:
    """Clear, between a column's bars (ACI 318-19 25.2.3)."""
    return max(40.0, 1.5 * size, 4 / 3 * aggregate)


@lru_cache(maxsize=256)
def least_beam_gap(size: float, aggregate: float) -> float:
    """Clear, between the bars of a row (ACI 318-19 25.2.1)."""
    return max(25.0, size, 4 / 3 * aggregate)
