"""The column's size and longitudinal bars."""

from collections.abc import Iterator

from freecad_joints.aci.column_steps import FLUSH_WITHIN, face_step, overhangs
from freecad_joints.calc.calculation import Calculation, at_most, worst
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import Column
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS, Quantity, length

from ...analysis.directions import deepest_beams, distance_between_layers
from ...model import BeamColumnJoint
from .grades import is_above_grade_420

MIN_STEEL_RATIO = 0.01
MIN_BARS_IN_TIES = 4
MIN_BARS_IN_SPIRAL = 6
OFFSET_TIES_WITHIN = 150  # of the bends
MIN_DOWEL_LAP = 300.0  # ACI 318-19, 25.5.5.1


def min_column_size(limit: str) -> Rule[BeamColumnJoint]:
    """The rule that the lesser side of both columns reaches a formula, as in ACI 318-19, 18.7.2.1.

    The formula may use `b_long`, the greater side.
    """

    def check_column(joint: BeamColumnJoint, column: Column, clause: str) -> Check:
        calc, sizes = Calculation(joint), column.shape.section.sizes
        calc.concerns(joint.path_of(column))
        calc.given(LENGTH, b_min=min(sizes), b_long=max(sizes))
        calc.let("b_req", limit, LENGTH)
        return calc.compare("column_size", clause, "b_req", "b_min")

    def rule(joint: BeamColumnJoint, clause: str) -> list[Check]:
        return worst(check_column(joint, column, clause) for column in (joint.column, joint.column_above) if column)

    return rule


def steel_ratio(max_ratio: float) -> Rule[BeamColumnJoint]:
    """The rule that 0.01 ≤ Ast / Ag ≤ `max_ratio` in the lower column (ACI 352R-02, 4.1; ACI 318-19, 18.7.4.1).

    A round column also needs four bars, or six in a spiral. A rectangular one cannot be given fewer than four.
    """

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        column = joint.column
        calc = Calculation(joint)
        calc.concerns("column")
        calc.given(AREA, A_st=calc.use(column.bars).area, A_g=column.shape.section.area)
        calc.let("rho", "A_st / A_g", NUMBER)
        lower, upper = calc.branch(), calc.branch()
        lower.given(NUMBER, rho_min=MIN_STEEL_RATIO)
        yield lower.compare("column_steel_ratio", clause, "rho_min", "rho", part="min")
        upper.given(NUMBER, rho_max=max_ratio)
        yield upper.compare("column_steel_ratio", clause, "rho", "rho_max", part="max")
        if isinstance(column.shape.section, Circle):
            calc = Calculation(joint)
            calc.concerns("column")
            min_bars = MIN_BARS_IN_SPIRAL if column.spiral else MIN_BARS_IN_TIES
            calc.given(NUMBER, n=calc.use(column.bars).count, n_min=min_bars)
            yield calc.compare("column_steel_ratio", clause, "n_min", "n", part="count")

    return rule


def bar_spacing(limit: str) -> Rule[BeamColumnJoint]:
    """The rule that the centres of the column's bars are no farther apart than a formula (ACI 352R-02, 4.1).

    The formula may use `b`, the length of the face.
    """

    def check_face(joint: BeamColumnJoint, axis: Axis, clause: str) -> Check:
        calc = Calculation(joint)
        calc.concerns("column", face_along=axis)
        layout = calc.use(joint.column.layout)
        calc.given(LENGTH, b=layout.section.sizes[axis.position], p=layout.pitch(axis))
        calc.let("p_max", limit, LENGTH)
        return calc.compare("column_bar_spacing", clause, "p", "p_max")

    def rule(joint: BeamColumnJoint, clause: str) -> list[Check]:
        return worst(check_face(joint, axis, clause) for axis in Axis)

    return rule


def offset(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    """Check the bars across a step between the faces of the two columns (ACI 318-11, 7.8.1; ACI 318-19, 10.7.4).

    They are bent across it, or else lapped with dowels, which a step of 75 mm or more needs.
    """
    below, above = joint.column, joint.column_above
    if above is None:
        return
    step = face_step(below.shape, above.shape)
    if step < FLUSH_WITHIN:
        return
    calc = Calculation(joint)
    calc.concerns("column_above")
    calc.given(LENGTH, delta=step)
    dowels_from = joint.code.detailing.offset_bars.dowels_from
    is_overhanging = overhangs(below.shape, above.shape)
    if above.dowel_lap and is_overhanging:
        calc.note("scope.overhang")
        yield calc.not_checked("column_offset", clause, part="dowels", out_of_scope=True)
    elif above.dowel_lap:
        yield _check_dowels(calc, above, calc.use(above.dowel_lap), clause)
    elif at_most(dowels_from, step):
        calc.given(LENGTH, delta_max=dowels_from)
        if is_overhanging:
            calc.note("scope.overhang", step=length(dowels_from))
        else:
            calc.site_note("note.needs_dowels", step=length(dowels_from))
        yield calc.compare("column_offset", clause, "delta", "delta_max", strict=True)
    else:
        yield _check_bent_bars(calc, joint, clause)


def _check_bent_bars(calc: Calculation, joint: BeamColumnJoint, clause: str) -> Check:
    """Check a slope of 1 in 6, and note the ties for 1.5 times its thrust (ACI 318-19, 10.7.4 and 10.7.6.4)."""
    column = joint.column
    calc.concerns("column")  # its bars are those that bend
    calc.given(STRESS, f_y=calc.use(column.materials.fy))
    calc.given(LENGTH, z=distance_between_layers(calc, deepest_beams(joint)), d_b=calc.use(column.bars).largest)
    calc.concerns_bar(calc["d_b"])
    limits = joint.code.detailing.offset_bars
    calc.let("delta_max", f"min({limits.dowels_from:g}, z / {limits.run_per_step:g})", LENGTH)
    thrust = calc.let("F_h", "1.5 * pi * d_b**2 / 4 * f_y * delta / z", FORCE)
    calc.site_note("note.offset_ties", force=Quantity(thrust, FORCE), within=length(OFFSET_TIES_WITHIN))
    return calc.compare("column_offset", clause, "delta", "delta_max")


def _check_dowels(calc: Calculation, above: Column, lap: float, clause: str) -> Check:
    """Check a compression lap of 0.071 fy db, or (0.13 fy − 24) db above Grade 420 (ACI 318-19, 25.5.5.1)."""
    calc.given(STRESS, f_y=calc.use(above.materials.fy))
    calc.given(LENGTH, d_b=calc.use(above.bars).largest, l_prov=lap)
    calc.concerns_bar(calc["d_b"])
    diameters = "(0.13 * f_y - 24)" if is_above_grade_420(calc["f_y"]) else "0.071 * f_y"
    calc.let("l_sc", f"max({diameters} * d_b, {MIN_DOWEL_LAP:g})", LENGTH)
    calc.note("note.compression_lap")
    return calc.compare("column_offset", clause, "l_sc", "l_prov", part="dowels")
