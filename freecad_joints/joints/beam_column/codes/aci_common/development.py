"""The parts of the development lengths that the ACI codes share."""

from freecad_joints.aci.grades import STRONGEST_STEEL
from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.units import LENGTH, NUMBER

from ...analysis.embedment import EndingBar
from .grades import is_above_grade_420, lightweight_factor

LARGEST_BAR = 36.0  # that most formulas and reductions hold for
LARGEST_SMALL_BAR = 19.1  # No. 19; up to it, a straight bar needs a shorter length
MAX_ROOT_OF_STRENGTH = 8.3  # √f'c, in MPa
CLOSE_TIES_IN_BARS = 3  # hoops this close shorten a hook (ACI 352R-02, 4.5.2.3 and 4.5.2.4)
COMPRESSION_TIE_SPACING = 100.0  # hoops this close shorten a bar in compression (ACI 318-19, 25.4.9)
MIN_HOOK_LENGTH = "8 * d_b, 150"  # the greater governs
# With these covers, a hook needs less length.
HOOK_SIDE_COVER = 65.0
HOOK_TAIL_COVER = 50.0
TOP_BAR_DEPTH = 300.0  # more fresh concrete than this below a bar weakens its bond
EPOXY_ON_HOOKS = 1.2  # and on heads
EPOXY_ON_STRAIGHT_BARS = 1.5


def define_hook_or_head(
    calc: Calculation, bar: EndingBar, symbol: str, uncoated: str, *, minimum: str = MIN_HOOK_LENGTH
) -> str:
    """Define the length of a hook or a head from its formula for an uncoated bar, and give back its symbol.

    Epoxy adds a fifth, and the length is at least 8 db and 150 mm (ACI 318-19, 25.4.3 and 25.4.4).
    """
    coating = epoxy_factor(calc, bar, EPOXY_ON_HOOKS)
    calc.let(symbol, f"max({coating}{uncoated}, {minimum})", LENGTH)
    return symbol


def epoxy_factor(calc: Calculation, bar: EndingBar, factor: float) -> str:
    """Note a factor if the bar is coated, and give it as the start of a product."""
    if not bar.steel.epoxy:
        return ""
    calc.note("note.epoxy", factor=factor)
    return f"{factor} * "


def root_of_strength(calc: Calculation, bar: EndingBar) -> str:
    """The formula for λ √f'c in a development length, where ACI 318 counts √f'c up to 8.3 MPa."""
    root = "sqrt(f_c)" if at_most(calc["f_c"], MAX_ROOT_OF_STRENGTH**2) else f"min(sqrt(f_c), {MAX_ROOT_OF_STRENGTH})"
    return lightweight_factor(calc, bar.joint) + root


def close_ties_factor(calc: Calculation, bar: EndingBar) -> str:
    """The 0.8 for a beam's hook in hoops at 3 db or less, as the start of a product (ACI 352R-02, 4.5.2.4)."""
    if bar.entry is None or not at_most(calc.use(bar.joint.column.hoops).spacing, CLOSE_TIES_IN_BARS * bar.diameter):
        return ""
    calc.note("note.hook_ties")
    return "0.8 * "


def cover_and_ties_factors(calc: Calculation, bar: EndingBar) -> str:
    """The 0.7 for cover and the 0.8 for ties, as the start of a product (ACI 352R-02, 4.5.2.3; ACI 318-14, 25.4.3).

    They shorten a beam's hook outside a ductile frame.
    """
    if bar.entry is None or not at_most(bar.diameter, LARGEST_BAR):
        return ""
    side_cover, tail_cover = bar.entry.side_cover(calc), calc["c"] + calc["d_h"]
    if not (at_most(HOOK_SIDE_COVER, side_cover) and at_most(HOOK_TAIL_COVER, tail_cover)):
        return close_ties_factor(calc, bar)
    calc.note("note.hook_cover")
    return "0.7 * " + close_ties_factor(calc, bar)


def is_top_bar(calc: Calculation, bar: EndingBar) -> bool:
    """Whether over 300 mm of fresh concrete is cast below a beam's bar (ACI 318-19, 18.8.5.3)."""
    return not at_most(bar.beam_entry.height_above_soffit(calc) - bar.diameter / 2, TOP_BAR_DEPTH)


def straight_length(calc: Calculation, bar: EndingBar) -> str:
    """Define ld = fy ψt ψe ψg db / (k λ √f'c) ≥ 300 mm, by ACI 318-19, Table 25.4.2.3.

    The older codes have the same table without ψg, which is applied under them too.
    """
    divisor = _straight_divisor(calc, bar)
    calc.given(
        NUMBER,
        psi_t=1.3 if is_top_bar(calc, bar) else 1.0,
        psi_e=EPOXY_ON_STRAIGHT_BARS if bar.steel.epoxy else 1.0,
        psi_g=_grade_factor(calc["f_y"]),
    )
    root = root_of_strength(calc, bar)
    calc.let("l_d", f"max(f_y * min(psi_t * psi_e, 1.7) * psi_g * d_b / ({divisor} * {root}), 300)", LENGTH)
    return "l_d"


def _straight_divisor(calc: Calculation, bar: EndingBar) -> float:
    """The k of Table 25.4.2.3, which is greater for small bars, and for those with db of clear spacing and cover."""
    entry, small = bar.beam_entry, at_most(bar.diameter, LARGEST_SMALL_BAR)
    if at_most(2 * bar.diameter, entry.pitch(calc)) and at_most(bar.diameter, entry.side_cover(calc)):
        return 2.1 if small else 1.7
    return 1.4 if small else 1.1


def _grade_factor(fy: float) -> float:
    if not is_above_grade_420(fy):
        return 1.0
    return 1.15 if at_most(fy, STRONGEST_STEEL[550]) else 1.3
