"""What runs when FreeCAD starts. The rest is loaded when the workbench is first chosen."""

import FreeCAD
import FreeCADGui

from ..collector import collector_paused
from . import ICONS


class JointsWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Joints"
    ToolTip = "Check reinforced-concrete joints"
    Icon = str(ICONS / "Joints_Workbench.svg")

    def Initialize(self) -> None:
        with collector_paused():
            from .commands import register_commands

        toolbar, menu = register_commands()
        self.appendToolbar("Joints", toolbar)
        self.appendMenu("Joints", menu)

    def Activated(self) -> None:
        from .desk import desk

        desk().enter()

    def Deactivated(self) -> None:
        from .desk import desk

        desk().leave()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(JointsWorkbench())
    FreeCAD.addImportType("ETABS model (*.e2k)", f"{__package__}.opener")
