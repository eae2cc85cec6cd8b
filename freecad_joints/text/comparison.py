"""Codes side by side, as tables of text."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..model.results import Check, Status
from .results import check_name, check_verdict, ratio_text
from .wording import Wording

if TYPE_CHECKING:
    from ..checks.comparison import Comparison, JointComparison

Table = tuple[list[str], list[list[str]]]  # headings, rows


def count_table(comparison: "Comparison", say: Wording) -> Table:
    """How many joints have each status."""
    counts = [Counter(joint.results[index].status for joint in comparison.joints) for index in _columns(comparison)]
    rows = [
        [say.show(status), *(str(count[status]) for count in counts)]
        for status in Status
        if any(count[status] for count in counts)
    ]
    return [say("comparison.status"), *comparison.titles], rows


def status_table(comparison: "Comparison", say: Wording, joints: "Iterable[JointComparison] | None" = None) -> Table:
    rows = [
        [say.show(joint.site.id), *(say.show(result.status) for result in joint.results)]
        for joint in (comparison.joints if joints is None else joints)
    ]
    return [say("comparison.joint"), *comparison.titles], rows


def cause_table(comparison: "Comparison", say: Wording) -> Table:
    """For each check on which the codes differ, how many joints it fails."""
    failed = [
        Counter(id for joint in comparison.joints for id in {check.id for check in joint.results[index].failing})
        for index in _columns(comparison)
    ]
    parting = (row for joint in comparison.joints for row in joint.rows if row.parts)
    ids = [id for id in dict.fromkeys(row.example.id for row in parting) if any(count[id] for count in failed)]
    rows = [[say(f"check.{id}"), *(str(count[id]) for count in failed)] for id in ids]
    return [say("comparison.check"), *comparison.titles], rows


def check_table(comparison: "Comparison", joint: "JointComparison", say: Wording, only_parting: bool = False) -> Table:
    rows = [
        [check_name(row.example, say), *(_cell(check, say) for check in row.checks)]
        for row in joint.rows
        if row.parts or not only_parting
    ]
    return [say("comparison.check"), *comparison.titles], rows


def _cell(check: Check | None, say: Wording) -> str:
    if check is None:
        return say("comparison.not_asked")
    verdict = check_verdict(check, say)
    return verdict if check.ratio is None else f"{ratio_text(check)} {verdict}"


def _columns(comparison: "Comparison") -> Sequence[int]:
    return range(len(comparison.codes))
