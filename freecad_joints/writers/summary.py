"""Results in a few lines, for the console."""

from collections.abc import Iterable, Sequence

from ..model.message import Message
from ..model.results import JointResult, Results, Status
from ..text import Wording
from ..text.digest import alerts, assumptions, plural, skipped_groups, warning_lines
from ..text.results import joint_kind, reason

MOST_JOINTS = 40
MOST_WARNINGS = 10
MOST_REASONS = 5


def summary(results: Results, say: Wording) -> list[str]:
    lines = [plural("summary.joints", len(results.joints), say, name=results.name)]
    lines += [f"  {plural(f'count.{status}', count, say)}" for status, count in results.counts().items() if count]

    open_joints = sorted(
        (each for each in results.joints if each.status is not Status.PASS), key=lambda each: each.status.rank
    )
    rows = [
        (say.show(result.site.id), joint_kind(result.site, say), say.show(result.status), reason(result, say))
        for result in open_joints[:MOST_JOINTS]
    ]
    if rows:
        widths = [max(len(row[column]) for row in rows) for column in range(3)] + [0]
        lines += ["", *("  ".join(map(str.ljust, row, widths)) for row in rows)]
        lines += more(len(open_joints) - len(rows), say)
    remarks = _remarks(results, say)
    return [*lines, "", *remarks] if remarks else lines


def _remarks(results: Results, say: Wording) -> list[str]:
    lines = warned([*alerts(results.joints), *results.warnings], say) + assumed(results.joints, say)
    if results.skipped:
        groups = sorted(skipped_groups(results.skipped, say).items(), key=lambda group: -len(group[1]))
        lines.append(plural("summary.skipped", len(results.skipped), say))
        lines += [f"{len(items):6}  {why}" for why, items in groups[:MOST_REASONS]]
        lines += more(sum(len(items) for _, items in groups[MOST_REASONS:]), say)
    return lines


def warned(warnings: Iterable[Message], say: Wording) -> list[str]:
    texts = warning_lines(warnings, say)
    return [say("summary.warning", text=text) for text in texts[:MOST_WARNINGS]] + more(len(texts) - MOST_WARNINGS, say)


def assumed(joints: Sequence[JointResult], say: Wording) -> list[str]:
    """A joint counts once, even if it was checked under several codes."""
    resting = {result.site.id for result in joints if result.assumed}
    names = [name for name, _ in assumptions(joints, say).most_common()]
    return [plural("summary.assumed", len(resting), say, names=names)] if resting else []


def more(count: int, say: Wording) -> list[str]:
    return [say("summary.more", count=count)] if count > 0 else []
