"""What runs when FreeCAD starts. The rest is loaded when the workbench is first chosen."""

import FreeCAD
import FreeCADGui

from ..gc_pause import gc_paused
from ..readers.formats import FORMATS
from . import ICONS


class JointsWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    """The entry in FreeCAD's list of workbenches. FreeCAD dictates the names of its attributes."""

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
    """Add the workbench to FreeCAD, with the formats of model that FreeCAD cannot open by itself."""
    FreeCADGui.addWorkbench(JointsWorkbench())
    for model_format in FORMATS:
        if not model_format.known_to_freecad:
            patterns = " ".join(f"*{suffix}" for suffix in model_format.suffixes)
            FreeCAD.addImportType(f"{model_format.title} ({patterns})", f"{__package__}.opener")
