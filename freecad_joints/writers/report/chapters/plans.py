"""Each storey's joints in plan, coloured by status."""

from ....presentation.digest import some
from ...drawings.key_plan import key_plan, storeys
from ..subject import Report
from ..word import Image, Word
from .shared import image

MOST_PAGES = 14
_CROWDED = 120  # joints in a storey, beyond which its plan takes a page
_MOST_WITH_DETAILS = 40  # joints in a storey, beyond which their details are not named
_MOST_NAMED = 60  # storeys that are left out


def plans(word: Word, report: Report) -> None:
    """Write the plans of whole storeys, even for a selection. If not all fit, those with the worst joints are shown."""
    tr, covered = report.tr, storeys(report.joints)
    found = {name: joints for name, joints in storeys(report.results.joints).items() if name in covered}
    if not found:
        return
    # Two to a page, unless the joints would crowd one another.
    most = max(map(len, found.values()))
    share = 0.43 if most <= _CROWDED else 0.8
    details = report.details if most <= _MOST_WITH_DETAILS else {}
    size = (word.width - 2, share * word.height)
    worst_first = sorted(found, key=lambda name: sorted(result.status.rank for result in covered[name]))
    shown = worst_first[: int(min(len(found), report.room(MOST_PAGES) * int(1 / share)))]
    word.heading(tr("report.plans"), 1)
    word.paragraph(tr("report.plans_with_details" if details else "report.plans_are"), keep=True)
    if left_out := [name for name in found if name not in shown]:
        word.paragraph(tr("report.plans_left_out", names=some(left_out, _MOST_NAMED, tr)), keep=True)
    pictures = (
        _filling(image(key_plan(joints, details, tr, size), tr.show(name) or tr("report.plan")), size)
        for name, joints in found.items()
        if name in shown
    )
    word.figures(pictures, tr("report.figure"))


def _filling(plan: Image, size: tuple[float, float]) -> Image:
    """A plan enlarged toward `size`. It comes at a standard scale, which a report has no need of."""
    scale = min(size[0] / plan.width, size[1] / plan.height, 1.3)
    return plan._replace(width=scale * plan.width, height=scale * plan.height)
