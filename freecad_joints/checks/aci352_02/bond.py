"""Bars that pass through a Type 2 joint (4.5.5)."""

from collections.abc import Iterator

from ...model.joint import Beam, Joint, Level
from ...model.results import Check
from ...model.units import LENGTH, STRESS
from ..common.calculation import Calculation, worst
from ..common.frame import Frame, frames
from .classes import is_type2


def beam_bars(joint: Joint) -> Iterator[Check]:
    if is_type2(joint):
        for frame in frames(joint):
            yield from worst(_beam_bars(frame, beam, level) for beam, level in frame.layers(through=True))


def _beam_bars(frame: Frame, beam: Beam, level: Level) -> Check:
    calc = frame.calculation(beam, level)
    calc.given(LENGTH, d_b=frame.diameters(calc, beam, level, through=True)[0], h_c=frame.hc)
    in_core = frame.all_in_core(calc, beam, level)
    if not in_core:
        calc.note("note.bars_outside_core")
    _least_depth(calc, frame.joint, 20 if in_core else 24)
    return calc.compare("beam_bar_bond", "4.5.5", "h_min", "h_c")


def column_bars(joint: Joint) -> Iterator[Check]:
    if not is_type2(joint) or joint.column_above is None:
        return
    for frame in frames(joint):
        candidates = []
        for heading, column in (("step.column_below", joint.column), ("step.column_above", joint.column_above)):
            calc = frame.calculation()
            calc.heading(heading)
            calc.given(LENGTH, d_b=calc.use(column.bars).largest, h_b=min(beam.arm.depth for beam in frame.beams))
            _least_depth(calc, joint, 20)
            candidates.append(calc.compare("column_bar_bond", "4.5.5", "h_min", "h_b"))
        yield from worst(candidates)


def _least_depth(calc: Calculation, joint: Joint, diameters: int) -> None:
    calc.given(STRESS, f_y=calc.use(joint.materials.fy))
    calc.let("h_min", f"{diameters} * d_b * max(1, f_y / 420)", LENGTH)
