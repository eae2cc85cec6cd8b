"""Results in a few lines, for the console."""

from ..model.results import Results, Status
from ..text import Wording
from ..text.results import joint_kind, reason

MOST_JOINTS = 40
MOST_WARNINGS = 10


def summary(results: Results, say: Wording) -> list[str]:
    lines = [say("summary.joints", name=results.name, count=len(results.joints))]
    lines += [f"{count:6}  {say.show(status)}" for status, count in results.counts().items() if count]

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
        lines += _more(len(open_joints) - len(rows), say)

    remarks = [say("summary.warning", text=warning) for warning in results.warnings[:MOST_WARNINGS]]
    remarks += _more(len(results.warnings) - MOST_WARNINGS, say)
    if any(result.assumed for result in results.joints):
        remarks.append(say("summary.assumed"))
    if results.skipped:
        remarks.append(say("summary.skipped", count=len(results.skipped)))
    return [*lines, "", *remarks] if remarks else lines


def _more(count: int, say: Wording) -> list[str]:
    return [say("summary.more", count=count)] if count > 0 else []
