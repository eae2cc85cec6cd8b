"""The effective width of the slab that works with a beam."""

import math

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Beam, Flange
from freecad_joints.model.units import LENGTH

from ...analysis.directions import JointDirection


def width_by_span(calc: Calculation, direction: JointDirection, beam: Beam, flange: Flange) -> None:
    """Define `b_e` by ACI 318-11, 8.12, as `span_formula` gives it, and no less than the web."""
    calc.let("b_e", f"max({span_formula(calc, flange)}, b_b)", LENGTH)


def width_by_clear_span(calc: Calculation, direction: JointDirection, beam: Beam, flange: Flange) -> None:
    """Define `b_e` by Table 6.3.2.1 of ACI 318-14 and ACI 318-19.

    Each overhang is min(8 t, ln / 8, sw / 2), or min(6 t, ln / 12, sw / 2) with the slab on one side only.
    """
    half_gaps = _define_span_and_gaps(calc, flange)
    calc.given(LENGTH, h_c=direction.hc)
    calc.let("l_n", "max(L - h_c, 0)", LENGTH)
    limits = ("8 * t", "l_n / 8") if len(half_gaps) == 2 else ("6 * t", "l_n / 12")
    overhangs = [_min_of(*limits, half_gap) for half_gap in half_gaps]
    calc.let("b_e", " + ".join(["b_b", *overhangs]), LENGTH)


def span_formula(calc: Calculation, flange: Flange) -> str:
    """Define the span and the gaps, and give the formula for the width of ACI 318-11, 8.12 and ACI 352R-02, 3.3.2.

    It is min(L / 4, bb + Σ min(8 t, sw / 2)), or bb + min(L / 12, 6 t, sw / 2) with the slab on one side only.
    """
    half_gaps = _define_span_and_gaps(calc, flange)
    if len(half_gaps) == 1:
        return "b_b + " + _min_of("L / 12", "6 * t", half_gaps[0])
    overhangs = " + ".join(_min_of("8 * t", half_gap) for half_gap in half_gaps)
    return f"min(L / 4, b_b + {overhangs})"


def _define_span_and_gaps(calc: Calculation, flange: Flange) -> list[str | None]:
    """Give, for each side with a slab, the formula for half the gap to the next web, or None if there is no web."""
    assert flange.span and flange.gaps, "a flange with no stated width has both"
    calc.given(LENGTH, L=calc.use(flange.span))
    half_gaps: list[str | None] = []
    for side, gap in enumerate(calc.use(flange.gaps), start=1):
        if math.isfinite(gap):
            calc.given(LENGTH, **{f"s_w{side}": gap})
            half_gaps.append(f"s_w{side} / 2")
        else:
            half_gaps.append(None)
    return half_gaps


def _min_of(*terms: str | None) -> str:
    """The formula for the least of those terms that there are."""
    present = [term for term in terms if term]
    return present[0] if len(present) == 1 else f"min({', '.join(present)})"
