"""What a joint's sizes and concrete allow, whatever bars it has. Each figure is found by running its checks."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from typing import Any

from ..joints.beam_column.codes import failures
from ..joints.beam_column.model import BeamColumnJoint
from ..joints.beam_column.remedies.catalogue import hoops as hoop_options
from ..model.bars import Bars, Ties, bar_area
from ..model.joint_members import Anchorage, Beam, Ending
from ..model.provenance import Input, Origin
from ..model.results import CheckStatus, JointResult, Results
from ..model.sections import Axis
from ..pipeline.evaluating import source_of
from .available_sizes import AvailableSizes, available_sizes_of
from .revisions import Constraint, steel_revisions
from .state import completed, state_of
from .variables import DesignContext
from .violations import violations_of

MOST_RATIO = 0.025  # of b·d, the most that a seismic beam may have
BOTTOM_SHARE = 0.5  # of the top steel, the least that a seismic beam may have at a joint
AREA_STEP = 10.0
WIDEST_HOOPS = 300.0
_HOOP_CHECKS = ("hoop_area", "spiral_ratio", "hoop_spacing", "hoop_leg_spacing")
_ENDS = ("hook_anchorage", "head_anchorage", "compression_anchorage")


@dataclass(frozen=True)
class DirectionAllowance:
    """None where the code sets no such limit at this joint, and 0 where not even the least will do."""

    axis: Axis
    top_steel: float | None  # of each beam
    through_bar: float | None
    hooked_bar: float | None
    headed_bar: float | None


@dataclass(frozen=True)
class Allowance:
    directions: tuple[DirectionAllowance, ...]
    column_bar: float | None
    hoops: Ties | None  # None if none on the market will do
    legs: tuple[int, int] | None


def allowances(results: Results, joints: Iterable[JointResult] | None = None) -> dict[str, Allowance]:
    """Of each joint with beams cast in."""
    if (source := source_of(results)) is None:
        return {}
    available = available_sizes_of(source[1].limits, results)
    chosen = results.joints if joints is None else joints
    return {
        result.geometry.id: _allowance(joint, result, available)
        for result in chosen
        if (joint := result.part(BeamColumnJoint))
    }


def _allowance(joint: BeamColumnJoint, result: JointResult, available: AvailableSizes) -> Allowance:
    applies = {(check.id, check.direction) for check in result.checks if check.ratio is not None}
    hoops, legs = _least_hoops(joint, available)
    if hoops:  # they take room from the hooks
        joint = replace(joint, column=replace(joint.column, hoops=_input(hoops)))
    directions = []
    for axis in dict.fromkeys(sorted(beam.shape.face.axis for beam in joint.beams)):
        ends = any((id, axis) in applies for id in (*_ENDS, "straight_anchorage"))
        directions.append(
            DirectionAllowance(
                axis,
                _most_steel(joint, axis) if ("joint_shear", axis) in applies else None,
                _largest(joint, axis, available, ["beam_bar_bond"]) if ("beam_bar_bond", axis) in applies else None,
                _largest(joint, axis, available, _ENDS) if ends else None,
                _largest(joint, axis, available, _ENDS, Anchorage.HEAD) if ends else None,
            )
        )
    ids = {id for id, _ in applies} & {"column_bar_bond", "column_bar_anchorage"}
    column_bar = _last(available.bars, lambda size: not failures(_with_column_bars(joint, size), ids)) if ids else None
    return Allowance(tuple(directions), column_bar, hoops, legs)


def _input(value: Any) -> Input[Any]:
    return Input("", value, Origin.ASSUMED)


def _with_beams(
    joint: BeamColumnJoint, axis: Axis, top: Bars, bottom: Bars, anchorage: Anchorage = Anchorage.HOOK
) -> BeamColumnJoint:
    def changed(beam: Beam) -> Beam:
        beam = replace(beam, top=_input(top), bottom=_input(bottom), top_d=None, bottom_d=None)
        return replace(beam, top_ending=Ending(anchorage), bottom_ending=Ending(anchorage))

    return replace(joint, beams=tuple(changed(beam) if beam.shape.face.axis is axis else beam for beam in joint.beams))


def _with_column_bars(joint: BeamColumnJoint, size: float) -> BeamColumnJoint:
    bars = [
        column and replace(column, bars=_input(Bars(((column.bars.value.count, size),))))
        for column in (joint.column, joint.column_above)
    ]
    return replace(joint, column=bars[0] or joint.column, column_above=bars[1])


def _passes(joint: BeamColumnJoint, ids: Collection[str], axis: Axis) -> bool:
    return all(check.direction is not axis for check in failures(joint, ids))


def _last(sizes: tuple[float, ...], passes: Callable[[float], bool]) -> float:
    return next((size for size in reversed(sizes) if passes(size)), 0.0)


def _largest(
    joint: BeamColumnJoint, axis: Axis, available: AvailableSizes, ids: Collection[str], end: Anchorage = Anchorage.HOOK
) -> float:
    """In a row of two. A code that has no rule for the bar does not allow it."""
    rules = [each for each in joint.design_class.provisions if each.check in ids]

    def passes(size: float) -> bool:
        bars = Bars(((2, size),))
        tried = _with_beams(joint, axis, bars, bars, end)
        checks = [check for each in rules for check in each.rule(tried, each.clause) if check.direction is axis]
        return bool(checks) and not any(check.status is CheckStatus.FAIL or check.out_of_scope for check in checks)

    return _last(available.bars, passes)


def _most_steel(joint: BeamColumnJoint, axis: Axis) -> float:
    def passes(steps: int) -> bool:
        top, bottom = (Bars(((2, 20.0),), share * steps * AREA_STEP) for share in (1.0, BOTTOM_SHARE))
        return _passes(_with_beams(joint, axis, top, bottom), ["joint_shear"], axis)

    beams = (beam for beam in joint.beams if beam.shape.face.axis is axis)
    most = min(MOST_RATIO * beam.shape.width * (beam.shape.depth - beam.cover.value - 20) for beam in beams)
    low, high = 0, int(most / AREA_STEP) + 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low * AREA_STEP if low * AREA_STEP >= 2 * bar_area(10) else 0.0


def _least_hoops(joint: BeamColumnJoint, available: AvailableSizes) -> tuple[Ties | None, tuple[int, int] | None]:
    """For the column's present bars, which are typical ones if none are given."""
    option: tuple[Any, ...] = (Ties(available.hoops[0], WIDEST_HOOPS), *[(2, 2)] * bool(joint.column.legs))
    wants: list[Constraint] = []
    scene = None
    while True:
        legs = option[1] if len(option) > 1 else None
        column = replace(joint.column, hoops=_input(option[0]), legs=legs and _input(legs), crossties=None)
        tried = replace(joint, column=column)
        result = JointResult(joint.geometry, (tried,), tuple(failures(tried, _HOOP_CHECKS)))
        violations = violations_of(result, result)
        if not violations:
            return option[0], legs
        state = state_of(completed(result))
        scene = scene or DesignContext(state.values, state.values, available)
        revisions = (move for violation in violations for move in steel_revisions(violation, state))
        found = [
            (variable, want)
            for move in revisions
            for variable, want in move.items()
            if variable.options is hoop_options
        ]
        wants += [want for _, want in found]
        options = hoop_options(found[0][0], scene) if found else []
        later = options[options.index(option) + 1 :] if option in options else options
        if (lightest := next((each for each in later if all(want(*each) for want in wants)), None)) is None:
            return None, None
        option = lightest


def lacks_beam_bars(result: JointResult) -> bool:
    """Whether the joint has an allowance, and none of its beams has bars yet."""
    joint = result.part(BeamColumnJoint)
    return joint is not None and all(beam.top.assumed for beam in joint.beams)
