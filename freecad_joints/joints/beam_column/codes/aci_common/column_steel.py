"""The column's size and longitudinal bars."""

import math
from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, at_most, remembered, worst
from freecad_joints.calc.code import Rule
from freecad_joints.calc.column_strength import columns
from freecad_joints.geometry.plan import turned
from freecad_joints.model.bars import Bars, ColumnLayout
from freecad_joints.model.joint_geometry import ColumnShape
from freecad_joints.model.joint_members import Column
from freecad_joints.model.provenance import Derived, Input
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS, Quantity, length

from ...analysis.directions import deepest_beams, lever_between_bars
from ...model import BeamColumnJoint

STEP_FOR_DOWELS = 75.0
FLUSH_WITHIN = 1.0


def column_size(least: str) -> Rule[BeamColumnJoint]:
    """`least` may use `b_long`, the greater size."""

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        sections = dict.fromkeys(column.shape.section.sizes for _, column in columns(joint))
        yield from worst(remembered(_sized, joint, None, least, clause, *sizes) for sizes in sections)

    return rule


def _sized(calc: Calculation, least: str, clause: str, *sizes: float) -> Check:
    calc.given(LENGTH, b_min=min(sizes), b_long=max(sizes))
    calc.let("b_req", least, LENGTH)
    return calc.compare("column_size", clause, "b_req", "b_min")


def steel_ratio(most: float) -> Rule[BeamColumnJoint]:
    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        column = joint.column
        for part, limit in (("min", 0.01), ("max", most)):
            yield remembered(_steel_ratio, joint, None, clause, part, limit, column.bars, column.shape.section.area)
        if isinstance(column.shape.section, Circle):  # a rectangle cannot be given fewer than four
            calc = Calculation(joint)
            calc.given(NUMBER, n=calc.use(column.bars).count, n_min=6 if column.spiral else 4)
            yield calc.compare("column_steel_ratio", clause, "n_min", "n", part="count")

    return rule


def _steel_ratio(calc: Calculation, clause: str, part: str, limit: float, bars: Input[Bars], area: float) -> Check:
    calc.given(AREA, A_st=calc.use(bars).area, A_g=area)
    calc.let("rho", "A_st / A_g", NUMBER)
    calc.given(NUMBER, **{f"rho_{part}": limit})
    demand, capacity = ("rho_min", "rho") if part == "min" else ("rho", "rho_max")
    return calc.compare("column_steel_ratio", clause, demand, capacity, part=part)


def bar_spacing(limit: str) -> Rule[BeamColumnJoint]:
    """`limit` may use `b`, the length of the face."""

    def rule(joint: BeamColumnJoint, clause: str) -> list[Check]:
        return [remembered(_bar_spacing, joint, None, clause, limit, joint.column.layout)]

    return rule


def _bar_spacing(start: Calculation, clause: str, limit: str, bars: Derived[ColumnLayout]) -> Check:
    checks = []
    for axis in Axis:
        calc = start.branch()
        layout = calc.use(bars)
        calc.given(LENGTH, b=layout.section.sizes[axis.position], p=layout.pitch(axis))
        calc.let("p_max", limit, LENGTH)
        checks.append(calc.compare("column_bar_spacing", clause, "p", "p_max"))
    return worst(checks)[0]


def offset(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    above = joint.column_above
    if above is None or (step := _face_step(joint.column.shape, above.shape)) < FLUSH_WITHIN:
        return
    calc = Calculation(joint)
    calc.given(LENGTH, delta=step)
    overhangs = _overhangs(joint.column.shape, above.shape)
    if above.dowel_lap and overhangs:
        calc.note("scope.overhang")
        yield calc.not_checked("column_offset", clause, part="dowels", out_of_scope=True)
        return
    if above.dowel_lap:
        yield _dowels(calc, clause, above, calc.use(above.dowel_lap))
        return
    needs_dowels = at_most(STEP_FOR_DOWELS, step)
    if needs_dowels:
        calc.given(LENGTH, delta_max=STEP_FOR_DOWELS)
        calc.note("scope.overhang" if overhangs else "note.needs_dowels", step=length(STEP_FOR_DOWELS))
    else:
        calc.given(STRESS, f_y=calc.use(joint.column.materials.fy))
        calc.given(LENGTH, z=lever_between_bars(calc, deepest_beams(joint)), d_b=calc.use(joint.column.bars).largest)
        calc.let("delta_max", "min(75, z / 6)", LENGTH)
        thrust = calc.let("F_h", "1.5 * pi * d_b**2 / 4 * f_y * delta / z", FORCE)
        calc.note("note.offset_ties", force=Quantity(thrust, FORCE), within=length(150))
    yield calc.compare("column_offset", clause, "delta", "delta_max", strict=needs_dowels)


def _dowels(calc: Calculation, clause: str, above: Column, lap: float) -> Check:
    calc.given(STRESS, f_y=calc.use(above.materials.fy))
    calc.given(LENGTH, d_b=calc.use(above.bars).largest, l_prov=lap)
    per_diameter = "0.071 * f_y" if at_most(calc["f_y"], 420) else "(0.13 * f_y - 24)"
    calc.let("l_sc", f"max({per_diameter} * d_b, 300)", LENGTH)
    calc.note("note.compression_lap")
    return calc.compare("column_offset", clause, "l_sc", "l_prov", part="dowels")


def cannot_be_joined(below: ColumnShape, above: ColumnShape) -> bool:
    """The step is too large for bent bars, and dowels would have no concrete to go into."""
    return at_most(STEP_FOR_DOWELS, _face_step(below, above)) and _overhangs(below, above)


def _overhangs(below: ColumnShape, above: ColumnShape) -> bool:
    """Whether part of the upper column has none of the lower one under it to take its dowels."""
    lower = below.section
    for corner in above.section.outline(FLUSH_WITHIN):
        x, y = turned(corner, above.rotation)
        x, y = turned((x + above.shift[0], y + above.shift[1]), -below.rotation)
        reach = (math.hypot(x, y),) * 2 if isinstance(lower, Circle) else (abs(x), abs(y))
        if any(out > size / 2 for out, size in zip(reach, lower.sizes, strict=True)):
            return True
    return False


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
