"""Draws the workspace in the 3D view, and turns clicks and FreeCAD's selection into its own."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import FreeCADGui

from .docks import Docks
from .objects import find_checks, make_checks
from .scene.blocks import PickRay
from .scene.view import Mouse
from .state.workspace import Workspace

if TYPE_CHECKING:
    from .document.opened import Opened


class Viewer:
    def __init__(self, workspace: Workspace, docks: Docks, shown: Callable[[], "Opened | None"]) -> None:
        """`shown` gives the document of the workspace's study."""
        self._workspace, self._docks, self._shown = workspace, docks, shown
        self.mouse = Mouse(lambda ray: self._joint_on(ray) is not None, self._clicked)
        workspace.rows_changed.connect(self.draw)
        workspace.selection_changed.connect(self._draw_selection)

    def draw(self) -> None:
        opened = self._shown()
        if opened and find_checks(opened.document):
            root = make_checks(opened.document).ViewObject.Proxy.root
            if root.findChild(opened.scene.root) < 0:
                root.removeAllChildren()
                root.addChild(opened.scene.root)
            opened.scene.place([row.result for row in self._workspace.all_rows])
            opened.scene.paint(self._workspace.rows)
            if self._workspace.stale:
                opened.scene.whiten()
            self.mouse.listen()
        self._draw_selection()

    def offer_joints(self) -> None:
        """Of the members that FreeCAD has selected, or of the links and arrays that hold them."""
        if opened := self._shown():
            items = [*FreeCADGui.Selection.getSelection(), *FreeCADGui.Selection.getSelection("", 0)]
            names = dict.fromkeys(name for item in items for name in (item.Name, getattr(item, "GlobalId", "")))
            if members := [name for name in names if name in opened.session.solids]:
                self._workspace.select_members(members)

    def _draw_selection(self) -> None:
        if opened := self._shown():
            session, scene, caged = opened.session, opened.scene, self._workspace.caged_joint
            solids = [
                solid for each in session.members if opened.is_imported(each) for solid in session.solids.get(each, ())
            ]
            scene.select([joint for joint in session.selection if joint in scene.blocks.numbers], solids)
            scene.show_cage(caged if caged and caged.geometry.id in scene.blocks.numbers else None)
        self._docks.update_legend()

    def _joint_on(self, ray: PickRay) -> str | None:
        opened = self._shown()
        item = find_checks(opened.document) if opened and self._docks.shown else None
        return opened.scene.joint_on(ray) if opened and item and item.ViewObject.Visibility else None

    def _clicked(self, ray: PickRay, adding: bool) -> None:
        opened = self._shown()
        if opened is None or not self._docks.shown:
            return
        session = opened.session
        if joint := self._joint_on(ray):
            kept = [each for each in session.selection if adding and each != joint]
            FreeCADGui.Selection.clearSelection()
            self._workspace.select(kept if adding and joint in session.selection else [joint, *kept])
        elif solid := opened.frame().first_hit(ray):
            self._workspace.select_members(dict.fromkeys([solid.source.id, *(session.members if adding else ())]))
        else:
            return
        self._docks.panel.show()
        self._docks.panel.raise_()
