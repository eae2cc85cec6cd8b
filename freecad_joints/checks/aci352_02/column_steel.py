"""The column's longitudinal bars (4.1)."""

import math
from collections.abc import Iterator

from ...model.joint import Column, Joint
from ...model.plan import turned
from ...model.results import Check
from ...model.sections import Axis, Circle
from ...model.site import ColumnShape
from ...model.units import AREA, FORCE, LENGTH, NUMBER, STRESS, Quantity, length
from ..common.calculation import Calculation, at_most, worst
from ..common.frame import lever_between_bars
from .classes import is_type2

STEP_FOR_DOWELS = 75.0
FLUSH_WITHIN = 1.0


def steel_ratio(joint: Joint) -> Iterator[Check]:
    column = joint.column
    for part in ("min", "max"):
        calc = Calculation(joint)
        calc.given(AREA, A_st=calc.use(column.bars).area, A_g=column.shape.section.area)
        calc.let("rho", "A_st / A_g", NUMBER)
        if part == "min":
            calc.given(NUMBER, rho_min=0.01)
            yield calc.compare("column_steel_ratio", "4.1", "rho_min", "rho", part=part)
        else:
            calc.given(NUMBER, rho_max=0.06 if is_type2(joint) else 0.08)
            yield calc.compare("column_steel_ratio", "4.1", "rho", "rho_max", part=part)
    if isinstance(column.shape.section, Circle):  # a rectangle cannot be given fewer than four
        calc = Calculation(joint)
        calc.given(NUMBER, n=calc.use(column.bars).count, n_min=6 if column.spiral else 4)
        yield calc.compare("column_steel_ratio", "4.1", "n_min", "n", part="count")


def bar_spacing(joint: Joint) -> Iterator[Check]:
    if is_type2(joint):
        yield from worst(_bar_spacing(joint, axis) for axis in Axis)


def _bar_spacing(joint: Joint, axis: Axis) -> Check:
    calc = Calculation(joint)
    layout = calc.use(joint.column.layout)
    calc.given(LENGTH, b=layout.section.sizes[axis.position], p=layout.pitch(axis))
    calc.let("p_max", "min(300, max(200, b / 3))", LENGTH)
    return calc.compare("column_bar_spacing", "4.1", "p", "p_max")


def offset(joint: Joint) -> Iterator[Check]:
    above = joint.column_above
    if above is None or (step := _face_step(joint.column.shape, above.shape)) < FLUSH_WITHIN:
        return
    calc = Calculation(joint)
    calc.given(LENGTH, delta=step)
    if above.dowel_lap:
        yield _dowels(calc, joint, above, calc.use(above.dowel_lap))
        return
    needs_dowels = at_most(STEP_FOR_DOWELS, step)
    if needs_dowels:
        calc.given(LENGTH, delta_max=STEP_FOR_DOWELS)
        calc.note("note.needs_dowels", step=length(STEP_FOR_DOWELS))
    else:
        calc.given(STRESS, f_y=calc.use(joint.materials.fy))
        calc.given(LENGTH, z=lever_between_bars(calc, joint), d_b=calc.use(joint.column.bars).largest)
        calc.let("delta_max", "min(75, z / 6)", LENGTH)
        thrust = calc.let("F_h", "1.5 * pi * d_b**2 / 4 * f_y * delta / z", FORCE)
        calc.note("note.offset_ties", force=Quantity(thrust, FORCE), within=length(150))
    yield calc.compare("column_offset", "4.1", "delta", "delta_max", strict=needs_dowels)


def _dowels(calc: Calculation, joint: Joint, above: Column, lap: float) -> Check:
    calc.given(STRESS, f_y=calc.use(joint.materials.fy))
    calc.given(LENGTH, d_b=calc.use(above.bars).largest, l_prov=lap)
    per_diameter = "0.071 * f_y" if at_most(calc["f_y"], 420) else "(0.13 * f_y - 24)"
    calc.let("l_sc", f"max({per_diameter} * d_b, 300)", LENGTH)
    calc.note("note.compression_lap")
    return calc.compare("column_offset", "4.1; ACI 318-11 7.8.1", "l_sc", "l_prov", part="dowels")


def _face_step(below: ColumnShape, above: ColumnShape) -> float:
    """The largest distance between a face of one column and the same face of the other."""
    lower, upper = below.section, above.section
    if isinstance(lower, Circle) and isinstance(upper, Circle):
        return abs(lower.diameter - upper.diameter) / 2 + math.hypot(*above.shift)
    shift = turned(above.shift, -below.rotation)
    steps = [abs(a - b) / 2 + abs(move) for a, b, move in zip(lower.sizes, upper.sizes, shift, strict=True)]
    if isinstance(lower, Circle) or isinstance(upper, Circle):  # the corner bars must reach the circle
        reach = [math.hypot(*section.outline()[0]) for section in (lower, upper)]
        steps.append(abs(reach[0] - reach[1]) + math.hypot(*shift))
    return max(steps)
