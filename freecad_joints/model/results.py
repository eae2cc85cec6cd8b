"""What the checks found. The panel, the report and the JSON only render this."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from .formula import Formula
from .joint import Joint
from .members import Skipped
from .message import Message
from .provenance import Input
from .record import cached, record
from .sections import Axis
from .site import Site
from .units import NUMBER, Kind

# The ratio where there is no capacity at all: JSON has no infinity.
GREATEST_RATIO = 999.0


class CheckStatus(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_CHECKED = "not_checked"
    INFO = "info"


# Looking up a member is slow in Python 3.11.
_PASS, _FAIL, _INFO = CheckStatus.PASS, CheckStatus.FAIL, CheckStatus.INFO


class Status(StrEnum):
    """A joint's verdict, worst first."""

    FAIL = "fail"
    LIKELY_FAIL = "likely_fail"
    OUT_OF_SCOPE = "out_of_scope"
    INCOMPLETE = "incomplete"
    PASS = "pass"

    @cached
    def rank(self) -> int:
        return list(Status).index(self)


class Step(NamedTuple):
    """One line of a calculation: a value that is given, or that a formula gives."""

    symbol: str
    value: float
    kind: Kind
    formula: Formula | None = None
    operands: tuple[float, ...] = ()  # the values of `formula.symbols`


@record
class Check:
    id: str
    code: str
    clause: str
    status: CheckStatus
    direction: Axis | None = None
    part: str | None = None  # which limit, where one check has several
    demand: float | None = None
    capacity: float | None = None
    kind: Kind = NUMBER
    assumed: tuple[str, ...] = ()
    steps: Sequence[Step | Message] = ()  # a message heads the steps after it
    compared: tuple[str, str] | None = None  # the symbols of demand and capacity
    notes: tuple[Message, ...] = ()
    out_of_scope: bool = False  # the notes say why the code does not cover this joint
    glossary: str = "symbol"  # the group of texts that names its symbols, ahead of the common one

    @property
    def ratio(self) -> float | None:
        if self.demand is None or self.capacity is None:
            return None
        if self.capacity <= 0:
            return GREATEST_RATIO
        ratio = self.demand / self.capacity
        return GREATEST_RATIO if ratio > GREATEST_RATIO else ratio

    @property
    def verdict(self) -> Status:
        """The best status that a joint with this check can have."""
        if self.status is _INFO or (self.status is _PASS and not self.assumed and not self.out_of_scope):
            return Status.PASS
        if self.status is CheckStatus.FAIL:
            return Status.LIKELY_FAIL if self.assumed else Status.FAIL
        if self.out_of_scope:
            return Status.OUT_OF_SCOPE
        return Status.INCOMPLETE


class Connection(Protocol):
    """A slab-column or precast joint, complete with materials, bars and loads."""

    @property
    def site(self) -> Site: ...

    @property
    def code(self) -> str: ...

    @property
    def joint_class(self) -> str:
        """Its class or type, which the texts name under `class`."""

    def data(self) -> list[Input[Any]]:
        """Its inputs, and the sizes that are neither a column's nor an arm's, with values that `Wording` can show."""

    def steel_inputs(self) -> list[Input[Any]]:
        """What its verdict rests on, whichever checks apply."""


@record
class JointResult:
    site: Site
    joint: Joint | None  # None where no beam is cast with the column, or the site is unsupported
    checks: tuple[Check, ...] = ()
    connection: Connection | None = None

    @property
    def subjects(self) -> tuple[Connection | Joint, ...]:
        """What was checked, each with its code and class: a hybrid precast joint has two."""
        return tuple(subject for subject in (self.connection, self.joint) if subject)

    @cached
    def assumed(self) -> tuple[str, ...]:
        lists = [check.assumed for check in self.checks if check.status is not _INFO]
        lists += [item.assumed for subject in self.subjects for item in subject.steel_inputs()]
        return tuple(sorted(set[str]().union(*lists)))

    @cached
    def status(self) -> Status:
        if not self.checks:
            return Status.OUT_OF_SCOPE
        best = Status.OUT_OF_SCOPE if self.site.beyond_scope else Status.INCOMPLETE if self.assumed else Status.PASS
        doubted = [check for check in self.checks if check.status is not _PASS or check.assumed or check.out_of_scope]
        return min({best, *[check.verdict for check in doubted]}, key=lambda status: status.rank)

    @property
    def out_of_scope(self) -> tuple[Message, ...]:
        notes = [note for check in self.checks if check.out_of_scope for note in check.notes]
        return tuple(dict.fromkeys((*self.site.unsupported, *self.site.beyond_scope, *notes)))

    @cached
    def failing(self) -> list[Check]:
        """The failed checks: those on given data first, then by ratio."""
        failed = [check for check in self.checks if check.status is _FAIL]
        return sorted(failed, key=lambda check: (check.verdict.rank, -(check.ratio or 0.0)))

    @property
    def governing(self) -> Check | None:
        rated = [check for check in self.checks if check.ratio is not None and check.status is not _INFO]
        return next(iter(self.failing), None) or max(rated, key=lambda check: check.ratio or 0.0, default=None)


@dataclass(frozen=True)
class Title:
    """What the report's cover and the drawings' title blocks say."""

    project: str = ""
    location: str = ""
    client: str = ""
    firm: str = ""
    engineer: str = ""
    licence: str = ""


@dataclass(frozen=True)
class Results:
    name: str  # of the model or the project file
    joints: tuple[JointResult, ...]
    skipped: tuple[Skipped, ...] = ()
    warnings: tuple[Message, ...] = ()
    title: Title = Title()
    # Gives the assessment of ductility, where the report is to have that chapter.
    ductility: Callable[[], object] | None = field(default=None, repr=False, compare=False)
    inputs: frozenset[Path] = field(
        default=frozenset(), compare=False
    )  # the files that were read, for the API to spare

    def counts(self) -> dict[Status, int]:
        counted = Counter(result.status for result in self.joints)
        return {status: counted[status] for status in Status}
