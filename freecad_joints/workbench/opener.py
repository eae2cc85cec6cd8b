"""Lets FreeCAD open an ETABS model that is dropped on its window, or chosen in File > Open or Import."""

from pathlib import Path

import FreeCAD
import FreeCADGui


def open(name: str) -> None:
    _bring_in(Path(name), new=True)


def insert(name: str, document: str) -> None:
    if document in FreeCAD.listDocuments():
        FreeCAD.setActiveDocument(document)
    _bring_in(Path(name), new=document not in FreeCAD.listDocuments())


def _bring_in(path: Path, new: bool) -> None:
    FreeCADGui.activateWorkbench("JointsWorkbench")
    from .commands.models import bring_in, import_file
    from .controller import controller

    title = controller().workspace.tr("command.ImportModel").rstrip("…")
    controller().attempt(
        title,
        lambda: bring_in(controller(), title, path, new=path.stem) if new else import_file(controller(), title, path),
    )
