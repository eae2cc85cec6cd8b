"""The cheapest changes that make one joint pass.

Each failed check rules out some steel, and the lightest that is left is tried next. Only if no steel
will do does the concrete change: first greedily, to find an answer, then in order of cost, to better it.
"""

import heapq
from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from ..model.results import Check, JointResult
from ..model.sections import Section
from .available_sizes import AvailableSizes
from .concrete import covering
from .cost import CONCRETE, DETAIL, RESIZING, cost, steel
from .practice import detailing_violations
from .revisions import Constraint, DesignVariable, Revision, concrete_revisions, steel_revisions
from .state import DesignState, Values
from .trials import Trials
from .variables import MAIN_BARS, TIES, DesignContext, Option
from .violations import Violation, violations_of

STEEL_TRIALS = 24  # for one size of concrete, beyond the effort allowed
REPEAT_PENALTY = 7  # what is taken from those when a fault that gives no hint comes back
DEAD_ENDS = 4
REUSE_MASS_RATIO = 1.15  # how much heavier a detail that the building already has may be

Wants = dict[DesignVariable, tuple[Constraint, ...]]


class Attempt(NamedTuple):
    changes: Values
    state: DesignState
    result: JointResult
    violations: list[Violation]


@dataclass
class Case:
    """One joint, and what has been tried on it."""

    id: str
    trials: Trials
    available: AvailableSizes
    settled: Values = field(default_factory=dict)  # what other joints have asked of its members
    familiar: Collection[Option] = ()
    below: Sequence[tuple[Section, float]] = ()  # the columns under its own, with their heights
    thorough: bool = True  # or else whoever asks will see to the fit of the bars
    _tried: dict[Hashable, Attempt | None] = field(default_factory=dict)

    def attempt(self, changes: Values, first: Collection[str] = ()) -> Attempt | None:
        key = frozenset(changes.items())
        if key not in self._tried:
            self._tried[key] = None
            if state := self.trials.state(self.id, self.settled | changes):
                self._tried[key] = self._judged(changes, state, self.trials.screen(state, first))
        return self._tried[key]

    def proved(self, attempt: Attempt) -> Attempt:
        """One that has passed the screen, with the fit of its bars too."""
        if attempt.violations or not self.thorough:
            return attempt
        proved = self._judged(attempt.changes, attempt.state, self.trials.prove(attempt.result))
        self._tried[frozenset(attempt.changes.items())] = proved
        return proved

    def _judged(self, changes: Values, state: DesignState, result: JointResult) -> Attempt:
        violations = violations_of(result, self.trials.first[self.id])
        return Attempt(
            changes, state, result, [*violations, *detailing_violations(state, self.trials.original(self.id).values)]
        )

    def scene(self, values: Values) -> DesignContext:
        return DesignContext(values, self.trials.original(self.id).values, self.available)


class Search:
    def __init__(self, case: Case, avoid: Collection[str], effort: int) -> None:
        """`effort` is the number of trials that may go into making sure of the cheapest."""
        self._case, self._avoid = case, avoid
        self._last_trial = case.trials.count + effort
        self._start = case.attempt({})
        self._base = self._start.state.values if self._start else {}
        self._mended: dict[Hashable, tuple[Attempt | None, list[Violation]]] = {}
        self._placed_badly: Attempt | None = None
        self._beyond_steel: set[Hashable] = set()  # doubts of the bars' places that other steel did not lift
        self.blocker: Check | None = None

    def cheapest(self) -> Attempt | None:
        """Its result has no failed check. If there is none, `blocker` says why."""
        if self._start is None:
            return None
        found = self._mend(self._start)[0]
        if found is None and (found := self._climb(self._start)):
            found = self._bettered(self._start, found)
        return found or self._placed_badly

    def cost(self, attempt: Attempt) -> float:
        return self._price(attempt.state.values, attempt.changes)

    def _price(self, values: Values, changes: Values) -> float:
        """With the columns below that must grow as this one does."""
        total = cost(self._base, values, changes)
        for section, height in self._case.below if "column.size" in changes else ():
            if growth := covering(section, changes["column.size"], self._base["column.size"]).area - section.area:
                total += RESIZING + CONCRETE * growth * height
        return total

    @property
    def _budget_spent(self) -> bool:
        return self._case.trials.count >= self._last_trial

    # The steel

    def _mend(self, concrete: Attempt) -> tuple[Attempt | None, list[Violation]]:
        """The cheapest steel for this concrete, and the faults that other concrete might ease."""
        key = frozenset(concrete.changes.items())
        if key not in self._mended:
            concrete = self._case.proved(concrete)
            hard = [
                violation
                for violation in concrete.violations
                if (self._budget_spent and violation[:3] in self._beyond_steel)
                or not steel_revisions(violation, concrete.state)
            ]
            self._note(concrete)
            found, violations = self._mended[key] = (None, hard[:1]) if hard else self._steel(concrete)
            if not found:
                self._beyond_steel.update(violation[:3] for violation in violations if violation.placing)
        return self._mended[key]

    def _steel(self, concrete: Attempt) -> tuple[Attempt | None, list[Violation]]:
        order, seen, spare = count(), {frozenset(concrete.changes.items())}, STEEL_TRIALS
        waiting: list[tuple[float, int, int, Values, Wants, list[str]]] = [(0.0, 0, 0, concrete.changes, {}, [])]
        met: dict[Hashable, Violation] = {}
        while waiting and spare > 0:
            if self._budget_spent:  # go on from the furthest
                spare -= 1
                entry = min(waiting, key=lambda each: (-each[2], each[0], each[1]))
            else:
                entry = min(waiting, key=lambda each: each[:2])
            waiting.remove(entry)
            _, _, depth, changes, wants, first = entry
            if (attempt := self._case.attempt(changes, first)) is None:
                continue
            if not (attempt := self._case.proved(attempt)).violations:
                return attempt, list(met.values())
            self._note(attempt)
            choices = [(violation, steel_revisions(violation, attempt.state)) for violation in attempt.violations]
            violation, revisions = min(
                choices, key=lambda each: min((variable.stage for move in each[1] for variable in move), default=-1)
            )
            if self._budget_spent and violation[:3] in met and (violation.check.id == "bar_fit" or not revisions):
                spare -= REPEAT_PENALTY
            met[violation[:3]] = met.pop(violation[:3], violation)
            for move in revisions or _less_beam_steel(wants, attempt.state.values):
                if any(variable.kind in self._avoid for variable in move):
                    continue
                narrowed = _narrowed(wants, move, attempt.state.values)
                chosen = self._choose(narrowed, concrete)
                if chosen is not None and (key := frozenset(chosen.items())) not in seen:
                    seen.add(key)
                    price = cost(self._base, concrete.state.values | chosen, chosen)
                    waiting.append(
                        (price, next(order), depth + 1, chosen, narrowed, [each.id for each in attempt.violations])
                    )
        return None, list(met.values())

    def _choose(self, wants: Wants, concrete: Attempt) -> Values | None:
        """The lightest option of each lever that nothing has ruled out."""
        changes, values = dict(concrete.changes), dict(concrete.state.values)
        for variable in sorted(wants, key=lambda variable: variable.stage):
            options = variable.options(variable, self._case.scene(values))
            allowed = (option for option in options if all(want(*option) for want in wants[variable]))
            if (option := next(allowed, None)) is None:
                return None
            chosen = dict(zip(variable.names, self._familiar(variable, option, allowed, values), strict=True))
            changes.update(chosen)
            values.update(chosen)
        return changes

    def _familiar(self, variable: DesignVariable, lightest: Option, others: Iterator[Option], values: Values) -> Option:
        familiar = self._case.familiar
        if not familiar or lightest[:2] in familiar or not variable.names[0].startswith("column"):
            return lightest

        def mass(option: Option) -> float:
            return steel(variable.names[0], values | dict(zip(variable.names, option, strict=True)))

        known = next((option for option in others if option[:2] in familiar), None)
        return known if known and mass(known) <= REUSE_MASS_RATIO * mass(lightest) + DETAIL else lightest

    def _note(self, attempt: Attempt) -> None:
        """Better than nothing: no check fails, though the bars as placed leave one open."""
        only_placing = attempt.violations and all(violation.placing for violation in attempt.violations)
        if only_placing and (self._placed_badly is None or self.cost(attempt) < self.cost(self._placed_badly)):
            self._placed_badly = attempt

    # The concrete

    def _steps(self, attempt: Attempt, violations: list[Violation]) -> list[Values]:
        scene = self._case.scene(attempt.state.values)
        revisions = (move for violation in violations for move in concrete_revisions(violation, scene))
        steps = (attempt.changes | changes for kind, changes in revisions if kind not in self._avoid)
        return list({frozenset(step.items()): step for step in steps}.values())

    def _climb(self, start: Attempt) -> Attempt | None:
        """Always by the step that gains the most for its cost."""
        waiting, seen, dead_ends = [start], set(), 0
        while waiting and dead_ends < DEAD_ENDS:
            attempt = self._case.proved(waiting.pop())
            found, violations = self._mend(attempt)
            if found:
                return found
            ids, ranked = {violation.id for violation in violations}, []
            for changes in self._steps(attempt, violations):
                if (key := frozenset(changes.items())) not in seen and (step := self._case.attempt(changes, ids)):
                    seen.add(key)
                    gain = _excess(attempt, ids) - _excess(step, ids)
                    price = max(self.cost(step) - self.cost(attempt), 1.0)
                    ranked.append(((gain / price if gain > 0 else gain, -price), step))
            if not ranked:
                dead_ends += 1
                self.blocker = self.blocker or (violations[0].check if violations else None)
            waiting += [step for _, step in sorted(ranked, key=lambda each: each[0])]
        return None

    def _bettered(self, start: Attempt, best: Attempt) -> Attempt:
        order, seen = count(1), set()
        waiting: list[tuple[float, int, Values, set[str]]] = [(0.0, 0, start.changes, set())]
        while waiting and waiting[0][0] < self.cost(best) and not self._budget_spent:
            _, _, changes, first = heapq.heappop(waiting)
            if (attempt := self._case.attempt(changes, first)) is None:
                continue
            found, violations = self._mend(attempt)
            if found and self.cost(found) < self.cost(best) - 1e-9:
                best = found
            for step in self._steps(attempt, violations):
                if (key := frozenset(step.items())) not in seen:
                    seen.add(key)
                    price = self._price(self._base | step, step)
                    heapq.heappush(waiting, (price, next(order), step, {violation.id for violation in violations}))
        return best


def _narrowed(wants: Wants, move: Revision, values: Values) -> Wants:
    main = any(variable.stage == MAIN_BARS for variable in move)
    narrowed = {variable: own for variable, own in wants.items() if not (main and variable.stage == TIES)}
    for variable, want in move.items():
        failed = tuple(values.get(name) for name in variable.names)
        narrowed[variable] = (*narrowed.get(variable, ()), want, _other_than(failed))
    return narrowed


def _less_beam_steel(wants: Wants, values: Values) -> list[Revision]:
    """New beam bars may have more area than they need, and so overload the joint."""

    def less(area: float) -> Constraint:
        return lambda bars, *_: bars.area < area

    return [{variable: less(values[variable.names[0]].area)} for variable in wants if variable.kind == "beam_bars"]


def _other_than(failed: Option) -> Constraint:
    return lambda *option: option != failed


def _excess(attempt: Attempt, ids: Collection[str]) -> float:
    return sum(min(violation.ratio, 5.0) - 0.98 for violation in attempt.violations if violation.id in ids)
