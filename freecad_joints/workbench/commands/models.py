"""The commands that bring a model into a document, and say what its members are."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import error
from ...files import read_text
from ...model.members import Role
from ...project.toml.writing import Selection, changed
from ...readers.formats import format_of, importable_formats
from ...readers.freecad import ROLE_PROPERTY, read_model
from .. import ADD_ON
from ..controller import Controller
from ..document.imported import add_model, build_meshes, imported_models, remove_model
from ..panels import dialogs
from ..scene.view import show_whole
from ..state.document_session import ProjectText

SUFFIXES = tuple(suffix for model_format in importable_formats() for suffix in model_format.all_suffixes)
ADD_BESIDE = -1  # the answer that replaces none of the earlier models


def open_example(controller: Controller, title: str) -> None:
    """Open the example building in a new document, and select a joint that fails."""
    examples = ADD_ON / "examples"
    project = ProjectText(read_text(examples / "building.toml"), "building.toml")
    bring_in(controller, title, examples / "building.ifc", project=project, new=controller.workspace.tr("gui.example"))
    if row := controller.workspace.next_failing():
        controller.workspace.select([row.id])


def import_model(controller: Controller, title: str) -> None:
    """Ask for model files, and import each."""
    tr = controller.workspace.tr
    patterns = " ".join(f"*{spelt}" for suffix in SUFFIXES for spelt in (suffix, suffix.upper()))
    for path in dialogs.files_to_open(controller.workspace, title, [f"{tr('gui.models')} ({patterns})"]):
        import_file(controller, title, path)


def import_file(controller: Controller, title: str, path: Path) -> None:
    """Import one file. If the document already has a model, ask whether this is a revision of it."""
    tr = controller.workspace.tr
    earlier = imported_models(FreeCAD.ActiveDocument) if FreeCAD.ActiveDocument else []
    if not earlier:
        bring_in(controller, title, path)
        return
    # Qt would take a single "&" in a button's text for the mark of a shortcut.
    answers = {number: tr("gui.replace", model=group.Label).replace("&", "&&") for number, group in enumerate(earlier)}
    answers[ADD_BESIDE] = tr("gui.add_beside")
    answer = dialogs.ask(controller.workspace, title, tr("gui.revision"), answers)
    if answer is not None:
        bring_in(controller, title, path, replaced=None if answer == ADD_BESIDE else earlier[answer])


def bring_in(
    controller: Controller,
    title: str,
    path: Path,
    *,
    replaced: Any = None,
    project: ProjectText | None = None,
    new: str = "",
) -> None:
    """Read a model into the active document, or into a new one named `new`, and check it.

    `replaced` is the group of an earlier revision, which goes.
    """
    workspace = controller.workspace
    if format_of(path, importable_formats()) is None:
        raise error("error.file_type", file=str(path), types=SUFFIXES)
    with workspace.job(title) as job:  # first, so that a bad file leaves no empty document behind
        imported_model = job.run(lambda: read_model(path, path.name, job.progress))
        meshes = job.run(lambda: build_meshes(imported_model))
    if new:
        FreeCAD.newDocument().Label = new
    opened = controller.opened(path.stem)
    store = opened.store
    with store.step(title):
        if replaced:
            remove_model(replaced)
        store.remember(add_model(store.document, path, meshes, workspace.tr), imported_model)
        store.write(project or store.read(), title)
        store.document.recompute()
    opened.session.changes = []
    controller.docks.show()
    if not replaced:
        show_whole()
    controller.check()
    if not replaced:
        opened.session.changes = []
        workspace.refresh()
    elif opened.session.changes:
        controller.docks.overview.widget().show_changes()
    else:
        dialogs.tell(workspace, title, workspace.tr("gui.no_changes"))


def set_role(controller: Controller, title: str) -> None:
    """Give the selected members a role: a document's own object in a property, and one of a file by a rule."""
    opened, tr = controller.opened(), controller.workspace.tr
    document, selected = opened.store.document, FreeCADGui.Selection.getSelection()
    items = [item for item in selected if not hasattr(item, "StepId") and _may_be_solid(item)]
    members = [] if items else [member for member in opened.session.members if document.getObject(member) is None]
    if not items and not members:
        raise error("gui.no_member")
    roles = {role.value: tr.show(role) for role in Role} | {"": tr("gui.as_modelled")}
    role = dialogs.choose(controller.workspace, title, tr("gui.role"), roles)
    if role is None:
        return
    if members:
        rules = [(Selection("members", {"id": member}), {"role": role or None}) for member in members]
        controller.workspace.apply(changed(opened.store.read().text, rules, edit=True), title)
        controller.workspace.select_members(members)
        return
    with opened.store.step(title):
        for item in items:
            _mark(item, role)
        opened.store.write(opened.store.read(), title)
    controller.check()


def _mark(item: Any, role: str) -> None:
    """Store a role on an object. An empty one leaves it as it was modelled."""
    if ROLE_PROPERTY in item.PropertiesList:
        item.removeProperty(ROLE_PROPERTY)
    if role:
        item.addProperty("App::PropertyEnumeration", ROLE_PROPERTY, "Joints", "What the checks take this as")
        setattr(item, ROLE_PROPERTY, [each.value for each in Role])  # a list sets an enumeration's choices
        setattr(item, ROLE_PROPERTY, role)


def _may_be_solid(item: Any) -> bool:
    return any(item.isDerivedFrom(base) for base in ("Part::Feature", "App::Link", "App::Part"))
