"""The steps of a check, written out from its worksheet's entries only when someone reads them."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...model.formula import Formula
from ...model.message import Message, message
from ...model.record import cached
from ...model.results import Check, Step
from ...model.units import Kind

# Values given; a symbol and its formula; or a heading's key and values.
Entry = tuple[Kind, dict[str, float], None] | tuple[Kind, str, Formula] | tuple[None, str, dict[str, object]]


class _Again:
    def __init__(self, work: Callable[[], tuple[Check, ...]]) -> None:
        self._work = work

    @cached
    def checks(self) -> tuple[Check, ...]:
        return self._work()


_Recall = tuple[_Again, int]  # with a check's place among them


def without_worksheets(work: Callable[[], tuple[Check, ...]]) -> tuple[Check, ...]:
    """Worksheets would be most of a building's memory, so `work` is done again if any step is read.

    It must make new checks each time, and the same ones.
    """
    checks, again = work(), _Again(work)
    for place, check in enumerate(checks):
        if type(check.steps) is Steps:
            check.steps._source = again, place
    return checks


class Steps(Sequence[Step | Message]):
    """Equal to the tuple of them. The worksheet may go on: only its entries so far count."""

    __slots__ = ("_count", "_source", "_written")

    def __init__(self, entries: list[Entry]) -> None:
        self._source: list[Entry] | _Recall = entries
        self._count = len(entries)
        self._written: tuple[Step | Message, ...] | None = None

    def _all(self) -> tuple[Step | Message, ...]:
        if self._written is None:
            if isinstance(source := self._source, list):
                self._written = tuple(_written_out(source[: self._count]))
            else:
                again, place = source
                self._written = tuple(again.checks[place].steps)
        return self._written

    def __getitem__(self, place: Any) -> Any:
        return self._all()[place]

    def __iter__(self) -> Iterator[Step | Message]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._all())

    def __eq__(self, other: object) -> bool:
        return self._all() == (other._all() if isinstance(other, Steps) else other)

    def __hash__(self) -> int:
        return hash(self._all())

    def __repr__(self) -> str:
        return repr(self._all())


class _Shared(Steps):
    """Those of a check that several joints have. They keep their worksheet, since they are of no one joint."""

    __slots__ = ()


def shared(steps: Sequence[Step | Message]) -> Steps:
    assert isinstance(steps, Steps) and isinstance(steps._source, list)
    return _Shared(steps._source[: steps._count])


def kind_of(symbol: str, entries: list[Entry]) -> Kind:
    for kind, named, formula in reversed(entries):
        if kind and (symbol == named if formula else symbol in named):
            return kind
    raise KeyError(symbol)


def _written_out(entries: list[Entry]) -> Iterator[Step | Message]:
    latest: dict[str, Step] = {}
    for entry in entries:
        if entry[0] is None:
            yield message(entry[1], **entry[2])
        elif entry[2] is None:
            for symbol, value in entry[1].items():
                if (step := Step(symbol, value, entry[0])) != latest.get(symbol):
                    latest[symbol] = step
                    yield step
        else:
            kind, symbol, formula = entry
            operands = tuple([latest[name].value for name in formula.symbols])
            # A bare number has no working to show.
            latest[symbol] = Step(symbol, formula.evaluate(*operands), kind, formula if operands else None, operands)
            yield latest[symbol]
