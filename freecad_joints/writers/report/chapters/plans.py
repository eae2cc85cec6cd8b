"""Each storey's joints in plan, coloured by status."""

from ....presentation.digest import some
from ...drawings.key_plan import key_plan, storeys
from ..subject import Report
from ..word import Image, Word
from .shared import image

MOST_PAGES = 14


def plans(word: Word, report: Report) -> None:
    """Whole storeys, even of a selection. Where not all fit, those with the worst joints are shown."""
    tr, covered = report.tr, storeys(report.joints)
    found = {name: joints for name, joints in storeys(report.results.joints).items() if name in covered}
    if not found:
        return
    # Two to a page, unless the joints would crowd one another.
    most = max(map(len, found.values()))
    share = 0.43 if most <= 120 else 0.8
    details = report.details if most <= 40 else {}
    size = (word.width - 2, share * word.height)
    worst_first = sorted(found, key=lambda name: sorted(result.status.rank for result in covered[name]))
    shown = worst_first[: int(min(len(found), report.room(MOST_PAGES) * int(1 / share)))]
    word.heading(tr("report.plans"), 1)
    word.paragraph(tr("report.plans_with_details" if details else "report.plans_are"), keep=True)
    if left_out := [name for name in found if name not in shown]:
        word.paragraph(tr("report.plans_left_out", names=some(left_out, 60, tr)), keep=True)
    pictures = (
        _filling(image(key_plan(joints, details, tr, size), tr.show(name) or tr("report.plan")), size)
        for name, joints in found.items()
        if name in shown
    )
    word.figures(pictures, tr("report.figure"))


def _filling(plan: Image, size: tuple[float, float]) -> Image:
    """A plan comes at a standard scale, which a report has no need of."""
    scale = min(size[0] / plan.width, size[1] / plan.height, 1.3)
    return plan._replace(width=scale * plan.width, height=scale * plan.height)
