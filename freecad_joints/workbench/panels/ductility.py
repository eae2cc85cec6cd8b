"""The ductility of the building: a window beside the docks, which colours the members while it is open."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from html import escape
from itertools import pairwise
from typing import Any

from ...ductility import Assessment
from ...ductility.members import MemberEnd
from ...model.units import INCH
from ...writers.ductility import plots, words
from ..qt import Dialog, Qt, QtCore, QtGui
from ..scene.ductility import BANDS, BRITTLE, members_node
from ..scene.scene import Scene
from ..state.colour_modes import Badge
from ..state.job import Cancelled
from ..state.workspace import Workspace
from .pages import aligned_table, chip
from .widgets import Choice, browser, column, label, lay_out

_SIZE = 480, 660
_PLOT_WIDTH = 430  # pixels
_PLOT_MM = 100.0  # the same on paper, which sets the size of its letters
_MOST_HINGES = 200
_STOREYS_TAB, _CURVES_TAB, _PUSHOVER_TAB = range(3)
_SECTION_COLUMNS = (0, 4, 7, 8)  # those of the report's table that fit the window


class DuctilityWindow(Dialog):
    """The storeys, the sections and the pushovers of an assessment. It closes once that is out of date."""

    def __init__(self, workspace: Workspace, title: str, assessment: Assessment, scene: Scene) -> None:
        super().__init__(workspace.window)
        self._workspace, self._outcome, self._assessment, self._scene = workspace, workspace.outcome, assessment, scene
        self._ends_by_joint: dict[str, list[MemberEnd]] = defaultdict(list)
        for end in assessment.member_ends:
            self._ends_by_joint[end.joint.geometry.id].append(end)
        tr = self._tr = workspace.tr
        self.setObjectName("JointsDuctility")
        self.setWindowTitle(title)
        self.setAttribute(Qt.WA_DeleteOnClose)

        self._members = members_node(assessment.member_ends, scene.blocks)
        self._members.ref()  # or Coin would free it while it is not shown
        self._colour = QtGui.QCheckBox(tr("ductility_panel.colour"))
        self._colour.setObjectName("JointsColourMembers")
        self._colour.toggled.connect(self._paint)
        self._pages = [browser(f"JointsDuctility{name}") for name in ("Storeys", "Curves", "Pushover")]
        self._frames = Choice("JointsFrames", self._present)
        names = {line: f"{tr('ductility.frame', frame=line.name)} ({line.axis})" for line in assessment.lines}
        self._frames.offer(names, next(iter(assessment.chosen), None))
        self._tabs = QtGui.QTabWidget()
        self._tabs.setObjectName("JointsDuctilityTabs")
        self._tabs.addTab(self._pages[_STOREYS_TAB], tr("ductility.storeys"))
        self._tabs.addTab(self._pages[_CURVES_TAB], tr("ductility.sections"))
        if names:
            self._tabs.addTab(column(self._frames, self._pages[_PUSHOVER_TAB], grow=1), tr("ductility.pushover"))
        legend = label(self._legend(), "JointsDuctilityLegend", rich=True)
        lay_out(
            self,
            QtGui.QVBoxLayout,
            (label(tr("ductility.advisory")), self._tabs, self._colour, legend),
            grow=1,
            margin=6,
        )
        self.resize(*_SIZE)
        self.move(workspace.window.geometry().topRight() + QtCore.QPoint(-_SIZE[0] - 8, 90))

        self._tabs.currentChanged.connect(self._present)
        self.finished.connect(self._unpaint)
        workspace.selection_changed.connect(self._follow_selection)
        workspace.results_changed.connect(self._close_if_stale)
        workspace.translator_changed.connect(self.close)
        self._colour.setChecked(True)
        self._present()

    def _legend(self) -> str:
        limits = [f"{limit:g}" for limit, _ in BANDS[:-1]]
        texts = [f"μφ < {limits[0]}", *map("–".join, pairwise(limits)), f"≥ {limits[-1]}"]
        bands = [(BRITTLE, self._tr("ductility_panel.brittle")), *zip((each for _, each in BANDS), texts, strict=True)]
        chips = " &nbsp; ".join(chip(Badge(colour, None), text) for colour, text in bands)
        assumed = any(end.assumed for end in self._assessment.member_ends)
        return f"{chips}<br>{escape(self._tr('ductility_panel.assumed'))}" if assumed else chips

    def _paint(self, wanted: bool) -> None:
        root = self._scene.root
        if wanted:
            root.insertChild(self._members, root.getNumChildren() - 1)
        elif root.findChild(self._members) >= 0:
            root.removeChild(self._members)

    def _unpaint(self, *_: object) -> None:
        self._paint(False)
        self._members.unref()

    def _close_if_stale(self) -> None:
        if self._workspace.stale or self._workspace.outcome is not self._outcome:
            self.close()

    def _follow_selection(self) -> None:
        if self._tabs.currentIndex() == _CURVES_TAB:
            self._present()
        elif self._workspace.current and self._tabs.currentIndex() == _STOREYS_TAB:
            self._tabs.setCurrentIndex(_CURVES_TAB)

    def _present(self, *_: object) -> None:
        number = self._tabs.currentIndex()
        page = self._pages[number]
        page.clear()
        write = {_STOREYS_TAB: self._storeys, _CURVES_TAB: self._curves, _PUSHOVER_TAB: self._pushover}[number]
        with suppress(Cancelled):
            page.setHtml("".join(write(page)))

    def _storeys(self, page: Any) -> Iterable[str]:
        tr, assessment = self._tr, self._assessment
        for direction in assessment.directions:
            yield f"<h3>{escape(tr('ductility.along', axis=direction.axis.value))}</h3>"
            yield _lines(words.method_b(direction, assessment, tr), bold=1)
            yield _lines(words.resting(direction.assumed, tr), bold=1)
            if direction.storeys:
                height = min(42 + 3.0 * len(direction.storeys), 95)
                yield self._plot(page, direction.axis, height, plots.storeys_png, direction)
            yield _lines(words.method_a(direction, tr))
        yield "<hr>" + _lines([tr("ductility.a_in_short"), *map(tr.show, assessment.notes)])

    def _curves(self, page: Any) -> Iterable[str]:
        tr, current = self._tr, self._workspace.current
        member_ends = self._ends_by_joint.get(current.geometry.id) if current else None
        if not member_ends:
            member_ends = words.least_ductile(self._assessment, 2)
            yield _lines([tr("ductility_panel.select"), tr("ductility.least_sections")], bold=1)
        yield _table(words.section_table(member_ends, tr), _SECTION_COLUMNS)
        yield _lines(words.resting(sorted({name for end in member_ends for name in end.assumed}), tr), bold=1)
        yield self._plot(page, "curves", 52.0 * len(member_ends), plots.curves_png, member_ends, across=1)

    def _pushover(self, page: Any) -> Iterable[str]:
        tr, line = self._tr, self._frames.value
        with self._workspace.job(tr("ductility.pushover")) as job:
            pushed = job.run(lambda: self._assessment.push(line))
        yield _lines(words.pushover(pushed, self._assessment, tr), bold=1)
        yield _lines(words.resting(pushed.assumed, tr), bold=1)
        if pushed.frame:
            yield self._plot(page, "pushover", min(105 + 5.0 * pushed.frame.floors, 190), plots.pushover_png, pushed)
            yield _table(words.hinge_table(pushed, _MOST_HINGES, tr), range(4))

    def _plot(self, page: Any, name: str, height: float, draw: Callable[..., bytes], of: object, **more: int) -> str:
        """Add a plot of `of`, `height` mm high on paper, to a page's images, and give the HTML that shows it."""
        dpi = INCH * _PLOT_WIDTH / _PLOT_MM * self.devicePixelRatioF()
        image = QtGui.QImage.fromData(draw(of, self._tr, (_PLOT_MM, height), dpi, **more))
        page.document().addResource(QtGui.QTextDocument.ImageResource, QtCore.QUrl(f"plot:{name}"), image)
        return f'<p><img src="plot:{name}" width="{_PLOT_WIDTH}"></p>'


def _lines(lines: list[str], bold: int = 0) -> str:
    """A paragraph of lines, the first `bold` of which are bold."""
    texts = [f"<b>{escape(line)}</b>" if number < bold else escape(line) for number, line in enumerate(lines)]
    return f"<p>{'<br>'.join(texts)}</p>" if texts else ""


def _table(table: words.TextTable, columns: Iterable[int]) -> str:
    sides = {number: "right" if number in table.figures else "left" for number in columns}
    return aligned_table(table.headings, table.rows, sides)
