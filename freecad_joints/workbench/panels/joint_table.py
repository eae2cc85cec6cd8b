"""The table of joints. Only the rows in sight are ever put into words."""

from itertools import groupby
from typing import Any

from ...presentation.results import check_name, ratio_text, reason
from .. import signs
from ..qt import Qt, QtCore, QtGui, TableModel
from ..state.colour_modes import status_look
from ..state.rows import ORDERS, JointRow
from ..state.workspace import Workspace
from .widgets import tip

COLUMNS = list(ORDERS)
_MEASURED_ROWS = 30


class JointModel(TableModel):
    def __init__(self, workspace: Workspace, parent: Any) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.rows: list[JointRow] = []

    def reload(self) -> None:
        self.beginResetModel()
        self.rows = self._workspace.rows
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Any, role: int = Qt.DisplayRole) -> str | None:
        if role == Qt.DisplayRole and orientation == Qt.Horizontal:
            return self._workspace.tr(f"list.{COLUMNS[section]}")
        return None

    def data(self, index: Any, role: int = Qt.DisplayRole) -> Any:
        if role == Qt.DisplayRole:
            return self.text(self.rows[index.row()], COLUMNS[index.column()])
        if role == Qt.DecorationRole and index.column() == 0:
            return signs.icon(status_look(None, True) if self._workspace.stale else self.rows[index.row()].look)
        if role == Qt.ToolTipRole:
            row = self.rows[index.row()]
            return tip("\n".join(self.text(row, column) for column in ("joint", "status", "governing")))
        return None

    def text(self, row: JointRow, column: str) -> str:
        tr, (status, check) = self._workspace.tr, row.rating
        match column:
            case "joint":
                return tr.show(row.id)
            case "storey":
                return tr.show(row.result.geometry.storey)
            case "ratio":
                return ratio_text(check) if check else "–"
            case "status" if self._workspace.stale:
                return tr("gui.out_of_date")
            case "status":
                return tr.show(status) if status else tr("band.absent")
        if self._workspace.colouring.check and row.result.checks:
            return check_name(check, tr) if check else ""
        return reason(row.result, tr)


class JointTable(QtGui.QTableView):  # type: ignore[misc]
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.setObjectName("JointsList")
        self._workspace, self._following = workspace, False
        self._model = JointModel(workspace, self)
        self.setModel(self._model)
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(16)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignLeft | Qt.AlignVCenter)
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        # A header asks every selected cell whether its column is selected.
        header.setSelectionModel(QtCore.QItemSelectionModel(self._model, self))
        header.setSortIndicatorShown(True)
        column, reverse = workspace.order
        header.setSortIndicator(COLUMNS.index(column), Qt.DescendingOrder if reverse else Qt.AscendingOrder)
        header.sectionPressed.disconnect()  # it would select the column
        header.sortIndicatorChanged.connect(self._sort)
        self.doubleClicked.connect(self._zoom)
        self.selectionModel().selectionChanged.connect(self._tell_selection)
        workspace.rows_changed.connect(self._reload)
        workspace.selection_changed.connect(self._follow_selection)
        self._measured: object = None
        self._reload()

    def _sort(self, column: int, order: Any) -> None:
        self._workspace.sort(COLUMNS[column], order == Qt.DescendingOrder)

    def _zoom(self, *_: object) -> None:
        self._workspace.command_wanted.emit("Joints_Zoom")

    def _reload(self) -> None:
        self._model.reload()
        if self._model.rows and self._measured is not self._workspace.session:
            self._measured = self._workspace.session
            self._fit_columns()
        self._follow_selection()

    def _fit_columns(self) -> None:
        tr, rows = self._workspace.tr, self._model.rows
        some = rows[:: len(rows) // _MEASURED_ROWS + 1]
        for number, column in enumerate(COLUMNS):
            texts = [f"{tr(f'list.{column}')}  ", *(self._model.text(row, column) for row in some)]
            texts += [tr("status.likely_fail")] * (column == "status")
            width = max(map(self.fontMetrics().horizontalAdvance, texts)) + 14 + 22 * (number == 0)
            self.setColumnWidth(number, min(width, 300 if column == "governing" else 170))

    def _tell_selection(self, *_: object) -> None:
        if self._following:
            return
        places = {place for run in self.selectionModel().selection() for place in range(run.top(), run.bottom() + 1)}
        ordered = sorted(places, key=lambda place: (place != self.currentIndex().row(), place))
        self._following = True
        try:
            self._workspace.select(self._model.rows[place].id for place in ordered)
        finally:
            self._following = False

    def _follow_selection(self) -> None:
        if self._following:
            return
        session, known = self._workspace.session, self._workspace.places
        places = [known[joint] for joint in session.selection if joint in known] if session else []
        selection = QtCore.QItemSelection()
        for _, numbered in groupby(enumerate(sorted(places)), lambda pair: pair[1] - pair[0]):
            run = [place for _, place in numbered]
            selection.select(self._model.index(run[0], 0), self._model.index(run[-1], len(COLUMNS) - 1))
        self._following = True
        self.selectionModel().select(selection, QtCore.QItemSelectionModel.ClearAndSelect)
        if places:
            self.selectionModel().setCurrentIndex(self._model.index(places[0], 0), QtCore.QItemSelectionModel.NoUpdate)
            self.scrollTo(self._model.index(places[0], 0))
        self._following = False
