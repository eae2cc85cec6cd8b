"""Codes side by side, as tables of text."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..model.results import Check, JointResult, Status
from ..text import Translator
from .results import check_name, check_verdict, ratio_text

if TYPE_CHECKING:
    from ..kinds.comparison import Comparison, JointComparison

Table = tuple[list[str], list[list[str]]]  # headings, rows


def count_table(comparison: "Comparison", tr: Translator) -> Table:
    """A table of how many joints have each status under each code."""
    counts = [Counter(joint.results[index].status for joint in comparison.joints) for index in _columns(comparison)]
    rows = [
        [tr.show(status), *(str(count[status]) for count in counts)]
        for status in Status
        if any(count[status] for count in counts)
    ]
    return [tr("comparison.status"), *comparison.titles], rows


def status_table(comparison: "Comparison", tr: Translator, joints: "Iterable[JointComparison] | None" = None) -> Table:
    """A table of each joint's status under each code. It has all the joints, unless `joints` chooses some."""
    rows = [
        [tr.show(joint.geometry.id), *(tr.show(result.status) for result in joint.results)]
        for joint in (comparison.joints if joints is None else joints)
    ]
    return [tr("comparison.joint"), *comparison.titles], rows


def cause_table(comparison: "Comparison", tr: Translator) -> Table:
    """A table of how many joints fail each check on which the codes differ."""
    failed = [_failures(joint.results[index] for joint in comparison.joints) for index in _columns(comparison)]
    differing = dict.fromkeys(row.example.id for joint in comparison.joints for row in joint.rows if row.differs)
    ids = [id for id in differing if any(count[id] for count in failed)]
    rows = [[tr(f"check.{id}"), *(str(count[id]) for count in failed)] for id in ids]
    return [tr("comparison.check"), *comparison.titles], rows


def _failures(results: Iterable[JointResult]) -> Counter[str]:
    """How many of the joints fail each check, by its id."""
    return Counter(id for result in results for id in {check.id for check in result.failing})


def check_table(comparison: "Comparison", joint: "JointComparison", tr: Translator) -> Table:
    """A table of one joint's checks, with the ratio and the verdict under each code."""
    rows = [[check_name(row.example, tr), *(_cell(check, tr) for check in row.checks)] for row in joint.rows]
    return [tr("comparison.check"), *comparison.titles], rows


def _cell(check: Check | None, tr: Translator) -> str:
    if check is None:
        return tr("comparison.not_asked")
    verdict = check_verdict(check, tr)
    return verdict if check.ratio is None else f"{ratio_text(check)} {verdict}"


def _columns(comparison: "Comparison") -> Sequence[int]:
    return range(len(comparison.codes))
