"""What a joint's sizes and concrete allow, whatever bars it has. Each figure is found by running its checks."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from typing import Any

from ..checks import CODES, failures
from ..model.bars import Bars, Ties, bar_area
from ..model.joint import Anchorage, Beam, Ending, Joint
from ..model.provenance import Input, Origin
from ..model.results import CheckStatus, JointResult, Results
from ..model.sections import Axis
from ..pipeline.evaluating import source_of
from .faults import faults_of
from .market import Market, market_of
from .moves import Want, steel_moves
from .moves.catalogue import hoops as hoop_options
from .moves.levers import Scene
from .state import state_of

MOST_RATIO = 0.025  # of b·d, the most that a seismic beam may have
BOTTOM_SHARE = 0.5  # of the top steel, the least that a seismic beam may have at a joint
AREA_STEP = 10.0
WIDEST_HOOPS = 300.0
_HOOP_CHECKS = ("hoop_area", "spiral_ratio", "hoop_spacing", "hoop_leg_spacing")
_ENDS = ("hook_anchorage", "head_anchorage", "compression_anchorage")


@dataclass(frozen=True)
class Direction:
    """None where the code sets no such limit at this joint, and 0 where not even the least will do."""

    axis: Axis
    top_steel: float | None  # of each beam
    through_bar: float | None
    hooked_bar: float | None
    headed_bar: float | None


@dataclass(frozen=True)
class Allowance:
    directions: tuple[Direction, ...]
    column_bar: float | None
    hoops: Ties | None  # None if none on the market will do
    legs: tuple[int, int] | None


def allowances(results: Results, joints: Iterable[JointResult] | None = None) -> dict[str, Allowance]:
    """Of each joint with beams cast in."""
    if (source := source_of(results)) is None:
        return {}
    market = market_of(source[1].limits, results)
    chosen = results.joints if joints is None else joints
    return {result.site.id: _allowance(result.joint, result, market) for result in chosen if result.joint}


def _allowance(joint: Joint, result: JointResult, market: Market) -> Allowance:
    applies = {(check.id, check.direction) for check in result.checks if check.ratio is not None}
    hoops, legs = _least_hoops(joint, market)
    if hoops:  # they take room from the hooks
        joint = replace(joint, column=replace(joint.column, hoops=_input(hoops)))
    directions = []
    for axis in dict.fromkeys(sorted(beam.arm.face.axis for beam in joint.beams)):
        ends = any((id, axis) in applies for id in (*_ENDS, "straight_anchorage"))
        directions.append(
            Direction(
                axis,
                _most_steel(joint, axis) if ("joint_shear", axis) in applies else None,
                _largest(joint, axis, market, ["beam_bar_bond"]) if ("beam_bar_bond", axis) in applies else None,
                _largest(joint, axis, market, _ENDS) if ends else None,
                _largest(joint, axis, market, _ENDS, Anchorage.HEAD) if ends else None,
            )
        )
    ids = {id for id, _ in applies} & {"column_bar_bond", "column_bar_anchorage"}
    column_bar = _last(market.bars, lambda size: not failures(_with_column_bars(joint, size), ids)) if ids else None
    return Allowance(tuple(directions), column_bar, hoops, legs)


def _input(value: Any) -> Input[Any]:
    return Input("", value, Origin.ASSUMED)


def _with_beams(joint: Joint, axis: Axis, top: Bars, bottom: Bars, anchorage: Anchorage = Anchorage.HOOK) -> Joint:
    def changed(beam: Beam) -> Beam:
        beam = replace(beam, top=_input(top), bottom=_input(bottom), top_d=None, bottom_d=None)
        return replace(beam, top_ending=Ending(anchorage), bottom_ending=Ending(anchorage))

    return replace(joint, beams=tuple(changed(beam) if beam.arm.face.axis is axis else beam for beam in joint.beams))


def _with_column_bars(joint: Joint, size: float) -> Joint:
    bars = [
        column and replace(column, bars=_input(Bars(((column.bars.value.count, size),))))
        for column in (joint.column, joint.column_above)
    ]
    return replace(joint, column=bars[0] or joint.column, column_above=bars[1])


def _passes(joint: Joint, ids: Collection[str], axis: Axis) -> bool:
    return all(check.direction is not axis for check in failures(joint, ids))


def _last(sizes: tuple[float, ...], passes: Callable[[float], bool]) -> float:
    return next((size for size in reversed(sizes) if passes(size)), 0.0)


def _largest(joint: Joint, axis: Axis, market: Market, ids: Collection[str], end: Anchorage = Anchorage.HOOK) -> float:
    """In a row of two. A code that has no rule for the bar does not allow it."""
    rules = [each for each in CODES[joint.code].provisions[joint.joint_class] if each.check in ids]

    def passes(size: float) -> bool:
        bars = Bars(((2, size),))
        tried = _with_beams(joint, axis, bars, bars, end)
        checks = [check for each in rules for check in each.rule(tried, each.clause) if check.direction is axis]
        return bool(checks) and not any(check.status is CheckStatus.FAIL or check.out_of_scope for check in checks)

    return _last(market.bars, passes)


def _most_steel(joint: Joint, axis: Axis) -> float:
    def passes(steps: int) -> bool:
        top, bottom = (Bars(((2, 20.0),), share * steps * AREA_STEP) for share in (1.0, BOTTOM_SHARE))
        return _passes(_with_beams(joint, axis, top, bottom), ["joint_shear"], axis)

    beams = (beam for beam in joint.beams if beam.arm.face.axis is axis)
    most = min(MOST_RATIO * beam.arm.width * (beam.arm.depth - beam.cover.value - 20) for beam in beams)
    low, high = 0, int(most / AREA_STEP) + 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low * AREA_STEP if low * AREA_STEP >= 2 * bar_area(10) else 0.0


def _least_hoops(joint: Joint, market: Market) -> tuple[Ties | None, tuple[int, int] | None]:
    """For the column's present bars, which are typical ones if none are given."""
    option: tuple[Any, ...] = (Ties(market.hoops[0], WIDEST_HOOPS), *[(2, 2)] * bool(joint.column.legs))
    wants: list[Want] = []
    scene = None
    while True:
        legs = option[1] if len(option) > 1 else None
        column = replace(joint.column, hoops=_input(option[0]), legs=legs and _input(legs), crossties=None)
        tried = replace(joint, column=column)
        result = JointResult(joint.site, tried, tuple(failures(tried, _HOOP_CHECKS)))
        faults = faults_of(result, result)
        if not faults:
            return option[0], legs
        state = state_of(tried)
        scene = scene or Scene(state.values, state.values, market)
        moves = (move for fault in faults for move in steel_moves(fault, state))
        found = [(lever, want) for move in moves for lever, want in move.items() if lever.options is hoop_options]
        wants += [want for _, want in found]
        options = hoop_options(found[0][0], scene) if found else []
        later = options[options.index(option) + 1 :] if option in options else options
        if (lightest := next((each for each in later if all(want(*each) for want in wants)), None)) is None:
            return None, None
        option = lightest
