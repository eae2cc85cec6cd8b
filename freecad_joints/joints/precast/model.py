"""A precast joint complete with materials, bars and loads."""

import math
from dataclasses import dataclass, fields
from enum import StrEnum
from typing import Any, ClassVar

from freecad_joints.calc.code import Code
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.bars import Bars, BarSize
from freecad_joints.model.joint_geometry import Face, JointGeometry
from freecad_joints.model.joint_members import BarPosition, Beam, Column, JointMembers, Materials
from freecad_joints.model.message import message, text_group
from freecad_joints.model.provenance import Derived, Input, Origin, derived
from freecad_joints.model.sections import Circle, Rectangle


@text_group("connectiontype")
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


@text_group("interface")
class Interface(StrEnum):
    """Between a corbel and its column."""

    MONOLITHIC = "monolithic"
    ROUGHENED = "roughened"
    SMOOTH = "smooth"
    STEEL = "steel"


@text_group("bedding")
class Bedding(StrEnum):
    """Between a beam and its support."""

    PAD = "pad"
    DRY = "dry"
    BEDDED = "bedded"
    STEEL_PLATE = "steel_plate"


@text_group("support")
class Support(StrEnum):
    CORBEL = "corbel"
    COLUMN = "column"  # its top, or a recess


@text_group("tieend")
class TieEnd(StrEnum):
    CROSS_BAR = "cross_bar"
    LOOP = "loop"


@text_group("density")
class Density(StrEnum):
    NORMAL = "normal"
    SAND_LIGHTWEIGHT = "sand_lightweight"
    ALL_LIGHTWEIGHT = "all_lightweight"


@text_group("framing")
class SeismicRole(StrEnum):
    """The part that the precast frame plays in an earthquake."""

    GRAVITY = "gravity"
    SEISMIC = "seismic"
    SPECIAL = "special"


@text_group("basis")
class Basis(StrEnum):
    """What allows a precast system a greater R0."""

    TESTS = "tests"
    APPROVAL = "approval"


LOOP_RADIUS = 3.0  # inside the corners of a looped tie, in bar diameters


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

    level: BarPosition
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
        return self.beam.shape.face


@dataclass(frozen=True)
class System:
    """What holds for all the precast joints of a building."""

    framing: Input[SeismicRole]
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
        if self.framing.value is SeismicRole.SEISMIC and not self.colombian:
            return self.high_seismic.value and not (self.framing.assumed or self.high_seismic.assumed)
        return self.framing.value is SeismicRole.SPECIAL


@dataclass(frozen=True)
class PrecastJoint:
    kind: ClassVar[str] = "precast"

    members: JointMembers
    code: Code[Any]
    bearings: tuple[Bearing, ...]
    system: System
    cast: BeamColumnJoint | None = None  # the joint's other part, if any beams act as monolithic with the column

    @property
    def geometry(self) -> JointGeometry:
        return self.members.geometry

    @property
    def column(self) -> Column:
        return self.members.column

    @property
    def materials(self) -> Materials:
        return self.column.materials

    @property
    def joint_class(self) -> str:
        """Of unlike connections, the one that passes the most moment or is not covered."""
        return max((bearing.connection.value for bearing in self.bearings), key=list(ConnectionType).index).value

    def inputs(self) -> list[Input[Any]]:
        system = self.system
        found: list[Input[Any]] = [self.materials.fc, self.materials.fy, *_inputs(system)]
        if system.density is not Density.NORMAL:
            found.append(Input("precast.density", system.density, Origin.PROJECT))
        if self.members.accepted and not self.cast:
            found.append(
                Input(
                    self.members.accepted.name,
                    message("joint.accepted", doubts=self.members.accepted.value),
                    self.members.accepted.origin,
                )
            )
        for bearing in self.bearings:
            found += [self.materials.fyt, self.column.cover, self.column.hoops] if bearing.corbel else []
            found += [bearing.beam.materials.fc, *_inputs(bearing)]
        return list(dict.fromkeys(found))

    def steel_inputs(self) -> list[Input[Any]]:
        """What the detail shows, whichever checks apply."""
        shown: list[Input[Any] | None] = []
        for bearing in self.bearings:
            shown += [bearing.connection, bearing.support]
            if (corbel := bearing.corbel) and bearing.connection.value.covered:
                shown += [corbel.tie, corbel.stirrups, corbel.cover, corbel.tie_end, corbel.cross_bar]
            shown += [couple.moment for couple in bearing.couples]
        return [item for item in shown if item]


def column_sizes(geometry: JointGeometry, face: Face) -> tuple[float, float]:
    """The column along a beam and across it. Of a round or turned one, the square that surely lies inside."""
    shape = geometry.column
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
