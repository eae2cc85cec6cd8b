"""A completed joint as one flat table of the values that a remedy reads or changes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..joints.beam_column.model import BeamColumnJoint
from ..joints.precast.model import Bearing, PrecastJoint
from ..joints.slab_column.model import SlabColumnJoint
from ..model.bars import BarSize
from ..model.joint import Joint, JointPart
from ..model.joint_geometry import Drop, JointGeometry
from ..model.joint_members import BarPosition, Beam, Column, JointMembers
from ..model.provenance import Input, Origin
from ..model.results import JointResult
from ..model.sections import Rectangle

# By their paths in a joint of the project file, such as `beams.east.top`.
Values = dict[str, Any]
Entries = Iterator[tuple[str, Any]]

COLUMNS = ("column", "column_above")
_USUAL_SPAN = 6000.0


@dataclass(frozen=True, eq=False)
class DesignState:
    whole: Joint
    values: Values
    origins: dict[str, Origin]

    @property
    def joint(self) -> JointPart:
        return self.whole.parts[0]

    @property
    def framed(self) -> JointMembers | None:
        return framed(self.whole)

    def is_assumed(self, name: str) -> bool:
        return self.origins.get(name) is Origin.ASSUMED


def split(name: str) -> tuple[str, str]:
    """The member and the key."""
    member, _, key = name.rpartition(".")
    return member, key


def state_of(joint: Joint) -> DesignState:
    values, origins = {}, {}
    for name, item in _entries(joint):
        if isinstance(item, Input):
            values[name], origins[name] = item.value, item.origin
        elif item is not None:
            values[name] = item
    return DesignState(joint, values, origins)


def _entries(whole: Joint) -> Entries:
    geometry, frame, joint = whole.geometry, framed(whole), whole.parts[0]
    yield "joint.depth", geometry.depth
    yield from _column("column", whole.members.column)
    if geometry.column_above:
        yield "column_above.size", geometry.column_above.section
        yield "column_above.height", geometry.column_above.height or whole.members.column.height.value
    if frame and frame.column_above:
        yield from _column("column_above", frame.column_above)
    if frame and frame.beams:
        yield "column.joint_fc", frame.materials.fc
        yield "column.vertical_hoops", frame.vertical_hoops.ties
        yield "column.vertical_legs", frame.vertical_hoops.legs
        for beam in frame.beams:
            yield from _beam(beam)
    if isinstance(joint, SlabColumnJoint):
        yield from ((f"slab.{key}", item) for key, item in _slab(joint))
    for bearing in joint.bearings if isinstance(joint, PrecastJoint) else ():
        yield from ((f"beams.{bearing.face}.{key}", item) for key, item in _seat(bearing))


def _column(member: str, column: Column) -> Entries:
    yield f"{member}.size", column.shape.section
    yield f"{member}.spiral", column.spiral or None
    for key in ("height", "bars", "bars_per_face", "hoops", "legs", "crossties", "cover", "dowel_lap"):
        yield f"{member}.{key}", getattr(column, key)


def _beam(beam: Beam) -> Entries:
    framing_beam, member = beam.shape, f"beams.{beam.shape.face}"
    yield f"{member}.size", Rectangle(framing_beam.width, framing_beam.depth)
    yield f"{member}.offset", framing_beam.offset
    yield f"{member}.span", framing_beam.span or _USUAL_SPAN
    for key in ("top", "bottom", "stirrups", "stirrup_legs", "cover", "top_d", "bottom_d"):
        yield f"{member}.{key}", getattr(beam, key)
    for level in BarPosition:
        ending = beam.ending(level)
        yield f"{member}.{level}_anchorage", Input("", ending.anchorage, ending.origin or Origin.PROJECT)
        yield f"{member}.{level}_embedment", ending.embedment


def _slab(joint: SlabColumnJoint) -> Entries:
    yield from (("top_bars", joint.top), ("strip_bars", joint.strip_top), ("bottom_bars", joint.bottom))
    yield from (("integrity_bars", joint.integrity), ("bar_ends", joint.anchorage))
    for key in ("thickness", "spans", "lap", "continuous_top", "embedment", "puddled", "edge_stirrups"):
        yield key, getattr(joint, key)
    if drop := joint.slab_geometry.drop:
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


def modelled_sizes(geometry: JointGeometry) -> Entries:
    """Those that a remedy may change, under the same names."""
    yield "column.size", geometry.column.section
    yield "column_above.size", geometry.column_above and geometry.column_above.section
    for framing_beam in geometry.framing_beams:
        yield f"beams.{framing_beam.face}.size", Rectangle(framing_beam.width, framing_beam.depth)
        yield f"beams.{framing_beam.face}.offset", framing_beam.offset
        if framing_beam.seat and (corbel := framing_beam.seat.corbel):
            yield f"beams.{framing_beam.face}.corbel_size", Rectangle(corbel.width, corbel.depth)
            yield f"beams.{framing_beam.face}.corbel_edge_depth", min(corbel.edge_depth, corbel.depth)
            yield f"beams.{framing_beam.face}.corbel_projection", corbel.projection
    if geometry.slab_geometry:
        yield "slab.thickness", geometry.slab_geometry.thickness
        yield "slab.drop", geometry.slab_geometry.drop and _plan_size(geometry.slab_geometry.drop)
        yield "slab.drop_thickness", geometry.slab_geometry.drop and geometry.slab_geometry.drop.thickness


def _plan_size(drop: Drop) -> Rectangle:
    return Rectangle(drop.bounds[2] - drop.bounds[0], drop.bounds[3] - drop.bounds[1])


def framed(joint: Joint) -> JointMembers | None:
    """Its columns, with the beams that are cast with them."""
    return joint.part(BeamColumnJoint) if joint.part(PrecastJoint) else joint.members


def completed(result: JointResult) -> Joint:
    assert result.members
    return Joint(result.geometry, result.members, result.parts)
