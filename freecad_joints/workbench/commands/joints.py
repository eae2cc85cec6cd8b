"""The commands that check the joints, go from one to another, and look at one closely."""

import importlib

import FreeCADGui

from ...errors import error
from ...kinds.comparison import compared_part
from ...presentation.detailing import renderer_of
from ..controller import Controller
from ..objects import find_checks
from ..panels import dialogs
from ..panels.comparison import ComparisonWindow
from ..qt import QtCore
from ..scene.view import bring_into_sight, zoom_to

_IN_SIGHT, _CAGE_IN_SIGHT = 6000.0, 2800.0  # mm round a joint that is zoomed to


def check(controller: Controller, title: str) -> None:
    """Read the model again, check it, and show its joints."""
    opened = controller.opened()
    opened.session.model_changed()  # a linked file may have changed unseen
    controller.docks.show()
    controller.check()
    find_checks(opened.store.document).ViewObject.Visibility = True


def zoom(controller: Controller, title: str) -> None:
    """Zoom to the current joint, and closer if its cage is shown."""
    if result := controller.workspace.current:
        height = _CAGE_IN_SIGHT if controller.workspace.caged else _IN_SIGHT
        zoom_to(controller.opened().scene.blocks.centre(result.geometry.id), height)


def next_failing(controller: Controller, title: str) -> None:
    """Select the next failing joint of the list, and bring it into sight."""
    if row := controller.workspace.next_failing():
        controller.workspace.select([row.id])
        controller.docks.show()
        bring_into_sight(controller.opened().scene.blocks.centre(row.id))
    else:
        dialogs.tell(controller.workspace, title, controller.workspace.tr("gui.none_failing"))


def show_cage(controller: Controller, title: str) -> None:
    """Show the bars of the current joint, and of each one chosen after it, until the command is pressed again."""
    controller.workspace.show_cage(not controller.workspace.caged)
    if controller.workspace.caged:
        zoom(controller, title)


def put_on_page(controller: Controller, title: str) -> None:
    """Put the current joint's detail on a TechDraw page, and open that."""
    workspace, opened = controller.workspace, controller.opened()
    controller.check()
    result = workspace.current
    if workspace.outcome and result and renderer_of(result):
        try:
            importlib.import_module("TechDrawGui")
        except ImportError as failure:
            raise error("gui.no_techdraw") from failure
        with opened.store.step(title):
            page = opened.pages.add(result.geometry.id, workspace.outcome, workspace.tr)
        workbench = FreeCADGui.activeWorkbench().name()
        page.ViewObject.doubleClicked()
        FreeCADGui.activateWorkbench(workbench)  # FreeCAD 1.0 goes over to TechDraw
        QtCore.QTimer.singleShot(0, lambda: FreeCADGui.SendMsgToActiveView("ViewFit"))  # once it has its size


def compare_codes(controller: Controller, title: str) -> None:
    """Open the comparison of the whole building under several codes."""
    if not any(compared_part(result) for result in controller.check().joints):
        raise error("comparison.no_joints", file=controller.opened().store.title)
    controller.docks.show_window(ComparisonWindow, title)
