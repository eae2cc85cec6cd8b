"""One joint that is to be mended, and the attempts that have been made on it."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...model.results import JointResult
from ..problem.available_sizes import AvailableSizes
from ..problem.state import DesignState
from ..problem.values import Values
from ..problem.variables import DesignContext, Option
from ..problem.violations import Violation, violations_of
from ..revisions.practice import detailing_violations
from .links import ColumnLength
from .trials import Trials


class Attempt(NamedTuple):
    """A set of changes, the joint that they make, and how it fares."""

    changes: Values
    state: DesignState
    result: JointResult
    violations: list[Violation]


def fingerprint(changes: Values) -> Hashable:
    """A key that is equal for equal changes, in whatever order they were made."""
    return frozenset(changes.items())


@dataclass(kw_only=True)
class Case:
    """One joint in its building. It tries no set of changes twice."""

    id: str
    trials: Trials
    available: AvailableSizes
    columns_below: Sequence[ColumnLength]
    agreed: Values = field(default_factory=dict)  # the changes that its members have been given so far
    used_elsewhere: Collection[Option] = ()  # the new column bars and hoops of other joints
    places_bars: bool = True  # or else the caller sees to the fit of the bars
    _tried: dict[Hashable, Attempt | None] = field(default_factory=dict, init=False)

    def attempt(self, changes: Values, suspects: Collection[str] = ()) -> Attempt | None:
        """The changes as screened, or None if they cannot be built. `suspects` are the checks likeliest to fail."""
        key = fingerprint(changes)
        if key not in self._tried:
            state = self.trials.state(self.id, self.agreed | changes)
            self._tried[key] = self._judged(changes, state, self.trials.screen(state, suspects)) if state else None
        return self._tried[key]

    def proved(self, attempt: Attempt) -> Attempt:
        """The attempt with the fit of its bars checked too, if it has passed the screen."""
        if attempt.violations or not self.places_bars:
            return attempt
        proved = self._judged(attempt.changes, attempt.state, self.trials.prove(attempt.result))
        self._tried[fingerprint(attempt.changes)] = proved
        return proved

    def context(self, values: Values) -> DesignContext:
        return DesignContext(values=values, original=self.trials.original(self.id).values, available=self.available)

    def _judged(self, changes: Values, state: DesignState, result: JointResult) -> Attempt:
        violations = violations_of(result, self.trials.original_results[self.id])
        violations += detailing_violations(state, self.trials.original(self.id).values)
        return Attempt(changes, state, result, violations)
