"""One joint under several codes, side by side."""

from typing import Any

from ....checks import CODES
from ....checks.comparison import compare
from ....model.results import JointResult
from ....text.results import check_name, check_verdict, ratio_text
from ... import signs
from ...qt import Qt, QtGui
from ...state.looks import status_look
from ...state.workspace import Workspace
from .. import pages
from ..widgets import browser, lay_out, row, table, tip
from .tab import Tab


class CodeMenu(QtGui.QPushButton):  # type: ignore[misc]
    """Chooses `workspace.compared`."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.say("gui.codes"))
        self.setObjectName("JointsCodeMenu")
        self.setAutoDefault(False)
        self._workspace, self._menu = workspace, QtGui.QMenu(self)
        self._actions = {id: self._menu.addAction(code.title) for id, code in CODES.items()}
        self._menu.aboutToShow.connect(self._tick)
        self._menu.triggered.connect(self._choose)
        self.setMenu(self._menu)

    def _tick(self) -> None:
        codes = self._workspace.codes_to_compare
        for id, action in self._actions.items():
            action.setCheckable(True)
            action.setChecked(id in codes)
            action.setEnabled(id != codes[0])

    def _choose(self, *_: object) -> None:
        self._workspace.compare_with([id for id, action in self._actions.items() if action.isChecked()])


class CodesTab(Tab):
    title = "tab.codes"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._rows: tuple[Any, ...] = ()
        self._parting = QtGui.QCheckBox(self.say("gui.only_parting"))
        self._parting.setObjectName("JointsOnlyParting")
        self._parting.clicked.connect(self.present_again)
        self._table, self._working = table("JointsCodes", ()), browser("JointsCodeWorking")
        self._table.setTextElideMode(Qt.ElideMiddle)
        self._table.setSelectionBehavior(QtGui.QAbstractItemView.SelectItems)
        self._table.header().setStretchLastSection(False)
        self._table.selectionModel().currentChanged.connect(self._show_working)
        splitter = QtGui.QSplitter(Qt.Vertical)
        splitter.addWidget(self._table)
        splitter.addWidget(self._working)
        splitter.setSizes([1500, 1000])
        lay_out(self, QtGui.QVBoxLayout, (row(self._parting, CodeMenu(workspace), grow=0), splitter), grow=1, margin=3)

    def applies(self, result: JointResult) -> bool:
        return result.joint is not None and result.connection is None

    def present(self, result: JointResult) -> None:
        say, stale = self.say, self.workspace.stale
        comparison = compare([result], self.workspace.codes_to_compare)
        [joint] = comparison.joints
        self._rows = ()
        self._table.clear()
        self._table.setColumnCount(1 + len(comparison.codes))
        self._table.setHeaderLabels([say("heading.check"), *comparison.titles])
        verdicts = QtGui.QTreeWidgetItem(self._table, [say("member.joint")])
        for number, each in enumerate(joint.results, start=1):
            verdicts.setText(number, say("gui.out_of_date") if stale else say.show(each.status))
            verdicts.setIcon(number, signs.icon(status_look(each.status, stale)))
        rows = sorted(joint.rows, key=lambda each: not each.parts)
        self._rows = tuple(each for each in rows if each.parts or not self._parting.isChecked())
        bold = self._table.font()
        bold.setBold(True)
        for each in self._rows:
            item = QtGui.QTreeWidgetItem(self._table, [check_name(each.example, say)])
            item.setToolTip(0, tip(item.text(0)))
            if each.parts:
                item.setFont(0, bold)
            for number, check in enumerate(each.checks, start=1):
                item.setText(number, ratio_text(check) if check else "")
                item.setToolTip(number, tip(check_verdict(check, say) if check else say("comparison.not_asked")))
                if check:
                    item.setIcon(number, signs.icon(pages.check_look(check, stale)))
        for number in range(len(comparison.codes)):
            self._table.resizeColumnToContents(number + 1)
        taken = sum(self._table.columnWidth(number + 1) for number in range(len(comparison.codes)))
        self._table.setColumnWidth(0, max(160, self._table.width() - taken - 24))
        self._working.setPlainText(say("gui.pick_cell"))

    def _show_working(self, index: Any, *_: object) -> None:
        if 0 < index.row() <= len(self._rows) and index.column() > 0:
            check = self._rows[index.row() - 1].checks[index.column() - 1]
            words = pages.working(check, self.workspace.stale, self.say) if check else self.say("comparison.not_asked")
            self._working.setHtml(words)
