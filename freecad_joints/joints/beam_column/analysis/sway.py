"""The forces that the beams put on a joint when the frame sways."""

from collections.abc import Callable
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import BarPosition, Beam, Flange
from freecad_joints.model.units import AREA, AREA_PER_WIDTH, FORCE, LENGTH, MOMENT, NUMBER, STRESS

from .directions import JointDirection

# A code's rule for the effective width: it defines `b_e`, given `b_b` and `t`.
FlangeRule = Callable[[Calculation, JointDirection, Beam, Flange], None]

_TOP, _BOTTOM = BarPosition


@dataclass(frozen=True)
class SwayCase:
    hogging: Beam | None
    sagging: Beam | None

    def total(self, symbol: str) -> str:
        """The formula for the sum of `T` or `M` over the beams of this sense."""
        if self.hogging and self.sagging:
            return f"{symbol}_neg + {symbol}_pos"
        return f"{symbol}_neg" if self.hogging else f"{symbol}_pos"


def senses(frame: JointDirection) -> tuple[SwayCase, SwayCase]:
    first, second = (*frame.beams, None)[:2]
    return SwayCase(first, second), SwayCase(second, first)


def beam_strengths(
    calc: Calculation,
    frame: JointDirection,
    sense: SwayCase,
    flange_rule: FlangeRule | None,
    alpha: float | None = None,
    slab_steel: bool = True,
) -> None:
    """Define the bar forces `T_neg`, `T_pos` and the moments `M_neg`, `M_pos`, with bars at α fy.

    With no `flange_rule`, the slab is ignored.
    """
    if beam := sense.hogging:
        fc, fy, flange = calc.use(beam.materials.fc), calc.use(beam.materials.fy), beam.flange
        calc.recall(_opening, "step.hogging", beam.shape.face, fc, fy, alpha)
        steel = top_steel(calc, frame, beam, flange_rule if slab_steel else None)
        calc.given(LENGTH, d=calc.use(beam.layer(_TOP)).d)
        stress = "alpha * f_y" if alpha else "f_y"
        force = f"({steel}) * {stress}"
        if steel != "A_s" and flange and flange.fy and calc.use(flange.fy) != fy:
            calc.given(STRESS, f_y_sl=calc.use(flange.fy))
            force = f"A_s * {stress} + A_sl * {stress.replace('f_y', 'f_y_sl')}"
        calc.let("T_neg", force, FORCE)
        _block_depth(calc, "T_neg / (0.85 * f_c * b_b)")
        calc.let("M_neg", "T_neg * (d - a / 2)", MOMENT)
    if beam := sense.sagging:
        fc, fy, layer = calc.use(beam.materials.fc), calc.use(beam.materials.fy), calc.use(beam.layer(_BOTTOM))
        calc.recall(_bottom_force, beam.shape.face, fc, fy, alpha, layer.bars.area, beam.shape.width, layer.d)
        if beam.flange and flange_rule:
            _effective_width(calc, frame, beam, beam.flange, flange_rule)
            _flanged_moment(calc, fc)
        else:
            _rectangular_moment(calc, "T_pos / (0.85 * f_c * b_b)")


def top_steel(calc: Calculation, frame: JointDirection, beam: Beam, flange_rule: FlangeRule | None) -> str:
    """Define the steel in tension under a hogging moment, and give the formula for its sum."""
    _top_steel(calc, frame, beam, flange_rule)
    return "A_s + A_sl" if beam.flange and flange_rule else "A_s"


def _top_steel(calc: Calculation, frame: JointDirection, beam: Beam, flange_rule: FlangeRule | None) -> None:
    calc.given(AREA, A_s=calc.use(beam.top).area)
    calc.given(LENGTH, b_b=beam.shape.width)
    flange = beam.flange
    if flange is None or flange_rule is None:
        return
    if flange.steel:
        calc.given(AREA, A_sl=calc.use(flange.steel))
    else:
        _effective_width(calc, frame, beam, flange, flange_rule)
        top, bottom = calc.use(flange.top) if flange.top else 0, calc.use(flange.bottom) if flange.bottom else 0
        calc.given(AREA_PER_WIDTH, a_sl=top + bottom)
        calc.let("A_sl", "(b_e - b_b) * a_sl", AREA)


def joint_shear_demand(calc: Calculation, frame: JointDirection, sense: SwayCase) -> None:
    """Define `V_u` at mid-height of the joint, after `beam_strengths`."""
    calc.heading("step.joint_shear")
    calc.let("Sum_M", sense.total("M"), MOMENT)
    below, above = frame.joint.column, frame.joint.column_above
    if above:
        calc.given(LENGTH, H_inf=calc.use(below.height), H_sup=calc.use(above.height))
        calc.let("V_col", "Sum_M / ((H_inf + H_sup) / 2)", FORCE)
    else:
        # The free body above the cut holds no column.
        calc.given(FORCE, V_col=0.0)
    calc.let("V_u", f"{sense.total('T')} - V_col", FORCE)


def _opening(calc: Calculation, heading: str, face: Face, fc: float, fy: float, alpha: float | None) -> None:
    calc.heading(heading, face=face)
    calc.given(STRESS, f_c=fc, f_y=fy)
    if alpha:
        calc.given(NUMBER, alpha=alpha)


def _bottom_force(
    calc: Calculation, face: Face, fc: float, fy: float, alpha: float | None, area: float, width: float, d: float
) -> None:
    _opening(calc, "step.sagging", face, fc, fy, alpha)
    calc.given(AREA, A_s=area)
    calc.given(LENGTH, b_b=width, d=d)
    calc.let("T_pos", "A_s * alpha * f_y" if alpha else "A_s * f_y", FORCE)


def _effective_width(calc: Calculation, frame: JointDirection, beam: Beam, flange: Flange, rule: FlangeRule) -> None:
    calc.given(LENGTH, b_b=beam.shape.width, t=calc.use(flange.thickness))
    if flange.width:
        calc.given(LENGTH, b_e=calc.use(flange.width))
    else:
        rule(calc, frame, beam, flange)


def _rectangular_moment(calc: Calculation, block: str) -> None:
    _block_depth(calc, block)
    calc.let("M_pos", "T_pos * (d - a / 2)", MOMENT)


def _flanged_moment(calc: Calculation, fc: float) -> None:
    if calc["T_pos"] <= 0.85 * fc * calc["b_e"] * calc["t"]:
        _rectangular_moment(calc, "T_pos / (0.85 * f_c * b_e)")
        return
    calc.let("C_f", "0.85 * f_c * (b_e - b_b) * t", FORCE)
    _block_depth(calc, "(T_pos - C_f) / (0.85 * f_c * b_b)")
    calc.let("M_pos", "C_f * (d - t / 2) + (T_pos - C_f) * (d - a / 2)", MOMENT)


def _block_depth(calc: Calculation, text: str) -> None:
    # Past d the formula would have more steel give less moment, and ease the checks.
    if calc.let("a", text, LENGTH) > calc["d"]:
        calc.let("a", "min(a, d)", LENGTH)
        calc.note("note.over_reinforced")
