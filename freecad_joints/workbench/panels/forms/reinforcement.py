"""The reinforcement table: the whole building's bars in one window, beside the 3D view."""

from contextlib import suppress
from functools import partial
from typing import Any

from ....errors import JointsError
from ....model.provenance import Origin
from ....model.results import Status
from ....text import Translator
from ... import signs
from ...editing.fields import FormField
from ...editing.problems import explained, in_field
from ...editing.schedule import TABLES, EditedSchedule, ScheduleLine, fields_of
from ...editing.scopes import MemberGroup, group_edit
from ...qt import Dialog, Qt, QtCore, QtGui
from ...state.colour_modes import status_badge
from ...state.job import Cancelled
from ...state.workspace import Workspace
from ..widgets import button, label, lay_out, problem_label, row, show_problem, tip

_HEADINGS = ("section", "storeys", "members")
_FIRST_FIELD = len(_HEADINGS)

Cell = tuple[int, int]  # its row and its column


class ReinforcementTable(Dialog):
    """A grid with a tab each for columns, beams and slabs. An edit of a cell is applied at once."""

    def __init__(self, workspace: Workspace, title: str) -> None:
        super().__init__(workspace.window)
        self._workspace, self._tr, self._schedule = workspace, workspace.tr, EditedSchedule()
        self._lines: list[ScheduleLine] = []
        self._refused: dict[Cell, str] = {}  # kept, since the next cell of that row may make them fit
        self.setObjectName("JointsReinforcement")
        self.setWindowTitle(title)
        self.setAttribute(Qt.WA_DeleteOnClose)
        self._tabs = QtGui.QTabBar()
        self._tabs.setObjectName("JointsKinds")
        self._tabs.setExpanding(False)
        for table in TABLES:
            self._tabs.addTab(self._tr(f"gui.{table}"))
        self._by_storey = QtGui.QCheckBox(self._tr("form.by_storey"))
        self._by_storey.setObjectName("JointsByStorey")
        self._grid = QtGui.QTableWidget()
        self._grid.setObjectName("JointsBars")
        self._grid.setItemDelegate(_CellDelegate(self, self._tr))
        self._grid.verticalHeader().hide()
        self._grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self._grid.setWordWrap(False)
        self._grid.horizontalHeader().setStretchLastSection(True)
        self._problem = problem_label()
        foot = row(label(self._tr("form.table_note")), button(self._tr("gui.close"), "JointsClose", self.close), grow=0)
        parts = (row(self._tabs, self._by_storey, grow=0), self._grid, self._problem, foot)
        lay_out(self, QtGui.QVBoxLayout, parts, grow=1, margin=6)
        self.resize(1060, 380)

        self._tabs.currentChanged.connect(self._fill)
        self._by_storey.clicked.connect(self._fill)
        self._grid.cellClicked.connect(self._select_joints)
        for keys, action in (
            (QtGui.QKeySequence.Paste, self._paste),
            (QtGui.QKeySequence.Delete, lambda: self._apply(dict.fromkeys(self._selected(), ""))),
            (QtGui.QKeySequence.Undo, lambda: workspace.command_wanted.emit("Std_Undo")),
            (QtGui.QKeySequence.Redo, lambda: workspace.command_wanted.emit("Std_Redo")),
        ):
            QtGui.QShortcut(QtGui.QKeySequence(keys), self._grid).activated.connect(action)
        workspace.results_changed.connect(self._reload)
        workspace.translator_changed.connect(self.close)
        self._reload()

    @property
    def fields(self) -> tuple[FormField, ...]:
        """The fields of the tab that is shown."""
        return fields_of(self._table)

    @property
    def _table(self) -> str:
        return TABLES[int(self._tabs.currentIndex())]

    def _reload(self) -> None:
        outcome, usable = self._workspace.outcome, not self._workspace.stale
        try:
            with self._workspace.job(self.windowTitle()) as job:
                if outcome:
                    job.run(partial(self._schedule.read, outcome.results.joints, outcome.in_force, job.progress))
        except Cancelled:
            outcome = None
        if outcome is None:
            QtCore.QTimer.singleShot(0, self.close)
            return
        self._fill()
        self._grid.setEnabled(usable)
        show_problem(self._problem, "" if usable else self._tr("gui.stale"))

    def _fill(self, *_: object) -> None:
        tr, grid, self._refused = self._tr, self._grid, {}
        self._lines = self._schedule.lines(self._table, by_storey=self._by_storey.isChecked())
        show_problem(self._problem, "")
        grid.setColumnCount(_FIRST_FIELD + len(self.fields))
        grid.setRowCount(len(self._lines))
        grid.setHorizontalHeaderLabels(
            [*(tr(f"form.{key}") for key in _HEADINGS), *(each.label(tr) for each in self.fields)]
        )
        for number, line in enumerate(self._lines):
            section = tr.show(line.group.section) if line.group.section else tr("member.slab")
            texts = (section, self._storeys(line), str(line.members))
            tips = (tr.show(line.status), tr.show(line.storeys), "")
            for place, text in enumerate(texts):
                item = QtGui.QTableWidgetItem(text)
                item.setFlags(Qt.ItemIsEnabled)
                item.setToolTip(tip(tips[place]))
                grid.setItem(number, place, item)
            grid.item(number, 0).setIcon(signs.icon(status_badge(line.status, self._workspace.stale)))
            for place in range(len(self.fields)):
                grid.setItem(number, _FIRST_FIELD + place, self._item(line, place))
        grid.resizeColumnsToContents()
        for place in range(_FIRST_FIELD, grid.columnCount()):
            grid.setColumnWidth(place, max(80, grid.columnWidth(place)))
            idle = self._table == "slabs" and not any(line.entries[place - _FIRST_FIELD].origin for line in self._lines)
            grid.setColumnHidden(place, idle and not self.fields[place - _FIRST_FIELD].declared.form.even_if_blank)

    def _storeys(self, line: ScheduleLine) -> str:
        if not (line.group.storeys or line.group.ids):
            return self._tr("gui.all_storeys")
        ends = dict.fromkeys((line.storeys[0], line.storeys[-1]))
        return " – ".join(self._tr.show(name) or self._tr("form.no_storey") for name in ends)

    def _item(self, line: ScheduleLine, place: int) -> Any:
        tr, entry = self._tr, line.entries[place]
        text, choices = entry.text(tr), entry.field.choices(tr)
        words = {"": tr("form.default"), **choices} if choices else {}
        item = QtGui.QTableWidgetItem(tr("form.varies") if entry.varies else words.get(text, text))
        item.setData(Qt.UserRole, text)
        origin = tr.show(entry.origin) if entry.origin else ""
        item.setToolTip(tip("\n".join(filter(None, (origin, entry.field.hint(tr))))))
        if entry.origin is Origin.ASSUMED:
            font = self._grid.font()
            font.setItalic(True)
            item.setFont(font)
            item.setIcon(signs.icon(status_badge(Status.INCOMPLETE)))
        return item

    def _selected(self) -> list[Cell]:
        return [
            (index.row(), index.column()) for index in self._grid.selectedIndexes() if index.column() >= _FIRST_FIELD
        ]

    def _select_joints(self, number: int, _: int) -> None:
        self._workspace.select(self._lines[number].joints)

    def typed(self, cell: Cell, text: str) -> None:
        """Apply a text that was typed in a cell, and in every other selected cell of its column."""
        cells = [each for each in self._selected() if each[1] == cell[1]]
        wanted = dict.fromkeys(cells if cell in cells else [cell], text)
        QtCore.QTimer.singleShot(0, lambda: self._apply(wanted))  # once the editor has closed

    def _paste(self) -> None:
        """Paste one text into all the selected cells, or a block of cells from the first of them."""
        block = [line.split("\t") for line in QtGui.QApplication.clipboard().text().splitlines()]
        cells = self._selected()
        if not cells or not block:
            return
        if len(block) == len(block[0]) == 1:
            self._apply(dict.fromkeys(cells, block[0][0]))
            return
        top, left = min(cells)
        places = [place for place in range(left, self._grid.columnCount()) if not self._grid.isColumnHidden(place)]
        if top + len(block) > len(self._lines) or max(map(len, block)) > len(places):
            show_problem(self._problem, self._tr("form.paste_too_large"))
            return
        pasted: dict[Cell, str] = {}
        for number, texts in enumerate(block, start=top):
            pasted |= {(number, place): text for place, text in zip(places, texts, strict=False) if text.strip()}
        self._apply(pasted)

    def _apply(self, texts: dict[Cell, str]) -> None:
        """Make one edit of these cells' texts. If it is refused, they stay in their cells and are marked."""
        outcome, rows = self._workspace.outcome, {number for number, _ in texts}
        if outcome is None or not texts or self._workspace.stale:
            return
        texts = {cell: text for cell, text in self._refused.items() if cell[0] in rows} | texts
        try:
            with suppress(Cancelled):
                edit = group_edit(list(self._values(texts).items()), outcome.in_force.geometries.values())
                self._workspace.edit(edit, self.windowTitle())
        except JointsError as failure:
            self._fill()
            self._refused = texts
            for (number, place), text in texts.items():
                self._grid.item(number, place).setText(text)
                self._grid.item(number, place).setData(Qt.UserRole, text)
                self._grid.item(number, place).setIcon(signs.icon(status_badge(Status.FAIL)))
            show_problem(self._problem, explained(failure, self._tr))

    def _values(self, texts: dict[Cell, str]) -> dict[MemberGroup, dict[str, object]]:
        values: dict[MemberGroup, dict[str, object]] = {}
        for (number, place), text in texts.items():
            field, entry = self.fields[place - _FIRST_FIELD], self._lines[number].entries[place - _FIRST_FIELD]
            choice_by_words = {words: value for value, words in (field.choices(self._tr) or {}).items()}
            text = choice_by_words.get(text, text)
            try:
                values.setdefault(self._lines[number].group, {})[field.key] = entry.entered(text, self._tr)
            except JointsError as failure:
                raise JointsError(in_field(field, failure, self._tr)) from None
        return values


class _CellDelegate(QtGui.QStyledItemDelegate):  # type: ignore[misc]
    """Edits a cell with a line of text or a drop-down list."""

    def __init__(self, table: ReinforcementTable, tr: Translator) -> None:
        super().__init__(table)
        self._table, self._tr = table, tr

    def createEditor(self, parent: Any, _: object, index: Any) -> Any:
        choices = self._table.fields[index.column() - _FIRST_FIELD].choices(self._tr)
        editor = QtGui.QComboBox(parent) if choices else QtGui.QLineEdit(parent)
        editor.setObjectName("JointsCell")
        if choices:
            for value, words in choices.items():
                editor.addItem(words, value)
            editor.activated.connect(self._chosen)
        return editor

    def _chosen(self, *_: object) -> None:
        self.sender().setProperty("confirmed", True)
        self.sender().clearFocus()  # which commits it

    def setEditorData(self, editor: Any, index: Any) -> None:
        if isinstance(editor, QtGui.QComboBox):
            editor.setCurrentIndex(editor.findData(index.data(Qt.UserRole)))
        else:
            editor.setText(index.data(Qt.UserRole))

    def eventFilter(self, editor: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.KeyPress and event.key() in (Qt.Key_Return, Qt.Key_Enter):
            editor.setProperty("confirmed", True)
        return bool(super().eventFilter(editor, event))

    def setModelData(self, editor: Any, _: object, index: Any) -> None:
        """Apply a text that was changed or confirmed. Merely leaving a cell must not make an assumed value given."""
        text = editor.currentData() if isinstance(editor, QtGui.QComboBox) else editor.text()
        if text is not None and (text != index.data(Qt.UserRole) or (text and editor.property("confirmed"))):
            self._table.typed((index.row(), index.column()), text)
