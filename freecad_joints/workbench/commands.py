"""The toolbar's commands: each asks for a file if it needs one, and shows errors as dialogs."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ..errors import JointsError, describe
from ..model.members import Role
from . import settings
from .qt import Qt, QtGui, run_dialog
from .start import ICONS


@dataclass(frozen=True)
class FileChoice:
    mode: str  # open, save or folder
    patterns: str = ""

    def __call__(self, title: str) -> Path | None:
        window = FreeCADGui.getMainWindow()
        if self.mode == "folder":
            name = QtGui.QFileDialog.getExistingDirectory(window, title)
        elif self.mode == "open":
            name = QtGui.QFileDialog.getOpenFileName(window, title, "", self.patterns)[0]
        else:
            dialog = QtGui.QFileDialog(window, title, "", self.patterns)
            dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
            dialog.setDefaultSuffix(self.patterns.rstrip(")").rpartition(".")[2])
            name = dialog.selectedFiles()[0] if run_dialog(dialog) else ""
        return Path(name) if name else None


def _ask_role(title: str) -> str | None:
    say = settings.wording()
    roles = {say.show(role): role.value for role in Role} | {say("gui.as_modelled"): ""}
    name, accepted = QtGui.QInputDialog.getItem(
        FreeCADGui.getMainWindow(), title, say("gui.role"), list(roles), 0, False
    )
    return roles[name] if accepted else None


@dataclass(frozen=True)
class Command:
    name: str
    action: str  # a function of `actions`, which is imported only when a command runs
    choose: Callable[[str], object] | None = None  # asks for the action's argument; None if cancelled
    needs_document: bool = True

    def GetResources(self) -> dict[str, str]:
        say = settings.wording()
        icon = str(ICONS / f"Joints_{self.name}.svg")
        return {"Pixmap": icon, "MenuText": say(f"command.{self.name}"), "ToolTip": say(f"tooltip.{self.name}")}

    def IsActive(self) -> bool:
        if self.action == "set_role":
            return bool(FreeCADGui.Selection.getSelection())
        return FreeCAD.ActiveDocument is not None or not self.needs_document

    def Activated(self) -> None:
        from . import actions

        say = settings.wording()
        title = say(f"command.{self.name}").rstrip("…")
        arguments = [self.choose(title)] if self.choose else []
        if None in arguments:
            return
        try:
            done = _while_busy(getattr(actions, self.action), *arguments)
        except JointsError as failure:
            _tell(QtGui.QMessageBox.Warning, title, describe(failure, say))
        else:
            if done:
                _tell(QtGui.QMessageBox.Information, title, done)


COMMANDS = (
    Command("ImportIFC", "import_ifc", FileChoice("open", "IFC (*.ifc *.IFC *.ifczip)"), needs_document=False),
    Command("ImportProject", "import_project", FileChoice("open", "TOML (*.toml)"), needs_document=False),
    Command("SetRole", "set_role", choose=_ask_role),
    Command("Check", "check"),
    Command("Report", "write_report", FileChoice("save", "Word (*.docx)")),
    Command("Drawings", "write_drawings", FileChoice("folder")),
    Command("ExportProject", "export_project", FileChoice("save", "TOML (*.toml)")),
)


def register_commands() -> list[str]:
    for command in COMMANDS:
        FreeCADGui.addCommand(f"Joints_{command.name}", command)
    return [f"Joints_{command.name}" for command in COMMANDS]


def _while_busy(action: Callable[..., str | None], *arguments: object) -> str | None:
    QtGui.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        return action(*arguments)
    finally:
        QtGui.QApplication.restoreOverrideCursor()


def _tell(icon: Any, title: str, text: str) -> None:
    box = QtGui.QMessageBox(icon, title, text, QtGui.QMessageBox.Ok, FreeCADGui.getMainWindow())
    box.setTextFormat(Qt.PlainText)
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.open()
