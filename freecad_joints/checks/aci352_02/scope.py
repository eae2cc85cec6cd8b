"""Which joints the report covers (1.2, 2.2)."""

from collections.abc import Iterator

from ...model.joint import Beam, Joint, Level
from ...model.results import Check
from ...model.units import LENGTH, STRESS, Quantity
from ..common.calculation import Calculation, at_most, worst
from ..common.frame import Frame, frames

STRONGEST_CONCRETE = 100.0
MOST_OBLONG = 2.0  # beyond it, the square of equal area has room that a rotated column has not
CENTRED_WITHIN = 5.0  # an offset this small is the model's rounding, not an eccentric beam


def scope(joint: Joint) -> Iterator[Check]:
    calc = Calculation(joint)
    covered = True
    if joint.materials.lightweight:
        covered = False
        calc.note("scope.lightweight")
    if not at_most(calc.use(joint.materials.fc), STRONGEST_CONCRETE):
        covered = False
        calc.note("scope.strength", limit=Quantity(STRONGEST_CONCRETE, STRESS))
    for shape in filter(None, (joint.site.column, joint.site.column_above)):
        if shape.rotated and max(shape.section.sizes) > MOST_OBLONG * min(shape.section.sizes):
            covered = False
            calc.note("scope.oblong")
    for frame in frames(joint):
        for beam in frame.beams:
            eccentric = abs(beam.arm.offset) > CENTRED_WITHIN
            if eccentric and not all(frame.all_in_core(calc, beam, level) for level in Level):
                covered = False
                calc.note("scope.eccentric", face=beam.arm.face)
    if covered:
        calc.note("scope.covered")
        yield calc.satisfied("scope", "1.2, 2.2.2")
    else:
        yield calc.not_checked("scope", "1.2, 2.2.2", out_of_scope=True)


def beam_width(joint: Joint) -> Iterator[Check]:
    for frame in frames(joint):
        yield from worst(_beam_width(frame, beam) for beam in frame.beams)


def _beam_width(frame: Frame, beam: Beam) -> Check:
    calc = frame.calculation(beam)
    calc.given(LENGTH, b_b=beam.arm.width, b_c=frame.bc, h_c=frame.hc)
    if not at_most(beam.arm.width, calc.let("b_max", "min(3 * b_c, b_c + 1.5 * h_c)", LENGTH)):
        calc.note("note.too_wide")
    return calc.compare("beam_width", "2.2.1", "b_b", "b_max")
