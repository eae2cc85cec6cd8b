"""The worksheet on which a check is computed: it keeps the steps and the assumptions used."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Protocol, TypeVar

from ...model.formula import formula
from ...model.message import Message, message
from ...model.provenance import GEOMETRY, Derived, Input
from ...model.results import Check, CheckStatus, Step
from ...model.sections import Axis
from ...model.site import Site
from ...model.units import Kind

T = TypeVar("T")

# Equality passes, so rounding in the last digits must not decide.
SLACK = 1e-9

_new = tuple.__new__  # a building has millions of steps, and this halves the cost of each


def at_most(value: float, limit: float) -> bool:
    return value <= limit + SLACK * abs(limit)


class Subject(Protocol):
    """A joint of any kind."""

    @property
    def site(self) -> Site: ...

    @property
    def code(self) -> str: ...


class Calculation:
    """Every input is read through `use`, which is how a check knows what it assumed."""

    def __init__(self, joint: Subject, direction: Axis | None = None, glossary: str = "symbol") -> None:
        self._glossary = glossary
        self._code = joint.code
        self._direction = direction
        self._assumed = {GEOMETRY} if joint.site.doubts or joint.site.beyond_scope else set()
        self._values: dict[str, Step] = {}
        self._steps: list[Step | Message] = []
        self._notes: list[Message] = []

    def __getitem__(self, symbol: str) -> float:
        return self._values[symbol].value

    def branch(self) -> "Calculation":
        """A copy, to go on in another way from the steps so far."""
        other = object.__new__(Calculation)
        vars(other).update(vars(self))
        other._assumed, other._values = set(self._assumed), dict(self._values)
        other._steps, other._notes = list(self._steps), list(self._notes)
        return other

    def use(self, source: Input[T] | Derived[T]) -> T:
        if assumed := source.assumed:
            self._assumed.update(assumed)
        return source.value

    def given(self, kind: Kind, **values: float) -> None:
        for symbol, value in values.items():
            step = _new(Step, (symbol, value, kind, None, ()))
            if self._values.get(symbol) != step:
                self._values[symbol] = step
                self._steps.append(step)

    def let(self, symbol: str, text: str, kind: Kind) -> float:
        """Compute a symbol from those before it. `text` is also what the report prints."""
        compiled = formula(text)
        operands = tuple([self._values[name].value for name in compiled.symbols])
        value = compiled.evaluate(*operands)
        # A bare number has no working to show.
        self._values[symbol] = step = _new(Step, (symbol, value, kind, compiled if operands else None, operands))
        self._steps.append(step)
        return value

    def heading(self, key: str, /, **values: object) -> None:
        self._steps.append(message(key, **values))

    def note(self, key: str, /, **values: object) -> None:
        self._notes.append(message(key, **values))

    def compare(
        self, id: str, clause: str, demand: str, capacity: str, *, part: str | None = None, strict: bool = False
    ) -> Check:
        """The verdict of `demand ≤ capacity`, or of `demand < capacity` if strict."""
        needed, available = self[demand], self[capacity]
        holds = not at_most(available, needed) if strict else at_most(needed, available)
        return self._check(
            id,
            clause,
            CheckStatus.PASS if holds else CheckStatus.FAIL,
            part=part,
            demand=needed,
            capacity=available,
            kind=self._values[demand].kind,
            compared=(demand, capacity),
        )

    def inform(self, id: str, clause: str, demand: str | None, capacity: str) -> Check:
        """A figure that is shown, and decides nothing."""
        if demand:
            return replace(self.compare(id, clause, demand, capacity), status=CheckStatus.INFO)
        return self._check(id, clause, CheckStatus.INFO, capacity=self[capacity], kind=self._values[capacity].kind)

    def satisfied(self, id: str, clause: str) -> Check:
        """A requirement that is met, and has no ratio."""
        return self._check(id, clause, CheckStatus.PASS)

    def not_checked(self, id: str, clause: str, *, part: str | None = None, out_of_scope: bool = False) -> Check:
        return self._check(id, clause, CheckStatus.NOT_CHECKED, part=part, out_of_scope=out_of_scope)

    def _check(self, id: str, clause: str, status: CheckStatus, **rest: Any) -> Check:
        return Check(
            id,
            self._code,
            clause,
            status,
            self._direction,
            assumed=tuple(sorted(self._assumed)),
            steps=tuple(self._steps),
            notes=tuple(dict.fromkeys(self._notes)),
            glossary=self._glossary,
            **rest,
        )


def worst(candidates: Iterable[Check]) -> list[Check]:
    """The governing one of a check made for several beams, bars or senses; none if there are none.

    A failure on given data stands by itself. Otherwise the assumptions of all count, since
    other values for any of them could govern.
    """
    checks = list(candidates)
    if len(checks) < 2:
        return checks
    certain = [check for check in checks if check.status is CheckStatus.FAIL and not check.assumed]
    governing = max(certain or checks, key=lambda check: (check.status is CheckStatus.FAIL, check.ratio or 0.0))
    if certain:
        return [governing]
    assumed = tuple(sorted({name for check in checks for name in check.assumed}))
    return [governing if assumed == governing.assumed else replace(governing, assumed=assumed)]


def worst_failure(candidates: Iterable[Check]) -> list[Check]:
    """For a side condition that is worth showing only where it is not met."""
    return worst(check for check in candidates if check.status is CheckStatus.FAIL)
