"""A complete joint, with the flat table of the values that a remedy reads or changes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...calc.detailing_rules import DetailingRules
from ...kinds import kind_of
from ...model.joint import Joint, JointPart
from ...model.joint_members import BarPosition, Beam, Column
from ...model.provenance import Input, Origin
from ...model.results import JointResult
from ...model.sections import Rectangle
from .values import JOINT_FC, Entry, Values

USUAL_SPAN = 6000.0  # to weigh the concrete of a beam whose span is not known


@dataclass(frozen=True, eq=False)
class DesignState:
    """A joint as the project has it, or as a trial has changed it."""

    joint: Joint
    values: Values
    origins: dict[str, Origin]  # of those values that are inputs

    @property
    def detailing(self) -> DetailingRules:
        """The rules for new bars in the columns and beams, which are those of the part that was built first."""
        return self.joint.parts[-1].code.detailing

    def is_assumed(self, name: str) -> bool:
        return self.origins.get(name) is Origin.ASSUMED


def state_of(joint: Joint) -> DesignState:
    """The joint with the values of its members and of all its parts."""
    values, origins = {}, {}
    for name, item in _entries(joint):
        if isinstance(item, Input):
            values[name], origins[name] = item.value, item.origin
        elif item is not None:
            values[name] = item
    return DesignState(joint, values, origins)


def checked_state(result: JointResult) -> DesignState:
    """The state of the joint that gave a result."""
    assert result.members, "a joint that was not checked has no values"
    return state_of(Joint(result.geometry, result.members, result.parts))


def cast_beams(parts: Sequence[JointPart]) -> list[Beam]:
    """The beams of a joint whose sizes and bars a remedy may change."""
    return [beam for part in parts for beam in kind_of(part).remedies.beams(part)]


def _entries(joint: Joint) -> Iterator[Entry]:
    geometry, members = joint.geometry, joint.members
    has_floor = geometry.framing_beams or geometry.slab_geometry
    yield "joint.depth", geometry.depth if has_floor else 0.0
    yield from _column_entries("column", members.column)
    if geometry.column_above:
        yield "column_above.size", geometry.column_above.section
        yield "column_above.height", geometry.column_above.height or members.column.height.value
    if members.column_above and _has_bars_above(joint):
        yield from _column_entries("column_above", members.column_above)
    if beams := cast_beams(joint.parts):
        yield JOINT_FC, members.materials.fc
        yield "column.vertical_hoops", members.vertical_hoops.ties
        yield "column.vertical_legs", members.vertical_hoops.legs
        for beam in beams:
            yield from _beam_entries(beam)
    for part in reversed(joint.parts):
        yield from kind_of(part).remedies.values(part)


def _has_bars_above(joint: Joint) -> bool:
    """A joint that is not checked still passes its columns' bars on to its neighbours."""
    return not joint.parts or any(kind_of(part).remedies.checks_column_above for part in joint.parts)


def _column_entries(member: str, column: Column) -> Iterator[Entry]:
    items = {
        "size": column.shape.section,
        "spiral": column.spiral or None,
        "height": column.height,
        "bars": column.bars,
        "bars_per_face": column.bars_per_face,
        "hoops": column.hoops,
        "legs": column.legs,
        "crossties": column.crossties,
        "cover": column.cover,
        "dowel_lap": column.dowel_lap,
    }
    return ((f"{member}.{key}", item) for key, item in items.items())


def _beam_entries(beam: Beam) -> Iterator[Entry]:
    shape = beam.shape
    items = {
        "size": Rectangle(shape.width, shape.depth),
        "offset": shape.offset,
        "span": shape.span or USUAL_SPAN,
        "top": beam.top,
        "bottom": beam.bottom,
        "stirrups": beam.stirrups,
        "stirrup_legs": beam.stirrup_legs,
        "cover": beam.cover,
        "top_d": beam.top_d,
        "bottom_d": beam.bottom_d,
    }
    for position in BarPosition:
        ending = beam.ending(position)
        items[f"{position}_anchorage"] = Input("", ending.anchorage, ending.origin or Origin.PROJECT)
        items[f"{position}_embedment"] = ending.embedment
    return ((f"{shape.path}.{key}", item) for key, item in items.items())
