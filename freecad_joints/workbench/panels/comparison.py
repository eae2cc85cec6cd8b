"""The whole building under several codes, and where their verdicts differ."""

from contextlib import suppress
from html import escape
from typing import Any

from ...kinds.comparison import Comparison, compare
from ...model.progress import Stage, counted
from ...presentation.comparison import cause_table, count_table
from .. import signs
from ..qt import Dialog, Qt, QtCore, QtGui
from ..state.colour_modes import status_badge
from ..state.job import Cancelled, Job
from ..state.workspace import Workspace
from .pages import aligned_table
from .tabs.codes import CodeMenu
from .widgets import browser, button, label, lay_out, row, table


def compare_building(workspace: Workspace, job: Job) -> Comparison:
    """Check every joint again under each of the codes that are compared."""
    joints = workspace.outcome.results.joints if workspace.outcome else ()
    codes = workspace.codes_to_compare
    return job.run(lambda: compare(counted(joints, Stage.CHECKING, job.progress), codes))


class ComparisonWindow(Dialog):
    """The counts under each code, and the joints on which they differ. It closes once it is out of date."""

    def __init__(self, workspace: Workspace, title: str) -> None:
        super().__init__(workspace.window)
        self._workspace = workspace
        self._differing: list[str] = []  # the ids of the joints in the table
        self.setObjectName("JointsComparison")
        self.setWindowTitle(title)
        self.setAttribute(Qt.WA_DeleteOnClose)
        self._summary = browser("JointsCounts")
        self._heading = label(name="JointsParting")
        self._joints = table("JointsParted", ())
        self._joints.itemClicked.connect(self._select)
        close = button(workspace.tr("gui.close"), "JointsClose", self.close)
        foot = row(CodeMenu(workspace), QtGui.QWidget(), close, grow=1)
        lay_out(self, QtGui.QVBoxLayout, (self._summary, self._heading, self._joints, foot), margin=6)
        self.resize(620, 560)
        workspace.results_changed.connect(self._present)
        workspace.codes_changed.connect(self._present)
        workspace.translator_changed.connect(self.close)
        self._present()

    def _present(self) -> None:
        workspace, comparison = self._workspace, None
        if workspace.outcome and not workspace.stale:
            with suppress(Cancelled), workspace.job(self.windowTitle()) as job:
                comparison = compare_building(workspace, job)
        if comparison is None:
            QtCore.QTimer.singleShot(0, self.close)
            return
        self._show_counts(comparison)
        self._show_differing(comparison)

    def _show_counts(self, comparison: Comparison) -> None:
        tr = self._workspace.tr
        html = _table_html(*count_table(comparison, tr))
        headings, causes = cause_table(comparison, tr)
        if causes:
            html += f"<p>{escape(tr('comparison.causes'))}</p>{_table_html(headings, causes)}"
        if left_out := len(self._workspace.all_rows) - len(comparison.joints):
            html += f"<p>{escape(tr('comparison.left_out', count=left_out))}</p>"
        self._summary.setHtml(html)

    def _show_differing(self, comparison: Comparison) -> None:
        tr = self._workspace.tr
        differing = [joint for joint in comparison.joints if joint.differs]
        self._differing = [joint.geometry.id for joint in differing]
        self._heading.setText(tr("comparison.part", count=len(differing)) if differing else tr("comparison.agree"))
        self._joints.setVisible(bool(differing))
        self._joints.clear()
        self._joints.setColumnCount(1 + len(comparison.codes))
        self._joints.setHeaderLabels([tr("list.joint"), *comparison.titles])
        for joint in differing:
            item = QtGui.QTreeWidgetItem(
                self._joints, [tr.show(joint.geometry.id), *(tr.show(each.status) for each in joint.results)]
            )
            for number, each in enumerate(joint.results, start=1):
                item.setIcon(number, signs.icon(status_badge(each.status)))
        for number in range(len(comparison.codes)):
            self._joints.resizeColumnToContents(number)

    def _select(self, item: Any, *_: object) -> None:
        self._workspace.select([self._differing[self._joints.indexOfTopLevelItem(item)]])
        self._workspace.tab_wanted.emit("tab.codes")


def _table_html(headings: list[str], rows: list[list[str]]) -> str:
    """A table whose first column has names, and whose others have counts."""
    return aligned_table(headings, rows, {number: "right" if number else "left" for number in range(len(headings))})
