"""Import the example, look it over, write the outputs, take the next revision, then save and reopen."""

import os
import sys
from pathlib import Path

import FreeCAD
import FreeCADGui

from tools.in_freecad import window
from tools.in_freecad.driver import click, keys, settle, until

RED, GREEN, ORANGE = (17000, 0, 3325), (0, 0, 3325), (0, 0, 9725)  # D-1 and A-1 at Level 1, A-1 at the roof
BEAM = (3000, -225, 3325)  # the face of that between A-1 and B-1
LONG_AGO = 1_000_000_000  # a time stamp that no new file has


def run(job):
    job.facts["workbenches"] = list(FreeCADGui.listWorkbenches())
    job.facts["imported_at_start"] = list(sys.modules)
    yield from window.open_workbench()
    job.facts["imported_when_chosen"] = list(sys.modules)
    for stage in (bring_in, click_around, filter_and_colour, hand_in, revise, reopen):
        yield from stage(job, job.facts)
    job.facts["imported_at_end"] = list(sys.modules)


def bring_in(job, facts):
    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(job.folder / "broken.ifc")
    facts["bad_ifc"] = yield from window.read_message()
    facts["documents_after_bad_ifc"] = len(FreeCAD.listDocuments())

    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(f"{job.values['examples']}/building.ifc")
    facts["bare"] = yield from until(window.statuses)

    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(f"{job.values['examples']}/building.toml")
    facts["joints"] = window.statuses()
    facts["colours"] = yield from window.colours_at(RED, GREEN, ORANGE)
    facts["legend"] = window.text("JointsLegend")

    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(job.folder / "impossible_bars.toml")
    facts["impossible_bars"] = yield from window.read_message()
    colours = yield from window.colours_at(RED, GREEN, ORANGE)
    facts["after_refusal"] = {"joints": window.statuses(), "colours": colours}


def click_around(job, facts):
    facts["title_before_click"] = window.text("JointsTitle")
    yield from click(window.on_screen(GREEN))
    facts["green_title"] = window.text("JointsTitle")
    yield from click(window.on_screen(RED))
    facts["title"] = window.text("JointsTitle")
    facts["ratios"] = [ratio for _, ratio, *_ in window.rows("JointsChecks")]
    yield from window.click_cell("JointsChecks", "Joint shear (y)")
    facts["working"] = window.text("JointsWorking")
    facts["followed"] = {"rows": window.selected_rows(), "freecad_objects": len(FreeCADGui.Selection.getSelection())}
    yield from click(window.on_screen(ORANGE), holding="ctrl")
    facts["with_ctrl"] = sorted(window.selected_rows())
    yield from window.open_tab("JointsTabs", "Data")
    facts["data"] = window.text("JointsData")
    yield from window.open_tab("JointsTabs", "Checks")

    yield from click(window.on_screen(BEAM))
    facts["beam"] = {"offer": window.text("JointsOffer"), "rows": sorted(window.selected_rows())}
    yield from window.pick("JointsOffered", "B-1")
    facts["offered_title"] = window.text("JointsTitle")

    yield from window.click_cell("JointsList", "A-1/Level 1")
    on_selected, on_other = yield from window.have_halos(GREEN, ORANGE)
    facts["halo"] = {"on_selected": on_selected, "on_other": on_other}
    yield from window.focus(window.main())
    yield from keys("Down")
    facts["after_down"] = {"title": window.text("JointsTitle"), "rows": window.selected_rows()}
    facts["next_failing"] = []
    for _ in range(2):
        yield from window.push("JointsNextFailing")
        facts["next_failing"] += window.selected_rows()
    yield from window.click_cell("JointsList", "D-1/Level 1")
    camera = FreeCADGui.ActiveDocument.ActiveView.getCamera()
    yield from window.push("JointsZoom")
    facts["off_centre"] = (window.on_screen(RED) - window.view_centre()).manhattanLength()
    FreeCADGui.ActiveDocument.ActiveView.setCamera(camera)


def filter_and_colour(job, facts):
    yield from window.click_heading("JointsList", "Joint")
    facts["by_name"] = list(window.statuses())
    yield from window.pick("JointsStoreyFilter", "Level 1")
    facts["level_1"], [facts["filtered_out"]] = list(window.statuses()), (yield from window.colours_at(ORANGE))
    yield from window.pick("JointsStatusFilter", "Passes")
    facts["level_1_passing"] = list(window.statuses())
    yield from window.pick("JointsStatusFilter", "Any")
    yield from window.pick("JointsCheckFilter", "Fails: Joint shear")
    facts["level_1_shear"] = list(window.statuses())
    yield from window.pick("JointsCheckFilter", "Any")
    yield from window.pick("JointsStoreyFilter", "All")
    yield from window.enter("JointsNameFilter", "b-2")
    facts["named"] = list(window.statuses())
    yield from window.enter("JointsNameFilter", "")

    yield from window.click_cell("JointsList", "B-2/Level 2")
    yield from window.pick("JointsColourCheck", "Beam width")
    [facts["one_check"]] = yield from window.colours_at(RED)
    yield from window.pick("JointsColourMode", "Colour: D/C")
    [colour] = yield from window.colours_at(RED)
    facts["by_ratio"] = {"legend": window.text("JointsLegend"), "colour": colour}
    yield from window.pick("JointsColourMode", "Colour: Status")
    yield from window.pick("JointsColourCheck", "All")


def hand_in(job, facts):
    """Write every output twice into the same place."""
    yield from window.click_cell("JointsList", "D-1/Level 1")
    folder = job.folder / "out"
    (folder / "drawings").mkdir(parents=True)
    facts["first_outputs"] = yield from write_outputs(folder, replace=False)
    for path in filter(Path.is_file, folder.rglob("*")):
        os.utime(path, (LONG_AGO, LONG_AGO))
    facts["second_outputs"] = yield from write_outputs(folder, replace=True)
    files = filter(Path.is_file, folder.rglob("*"))
    facts["not_written_again"] = [path.name for path in files if path.stat().st_mtime == LONG_AGO]


def write_outputs(folder, *, replace):
    messages = {}
    yield from window.press("Joints_Report")
    yield from window.pick("JointsFor", "Joint D-1")
    yield from window.push("JointsAccept")
    offered = yield from window.choose_file(folder / "report", replace=replace)
    messages["report"] = yield from window.read_message()
    yield from window.press("Joints_Drawings")
    yield from window.pick("JointsFor", "Joint D-1")
    yield from window.push("JointsAccept")
    yield from window.choose_file(folder / "drawings")
    messages["drawings"] = yield from window.read_message()
    for suffix in ("json", "csv", "xlsx", "bcf", "ifc"):
        yield from window.press("Joints_Export")
        yield from window.choose_file(folder / f"results.{suffix}", replace=replace)
        messages[suffix] = yield from window.read_message()
    files = sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())
    return {"offered_report_name": offered, "messages": messages, "files": files}


def revise(job, facts):
    FreeCAD.ActiveDocument.saveAs(str(job.folder / "saved.FCStd"))
    yield from window.press("Joints_ImportModel")
    yield from window.choose_file(job.folder / "revision.ifc")
    yield from window.read_message("Replace building.ifc")
    yield from window.shown("JointsChanges")
    facts["changes"], facts["revised"] = window.rows("JointsChanges"), window.statuses()
    yield from window.screenshot(job.folder / "changes.png")
    yield from window.open_tab("JointsOverviewTabs", "Joints")
    yield from window.shortcut("ctrl+z")
    yield from window.press("Joints_Check")
    facts["revision_undone"] = window.statuses()


def reopen(job, facts):
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    yield from settle()
    facts["after_closing"] = {"joints": window.statuses(), "legend": window.text("JointsLegend")}
    FreeCAD.openDocument(str(job.folder / "saved.FCStd"))
    facts["reopened"] = yield from until(window.statuses)
    yield from settle()
    yield from click(window.on_screen(RED))
    facts["reopened_title"] = window.text("JointsTitle")
    yield from window.press("Joints_ExportProject")
    yield from window.choose_file(job.folder / "exported.toml")
