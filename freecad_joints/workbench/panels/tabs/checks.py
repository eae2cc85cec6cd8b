"""A joint's checks, the worst first, and the working of the chosen one."""

from functools import cache
from typing import Any

from ....model.results import Check, CheckStatus, JointResult
from ....presentation.results import check_name, check_verdict, demand_and_capacity, ratio_text
from ... import signs
from ...qt import Qt, QtGui
from ...state.colour_modes import Colour, urgency
from ...state.workspace import Workspace
from .. import pages
from ..widgets import browser, lay_out, table, tip
from .tab import Tab

_WIDE = 34  # in heights of a line; a narrower panel hides the demand and the capacity
_NAME, _RATIO, _DEMAND, _CAPACITY = range(4)  # the columns
_BAR, _LIMIT = 72, 48  # pixels: the whole bar, and a ratio of 1


class ChecksTab(Tab):
    """The table of a joint's checks, over the working of the chosen one."""

    title = "tab.checks"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._checks: list[Check] = []
        self._joint = ""
        self._table = table(
            "JointsChecks", (self.tr(f"heading.{key}") for key in ("check", "ratio", "demand", "capacity"))
        )
        self._table.setTextElideMode(Qt.ElideMiddle)  # a name ends in its direction
        header = self._table.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(_NAME, QtGui.QHeaderView.Stretch)
        self._working = browser("JointsWorking")
        splitter = QtGui.QSplitter(Qt.Vertical)
        splitter.addWidget(self._table)
        splitter.addWidget(self._working)
        splitter.setSizes([1000, 1100])
        lay_out(self, QtGui.QVBoxLayout, [splitter])
        self._table.currentItemChanged.connect(self._show_working)

    def resizeEvent(self, _: object) -> None:
        """Hide two columns in a narrow panel: the names need the room, and the working has the figures."""
        for number in (_DEMAND, _CAPACITY):
            self._table.setColumnHidden(number, self.width() < _WIDE * self.fontMetrics().height())
            self._table.resizeColumnToContents(number)

    def applies(self, result: JointResult) -> bool:
        return bool(result.checks)

    def present(self, result: JointResult) -> None:
        kept = self._current() if result.geometry.id == self._joint else None
        self._checks, self._joint = [], result.geometry.id
        self._table.clear()
        self._checks = sorted(result.checks, key=urgency)
        self._table.addTopLevelItems([self._item(check) for check in self._checks])
        for number in (_RATIO, _DEMAND, _CAPACITY):
            self._table.resizeColumnToContents(number)
        self._table.setCurrentItem(self._table.topLevelItem(self._row_to_open(kept)))

    def _row_to_open(self, kept: Check | None) -> int:
        """The row of the check that was open, else of one that colours or filters the list, else of the worst."""
        keys = [(check.id, check.part, check.direction) for check in self._checks]
        if kept and (kept.id, kept.part, kept.direction) in keys:
            return keys.index((kept.id, kept.part, kept.direction))
        wanted = self.workspace.colouring.check or self.workspace.filter.failing_check
        return next((number for number, check in enumerate(self._checks) if check.id == wanted), 0)

    def _item(self, check: Check) -> Any:
        tr, stale = self.tr, self.workspace.stale
        name, badge = check_name(check, tr), pages.check_badge(check, stale)
        item = QtGui.QTreeWidgetItem([name, ratio_text(check), *demand_and_capacity(check, tr)])
        for number in (_RATIO, _DEMAND, _CAPACITY):
            item.setData(number, Qt.TextAlignmentRole, int(Qt.AlignRight | Qt.AlignVCenter))
        item.setIcon(_NAME, signs.icon(badge))
        item.setToolTip(_NAME, tip(f"{name}: {tr('gui.out_of_date') if stale else check_verdict(check, tr)}"))
        if check.ratio is not None and check.status is not CheckStatus.INFO:
            item.setData(_RATIO, Qt.DecorationRole, _bar(min(round(check.ratio * _LIMIT), _BAR), badge.colour))
        return item

    def _current(self) -> Check | None:
        number = self._table.currentIndex().row()
        return self._checks[number] if 0 <= number < len(self._checks) else None

    def _show_working(self, *_: object) -> None:
        if check := self._current():
            self._working.setHtml(pages.working(check, self.workspace.stale, self.tr))


@cache
def _bar(length: int, colour: Colour) -> Any:
    """A ratio as a bar of `length` pixels, with a mark at the limit."""
    pixels = QtGui.QPixmap(_BAR, 12)
    pixels.fill(Qt.transparent)
    painter = QtGui.QPainter(pixels)
    painter.fillRect(0, 2, _LIMIT, 8, QtGui.QColor(128, 128, 128, 70))
    painter.fillRect(0, 2, length, 8, QtGui.QColor(*colour))
    painter.fillRect(_LIMIT, 0, 1, 12, QtGui.QColor(128, 128, 128))
    painter.end()
    return pixels
