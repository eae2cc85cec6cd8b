"""Vertical stirrups where no column above holds down the top bars (4.2.1.5, 4.2.2.8)."""

from collections.abc import Iterator

from freecad_joints.calc.calculation import Calculation, worst
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.results import Check
from freecad_joints.model.units import AREA, LENGTH, NUMBER

from ...analysis.directions import JointDirection, column_continues, joint_directions
from ...model import BeamColumnJoint
from ..aci_common.hoops import hoop_strengths
from .confinement import STRONGEST_HOOP


def type1(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    for frame, beams in _unrestrained(joint):
        yield _two_layers(frame, beams[0], clause)


def type2(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
    for frame, beams in _unrestrained(joint):
        yield from worst(_area(frame, beam, clause) for beam in beams)
        yield from worst(check for beam in beams for check in _spacing(frame, beam, clause))
        yield from worst(check for beam in beams for check in _held_bars(frame, beam, clause))


def _unrestrained(joint: BeamColumnJoint) -> Iterator[tuple[JointDirection, list[Beam]]]:
    """The beams whose top bars end in a joint with no column above."""
    if not column_continues(joint.geometry):
        for frame in joint_directions(joint):
            if beams := [beam for beam, level in frame.ending_layers if level is BarPosition.TOP]:
                yield frame, beams


def _calculation(frame: JointDirection, beam: Beam) -> Calculation:
    calc = frame.calculation(beam)
    calc.use(frame.passing(beam, BarPosition.TOP))
    return calc


def _limit_spacing(calc: Calculation, beam: Beam) -> None:
    calc.given(LENGTH, b_b=beam.shape.width, d_b=calc.use(beam.top).smallest)
    calc.let("s_max", "min(b_b / 4, 6 * d_b, 150)", LENGTH)


def _area(frame: JointDirection, beam: Beam, clause: str) -> Check:
    joint = frame.joint
    calc = _calculation(frame, beam)
    hoop_strengths(calc, joint, STRONGEST_HOOP)
    calc.given(LENGTH, b_c=frame.lower_bc, c=calc.use(joint.column.cover))
    calc.let("b_core", "b_c - 2 * c", LENGTH)
    ties = calc.use(joint.vertical_hoops.ties)
    if ties:
        calc.given(LENGTH, s=ties.spacing, d_h=ties.diameter)
        calc.given(NUMBER, n_r=calc.use(joint.vertical_hoops.legs))
        calc.let("A_prov", "n_r * pi * d_h**2 / 4", AREA)
    else:
        _limit_spacing(calc, beam)
        calc.given(AREA, A_prov=0.0)
        calc.note("note.no_vertical_hoops")
    calc.let("A_sh", f"0.09 * {'s' if ties else 's_max'} * b_core * f_c / f_yh", AREA)
    return calc.compare("vertical_hoops", clause, "A_sh", "A_prov", part="area")


def _spacing(frame: JointDirection, beam: Beam, clause: str) -> Iterator[Check]:
    calc = _calculation(frame, beam)
    if ties := calc.use(frame.joint.vertical_hoops.ties):
        calc.given(LENGTH, s=ties.spacing)
        _limit_spacing(calc, beam)
        yield calc.compare("vertical_hoops", clause, "s", "s_max", part="spacing")


def _held_bars(frame: JointDirection, beam: Beam, clause: str) -> Iterator[Check]:
    """The corner bars, and every other one between them, sit in a corner of a stirrup."""
    calc = _calculation(frame, beam)
    if calc.use(frame.joint.vertical_hoops.ties):
        calc.given(NUMBER, n_b=calc.use(beam.top).rows[0].count, n_r=calc.use(frame.joint.vertical_hoops.legs))
        calc.let("n_min", "ceil((n_b + 1) / 2)", NUMBER)
        yield calc.compare("vertical_hoops", clause, "n_min", "n_r", part="legs")


def _two_layers(frame: JointDirection, beam: Beam, clause: str) -> Check:
    calc = _calculation(frame, beam)
    ties = calc.use(frame.joint.vertical_hoops.ties)
    if ties is None:
        calc.given(NUMBER, n_min=2, n=0)
        calc.note("note.no_vertical_hoops")
        return calc.compare("vertical_hoops", clause, "n_min", "n", part="layers")
    column = frame.joint.column
    layout = calc.use(column.layout)
    spread = min(map(layout.spread, (frame.axis, frame.axis.other) if column.shape.rotated else (frame.axis,)))
    calc.given(LENGTH, s=ties.spacing, z_c=spread)
    calc.let("s_max", "min(z_c / 2, 150)", LENGTH)
    return calc.compare("vertical_hoops", clause, "s", "s_max", part="spacing")
