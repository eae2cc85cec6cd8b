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
    from .document.open_document import OpenDocument


class Viewer:
    """Keeps the scene of the shown document in step with the workspace."""

    def __init__(self, workspace: Workspace, docks: Docks, shown: Callable[[], "OpenDocument | None"]) -> None:
        """`shown` gives the document of the workspace's session."""
        self._workspace, self._docks, self._shown = workspace, docks, shown
        self.mouse = Mouse(lambda ray: self._joint_on(ray) is not None, self._clicked)
        workspace.rows_changed.connect(self.draw)
        workspace.selection_changed.connect(self._draw_selection)

    def draw(self) -> None:
        """Draw the joints of the list, in their colours, and the selection."""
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
        """Select the joints of the members that FreeCAD has selected, or of the links and arrays that hold them."""
        if opened := self._shown():
            items = [*FreeCADGui.Selection.getSelection(), *FreeCADGui.Selection.getSelection("", 0)]
            names = dict.fromkeys(name for item in items for name in (item.Name, getattr(item, "GlobalId", "")))
            if members := [name for name in names if name in opened.session.solids]:
                self._workspace.select_members(members)

    def _draw_selection(self) -> None:
        if opened := self._shown():
            session, scene, caged = opened.session, opened.scene, self._workspace.caged_joint
            imported = filter(opened.is_imported, session.members)  # FreeCAD highlights its own objects
            solids = [solid for member in imported for solid in session.solids.get(member, ())]
            scene.select([joint for joint in session.selection if joint in scene.blocks.numbers], solids)
            scene.show_cage(caged if caged and caged.geometry.id in scene.blocks.numbers else None)
        self._docks.update_legend()

    def _joint_on(self, ray: PickRay) -> str | None:
        """The joint whose block a ray meets. Blocks take clicks only while they and the workbench are shown."""
        opened = self._shown()
        if opened is None or not self._docks.shown:
            return None
        item = find_checks(opened.document)
        return opened.scene.joint_on(ray) if item and item.ViewObject.Visibility else None

    def _clicked(self, ray: PickRay, adding: bool) -> None:
        opened = self._shown()
        if opened is None or not self._docks.shown:
            return
        session = opened.session
        if joint := self._joint_on(ray):
            if not adding:
                selection = [joint]
            elif joint in session.selection:
                selection = [each for each in session.selection if each != joint]
            else:
                selection = [joint, *session.selection]
            FreeCADGui.Selection.clearSelection()
            self._workspace.select(selection)
        elif solid := opened.pickable_members().first_hit(ray):
            kept = session.members if adding else ()
            self._workspace.select_members(dict.fromkeys([solid.source.id, *kept]))
        else:
            return
        self._docks.panel.show()
        self._docks.panel.raise_()
