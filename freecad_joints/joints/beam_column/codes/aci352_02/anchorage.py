"""The lengths of hooked and headed bars, and the depth for bars that pass through (4.5)."""

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import BarPosition, Beam

from ...analysis.directions import JointDirection
from ...analysis.embedment import EndingBar
from ..aci_common.anchorage import anchor_length, close_ties, cover_and_ties

TYPE2_HOOK = "1.25 * f_y * d_b / (6.2 * sqrt(f_c))"


def type1_hook(calc: Calculation, bar: EndingBar) -> str:
    return anchor_length(calc, bar, "l_dh", cover_and_ties(calc, bar) + "f_y * d_b / (4.2 * sqrt(f_c))")


def type2_hook(calc: Calculation, bar: EndingBar) -> str:
    return anchor_length(calc, bar, "l_dh", close_ties(calc, bar) + TYPE2_HOOK)


def head(calc: Calculation, bar: EndingBar) -> str:
    if bar.seat and bar.seat.side_cover(calc) < 3 * bar.diameter:
        calc.note("note.head_restraint")
    return anchor_length(calc, bar, "l_dt", f"0.75 * {TYPE2_HOOK}")


def bond_depth(calc: Calculation, frame: JointDirection, beam: Beam, level: BarPosition) -> str:
    if frame.all_in_core(calc, beam, level):
        return "20 * d_b * max(1, f_y / 420)"
    calc.note("note.bars_outside_core")
    return "24 * d_b * max(1, f_y / 420)"
