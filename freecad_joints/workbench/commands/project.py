"""The project that a document holds: its settings, its bars, and the files that it takes in."""

import filecmp
import shutil
from dataclasses import replace
from pathlib import Path

from ...errors import error
from ...files import read_text, replacing, write_text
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
    controller.opened()
    if run_dialog(SettingsDialog(controller.workspace, title)):
        controller.docks.show()


def reinforcement(controller: Controller, title: str) -> None:
    if not controller.check().joints:
        raise error("warning.no_joints")
    controller.docks.show_window(ReinforcementTable, title)


def new_joint(controller: Controller, title: str) -> None:
    controller.opened(controller.workspace.tr("gui.overview"))
    controller.check()
    if run_dialog(TypedJointDialog(controller.workspace, title)):
        controller.docks.show()
        controller.workspace.tab_wanted.emit("tab.edit")
        show_whole()


def reshape_joint(controller: Controller, title: str) -> None:
    if result := controller.workspace.current:
        run_dialog(TypedJointDialog(controller.workspace, title, result.geometry.id))


def delete_joints(controller: Controller, title: str) -> None:
    text = controller.opened().store.read().text
    for result in controller.workspace.selected:
        if result.geometry.origin is not Origin.MODEL:
            text = without_joint(text, result.geometry.id)
    controller.workspace.apply(text, title)


def import_table(controller: Controller, title: str) -> None:
    workspace, tr, source = controller.workspace, controller.workspace.tr, controller.opened().store.read()
    answers = {_import_schedules: tr("gui.schedule"), _import_forces: tr("gui.forces")}
    if source.tables:
        answers[_drop_forces] = tr("gui.drop_forces")
    if chosen := dialogs.ask(workspace, title, tr("gui.which_table"), answers):
        chosen(controller, title, source)


def _import_schedules(controller: Controller, title: str, source: ProjectText) -> None:
    workspace, tr, text = controller.workspace, controller.workspace.tr, source.text
    if not (paths := dialogs.files_to_open(workspace, title, _SHEETS, several=True)):
        return
    if any(table.get("origin") == Origin.TABLE for name in _RULES for table in tables_of(text, name)):
        answers = {"replace": tr("gui.replace_schedule"), "add": tr("gui.add_schedule")}
        if not (answer := dialogs.ask(workspace, title, tr("gui.has_schedule"), answers)):
            return
        for name in _RULES if answer == "replace" else ():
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
    if not (paths := dialogs.files_to_open(workspace, title, _SHEETS, several=True)):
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
    workspace, tr = controller.workspace, controller.workspace.tr
    for path in dialogs.files_to_open(workspace, title, _PROJECT):
        with workspace.job(title) as job:
            source, notes = job.run(lambda: _self_contained(path))  # noqa: B023
        opened = controller.opened(path.stem)
        if 'origin = "edit"' in opened.store.read().text and not dialogs.ask(
            workspace, title, tr("gui.replace_project"), {True: tr("gui.replace", model="").strip()}
        ):
            return
        first = not workspace.all_rows
        workspace.apply(source, title)
        controller.docks.show()
        if first:
            show_whole()
        if notes:
            dialogs.tell(workspace, title, "\n".join(warning_lines(notes, tr)))


def _self_contained(path: Path) -> tuple[ProjectText, tuple[Message, ...]]:
    """With the warnings of its schedules, whose rows become rules."""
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
    """Its force tables go beside it."""
    store = controller.opened().store
    source = store.read()
    if not (path := dialogs.file_to_save(controller.workspace, title, _PROJECT, store.title)):
        return
    copies = {table: path.parent / table.name for table in (source.tables.iterdir() if source.tables else ())}
    for table, copy in copies.items():
        if copy.exists() and not filecmp.cmp(table, copy, shallow=False):
            raise error("gui.other_table", file=str(copy))
    for table, copy in copies.items():
        if not copy.exists():
            with replacing(copy) as scratch:
                shutil.copyfile(table, scratch)
    write_text(path, source.text or f"format = {FORMAT}\n")
