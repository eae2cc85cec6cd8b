"""Opens the example with FreeCAD's own IFC importer, with nothing unfolded, and checks the open document."""

import FreeCAD
import ifcopenshell

from freecad_joints import to_json
from freecad_joints.pipeline import check_model
from freecad_joints.project.file import parse_project
from freecad_joints.readers.freecad import import_document


def run(job):
    if int(FreeCAD.Version()[0]) < 1 or not ifcopenshell.version.lstrip("v").startswith(("0.7", "0.8")):
        return
    from nativeifc import ifc_tools

    for name, convert in (("project", ifc_tools.create_document_object), ("document", ifc_tools.convert_document)):
        document = FreeCAD.newDocument()
        convert(document, job.values["model"], 2, 0)  # no shapes, and only the top object
        document.recompute()
        job.facts[name] = to_json(check_model("m", import_document(document), parse_project("", "")))
        document.saveAs(str(job.folder / f"{name}.FCStd"))
