"""The report's end: warnings, members in no joint, and what was not checked."""

from ....checks.titles import code_title
from ....model.results import CheckStatus
from ....model.site import JointKind
from ....text.digest import cited, gathered, skipped_groups, some, topic, warning_lines
from ..subject import Report
from ..word import Cell, Word
from .basis import texts_of_codes
from .shared import headings, kinds_of, texts_for

_NAMES = 20  # in one group


def warnings(word: Word, report: Report) -> None:
    say, results = report.say, report.results
    if results.warnings:
        word.heading(say("report.warnings"), 1)
        lines = warning_lines(results.warnings, say, _NAMES)
        word.bullets(map(say.show, results.warnings) if report.unlimited else lines)
        if len(lines) < len(results.warnings) and not report.unlimited:
            word.paragraph(say("report.listed_elsewhere"), "Joints Remark")
    if results.skipped:
        word.heading(say("report.skipped"), 1)
        groups = skipped_groups(results.skipped, say)
        rows = [
            (why, str(len(items)), some([item.source for item in items], _NAMES, say)) for why, items in groups.items()
        ]
        word.table((50, 15, 109), headings(say, "reason", "count", "members"), rows, right=(1,))
        if any(len(items) > _NAMES + 1 for items in groups.values()):
            word.paragraph(say("report.listed_elsewhere"), "Joints Remark")


def not_checked(word: Word, report: Report) -> None:
    say = report.say
    word.heading(say("report.not_checked"), 1)
    if rows := _open_checks(report):
        word.paragraph(say("report.open_checks"), keep=True)
        word.table((40, 74, 60), headings(say, "check", "reason", "joints"), rows)
    kinds = kinds_of(report.joints) or [JointKind.BEAM_COLUMN]
    for kind in kinds:
        if texts := texts_for("unchecked", kind, say):
            word.paragraph(say("report.never_checked", kind=say.show(kind).lower()), "Joints Label")
            word.bullets(texts)
    for codes, texts in texts_of_codes(report, lambda code: code.unchecked).items():
        word.paragraph(say("report.unchecked_of", code=codes), "Joints Label")
        word.bullets(texts)


def _open_checks(report: Report) -> list[list[Cell]]:
    """Checks that apply, and could not be made. Reasons that differ only in their values are told by the first."""
    say = report.say
    found = [
        (check, each.site.id)
        for each in report.joints
        for check in each.checks
        if check.status is CheckStatus.NOT_CHECKED
    ]
    groups = gathered(found, lambda pair: (pair[0].id, pair[0].part, tuple(note.key for note in pair[0].notes)))
    rows: list[list[Cell]] = []
    for pairs in groups.values():
        check, names = pairs[0][0], list(dict.fromkeys(name for _, name in pairs))
        why = " ".join(map(say.show, check.notes)) or "–"
        if any(other.notes != check.notes for other, _ in pairs):
            why = say("digest.such_as", first=why)
        rows.append([f"{topic(check, say)}, {cited(code_title(check.code), check.clause)}", why, some(names, 8, say)])
    if bare := [result.site.id for result in report.joints if not result.checks]:
        rows.append([say("report.every_check"), say("report.no_checks"), some(bare, 8, say)])
    return rows
