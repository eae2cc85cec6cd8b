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

_WIDE = 34  # in heights of a line
_BAR, _LIMIT = 72, 48  # pixels: the whole bar, and a ratio of 1


class ChecksTab(Tab):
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
        header.setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        self._working = browser("JointsWorking")
        splitter = QtGui.QSplitter(Qt.Vertical)
        splitter.addWidget(self._table)
        splitter.addWidget(self._working)
        splitter.setSizes([1000, 1100])
        lay_out(self, QtGui.QVBoxLayout, [splitter])
        self._table.currentItemChanged.connect(self._show_working)

    def resizeEvent(self, _: object) -> None:
        """In a narrow panel the names need the room, and the working has the figures."""
        for number in (2, 3):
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
        for number in (1, 2, 3):
            self._table.resizeColumnToContents(number)
        wanted = self.workspace.colouring.check or self.workspace.filter.failing_check

        def unlike(number: int) -> tuple[bool, bool]:
            check = self._checks[number]
            return not kept or (check.id, check.part, check.direction) != (
                kept.id,
                kept.part,
                kept.direction,
            ), check.id != wanted

        self._table.setCurrentItem(self._table.topLevelItem(min(range(len(self._checks)), key=unlike)))

    def _item(self, check: Check) -> Any:
        tr, stale = self.tr, self.workspace.stale
        name, look = check_name(check, tr), pages.check_look(check, stale)
        item = QtGui.QTreeWidgetItem([name, ratio_text(check), *demand_and_capacity(check, tr)])
        for number in (1, 2, 3):
            item.setData(number, Qt.TextAlignmentRole, int(Qt.AlignRight | Qt.AlignVCenter))
        item.setIcon(0, signs.icon(look))
        item.setToolTip(0, tip(f"{name}: {tr('gui.out_of_date') if stale else check_verdict(check, tr)}"))
        if check.ratio is not None and check.status is not CheckStatus.INFO:
            item.setData(1, Qt.DecorationRole, _bar(min(round(check.ratio * _LIMIT), _BAR), look.colour))
        return item

    def _current(self) -> Check | None:
        number = self._table.currentIndex().row()
        return self._checks[number] if 0 <= number < len(self._checks) else None

    def _show_working(self, *_: object) -> None:
        if check := self._current():
            self._working.setHtml(pages.working(check, self.workspace.stale, self.tr))


@cache
def _bar(length: int, colour: Colour) -> Any:
    pixels = QtGui.QPixmap(_BAR, 12)
    pixels.fill(Qt.transparent)
    painter = QtGui.QPainter(pixels)
    painter.fillRect(0, 2, _LIMIT, 8, QtGui.QColor(128, 128, 128, 70))
    painter.fillRect(0, 2, length, 8, QtGui.QColor(*colour))
    painter.fillRect(_LIMIT, 0, 1, 12, QtGui.QColor(128, 128, 128))
    painter.end()
    return pixels
