"""Whether a code covers a joint."""

from collections.abc import Callable, Iterable, Iterator

from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import Rule
from freecad_joints.model.joint_members import Materials
from freecad_joints.model.message import Message, message
from freecad_joints.model.results import Check

from ...model import BeamColumnJoint

MOST_OBLONG = 2.0  # beyond it, the square of equal area has room that a rotated column has not
_COVERED = [message("scope.covered")]

# Gives the reasons why a code does not cover a joint.
Limits = Callable[[Calculation, BeamColumnJoint], Iterable[Message]]


def scope(*limits: Limits) -> Rule[BeamColumnJoint]:
    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        calc = Calculation(joint)
        reasons = [reason for limit in (*limits, _oblong) for reason in limit(calc, joint)]
        reasons += joint.geometry.beyond_scope
        for note in reasons or _COVERED:
            calc.note(note.key, **dict(note.values))
        if joint.stated_class not in ("", joint.joint_class):
            stated, taken = (message(f"class.{name}") for name in (joint.stated_class, joint.joint_class))
            calc.note("scope.class_taken", stated=stated, taken=taken)
        yield calc.not_checked("scope", clause, out_of_scope=True) if reasons else calc.satisfied("scope", clause)

    return rule


def all_materials(joint: BeamColumnJoint) -> list[Materials]:
    members = (joint, joint.column, joint.column_above, *joint.beams)
    return list({id(member.materials): member.materials for member in members if member}.values())


def _oblong(calc: Calculation, joint: BeamColumnJoint) -> Iterator[Message]:
    for shape in filter(None, (joint.geometry.column, joint.geometry.column_above)):
        if shape.rotated and max(shape.section.sizes) > MOST_OBLONG * min(shape.section.sizes):
            yield message("scope.oblong")
