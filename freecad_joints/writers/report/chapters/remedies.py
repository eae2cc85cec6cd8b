"""What would fix the joints that fail, the sizes that differ from the model, and what a bare geometry allows."""

from collections.abc import Iterator

from ....model.results import JointResult
from ....presentation.digest import gathered, severity, some
from ....presentation.results import reason
from ....remedies import allowances, remedies
from ....remedies.advice import resized
from ....remedies.allowance import lacks_beam_bars
from ....remedies.state import split
from ....remedies.words import (
    allowance_basis,
    allowance_headings,
    allowance_rows,
    blocked,
    member_name,
    quantities,
    remedy_lines,
    value_text,
)
from ..subject import Report
from ..word import Cell, Word

MOST_REMEDIES = 8  # joints
MOST_ALLOWANCES = 25  # joints that differ
MOST_SIZES = 60


def remedy_table(word: Word, report: Report) -> None:
    tr = report.tr
    failing = sorted((each for each in report.joints if each.failing), key=lambda each: severity(each.failing[0]))
    shown = failing if report.unlimited else _varied(failing)[:MOST_REMEDIES]
    advice = remedies(report.results, [each.geometry.id for each in shown])
    if not advice:
        return
    rows: list[list[Cell]] = []
    for result in shown:
        name, own = f"{tr.show(result.geometry.id)}. {reason(result, tr)}", advice[result.geometry.id]
        rows += [] if own.remedies else [[name, blocked(own, tr), "–"]]
        for number, remedy in enumerate(own.remedies, start=1):
            text = f"{number}. {'. '.join(remedy_lines(remedy, tr))}."
            rows.append([name if number == 1 else "", text, quantities(remedy.steel, remedy.concrete, tr)])
    word.heading(tr("remedies.title"), 1)
    word.paragraph(tr("remedies.intro"), keep=True)
    word.table((38, 102, 34), [tr(f"remedies.{key}") for key in ("joint", "remedy", "adds")], rows)
    if len(shown) < len(failing):
        word.paragraph(tr("remedies.more", shown=len(shown), count=len(failing)), "Joints Remark")


def _varied(failing: list[JointResult]) -> list[JointResult]:
    """The worst of each kind of failure, then the second worst of each, and so on."""
    kinds = gathered(
        failing,
        lambda each: (each.geometry.position, each.geometry.roof, *sorted({check.id for check in each.failing})),
    )
    return [
        each
        for _, each in sorted((pair for own in kinds.values() for pair in enumerate(own)), key=lambda pair: pair[0])
    ]


def changed_sizes(word: Word, report: Report) -> None:
    tr = report.tr

    def told() -> Iterator[tuple[tuple[str, ...], str]]:
        for id, change in resized(report.results, report.joints):
            key = split(change.name)[1]
            member = f"{member_name(change.name, tr)}: {tr(f'input.{key}')}"
            yield (member, *(value_text(key, value, tr) for value in (change.before, change.after))), id

    groups = gathered(told(), lambda pair: pair[0])
    if not groups:
        return
    most = len(report.joints) if report.unlimited else 6
    rows: list[list[Cell]] = [[*row, some([id for _, id in own], most, tr)] for row, own in groups.items()]
    word.heading(tr("remedies.sizes"), 1)
    word.paragraph(tr("remedies.sizes_intro"), keep=True)
    headings = [*(tr(f"remedies.{key}") for key in ("member", "modelled", "checked")), tr("allows.joints")]
    word.table((44, 30, 30, 70), headings, rows if report.unlimited else rows[:MOST_SIZES])
    if len(rows) > MOST_SIZES and not report.unlimited:
        word.paragraph(tr("remedies.more_sizes", count=len(rows) - MOST_SIZES), "Joints Remark")


def geometry_allows(word: Word, report: Report) -> None:
    """Only for the joints whose beams have no bars yet."""
    tr = report.tr
    bare = [each for each in report.joints if lacks_beam_bars(each)]
    shown = bare if report.unlimited else _varied(bare)[: 2 * MOST_ALLOWANCES]
    groups = allowance_rows(allowances(report.results, shown), tr)
    groups = groups if report.unlimited else groups[:MOST_ALLOWANCES]
    if not groups:
        return
    rows: list[list[Cell]] = [
        [some(ids, len(ids) if report.unlimited else 4, tr) if row is own[0] else "", *row]
        for ids, own in groups
        for row in own
    ]
    word.heading(tr("allows.title"), 1)
    word.paragraph(allowance_basis(bare, tr), keep=True)
    word.table((42, 11, 21, 18, 17, 17, 18, 30), allowance_headings(tr), rows)
    if (listed := sum(len(ids) for ids, _ in groups)) < len(bare):
        word.paragraph(tr("allows.more", shown=listed, count=len(bare)), "Joints Remark")
