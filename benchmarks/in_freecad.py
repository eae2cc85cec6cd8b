"""The part of benchmarks/workbench.py that runs inside FreeCAD.

A time runs from the event to the repainted panels and the changed scene. Drawing the 3D view is
timed apart, since Xvfb does in software what a user's graphics card does.
"""

import time
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
from PySide import QtCore, QtGui

from freecad_joints.pipeline import read_model
from freecad_joints.workbench.commands.models import bring_in
from freecad_joints.workbench.controller import controller
from freecad_joints.workbench.state import job as jobs
from freecad_joints.workbench.state.document_session import ProjectText
from tools.in_freecad import window
from tools.in_freecad.driver import settle

Qt = QtCore.Qt
LONGEST = 90  # CPU seconds


def run(job):
    @contextmanager
    def timed(work):
        start = time.process_time(), time.perf_counter()
        yield
        for dock in (controller().docks.overview, controller().docks.panel):
            dock.repaint()
        job.facts.setdefault(work, []).append((time.process_time() - start[0], time.perf_counter() - start[1]))

    yield from window.open_workbench()
    model = Path(job.values["model"])
    if job.values["task"] == "features":
        make_features(read_model(model), job.facts)
        return
    project = ProjectText(Path(job.values["project"]).read_text(encoding="utf-8"))
    with timed("Import the IFC, check it and colour it"):
        bring_in(controller(), "", model, project=project)
    with timed("Draw the 3D view for the first time, in software"):
        draw()
    yield from settle()
    yield from use(timed)


def draw():
    FreeCADGui.ActiveDocument.ActiveView.redraw()
    FreeCADGui.updateGui()


def use(timed):
    workspace, view = controller().workspace, window.view_widget()
    centres = [row.result.geometry.centre for row in workspace.all_rows[:: len(workspace.all_rows) // 15]]
    for tab in ("tab.checks", "tab.edit"):
        workspace.tab_wanted.emit(tab)
        for centre in centres:
            place = view.viewport().mapFromGlobal(window.on_screen(centre))
            workspace.select([])
            yield from settle()
            with timed(f"Click a joint, with the {workspace.tr(tab)} tab open"):
                for event_type, held in (
                    (QtCore.QEvent.MouseButtonPress, Qt.LeftButton),
                    (QtCore.QEvent.MouseButtonRelease, Qt.NoButton),
                ):
                    QtGui.QApplication.sendEvent(
                        view.viewport(), QtGui.QMouseEvent(event_type, place, Qt.LeftButton, held, Qt.NoModifier)
                    )
            assert workspace.current
    quiet, jobs.QUIET_FOR = jobs.QUIET_FOR, 60
    for row in [row for row in workspace.all_rows if row.result.status != "fail"][:15]:
        workspace.select([row.id])
        yield from settle()
        field = window.find("JointsField_hoops")
        field.setText("Ø10@300")
        with timed("Edit a joint's hoops, until it is red"):
            QtGui.QApplication.sendEvent(field, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Return, Qt.NoModifier))
        assert workspace.current.status == "fail"
        with timed("Draw the 3D view, in software"):
            draw()
    jobs.QUIET_FOR = quiet
    for column in ("joint", "ratio", "storey"):
        with timed("Sort the list"):
            workspace.sort(column, False)


def make_features(imported_model, facts):
    """Make each member a box, the least that an importer could do. It slows as it goes, so it is stopped."""
    document, made = FreeCAD.newDocument(), 0
    boxes = [(solid.triangles.min(axis=(0, 1)), solid.triangles.max(axis=(0, 1))) for solid in imported_model.solids]
    cpu, clock = time.process_time(), time.perf_counter()
    while made < len(boxes) and time.process_time() - cpu < LONGEST:
        low, high = boxes[made]
        document.addObject("Part::Feature", "Member").Shape = Part.makeBox(*(high - low), FreeCAD.Vector(*low))
        made += 1
    work = f"For comparison: a Part::Feature for each of {made:,} of the {len(boxes):,} members"
    facts[work] = [(time.process_time() - cpu, time.perf_counter() - clock)]
