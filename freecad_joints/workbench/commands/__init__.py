"""The commands, in the order of the work.

To add one: list it here, write its function, and give it `icons/Joints_<name>.svg` and the texts
`command.<name>` and `tooltip.<name>`.
"""

import FreeCADGui

from .. import settings
from ..qt import QtGui
from .command import Command, has_document, has_joint, has_members, has_results

GROUPS = (
    (
        Command("Example", "models.open_example"),
        Command("ImportModel", "models.import_model"),
        Command("SetRole", "models.set_role", has_members),
    ),
    (Command("ImportProject", "project.import_project", in_toolbar=False),),
    (
        Command("Check", "joints.check", has_document),
        Command("NextFailing", "joints.next_failing", has_results, in_toolbar=False, keys="J, N"),
        Command("Zoom", "joints.zoom", has_joint, in_toolbar=False, keys="J, Z"),
    ),
    (
        Command("Drawings", "outputs.write_drawings", has_document),
        Command("Report", "outputs.write_report", has_document, needs=(("docx", "python-docx"),)),
        Command("ExportProject", "project.export_project", has_document, in_toolbar=False),
    ),
)
COMMANDS = [command for group in GROUPS for command in group]


def register_commands() -> tuple[list[str], list[str]]:
    """Gives the entries of the toolbar and of the menu."""
    for command in COMMANDS:
        FreeCADGui.addCommand(command.id, command)
    toolbar = [entry for group in GROUPS for entry in ("Separator", *(each.id for each in group if each.in_toolbar))]
    menu = [entry for group in GROUPS for entry in ("Separator", *(each.id for each in group))]
    return toolbar[1:], menu[1:]


def reword_commands() -> None:
    """FreeCAD asks a command for its texts only once."""
    say, named = settings.wording(), {command.id: command.name for command in COMMANDS}
    for action in FreeCADGui.getMainWindow().findChildren(QtGui.QAction):
        if name := named.get(action.objectName()):
            action.setText(say(f"command.{name}"))
            action.setToolTip(f"<p><b>{say(f'command.{name}').rstrip('…')}</b></p><p>{say(f'tooltip.{name}')}</p>")
            action.setStatusTip(say(f"tooltip.{name}"))
