"""Whether a code covers a joint."""

from collections.abc import Callable, Iterable, Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import Materials
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check

from ...model import BeamColumnJoint

# Beyond this ratio of its sides, a rotated column is too unlike the square of equal area that stands for it.
MAX_ROTATED_ASPECT = 2.0

# Gives the reasons why a code does not cover a joint.
ScopeLimit = Callable[[Calculation, BeamColumnJoint], Iterable[Message]]


def scope(*limits: ScopeLimit) -> Rule[BeamColumnJoint]:
    """The rule that a joint lies within a code's limits, such as those of ACI 352R-02, 1.2 and 2.2.2.

    A joint beyond them is out of scope, and does not fail.
    """

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        calc = Calculation(joint)
        reasons = [reason for limit in (*limits, _oblong_rotated_columns) for reason in limit(calc, joint)]
        reasons += joint.geometry.beyond_scope
        for reason in reasons:
            calc.note(reason.key, **dict(reason.values))
        if not reasons:
            calc.note("scope.covered")
        if joint.stated_class not in ("", joint.joint_class):
            stated, taken = message(f"class.{joint.stated_class}"), message(f"class.{joint.joint_class}")
            calc.note("scope.class_taken", stated=stated, taken=taken)
        yield calc.not_checked("scope", clause, out_of_scope=True) if reasons else calc.satisfied("scope", clause)

    return rule


def all_materials(joint: BeamColumnJoint) -> list[Materials]:
    """The materials of the joint itself, of its columns and of its beams."""
    return [member.materials for member in (joint, joint.column, joint.column_above, *joint.beams) if member]


def _oblong_rotated_columns(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    for shape in (joint.geometry.column, joint.geometry.column_above):
        if shape and shape.rotated and max(shape.section.sizes) > MAX_ROTATED_ASPECT * min(shape.section.sizes):
            yield message("scope.oblong")
