"""The project that a document holds."""

from ...files import read_text, write_text
from ...inputs.project import FORMAT
from ..desk import Desk
from ..panels import dialogs
from ..state.study import ProjectText

_PROJECT = ["TOML (*.toml)"]


def import_project(desk: Desk, title: str) -> None:
    for path in dialogs.files_to_open(desk.workspace, title, _PROJECT):
        source = ProjectText(read_text(path), path.name)
        desk.opened(path.stem)
        desk.workspace.apply(source, title)
        desk.docks.show()


def export_project(desk: Desk, title: str) -> None:
    store = desk.opened().store
    if path := dialogs.file_to_save(desk.workspace, title, _PROJECT, store.title):
        write_text(path, store.read().text or f"format = {FORMAT}\n")
