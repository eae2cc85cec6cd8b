"""The worksheet on which a check is computed: it keeps the steps and the assumptions used."""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import Any, Protocol, TypeVar, TypeVarTuple

from ...model.formula import formula
from ...model.message import Message, message
from ...model.provenance import GEOMETRY, Derived, Input
from ...model.record import changed
from ...model.results import Check, CheckStatus
from ...model.sections import Axis
from ...model.site import Site
from ...model.units import NUMBER, Kind
from .steps import Entry, Steps, kind_of, shared

T = TypeVar("T")
Ts = TypeVarTuple("Ts")

# Equality passes, so rounding in the last digits must not decide.
SLACK = 1e-9

_PASS, _FAIL = CheckStatus.PASS, CheckStatus.FAIL
_plain = cache(Message)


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

    __slots__ = ("_assumed", "_code", "_direction", "_entries", "_glossary", "_notes", "_values")

    def __init__(self, joint: Subject, direction: Axis | None = None, glossary: str = "symbol") -> None:
        self._glossary = glossary
        self._code = joint.code
        self._direction = direction
        self._assumed = {GEOMETRY} if joint.site.doubts or joint.site.beyond_scope else set()
        self._values: dict[str, float] = {}
        self._entries: list[Entry] = []
        self._notes: tuple[Message, ...] = ()

    def __getitem__(self, symbol: str) -> float:
        return self._values[symbol]

    def branch(self) -> "Calculation":
        """A copy, to go on in another way from the steps so far."""
        other = object.__new__(Calculation)
        other._glossary, other._code, other._direction = self._glossary, self._code, self._direction
        other._assumed, other._values = self._assumed.copy(), self._values.copy()
        other._entries, other._notes = self._entries.copy(), self._notes
        return other

    def include(self, part: "Calculation") -> None:
        """Go on with the steps of another worksheet, which several share."""
        self._assumed |= part._assumed
        self._values |= part._values
        self._entries += part._entries
        if part._notes:
            self._notes = tuple(dict.fromkeys(self._notes + part._notes)) if self._notes else part._notes

    def recall(self, work: Callable[["Calculation", *Ts], object], *values: *Ts) -> None:
        """Go on with steps that many joints repeat. `work` starts on an empty worksheet, and reads only `values`."""
        part = _worked(work, values)
        self._values |= part._values
        self._entries += part._entries
        if part._notes:
            self._notes = tuple(dict.fromkeys(self._notes + part._notes))

    def use(self, source: Input[T] | Derived[T]) -> T:
        if assumed := source.assumed:
            self._assumed.update(assumed)
        return source.value

    def given(self, kind: Kind, **values: float) -> None:
        self._values |= values
        self._entries.append((kind, values, None))

    def let(self, symbol: str, text: str, kind: Kind) -> float:
        """Compute a symbol from those before it. `text` is also what the report prints."""
        compiled = formula(text)
        value = self._values[symbol] = compiled.evaluate_in(self._values)
        self._entries.append((kind, symbol, compiled))
        return value

    def heading(self, key: str, /, **values: object) -> None:
        self._entries.append((None, key, values))

    def note(self, key: str, /, **values: object) -> None:
        note = message(key, **values) if values else _plain(key)
        if note not in self._notes:
            self._notes += (note,)

    def compare(
        self, id: str, clause: str, demand: str, capacity: str, *, part: str | None = None, strict: bool = False
    ) -> Check:
        """The verdict of `demand ≤ capacity`, or of `demand < capacity` if strict."""
        needed, available = self._values[demand], self._values[capacity]
        holds = not at_most(available, needed) if strict else needed <= available + SLACK * abs(available)
        return Check(
            id, self._code, clause, _PASS if holds else _FAIL, self._direction, part, needed, available,
            kind_of(demand, self._entries), tuple(sorted(self._assumed)) if self._assumed else (),
            Steps(self._entries), (demand, capacity), self._notes, False, self._glossary,
        )  # fmt: skip

    def inform(self, id: str, clause: str, demand: str | None, capacity: str) -> Check:
        """A figure that is shown, and decides nothing."""
        needed, compared = (self[demand], (demand, capacity)) if demand else (None, None)
        kind = kind_of(demand or capacity, self._entries)
        return self._check(id, clause, CheckStatus.INFO, None, needed, self[capacity], kind, compared)

    def satisfied(self, id: str, clause: str) -> Check:
        """A requirement that is met, and has no ratio."""
        return self._check(id, clause, _PASS)

    def not_checked(self, id: str, clause: str, *, part: str | None = None, out_of_scope: bool = False) -> Check:
        return self._check(id, clause, CheckStatus.NOT_CHECKED, part, out_of_scope=out_of_scope)

    def _check(
        self,
        id: str,
        clause: str,
        status: CheckStatus,
        part: str | None = None,
        demand: float | None = None,
        capacity: float | None = None,
        kind: Kind = NUMBER,
        compared: tuple[str, str] | None = None,
        out_of_scope: bool = False,
    ) -> Check:
        return Check(
            id,
            self._code,
            clause,
            status,
            self._direction,
            part,
            demand,
            capacity,
            kind,
            tuple(sorted(self._assumed)) if self._assumed else (),
            Steps(self._entries),
            compared,
            self._notes,
            out_of_scope,
            self._glossary,
        )


@lru_cache(maxsize=16_384)
def _worked(work: Callable[..., object], values: tuple[object, ...]) -> Calculation:
    calc = object.__new__(Calculation)  # of no joint, so it can give no verdict
    calc._values, calc._entries, calc._notes = {}, [], ()
    work(calc, *values)
    return calc


def remembered(work: Callable[[Calculation, *Ts], Check], joint: Subject, axis: Axis | None, *values: *Ts) -> Check:
    """A check that many joints repeat. `work` starts on an empty worksheet, and reads only `values`."""
    return _verdict(work, joint.code, bool(joint.site.doubts or joint.site.beyond_scope), axis, values)


@lru_cache(maxsize=16_384)
def _verdict(
    work: Callable[..., Check], code: str, doubtful: bool, axis: Axis | None, values: tuple[Any, ...]
) -> Check:
    calc = object.__new__(Calculation)
    calc._glossary, calc._code, calc._direction = "symbol", code, axis
    calc._assumed, calc._values, calc._entries, calc._notes = {GEOMETRY} if doubtful else set(), {}, [], ()
    check = work(calc, *values)
    return changed(check, steps=shared(check.steps))


def worst(candidates: Iterable[Check]) -> list[Check]:
    """The governing one of a check made for several beams, bars or senses; none if there are none.

    A failure on given data stands by itself. Otherwise the assumptions of all count, since
    other values for any of them could govern.
    """
    checks = list(candidates)
    if len(checks) < 2:
        return checks
    governing, gravest = checks[0], None
    assumed: tuple[str, ...] = ()
    for check in checks:
        fails = check.status is _FAIL
        gravity = fails and not check.assumed, fails, check.ratio or 0.0
        if gravest is None or gravity > gravest:
            governing, gravest = check, gravity
        assumed += check.assumed
    if not assumed or (governing.status is _FAIL and not governing.assumed):
        return [governing]
    assumed = tuple(sorted(set(assumed)))
    return [governing if assumed == governing.assumed else changed(governing, assumed=assumed)]


def worst_failure(candidates: Iterable[Check]) -> list[Check]:
    """For a side condition that is worth showing only where it is not met."""
    return worst([check for check in candidates if check.status is _FAIL])
