"""`bar_fit`: whether the bars can be placed, and whether the other checks still hold once they are."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from ..checks import failures
from ..checks.common.calculation import Calculation, worst
from ..model.bars import Bars
from ..model.joint import Anchorage, Beam, Column, Joint, Level
from ..model.message import Message, message
from ..model.provenance import Derived, Input
from ..model.record import changed, record
from ..model.results import Check, JointResult
from ..model.sections import Axis
from ..model.site import Face, Site
from ..model.units import LENGTH, NUMBER, length
from .bends import bend_radius
from .layout import ID, NOTICED, Layout, Row, anchorage_checks, arrange, fails_anyway
from .layout.columns import in_core
from .layout.rows import astride, outside_core
from .layout.steel import LayerSteel, least_beam_gap, least_column_gap
from .layout.wishes import rows_of

_NAMES = {(level, face): message(f"layer.{level}", face=face) for level in Level for face in Face}
# These take nothing from the beams' bars, so placing those cannot change them.
_OF_COLUMN_BARS = ("column_bar_spacing", "hoop_leg_spacing")
_OF_THE_COLUMN = (*_OF_COLUMN_BARS, "column_steel_ratio", "hoop_area", "spiral_ratio")
# In diameters, between centres; the older editions of ACI 318 ask for five.
_HEAD_PITCH = {"aci352-02": 0, "aci318-19": 3, "aci318-14": 4}
_OF_THE_CONCRETE = ("beam_width", "column_bar_bond", "column_bar_anchorage")


class _Subject(NamedTuple):
    site: Site
    code: str = "aci318-19"  # whose spacings and standard hooks are used, whatever the joint's code


@record
class _Fit:
    """Equal for joints whose bars fit alike, whatever their names and loads."""

    joint: Joint = field(compare=False)
    layout: Layout
    doubtful: bool
    everything: Derived[None]  # one bar's place depends on all the others

    def calculation(self, layer: LayerSteel | None = None) -> Calculation:
        calc = Calculation(_Subject(self.joint.site), glossary="symbol_fit")
        if layer:
            calc.heading(f"step.{layer.level}_bars", face=layer.face)
        return calc

    def beam(self, layer: LayerSteel) -> Beam:
        return next(beam for beam in self.joint.beams if beam.arm.face is layer.face)


def with_bar_fit(result: JointResult) -> JointResult:
    """The result with its `bar_fit` checks, if it is of a joint with beams cast in."""
    joint = result.joint
    if joint is None or not result.checks:
        return result
    others = tuple([check for check in result.checks if check.id != ID])
    above = joint.column_above
    inputs = joint.steel_inputs()
    if above:
        inputs += [item for item in (above.bars, above.bars_per_face, above.hoops, above.cover) if item]
    everything = Derived(None, tuple([name for item in inputs for name in item.assumed]))
    fit = _Fit(joint, arrange(result), bool(joint.site.doubts or joint.site.beyond_scope), everything)
    return changed(result, checks=(*others, *_placing(fit), *_as_placed(fit, result, others)))


@lru_cache(maxsize=1024)
def _placing(fit: _Fit) -> tuple[Check, ...]:
    return *_spacing(fit), *_tails(fit), _clashes(fit), *_dowels(fit)


def _spacing(fit: _Fit) -> list[Check]:
    """Only what fails or governs is written out."""
    aggregate = fit.layout.steel.aggregate
    beams = []
    for layer in fit.layout.steel.layers:
        width = layer.sides[1] - layer.sides[0] - 2 * layer.inset
        for row in rows_of(layer, aggregate).rows:
            if (count := len(row.diameters)) > 1:
                clear = (width - sum(row.diameters)) / (count - 1)
                beams.append((clear / least_beam_gap(row.largest, aggregate), layer, row))
    columns = fit.layout.steel.lower.layout
    size = columns.bars.largest
    column = (min(map(columns.pitch, Axis)) - size) / least_column_gap(size, aggregate)
    limit = max(1.0, min([column, *(share for share, _, _ in beams)]))
    checks = [_beam_spacing(fit, layer, row) for share, layer, row in beams if share <= limit]
    return worst([*checks, _column_spacing(fit, fit.joint.column)] if column <= limit else checks)


def _beam_spacing(fit: _Fit, layer: LayerSteel, row: Bars) -> Check:
    calc, beam = fit.calculation(layer), fit.beam(layer)
    calc.use(beam.bars(layer.level))
    calc.given(LENGTH, b_b=beam.arm.width, c_b=calc.use(beam.cover), d_s=calc.use(beam.stirrups).diameter)
    calc.given(LENGTH, d_b=row.largest, Sum_d_b=sum(row.diameters), d_agg=fit.layout.steel.aggregate)
    calc.given(NUMBER, n_b=row.count)
    calc.let("s_min", "max(25, d_b, 4 * d_agg / 3)", LENGTH)
    if calc.let("s_clear", "(b_b - 2 * (c_b + d_s) - Sum_d_b) / (n_b - 1)", LENGTH) >= calc["s_min"]:
        calc.use(fit.everything)
    return calc.compare(ID, "25.2.1", "s_min", "s_clear", part="clear_spacing")


def _column_spacing(fit: _Fit, column: Column) -> Check:
    calc = fit.calculation()
    calc.heading("step.column_below")
    layout = calc.use(column.layout)
    calc.given(LENGTH, p=min(map(layout.pitch, Axis)), d_b=layout.bars.largest, d_agg=fit.layout.steel.aggregate)
    calc.let("s_min", "max(40, 1.5 * d_b, 4 * d_agg / 3)", LENGTH)
    if calc.let("s_clear", "p - d_b", LENGTH) >= calc["s_min"]:
        calc.use(fit.everything)
    return calc.compare(ID, "25.2.3", "s_min", "s_clear", part="clear_spacing")


def tail_room(layout: Layout, row: Row) -> float:
    """From a row's level to the joint's far face, less the cover where no column goes on beyond it."""
    steel, layer = layout.steel, row.wish.layer
    ends = zip(row.lanes, row.reaches, strict=True)
    hooks = [(lane, end) for lane, end in ends if end is not None]
    outside = any(outside_core(steel, row, lane) for lane, _ in hooks)
    if row.turn < 0:
        return row.z + (layer.depth - layer.cover if outside else steel.depth)
    if steel.upper is None:
        return -row.z - (layer.cover if outside else max(0.0, layer.cover - steel.stub))
    tails = [(row.sign * (row.size / 2 - end), lane) for lane, end in hooks]
    covered = all(in_core(steel.upper, (v, u) if row.along else (u, v), row.size) for u, v in tails)
    return -row.z - (0.0 if covered and not outside else layer.cover)


def _tails(fit: _Fit) -> Iterator[Check]:
    if hooked := [(row, tail_room(fit.layout, row)) for row in fit.layout.rows if row.tail]:
        row, room = min(hooked, key=lambda each: each[1] / each[0].tail)
        calc = fit.calculation(row.wish.layer)
        calc.use(fit.everything)
        calc.given(LENGTH, d_b=row.size, r=bend_radius(row.size), l_room=room)
        if calc.let("l_tail", "r + 12 * d_b", LENGTH) > room + 1e-6:
            calc.note("note.tail_leaves", bars=_named(row.wish.layer), by=length(round(row.tail - room)))
        yield calc.compare(ID, "25.3.1", "l_tail", "l_room", part="hook_tails")


def _named(layer: LayerSteel) -> Message:
    return _NAMES[layer.level, layer.face]


def _clashes(fit: _Fit) -> Check:
    layout = fit.layout
    row = min(layout.blocked, key=lambda row: (row.room_for or 0) / len(row.lanes), default=None)
    calc = fit.calculation(row.wish.layer if row else None)
    calc.use(fit.everything)
    if row:
        calc.given(NUMBER, n_b=len(row.lanes), n_fit=row.room_for or 0)
        for each in layout.blocked:
            calc.note("note.no_lanes", bars=_named(each.wish.layer), fit=each.room_for, count=len(each.lanes))
        return calc.compare(ID, "25.2.1", "n_b", "n_fit", part="clashes")
    calc.note("note.bars_clear")
    if layout.slide:
        calc.note("note.column_bars_slid", by=length(layout.slide))
    for layer, d, sizes in layout.changed.values():
        if sizes:
            calc.note("note.heavier_pass", bars=_named(layer), given=layer.bars, built=_bars(sizes))
        if d < layer.d - NOTICED:
            calc.note("note.lower_d", bars=_named(layer), d=length(round(d)), checked=length(round(layer.d)))
    return changed(calc.satisfied(ID, "25.2.1"), part="clashes")


def _dowels(fit: _Fit) -> Iterator[Check]:
    lower = fit.layout.steel.lower
    if any(not bar.below and not in_core(lower, bar.foot, bar.size) for bar in fit.layout.uprights):
        calc = fit.calculation()
        calc.use(fit.everything)
        calc.note("note.dowels_outside")
        yield calc.not_checked(ID, "10.7.4", part="dowels")


def _as_placed(fit: _Fit, result: JointResult, checks: tuple[Check, ...]) -> Iterator[Check]:
    """Another arrangement might do, so what is amiss in this one leaves the joint open, not failed."""
    if not fit.layout.blocked and (doubts := tuple(dict.fromkeys(_doubts(fit, result, checks)))):
        calc = fit.calculation()
        calc.use(fit.everything)
        calc.use(Derived(None, result.assumed))
        yield replace(calc.not_checked(ID, "25.2", part="as_placed"), notes=doubts)


def _doubts(fit: _Fit, result: JointResult, checks: tuple[Check, ...]) -> Iterator[Message]:
    layout = fit.layout
    for check in layout.too_short(anchorage_checks(result)):
        left, needed = (check.capacity or 0.0) - layout.lost_anchorage(check), check.demand or 0.0
        yield message("note.placed_short", check=message(f"check.{check.id}"), left=length(left), needed=length(needed))
    fails = fails_anyway(result)
    overturned = [] if fails else _overturned(fit, checks)
    if layout.slide:  # which widens some of the gaps between the column's bars
        spacings = (check for check in checks if check.id in _OF_COLUMN_BARS and check.kind is LENGTH)
        overturned += [each for each in spacings if 0 <= (each.capacity or 0) - (each.demand or 0) < layout.widening]
    yield from (message("note.placed_fails", check=message(f"check.{check.id}")) for check in overturned)
    if not fails and (stuck := sum(not hook.clear for hook in layout.hooks.values())):
        yield message("note.roof_hooks_stuck", count=stuck)
    yield from (message("note.placed_heads", bars=_named(row.wish.layer)) for row in _crowded_heads(fit))
    for row in layout.rows:
        if astride(layout.steel, row):
            yield message("note.hooks_astride", bars=_named(row.wish.layer))


def _crowded_heads(fit: _Fit) -> list[Row]:
    """Rows of headed bars that shifting has brought closer than their code allows."""
    diameters = _HEAD_PITCH.get(fit.joint.code, 5)

    def pitch(lanes: Sequence[float]) -> float:
        return min((b - a for a, b in pairwise(lanes)), default=math.inf)

    return [
        row
        for row in fit.layout.rows
        if row.ending is Anchorage.HEAD
        and pitch(row.lanes) + NOTICED < min(diameters * row.size, pitch([slot.lane for slot in row.wish.slots]))
    ]


def _overturned(fit: _Fit, checks: tuple[Check, ...]) -> list[Check]:
    """The checks that fail with the beams' real d and bars. They are run again only if one might."""
    altered = fit.layout.changed
    if not altered:
        return []
    # No ratio grows faster than the steel's area, or than the inverse of the lever between top and bottom bars.
    lost = max(layer.d - d for layer, d, _ in altered.values())
    lever = min(2 * layer.d - layer.depth for layer in fit.layout.steel.layers)
    growth = lever / max(lever - 2 * max(lost, 0.0), 1e-3) * max(_heavier(*each) for each in altered.values())
    skipped = _OF_THE_COLUMN + _OF_THE_CONCRETE
    near = {check.id for check in checks if check.id not in skipped and (check.ratio or 0.0) * growth > 1}
    if not near:
        return []
    beams = []
    for beam in fit.joint.beams:
        for level in Level:
            if entry := altered.get((beam.arm.face, level)):
                _, d, sizes = entry
                given = beam.bars(level)
                bars, depth = replace(given, value=_bars(sizes)) if sizes else given, Input(given.name, d, given.origin)
                top = level is Level.TOP
                beam = changed(beam, top=bars, top_d=depth) if top else changed(beam, bottom=bars, bottom_d=depth)
        beams.append(beam)
    return failures(changed(fit.joint, beams=tuple(beams)), near)


def _heavier(layer: LayerSteel, _: float, sizes: tuple[float, ...] | None) -> float:
    if not sizes:
        return 1.0
    bars = _bars(sizes)
    return max(1.0, bars.area / layer.bars.area, bars.largest / layer.bars.largest, layer.bars.smallest / bars.smallest)


@lru_cache(maxsize=1024)
def _bars(sizes: tuple[float, ...]) -> Bars:
    return Bars(tuple((len(list(alike)), size) for size, alike in groupby(sizes)))
