"""Bars that pass through the joint."""

from collections.abc import Callable, Iterator

from freecad_joints.calc.calculation import Calculation, remembered, worst
from freecad_joints.calc.code import Rule
from freecad_joints.calc.column_strength import columns
from freecad_joints.model.bars import Bars
from freecad_joints.model.formula import formula
from freecad_joints.model.joint_members import BarPosition, Beam
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import Check
from freecad_joints.model.units import LENGTH, STRESS

from ...analysis.directions import JointDirection, joint_directions
from ...model import BeamColumnJoint

# The least depth as a formula of `d_b` and `f_y`, or a function that chooses one for a layer of bars.
Depth = str | Callable[[Calculation, JointDirection, Beam, BarPosition], str]


def beam_bar_bond(depth: Depth) -> Rule[BeamColumnJoint]:
    def layer(frame: JointDirection, beam: Beam, level: BarPosition, clause: str) -> Check:
        calc = frame.calculation(beam, level)
        calc.given(LENGTH, d_b=frame.diameters(calc, beam, level, through=True)[0], h_c=frame.hc)
        _least_depth(calc, beam.materials.fy, depth if isinstance(depth, str) else depth(calc, frame, beam, level))
        return calc.compare("beam_bar_bond", clause, "h_min", "h_c")

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        for frame in joint_directions(joint):
            yield from worst([layer(frame, beam, level, clause) for beam, level in frame.layers(through=True)])

    return rule


def column_bar_bond(depth: str) -> Rule[BeamColumnJoint]:
    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if joint.column_above:
            both = [(heading, column.bars, column.materials.fy) for heading, column in columns(joint)]
            for frame in joint_directions(joint):
                beam = min([beam.shape.depth for beam in frame.beams])
                checks = [remembered(_column_bars, joint, frame.axis, clause, depth, beam, *each) for each in both]
                yield from worst(checks)

    return rule


def _column_bars(
    calc: Calculation, clause: str, depth: str, beam: float, heading: str, bars: Input[Bars], fy: Input[float]
) -> Check:
    calc.heading(heading)
    calc.given(LENGTH, d_b=calc.use(bars).largest, h_b=beam)
    _least_depth(calc, fy, depth)
    return calc.compare("column_bar_bond", clause, "h_min", "h_b")


def _least_depth(calc: Calculation, fy: Input[float], depth: str) -> None:
    if "f_y" in formula(depth).symbols:
        calc.given(STRESS, f_y=calc.use(fy))
    calc.let("h_min", depth, LENGTH)
