"""The whole building under several codes, and where their verdicts part."""

from contextlib import suppress
from html import escape
from typing import Any

from ...kinds.comparison import Comparison, compare
from ...model.progress import Stage, counted
from ...presentation.comparison import Table, cause_table, count_table
from .. import signs
from ..qt import Dialog, Qt, QtCore, QtGui
from ..state.colour_modes import status_look
from ..state.job import Cancelled, Job
from ..state.workspace import Workspace
from .tabs.codes import CodeMenu
from .widgets import browser, button, label, lay_out, row, table


def compare_building(workspace: Workspace, job: Job) -> Comparison:
    joints, codes = workspace.outcome.results.joints if workspace.outcome else (), workspace.codes_to_compare
    return job.run(lambda: compare(counted(joints, Stage.CHECKING, job.progress), codes))


class ComparisonWindow(Dialog):
    def __init__(self, workspace: Workspace, title: str) -> None:
        super().__init__(workspace.window)
        self._workspace, self._parting = workspace, [""]
        self.setObjectName("JointsComparison")
        self.setWindowTitle(title)
        self.setAttribute(Qt.WA_DeleteOnClose)
        self._summary, self._heading, self._joints = (
            browser("JointsCounts"),
            label(name="JointsParting"),
            table("JointsParted", ()),
        )
        self._joints.itemClicked.connect(self._select)
        foot = row(
            CodeMenu(workspace), QtGui.QWidget(), button(workspace.tr("gui.close"), "JointsClose", self.close), grow=1
        )
        lay_out(self, QtGui.QVBoxLayout, (self._summary, self._heading, self._joints, foot), margin=6)
        self.resize(620, 560)
        workspace.results_changed.connect(self._present)
        workspace.codes_changed.connect(self._present)
        workspace.translator_changed.connect(self.close)
        self._present()

    def _present(self) -> None:
        workspace, tr, comparison = self._workspace, self._workspace.tr, None
        if workspace.outcome and not workspace.stale:
            with suppress(Cancelled), workspace.job(self.windowTitle()) as job:
                comparison = compare_building(workspace, job)
        if comparison is None:
            QtCore.QTimer.singleShot(0, self.close)
            return
        tables = [count_table(comparison, tr), cause_table(comparison, tr)]
        causes = f"<p>{escape(tr('comparison.causes'))}</p>{_html(tables[1])}" if tables[1][1] else ""
        others = len(workspace.all_rows) - len(comparison.joints)
        left_out = f"<p>{escape(tr('comparison.left_out', count=others))}</p>" if others else ""
        self._summary.setHtml(_html(tables[0]) + causes + left_out)
        parting = [joint for joint in comparison.joints if joint.parts]
        self._parting = [joint.geometry.id for joint in parting]
        self._heading.setText(tr("comparison.part", count=len(parting)) if parting else tr("comparison.agree"))
        self._joints.setVisible(bool(parting))
        self._joints.clear()
        self._joints.setColumnCount(1 + len(comparison.codes))
        self._joints.setHeaderLabels([tr("list.joint"), *comparison.titles])
        for joint in parting:
            item = QtGui.QTreeWidgetItem(
                self._joints, [tr.show(joint.geometry.id), *(tr.show(each.status) for each in joint.results)]
            )
            for number, each in enumerate(joint.results, start=1):
                item.setIcon(number, signs.icon(status_look(each.status)))
        for number in range(len(comparison.codes)):
            self._joints.resizeColumnToContents(number)

    def _select(self, item: Any, *_: object) -> None:
        self._workspace.select([self._parting[self._joints.indexOfTopLevelItem(item)]])
        self._workspace.tab_wanted.emit("tab.codes")


def _html(texts: Table) -> str:
    def line(cells: list[str], tag: str) -> str:
        sides = ["left", *["right"] * (len(cells) - 1)]
        return "".join(f'<{tag} align="{side}">{escape(cell)}</{tag}>' for cell, side in zip(cells, sides, strict=True))

    headings, rows = texts
    lines = "".join(f"<tr>{each}</tr>" for each in (line(headings, "th"), *(line(cells, "td") for cells in rows)))
    return f'<table cellpadding="2" width="100%">{lines}</table>'
