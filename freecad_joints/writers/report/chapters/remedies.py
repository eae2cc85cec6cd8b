"""What would fix the joints that fail, the sizes that differ from the model, and what a bare geometry allows."""

from collections.abc import Hashable
from itertools import zip_longest

from ....model.results import JointResult
from ....presentation.digest import gathered, severity, some
from ....presentation.results import reason
from ....remedies import Advice, allowances, find_remedies
from ....remedies.allowance import lacks_beam_bars
from ....remedies.changes import overridden_sizes
from ....remedies.words import (
    added_text,
    allowance_basis,
    allowance_groups,
    allowance_headings,
    blocked_text,
    changed_member,
    changed_quantity,
    remedy_lines,
    value_text,
)
from ....text import Translator
from ..subject import Report
from ..word import Cell, Word

# The limits of a report that is not asked for in full.
MOST_JOINTS_WITH_REMEDIES = 8
MOST_ALLOWANCES = 25  # that differ
MOST_SIZES = 60
MOST_JOINTS_BY_A_SIZE = 6
MOST_JOINTS_BY_AN_ALLOWANCE = 4


def remedy_table(word: Word, report: Report) -> None:
    """The chapter that gives the remedies of the joints that fail."""
    tr = report.tr
    failing = sorted((each for each in report.joints if each.failing), key=lambda each: severity(each.failing[0]))
    shown = failing if report.unlimited else _varied(failing)[:MOST_JOINTS_WITH_REMEDIES]
    advice = find_remedies(report.results, [result.geometry.id for result in shown])
    if not advice:
        return
    rows = [row for result in shown for row in _remedy_rows(result, advice[result.geometry.id], tr)]
    word.heading(tr("remedies.title"), 1)
    word.paragraph(tr("remedies.intro"), keep=True)
    word.table((38, 102, 34), [tr(f"remedies.{key}") for key in ("joint", "remedy", "adds")], rows)
    if len(shown) < len(failing):
        word.paragraph(tr("remedies.more", shown=len(shown), count=len(failing)), "Joints Remark")


def _remedy_rows(result: JointResult, advice: Advice, tr: Translator) -> list[list[Cell]]:
    joint = f"{tr.show(result.geometry.id)}. {reason(result, tr)}"
    if not advice.remedies:
        return [[joint, blocked_text(advice, tr), "–"]]
    return [
        [joint if number == 1 else "", f"{number}. {'. '.join(remedy_lines(remedy, tr))}.", added_text(remedy, tr)]
        for number, remedy in enumerate(advice.remedies, start=1)
    ]


def _varied(results: list[JointResult]) -> list[JointResult]:
    """The first joint of each position and set of failures, then the second of each, and so on."""

    def situation(result: JointResult) -> Hashable:
        return result.geometry.position, result.geometry.roof, frozenset(check.id for check in result.failing)

    rounds = zip_longest(*gathered(results, situation).values())
    return [result for one_of_each in rounds for result in one_of_each if result]


def changed_sizes(word: Word, report: Report) -> None:
    """The chapter that lists the sizes that the project puts in the place of the model's."""
    tr = report.tr
    joints_by_size: dict[tuple[str, str, str], list[str]] = {}
    for id, change in overridden_sizes(report.results, report.joints):
        member = f"{changed_member(change, tr)}: {changed_quantity(change, tr)}"
        modelled, checked = (value_text(change.name, value, tr) for value in (change.before, change.after))
        joints_by_size.setdefault((member, modelled, checked), []).append(id)
    if not joints_by_size:
        return
    most_joints = len(report.joints) if report.unlimited else MOST_JOINTS_BY_A_SIZE
    rows: list[list[Cell]] = [[*cells, some(ids, most_joints, tr)] for cells, ids in joints_by_size.items()]
    shown = rows if report.unlimited else rows[:MOST_SIZES]
    word.heading(tr("remedies.sizes"), 1)
    word.paragraph(tr("remedies.sizes_intro"), keep=True)
    headings = [*(tr(f"remedies.{key}") for key in ("member", "modelled", "checked")), tr("allows.joints")]
    word.table((44, 30, 30, 70), headings, shown)
    if len(shown) < len(rows):
        word.paragraph(tr("remedies.more_sizes", count=len(rows) - len(shown)), "Joints Remark")


def geometry_allows(word: Word, report: Report) -> None:
    """The chapter that gives the allowances of the joints whose beams have no bars yet."""
    tr = report.tr
    bare = [result for result in report.joints if lacks_beam_bars(result)]
    # Some will turn out alike, so more are worked out than there is room for.
    worked_out = bare if report.unlimited else _varied(bare)[: 2 * MOST_ALLOWANCES]
    groups = allowance_groups(allowances(report.results, worked_out), tr)
    shown = groups if report.unlimited else groups[:MOST_ALLOWANCES]
    if not shown:
        return
    rows: list[list[Cell]] = []
    for group in shown:
        joints = some(group.ids, len(group.ids) if report.unlimited else MOST_JOINTS_BY_AN_ALLOWANCE, tr)
        rows += [list(row) for row in group.rows_after(joints)]
    word.heading(tr("allows.title"), 1)
    word.paragraph(allowance_basis(bare, tr), keep=True)
    word.table((42, 11, 21, 18, 17, 17, 18, 30), allowance_headings(tr), rows)
    listed = sum(len(group.ids) for group in shown)
    if listed < len(bare):
        word.paragraph(tr("allows.more", shown=listed, count=len(bare)), "Joints Remark")
