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
        return tool(name, workspace.say(f"command.{name}"), lambda: workspace.command_wanted.emit(f"Joints_{name}"))

    def _make_tabs(self) -> None:
        """Not before there are results: the tabs need most of the package, which takes long to import."""
        from .tabs import TABS

        self._pages = [kind(self._workspace) for kind in TABS]
        blocked = self.tabs.blockSignals(True)
        for page in self._pages:
            self.tabs.addTab(page, self._workspace.say(page.title))
        self.tabs.setCurrentIndex(self._first_tab)
        self.tabs.blockSignals(blocked)

    def _open_tab(self, title: str) -> None:
        self.tabs.setCurrentIndex([page.title for page in self._pages].index(title))

    def _present(self) -> None:
        workspace, say, result = self._workspace, self._workspace.say, self._workspace.current
        if workspace.outcome and not self._pages:
            self._make_tabs()
        self._present_offer()
        self._tools["Zoom"].setEnabled(result is not None)
        self._tools["NextFailing"].setEnabled(workspace.outcome is not None)
        for name in ("ReshapeJoint", "DeleteJoint"):
            self._tools[name].setVisible(result is not None and result.site.origin is not Origin.MODEL)
        self.tabs.setVisible(result is not None)
        if result is None:
            self._title.setText(escape(self._why_none() or say("gui.pick" if workspace.all_rows else "gui.begin")))
            return
        self._title.setText(pages.title(result, workspace.stale, say))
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
        say, study = self._workspace.say, self._workspace.study
        selection, members = (study.selection, study.members) if study else ((), ())
        self._offer.setVisible(len(selection) > 1 or bool(selection and members))
        if source := self._member():
            self._offer_text.setText(say("gui.joints_of", member=source.name or source.id, count=len(selection)))
        else:
            self._offer_text.setText(say("gui.selected", count=len(selection)))
        results = study.joints(sorted(selection[:MOST_OFFERED])) if study else []
        stale = say("gui.out_of_date") if self._workspace.stale else ""
        offered = {each.site.id: f"{say.show(each.site.id)} · {stale or say.show(each.status)}" for each in results}
        self._offered.offer(offered, next(iter(selection), None))

    def _member(self) -> Source | None:
        study = self._workspace.study
        if study is None or len(study.members) != 1:
            return None
        return next((solid.source for solid in study.solids.get(study.members[0], ())), None)

    def _why_none(self) -> str:
        """Why a selected member is in no joint."""
        say, source, outcome = self._workspace.say, self._member(), self._workspace.outcome
        skipped = (
            (each for each in outcome.results.skipped if each.source.id == source.id) if outcome and source else ()
        )
        return "".join(f"{say.show(each.source)}: {say.show(each.reason)} " for each in skipped)

    def _take_offer(self) -> None:
        if study := self._workspace.study:
            self._workspace.select((self._offered.value, *study.selection), study.members)
