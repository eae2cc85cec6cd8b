"""A form: fields with their labels and origins."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ....errors import JointsError
from ....model.results import Status
from ...editing.fields import Entry
from ...editing.problems import in_field
from ...qt import Qt, QtGui, Widget
from ...state.colour_modes import status_badge
from ...state.workspace import Workspace
from .. import pages
from ..widgets import label
from .editors import Editor, make_editor


class _Row(NamedTuple):
    """The widgets of one field."""

    editor: Editor
    name: Any  # these two are labels
    origin: Any


class Form(Widget):
    """A column of fields. What was typed stays until `present` drops it, so that two fields can be made to agree."""

    def __init__(self, workspace: Workspace, done: Callable[[], None], *, narrow: bool = False) -> None:
        """A narrow form has each label, and the value's origin, above its field."""
        super().__init__()
        self._workspace, self._done, self._narrow = workspace, done, narrow
        self._rows: dict[str, _Row] = {}
        self._layout = QtGui.QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setVerticalSpacing(1 if narrow else 4)
        self._layout.setColumnStretch(0, 1)
        self._layout.setColumnStretch(1, 0 if narrow else 1)

    def present(self, entries: Sequence[Entry], *, keep_typed: bool = False) -> None:
        """Show these entries. With `keep_typed`, the fields that were touched keep what was typed in them."""
        shown = [(row.editor.field.key, row.editor.field.table) for row in self._rows.values()]
        if shown != [(entry.field.key, entry.field.table) for entry in entries]:
            self._rebuild(entries)
        for entry in entries:
            editor, _, origin = self._rows[entry.field.key]
            if not (keep_typed and editor.touched):
                editor.show(entry)
                words = pages.origin(entry.origin, self._workspace.tr) if entry.origin else ""
                origin.setText(f"<small>{words}</small>")

    def mark_refused(self) -> None:
        """Mark the fields that were touched as not applied."""
        words = pages.chip(status_badge(Status.FAIL), self._workspace.tr("form.not_applied"))
        for editor, _, origin in self._rows.values():
            if editor.touched:
                origin.setText(f"<small><b>{words}</b></small>")

    def typed(self) -> dict[str, object]:
        """The values of the fields that were touched. Raises JointsError, naming each field at fault."""
        values: dict[str, object] = {}
        errors = []
        for key, row in self._rows.items():
            if row.editor.touched:
                try:
                    values[key] = row.editor.value()
                except JointsError as failure:
                    errors.append(in_field(row.editor.field, failure, self._workspace.tr))
        if errors:
            raise JointsError(*errors)
        return values

    def _rebuild(self, entries: Sequence[Entry]) -> None:
        """Lay out the rows of these entries. Fields that stay keep their widgets, and so the keyboard's focus."""
        old, self._rows = self._rows, {}
        while self._layout.takeAt(0):
            pass
        previous = None
        for number, entry in enumerate(entries):
            field, kept = entry.field, old.get(entry.field.key)
            row = old.pop(field.key) if kept and kept.editor.field.table == field.table else self._make_row(entry)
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

    def _make_row(self, entry: Entry) -> _Row:
        editor = make_editor(entry.field, self._workspace, self._done)
        name = label(entry.field.label(self._workspace.tr))
        name.setToolTip(editor.widget.toolTip())
        name.setContentsMargins(0, 3 if self._narrow else 0, 0, 0)
        origin = label(name=f"JointsOrigin_{entry.field.key}", rich=True)
        origin.setWordWrap(False)
        origin.setParent(self)
        origin.setVisible(self._narrow)
        return _Row(editor, name, origin)
