"""What the commands do, once they know their files."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from .. import api
from ..errors import error
from ..files import read_text, write_text
from ..inputs.project import FORMAT, parse_project
from ..model.members import Role
from ..model.results import Results
from ..readers.freecad import ROLE_PROPERTY
from ..readers.ifc import survey_ifc
from . import settings
from .controller import controller
from .ifc_import import add_ifc
from .objects import find_checks, make_checks


@contextmanager
def _transaction(document: Any, name: str) -> Iterator[None]:
    document.openTransaction(settings.wording()(f"command.{name}"))
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def import_ifc(path: Path) -> None:
    survey = survey_ifc(path)  # first, so that a bad file leaves no empty document behind
    document = FreeCAD.ActiveDocument
    if document is None:
        document = FreeCAD.newDocument()
        document.Label = path.stem
    with _transaction(document, "ImportIFC"):
        add_ifc(document, path, survey, settings.wording())
        document.recompute()
    view = FreeCADGui.getDocument(document.Name).ActiveView
    if hasattr(view, "viewIsometric"):
        # Not the isometric view: in that, the joints of a regular frame hide behind one another.
        turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 28).multiply(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 68))
        view.getCameraNode().orientation.setValue(*turn.Q)
        view.fitAll()


def import_project(path: Path) -> None:
    text = read_text(path)
    parse_project(text, str(path))  # a file with mistakes does not replace the document's data
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with _transaction(document, "ImportProject"):
        item = make_checks(document)
        item.Project, item.ProjectName = text, path.name
        controller().check(document)


def export_project(path: Path) -> None:
    item = find_checks(FreeCAD.ActiveDocument)
    write_text(path, (item.Project if item else "") or f"format = {FORMAT}\n")


def set_role(role: str) -> None:
    """Of the selected objects. An empty role gives them back their own."""
    document, items = FreeCAD.ActiveDocument, FreeCADGui.Selection.getSelection()
    if any(item.isDerivedFrom("Mesh::Feature") or hasattr(item, "StepId") for item in items):
        raise error("gui.role_of_ifc")
    with _transaction(document, "SetRole"):
        for item in items:
            if ROLE_PROPERTY in item.PropertiesList:
                item.removeProperty(ROLE_PROPERTY)
            if role:
                item.addProperty(
                    "App::PropertyEnumeration", ROLE_PROPERTY, "Joints", "What the joint checks take this as"
                )
                setattr(item, ROLE_PROPERTY, [each.value for each in Role])
                setattr(item, ROLE_PROPERTY, role)
        document.recompute()
        controller().check(document)


def check() -> None:
    document = FreeCAD.ActiveDocument
    with _transaction(document, "Check"):
        document.recompute()  # a size that was just typed has no shape until then
        controller().check(document)


def write_report(path: Path) -> str:
    say = settings.wording()
    api.write_report(_results(), path, lang=say.language, units=say.units)
    return say("summary.report", file=str(path))


def write_drawings(folder: Path) -> str:
    say = settings.wording()
    paths = api.write_drawings(_results(), folder, lang=say.language, units=say.units)
    return say("summary.drawings", count=len(paths), folder=str(folder))


def _results() -> Results:
    FreeCAD.ActiveDocument.recompute()
    return controller().results(FreeCAD.ActiveDocument)
