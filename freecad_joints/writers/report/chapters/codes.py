"""The same joints under several codes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....kinds.comparison import JointComparison, compared_part
from ....model.results import Check, Status
from ....presentation.comparison import cause_table
from ....presentation.digest import cited, gathered, plural, some
from ....presentation.results import COLOURS, check_name, check_verdict, ratio_text
from ....text import Translator
from ..subject import Report
from ..word import Cell, Tinted, Word
from .shared import headings, status_cell

MOST_PAGES = 10  # of the checks on which the codes differ
_IN_A_ROW = 30  # joints


def codes_side_by_side(word: Word, report: Report) -> None:
    """Write the chapter that compares the codes, if the report has a comparison."""
    if not report.comparison:
        return
    tr, covered = report.tr, {result.geometry.id for result in report.joints}
    joints = [joint for joint in report.comparison.joints if joint.geometry.id in covered]
    if not joints:
        return
    codes = list(report.comparison.titles)
    word.heading(tr("report.side_by_side"), 1)
    word.paragraph(tr("report.side_by_side_is"), keep=True)
    counts = [Counter(joint.results[place].status for joint in joints) for place in range(len(codes))]
    rows: list[list[Cell]] = [[tr("heading.class"), *(_classes(joints, place, tr) for place in range(len(codes)))]]
    rows += [[status_cell(status, tr), *(str(count[status]) for count in counts)] for status in Status]
    word.table([1] * (1 + len(codes)), ["", *codes], rows)

    titles, failures = cause_table(replace(report.comparison, joints=tuple(joints)), tr)
    if failures and len(joints) > 1:
        word.paragraph(tr("report.failing_under"), "Joints Label")
        word.table([1] * len(titles), titles, failures)

    word.heading(tr("report.statuses"), 2)
    word.table([5, *[2] * len(codes)], [tr("heading.joints"), *codes], _status_rows(joints, tr))
    _differing_checks(word, report, joints, codes)


def _differing_checks(word: Word, report: Report, joints: Sequence[JointComparison], codes: list[str]) -> None:
    """Write a table for each joint of the checks on which the codes differ. A lone joint shows all its checks."""
    tr = report.tr
    differing = [joint for joint in joints if len(joints) == 1 or any(row.differs for row in joint.rows)]
    word.heading(tr("report.checks" if len(joints) == 1 else "report.parting"), 2)
    if not differing:
        word.paragraph(tr("report.no_parting"))
    last_page = word.pages + report.room(MOST_PAGES)
    for place, joint in enumerate(sorted(differing, key=lambda joint: not joint.differs)):
        if word.pages > last_page:
            word.paragraph(plural("report.more_parting", len(differing) - place, tr), "Joints Remark")
            break
        word.paragraph(tr.show(joint.geometry.id), "Joints Label")
        rows = [
            [check_name(row.example, tr), *(_check_cell(check, tr) for check in row.checks)]
            for row in joint.rows
            if row.differs or len(joints) == 1
        ]
        word.table([3, *[3] * len(codes)], [*headings(tr, "check"), *codes], rows)


def _classes(joints: Sequence[JointComparison], place: int, tr: Translator) -> str:
    parts = (compared_part(joint.results[place]) for joint in joints)
    names = dict.fromkeys(part.joint_class for part in parts if part)
    return "; ".join(tr(f"class.{name}") for name in names)


def _status_rows(joints: Sequence[JointComparison], tr: Translator) -> Iterator[list[Cell]]:
    """A row for each set of joints with the same statuses. Those on which the codes differ come first."""
    groups = gathered(joints, lambda joint: tuple(result.status for result in joint.results))
    for statuses in sorted(groups, key=lambda each: (len(set(each)) == 1, [status.rank for status in each])):
        names = [joint.geometry.id for joint in groups[statuses]]
        cells: list[Cell] = [status_cell(each, tr) for each in statuses]
        if len(set(statuses)) == 1:  # the table of all joints has them
            yield [some(names, _IN_A_ROW, tr), *cells]
        else:
            yield from ([tr.show(names[at : at + _IN_A_ROW]), *cells] for at in range(0, len(names), _IN_A_ROW))


def _check_cell(check: Check | None, tr: Translator) -> Cell:
    if check is None:
        return tr("comparison.not_asked")
    ratio = "" if check.ratio is None else f": {ratio_text(check)}"
    return Tinted(f"{check_verdict(check, tr)}{ratio} ({cited('', check.clause).strip()})", COLOURS[check.verdict])
