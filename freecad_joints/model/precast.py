"""A precast joint complete with materials, bars and loads."""

import math
from dataclasses import dataclass, fields
from enum import StrEnum
from typing import Any

from .bars import Bars, BarSize
from .joint import Beam, Column, Joint, Level, Materials
from .provenance import Input
from .sections import Circle
from .site import Face, Site


class ConnectionType(StrEnum):
    PINNED = "corbel_pinned"
    SEMI_RIGID = "corbel_semi_rigid"
    HYBRID = "hybrid_moment"
    STEEL_INSERT = "steel_insert"
    GROUTED = "grouted_discontinuous"
    DUCTILE_CONNECTOR = "ductile_connector"
    POST_TENSIONED = "post_tensioned"

    @property
    def covered(self) -> bool:
        return self in (ConnectionType.PINNED, ConnectionType.SEMI_RIGID, ConnectionType.HYBRID)


class Interface(StrEnum):
    """Between a corbel and its column."""

    MONOLITHIC = "monolithic"
    ROUGHENED = "roughened"
    SMOOTH = "smooth"
    STEEL = "steel"


class Bedding(StrEnum):
    """Between a beam and its support."""

    PAD = "pad"
    DRY = "dry"
    BEDDED = "bedded"
    STEEL_PLATE = "steel_plate"


class TieEnd(StrEnum):
    CROSS_BAR = "cross_bar"
    LOOP = "loop"


class Density(StrEnum):
    NORMAL = "normal"
    SAND_LIGHTWEIGHT = "sand_lightweight"
    ALL_LIGHTWEIGHT = "all_lightweight"


class Framing(StrEnum):
    """The part that the precast frame plays in an earthquake."""

    GRAVITY = "gravity"
    SEISMIC = "seismic"
    SPECIAL = "special"


class Basis(StrEnum):
    """What allows a precast system a greater R0."""

    TESTS = "tests"
    APPROVAL = "approval"


LOOP_RADIUS = 3.0  # inside the corners of a looped tie, in bar diameters


@dataclass(frozen=True)
class Corbel:
    width: Input[float]
    depth: Input[float]
    edge_depth: Input[float]
    projection: Input[float]
    cover: Input[float]  # clear, to the tie
    tie: Input[Bars]
    stirrups: Input[Bars | None]  # closed, so each has two legs
    tie_end: Input[TieEnd]
    cross_bar: Input[BarSize] | None  # None with a loop
    tie_radius: Input[float]  # inside its bend in the column
    tie_length: Input[float]  # along the bar, from the column's face
    interface: Input[Interface]
    fc: Input[float] | None = None  # if it is not the column's


@dataclass(frozen=True)
class Couple:
    """The moment that pulls on the top or the bottom bars of a hybrid connection, and their anchorage."""

    level: Level
    moment: Input[float]
    length: Input[float]  # along the bar, from the column's face
    radius: Input[float]  # inside the bend
    lever_arm: Input[float] | None = None


@dataclass(frozen=True)
class Special:
    """What the designer of a special frame states of a connection: it is ductile, or strong."""

    ve: Input[float] | None = None
    vn: Input[float] | None = None
    splice_distance: Input[float | None] | None = None
    se: Input[float] | None = None
    phi_sn: Input[float] | None = None
    column_se: Input[float] | None = None
    column_phi_sn: Input[float] | None = None
    column_mpr: Input[float] | None = None


@dataclass(frozen=True)
class Bearing:
    """One beam on its support."""

    beam: Beam
    connection: Input[ConnectionType]
    corbel: Corbel | None  # None on the column's top, or in a recess
    length: Input[float]  # from the support's edge to the beam's end
    width: Input[float]  # that the beam and the support share
    tolerance: Input[float]
    span: Input[float]
    bedding: Input[Bedding]
    pad_length: Input[float]  # of the loaded area, whatever the bedding
    pad_width: Input[float]
    pad_setback: Input[float]  # from the support's edge
    reaction: Input[float]
    sustained: Input[float]  # unfactored
    tension: Input[float]
    dowels: Input[Bars | None]
    column_splice: Input[float | None] | None  # its tensile strength; a value of None, if there is no splice
    beam_fc: Input[float] | None = None
    couples: tuple[Couple, ...] = ()
    special: Special = Special()
    dapped: bool = False

    @property
    def face(self) -> Face:
        return self.beam.arm.face


@dataclass(frozen=True)
class System:
    """What holds for all the precast joints of a building."""

    framing: Input[Framing]
    high_seismic: Input[bool]  # design categories D to F
    density: Density = Density.NORMAL
    fcu: Input[float] | None = None
    steel_factor: float = 0.95
    colombian: bool = False  # the limits of NSR-10 on precast systems apply
    r0: Input[float] | None = None
    r0_basis: Input[Basis] | None = None
    r0_monolithic: Input[float] | None = None


@dataclass(frozen=True)
class PrecastJoint:
    site: Site
    code: str
    materials: Materials
    column: Column
    bearings: tuple[Bearing, ...]
    system: System
    cast: Joint | None = None  # the beams that act as monolithic with the column, if any do

    def inputs(self) -> list[Input[Any]]:
        own = [self.materials.fc, self.materials.fy, *_inputs(self.system), self.column.cover, self.column.hoops]
        return list(dict.fromkeys([*own, *(item for bearing in self.bearings for item in _inputs(bearing))]))

    def steel_inputs(self) -> list[Input[Any]]:
        """What the detail shows, whichever checks apply."""
        shown: list[Input[Any] | None] = []
        for bearing in self.bearings:
            shown.append(bearing.connection)
            if (corbel := bearing.corbel) and bearing.connection.value.covered:
                shown += [corbel.tie, corbel.stirrups, corbel.cover, corbel.tie_end, corbel.cross_bar]
            shown += [couple.moment for couple in bearing.couples]
        return [item for item in shown if item]


def column_sizes(site: Site, face: Face) -> tuple[float, float]:
    """The column along a beam and across it. Of a round or turned one, the square that surely lies inside."""
    shape = site.column
    if shape.rotated or isinstance(shape.section, Circle):
        side = min(shape.section.sizes) / math.sqrt(2)
        return side, side
    return shape.section.sizes[face.axis.position], shape.section.sizes[face.axis.other.position]


def _inputs(part: Any) -> list[Input[Any]]:
    if isinstance(part, Input):
        return [part]
    if isinstance(part, tuple):
        return [item for each in part for item in _inputs(each)]
    if isinstance(part, Bearing | Corbel | Couple | Special | System):
        return [item for field in fields(part) for item in _inputs(getattr(part, field.name))]
    return []
