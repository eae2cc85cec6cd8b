"""Bars that end in the joint with a 90° hook or a head (4.5.1 to 4.5.3)."""

from collections.abc import Iterator

from ...model.joint import Anchorage, Beam, Joint, Level
from ...model.results import Check
from ...model.units import LENGTH, STRESS
from ..common.calculation import Calculation, at_most, worst
from ..common.frame import Frame, column_continues, deepest_beams, frames
from .classes import is_type2

TYPE1_HOOK = "f_y * d_b / (4.2 * sqrt(f_c))"
TYPE2_HOOK = "1.25 * f_y * d_b / (6.2 * sqrt(f_c))"


def beam_bars(joint: Joint) -> Iterator[Check]:
    for frame in frames(joint):
        for anchorage in Anchorage:
            layers = frame.layers(through=False)
            ending = [(beam, level) for beam, level in layers if beam.ending(level).anchorage is anchorage]
            if ending and anchorage is Anchorage.STRAIGHT:
                yield frame.calculation().not_checked("hook_anchorage", "4.5.4")
                continue
            # A thinner bar can govern, since the reductions depend on the diameter.
            yield from worst(
                _beam_bar(frame, beam, level, diameter)
                for beam, level in ending
                for diameter in frame.diameters(frame.calculation(), beam, level, through=False)
            )
            yield from worst(check for beam, level in ending for check in _outside_core(frame, beam, level))


def _beam_bar(frame: Frame, beam: Beam, level: Level, diameter: float) -> Check:
    joint, type2 = frame.joint, is_type2(frame.joint)
    calc = frame.calculation(beam, level)
    calc.use(beam.bars(level))
    if any(calc.use(frame.passing(beam, level))):
        calc.note("note.some_bars_end")
    _bar(calc, joint, diameter)
    hoops = calc.use(joint.column.hoops)
    calc.given(LENGTH, h_c=frame.lower_hc, c=calc.use(joint.column.cover), d_h=hoops.diameter)
    # Type 2 joints lose their cover, so the length counts from the outside of the near hoop.
    calc.let("l_prov", "h_c - 2 * c - d_h" if type2 else "h_c - c - d_h", LENGTH)
    if beam.ending(level).anchorage is Anchorage.HEAD:
        _length(calc, "l_dt", f"0.75 * {TYPE2_HOOK}")
        if _side_cover(calc, frame, beam, level) < 3 * calc["d_b"]:
            calc.note("note.head_restraint")
        return calc.compare("head_anchorage", "4.5.3", "l_dt", "l_prov")

    factors = ""
    reducible = type2 or at_most(calc["d_b"], 36)
    if not type2 and reducible and _well_covered(calc, frame, beam, level):
        factors += "0.7 * "
        calc.note("note.hook_cover")
    if reducible and at_most(hoops.spacing, 3 * calc["d_b"]):
        factors += "0.8 * "
        calc.note("note.hook_ties")
    _length(calc, "l_dh", factors + (TYPE2_HOOK if type2 else TYPE1_HOOK))
    return calc.compare("hook_anchorage", "4.5.2.4" if type2 else "4.5.2.3", "l_dh", "l_prov")


def _outside_core(frame: Frame, beam: Beam, level: Level) -> Iterator[Check]:
    calc = frame.calculation(beam, level)
    if not frame.all_in_core(calc, beam, level):
        calc.note("note.spandrel_anchorage")
        yield calc.not_checked(f"{beam.ending(level).anchorage}_anchorage", "3.3.3, 4.5.2.4", part="outside_core")


def column_bars(joint: Joint) -> Iterator[Check]:
    if not column_continues(joint.site):
        yield from worst(_column_bar(joint, beam) for beam in deepest_beams(joint))


def _column_bar(joint: Joint, beam: Beam) -> Check:
    calc = Calculation(joint)
    calc.heading("step.beam", face=beam.arm.face)
    _bar(calc, joint, calc.use(joint.column.bars).largest)
    calc.given(LENGTH, h_b=beam.arm.depth, c_b=calc.use(beam.cover), d_s=calc.use(beam.stirrups).diameter)
    calc.given(LENGTH, d_b_sup=calc.use(beam.top).largest)
    calc.let("l_prov", "h_b - 2 * (c_b + d_s) - d_b_sup", LENGTH)
    _length(calc, "l_dh", TYPE2_HOOK if is_type2(joint) else TYPE1_HOOK)
    return calc.compare("column_bar_anchorage", "4.5.1", "l_dh", "l_prov")


def _bar(calc: Calculation, joint: Joint, diameter: float) -> None:
    calc.given(STRESS, f_c=calc.use(joint.materials.fc), f_y=calc.use(joint.materials.fy))
    calc.given(LENGTH, d_b=diameter)


def _length(calc: Calculation, symbol: str, basic: str) -> None:
    calc.let(symbol, f"max({basic}, 8 * d_b, 150)", LENGTH)


def _side_cover(calc: Calculation, frame: Frame, beam: Beam, level: Level) -> float:
    """From the outermost bar's surface to the column's side face."""
    layer = calc.use(beam.layer(level))
    return (frame.lower_bc - layer.inner_width) / 2 - abs(layer.offset)


def _well_covered(calc: Calculation, frame: Frame, beam: Beam, level: Level) -> bool:
    return at_most(65, _side_cover(calc, frame, beam, level)) and at_most(50, calc["c"] + calc["d_h"])
