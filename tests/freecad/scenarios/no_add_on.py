"""Open a document in a FreeCAD that lacks the add-on, and save it again."""

import sys

import FreeCAD


def run(job):
    sys.modules["freecad_joints"] = None  # the tests' own path must not supply it
    document = FreeCAD.openDocument(job.values["document"])
    yield
    job.facts["verdicts"] = document.Joints.Verdicts
    job.facts["has_proxy"] = document.Joints.Proxy is not None
    job.facts["facets"] = document.IfcColumns.Mesh.CountFacets
    document.saveAs(str(job.folder / "resaved.FCStd"))
