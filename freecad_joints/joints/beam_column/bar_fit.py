"""`bar_fit`: whether the bars can be placed, and whether the other checks still hold once they are."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from freecad_joints.calc.calculation import Calculation, worst
from freecad_joints.drafting.bends import bend_radius
from freecad_joints.model.bars import Bars
from freecad_joints.model.joint_members import Beam, Column
from freecad_joints.model.message import Message
from freecad_joints.model.provenance import Derived
from freecad_joints.model.results import Check, JointResult
from freecad_joints.model.units import LENGTH, NUMBER, length

from .bar_layout import Layout, arranged
from .bar_layout.max_bars import most_that_enter
from .bar_layout.nominal_rows import rows_of
from .bar_layout.placement_issues import ID, departures, named
from .bar_layout.steel import LayerSteel, least_beam_gap, least_column_gap
from .bar_layout.tails import as_wished, tail_room
from .model import BeamColumnJoint


@dataclass(frozen=True)
class _Fit:
    """Equal for joints whose bars fit alike, whatever their names and loads."""

    joint: BeamColumnJoint = field(compare=False)
    layout: Layout
    doubtful: bool
    everything: Derived[None]  # one bar's place depends on all the others

    def calculation(self, layer: LayerSteel | None = None) -> Calculation:
        calc = Calculation(self.joint, glossary="symbol_fit", cites="aci318-19")
        if layer:
            calc.heading(f"step.{layer.level}_bars", face=layer.face)
        return calc

    def beam(self, layer: LayerSteel) -> Beam:
        return next(beam for beam in self.joint.beams if beam.shape.face is layer.face)


def with_bar_fit(result: JointResult) -> JointResult:
    """The result with its `bar_fit` checks, if it is of a joint with beams cast in."""
    joint = result.part(BeamColumnJoint)
    if joint is None or not result.checks:
        return result
    others = tuple([check for check in result.checks if check.id != ID])
    above = joint.column_above
    inputs = joint.steel_inputs()
    if above:
        inputs += [item for item in (above.bars, above.bars_per_face, above.hoops, above.cover) if item]
    everything = Derived(None, tuple([name for item in inputs for name in item.assumed]))
    layout, doubts = arranged(result)
    fit = _Fit(joint, layout, bool(joint.geometry.geometry_warnings or joint.geometry.beyond_scope), everything)
    return replace(result, checks=(*others, *_placing(fit), *_as_placed(fit, result, doubts)))


@lru_cache(maxsize=1024)
def _placing(fit: _Fit) -> tuple[Check, ...]:
    return *_spacing(fit), *_tails(fit), _clashes(fit), *_dowels(fit)


def _spacing(fit: _Fit) -> list[Check]:
    """Only what fails or governs is written out."""
    aggregate = fit.layout.steel.aggregate
    beams = [each for layer in fit.layout.steel.layers for each in _gaps(layer, aggregate)]
    columns = fit.layout.steel.lower.layout
    size = columns.bars.largest
    column = (min(columns.pitches) - size) / least_column_gap(size, aggregate)
    limit = max(1.0, min([column, *(share for share, _, _ in beams)]))
    close = [(layer, row) for share, layer, row in beams if share <= limit]
    checks = [_beam_spacing(fit, *each) for each in (close[:1] if limit > 1 else close)]
    return worst([*checks, _column_spacing(fit, fit.joint.column)] if column <= limit else checks)


@lru_cache(maxsize=8192)
def _gaps(layer: LayerSteel, aggregate: float) -> list[tuple[float, LayerSteel, Bars]]:
    """For each row of several bars, their clear distance as a share of the least allowed."""
    width, gaps = layer.sides[1] - layer.sides[0] - 2 * layer.inset, []
    for row in rows_of(layer, aggregate).rows:
        if row.count > 1:
            clear = (width - sum(row.diameters)) / (row.count - 1)
            gaps.append((clear / least_beam_gap(row.largest, aggregate), layer, row))
    return gaps


def _beam_spacing(fit: _Fit, layer: LayerSteel, row: Bars) -> Check:
    calc, beam = fit.calculation(layer), fit.beam(layer)
    calc.use(beam.bars(layer.level))
    calc.given(LENGTH, b_b=beam.shape.width, c_b=calc.use(beam.cover), d_s=calc.use(beam.stirrups).diameter)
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
    calc.given(LENGTH, p=min(layout.pitches), d_b=layout.bars.largest, d_agg=fit.layout.steel.aggregate)
    calc.let("s_min", "max(40, 1.5 * d_b, 4 * d_agg / 3)", LENGTH)
    if calc.let("s_clear", "p - d_b", LENGTH) >= calc["s_min"]:
        calc.use(fit.everything)
    return calc.compare(ID, "25.2.3", "s_min", "s_clear", part="clear_spacing")


def _tails(fit: _Fit) -> Iterator[Check]:
    """With each row as far out as it can lie. A tail that only stacking pushes out leaves the joint open instead."""
    steel = fit.layout.steel
    if hooked := [(row, tail_room(steel, as_wished(steel, row))) for row in fit.layout.rows if row.tail]:
        row, room = min(hooked, key=lambda each: each[1] / each[0].tail)
        calc = fit.calculation(row.nominal_row.layer)
        calc.use(fit.everything)
        calc.given(LENGTH, d_b=row.size, r=bend_radius(row.size), l_room=room)
        if calc.let("l_tail", "r + 12 * d_b", LENGTH) > room + 1e-6:
            calc.note("note.tail_leaves", bars=named(row.nominal_row.layer), by=length(math.ceil(row.tail - room)))
        yield calc.compare(ID, "25.3.1", "l_tail", "l_room", part="hook_tails")


def _clashes(fit: _Fit) -> Check:
    layout = fit.layout
    if layout.blocked:
        return _no_room(fit)
    calc = fit.calculation()
    calc.use(fit.everything)
    calc.note("note.bars_clear")
    if layout.slide:
        calc.note("note.column_bars_slid", by=length(layout.slide))
    check = calc.satisfied(ID, "25.2.1")
    return replace(check, part="clashes", notes=(*check.notes, *departures(layout)))


def _no_room(fit: _Fit) -> Check:
    """It fails only if no arrangement can exist."""
    most = [(row, most_that_enter(fit.layout, row.nominal_row)) for row in fit.layout.rows]
    short = [(row, count) for row, count in most if count < len(row.lanes)]
    short.sort(key=lambda each: each[1] / len(each[0].lanes))
    calc = fit.calculation(short[0][0].nominal_row.layer if short else None)
    calc.use(fit.everything)
    if not short:
        for row in fit.layout.blocked:
            calc.note("note.no_lanes_found", bars=named(row.nominal_row.layer), fit=row.room_for, count=len(row.lanes))
        calc.note("note.give_lanes")
        return calc.not_checked(ID, "25.2.1", part="clashes")
    calc.given(NUMBER, n_b=len(short[0][0].lanes), n_fit=short[0][1])
    for row, count in short:
        calc.note("note.no_lanes", bars=named(row.nominal_row.layer), fit=count, count=len(row.lanes))
    calc.note("note.give_lanes")
    return calc.compare(ID, "25.2.1", "n_b", "n_fit", part="clashes")


def _dowels(fit: _Fit) -> Iterator[Check]:
    if fit.layout.dowels_outside:
        calc = fit.calculation()
        calc.use(fit.everything)
        calc.note("note.dowels_outside")
        yield calc.not_checked(ID, "10.7.4", part="dowels")


def _as_placed(fit: _Fit, result: JointResult, doubts: tuple[Message, ...]) -> Iterator[Check]:
    """Another arrangement might do, so what is amiss in this one leaves the joint open, not failed."""
    if doubts:
        calc = fit.calculation()
        calc.use(fit.everything)
        calc.use(Derived(None, result.assumed))
        yield replace(calc.not_checked(ID, "25.2", part="as_placed"), notes=doubts)
