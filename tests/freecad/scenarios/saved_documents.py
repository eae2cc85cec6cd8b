"""Open saved documents, before the workbench is chosen and after. Then run the demo's macro."""

import os
from pathlib import Path

import FreeCAD

from tools.in_freecad import window
from tools.in_freecad.driver import click, settle, until


def run(job):
    yield from window.open_workbench("PartWorkbench")
    for number, path in enumerate(job.values["documents"]):
        document = FreeCAD.openDocument(path)
        yield from settle()
        if number == 0:
            yield from window.open_workbench()
        statuses = yield from until(window.statuses)
        yield from settle()
        [colour] = yield from window.colours_at((0, 0, 2825), within=6)
        yield from click(window.on_screen((0, 0, 2825)))
        yield from window.open_tab("JointsTabs", "Data")
        job.facts[path] = {
            "joints": statuses,
            "title": window.text("JointsTitle"),
            "data": window.text("JointsData"),
            "colour": colour,
        }
        FreeCAD.closeDocument(document.Name)
        yield from settle()
    os.environ.update(FREECAD_JOINTS_LANG="es", FREECAD_JOINTS_UNITS="mks")
    exec(Path(job.values["macro"]).read_text(encoding="utf-8"), {})
    yield from until(window.statuses)
    yield from settle()
    job.facts["demo"] = {"title": window.text("JointsTitle"), "units": window.text("JointsUnits")}
