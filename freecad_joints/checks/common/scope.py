"""Whether a code covers a joint."""

from collections.abc import Callable, Iterable, Iterator

from ...model.joint import Joint, Materials
from ...model.message import Message, message
from ...model.results import Check
from ...model.units import STRESS, Quantity
from .calculation import Calculation, at_most
from .code import Rule

MOST_OBLONG = 2.0  # beyond it, the square of equal area has room that a rotated column has not
# The limits are of grades, which go by other round figures in kgf/cm² and in ksi.
WEAKEST_CONCRETE = {17: 16.6, 21: 20.5}
STRONGEST_STEEL = {420: 420.0, 550: 552.0, 690: 690.0}
_COVERED = [message("scope.covered")]

# Gives the reasons why a code does not cover a joint.
Limits = Callable[[Calculation, Joint], Iterable[Message]]


def scope(*limits: Limits) -> Rule:
    def rule(joint: Joint, clause: str) -> Iterator[Check]:
        calc = Calculation(joint)
        reasons = [reason for limit in (*limits, _oblong) for reason in limit(calc, joint)]
        reasons += joint.site.beyond_scope
        for note in reasons or _COVERED:
            calc.note(note.key, **dict(note.values))
        if joint.stated_class not in ("", joint.joint_class):
            stated, taken = (message(f"class.{name}") for name in (joint.stated_class, joint.joint_class))
            calc.note("scope.class_taken", stated=stated, taken=taken)
        yield calc.not_checked("scope", clause, out_of_scope=True) if reasons else calc.satisfied("scope", clause)

    return rule


def noted_beyond_grades(calc: Calculation, fc: float, fy: float, steel: int) -> bool:
    """Whether the concrete is too weak for any structure, or the steel stronger than that grade. If so, it is noted."""
    beyond = not (at_most(WEAKEST_CONCRETE[17], fc) and at_most(fy, STRONGEST_STEEL[steel]))
    if beyond:
        calc.note("scope.grades", fc=Quantity(17, STRESS), fy=Quantity(steel, STRESS))
    return beyond


def all_materials(joint: Joint) -> list[Materials]:
    members = (joint, joint.column, joint.column_above, *joint.beams)
    return list({id(member.materials): member.materials for member in members if member}.values())


def _oblong(calc: Calculation, joint: Joint) -> Iterator[Message]:
    for shape in filter(None, (joint.site.column, joint.site.column_above)):
        if shape.rotated and max(shape.section.sizes) > MOST_OBLONG * min(shape.section.sizes):
            yield message("scope.oblong")
