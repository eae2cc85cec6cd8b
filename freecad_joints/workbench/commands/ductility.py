"""The ductility of the active document."""

from ...ductility import assess
from ...errors import error
from ..desk import Desk
from ..objects import find_checks
from ..panels.ductility import DuctilityWindow


def show_ductility(desk: Desk, title: str) -> None:
    desk.check()
    workspace, outcome, opened = desk.workspace, desk.workspace.outcome, desk.opened()
    assert outcome
    window = next((each for each in workspace.window.findChildren(DuctilityWindow) if each.isVisible()), None)
    if window is None:
        with workspace.job(title) as job:
            subject = outcome.results.joints, outcome.located.building, outcome.project
            assessment = job.run(lambda: assess(*subject, job.progress))
        if not assessment.parts:
            raise error("ductility.nothing")
        window = DuctilityWindow(workspace, title, assessment, opened.scene)
    find_checks(opened.document).ViewObject.Visibility = True
    desk.docks.show()
    window.show()
    window.raise_()
