"""The project that a document holds: its settings, its bars, and the files that it takes in."""

import filecmp
import shutil
from dataclasses import replace
from pathlib import Path

from ...errors import error
from ...files import read_text, replacing, write_text
from ...inputs.forces import list_combinations
from ...inputs.project import FORMAT, parse_project
from ...inputs.schedules import embedded
from ...inputs.writing import Setting, changed, tables_of, with_tables, without_tables
from ...model.message import Message
from ...model.provenance import Origin
from ...text.digest import warning_lines
from ..desk import Desk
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
from ..state.study import ProjectText

_PROJECT = ["TOML (*.toml)"]
_SHEETS = ["Excel, CSV (*.xlsx *.xlsm *.csv *.txt *.XLSX *.CSV)"]
_RULES = ("columns", "beams")


def settings(desk: Desk, title: str) -> None:
    desk.opened()
    if run_dialog(SettingsDialog(desk.workspace, title)):
        desk.docks.show()


def reinforcement(desk: Desk, title: str) -> None:
    if not desk.check().joints:
        raise error("warning.no_joints")
    desk.docks.show_window(ReinforcementTable, title)


def new_joint(desk: Desk, title: str) -> None:
    desk.opened(desk.workspace.say("gui.overview"))
    desk.check()
    if run_dialog(TypedJointDialog(desk.workspace, title)):
        desk.docks.show()
        desk.workspace.tab_wanted.emit("tab.edit")
        show_whole()


def reshape_joint(desk: Desk, title: str) -> None:
    if result := desk.workspace.current:
        run_dialog(TypedJointDialog(desk.workspace, title, result.site.id))


def delete_joints(desk: Desk, title: str) -> None:
    text = desk.opened().store.read().text
    for result in desk.workspace.selected:
        if result.site.origin is not Origin.MODEL:
            text = without_joint(text, result.site.id)
    desk.workspace.apply(text, title)


def import_table(desk: Desk, title: str) -> None:
    workspace, say, source = desk.workspace, desk.workspace.say, desk.opened().store.read()
    answers = {_import_schedules: say("gui.schedule"), _import_forces: say("gui.forces")}
    if source.tables:
        answers[_drop_forces] = say("gui.drop_forces")
    if chosen := dialogs.ask(workspace, title, say("gui.which_table"), answers):
        chosen(desk, title, source)


def _import_schedules(desk: Desk, title: str, source: ProjectText) -> None:
    workspace, say, text = desk.workspace, desk.workspace.say, source.text
    if not (paths := dialogs.files_to_open(workspace, title, _SHEETS, several=True)):
        return
    if any(table.get("origin") == Origin.TABLE for name in _RULES for table in tables_of(text, name)):
        answers = {"replace": say("gui.replace_schedule"), "add": say("gui.add_schedule")}
        if not (answer := dialogs.ask(workspace, title, say("gui.has_schedule"), answers)):
            return
        for name in _RULES if answer == "replace" else ():
            text = without_tables(text, name, origin=Origin.TABLE.value)
    named = [("schedules", {"file": path.name}) for path in paths]
    with workspace.job(title) as job:
        read = job.run(lambda: parse_project(with_tables("", named), title, folder=paths[0].parent))
        held = desk.opened().study.parse(replace(source, text=text))
        own = {"columns": held.columns, "beams": held.beams}
        text = job.run(lambda: embedded(with_tables(text, named), paths[0].parent, own))
    workspace.apply(text, title)
    desk.docks.show()
    counts = say("gui.schedule_read", columns=len(read.columns), beams=len(read.beams))
    dialogs.tell(workspace, title, "\n".join([counts, *warning_lines(read.warnings, say)]))


def _import_forces(desk: Desk, title: str, source: ProjectText) -> None:
    workspace = desk.workspace
    if not (paths := dialogs.files_to_open(workspace, title, _SHEETS, several=True)):
        return
    with workspace.job(title) as job:
        names = job.run(lambda: list_combinations(paths))
    forces = desk.opened().study.parse(source).forces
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
        desk.docks.show()
        desk.docks.overview.widget().show_warnings()


def _drop_forces(desk: Desk, title: str, source: ProjectText) -> None:
    desk.workspace.apply(replace(source, text=without_tables(source.text, "forces"), tables=None), title)


def import_project(desk: Desk, title: str) -> None:
    workspace, say = desk.workspace, desk.workspace.say
    for path in dialogs.files_to_open(workspace, title, _PROJECT):
        with workspace.job(title) as job:
            source, notes = job.run(lambda: _self_contained(path))  # noqa: B023
        opened = desk.opened(path.stem)
        if 'origin = "edit"' in opened.store.read().text and not dialogs.ask(
            workspace, title, say("gui.replace_project"), {True: say("gui.replace", model="").strip()}
        ):
            return
        first = not workspace.all_rows
        workspace.apply(source, title)
        desk.docks.show()
        if first:
            show_whole()
        if notes:
            dialogs.tell(workspace, title, "\n".join(warning_lines(notes, say)))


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


def export_project(desk: Desk, title: str) -> None:
    """Its force tables go beside it."""
    store = desk.opened().store
    source = store.read()
    if not (path := dialogs.file_to_save(desk.workspace, title, _PROJECT, store.title)):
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
