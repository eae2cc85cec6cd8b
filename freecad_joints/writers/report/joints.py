"""The report's chapter on each joint: its data, then each check with its clause and arithmetic."""

from collections.abc import Iterator, Sequence

from ...checks import CODES
from ...model.provenance import Origin
from ...model.results import Check, JointResult, Results, Status
from ...text import Wording
from ...text.formulas import Span, comparison, worked_lines
from ...text.results import (
    COLOURS,
    assumed_names,
    check_name,
    check_verdict,
    demand_and_capacity,
    joint_data,
    joint_kind,
    ratio_text,
)
from .overview import status_cell
from .word import Cell, Tinted, Word


def joint_chapters(word: Word, results: Results, say: Wording) -> None:
    """Joints with the same data and the same arithmetic share a chapter. The worst come first."""
    alike: dict[object, list[JointResult]] = {}
    for result in sorted(results.joints, key=lambda result: result.status.rank):
        key = (tuple(joint_data(result, say)), result.checks, result.site.doubts, result.out_of_scope)
        alike.setdefault(key, []).append(result)
    if alike:
        word.paragraph(say("report.joints"), "Heading 1")
    for number, group in enumerate(alike.values()):
        result = group[0]
        word.paragraph(say("report.joint", joint=result.site.id), "Heading 2", new_page=bool(number and result.checks))
        _identity(word, group, say)
        _data(word, result, say)
        if result.checks:
            _check_table(word, result.checks, say)
        for check in result.checks:
            _working(word, check, say)


def _identity(word: Word, group: list[JointResult], say: Wording) -> None:
    result = group[0]
    rows: list[Sequence[Cell]] = [
        (say("heading.status"), status_cell(result.status, say)),
        (say("heading.kind"), joint_kind(result.site, say)),
    ]
    if result.joint:
        rows.append(
            (say("sheet.code"), f"{CODES[result.joint.code].title}, {say(f'class.{result.joint.joint_class}')}")
        )
    if len(group) > 1:
        rows.append((say("heading.same"), say.show([other.site.id for other in group[1:]])))
    rows += [(say("heading.note"), say.show(note)) for note in (*result.out_of_scope, *result.site.doubts)]
    word.table((1, 5), (), rows)


def _data(word: Word, result: JointResult, say: Wording) -> None:
    """One row for each member and origin, so that what is assumed stands apart."""
    rows: dict[tuple[str, Origin], list[str]] = {}
    for datum in joint_data(result, say):
        rows.setdefault((datum.part, datum.origin), []).append(f"{datum.name} {datum.value}")

    def origin_cell(origin: Origin) -> Cell:
        return Tinted(say.show(origin), COLOURS[Status.LIKELY_FAIL]) if origin is Origin.ASSUMED else say.show(origin)

    word.paragraph(say("report.data"), "Heading 3")
    word.table(
        (20, 75, 17),
        [say(f"heading.{key}") for key in ("member", "values", "origin")],
        [(part, "; ".join(values), origin_cell(origin)) for (part, origin), values in rows.items()],
    )


def _verdict_cell(check: Check, say: Wording) -> Tinted:
    return Tinted(check_verdict(check, say), COLOURS[check.verdict])


def _check_table(word: Word, checks: tuple[Check, ...], say: Wording) -> None:
    word.paragraph(say("report.checks"), "Heading 3")
    word.table(
        (53, 24, 21, 21, 12, 38),
        [say(f"heading.{key}") for key in ("check", "clause", "demand", "capacity", "ratio", "verdict")],
        [
            (
                check_name(check, say),
                check.clause,
                *demand_and_capacity(check, say),
                ratio_text(check),
                _verdict_cell(check, say),
            )
            for check in checks
        ],
        right=(2, 3, 4),
    )


def _working(word: Word, check: Check, say: Wording) -> None:
    word.paragraph(f"{check_name(check, say)} · {CODES[check.code].title} §{check.clause}", "Heading 3")
    word.table((27, 73), (), _working_rows(check, say))


def _working_rows(check: Check, say: Wording) -> Iterator[Sequence[Cell]]:
    for line in worked_lines(check, say):
        yield (line.label, line.spans) if line.spans else (line.label,)
    yield from ((say("heading.note"), say.show(note)) for note in check.notes)
    if check.assumed:
        yield say.show(Origin.ASSUMED), assumed_names(check.assumed, say)
    yield _verdict_cell(check, say), comparison(check, say) or [Span("")]
