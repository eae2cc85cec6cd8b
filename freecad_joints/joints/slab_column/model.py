"""A slab-column joint complete with materials, bars and loads."""

from dataclasses import dataclass, fields
from enum import StrEnum
from typing import Any, ClassVar

from freecad_joints.calc.code import Code
from freecad_joints.model.bars import Bars, Ties
from freecad_joints.model.joint_geometry import JointGeometry, SlabGeometry
from freecad_joints.model.joint_members import Column, JointMembers
from freecad_joints.model.message import Message, message, text_group
from freecad_joints.model.provenance import Derived, Input, derived
from freecad_joints.model.sections import Rectangle
from freecad_joints.model.units import FORCE, MOMENT, Quantity

ACI_318 = "aci318-19"
ACI_352 = "aci352.1-89"


@text_group("slabsystem")
class SlabSystem(StrEnum):
    """What the slab and its columns resist."""

    GRAVITY = "gravity"  # no seismic design, and no lateral load
    WIND = "wind"
    BRACED = "braced"  # walls or frames resist a strong earthquake, and the slab follows their drift
    INTERMEDIATE = "intermediate"  # the slab resists a moderate earthquake
    SEISMIC = "seismic"  # the slab resists a strong one

    @property
    def seismic_design(self) -> bool:
        return self not in (SlabSystem.GRAVITY, SlabSystem.WIND)

    @property
    def resists_earthquake(self) -> bool:
        return self in (SlabSystem.INTERMEDIATE, SlabSystem.SEISMIC)


class SlabConcrete(StrEnum):
    NORMAL = "normal"
    SAND_LIGHTWEIGHT = "sand_lightweight"
    LIGHTWEIGHT = "lightweight"


@text_group("slabend")
class SlabEnd(StrEnum):
    """How the bars end at a free edge."""

    HOOK = "hook"
    HAIRPIN = "hairpin"  # or a 180° hook that returns along the bottom
    STRAIGHT = "straight"


class JMethod(StrEnum):
    ACI318 = "aci318"
    ACI421 = "aci421"


@dataclass(frozen=True)
class SlabSettings:
    code: str = ACI_318
    j_method: JMethod = JMethod.ACI318
    use_jxy: bool = True
    raise_gamma_f: bool = False


@dataclass(frozen=True)
class SlabLoad:
    """One factored combination, at the column's centre. A moment is positive if it adds shear on the + side."""

    shear: float
    moment_x: float = 0.0  # of the span along x
    moment_y: float = 0.0
    earthquake: bool | None = False  # None where a table does not say
    area_load: float = 0.0  # what lies inside a section does not cross it
    name: str = ""
    left_out: tuple[str, ...] = ()  # the moments that are zero only because they were not given

    @property
    def moments(self) -> tuple[float, float]:
        return self.moment_x, self.moment_y


@dataclass(frozen=True)
class ShearSteel:
    """Rails of studs, or lines of stirrup legs, that run out from each face of the support."""

    studs: bool
    bars: Input[Ties]
    rails: Input[tuple[int, int]]  # on a face along x, along y
    first_line: Input[float]
    extent: Input[float]  # from the face to the last line
    fyt: Input[float]


@dataclass(frozen=True)
class SlabColumnJoint:
    """Pairs are of the bars, spans or moments along x and along y."""

    kind: ClassVar[str] = "slab-column"

    geometry: JointGeometry
    slab_geometry: SlabGeometry
    code: Code[Any]
    settings: SlabSettings
    system: Input[SlabSystem]
    members: JointMembers  # its columns, and the beams if the slab spans across some
    fc: Input[float]
    fy: Input[float]
    thickness: Input[float]
    cover: Input[float]
    spans: Input[tuple[float, float]]
    top: Input[tuple[Ties, Ties]]  # within the width that transfers moment
    strip_top: Input[tuple[Ties, Ties]]  # in the rest of the column strip
    bottom: Input[tuple[Ties, Ties]]  # the column strip's, at the support
    integrity: Input[tuple[Bars, Bars]]  # the bottom bars that pass inside the column's
    lap: Input[float | None]  # of the bottom bars; None if they are continuous or coupled
    anchorage: Input[SlabEnd]
    loads: Input[tuple[SlabLoad, ...]]
    gravity_shear: Input[float]
    floor_load: Input[float]
    dead_load: Input[float]
    concrete: SlabConcrete = SlabConcrete.NORMAL
    epoxy: bool = False
    shear_steel: ShearSteel | None = None
    d: Input[float] | None = None
    drift: Input[float] | None = None
    sagging: Input[tuple[float, float]] | None = None
    lap_from: Input[float | None] | None = None  # the column's face; None inside the column
    embedment: Input[float] | None = None
    continuous_top: Input[tuple[Ties, Ties]] | None = None
    midspan_continuous: Input[bool] | None = None
    edge_bars: Input[Bars] | None = None
    edge_beam: Input[Rectangle] | None = None
    edge_stirrups: Input[Ties] | None = None
    beam_shear: Input[float] | None = None
    beam_torsion: Input[float] | None = None
    yields: Input[bool] | None = None
    puddled: Input[bool] | None = None
    validation_errors: tuple[tuple[str, Message], ...] = ()  # inputs that cannot stand together, and why

    @property
    def column(self) -> Column:
        return self.members.column

    @property
    def column_above(self) -> Column | None:
        return self.members.column_above

    @property
    def joint_class(self) -> str:
        return "slab_across" if self.geometry.framing_beams else f"slab_{self.system.value}"

    @property
    def depth(self) -> Derived[float]:
        """The mean of the slab's two effective depths, outside any drop."""
        if self.d:
            return derived(self.d.value, self.d)
        x, y = (mat.diameter for mat in self.top.value)
        inside = self.cover.value + (3 * max(x, y) + min(x, y)) / 4
        return derived(self.thickness.value - inside, self.thickness, self.cover, self.top)

    def steel_inputs(self) -> list[Input[Any]]:
        return [] if self.geometry.framing_beams else [self.system, self.cover, self.top, self.bottom, self.integrity]

    def inputs(self) -> list[Input[Any]]:
        holders: list[Any] = [self, *filter(None, [self.shear_steel])]
        values = (getattr(holder, field.name) for holder in holders for field in fields(holder))
        shapes = {"edges": self.slab_geometry.edges, "openings": self.slab_geometry.openings}
        own = [Input(f"slab.{key}", value, self.geometry.origin) for key, value in shapes.items() if value]
        return [*(item for item in values if isinstance(item, Input)), *own]


def described(load: SlabLoad, number: int) -> Message:
    x, y = (Quantity(moment, MOMENT) for moment in load.moments)
    key = "slab.earthquake_load" if load.earthquake else "slab.load"
    return message(key, name=load.name or number, shear=Quantity(load.shear, FORCE), x=x, y=y)
