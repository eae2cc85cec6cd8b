"""Results in a few lines, for the console."""

from collections.abc import Iterable, Sequence

from ...model.message import Message
from ...model.results import JointResult, Results, Status
from ...presentation.digest import alerts, assumptions, plural, skipped_groups, warning_lines
from ...presentation.results import joint_kind, reason
from ...text import Translator

MOST_JOINTS = 40
MOST_WARNINGS = 10
MOST_REASONS = 5


def summary(results: Results, tr: Translator) -> list[str]:
    lines = [plural("summary.joints", len(results.joints), tr, name=results.name)]
    lines += [f"  {plural(f'count.{status}', count, tr)}" for status, count in results.counts().items() if count]

    open_joints = sorted(
        (each for each in results.joints if each.status is not Status.PASS), key=lambda each: each.status.rank
    )
    rows = [
        (tr.show(result.geometry.id), joint_kind(result.geometry, tr), tr.show(result.status), reason(result, tr))
        for result in open_joints[:MOST_JOINTS]
    ]
    if rows:
        widths = [max(len(row[column]) for row in rows) for column in range(3)] + [0]
        lines += ["", *("  ".join(map(str.ljust, row, widths)) for row in rows)]
        lines += more(len(open_joints) - len(rows), tr)
    remarks = _remarks(results, tr)
    return [*lines, "", *remarks] if remarks else lines


def _remarks(results: Results, tr: Translator) -> list[str]:
    lines = warned([*alerts(results.joints), *results.warnings], tr) + assumed(results.joints, tr)
    if results.skipped:
        groups = sorted(skipped_groups(results.skipped, tr).items(), key=lambda group: -len(group[1]))
        lines.append(plural("summary.skipped", len(results.skipped), tr))
        lines += [f"{len(items):6}  {why}" for why, items in groups[:MOST_REASONS]]
        lines += more(sum(len(items) for _, items in groups[MOST_REASONS:]), tr)
    return lines


def warned(warnings: Iterable[Message], tr: Translator) -> list[str]:
    texts = warning_lines(warnings, tr)
    return [tr("summary.warning", text=text) for text in texts[:MOST_WARNINGS]] + more(len(texts) - MOST_WARNINGS, tr)


def assumed(joints: Sequence[JointResult], tr: Translator) -> list[str]:
    """A joint counts once, even if it was checked under several codes."""
    resting = {result.geometry.id for result in joints if result.assumed}
    names = [name for name, _ in assumptions(joints, tr).most_common()]
    return [plural("summary.assumed", len(resting), tr, names=names)] if resting else []


def more(count: int, tr: Translator) -> list[str]:
    return [tr("summary.more", count=count)] if count > 0 else []
