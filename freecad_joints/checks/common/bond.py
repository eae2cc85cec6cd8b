"""Bars that pass through the joint."""

from collections.abc import Callable, Iterator

from ...model.bars import Bars
from ...model.formula import formula
from ...model.joint import Beam, Joint, Level
from ...model.provenance import Input
from ...model.results import Check
from ...model.units import LENGTH, STRESS
from .calculation import Calculation, remembered, worst
from .code import Rule
from .columns import columns
from .frame import Frame, frames

# The least depth as a formula of `d_b` and `f_y`, or a function that chooses one for a layer of bars.
Depth = str | Callable[[Calculation, Frame, Beam, Level], str]


def beam_bar_bond(depth: Depth) -> Rule:
    def layer(frame: Frame, beam: Beam, level: Level, clause: str) -> Check:
        calc = frame.calculation(beam, level)
        calc.given(LENGTH, d_b=frame.diameters(calc, beam, level, through=True)[0], h_c=frame.hc)
        _least_depth(calc, beam.materials.fy, depth if isinstance(depth, str) else depth(calc, frame, beam, level))
        return calc.compare("beam_bar_bond", clause, "h_min", "h_c")

    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        for frame in frames(joint):
            yield from worst([layer(frame, beam, level, clause) for beam, level in frame.layers(through=True)])

    return rule


def column_bar_bond(depth: str) -> Rule:
    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        if joint.column_above:
            both = [(heading, column.bars, column.materials.fy) for heading, column in columns(joint)]
            for frame in frames(joint):
                beam = min([beam.arm.depth for beam in frame.beams])
                checks = [remembered(_column_bars, joint, frame.axis, clause, depth, beam, *each) for each in both]
                yield from worst(checks)

    return rule


def _column_bars(
    calc: Calculation, clause: str, depth: str, beam: float, heading: str, bars: Input[Bars], fy: Input[float]
) -> Check:
    calc.heading(heading)
    calc.given(LENGTH, d_b=calc.use(bars).largest, h_b=beam)
    _least_depth(calc, fy, depth)
    return calc.compare("column_bar_bond", clause, "h_min", "h_b")


def _least_depth(calc: Calculation, fy: Input[float], depth: str) -> None:
    if "f_y" in formula(depth).symbols:
        calc.given(STRESS, f_y=calc.use(fy))
    calc.let("h_min", depth, LENGTH)
