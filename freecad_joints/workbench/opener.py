"""Lets FreeCAD open a model in one of our formats that is dropped on its window, or chosen in its File menu."""

from pathlib import Path

import FreeCAD
import FreeCADGui


def open(name: str) -> None:
    """Bring a model into a new document. FreeCAD calls this for File > Open."""
    _bring_in(Path(name), new=True)


def insert(name: str, document: str) -> None:
    """Bring a model into the named document, or else into a new one. FreeCAD calls this for File > Import."""
    if document in FreeCAD.listDocuments():
        FreeCAD.setActiveDocument(document)
    _bring_in(Path(name), new=document not in FreeCAD.listDocuments())


def _bring_in(path: Path, *, new: bool) -> None:
    FreeCADGui.activateWorkbench("JointsWorkbench")
    from .commands.models import bring_in, import_file
    from .controller import controller

    title = controller().workspace.tr("command.ImportModel").rstrip("…")
    if new:
        controller().attempt(title, lambda: bring_in(controller(), title, path, new=path.stem))
    else:
        controller().attempt(title, lambda: import_file(controller(), title, path))
