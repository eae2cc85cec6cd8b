"""With no optional library installed: check a document of Arch structures, then change it."""

import Arch
import FreeCAD
import FreeCADGui

from tests.support import window
from tests.support.arch import structure
from tests.support.driver import click, until
from tests.support.prisms import one_joint

JOINT = (0, -310, 2850)  # the middle of a face of its marker


def run(job):
    facts = job.facts
    yield from window.open_workbench()
    document = FreeCAD.newDocument("Frame")
    members = [structure(prism) for prism in one_joint()]
    floor = Arch.makeFloor(name="Nivel 1")
    floor.Placement.Base.z = 3100
    document.recompute()
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    looks = [(item.ViewObject.ShapeColor, item.ViewObject.Transparency) for item in members]

    yield from window.press("Joints_Check")
    facts["bare"] = yield from until(lambda: window.panel() and window.rows("JointsList"))
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(job.folder / "bad.toml")
    facts["bad_project"] = yield from window.read_message()
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(job.folder / "rules.toml")
    FreeCADGui.SendMsgToActiveView("ViewFit")
    yield from window.settle()
    facts["given"], facts["given_colour"] = window.rows("JointsList"), window.colour_at(JOINT)
    yield from click(window.on_screen(JOINT))
    facts["title"] = window.label("JointsTitle")
    facts["selected_by_marker"] = len(FreeCADGui.Selection.getSelection())
    yield from window.settle()
    yield from click(window.on_screen((0, 0, 5000)))
    facts["selected_by_column"] = [item.Label for item in FreeCADGui.Selection.getSelection()]
    FreeCADGui.Selection.clearSelection()
    facts["untouched"] = looks == [(item.ViewObject.ShapeColor, item.ViewObject.Transparency) for item in members]
    document.saveAs(str(job.folder / "frame.FCStd"))
    facts["legend_after_saving"] = window.label("JointsLegend")

    members[1].Length = members[1].Width = 350
    document.recompute()
    yield from window.settle()
    facts["stale"], facts["stale_colour"] = window.label("JointsLegend"), window.colour_at(JOINT)
    yield from window.press("Joints_Check")
    yield from window.settle()
    facts["changed"], facts["changed_colour"] = window.rows("JointsList"), window.colour_at(JOINT)

    yield from window.press("Joints_Report")
    yield from window.choose_file(job.folder / "report.docx")
    facts["no_library"] = yield from window.read_message()
