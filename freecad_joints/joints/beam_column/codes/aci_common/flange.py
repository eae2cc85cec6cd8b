"""The width of slab that works with a beam."""

import math
from functools import cache, lru_cache

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import Beam, Flange
from freecad_joints.model.units import LENGTH

from ...analysis.directions import JointDirection


def width_by_span(calc: Calculation, frame: JointDirection, beam: Beam, flange: Flange) -> None:
    """The rule of ACI 318 up to 2011."""
    calc.let("b_e", f"max({span_formula(calc, flange)}, b_b)", LENGTH)


def width_by_clear_span(calc: Calculation, frame: JointDirection, beam: Beam, flange: Flange) -> None:
    """The rule of ACI 318 from 2014."""
    halves = _half_gaps(calc, flange)
    calc.given(LENGTH, h_c=frame.hc)
    calc.let("l_n", "max(L - h_c, 0)", LENGTH)
    limits = "8 * t, l_n / 8" if len(halves) == 2 else "6 * t, l_n / 12"
    calc.let("b_e", " + ".join(["b_b", *(f"min({limits}{half})" for half in halves)]), LENGTH)


def span_formula(calc: Calculation, flange: Flange) -> str:
    return _by_span(_half_gaps(calc, flange))


@cache
def _by_span(halves: tuple[str, ...]) -> str:
    if len(halves) == 1:
        return f"b_b + min(L / 12, 6 * t{halves[0]})"
    overhangs = " + ".join([f"min(8 * t{half})" if half else "8 * t" for half in halves])
    return f"min(L / 4, b_b + {overhangs})"


def _half_gaps(calc: Calculation, flange: Flange) -> tuple[str, ...]:
    """Define the span; and give, for each side with a slab, the next web's limit as the end of a list."""
    assert flange.span and flange.gaps, "a flange with no stated width has both"
    gaps, halves = _named(calc.use(flange.gaps))
    calc.given(LENGTH, L=calc.use(flange.span), **gaps)
    return halves


@lru_cache(maxsize=4096)
def _named(gaps: tuple[float, ...]) -> tuple[dict[str, float], tuple[str, ...]]:
    named = {f"s_w{number}": gap for number, gap in enumerate(gaps, start=1)}
    finite = {symbol: gap for symbol, gap in named.items() if math.isfinite(gap)}
    return finite, tuple([f", {symbol} / 2" if symbol in finite else "" for symbol in named])
