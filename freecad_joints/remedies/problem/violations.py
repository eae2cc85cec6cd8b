"""What stands between a joint and passing, in the terms that steer the search."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ...model.joint_geometry import Face
from ...model.joint_members import BarPosition
from ...model.message import Message
from ...model.results import Check, CheckStatus, JointResult, Step
from ...model.sections import Axis

JUST_OVER_ONE = 1.0001  # the ratio of a violation that has none of its own
BAR_FIT = "bar_fit"  # the id of the checks that `JointKind.with_bar_fit` adds


class Limit(NamedTuple):
    """Which limit is violated. It is the same in every trial."""

    id: str
    part: str | None
    axis: Axis | None


@dataclass(frozen=True, kw_only=True)
class Violation:
    """A check that fails, or that a remedy has left open."""

    id: str  # that of its check, or of the check that fails with the bars where they were placed
    part: str | None = None
    axis: Axis | None = None
    ratio: float = JUST_OVER_ONE
    check: Check

    @property
    def limit(self) -> Limit:
        return Limit(self.id, self.part, self.axis)

    @property
    def axes(self) -> tuple[Axis, ...]:
        """The directions that it may concern."""
        return (self.axis,) if self.axis else tuple(Axis)

    @property
    def is_placement_issue(self) -> bool:
        """Whether nothing fails, but no good place was found for the bars."""
        return self.check.id == BAR_FIT and self.check.status is CheckStatus.NOT_CHECKED

    @property
    def demand(self) -> float:
        return self.check.demand or 0.0

    @property
    def capacity(self) -> float:
        return self.check.capacity or 0.0

    def heading(self) -> dict[str, Any]:
        """What the check's first heading says that it is about: a `face`, an `axis`, and the `key` of its text."""
        first = next((step for step in self.check.steps if isinstance(step, Message)), None)
        return {"key": first.key, **dict(first.values)} if first else {}

    def layer(self) -> tuple[Face | None, BarPosition | None]:
        """The beam that the check is about and which of its bars, as far as its heading says."""
        heading = self.heading()
        positions = {f"step.{position}_bars": position for position in BarPosition}
        return heading.get("face"), positions.get(heading.get("key", ""))

    def value(self, symbol: str) -> float | None:
        """The last value that the check's steps give to a symbol."""
        steps = (step for step in reversed(self.check.steps) if isinstance(step, Step))
        return next((step.value for step in steps if step.symbol == symbol), None)


def open_checks(result: JointResult) -> list[Check]:
    """The checks that could not be made."""
    return [check for check in result.checks if check.status is CheckStatus.NOT_CHECKED]


def violations_of(result: JointResult, before: JointResult) -> list[Violation]:
    """The violations of a result, its failures first.

    A remedy may not trade a failure for a check that cannot be made, unless that one was open `before`.
    """
    tolerated = {(check.id, check.part) for check in open_checks(before)}
    violations = [_violation(check, max(check.ratio or 0.0, JUST_OVER_ONE)) for check in result.failing]
    for check in open_checks(result):
        if check.part == "as_placed":
            violations += [Violation(id=id, check=check) for id in _failing_as_placed(check)]
        elif (check.id, check.part) not in tolerated:
            violations.append(_violation(check, JUST_OVER_ONE))
    return violations


def _violation(check: Check, ratio: float) -> Violation:
    return Violation(id=check.id, part=check.part, axis=check.direction, ratio=ratio, check=check)


def _failing_as_placed(check: Check) -> list[str]:
    """The ids of the checks that fail with the bars in their real places, which this one's notes name."""
    named = (dict(note.values).get("check") for note in check.notes)
    return list(dict.fromkeys(name.key.partition(".")[2] for name in named if isinstance(name, Message)))
