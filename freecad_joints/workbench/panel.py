"""The docked panel: the list of joints, the chosen joint's checks, and the chosen check's working."""

from collections.abc import Callable
from typing import Any

from ..model.results import JointResult, Results, Status
from ..model.units import SYSTEMS
from ..text import LANGUAGES, Wording
from ..text.results import COLOURS, check_name, check_verdict, demand_and_capacity, ratio_text, reason
from . import pages, settings
from .qt import Qt, QtGui


class JointsPanel(QtGui.QDockWidget):  # type: ignore[misc]
    def __init__(self, on_select: Callable[[JointResult | None], None]) -> None:
        super().__init__()
        self.setObjectName("JointsPanel")
        self.results: Results | None = None
        self.selected: JointResult | None = None
        self._stale = False
        self._listed: list[JointResult] = []
        self._on_select = on_select
        self._say = settings.wording()

        self.legend, self.title = _label("JointsLegend"), _label("JointsTitle")
        self.joints, self.checks = _table("JointsList"), _table("JointsChecks")
        self.tabs = QtGui.QTabWidget()
        self.working, self.data, self.warnings = (QtGui.QTextBrowser() for _ in range(3))
        for page in (self.working, self.data, self.warnings):
            page.setOpenLinks(False)
            self.tabs.addTab(page, "")
        self.language = _choice({name: Wording(name)("gui.language") for name in LANGUAGES}, self._say.language)
        self.units = _choice({name: self._say(f"gui.units_{name}") for name in SYSTEMS}, self._say.units)

        splitter = QtGui.QSplitter(Qt.Vertical)
        for part in (self.joints, _stack(QtGui.QVBoxLayout, self.title, self.checks), self.tabs):
            splitter.addWidget(part)
        splitter.setSizes([170, 250, 300])
        body = _stack(QtGui.QVBoxLayout, self.legend, splitter, _stack(QtGui.QHBoxLayout, self.language, self.units))
        body.layout().setContentsMargins(4, 4, 4, 4)
        body.layout().setStretch(1, 1)
        self.setWidget(body)

        self.joints.currentItemChanged.connect(self._show_joint)
        self.checks.currentItemChanged.connect(self._show_check)
        self.language.activated.connect(self._reword)
        self.units.activated.connect(self._reword)
        self.present(None)

    def present(self, results: Results | None, *, stale: bool = False) -> None:
        say, chosen = self._say, self.selected.site.id if self.selected else None
        self.results, self._stale = results, stale
        self.setWindowTitle(say("gui.panel"))
        self.legend.setText(pages.legend(results, stale, say))
        warnings = len(results.warnings) + len(results.skipped) if results else 0
        for number, text in enumerate((say("gui.working"), say("report.data"), say("gui.warnings", count=warnings))):
            self.tabs.setTabText(number, text)
        self.warnings.setHtml(pages.warnings(results, say) if results else "")
        self.joints.setHeaderLabels([say(f"heading.{key}") for key in ("joint", "status", "governing")])
        self.checks.setHeaderLabels(
            [say(f"heading.{key}") for key in ("check", "ratio", "verdict", "demand", "capacity")]
        )

        self._listed = []
        self.joints.clear()
        self._listed = sorted(results.joints if results else (), key=lambda result: result.status.rank)
        rows = [
            (result.status, [say.show(result.site.id), say.show(result.status), reason(result, say)])
            for result in self._listed
        ]
        self._fill(self.joints, rows)
        self.select(next((result for result in self._listed if result.site.id == chosen), None))

    def select(self, result: JointResult | None) -> None:
        rows = [number for number, listed in enumerate(self._listed) if listed is result]
        if rows:
            self.joints.setCurrentItem(self.joints.topLevelItem(rows[0]))
        else:
            self._show_joint()

    def _show_joint(self, *_: object) -> None:
        say, row = self._say, self.joints.indexOfTopLevelItem(self.joints.currentItem())
        self.selected = None
        self.checks.clear()
        self.selected = result = self._listed[row] if 0 <= row < len(self._listed) else None
        self._on_select(result)
        self.title.setText(pages.title(result, self._stale, say))
        self.data.setHtml(pages.data(result, say) if result else "")
        self.working.clear()
        if result:
            rows = [
                (
                    check.verdict,
                    [
                        check_name(check, say),
                        ratio_text(check),
                        check_verdict(check, say),
                        *demand_and_capacity(check, say),
                    ],
                )
                for check in result.checks
            ]
            self._fill(self.checks, rows)
            if result.governing:
                self.checks.setCurrentItem(self.checks.topLevelItem(result.checks.index(result.governing)))

    def _show_check(self, *_: object) -> None:
        row = self.checks.indexOfTopLevelItem(self.checks.currentItem())
        if self.selected and row >= 0:
            self.working.setHtml(pages.working(self.selected.checks[row], self._say))

    def _fill(self, table: Any, rows: list[tuple[Status, list[str]]]) -> None:
        icons = {status: _swatch(pages.STALE if self._stale else COLOURS[status]) for status in Status}
        for status, texts in rows:
            QtGui.QTreeWidgetItem(table, texts).setIcon(0, icons[status])
        for column in range(table.columnCount() - 1):
            table.resizeColumnToContents(column)

    def _reword(self, *_: object) -> None:
        self._say = Wording(self.language.currentData(), self.units.currentData())
        settings.choose(self._say)
        self.present(self.results, stale=self._stale)


def _label(name: str) -> Any:
    label = QtGui.QLabel()
    label.setObjectName(name)
    label.setTextFormat(Qt.RichText)
    label.setWordWrap(True)
    return label


def _table(name: str) -> Any:
    table = QtGui.QTreeWidget()
    table.setObjectName(name)
    table.setRootIsDecorated(False)
    table.setUniformRowHeights(True)
    return table


def _choice(options: dict[str, str], current: str) -> Any:
    box = QtGui.QComboBox()
    for key, text in options.items():
        box.addItem(text, key)
    box.setCurrentIndex(list(options).index(current))
    return box


def _stack(kind: Any, *parts: Any) -> Any:
    widget = QtGui.QWidget()
    layout = kind(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        layout.addWidget(part)
    return widget


def _swatch(colour: tuple[int, int, int]) -> Any:
    pixels = QtGui.QPixmap(12, 12)
    pixels.fill(QtGui.QColor(*colour))
    icon = QtGui.QIcon(pixels)
    icon.addPixmap(pixels, QtGui.QIcon.Selected)  # or Qt would tint it
    return icon
