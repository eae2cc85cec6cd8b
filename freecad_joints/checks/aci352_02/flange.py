"""The width of slab that works with a beam (3.3.2)."""

import math

from ...model.joint import Beam, Flange
from ...model.units import LENGTH
from ..common.calculation import Calculation
from ..common.frame import Frame
from .classes import is_type2


def effective_width(calc: Calculation, frame: Frame, beam: Beam, flange: Flange) -> None:
    assert flange.span and flange.gaps, "a flange with no stated width has both"
    type2, both_sides = is_type2(frame.joint), len(flange.gaps.value) == 2
    if type2 and frame.opposite(beam) is None and not frame.has_transverse_beams:
        # The slab's edge is taken as flush with the column's outer faces, so that ct = hc.
        calc.given(LENGTH, b_c=frame.bc, c_t=frame.hc)
        calc.let("b_e", "max(b_b, b_c + 2 * c_t)" if both_sides else "max(b_b, b_c + c_t)", LENGTH)
        return
    calc.given(LENGTH, L=calc.use(flange.span))
    halves = []
    for number, gap in enumerate(calc.use(flange.gaps), start=1):
        if math.isfinite(gap):
            calc.given(LENGTH, **{f"s_w{number}": gap})
        halves.append(f"s_w{number} / 2" if math.isfinite(gap) else "")
    if both_sides:
        overhangs = " + ".join(f"min(8 * t, {half})" if half else "8 * t" for half in halves)
        calc.let("b_f", f"min(L / 4, b_b + {overhangs})", LENGTH)
    else:
        calc.let("b_f", f"b_b + min(L / 12, 6 * t, {halves[0]})", LENGTH)
    calc.let("b_e", "max(b_f, 2 * b_b)" if type2 else "max(min(b_f, L / 10), b_b)", LENGTH)
