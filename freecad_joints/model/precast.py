"""A precast joint complete with materials, bars and loads."""

import math
from dataclasses import dataclass, fields, replace
from enum import StrEnum
from typing import Any

from .bars import Bars, BarSize
from .joint import Beam, Column, Joint, Level, Materials
from .message import Message, message
from .provenance import Derived, Input, Origin, derived
from .sections import Circle, Rectangle
from .site import Face, Site
from .units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Quantity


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


class Support(StrEnum):
    CORBEL = "corbel"
    COLUMN = "column"  # its top, or a recess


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

_KINDS = {
    **dict.fromkeys(("fc", "fy", "fyt", "fcu", "corbel_fc"), STRESS),
    **dict.fromkeys(("seat_reaction", "seat_sustained", "seat_tension", "column_splice", "ve", "vn"), FORCE),
    **dict.fromkeys(("top_moment", "bottom_moment", "se", "phi_sn"), MOMENT),
    **dict.fromkeys(("column_se", "column_phi_sn", "column_mpr"), MOMENT),
    **dict.fromkeys(("r0", "r0_monolithic", "steel_factor"), NUMBER),
}


@dataclass(frozen=True)
class Corbel:
    size: Input[Rectangle]  # its width, and its depth at the face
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

    @property
    def width(self) -> Derived[float]:
        return derived(self.size.value.x, self.size)

    @property
    def depth(self) -> Derived[float]:
        return derived(self.size.value.y, self.size)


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
    support: Input[Support]
    corbel: Corbel | None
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
    fcu: Input[float] | None = None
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
    steel_factor: float = 0.95
    colombian: bool = False  # the limits of NSR-10 on precast systems apply
    r0: Input[float] | None = None
    r0_basis: Input[Basis] | None = None
    r0_monolithic: Input[float] | None = None

    @property
    def special(self) -> bool:
        """ACI 318 allows no other moment frame in categories D to F. NSR-10 has its R0 of 1.5 for them."""
        if self.framing.value is Framing.SEISMIC and not self.colombian:
            return self.high_seismic.value and not (self.framing.assumed or self.high_seismic.assumed)
        return self.framing.value is Framing.SPECIAL


@dataclass(frozen=True)
class PrecastJoint:
    site: Site
    code: str
    column: Column
    bearings: tuple[Bearing, ...]
    system: System
    cast: Joint | None = None  # the beams that act as monolithic with the column, if any do
    accepted: Input[tuple[Message, ...]] | None = None  # the doubts of its geometry that the user has accepted
    sizes: tuple[Input[Any], ...] = ()  # those that the project puts in the place of the model's

    @property
    def materials(self) -> Materials:
        return self.column.materials

    @property
    def joint_class(self) -> str:
        """Of unlike connections, the one that passes the most moment or is not covered."""
        return max((bearing.connection.value for bearing in self.bearings), key=list(ConnectionType).index).value

    def data(self) -> list[Input[Any]]:
        system = self.system
        found: list[Input[Any]] = [self.materials.fc, self.materials.fy, *_inputs(system)]
        if system.density is not Density.NORMAL:
            found.append(Input("precast.density", system.density, Origin.PROJECT))
        if self.accepted and not self.cast:
            found.append(
                Input(self.accepted.name, message("joint.accepted", doubts=self.accepted.value), self.accepted.origin)
            )
        for bearing in self.bearings:
            found += [self.materials.fyt, self.column.cover, self.column.hoops] if bearing.corbel else []
            found += [bearing.beam.materials.fc, *_inputs(bearing)]
        return [replace(item, value=_shown(item)) for item in dict.fromkeys(found)]

    def steel_inputs(self) -> list[Input[Any]]:
        """What the detail shows, whichever checks apply."""
        shown: list[Input[Any] | None] = []
        for bearing in self.bearings:
            shown += [bearing.connection, bearing.support]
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


def _shown(item: Input[Any]) -> object:
    if item.value is None:
        return message("input.none")
    if isinstance(item.value, bool):
        return message("precast.yes" if item.value else "precast.no")
    if isinstance(item.value, float):
        return Quantity(item.value, _KINDS.get(item.name.rpartition(".")[2], LENGTH))
    return item.value


def _inputs(part: Any) -> list[Input[Any]]:
    if isinstance(part, Input):
        return [part]
    if isinstance(part, tuple):
        return [item for each in part for item in _inputs(each)]
    if isinstance(part, Bearing | Corbel | Couple | Special | System):
        return [item for field in fields(part) for item in _inputs(getattr(part, field.name))]
    return []
