"""Bringing a model in, and saying what its members are."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import error
from ...files import read_text
from ...inputs.writing import Selection, changed
from ...model.members import Role
from ...readers.freecad import ROLE_PROPERTY, read_model
from .. import ADD_ON
from ..desk import Desk
from ..document.imported import add_model, build_meshes, imported_models, remove_model
from ..panels import dialogs
from ..scene.view import show_whole
from ..state.study import ProjectText

SUFFIXES = (".ifc", ".ifczip", ".e2k", ".$et")


def open_example(desk: Desk, title: str) -> None:
    examples = ADD_ON / "examples"
    project = ProjectText(read_text(examples / "building.toml"), "building.toml")
    bring_in(desk, title, examples / "building.ifc", project=project, new=desk.workspace.say("gui.example"))
    if row := desk.workspace.next_failing():
        desk.workspace.select([row.id])


def import_model(desk: Desk, title: str) -> None:
    say = desk.workspace.say
    patterns = " ".join(f"*{spelt}" for suffix in SUFFIXES for spelt in (suffix, suffix.upper()))
    for path in dialogs.files_to_open(desk.workspace, title, [f"{say('gui.models')} ({patterns})"]):
        import_file(desk, title, path)


def import_file(desk: Desk, title: str, path: Path) -> None:
    say = desk.workspace.say
    earlier = imported_models(FreeCAD.ActiveDocument) if FreeCAD.ActiveDocument else []
    answer: int | None = -1
    if earlier:
        answers = {
            number: say("gui.replace", model=group.Label).replace("&", "&&") for number, group in enumerate(earlier)
        }
        answer = dialogs.ask(desk.workspace, title, say("gui.revision"), answers | {-1: say("gui.add_beside")})
    if answer is not None:
        bring_in(desk, title, path, replaced=earlier[answer] if answer >= 0 else None)


def bring_in(
    desk: Desk, title: str, path: Path, *, replaced: Any = None, project: ProjectText | None = None, new: str = ""
) -> None:
    """With `new`, into a new document of that name."""
    workspace = desk.workspace
    if path.suffix.lower() not in SUFFIXES:
        raise error("error.file_type", file=str(path), types=SUFFIXES)
    with workspace.job(title) as job:  # first, so that a bad file leaves no empty document behind
        survey = job.run(lambda: read_model(path, path.name, job.progress))
        meshes = job.run(lambda: build_meshes(survey))
    if new:
        FreeCAD.newDocument().Label = new
    opened = desk.opened(path.stem)
    store = opened.store
    with store.step(title):
        if replaced:
            remove_model(replaced)
        store.remember(add_model(store.document, path, meshes, workspace.say), survey)
        store.write(project or store.read(), title)
        store.document.recompute()
    opened.study.changes = []
    desk.docks.show()
    if not replaced:
        show_whole()
    desk.check()
    if not replaced:
        opened.study.changes = []
        workspace.refresh()
    elif opened.study.changes:
        desk.docks.overview.widget().show_changes()
    else:
        dialogs.tell(workspace, title, workspace.say("gui.no_changes"))


def set_role(desk: Desk, title: str) -> None:
    """A document's own object keeps its role in a property; a member of a file gets a rule."""
    opened, say = desk.opened(), desk.workspace.say
    document, selected = opened.store.document, FreeCADGui.Selection.getSelection()
    items = [item for item in selected if not hasattr(item, "StepId") and _may_be_solid(item)]
    members = [] if items else [member for member in opened.study.members if document.getObject(member) is None]
    if not items and not members:
        raise error("gui.no_member")
    roles = {role.value: say.show(role) for role in Role} | {"": say("gui.as_modelled")}
    role = dialogs.choose(desk.workspace, title, say("gui.role"), roles)
    if role is None:
        return
    if members:
        rules = [(Selection("members", {"id": member}), {"role": role or None}) for member in members]
        desk.workspace.apply(changed(opened.store.read().text, rules, edit=True), title)
        desk.workspace.select_members(members)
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
    desk.check()


def _may_be_solid(item: Any) -> bool:
    return any(item.isDerivedFrom(kind) for kind in ("Part::Feature", "App::Link", "App::Part"))
