"""The beams next to the joint."""

from collections.abc import Callable, Iterator

from ...model.joint import Beam, Joint, Level
from ...model.results import Check
from ...model.units import LENGTH
from .calculation import Calculation, at_most, worst
from .code import Rule
from .frame import Frame, frames

# A worksheet's last steps, for one beam, and its verdict under a clause.
BeamCheck = Callable[[Calculation, Frame, Beam, str], Check | None]

_TOP, _BOTTOM = Level


def each_beam(check: BeamCheck) -> Rule:
    """The worst beam of each direction."""

    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        for frame in frames(joint):
            yield from worst(
                filter(None, [check(frame.calculation(beam), frame, beam, clause) for beam in frame.beams])
            )

    return rule


def beam_hoops(limit: str, above_grade_420: str = "") -> Rule:
    """The limits may use `d`, `d_b` (the smallest bar) and `d_s`."""

    def check(calc: Calculation, frame: Frame, beam: Beam, clause: str) -> Check:
        stirrup_data(calc, beam)
        stronger = above_grade_420 and not at_most(calc.use(beam.materials.fy), 420)
        calc.let("s_max", above_grade_420 if stronger else limit, LENGTH)
        return calc.compare("beam_hoops", clause, "s", "s_max")

    return each_beam(check)


def stirrup_data(calc: Calculation, beam: Beam) -> None:
    stirrups = calc.use(beam.stirrups)
    top, bottom = calc.use(beam.layer(_TOP)), calc.use(beam.layer(_BOTTOM))
    smallest = min(top.bars.smallest, bottom.bars.smallest)
    calc.given(LENGTH, s=stirrups.spacing, d_s=stirrups.diameter, d=min(top.d, bottom.d), d_b=smallest)


def least_width(least: float) -> Rule:
    def check(calc: Calculation, frame: Frame, beam: Beam, clause: str) -> Check:
        calc.given(LENGTH, b_b=beam.arm.width, b_req=least)
        return calc.compare("beam_width", clause, "b_req", "b_b", part="least")

    return each_beam(check)


def greatest_offset(share: float) -> Rule:
    def check(calc: Calculation, frame: Frame, beam: Beam, clause: str) -> Check:
        calc.given(LENGTH, e=abs(beam.arm.offset), b_c=frame.bc)
        calc.let("e_max", f"{share} * b_c", LENGTH)
        return calc.compare("beam_width", clause, "e", "e_max", part="eccentricity")

    return each_beam(check)
