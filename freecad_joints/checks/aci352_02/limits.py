"""Which joints the report covers (1.2, 2.2)."""

from collections.abc import Iterator

from ...model.joint import Joint, Level
from ...model.message import Message, message
from ...model.units import STRESS, Quantity
from ..common.calculation import Calculation, at_most
from ..common.frame import frames
from ..common.scope import all_materials

STRONGEST_CONCRETE = 100.0
CENTRED_WITHIN = 5.0  # an offset this small is the model's rounding, not an eccentric beam


def materials(calc: Calculation, joint: Joint) -> Iterator[Message]:
    for each in all_materials(joint):
        if each.lightweight:
            yield message("scope.lightweight")
        if not at_most(calc.use(each.fc), STRONGEST_CONCRETE):
            yield message("scope.strength", limit=Quantity(STRONGEST_CONCRETE, STRESS))


def eccentric_beams(calc: Calculation, joint: Joint) -> Iterator[Message]:
    for frame in frames(joint):
        for beam in frame.beams:
            eccentric = abs(beam.arm.offset) > CENTRED_WITHIN
            if eccentric and not all(frame.all_in_core(calc, beam, level) for level in Level):
                yield message("scope.eccentric", face=beam.arm.face)
