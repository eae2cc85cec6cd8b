"""What stands between a joint and passing, in the terms that steer the search."""

from typing import Any, NamedTuple

from ..model.joint_geometry import Face
from ..model.joint_members import BarPosition
from ..model.message import Message
from ..model.results import Check, CheckStatus, JointResult, Step
from ..model.sections import Axis

JUST_OVER_ONE = 1.0001


class Violation(NamedTuple):
    id: str
    part: str | None
    axis: Axis | None
    ratio: float
    check: Check

    @property
    def axes(self) -> tuple[Axis, ...]:
        return (self.axis,) if self.axis else tuple(Axis)

    @property
    def placing(self) -> bool:
        """Nothing fails, but no good place was found for the bars."""
        return self.check.id == "bar_fit" and self.check.status is CheckStatus.NOT_CHECKED

    @property
    def demand(self) -> float:
        return self.check.demand or 0.0

    @property
    def capacity(self) -> float:
        return self.check.capacity or 0.0

    def heading(self) -> dict[str, Any]:
        """What its first heading says that it is about: a `face`, an `axis`, and the `key` of its text."""
        first = next((step for step in self.check.steps if isinstance(step, Message)), None)
        return {"key": first.key, **dict(first.values)} if first else {}

    def layer(self) -> tuple[Face | None, BarPosition | None]:
        heading = self.heading()
        return heading.get("face"), {f"step.{level}_bars": level for level in BarPosition}.get(heading.get("key", ""))

    def value(self, symbol: str) -> float | None:
        steps = (step for step in reversed(list(self.check.steps)) if isinstance(step, Step))
        return next((step.value for step in steps if step.symbol == symbol), None)


def open_checks(result: JointResult) -> list[Check]:
    return [check for check in result.checks if check.status is CheckStatus.NOT_CHECKED]


def violations_of(result: JointResult, before: JointResult) -> list[Violation]:
    """A remedy may not trade a failure for a check that cannot be made, unless that was open `before`."""
    tolerated = {(check.id, check.part) for check in open_checks(before)}
    violations = [
        Violation(check.id, check.part, check.direction, max(check.ratio or 0.0, JUST_OVER_ONE), check)
        for check in result.failing
    ]
    for check in open_checks(result):
        if check.part == "as_placed":  # its notes name the checks that the bars' real places overturn
            named = (dict(note.values).get("check") for note in check.notes)
            ids = [name.key.partition(".")[2] for name in named if isinstance(name, Message)]
            violations += [Violation(id, None, None, JUST_OVER_ONE, check) for id in dict.fromkeys(ids)]
        elif (check.id, check.part) not in tolerated:
            violations.append(Violation(check.id, check.part, check.direction, JUST_OVER_ONE, check))
    return violations
