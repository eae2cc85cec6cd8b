"""A completed joint as one flat table of the values that a remedy reads or changes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..model.bars import BarSize
from ..model.joint import Beam, Column, Joint, Level
from ..model.precast import Bearing, PrecastJoint
from ..model.provenance import Input, Origin
from ..model.results import JointResult
from ..model.sections import Rectangle
from ..model.site import Drop, Site
from ..model.slab import SlabJoint
from ..pipeline.evaluating import Completed

# By their paths in a joint of the project file, such as `beams.east.top`.
Values = dict[str, Any]
Entries = Iterator[tuple[str, Any]]

COLUMNS = ("column", "column_above")
_USUAL_SPAN = 6000.0


@dataclass(frozen=True, eq=False)
class State:
    joint: Completed
    values: Values
    origins: dict[str, Origin]

    @property
    def framed(self) -> Joint | None:
        return framed(self.joint)

    def is_assumed(self, name: str) -> bool:
        return self.origins.get(name) is Origin.ASSUMED


def framed(joint: Completed) -> Joint | None:
    """Its columns, with the beams that are cast with them."""
    if isinstance(joint, SlabJoint):
        return joint.framed
    return joint.cast if isinstance(joint, PrecastJoint) else joint


def split(name: str) -> tuple[str, str]:
    """The member and the key."""
    member, _, key = name.rpartition(".")
    return member, key


def state_of(joint: Completed) -> State:
    values, origins = {}, {}
    for name, item in _entries(joint):
        if isinstance(item, Input):
            values[name], origins[name] = item.value, item.origin
        elif item is not None:
            values[name] = item
    return State(joint, values, origins)


def _entries(joint: Completed) -> Entries:
    site, frame = joint.site, framed(joint)
    yield "joint.depth", site.depth
    yield from _column("column", joint.column)
    if site.column_above:
        yield "column_above.size", site.column_above.section
        yield "column_above.height", site.column_above.height or joint.column.height.value
    if frame and frame.column_above:
        yield from _column("column_above", frame.column_above)
    if frame and frame.beams:
        yield "column.joint_fc", frame.materials.fc
        yield "column.vertical_hoops", frame.vertical_hoops.ties
        yield "column.vertical_legs", frame.vertical_hoops.legs
        for beam in frame.beams:
            yield from _beam(beam)
    if isinstance(joint, SlabJoint):
        yield from ((f"slab.{key}", item) for key, item in _slab(joint))
    for bearing in joint.bearings if isinstance(joint, PrecastJoint) else ():
        yield from ((f"beams.{bearing.face}.{key}", item) for key, item in _seat(bearing))


def _column(member: str, column: Column) -> Entries:
    yield f"{member}.size", column.shape.section
    yield f"{member}.spiral", column.spiral or None
    for key in ("height", "bars", "bars_per_face", "hoops", "legs", "crossties", "cover", "dowel_lap"):
        yield f"{member}.{key}", getattr(column, key)


def _beam(beam: Beam) -> Entries:
    arm, member = beam.arm, f"beams.{beam.arm.face}"
    yield f"{member}.size", Rectangle(arm.width, arm.depth)
    yield f"{member}.offset", arm.offset
    yield f"{member}.span", arm.span or _USUAL_SPAN
    for key in ("top", "bottom", "stirrups", "stirrup_legs", "cover", "top_d", "bottom_d"):
        yield f"{member}.{key}", getattr(beam, key)
    for level in Level:
        ending = beam.ending(level)
        yield f"{member}.{level}_anchorage", Input("", ending.anchorage, ending.origin or Origin.PROJECT)
        yield f"{member}.{level}_embedment", ending.embedment


def _slab(joint: SlabJoint) -> Entries:
    yield from (("top_bars", joint.top), ("strip_bars", joint.strip_top), ("bottom_bars", joint.bottom))
    yield from (("integrity_bars", joint.integrity), ("bar_ends", joint.anchorage))
    for key in ("thickness", "spans", "lap", "continuous_top", "embedment", "puddled", "edge_stirrups"):
        yield key, getattr(joint, key)
    if drop := joint.plate.drop:
        yield "drop", _plan_size(drop)
        yield "drop_thickness", drop.thickness
    if steel := joint.shear_steel:
        yield "studs" if steel.studs else "stirrups", steel.bars
        yield from (("rails", steel.rails), ("first_line", steel.first_line), ("extent", steel.extent))
        yield "stud_fy", steel.fyt if steel.studs else None


def _seat(bearing: Bearing) -> Entries:
    yield from (("seat_length", bearing.length), ("seat_width", bearing.width), ("seat_dowels", bearing.dowels))
    for key in ("pad_length", "pad_width", "pad_setback"):
        yield key, getattr(bearing, key)
    for couple in bearing.couples:
        yield from ((f"{couple.level}_length", couple.length), (f"{couple.level}_radius", couple.radius))
    if corbel := bearing.corbel:
        for key in ("size", "edge_depth", "projection", "cover", "tie", "stirrups"):
            yield f"corbel_{key}", getattr(corbel, key)
        yield from (("tie_radius", corbel.tie_radius), ("tie_length", corbel.tie_length))
        if (bar := corbel.cross_bar) and isinstance(bar.value, BarSize):
            yield "cross_bar", Input(bar.name, bar.value.diameter, bar.origin)


def completed(result: JointResult) -> Completed:
    subject = result.subjects[0]
    assert isinstance(subject, Completed)
    return subject


def modelled_sizes(site: Site) -> Entries:
    """Those that a remedy may change, under the same names."""
    yield "column.size", site.column.section
    yield "column_above.size", site.column_above and site.column_above.section
    for arm in site.arms:
        yield f"beams.{arm.face}.size", Rectangle(arm.width, arm.depth)
        yield f"beams.{arm.face}.offset", arm.offset
        if arm.seat and (corbel := arm.seat.corbel):
            yield f"beams.{arm.face}.corbel_size", Rectangle(corbel.width, corbel.depth)
            yield f"beams.{arm.face}.corbel_edge_depth", min(corbel.edge_depth, corbel.depth)
            yield f"beams.{arm.face}.corbel_projection", corbel.projection
    if site.plate:
        yield "slab.thickness", site.plate.thickness
        yield "slab.drop", site.plate.drop and _plan_size(site.plate.drop)
        yield "slab.drop_thickness", site.plate.drop and site.plate.drop.thickness


def _plan_size(drop: Drop) -> Rectangle:
    return Rectangle(drop.bounds[2] - drop.bounds[0], drop.bounds[3] - drop.bounds[1])
