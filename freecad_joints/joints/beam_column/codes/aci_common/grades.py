"""The rules that differ with the grade of the bars or the weight of the concrete."""

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.units import NUMBER

from ...model import BeamColumnJoint

GRADE_420 = 420.0  # stronger bars follow the rules for Grade 550
LIGHTWEIGHT_FACTOR = 0.75


def is_above_grade_420(fy: float) -> bool:
    return not at_most(fy, GRADE_420)


def lightweight_factor(calc: Calculation, joint: BeamColumnJoint) -> str:
    """Define λ if the joint's concrete is lightweight, and give it as the start of a product."""
    if not joint.materials.lightweight:
        return ""
    calc.given(NUMBER, lambda_c=LIGHTWEIGHT_FACTOR)
    return "lambda_c * "
