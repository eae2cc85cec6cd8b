"""The table of joints. Only the rows in sight are ever put into words."""

from itertools import groupby
from typing import Any

from ...presentation.results import check_name, ratio_text, reason
from .. import signs
from ..qt import Qt, QtCore, QtGui, TableModel
from ..state.colour_modes import STALE_BADGE
from ..state.rows import ORDERS, JointRow
from ..state.workspace import Workspace
from .widgets import tip

COLUMNS = list(ORDERS)
_MEASURED_ROWS = 30  # about so many set the widths of the columns
_PADDING, _ICON_WIDTH, _WIDEST, _WIDEST_REASON = 14, 22, 170, 300  # pixels


class JointModel(TableModel):
    """The workspace's rows, as Qt's model of a table."""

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
            return signs.icon(STALE_BADGE if self._workspace.stale else self.rows[index.row()].badge)
        if role == Qt.ToolTipRole:
            row = self.rows[index.row()]
            return tip("\n".join(self.text(row, column) for column in ("joint", "status", "governing")))
        return None

    def text(self, row: JointRow, column: str) -> str:
        """The text of one cell."""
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
    """The list of joints, whose selection and order are those of the workspace."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.setObjectName("JointsList")
        self._workspace, self._syncing = workspace, False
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
        self._measured: object = None  # the session that the columns were fitted to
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
        sample = rows[:: len(rows) // _MEASURED_ROWS + 1]
        for number, column in enumerate(COLUMNS):
            texts = [f"{tr(f'list.{column}')}  ", *(self._model.text(row, column) for row in sample)]
            if column == "status":
                texts.append(tr("status.likely_fail"))  # the longest, which any edit may bring
            width = max(map(self.fontMetrics().horizontalAdvance, texts)) + _PADDING
            if number == 0:
                width += _ICON_WIDTH
            self.setColumnWidth(number, min(width, _WIDEST_REASON if column == "governing" else _WIDEST))

    def _tell_selection(self, *_: object) -> None:
        """Give the workspace the selected rows, with the current one first."""
        if self._syncing:
            return
        places = {place for run in self.selectionModel().selection() for place in range(run.top(), run.bottom() + 1)}
        ordered = sorted(places, key=lambda place: (place != self.currentIndex().row(), place))
        self._syncing = True
        try:
            self._workspace.select(self._model.rows[place].id for place in ordered)
        finally:
            self._syncing = False

    def _follow_selection(self) -> None:
        """Select the rows of the joints that the workspace has selected."""
        if self._syncing:
            return
        session, known = self._workspace.session, self._workspace.places
        places = [known[joint] for joint in session.selection if joint in known] if session else []
        selection = QtCore.QItemSelection()
        # Rows that follow one another are selected as one range, which Qt handles far more quickly.
        for _, numbered in groupby(enumerate(sorted(places)), lambda pair: pair[1] - pair[0]):
            run = [place for _, place in numbered]
            selection.select(self._model.index(run[0], 0), self._model.index(run[-1], len(COLUMNS) - 1))
        self._syncing = True
        self.selectionModel().select(selection, QtCore.QItemSelectionModel.ClearAndSelect)
        if places:
            self.selectionModel().setCurrentIndex(self._model.index(places[0], 0), QtCore.QItemSelectionModel.NoUpdate)
            self.scrollTo(self._model.index(places[0], 0))
        self._syncing = False
