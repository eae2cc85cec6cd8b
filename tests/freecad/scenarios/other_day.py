"""An ETABS model with its forces, long work that is cancelled, and typed joints of every kind."""

import os

import FreeCAD
from PySide import QtCore, QtGui

from freecad_joints import JointsError
from freecad_joints.workbench import opener
from freecad_joints.workbench.commands.project import save_project
from freecad_joints.workbench.controller import controller
from freecad_joints.workbench.state import job as jobs
from tools.in_freecad import window
from tools.in_freecad.driver import click, keys, settle, type_text, until


def run(job):
    yield from window.open_workbench()
    for stage in (cancel, etabs, type_joints, slab, precast):
        yield from stage(job, job.facts)


def cancel(job, facts):
    quiet, jobs.QUIET_FOR = jobs.QUIET_FOR, 0  # so that the dialog shows, however quick the machine
    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(job.folder / "tower.ifc", wait=False)
    dialog = yield from until(QtGui.QApplication.activeModalWidget)
    facts["progress"] = {"dialog": dialog.objectName(), "jobs": jobs.Job.running}
    yield from window.push(dialog.findChild(QtGui.QPushButton))
    facts["cancelled"] = {"documents": list(FreeCAD.listDocuments()), "has_message": window.message_box() is not None}
    jobs.QUIET_FOR = quiet


def etabs(job, facts):
    facts["opens_e2k"] = FreeCAD.getImportType("e2k")
    QtCore.QTimer.singleShot(0, lambda: opener.open(job.values["e2k"]))
    facts["etabs"] = yield from until(window.statuses)
    yield from settle()
    yield from window.click_cell("JointsList", "A-1/Cubierta")
    yield from window.open_tab("JointsTabs", "Edit")
    facts["estimated"] = window.form_field("axial")
    yield from window.press("Joints_ImportTable")
    yield from window.read_message("Forces")
    yield from window.choose_file(job.folder / "fuerzas.csv")
    yield from window.push("JointsAccept")
    facts["none_ticked"] = window.text("JointsProblem")
    yield from window.enter("JointsSearch", "+")
    yield from window.push("JointsTickAll")
    yield from window.screenshot(job.folder / "combinations.png")
    yield from window.push("JointsAccept")
    facts["from_table"] = window.form_field("axial")["value"]
    yield from window.shortcut("ctrl+z")
    facts["table_undone"] = window.form_field("axial")
    FreeCAD.ActiveDocument.redo()
    yield from settle()

    (job.folder / "fuerzas.csv").unlink()
    FreeCAD.ActiveDocument.saveAs(str(job.folder / "etabs.FCStd"))
    yield from window.press("Joints_Check")
    facts["table_kept"] = window.form_field("axial")["value"]
    yield from export_project(job, facts)

    yield from window.open_tab("JointsOverviewTabs", "Joints")
    yield from click(window.on_screen((0, 2500, 3100)))
    facts["joints_of_beam"] = sorted(window.selected_rows())
    yield from window.press("Joints_SetRole")
    yield from window.pick("JointsOptions", "Excluded")
    yield from window.push("JointsAccept")
    facts["excluded"] = {
        "joints": list(window.statuses()),
        "joints_of_beam": window.selected_rows(),
        "title": window.text("JointsTitle"),
    }
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)


def export_project(job, facts):
    """Export twice into the same place, and then where a folder has the project's name."""
    folder = job.folder / "out"
    folder.mkdir()
    facts["exported"] = []
    for replace in (False, True):
        yield from window.press("Joints_ExportProject")
        yield from window.choose_file(folder / "project.toml", replace=replace)
        facts["exported"].append({"files": sorted(os.listdir(folder)), "has_message": window.message_box() is not None})

    blocked = job.folder / "blocked" / "project.toml"
    blocked.mkdir(parents=True)
    try:  # a file dialog would open the folder instead
        save_project(controller().opened().store.read(), blocked)
    except JointsError as failure:
        facts["blocked_export"] = {"refusal": str(failure), "files": os.listdir(blocked.parent)}


def type_joints(job, facts):
    yield from window.press("Joints_NewJoint")
    yield from window.enter("JointsField_name", "<b>N1</b>")
    yield from window.enter("JointsField_beams_west_size", "")
    yield from window.enter("JointsField_beams_east_offset", "900")
    yield from window.push("JointsAccept")
    facts["bad_offset"] = window.text("JointsProblem")
    yield from window.enter("JointsField_beams_east_offset", "50", then="Return")
    facts["typed"] = {"title": window.text("JointsTitle"), "joints": list(window.statuses())}
    yield from window.push("JointsReshapeJoint")
    yield from window.push("JointsAbove")
    yield from window.push("JointsAccept")
    facts["reshaped"] = window.text("JointsTitle")
    yield from window.push("JointsDeleteJoint")
    facts["deleted"] = window.statuses()


def look_at_joint(job, name):
    yield from window.open_tab("JointsTabs", "Figures")
    figures = len([each for each in window.main().findChildren(QtGui.QWidget, "JointsFigure") if each.isVisible()])
    yield from window.press("Joints_Cage")
    legend = window.text("JointsLegend")
    yield from window.screenshot(job.folder / f"{name}.png")
    yield from window.press("Joints_Cage")
    yield from window.open_tab("JointsTabs", "Edit")
    return {"figures": figures, "cage_legend": legend}


def slab(job, facts):
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{job.values['examples']}/flat_slab.toml")
    facts["slabs"] = window.statuses()
    third = (7000, 0, 0)  # typed joints stand in a row
    [facts["slab_colour"]] = yield from window.colours_at(third, within=8)
    yield from click(window.on_screen(third))
    facts["slab_title"] = window.text("JointsTitle")
    facts["slab_drawn"] = yield from look_at_joint(job, "slab")
    yield from window.pick("JointsPage", "Slab")
    yield from window.screenshot(job.folder / "slab_form.png")
    yield from window.push("JointsField_loads")
    facts["loads"] = window.rows("JointsGridCells")[0][:4]
    yield from window.type_in_cell("JointsGridCells", 0, window.headings("JointsGridCells")[2], "12,5")
    yield from window.click_cell("JointsGridCells", 0, 3)
    yield from type_text("10")
    yield from window.screenshot(job.folder / "loads.png")
    yield from window.push("JointsAccept")
    facts["lighter"] = {name: ratio for name, ratio, *_ in window.rows("JointsList")}["A-1"]
    FreeCAD.ActiveDocument.saveAs(str(job.folder / "slab.FCStd"))


def precast(job, facts):
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{job.values['examples']}/precast.toml")
    facts["asked"] = yield from window.read_message("Replace")
    facts["corbels"] = window.statuses()
    yield from window.click_cell("JointsList", "P-2")
    facts["corbel_drawn"] = yield from look_at_joint(job, "corbel")
    yield from window.pick("JointsPage", "Beam")
    facts["connection"] = window.text("JointsField_connection")
    yield from window.enter("JointsField_corbel_tie", "4d22")
    yield from window.screenshot(job.folder / "corbel_form.png")
    yield from keys("Escape")
    FreeCAD.ActiveDocument.saveAs(str(job.folder / "precast.FCStd"))
