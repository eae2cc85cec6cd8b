"""Import the example, check it, click its joints, write the outputs, then save and reopen."""

import FreeCAD
import FreeCADGui

from tests.support import window
from tests.support.driver import click, until

RED, GREEN, ORANGE = (17000, 0, 3325), (0, 0, 3325), (0, 0, 9725)  # D-1 and A-1 at Level 1, A-1 at the roof


def run(job):
    facts, examples = job.facts, job.values["examples"]
    facts["workbenches"] = list(FreeCADGui.listWorkbenches())
    yield from window.open_workbench()

    yield from window.press("Joints_ImportIFC")
    yield from window.choose_file(f"{examples}/joint.toml")
    facts["bad_ifc"] = yield from window.read_message()
    facts["documents_after_bad_ifc"] = len(FreeCAD.listDocuments())

    yield from window.press("Joints_ImportIFC")
    yield from window.choose_file(f"{examples}/building.ifc")
    yield from window.press("Joints_Check")
    yield from until(lambda: window.panel() and window.rows("JointsList"))
    facts["bare"] = window.rows("JointsList")

    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{examples}/building.toml")
    FreeCADGui.SendMsgToActiveView("ViewFit")
    yield from window.settle()
    facts["joints"] = window.rows("JointsList")
    facts["colours"] = [window.colour_at(point) for point in (RED, GREEN, ORANGE)]
    facts["title_before_click"] = window.label("JointsTitle")

    yield from click(window.on_screen(GREEN))
    facts["green_title"] = window.label("JointsTitle")
    yield from window.settle()  # or the next would be a double click
    yield from click(window.on_screen(RED))
    facts["title"], facts["checks"] = window.label("JointsTitle"), window.rows("JointsChecks")
    facts["working"] = window.panel().working.toPlainText()
    facts["selection"] = len(FreeCADGui.Selection.getSelection())
    yield from window.settle()
    window.screenshot().save(str(job.folder / "screenshot.png"))

    yield from window.press("Joints_Report")
    yield from window.choose_file(job.folder / "report")
    facts["report_message"] = yield from window.read_message()
    (job.folder / "drawings").mkdir()
    yield from window.press("Joints_Drawings")
    yield from window.choose_file(job.folder / "drawings")
    yield from window.read_message()

    saved = str(job.folder / "saved.FCStd")
    FreeCAD.ActiveDocument.saveAs(saved)
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    yield from window.settle()
    facts["after_closing"] = window.rows("JointsList")
    FreeCAD.openDocument(saved)
    yield from window.settle()
    yield from window.press("Joints_Check")
    facts["reopened"] = yield from until(lambda: window.rows("JointsList"))
    yield from window.settle()
    yield from click(window.on_screen(RED))
    facts["reopened_title"] = window.label("JointsTitle")
    yield from window.press("Joints_ExportProject")
    yield from window.choose_file(job.folder / "exported.toml")
