"""Saves the building of tests/support/ways.py as Arch structures, once for each way."""

import FreeCAD

from tests.support.arch import structure
from tests.support.ways import Way, building


def run(job):
    for number, way in enumerate(job.values["ways"]):
        document = FreeCAD.newDocument()
        for prism in building(Way(**way)):
            structure(prism)
        document.recompute()
        document.saveAs(str(job.folder / f"{number}.FCStd"))
        FreeCAD.closeDocument(document.Name)
