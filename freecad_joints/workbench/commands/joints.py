"""Checking the joints, and going from one to another."""

from ..desk import Desk
from ..objects import find_checks
from ..panels import dialogs
from ..scene.view import bring_into_sight, zoom_to

_IN_SIGHT = 6000.0  # mm round a joint that is zoomed to


def check(desk: Desk, title: str) -> None:
    opened = desk.opened()
    opened.study.model_changed()  # a linked file may have, unseen
    desk.docks.show()
    desk.check()
    find_checks(opened.store.document).ViewObject.Visibility = True


def zoom(desk: Desk, title: str) -> None:
    if result := desk.workspace.current:
        zoom_to(desk.opened().scene.blocks.centre(result.site.id), _IN_SIGHT)


def next_failing(desk: Desk, title: str) -> None:
    if row := desk.workspace.next_failing():
        desk.workspace.select([row.id])
        desk.docks.show()
        bring_into_sight(desk.opened().scene.blocks.centre(row.id))
    else:
        dialogs.tell(desk.workspace, title, desk.workspace.say("gui.none_failing"))
