"""One joint under several codes, side by side."""

from typing import Any

from ....kinds import project_codes
from ....kinds.comparison import ComparedCheck, compare, compared_part
from ....model.results import JointResult
from ....presentation.results import check_name, check_verdict, ratio_text
from ... import signs
from ...qt import Qt, QtGui
from ...state.colour_modes import status_badge
from ...state.workspace import Workspace
from .. import pages
from ..widgets import browser, lay_out, row, table, tip
from .tab import Tab


class CodeMenu(QtGui.QPushButton):  # type: ignore[misc]
    """The button whose menu chooses the codes that are compared."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.tr("gui.codes"))
        self.setObjectName("JointsCodeMenu")
        self.setAutoDefault(False)
        self._workspace, self._menu = workspace, QtGui.QMenu(self)
        self._actions = {id: self._menu.addAction(code.title) for id, code in project_codes().items()}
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
    """Each check of a joint under each code, with those whose outcome differs first."""

    title = "tab.codes"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._rows: tuple[ComparedCheck, ...] = ()
        self._only_differing = QtGui.QCheckBox(self.tr("gui.only_parting"))
        self._only_differing.setObjectName("JointsOnlyParting")
        self._only_differing.clicked.connect(self.present_again)
        self._table, self._working = table("JointsCodes", ()), browser("JointsCodeWorking")
        self._table.setTextElideMode(Qt.ElideMiddle)
        self._table.setSelectionBehavior(QtGui.QAbstractItemView.SelectItems)
        self._table.header().setStretchLastSection(False)
        self._table.selectionModel().currentChanged.connect(self._show_working)
        splitter = QtGui.QSplitter(Qt.Vertical)
        splitter.addWidget(self._table)
        splitter.addWidget(self._working)
        splitter.setSizes([1500, 1000])
        lay_out(
            self,
            QtGui.QVBoxLayout,
            (row(self._only_differing, CodeMenu(workspace), grow=0), splitter),
            grow=1,
            margin=3,
        )

    def applies(self, result: JointResult) -> bool:
        return len(result.parts) == 1 and compared_part(result) is not None

    def present(self, result: JointResult) -> None:
        tr, stale = self.tr, self.workspace.stale
        comparison = compare([result], self.workspace.codes_to_compare)
        [joint] = comparison.joints
        self._rows = ()
        self._table.clear()
        self._table.setColumnCount(1 + len(comparison.codes))
        self._table.setHeaderLabels([tr("heading.check"), *comparison.titles])
        verdicts = QtGui.QTreeWidgetItem(self._table, [tr("member.joint")])
        for number, each in enumerate(joint.results, start=1):
            verdicts.setText(number, tr("gui.out_of_date") if stale else tr.show(each.status))
            verdicts.setIcon(number, signs.icon(status_badge(each.status, stale)))
        rows = sorted(joint.rows, key=lambda each: not each.differs)
        self._rows = tuple(each for each in rows if each.differs or not self._only_differing.isChecked())
        bold = self._table.font()
        bold.setBold(True)
        for compared in self._rows:
            item = QtGui.QTreeWidgetItem(self._table, [check_name(compared.example, tr)])
            item.setToolTip(0, tip(item.text(0)))
            if compared.differs:
                item.setFont(0, bold)
            for number, check in enumerate(compared.checks, start=1):
                item.setText(number, ratio_text(check) if check else "")
                item.setToolTip(number, tip(check_verdict(check, tr) if check else tr("comparison.not_asked")))
                if check:
                    item.setIcon(number, signs.icon(pages.check_badge(check, stale)))
        for number in range(len(comparison.codes)):
            self._table.resizeColumnToContents(number + 1)
        taken = sum(self._table.columnWidth(number + 1) for number in range(len(comparison.codes)))
        self._table.setColumnWidth(0, max(160, self._table.width() - taken - 24))
        self._working.setPlainText(tr("gui.pick_cell"))

    def _show_working(self, index: Any, *_: object) -> None:
        if 0 < index.row() <= len(self._rows) and index.column() > 0:
            check = self._rows[index.row() - 1].checks[index.column() - 1]
            words = pages.working(check, self.workspace.stale, self.tr) if check else self.tr("comparison.not_asked")
            self._working.setHtml(words)
