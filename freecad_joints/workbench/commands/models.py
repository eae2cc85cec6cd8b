"""Bringing a model in, and saying what its members are."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import error
from ...files import read_text
from ...model.members import Role
from ...project.toml.writing import Selection, changed
from ...readers.freecad import ROLE_PROPERTY, read_model
from .. import ADD_ON
from ..controller import Controller
from ..document.imported import add_model, build_meshes, imported_models, remove_model
from ..panels import dialogs
from ..scene.view import show_whole
from ..state.document_session import ProjectText

SUFFIXES = (".ifc", ".ifczip", ".e2k", ".$et")


def open_example(controller: Controller, title: str) -> None:
    examples = ADD_ON / "examples"
    project = ProjectText(read_text(examples / "building.toml"), "building.toml")
    bring_in(controller, title, examples / "building.ifc", project=project, new=controller.workspace.tr("gui.example"))
    if row := controller.workspace.next_failing():
        controller.workspace.select([row.id])


def import_model(controller: Controller, title: str) -> None:
    tr = controller.workspace.tr
    patterns = " ".join(f"*{spelt}" for suffix in SUFFIXES for spelt in (suffix, suffix.upper()))
    for path in dialogs.files_to_open(controller.workspace, title, [f"{tr('gui.models')} ({patterns})"]):
        import_file(controller, title, path)


def import_file(controller: Controller, title: str, path: Path) -> None:
    tr = controller.workspace.tr
    earlier = imported_models(FreeCAD.ActiveDocument) if FreeCAD.ActiveDocument else []
    answer: int | None = -1
    if earlier:
        answers = {
            number: tr("gui.replace", model=group.Label).replace("&", "&&") for number, group in enumerate(earlier)
        }
        answer = dialogs.ask(controller.workspace, title, tr("gui.revision"), answers | {-1: tr("gui.add_beside")})
    if answer is not None:
        bring_in(controller, title, path, replaced=earlier[answer] if answer >= 0 else None)


def bring_in(
    controller: Controller,
    title: str,
    path: Path,
    *,
    replaced: Any = None,
    project: ProjectText | None = None,
    new: str = "",
) -> None:
    """With `new`, into a new document of that name."""
    workspace = controller.workspace
    if path.suffix.lower() not in SUFFIXES:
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
    """A document's own object keeps its role in a property; a member of a file gets a rule."""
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
            if ROLE_PROPERTY in item.PropertiesList:
                item.removeProperty(ROLE_PROPERTY)
            if role:
                item.addProperty("App::PropertyEnumeration", ROLE_PROPERTY, "Joints", "What the checks take this as")
                setattr(item, ROLE_PROPERTY, [each.value for each in Role])
                setattr(item, ROLE_PROPERTY, role)
        opened.store.write(opened.store.read(), title)
    controller.check()


def _may_be_solid(item: Any) -> bool:
    return any(item.isDerivedFrom(kind) for kind in ("Part::Feature", "App::Link", "App::Part"))
