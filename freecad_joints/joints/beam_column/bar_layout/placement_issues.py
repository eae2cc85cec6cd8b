"""What is amiss in one arrangement of the bars, though they all find room."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check, CheckStatus, JointResult
from freecad_joints.model.sections import Axis
from freecad_joints.model.units import LENGTH, length

from ..model import beam_column_of
from .placed import NOTICED, Layout
from .recheck import bars_sized, failing_as_placed
from .rows import PlacedRow
from .steel import LayerSteel
from .tails import as_wished, astride, tail_room

ID = "bar_fit"
_NAMES = {(level, face): message(f"layer.{level}", face=face) for level in BarPosition for face in Face}
_ANCHORAGES = {f"{kind}_anchorage" for kind in ("hook", "head", "straight", "compression", "column_bar")}
_OF_COLUMN_BARS = ("column_bar_spacing", "hoop_leg_spacing")
# In diameters, between centres; the older editions of ACI 318 ask for five.
_HEAD_PITCH = {"aci352-02": 0, "aci318-19": 3, "aci318-14": 4}


def anchorage_checks(result: JointResult) -> list[Check]:
    """The checks that set a length required against the length that bars have in the joint."""
    found = [
        each for each in result.checks if each.id in _ANCHORAGES and each.compared and each.compared[1] == "l_prov"
    ]
    return [check for check in found if check.direction or not fails_anyway(result)]


def fails_anyway(result: JointResult) -> bool:
    """Wherever its bars lie. The check of such a joint is spared the long search for room for a roof's column hooks."""
    return any(check.id != ID for check in result.failing)


def named(layer: LayerSteel) -> Message:
    return _NAMES[layer.level, layer.face]


def departures(layout: Layout, direction: Axis | None = None) -> Iterator[Message]:
    """The layers that are not built as they are checked."""
    for layer, d, sizes in layout.changed.values():
        if direction in (None, layer.face.axis):
            if sizes:
                yield message("note.heavier_pass", bars=named(layer), given=layer.bars, built=bars_sized(sizes))
            if d < layer.d - NOTICED:
                yield message("note.lower_d", bars=named(layer), d=length(round(d)), checked=length(round(layer.d)))


def doubts(layout: Layout, result: JointResult) -> Iterator[Message]:
    """A cause comes first, and then what to do about it."""
    joint, steel, fails = beam_column_of(result), layout.steel, fails_anyway(result)
    assert joint
    anchorages = anchorage_checks(result)
    spares = [(check.capacity or 0.0) - (check.demand or 0.0) for check in anchorages if not check.direction]
    roof_is_easy = fails or (steel.continues and not spares) or layout.hooks_fit(min(spares, default=math.inf))
    for check in layout.too_short([check for check in anchorages if check.direction or not roof_is_easy]):
        left, needed = (check.capacity or 0.0) - layout.lost_anchorage(check), check.demand or 0.0
        yield message("note.placed_short", check=_name(check), left=length(int(left)), needed=length(math.ceil(needed)))
        yield message("note.give_room" if check.direction else "note.give_roof_room")
    for check in () if fails else failing_as_placed(layout, joint, result.checks):
        yield message("note.placed_fails", check=_name(check))
        causes = list(departures(layout, check.direction))
        yield from causes
        yield from (message(cause.key.replace("note.", "note.give_")) for cause in causes)
    if layout.slide:
        for check in _upset_by_sliding(layout, result.checks):
            yield message("note.slid_tight", check=_name(check), by=length(layout.slide))
    if not roof_is_easy and (stuck := sum(not hook.clear for hook in layout.hooks.values())):
        yield message("note.roof_hooks_stuck", count=stuck)
        yield message("note.give_roof_room")
    for row in layout.rows:
        if row.ending is Anchorage.HEAD and _crowded(row, _HEAD_PITCH.get(joint.code.id, 5)):
            yield message("note.placed_heads", bars=named(row.nominal_row.layer))
        if not row.tail:
            continue
        if astride(steel, row):
            yield message("note.hooks_astride", bars=named(row.nominal_row.layer))
        if (room := tail_room(steel, row)) < row.tail - 1e-6 <= tail_room(steel, as_wished(steel, row)):
            yield message("note.tail_leaves", bars=named(row.nominal_row.layer), by=length(math.ceil(row.tail - room)))


def _name(check: Check) -> Message:
    return message(f"check.{check.id}")


def _crowded(row: PlacedRow, diameters: int) -> bool:
    """Whether shifting has brought headed bars closer than their code allows."""

    def pitch(lanes: Sequence[float]) -> float:
        return min((b - a for a, b in pairwise(lanes)), default=math.inf)

    return pitch(row.lanes) + NOTICED < min(diameters * row.size, pitch([slot.lane for slot in row.nominal_row.slots]))


def _upset_by_sliding(layout: Layout, checks: tuple[Check, ...]) -> Iterator[Check]:
    """Moving the column's bars widens some of their gaps, and may shorten their lever."""
    column, weakening = layout.steel.lower.layout, 0.0
    for axis, count, step in zip(Axis, column.per_face or (), layout.steel.lower.slide, strict=True):
        moved = 2 * (count - 2 if step < 0 else count % 2)  # pairs that move apart lose nothing
        weakening += moved / column.bars.count * abs(step) / (column.spread(axis) / 2)
    for check in checks:
        if check.status is CheckStatus.PASS and check.demand is not None and check.capacity is not None:
            if (
                check.id in _OF_COLUMN_BARS
                and check.dimension is LENGTH
                and check.demand + layout.widening > check.capacity
            ):
                yield check
            if check.id == "strong_column" and check.demand > check.capacity * (1 - weakening):
                yield check
