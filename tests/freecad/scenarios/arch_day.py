"""With no optional library installed: check a document of Arch structures, then change it."""

import os
import shutil
import sys
from functools import partial
from pathlib import Path

import Arch
import FreeCAD
import FreeCADGui
import numpy
from PySide import QtCore

from freecad_joints.workbench.controller import controller
from freecad_joints.workbench.libraries import offer_to_install
from tests.support.arch import solid_of, structure
from tests.support.wheels import make_wheel, pack_wheels
from tools.in_freecad import window
from tools.in_freecad.driver import click, settle, until
from tools.models.prisms import one_joint

JOINT = (0, -330, 2850)  # the middle of a face of its block


def run(job):
    facts = job.facts
    yield from window.open_workbench()
    document = FreeCAD.newDocument("Frame")
    *prisms, south = one_joint()
    members = [structure(prism) for prism in prisms]
    solid = document.addObject("Part::Feature", "Solid")
    solid.Shape = solid_of(south)
    Arch.makeFloor(name="Nivel 1").Placement.Base.z = 3100
    document.recompute()
    window.look_at_all()
    appearances = [(item.ViewObject.ShapeColor, item.ViewObject.Transparency, item.PropertiesList) for item in members]

    yield from window.press("Joints_Check")
    facts["bare"] = window.statuses()
    yield from click(window.on_screen(JOINT))
    facts["without_role"] = window.text("JointsTitle")
    yield from click(window.on_screen((0, -2000, 3100)))
    yield from window.press("Joints_SetRole")
    yield from window.pick("JointsOptions", "Beam")
    yield from window.push("JointsAccept")
    facts["role"] = solid.JointsRole

    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(job.folder / "bad.toml")
    facts["bad_project"] = yield from window.read_message()
    yield from window.press("Joints_ImportProject")
    yield from window.choose_file(job.folder / "rules.toml")
    facts["given"], [facts["given_colour"]] = window.statuses(), (yield from colour())
    yield from click(window.on_screen(JOINT))
    facts["title"] = window.text("JointsTitle")
    facts["selected_by_block"] = len(FreeCADGui.Selection.getSelection())
    yield from click(window.on_screen((0, 0, 5000)))
    facts["selected_by_column"] = {
        "objects": [item.Label for item in FreeCADGui.Selection.getSelection()],
        "offer": window.text("JointsOffer"),
    }
    FreeCADGui.Selection.clearSelection()
    facts["untouched"] = appearances == [
        (item.ViewObject.ShapeColor, item.ViewObject.Transparency, item.PropertiesList) for item in members
    ]
    document.saveAs(str(job.folder / "frame.FCStd"))
    members[0].ViewObject.Visibility = False
    members[0].ViewObject.Visibility = True
    yield from settle()
    facts["legend_after_saving"] = window.text("JointsLegend")

    members[1].Length = members[1].Width = 350
    document.recompute()
    [facts["stale_colour"]] = yield from colour()
    facts["stale"] = {name.lower(): window.text(f"Joints{name}") for name in ("Notice", "Legend", "Title", "Working")}
    yield from window.screenshot(job.folder / "stale.png")
    yield from window.press("Joints_Check")
    facts["changed"], [facts["changed_colour"]] = window.statuses(), (yield from colour())
    facts["changes"] = window.rows("JointsChanges")

    FreeCAD.newDocument("Other")
    yield from until(lambda: not window.statuses())
    FreeCAD.closeDocument("Other")
    facts["back_again"] = yield from until(window.statuses)

    yield from install(job, facts)


def install(job, facts):
    shutil.copytree(Path(job.values["packages"], "pip"), job.folder / "tools" / "pip")  # Debian's Python has none
    os.environ["PYTHONPATH"] = str(job.folder / "tools")
    yield from window.press("Joints_Report")
    facts["offer"] = yield from window.read_message("Install")
    facts["no_connection"] = yield from window.read_message()
    pack_wheels(job.values["packages"], job.folder / "wheels", "python-docx", "lxml", "typing_extensions")
    yield from window.press("Joints_Report")
    yield from window.read_message("Install")
    yield from until(lambda: window.find("JointsFor") or window.message_box())
    facts["installed"] = sys.modules["docx"].__file__
    yield from window.read_message() if window.message_box() else window.push("JointsCancel")

    wheels = job.folder / "wheels"
    for version in (numpy.__version__, "99.0"):
        make_wheel(wheels, "numpy", version)
    make_wheel(wheels, "fits", "1.0", "numpy")
    make_wheel(wheels, "greedy", "1.0", "numpy>=99")
    for package in ("fits", "greedy"):
        QtCore.QTimer.singleShot(0, partial(offer_to_install, controller().workspace, "", package))
        yield from window.read_message("Install")
    facts["needs_newer_numpy"] = yield from window.read_message()
    facts["with_numpy"] = [
        path.name for path in Path(facts["installed"]).parents[1].glob("*.py") if "typing" not in path.name
    ]


def colour():
    return window.colours_at(JOINT, within=20)
