"""The beams next to a Type 2 joint (3.3.3, 4.6)."""

from collections.abc import Iterator

from ...model.bars import bar_area
from ...model.joint import Beam, Joint, Level
from ...model.results import Check
from ...model.units import AREA, FORCE, LENGTH, STRESS
from ..common.calculation import Calculation, at_most, worst
from ..common.frame import Frame, frames
from ..common.sway import top_steel
from .classes import is_type2
from .flange import effective_width


def core_steel(joint: Joint) -> Iterator[Check]:
    if is_type2(joint):
        for frame in frames(joint):
            yield from worst(_core_steel(frame, beam) for beam in frame.beams if _is_wide(frame, beam))


def _core_steel(frame: Frame, beam: Beam) -> Check:
    calc = frame.calculation(beam)
    calc.let("A_req", f"({top_steel(calc, frame, beam, effective_width)}) / 3", AREA)
    calc.given(AREA, A_s_core=sum(map(bar_area, frame.bars_in_core(calc, beam, Level.TOP))))
    return calc.compare("wide_beam_core_steel", "3.3.3", "A_req", "A_s_core")


def beam_hoops(joint: Joint) -> Iterator[Check]:
    if is_type2(joint):
        for frame in frames(joint):
            yield from worst(_beam_hoops(frame, beam) for beam in frame.beams)


def _beam_hoops(frame: Frame, beam: Beam) -> Check:
    calc = frame.calculation(beam)
    stirrups = calc.use(beam.stirrups)
    layers = [calc.use(beam.layer(level)) for level in Level]
    calc.given(LENGTH, s=stirrups.spacing, d_s=stirrups.diameter, d=min(layer.d for layer in layers))
    calc.given(LENGTH, d_b=min(layer.bars.smallest for layer in layers))
    divisor = 2 if _is_wide(frame, beam) and _lightly_sheared(calc, frame, beam) else 4
    calc.let("s_max", f"min(d / {divisor}, 8 * d_b, 24 * d_s, 300)", LENGTH)
    return calc.compare("beam_hoops", "4.6", "s", "s_max")


def _is_wide(frame: Frame, beam: Beam) -> bool:
    return not at_most(beam.arm.width, frame.bc)


def _lightly_sheared(calc: Calculation, frame: Frame, beam: Beam) -> bool:
    """Only where the user gives the beam's shear, and four legs or more."""
    if beam.shear is None or beam.stirrup_legs is None or calc.use(beam.stirrup_legs) < 4:
        return False
    calc.given(FORCE, V_b=calc.use(beam.shear))
    calc.given(STRESS, f_c=calc.use(frame.joint.materials.fc))
    calc.given(LENGTH, b_b=beam.arm.width)
    return calc.let("v", "V_b / (b_b * d)", STRESS) < calc.let("v_max", "0.17 * sqrt(f_c)", STRESS)
