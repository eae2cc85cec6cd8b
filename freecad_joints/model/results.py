"""What the checks found. The panel, the report and the JSON only render this."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from .formula import Formula
from .joint import JointPart, PartT, part_among
from .joint_geometry import JointGeometry
from .joint_members import JointMembers
from .members import Skipped
from .message import Message, text_group
from .sections import Axis
from .units import NUMBER, Dimension

# The ratio where there is no capacity at all: JSON has no infinity.
GREATEST_RATIO = 999.0


class CheckStatus(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_CHECKED = "not_checked"
    INFO = "info"


@text_group("status")
class Status(StrEnum):
    """A joint's verdict, worst first."""

    FAIL = "fail"
    LIKELY_FAIL = "likely_fail"
    OUT_OF_SCOPE = "out_of_scope"
    INCOMPLETE = "incomplete"
    PASS = "pass"

    @cached_property
    def rank(self) -> int:
        return list(Status).index(self)


class Step(NamedTuple):
    """One line of a calculation: a value that is given, or that a formula gives."""

    symbol: str
    value: float
    dimension: Dimension
    formula: Formula | None = None
    operands: tuple[float, ...] = ()  # the values of `formula.symbols`


@dataclass(frozen=True)
class Check:
    id: str
    code: str
    clause: str
    status: CheckStatus
    direction: Axis | None = None
    part: str | None = None  # which limit, where one check has several
    demand: float | None = None
    capacity: float | None = None
    dimension: Dimension = NUMBER
    assumed: tuple[str, ...] = ()
    steps: tuple[Step | Message, ...] = ()  # a message heads the steps after it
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
        if self.status is CheckStatus.INFO or (
            self.status is CheckStatus.PASS and not self.assumed and not self.out_of_scope
        ):
            return Status.PASS
        if self.status is CheckStatus.FAIL:
            return Status.LIKELY_FAIL if self.assumed else Status.FAIL
        if self.out_of_scope:
            return Status.OUT_OF_SCOPE
        return Status.INCOMPLETE


@dataclass(frozen=True)
class JointResult:
    geometry: JointGeometry
    parts: tuple[JointPart, ...] = ()  # what was checked; nothing where the geometry is unsupported
    checks: tuple[Check, ...] = ()

    def part(self, wanted: type[PartT]) -> PartT | None:
        return part_among(self.parts, wanted)

    @property
    def members(self) -> JointMembers | None:
        """The columns and beams with their bars, unless the joint was not checked."""
        return self.parts[0].members if self.parts else None

    @cached_property
    def assumed(self) -> tuple[str, ...]:
        lists = [check.assumed for check in self.checks if check.status is not CheckStatus.INFO]
        lists += [item.assumed for part in self.parts for item in part.steel_inputs()]
        return tuple(sorted(set[str]().union(*lists)))

    @cached_property
    def status(self) -> Status:
        if not self.checks:
            return Status.OUT_OF_SCOPE
        best = Status.OUT_OF_SCOPE if self.geometry.beyond_scope else Status.INCOMPLETE if self.assumed else Status.PASS
        doubted = [
            check
            for check in self.checks
            if check.status is not CheckStatus.PASS or check.assumed or check.out_of_scope
        ]
        return min({best, *[check.verdict for check in doubted]}, key=lambda status: status.rank)

    @property
    def out_of_scope(self) -> tuple[Message, ...]:
        notes = [note for check in self.checks if check.out_of_scope for note in check.notes]
        return tuple(dict.fromkeys((*self.geometry.unsupported, *self.geometry.beyond_scope, *notes)))

    @cached_property
    def failing(self) -> tuple[Check, ...]:
        """The failed checks: those on given data first, then by ratio."""
        failed = [check for check in self.checks if check.status is CheckStatus.FAIL]
        return tuple(sorted(failed, key=lambda check: (check.verdict.rank, -(check.ratio or 0.0))))

    @property
    def governing(self) -> Check | None:
        rated = [check for check in self.checks if check.ratio is not None and check.status is not CheckStatus.INFO]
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
    ductility: object | None = field(default=None, repr=False, compare=False)  # an assessment for the report to show
    inputs: frozenset[Path] = field(
        default=frozenset(), compare=False
    )  # the files that were read, for the API to spare

    def counts(self) -> dict[Status, int]:
        counted = Counter(result.status for result in self.joints)
        return {status: counted[status] for status in Status}
