"""What runs when FreeCAD starts. The rest is loaded when the workbench is first chosen."""

import FreeCAD
import FreeCADGui

from ..gc_pause import gc_paused
from . import ICONS


class JointsWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Joints"
    ToolTip = "Check reinforced-concrete joints"
    Icon = str(ICONS / "Joints_Workbench.svg")

    def Initialize(self) -> None:
        with gc_paused():
            from .commands import register_commands

        toolbar, menu = register_commands()
        self.appendToolbar("Joints", toolbar)
        self.appendMenu("Joints", menu)

    def Activated(self) -> None:
        from .controller import controller

        controller().enter()

    def Deactivated(self) -> None:
        from .controller import controller

        controller().leave()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(JointsWorkbench())
    FreeCAD.addImportType("ETABS model (*.e2k)", f"{__package__}.opener")
