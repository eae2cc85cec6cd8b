"""The same joints under several codes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....checks.comparison import JointComparison
from ....model.results import Check, Status
from ....text import Wording
from ....text.comparison import cause_table
from ....text.digest import cited, gathered, plural, some
from ....text.results import COLOURS, check_name, check_verdict, ratio_text
from ..subject import Report
from ..word import Cell, Tinted, Word
from .shared import headings, status_cell

MOST_PAGES = 10  # of the checks on which they part
_IN_A_ROW = 30


def codes_side_by_side(word: Word, report: Report) -> None:
    say, covered = report.say, {result.site.id for result in report.joints}
    joints = [joint for joint in report.comparison.joints if joint.site.id in covered] if report.comparison else []
    if not report.comparison or not joints:
        return
    codes = list(report.comparison.titles)
    word.heading(say("report.side_by_side"), 1)
    word.paragraph(say("report.side_by_side_is"), keep=True)
    counts = [Counter(joint.results[place].status for joint in joints) for place in range(len(codes))]
    rows: list[list[Cell]] = [[say("heading.class"), *(_classes(joints, place, say) for place in range(len(codes)))]]
    rows += [[status_cell(status, say), *(str(count[status]) for count in counts)] for status in Status]
    word.table([1] * (1 + len(codes)), ["", *codes], rows)

    titles, failures = cause_table(replace(report.comparison, joints=tuple(joints)), say)
    if failures and len(joints) > 1:
        word.paragraph(say("report.failing_under"), "Joints Label")
        word.table([1] * len(titles), titles, failures)

    word.heading(say("report.statuses"), 2)
    word.table([5, *[2] * len(codes)], [say("heading.joints"), *codes], _status_rows(joints, say))

    parting = [joint for joint in joints if len(joints) == 1 or any(row.parts for row in joint.rows)]
    word.heading(say("report.checks" if len(joints) == 1 else "report.parting"), 2)
    if not parting:
        word.paragraph(say("report.no_parting"))
    last_page = word.pages + report.room(MOST_PAGES)
    for place, joint in enumerate(sorted(parting, key=lambda joint: not joint.parts)):
        if word.pages > last_page:
            word.paragraph(plural("report.more_parting", len(parting) - place, say), "Joints Remark")
            break
        word.paragraph(say.show(joint.site.id), "Joints Label")
        rows = [
            [check_name(row.example, say), *(_check_cell(check, say) for check in row.checks)]
            for row in joint.rows
            if row.parts or len(joints) == 1
        ]
        word.table([3, *[3] * len(codes)], [*headings(say, "check"), *codes], rows)


def _classes(joints: Sequence[JointComparison], place: int, say: Wording) -> str:
    names = dict.fromkeys(each.joint_class for joint in joints if (each := joint.results[place].joint))
    return "; ".join(say(f"class.{name}") for name in names)


def _status_rows(joints: Sequence[JointComparison], say: Wording) -> Iterator[list[Cell]]:
    """Joints with the same statuses share a row, and those on which the codes part come first."""
    groups = gathered(joints, lambda joint: tuple(result.status for result in joint.results))
    for statuses in sorted(groups, key=lambda each: (len(set(each)) == 1, [status.rank for status in each])):
        names = [joint.site.id for joint in groups[statuses]]
        cells: list[Cell] = [status_cell(each, say) for each in statuses]
        if len(set(statuses)) == 1:  # the table of all joints has them
            yield [some(names, _IN_A_ROW, say), *cells]
        else:
            yield from ([say.show(names[at : at + _IN_A_ROW]), *cells] for at in range(0, len(names), _IN_A_ROW))


def _check_cell(check: Check | None, say: Wording) -> Cell:
    if check is None:
        return say("comparison.not_asked")
    ratio = "" if check.ratio is None else f": {ratio_text(check)}"
    return Tinted(f"{check_verdict(check, say)}{ratio} ({cited('', check.clause).strip()})", COLOURS[check.verdict])
