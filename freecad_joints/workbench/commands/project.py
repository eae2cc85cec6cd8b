"""The commands for a document's project: its settings, its bars, its typed joints, and its files."""

import filecmp
import shutil
from dataclasses import replace
from pathlib import Path

from ...errors import error
from ...files import all_or_nothing, read_text, replacing, write_text
from ...loads.force_tables import list_combinations
from ...model.message import Message
from ...model.provenance import Origin
from ...presentation.digest import warning_lines
from ...project.file import FORMAT, parse_project
from ...project.schedules import embedded
from ...project.toml.writing import Setting, changed, tables_of, with_tables, without_tables
from ..controller import Controller
from ..document.tables import staged
from ..editing.scopes import literal
from ..editing.typed import without_joint
from ..panels import dialogs
from ..panels.forms.choices import CombinationsDialog
from ..panels.forms.reinforcement import ReinforcementTable
from ..panels.forms.settings import SettingsDialog
from ..panels.forms.typed_joint import TypedJointDialog
from ..qt import run_dialog
from ..scene.view import show_whole
from ..state.document_session import ProjectText

_PROJECT = ["TOML (*.toml)"]
_SHEETS = ["Excel, CSV (*.xlsx *.xlsm *.csv *.txt *.XLSX *.CSV)"]
_RULES = ("columns", "beams")


def settings(controller: Controller, title: str) -> None:
    """Open the dialog of the project's settings."""
    controller.opened()
    if run_dialog(SettingsDialog(controller.workspace, title)):
        controller.docks.show()


def reinforcement(controller: Controller, title: str) -> None:
    """Open the reinforcement table."""
    if not controller.check().joints:
        raise error("warning.no_joints")
    controller.docks.show_window(ReinforcementTable, title)


def new_joint(controller: Controller, title: str) -> None:
    """Ask for the sizes of a typed joint, add it, and open its forms."""
    controller.opened(controller.workspace.tr("gui.overview"))
    controller.check()
    if run_dialog(TypedJointDialog(controller.workspace, title)):
        controller.docks.show()
        controller.workspace.tab_wanted.emit("tab.edit")
        show_whole()


def reshape_joint(controller: Controller, title: str) -> None:
    """Ask for other sizes of the current typed joint."""
    if result := controller.workspace.current:
        run_dialog(TypedJointDialog(controller.workspace, title, result.geometry.id))


def delete_joints(controller: Controller, title: str) -> None:
    """Delete the typed joints among the selected ones."""
    text = controller.opened().store.read().text
    for result in controller.workspace.selected:
        if result.geometry.origin is not Origin.MODEL:
            text = without_joint(text, result.geometry.id)
    controller.workspace.apply(text, title)


def import_table(controller: Controller, title: str) -> None:
    """Ask whether a table holds bars or forces, and take it in."""
    workspace, tr, source = controller.workspace, controller.workspace.tr, controller.opened().store.read()
    answers = {_import_schedules: tr("gui.schedule"), _import_forces: tr("gui.forces")}
    if source.tables:
        answers[_drop_forces] = tr("gui.drop_forces")
    if chosen := dialogs.ask(workspace, title, tr("gui.which_table"), answers):
        chosen(controller, title, source)


def _import_schedules(controller: Controller, title: str, source: ProjectText) -> None:
    workspace, tr, text = controller.workspace, controller.workspace.tr, source.text
    paths = dialogs.files_to_open(workspace, title, _SHEETS, several=True)
    if not paths:
        return
    if any(table.get("origin") == Origin.TABLE for name in _RULES for table in tables_of(text, name)):
        answers = {"replace": tr("gui.replace_schedule"), "add": tr("gui.add_schedule")}
        answer = dialogs.ask(workspace, title, tr("gui.has_schedule"), answers)
        if not answer:
            return
        if answer == "replace":
            for name in _RULES:
                text = without_tables(text, name, origin=Origin.TABLE.value)
    named = [("schedules", {"file": path.name}) for path in paths]
    with workspace.job(title) as job:
        read = job.run(lambda: parse_project(with_tables("", named), title, folder=paths[0].parent))
        held = controller.opened().session.parse(replace(source, text=text))
        own = {"columns": held.columns, "beams": held.beams}
        text = job.run(lambda: embedded(with_tables(text, named), paths[0].parent, own))
    workspace.apply(text, title)
    controller.docks.show()
    counts = tr("gui.schedule_read", columns=len(read.columns), beams=len(read.beams))
    dialogs.tell(workspace, title, "\n".join([counts, *warning_lines(read.warnings, tr)]))


def _import_forces(controller: Controller, title: str, source: ProjectText) -> None:
    workspace = controller.workspace
    paths = dialogs.files_to_open(workspace, title, _SHEETS, several=True)
    if not paths:
        return
    with workspace.job(title) as job:
        names = job.run(lambda: list_combinations(paths))
    forces = controller.opened().session.parse(source).forces
    dialog = CombinationsDialog(workspace, title, names, forces.combinations if forces else ())
    if run_dialog(dialog):
        # What was accepted of the earlier tables says nothing of these.
        values = {
            "file": [path.name for path in paths],
            "combinations": list(map(literal, dialog.chosen)),
            "accept": None,
        }
        text = changed(source.text, [(Setting("forces"), values)])
        workspace.apply(replace(source, text=text, tables=staged({path.name: path for path in paths})), title)
        controller.docks.show()
        controller.docks.overview.widget().show_warnings()


def _drop_forces(controller: Controller, title: str, source: ProjectText) -> None:
    controller.workspace.apply(replace(source, text=without_tables(source.text, "forces"), tables=None), title)


def import_project(controller: Controller, title: str) -> None:
    """Replace the document's project with a file. If that would lose edits, the user is asked first."""
    workspace, tr = controller.workspace, controller.workspace.tr
    paths = dialogs.files_to_open(workspace, title, _PROJECT)
    if not paths:
        return
    with workspace.job(title) as job:
        source, warnings = job.run(lambda: _self_contained(paths[0]))
    has_edits = 'origin = "edit"' in controller.opened(paths[0].stem).store.read().text
    answers = {True: tr("gui.replace", model="").strip()}
    if has_edits and not dialogs.ask(workspace, title, tr("gui.replace_project"), answers):
        return
    had_joints = bool(workspace.all_rows)
    workspace.apply(source, title)
    controller.docks.show()
    if not had_joints:
        show_whole()
    if warnings:
        dialogs.tell(workspace, title, "\n".join(warning_lines(warnings, tr)))


def _self_contained(path: Path) -> tuple[ProjectText, tuple[Message, ...]]:
    """A project file with its schedules turned into rules and its force tables staged, and its warnings."""
    text = read_text(path)
    project = parse_project(text, str(path))
    text, files = embedded(text, path.parent), {}
    for number, name in enumerate(project.forces.file if project.forces else ()):
        table = path.parent / name.replace("\\", "/")
        files[f"{number}-{table.name}" if table.name in files else table.name] = table
    if project.forces and tuple(files) != project.forces.file:
        text = changed(text, [(Setting("forces"), {"file": list(files)})])
    return ProjectText(text, path.name, staged(files)), project.warnings


def export_project(controller: Controller, title: str) -> None:
    """Ask for a file, and save the document's project there."""
    store = controller.opened().store
    if path := dialogs.file_to_save(controller.workspace, title, _PROJECT, store.title):
        save_project(store.read(), path)


def save_project(source: ProjectText, path: Path) -> None:
    """Write a project with its force tables beside it, all or none. A different table of the same name stops it."""
    with all_or_nothing():
        for table in source.tables.iterdir() if source.tables else ():
            copy = path.parent / table.name
            if not copy.exists():
                with replacing(copy) as scratch:
                    shutil.copyfile(table, scratch)
            elif not filecmp.cmp(table, copy, shallow=False):
                raise error("gui.other_table", file=str(copy))
        write_text(path, source.text or f"format = {FORMAT}\n")
