"""A joint's concrete, found in a model or typed, before it has bars or loads.

Its x and y are the directions of the beams, or of the column's sides under a flat slab; the origin
is the lower column's centre.
"""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from ..geometry.plan import Point, Point3, off_square
from .members import Source
from .message import Message, text_group
from .provenance import Origin
from .seat import Seat
from .sections import Axis, Rectangle, Section

SQUARE_WITHIN = 5.0  # degrees; a column turned further from the beams counts as rotated


@text_group("face")
class Face(StrEnum):
    EAST = "east"
    NORTH = "north"
    WEST = "west"
    SOUTH = "south"

    axis: Axis
    sign: int
    opposite: "Face"


for _number, _face in enumerate(Face):  # plain attributes, since they are read millions of times
    _face.axis, _face.sign = list(Axis)[_number % 2], 1 if _number < 2 else -1
    _face.opposite = list(Face)[(_number + 2) % 4]


def twisted(lower: Section, upper: Section, degrees: float) -> bool:
    """Whether one column is so turned on the other that their bars cannot be continuous."""
    return isinstance(lower, Rectangle) and isinstance(upper, Rectangle) and abs(off_square(degrees)) > SQUARE_WITHIN


@text_group("kind")
class KindId(StrEnum):
    BEAM_COLUMN = "beam-column"
    SLAB_COLUMN = "slab-column"
    PRECAST = "precast"


@text_group("position")
class Position(StrEnum):
    INTERIOR = "interior"
    EDGE = "edge"
    CORNER = "corner"


@dataclass(frozen=True)
class ColumnShape:
    source: Source
    section: Section
    height: float | None  # floor to floor
    rotation: float = 0.0  # degrees from the joint's x to the section's own, within ±45
    shift: Point = (0.0, 0.0)  # of its centre

    @cached_property
    def rotated(self) -> bool:
        return isinstance(self.section, Rectangle) and abs(off_square(self.rotation)) > SQUARE_WITHIN


@dataclass(frozen=True)
class SlabSide:
    """The slab along one side of a beam."""

    source: Source
    thickness: float | None
    gap: float | None  # clear distance to the next web; infinite if there is none


@dataclass(frozen=True)
class FramingBeam:
    """A beam where it leaves one face of the column."""

    source: Source
    face: Face
    width: float
    depth: float
    offset: float = 0.0  # of its axis, toward +x or +y
    span: float | None = None  # between column centres
    stub: float | None = None  # its length from the face, if it is only an unloaded stub
    slabs: tuple[SlabSide, ...] = ()
    seat: Seat | None = None
    id: str = ""  # as in `beams.east`; its face's name, unless that face has several beams
    skew: float = 0.0  # degrees anticlockwise from square to its face
    top: float = 0.0  # the level of its top, from the top of the joint; negative where it is lower

    def __post_init__(self) -> None:
        if not self.id:
            object.__setattr__(self, "id", self.face.value)

    @property
    def path(self) -> str:
        """The start of the names of this beam's inputs, as a project file has them."""
        return f"beams.{self.id}"

    @property
    def angle(self) -> float:
        """The direction in which the beam leaves the column, in degrees anticlockwise from the joint's x."""
        return 90.0 * list(Face).index(self.face) + self.skew

    @cached_property
    def sides(self) -> tuple[float, float]:
        return self.offset - self.width / 2, self.offset + self.width / 2


Bounds = tuple[float, float, float, float]  # least x and y, greatest x and y


@dataclass(frozen=True)
class Drop:
    """A drop panel or shear cap: the slab made thicker round a column."""

    bounds: Bounds
    thickness: float  # the slab's included


@dataclass(frozen=True)
class Capital:
    section: Section  # at its top
    depth: float


@dataclass(frozen=True)
class SlabGeometry:
    """The slab that a column carries with no beam between them."""

    source: Source
    thickness: float
    position: Position = Position.INTERIOR
    edges: tuple[tuple[Face, float], ...] = ()  # from a face of the column to a free edge; negative if it stands out
    openings: tuple[tuple[Point, ...], ...] = ()  # their outlines
    drop: Drop | None = None
    capital: Capital | None = None
    spans: tuple[tuple[Face, float], ...] = ()  # to the next support, between centres
    solid: Bounds | None = None  # where a ribbed slab, or one with band beams, has its whole thickness
    beams_along: Axis | None = None  # beams in this direction only: across them the slab alone meets the column
    measured_from: Section | None = None  # the model's column, which the project may resize

    @property
    def depth(self) -> float:
        return self.drop.thickness if self.drop else self.thickness


@dataclass(frozen=True)
class MemberIds:
    """Every source id that a joint is made of."""

    columns: tuple[str, ...] = ()
    beams: tuple[str, ...] = ()
    slabs: tuple[str, ...] = ()


@dataclass(frozen=True)
class JointGeometry:
    id: str
    origin: Origin
    column: ColumnShape
    column_above: ColumnShape | None
    framing_beams: tuple[FramingBeam, ...]
    column_stub: float = 0.0  # how far the column rises above a roof joint
    storey: str = ""
    centre: Point3 = (0.0, 0.0, 0.0)  # in world coordinates, at mid-depth
    angle: float = 0.0  # degrees from the world's x to the joint's
    members: MemberIds = MemberIds()
    geometry_warnings: tuple[Message, ...] = ()  # why this may not be what will be built
    beyond_scope: tuple[Message, ...] = ()  # why the checks are only a guide
    unsupported: tuple[Message, ...] = ()  # why no check can describe it
    kind: str = KindId.BEAM_COLUMN  # the id of its `JointKind`
    slab_geometry: SlabGeometry | None = None  # of a slab-column joint, or of one with beams in one direction only

    @property
    def roof(self) -> bool:
        return self.column_above is None

    @cached_property
    def depth(self) -> float:
        return (
            self.slab_geometry.depth
            if self.slab_geometry and not self.framing_beams
            else max(framing_beam.depth for framing_beam in self.framing_beams)
        )

    @cached_property
    def position(self) -> Position:
        """By how many directions have a beam on both sides. Stubs do not count."""
        if self.slab_geometry and not self.framing_beams:
            return self.slab_geometry.position
        faces = {framing_beam.face for framing_beam in self.framing_beams if framing_beam.stub is None}
        through = sum({face, face.opposite} <= faces for face in (Face.EAST, Face.NORTH))
        return (Position.CORNER, Position.EDGE, Position.INTERIOR)[through]
