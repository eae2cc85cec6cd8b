"""A slab-column joint complete with materials, bars and loads."""

from dataclasses import dataclass, fields, replace
from enum import StrEnum
from typing import Any

from .bars import Bars, Ties
from .joint import Column, Joint
from .message import Message, message
from .provenance import Derived, Input, derived
from .sections import Rectangle
from .site import Bounds, Plate, Site
from .units import FORCE, LENGTH, MOMENT, PRESSURE, STRESS, Quantity, length

ACI_318 = "aci318-19"
ACI_352 = "aci352.1-89"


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


class Concrete(StrEnum):
    NORMAL = "normal"
    SAND_LIGHTWEIGHT = "sand_lightweight"
    LIGHTWEIGHT = "lightweight"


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
class SlabJoint:
    """Pairs are of the bars, spans or moments along x and along y."""

    site: Site
    plate: Plate
    settings: SlabSettings
    system: Input[SlabSystem]
    framed: Joint  # its columns, and the beams if the slab spans across some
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
    concrete: Concrete = Concrete.NORMAL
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
    misfits: tuple[tuple[str, Message], ...] = ()  # inputs that cannot stand together, and why

    @property
    def column(self) -> Column:
        return self.framed.column

    @property
    def column_above(self) -> Column | None:
        return self.framed.column_above

    @property
    def code(self) -> str:
        return ACI_352 if self.site.arms else self.settings.code

    @property
    def joint_class(self) -> str:
        return "slab_across" if self.site.arms else f"slab_{self.system.value}"

    @property
    def depth(self) -> Derived[float]:
        """The mean of the slab's two effective depths, outside any drop."""
        if self.d:
            return derived(self.d.value, self.d)
        x, y = (mat.diameter for mat in self.top.value)
        inside = self.cover.value + (3 * max(x, y) + min(x, y)) / 4
        return derived(self.thickness.value - inside, self.thickness, self.cover, self.top)

    def steel_inputs(self) -> list[Input[Any]]:
        return [] if self.site.arms else [self.system, self.cover, self.top, self.bottom, self.integrity]

    def data(self) -> list[Input[Any]]:
        parts: list[Any] = [self, *filter(None, [self.shear_steel])]
        items = [getattr(part, field.name) for part in parts for field in fields(part)]
        if not self.site.arms:
            items += [self.column.materials.fc, self.column.bars, self.column.bars_per_face]
            items += [self.column.hoops, self.column.cover]
        shown = [
            row for item in dict.fromkeys(each for each in items if isinstance(each, Input)) for row in _rows(item)
        ]
        shown += [self.framed.accepted] if self.framed.accepted and not self.site.arms else []
        return [*(Input(f"slab.{key}", value, self.site.origin) for key, value in _shapes(self.plate)), *shown]


_KINDS = {
    **dict.fromkeys(("fc", "joint_fc", "fy", "fyt", "stud_fy"), STRESS),
    **dict.fromkeys(("floor_load", "dead_load"), PRESSURE),
    **dict.fromkeys(("gravity_shear", "beam_shear"), FORCE),
    **dict.fromkeys(("sagging", "beam_torsion"), MOMENT),
}


def _rows(item: Input[Any]) -> list[Input[Any]]:
    key = item.name.rpartition(".")[2]

    def shown(value: Any) -> object:
        if isinstance(value, bool):
            return message("slab.yes" if value else "slab.no")
        if value is None:
            return message("slab.in_column" if key == "lap_from" else "input.none")
        if isinstance(value, float) and key != "drift":
            return Quantity(value, _KINDS.get(key, LENGTH))
        return value

    if key == "loads":
        return [replace(item, value=described(load, number)) for number, load in enumerate(item.value, start=1)]
    if isinstance(item.value, tuple):
        x, y = map(shown, item.value)
        return [replace(item, value=x if x == y else message("slab.each_way", x=x, y=y))]
    return [replace(item, value=shown(item.value))]


def described(load: SlabLoad, number: int) -> Message:
    x, y = (Quantity(moment, MOMENT) for moment in load.moments)
    key = "slab.earthquake_load" if load.earthquake else "slab.load"
    return message(key, name=load.name or number, shear=Quantity(load.shear, FORCE), x=x, y=y)


def _shapes(plate: Plate) -> list[tuple[str, object]]:
    shapes: list[tuple[str, object]] = []
    shapes += [("edges", message("slab.edge", face=face, distance=length(e))) for face, e in plate.edges]
    for outline in plate.openings:
        xs, ys = zip(*outline, strict=True)
        at = length((min(xs) + max(xs)) / 2), length((min(ys) + max(ys)) / 2)
        shapes.append(("openings", message("slab.opening", size=_size((min(xs), min(ys), max(xs), max(ys))), at=at)))
    if plate.drop:
        shapes += [("drop", _size(plate.drop.bounds)), ("drop_thickness", length(plate.drop.thickness))]
    if plate.capital:
        shapes += [("capital", plate.capital.section), ("capital_depth", length(plate.capital.depth))]
    if plate.solid:
        shapes.append(("solid", _size(plate.solid)))
    return shapes


def _size(bounds: Bounds) -> Rectangle:
    return Rectangle(bounds[2] - bounds[0], bounds[3] - bounds[1])
