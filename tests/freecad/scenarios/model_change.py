"""A joint that was accepted and put on a page, after its model has changed."""

import FreeCAD
import FreeCADGui
from PySide import QtGui

from tests.support.arch import structure
from tools.in_freecad import window
from tools.in_freecad.driver import settle
from tools.models.prisms import beam, one_joint
from tools.models.projects import RULES, toml


def run(job):
    from freecad_joints.workbench.controller import controller

    yield from window.open_workbench()
    document = FreeCAD.newDocument()
    for prism in (*one_joint(""), beam("sloping", (250, 0), (3000, 0), 3100, (400, 500), rise=380)):
        structure(prism)
    document.recompute()
    workspace, [result] = controller().workspace, controller().check().joints
    workspace.apply(toml(RULES | {"joints": [{"id": result.geometry.id, "accept_geometry": True}]}), "accept")
    workspace.select([result.geometry.id])
    FreeCADGui.runCommand("Joints_Page")

    def record(when):
        yield from settle()
        job.facts[when] = {"geometry_assumed": "geometry" in workspace.current.assumed, "page_marked": is_marked()}

    yield from record("accepted")
    for when, start in (("a change elsewhere", -20_000), ("a new warning", -350)):
        structure(beam(when, (start, 0), (start - 3000, 0), 3100, (400, 500)))
        document.recompute()
        yield from record(f"{when}, unchecked")
        yield from window.screenshot(job.folder / "stale.png")
        FreeCADGui.runCommand("Joints_Check")
        yield from record(when)


def is_marked():
    """Whether the page shows the mark's purple, which nothing else on it has."""
    page = window.main().findChild(QtGui.QMdiArea).currentSubWindow()
    image = page.findChild(QtGui.QGraphicsView).viewport().grab().toImage()
    places = ((x, y) for x in range(0, image.width(), 2) for y in range(0, image.height(), 2))
    return any(image.pixelColor(x, y).name() == "#c000c0" for x, y in places)
