"""The forces that the beams put on a joint when the frame sways."""

from collections.abc import Callable
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.joint_members import BarPosition, Beam, Flange
from freecad_joints.model.units import AREA, AREA_PER_WIDTH, FORCE, LENGTH, MOMENT, NUMBER, STRESS

from .directions import JointDirection

# A code's rule for the effective width: it defines `b_e`, given `b_b` and `t`.
FlangeRule = Callable[[Calculation, JointDirection, Beam, Flange], None]


@dataclass(frozen=True)
class SwayCase:
    """A sway to one side, in which one beam hogs and the one opposite sags. Either may be absent."""

    hogging: Beam | None
    sagging: Beam | None

    def total(self, symbol: str) -> str:
        """The formula for the sum of `T` or `M` over the beams of this case."""
        if self.hogging and self.sagging:
            return f"{symbol}_neg + {symbol}_pos"
        return f"{symbol}_neg" if self.hogging else f"{symbol}_pos"


def sway_cases(direction: JointDirection) -> tuple[SwayCase, SwayCase]:
    """The sway to each side along a direction."""
    match direction.beams:
        case (only,):
            return SwayCase(hogging=only, sagging=None), SwayCase(hogging=None, sagging=only)
        case (first, second) if first.shape.face is not second.shape.face:
            return SwayCase(hogging=first, sagging=second), SwayCase(hogging=second, sagging=first)
    raise NotImplementedError("the forces of several beams on one face are not worked out")


def beam_strengths(
    calc: Calculation,
    direction: JointDirection,
    case: SwayCase,
    flange_rule: FlangeRule | None,
    *,
    alpha: float | None = None,
    slab_steel: bool = True,
) -> None:
    """Define the bar forces `T_neg`, `T_pos` and the moments `M_neg`, `M_pos`, with the bars at fy or at α fy.

    Compression bars are ignored. With no `flange_rule`, so is the slab.
    """
    if case.hogging:
        _define_hogging(calc, direction, case.hogging, flange_rule if slab_steel else None, alpha)
    if case.sagging:
        _define_sagging(calc, direction, case.sagging, flange_rule, alpha)


def define_top_steel(calc: Calculation, direction: JointDirection, beam: Beam, flange_rule: FlangeRule | None) -> str:
    """Define the steel in tension under a hogging moment, `A_s` and any `A_sl`, and give the formula for its sum."""
    calc.given(AREA, A_s=calc.use(beam.top).area)
    calc.given(LENGTH, b_b=beam.shape.width)
    flange = beam.flange
    if flange is None or flange_rule is None:
        return "A_s"
    if flange.steel:
        calc.given(AREA, A_sl=calc.use(flange.steel))
    else:
        _define_effective_width(calc, direction, beam, flange, flange_rule)
        calc.given(AREA_PER_WIDTH, a_sl=sum(calc.use(mat) for mat in (flange.top, flange.bottom) if mat))
        calc.let("A_sl", "(b_e - b_b) * a_sl", AREA)
    return "A_s + A_sl"


def define_joint_shear(calc: Calculation, direction: JointDirection, case: SwayCase) -> None:
    """Define `V_u` at mid-height of the joint, after `beam_strengths`. The columns inflect at mid-height."""
    calc.heading("step.joint_shear")
    calc.let("Sum_M", case.total("M"), MOMENT)
    below, above = direction.joint.column, direction.joint.column_above
    if above:
        calc.given(LENGTH, H_inf=calc.use(below.height), H_sup=calc.use(above.height))
        calc.let("V_col", "Sum_M / ((H_inf + H_sup) / 2)", FORCE)
    else:
        # The free body above the cut holds no column.
        calc.given(FORCE, V_col=0.0)
    calc.let("V_u", f"{case.total('T')} - V_col", FORCE)


def _define_hogging(
    calc: Calculation, direction: JointDirection, beam: Beam, flange_rule: FlangeRule | None, alpha: float | None
) -> None:
    """Define `T_neg`, the force of the top bars and the slab's, and `M_neg`, with the web in compression."""
    calc.heading("step.hogging", face=beam.shape.face)
    overstrength = _define_materials(calc, beam, alpha)
    steel = define_top_steel(calc, direction, beam, flange_rule)
    calc.given(LENGTH, d=calc.use(beam.layer(BarPosition.TOP)).d)
    slab_fy = beam.flange.fy if beam.flange and flange_rule else None
    if slab_fy and calc.use(slab_fy) != calc["f_y"]:
        calc.given(STRESS, f_y_sl=calc.use(slab_fy))
        calc.let("T_neg", f"A_s * {overstrength}f_y + A_sl * {overstrength}f_y_sl", FORCE)
    else:
        calc.let("T_neg", f"({steel}) * {overstrength}f_y", FORCE)
    _define_block_depth(calc, _block_stress(calc), force="T_neg", width="b_b")
    calc.let("M_neg", "T_neg * (d - a / 2)", MOMENT)


def _define_sagging(
    calc: Calculation, direction: JointDirection, beam: Beam, flange_rule: FlangeRule | None, alpha: float | None
) -> None:
    """Define `T_pos`, the force of the bottom bars, and `M_pos`, with any flange in compression."""
    calc.heading("step.sagging", face=beam.shape.face)
    overstrength = _define_materials(calc, beam, alpha)
    layer = calc.use(beam.layer(BarPosition.BOTTOM))
    calc.given(AREA, A_s=layer.bars.area)
    calc.given(LENGTH, b_b=beam.shape.width, d=layer.d)
    calc.let("T_pos", f"A_s * {overstrength}f_y", FORCE)
    block_stress = _block_stress(calc)
    if beam.flange is None or flange_rule is None:
        _define_rectangular_moment(calc, block_stress, width="b_b")
        return
    _define_effective_width(calc, direction, beam, beam.flange, flange_rule)
    if calc["T_pos"] <= block_stress * calc["f_c"] * calc["b_e"] * calc["t"]:
        _define_rectangular_moment(calc, block_stress, width="b_e")
        return
    # The block reaches below the slab, so the section is a T.
    calc.let("C_f", f"{block_stress} * f_c * (b_e - b_b) * t", FORCE)
    _define_block_depth(calc, block_stress, force="(T_pos - C_f)", width="b_b")
    calc.let("M_pos", "C_f * (d - t / 2) + (T_pos - C_f) * (d - a / 2)", MOMENT)


def _define_materials(calc: Calculation, beam: Beam, alpha: float | None) -> str:
    """Define a beam's `f_c`, `f_y` and any `alpha`. Give the factor on `f_y`, as the start of a product."""
    calc.given(STRESS, f_c=calc.use(beam.materials.fc), f_y=calc.use(beam.materials.fy))
    if not alpha:
        return ""
    calc.given(NUMBER, alpha=alpha)
    return "alpha * "


def _define_effective_width(
    calc: Calculation, direction: JointDirection, beam: Beam, flange: Flange, flange_rule: FlangeRule
) -> None:
    """Define the slab's thickness `t` and its effective width `b_e`, after `b_b`."""
    calc.given(LENGTH, t=calc.use(flange.thickness))
    if flange.width:
        calc.given(LENGTH, b_e=calc.use(flange.width))
    else:
        flange_rule(calc, direction, beam, flange)


def _define_rectangular_moment(calc: Calculation, block_stress: float, *, width: str) -> None:
    _define_block_depth(calc, block_stress, force="T_pos", width=width)
    calc.let("M_pos", "T_pos * (d - a / 2)", MOMENT)


def _define_block_depth(calc: Calculation, block_stress: float, *, force: str, width: str) -> None:
    """Define `a`, the depth of the stress block that balances a force over a width."""
    depth = calc.let("a", f"{force} / ({block_stress} * f_c * {width})", LENGTH)
    # Past d the formula would have more steel give less moment, and ease the checks.
    if depth > calc["d"]:
        calc.let("a", "min(a, d)", LENGTH)
        calc.note("note.over_reinforced")


def _block_stress(calc: Calculation) -> float:
    """The stress of the code's rectangular block, as a share of `f_c`, with the few digits that a formula prints."""
    fc = calc["f_c"]
    return round(calc.code.concrete.stress_block(fc).stress / fc, 6)
