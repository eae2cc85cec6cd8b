"""The command that shows the ductility of the active document."""

from ...ductility import assess
from ...errors import error
from ..controller import Controller
from ..objects import find_checks
from ..panels.ductility import DuctilityWindow


def show_ductility(controller: Controller, title: str) -> None:
    """Assess the building's ductility and open its window, unless that is open already."""
    controller.check()
    workspace, outcome, opened = controller.workspace, controller.workspace.outcome, controller.opened()
    assert outcome
    window = next((each for each in workspace.window.findChildren(DuctilityWindow) if each.isVisible()), None)
    if window is None:
        with workspace.job(title) as job:
            joints, building = outcome.results.joints, outcome.detected.building
            assessment = job.run(lambda: assess(joints, building, outcome.project, job.progress))
        if not assessment.member_ends:
            raise error("ductility.nothing")
        window = DuctilityWindow(workspace, title, assessment, opened.scene)
    find_checks(opened.document).ViewObject.Visibility = True
    controller.docks.show()
    window.show()
    window.raise_()
