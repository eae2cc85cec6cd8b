"""What runs when FreeCAD starts. The rest is loaded when the workbench is first chosen."""

from pathlib import Path

import FreeCADGui

ICONS = Path(__file__).resolve().parents[2] / "icons"


class JointsWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Joints"
    ToolTip = "Check reinforced-concrete joints"
    Icon = str(ICONS / "Joints_Workbench.svg")

    def Initialize(self) -> None:
        from .commands import register_commands

        names = register_commands()
        self.appendToolbar("Joints", names)
        self.appendMenu("Joints", names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(JointsWorkbench())
