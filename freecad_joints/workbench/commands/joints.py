"""Checking the joints, and going from one to another."""

import importlib

import FreeCADGui

from ...detailing.kinds import drawer
from ...errors import error
from ..desk import Desk
from ..objects import find_checks
from ..panels import dialogs
from ..panels.comparison import ComparisonWindow
from ..qt import QtCore
from ..scene.view import bring_into_sight, zoom_to

_IN_SIGHT, _CAGE_IN_SIGHT = 6000.0, 2800.0  # mm round a joint that is zoomed to


def check(desk: Desk, title: str) -> None:
    opened = desk.opened()
    opened.study.model_changed()  # a linked file may have, unseen
    desk.docks.show()
    desk.check()
    find_checks(opened.store.document).ViewObject.Visibility = True


def zoom(desk: Desk, title: str) -> None:
    if result := desk.workspace.current:
        zoom_to(
            desk.opened().scene.blocks.centre(result.site.id), _CAGE_IN_SIGHT if desk.workspace.caged else _IN_SIGHT
        )


def next_failing(desk: Desk, title: str) -> None:
    if row := desk.workspace.next_failing():
        desk.workspace.select([row.id])
        desk.docks.show()
        bring_into_sight(desk.opened().scene.blocks.centre(row.id))
    else:
        dialogs.tell(desk.workspace, title, desk.workspace.say("gui.none_failing"))


def show_cage(desk: Desk, title: str) -> None:
    """Of the chosen joint, and of each one chosen after it, until it is pressed again."""
    desk.workspace.show_cage(not desk.workspace.caged)
    if desk.workspace.caged:
        zoom(desk, title)


def put_on_page(desk: Desk, title: str) -> None:
    workspace, opened = desk.workspace, desk.opened()
    desk.check()
    if workspace.outcome and (result := workspace.current) and drawer(result):
        try:
            importlib.import_module("TechDrawGui")
        except ImportError as failure:
            raise error("gui.no_techdraw") from failure
        with opened.store.step(title):
            page = opened.pages.add(result.site.id, workspace.outcome, workspace.say)
        workbench = FreeCADGui.activeWorkbench().name()
        page.ViewObject.doubleClicked()
        FreeCADGui.activateWorkbench(workbench)  # FreeCAD 1.0 goes over to TechDraw
        QtCore.QTimer.singleShot(0, lambda: FreeCADGui.SendMsgToActiveView("ViewFit"))  # once it has its size


def compare_codes(desk: Desk, title: str) -> None:
    if not any(result.joint for result in desk.check().joints):
        raise error("comparison.no_joints", file=desk.opened().store.title)
    desk.docks.show_window(ComparisonWindow, title)
