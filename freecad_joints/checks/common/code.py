"""What a code edition is to the rest of the program: for each class of joint, a table of provisions."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from ...model.joint import Joint
from ...model.results import Check, CheckStatus
from .classes import STAND_INS

# Takes the clause to cite. Gives no check where it does not apply.
Rule = Callable[[Joint, str], Iterable[Check]]


class Evidence(StrEnum):
    """How a rule is confirmed."""

    EXAMPLE = "example"  # a published figure is reproduced in the tests
    SECONDARY = "secondary"
    NONE = "none"


EXAMPLE, SECONDARY, UNCONFIRMED = Evidence


def inherited(joint: Joint, clause: str) -> Iterable[Check]:
    raise LookupError(f"clause {clause} of {joint.code} renumbers a provision that its base lacks")


@dataclass(frozen=True)
class Provision:
    check: str
    clause: str
    evidence: Evidence
    rule: Rule = inherited  # left out, in `amended`, where only the number changes
    part: str | None = None  # where one check has several provisions


Provisions = tuple[Provision, ...]


def amended(base: Provisions, *changes: Provision, without: Iterable[str] = (), cite: str = "") -> Provisions:
    """Another code's table with changes. What stays is cited under the title `cite`, if there is one."""
    table = {(each.check, each.part): _cited(each, cite) for each in base if each.check not in without}
    for change in changes:
        key = change.check, change.part
        table[key] = replace(change, rule=table[key].rule) if change.rule is inherited else change
    order = [check for check, _ in table]
    return tuple(sorted(table.values(), key=lambda each: order.index(each.check)))


def _cited(provision: Provision, title: str) -> Provision:
    # An example worked under one code is only indirect evidence for another.
    evidence = SECONDARY if provision.evidence is EXAMPLE else provision.evidence
    return replace(provision, clause=f"{title} {provision.clause}".strip(), evidence=evidence)


def advice(rule: Rule, part: str) -> Rule:
    """The same checks, shown for information."""

    def advise(joint: Joint, clause: str) -> Iterable[Check]:
        checks = (check for check in rule(joint, clause) if check.part is None)
        return [replace(check, status=CheckStatus.INFO, part=part) for check in checks]

    return advise


@dataclass(frozen=True)
class Code:
    id: str
    title: str
    provisions: Mapping[str, Provisions]  # by class; the first is the default, and the most demanding
    # Keys of texts, besides the groups `convention` and `unchecked` that hold under every code.
    conventions: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()

    @property
    def classes(self) -> tuple[str, ...]:
        return tuple(self.provisions)

    def class_for(self, stated: str) -> str:
        """This code's class for one of any code."""
        return next(name for name in (stated, *STAND_INS[stated]) if name in self.provisions)


@dataclass(frozen=True)
class Listing:
    """Checks of another kind of joint, for the manual's list."""

    title: str
    entries: tuple[tuple[str, str, Evidence], ...]  # check, clause, evidence
    unchecked: tuple[str, ...] = ()
