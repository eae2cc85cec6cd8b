"""Each storey's joints in plan, coloured by status."""

from ....detailing.key_plan import key_plan, storeys
from ....text.digest import some
from ..subject import Report
from ..word import Word
from .shared import image

MOST_PAGES = 14


def plans(word: Word, report: Report) -> None:
    """Whole storeys, even of a selection. Where not all fit, those with the worst joints are shown."""
    say, covered = report.say, storeys(report.joints)
    found = {name: joints for name, joints in storeys(report.results.joints).items() if name in covered}
    if not found:
        return
    # Two to a page, unless the joints would crowd one another.
    share = 0.43 if max(map(len, found.values())) <= 120 else 0.8
    size = (word.width - 2, share * word.height)
    worst_first = sorted(found, key=lambda name: sorted(result.status.rank for result in covered[name]))
    shown = worst_first[: int(min(len(found), report.room(MOST_PAGES) * int(1 / share)))]
    word.heading(say("report.plans"), 1)
    word.paragraph(say("report.plans_are"), keep=True)
    if left_out := [name for name in found if name not in shown]:
        word.paragraph(say("report.plans_left_out", names=some(left_out, 60, say)), keep=True)
    pictures = (
        image(key_plan(joints, report.details, say, size), say.show(name) or say("report.plan"))
        for name, joints in found.items()
        if name in shown
    )
    word.figures(pictures, say("report.figure"))
