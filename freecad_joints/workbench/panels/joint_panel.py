"""The dock of the chosen joint: what it is, and the tabs about it."""

from html import escape
from typing import TYPE_CHECKING, Any

from ...model.members import Source
from ...model.provenance import Origin
from ..qt import Qt, QtGui, Widget
from ..state.workspace import Workspace
from . import pages
from .widgets import Choice, label, lay_out, row, tool

if TYPE_CHECKING:
    from .tabs.tab import Tab

MOST_OFFERED = 200


class JointPanel(Widget):
    """The current joint's title and tabs, under a list of the other selected joints."""

    def __init__(self, workspace: Workspace, tab: int = 0) -> None:
        super().__init__()
        self._workspace = workspace
        self._title = label(name="JointsTitle", rich=True)
        self._title.setAlignment(Qt.AlignTop)
        self._tools = {name: self._tool(name) for name in ("ReshapeJoint", "DeleteJoint", "Zoom", "NextFailing")}
        self._offer_text, self._offered = label(name="JointsOffer"), Choice("JointsOffered", self._take_offer)
        self._offer = row(self._offer_text, self._offered)
        self.tabs = QtGui.QTabWidget()
        self.tabs.setObjectName("JointsTabs")
        if QtGui.QApplication.instance().styleSheet():  # FreeCAD's themes make tabs too wide for a small screen
            self.tabs.tabBar().setStyleSheet("QTabBar::tab { padding-left: 8px; padding-right: 8px; min-width: 0 }")
        self._pages: list[Tab] = []
        self._first_tab = tab
        heading = row(self._title, *self._tools.values(), grow=0)
        for button in self._tools.values():
            heading.layout().setAlignment(button, Qt.AlignTop)
        lay_out(self, QtGui.QVBoxLayout, (self._offer, heading, self.tabs), grow=2, margin=3)
        self.tabs.currentChanged.connect(self._present_tab)
        workspace.selection_changed.connect(self._present)
        workspace.tab_wanted.connect(self._open_tab)
        self._present()

    def _tool(self, name: str) -> Any:
        workspace = self._workspace
        return tool(name, workspace.tr(f"command.{name}"), lambda: workspace.command_wanted.emit(f"Joints_{name}"))

    def _make_tabs(self) -> None:
        """Make the tabs. That waits for results, since they need most of the package, which is slow to import."""
        from .tabs import TABS

        self._pages = [tab_class(self._workspace) for tab_class in TABS]
        blocked = self.tabs.blockSignals(True)
        for page in self._pages:
            self.tabs.addTab(page, self._workspace.tr(page.title))
        self.tabs.setCurrentIndex(self._first_tab)
        self.tabs.blockSignals(blocked)

    def _open_tab(self, title: str) -> None:
        self.tabs.setCurrentIndex([page.title for page in self._pages].index(title))

    def _present(self) -> None:
        workspace, tr, result = self._workspace, self._workspace.tr, self._workspace.current
        if workspace.outcome and not self._pages:
            self._make_tabs()
        self._present_offer()
        self._tools["Zoom"].setEnabled(result is not None)
        self._tools["NextFailing"].setEnabled(workspace.outcome is not None)
        for name in ("ReshapeJoint", "DeleteJoint"):
            self._tools[name].setVisible(result is not None and result.geometry.origin is not Origin.MODEL)
        self.tabs.setVisible(result is not None)
        if result is None:
            hint = tr("gui.pick" if workspace.all_rows else "gui.begin")
            self._title.setText(escape(self._why_no_joint() or hint))
            return
        self._title.setText(pages.title(result, workspace.stale, tr))
        blocked = self.tabs.blockSignals(True)
        for number, page in enumerate(self._pages):
            if self.tabs.isTabVisible(number) != page.applies(result):
                self.tabs.setTabVisible(number, page.applies(result))
        self.tabs.blockSignals(blocked)
        self._present_tab()

    def _present_tab(self, *_: object) -> None:
        page, result = self._pages[self.tabs.currentIndex()], self._workspace.current
        if result and page.applies(result):
            page.present(result)

    def _present_offer(self) -> None:
        """List the selected joints, if there are several or they were chosen by a member."""
        tr, session = self._workspace.tr, self._workspace.session
        selection, members = (session.selection, session.members) if session else ((), ())
        self._offer.setVisible(len(selection) > 1 or bool(selection and members))
        if source := self._member():
            self._offer_text.setText(tr("gui.joints_of", member=source.name or source.id, count=len(selection)))
        else:
            self._offer_text.setText(tr("gui.selected", count=len(selection)))
        results = session.joints(sorted(selection[:MOST_OFFERED])) if session else []
        stale = tr("gui.out_of_date") if self._workspace.stale else ""
        offered = {
            each.geometry.id: f"{tr.show(each.geometry.id)} · {stale or tr.show(each.status)}" for each in results
        }
        self._offered.offer(offered, next(iter(selection), None))

    def _member(self) -> Source | None:
        """The selected member, if there is exactly one."""
        session = self._workspace.session
        if session is None or len(session.members) != 1:
            return None
        return next((solid.source for solid in session.solids.get(session.members[0], ())), None)

    def _why_no_joint(self) -> str:
        """Why a selected member is in no joint."""
        tr, source, outcome = self._workspace.tr, self._member(), self._workspace.outcome
        if outcome is None or source is None:
            return ""
        skipped = [each for each in outcome.results.skipped if each.source.id == source.id]
        return "".join(f"{tr.show(each.source)}: {tr.show(each.reason)} " for each in skipped)

    def _take_offer(self) -> None:
        """Make the joint that was picked from the list the current one."""
        if session := self._workspace.session:
            self._workspace.select((self._offered.value, *session.selection), session.members)
