"""The commands, in the order of the work.

To add one: list it here, write its function, and give it `icons/Joints_<name>.svg` and the texts
`command.<name>` and `tooltip.<name>`.
"""

import FreeCADGui

from .. import settings
from ..qt import QtGui
from .command import Command, has_bars, has_detail, has_document, has_joint, has_members, has_results, has_typed_joint

_FOR_REPORTS = (("docx", "python-docx"), ("matplotlib", "matplotlib"))

GROUPS = (
    (
        Command("Example", "models.open_example"),
        Command("ImportModel", "models.import_model"),
        Command("SetRole", "models.set_role", has_members),
    ),
    (
        Command("Settings", "project.settings", has_document),
        Command("Reinforcement", "project.reinforcement", has_document),
        Command("ImportTable", "project.import_table", has_document),
        Command("ImportProject", "project.import_project", in_toolbar=False),
    ),
    (
        Command("Check", "joints.check", has_document),
        Command("NextFailing", "joints.next_failing", has_results, in_toolbar=False, keys="J, N"),
        Command("Zoom", "joints.zoom", has_joint, in_toolbar=False, keys="J, Z"),
        Command("NewJoint", "project.new_joint"),
        Command("ReshapeJoint", "project.reshape_joint", has_typed_joint, in_toolbar=False),
        Command("DeleteJoint", "project.delete_joints", has_typed_joint, in_toolbar=False),
    ),
    (
        Command("Cage", "joints.show_cage", has_bars),
        Command("Remedies", "remedies.propose_fixes", has_results),
        Command("Allows", "remedies.show_allowances", has_results, in_toolbar=False),
        Command("Compare", "joints.compare_codes", has_results),
        Command("Ductility", "ductility.show_ductility", has_document, needs=(("matplotlib", "matplotlib"),)),
    ),
    (
        Command("Page", "joints.put_on_page", has_detail),
        Command("Drawings", "outputs.write_drawings", has_document),
        Command("Report", "outputs.write_report", has_document, needs=_FOR_REPORTS),
        Command("Export", "outputs.export_results", has_document),
        Command("ExportProject", "project.export_project", has_document, in_toolbar=False),
    ),
)
COMMANDS = [command for group in GROUPS for command in group]


def register_commands() -> tuple[list[str], list[str]]:
    """Add the commands to FreeCAD, and give the entries of the toolbar and those of the menu."""
    toolbar: list[str] = []
    menu: list[str] = []
    for group in GROUPS:
        if menu:
            toolbar.append("Separator")
            menu.append("Separator")
        for command in group:
            FreeCADGui.addCommand(command.id, command)
            menu.append(command.id)
            if command.in_toolbar:
                toolbar.append(command.id)
    return toolbar, menu


def retranslate_commands() -> None:
    """Put the commands into the chosen language. FreeCAD asks a command for its texts only once."""
    tr, named = settings.translator(), {command.id: command.name for command in COMMANDS}
    for action in FreeCADGui.getMainWindow().findChildren(QtGui.QAction):
        if name := named.get(action.objectName()):
            action.setText(tr(f"command.{name}"))
            action.setToolTip(f"<p><b>{tr(f'command.{name}').rstrip('…')}</b></p><p>{tr(f'tooltip.{name}')}</p>")
            action.setStatusTip(tr(f"tooltip.{name}"))
