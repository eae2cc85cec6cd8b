"""The two docks and the legend, in FreeCAD's main window."""

from collections.abc import Callable
from typing import Any

from .panels.joint_panel import JointPanel
from .panels.legend import legend_text, make_legend
from .panels.overview import Overview
from .qt import Qt, QtCore, QtGui
from .scene.view import active_view
from .state.workspace import Workspace

_TREES = ("Combo View", "Model", "Tree view")  # what FreeCAD calls the dock of its tree, by version and setting
_WIDTHS = [340, 450]  # pixels, of the overview and of the joint panel


class Docks:
    """The overview of the building, the joint panel, and the legend over the 3D view."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._window = workspace, workspace.window
        self._area = self._window.findChild(QtGui.QMdiArea)
        self._legend = make_legend(self._area)
        self.overview = self._dock("JointsOverview", Qt.LeftDockWidgetArea)
        self.panel = self._dock("JointsPanel", Qt.RightDockWidgetArea)
        if tree := self._tree_dock():
            self._window.tabifyDockWidget(tree, self.overview)
        self._sized = self.shown = False
        self.rebuild()

    def rebuild(self) -> None:
        """Make the docks' contents anew, in the language and units now chosen."""
        tab = self.panel.widget().tabs.currentIndex() if self.panel.widget() else 0
        for dock, body, title in (
            (self.overview, Overview(self._workspace), "gui.overview"),
            (self.panel, JointPanel(self._workspace, tab), "gui.panel"),
        ):
            if old := dock.widget():
                old.deleteLater()
            dock.setWidget(body)
            dock.setWindowTitle(self._workspace.tr(title))
        self.update_legend()

    def show(self) -> None:
        self.shown = True
        for dock in (self.overview, self.panel):
            dock.show()
            QtCore.QTimer.singleShot(0, dock.raise_)  # once it has its tab
        if not self._sized:
            self._sized = True
            self._window.resizeDocks([self.overview, self.panel], _WIDTHS, Qt.Horizontal)
        self.update_legend()

    def show_window(self, window_class: Callable[[Workspace, str], Any], title: str) -> None:
        """Show a window that stays open beside the docks. There is only ever one of each class."""
        window = next((each for each in self._window.findChildren(window_class) if each.isVisible()), None)
        window = window or window_class(self._workspace, title)
        self.show()
        window.show()
        window.raise_()
        window.activateWindow()

    def hide(self) -> None:
        self.shown = False
        for widget in (self.overview, self.panel, self._legend):
            widget.hide()

    def update_legend(self) -> None:
        """Show the legend if there are joints in a 3D view, and otherwise hide it."""
        wanted = self.shown and bool(self._workspace.all_rows) and active_view() is not None
        self._legend.setVisible(wanted)
        if wanted:
            self._legend.setText(legend_text(self._workspace))
            self._legend.adjustSize()
            self._legend.move(self._area.viewport().pos() + QtCore.QPoint(8, 8))
            self._legend.raise_()

    def _tree_dock(self) -> Any:
        """FreeCAD's tree, if it is docked on the left. One that is shown is preferred."""
        docks = filter(None, (self._window.findChild(QtGui.QDockWidget, name) for name in _TREES))
        on_left = [dock for dock in docks if self._window.dockWidgetArea(dock) == Qt.LeftDockWidgetArea]
        docked = [dock for dock in on_left if not dock.isFloating()]
        return min(docked, key=lambda dock: dock.isHidden(), default=None)

    def _dock(self, name: str, area: Any) -> Any:
        dock = QtGui.QDockWidget(self._window)
        dock.setObjectName(name)
        self._window.addDockWidget(area, dock)
        return dock
