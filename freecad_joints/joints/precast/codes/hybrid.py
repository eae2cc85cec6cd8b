"""The hybrid moment connection by BS 8110: the beam's moment as a couple, and the anchorage of its tension.

This checks forces. Capacity design is left to the beam-column checks, which such a joint also gets.
"""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.joints.beam_column.analysis.directions import joint_directions
from freecad_joints.model.joint_members import BarPosition
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS

from ..model import Bearing, Couple, PrecastJoint, column_sizes
from . import worksheet as steps
from .worksheet import BS, worksheet


def tension_anchorage(joint: PrecastJoint, bearing: Bearing) -> Iterator[Check]:
    for couple in bearing.couples:
        if couple.moment.value > 0:
            yield from _couple(joint, bearing, couple)


def _couple(joint: PrecastJoint, bearing: Bearing, couple: Couple) -> Iterator[Check]:
    calc, beam = worksheet(joint, bearing, BS), bearing.beam
    calc.heading(f"step.{couple.level}_bars", face=bearing.face)
    layer = calc.use(beam.layer(couple.level))
    bars = layer.bars
    calc.given(MOMENT, M_u=calc.use(couple.moment))
    calc.given(LENGTH, b=beam.shape.width, d=layer.d)
    steps.cube_strength(calc, joint, bearing, with_beam=True)
    calc.let("K", "M_u / (b * d ** 2 * f_cu)", NUMBER)
    calc.given(NUMBER, K_max=0.156)
    compression = calc.compare("moment_compression", "3.4.4.4", "K", "K_max")
    yield compression
    if compression.status is CheckStatus.FAIL:
        return
    if couple.lever_arm:
        calc.given(LENGTH, z_u=calc.use(couple.lever_arm))
    calc.let("z", "min(z_u, 0.95 * d)" if couple.lever_arm else "d * min(0.95, 0.5 + sqrt(0.25 - K / 0.9))", LENGTH)
    calc.let("T", "M_u / z", FORCE)
    calc.given(AREA, A_s=bars.area, A_b=bars.area * bars.largest**2 / sum(size**2 for size in bars.diameters))
    calc.let("F_s", "T * A_b / A_s", FORCE)
    steps.design_yield(calc, joint, beam.materials)
    calc.let("F_y", "f_yd * A_b", FORCE)
    yield calc.compare("moment_bar_yield", "3.4.4", "F_s", "F_y")
    if couple.level is BarPosition.TOP and _pass_through(joint, bearing):
        return
    calc.given(LENGTH, d_b=bars.largest, l=calc.use(couple.length))
    bond(calc)
    calc.let("F_b", "pi * d_b * f_bu * l", FORCE)
    calc.let("u", "F_s / min(F_b, F_y)", NUMBER)
    calc.let("l_req", "max(l_bond, 35 * d_b)", LENGTH)
    yield calc.compare("moment_anchorage", "3.12.8.3", "l_req", "l")
    side = (column_sizes(joint.geometry, bearing.face)[1] - layer.inner_width) / 2 - abs(layer.offset)
    spacing = (layer.inner_width - bars.largest) / max(max(row.count for row in bars.rows) - 1, 1)
    calc.given(LENGTH, s=spacing, c_s=max(side, 0.0))
    yield from bend(calc, joint, bearing, couple.radius, "moment_bend", beam.ending(couple.level).embedment)


def _pass_through(joint: PrecastJoint, bearing: Bearing) -> bool:
    """Top bars that all go on into the beam opposite have no bend; their bond is a beam-column check."""
    ending = (
        [layer for frame in joint_directions(joint.cast) for layer in frame.layers(through=False)]
        if joint.cast
        else None
    )
    return ending is not None and all(
        (beam.shape.face, level) != (bearing.face, BarPosition.TOP) for beam, level in ending
    )


def bond(calc: Calculation) -> None:
    calc.let("f_bu", "0.5 * sqrt(f_cu)", STRESS)
    calc.let("l_bond", "F_s / (pi * d_b * f_bu)", LENGTH)


def bend(
    calc: Calculation,
    joint: PrecastJoint,
    bearing: Bearing,
    radius: Input[float],
    id: str,
    embedment: Input[float] | None = None,
) -> Iterator[Check]:
    """The bend lies against the column's far hoop, unless the bars stop short of it."""
    calc.given(LENGTH, r=calc.use(radius))
    calc.let("r_min", "4 * d_b", LENGTH)
    yield calc.compare(id, "3.12.8", "r_min", "r", part="bend_radius")
    steps.room_in_column(calc, joint, bearing)
    if embedment:
        calc.given(LENGTH, l_e=calc.use(embedment))
        calc.let("l_prov", "min(l_prov, l_e)", LENGTH)
    if calc.let("l_bend", "r + d_b", LENGTH) > calc["l_prov"]:
        yield calc.compare(id, "3.12.8", "l_bend", "l_prov", part="bend_room")
        return
    calc.let("l_str", "l_prov - l_bend", LENGTH)
    calc.let("F_bt", "max(0, F_s - pi * d_b * f_bu * l_str)", FORCE)
    calc.let("a_b", "max(d_b, min(s, c_s + d_b))", LENGTH)
    calc.let("f_b", "F_bt / (r * d_b)", STRESS)
    calc.let("f_b_max", "2 * f_cu / (1 + 2 * d_b / a_b)", STRESS)
    yield calc.compare(id, "3.12.8.25", "f_b", "f_b_max", part="bend_stress")
