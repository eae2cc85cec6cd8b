"""Bars that pass through the joint."""

from collections.abc import Callable, Iterator

from ...model.formula import formula
from ...model.joint import Beam, Joint, Level, Materials
from ...model.results import Check
from ...model.units import LENGTH, STRESS
from .calculation import Calculation, worst
from .code import Rule
from .columns import columns
from .frame import Frame, frames

# The least depth as a formula of `d_b` and `f_y`, or a function that chooses one for a layer of bars.
Depth = str | Callable[[Calculation, Frame, Beam, Level], str]


def beam_bar_bond(depth: Depth) -> Rule:
    def layer(frame: Frame, beam: Beam, level: Level, clause: str) -> Check:
        calc = frame.calculation(beam, level)
        calc.given(LENGTH, d_b=frame.diameters(calc, beam, level, through=True)[0], h_c=frame.hc)
        _least_depth(calc, beam.materials, depth if isinstance(depth, str) else depth(calc, frame, beam, level))
        return calc.compare("beam_bar_bond", clause, "h_min", "h_c")

    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        for frame in frames(joint):
            yield from worst(layer(frame, beam, level, clause) for beam, level in frame.layers(through=True))

    return rule


def column_bar_bond(depth: str) -> Rule:
    def both(frame: Frame, clause: str) -> Iterator[Check]:
        for heading, column in columns(frame.joint):
            calc = frame.calculation()
            calc.heading(heading)
            calc.given(LENGTH, d_b=calc.use(column.bars).largest, h_b=min([beam.arm.depth for beam in frame.beams]))
            _least_depth(calc, column.materials, depth)
            yield calc.compare("column_bar_bond", clause, "h_min", "h_b")

    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        if joint.column_above:
            for frame in frames(joint):
                yield from worst(both(frame, clause))

    return rule


def _least_depth(calc: Calculation, steel: Materials, depth: str) -> None:
    if "f_y" in formula(depth).symbols:
        calc.given(STRESS, f_y=calc.use(steel.fy))
    calc.let("h_min", depth, LENGTH)
