"""Fields with their labels and origins."""

from collections.abc import Callable, Sequence
from typing import Any

from ....errors import JointsError, problems
from ....model.message import message
from ....model.results import Status
from ...editing.fields import Entry
from ...qt import Qt, QtGui, Widget
from ...state.colour_modes import status_look
from ...state.workspace import Workspace
from .. import pages
from ..widgets import label
from .editors import Editor, make_editor


class Form(Widget):
    """What was typed stays until `present` is told to drop it, so that two fields can be made to agree."""

    def __init__(self, workspace: Workspace, done: Callable[[], None], *, narrow: bool = False) -> None:
        """A narrow form has each label, and the value's origin, above its field."""
        super().__init__()
        self._workspace, self._done, self._narrow = workspace, done, narrow
        self._rows: dict[str, tuple[Editor, Any, Any]] = {}  # with its label and its origin
        self._layout = QtGui.QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setVerticalSpacing(1 if narrow else 4)
        self._layout.setColumnStretch(0, 1)
        self._layout.setColumnStretch(1, 0 if narrow else 1)

    def present(self, entries: Sequence[Entry], *, keep_typed: bool = False) -> None:
        shown = [(editor.field.key, editor.field.table) for editor, _, _ in self._rows.values()]
        if shown != [(entry.field.key, entry.field.table) for entry in entries]:
            self._rebuild(entries)
        for entry in entries:
            editor, _, origin = self._rows[entry.field.key]
            if not (keep_typed and editor.touched):
                editor.show(entry)
                words = pages.origin(entry.origin, self._workspace.tr) if entry.origin else ""
                origin.setText(f"<small>{words}</small>")

    def mark_refused(self) -> None:
        words = pages.chip(status_look(Status.FAIL), self._workspace.tr("form.not_applied"))
        for editor, _, origin in self._rows.values():
            if editor.touched:
                origin.setText(f"<small><b>{words}</b></small>")

    def typed(self) -> dict[str, object]:
        """The values of the fields that were touched. Raises JointsError, naming each field at fault."""
        values: dict[str, object] = {}
        faults = []
        for key, (editor, _, _) in self._rows.items():
            try:
                values |= {key: editor.value()} if editor.touched else {}
            except JointsError as failure:
                name = editor.field.label(self._workspace.tr)
                faults.append(message("form.in_field", field=name, cause=problems(failure)[0]))
        if faults:
            raise JointsError(*faults)
        return values

    def _rebuild(self, entries: Sequence[Entry]) -> None:
        """Fields that stay keep their widgets, and so the keyboard."""
        old, self._rows = self._rows, {}
        while self._layout.takeAt(0):
            pass
        previous = None
        for number, entry in enumerate(entries):
            field, kept = entry.field, old.get(entry.field.key)
            row = old.pop(field.key) if kept and kept[0].field.table == field.table else self._make_row(entry)
            editor, name, origin = self._rows[field.key] = row
            if self._narrow:
                self._layout.addWidget(name, 2 * number, 0, Qt.AlignBottom)
                self._layout.addWidget(origin, 2 * number, 1, Qt.AlignBottom | Qt.AlignRight)
                self._layout.addWidget(editor.widget, 2 * number + 1, 0, 1, 2)
            else:
                self._layout.addWidget(name, number, 0)
                self._layout.addWidget(editor.widget, number, 1)
                origin.hide()
            name.show()
            editor.widget.show()
            if previous:
                QtGui.QWidget.setTabOrder(previous, editor.widget)
            previous = editor.widget
        for editor, *labels in old.values():
            editor.touched = False
            for widget in (editor.widget, *labels):
                widget.hide()
                widget.deleteLater()

    def _make_row(self, entry: Entry) -> tuple[Editor, Any, Any]:
        editor = make_editor(entry.field, self._workspace, self._done)
        name = label(entry.field.label(self._workspace.tr))
        name.setToolTip(editor.widget.toolTip())
        name.setContentsMargins(0, 3 * self._narrow, 0, 0)
        origin = label(name=f"JointsOrigin_{entry.field.key}", rich=True)
        origin.setWordWrap(False)
        origin.setParent(self)
        origin.setVisible(self._narrow)
        return editor, name, origin
