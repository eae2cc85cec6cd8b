"""A command as FreeCAD wants it, and the conditions under which commands can be pressed."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ...files import require
from ...model.provenance import Origin
from .. import ICONS, settings
from ..controller import Controller, controller
from ..state.job import Job


@dataclass(frozen=True)
class Command:
    """An entry of the menu. Its function is imported only when it is first run."""

    name: str
    function: str  # `module.function` in this package. It is given the controller and the command's title
    active: Callable[[Controller], bool] = lambda _: True
    needs: tuple[tuple[str, str], ...] = ()  # modules, with the packages that hold them
    in_toolbar: bool = True
    keys: str = ""

    @property
    def id(self) -> str:
        return f"Joints_{self.name}"

    def GetResources(self) -> dict[str, str]:
        tr = settings.translator()
        return {
            "Pixmap": str(ICONS / f"{self.id}.svg"),
            "MenuText": tr(f"command.{self.name}"),
            "ToolTip": tr(f"tooltip.{self.name}"),
            "Accel": self.keys,
            "CmdType": "NoTransaction",  # each makes its own steps of undo
        }

    def IsActive(self) -> bool:
        return not Job.running and self.active(controller())

    def Activated(self) -> None:
        title = controller().workspace.tr(f"command.{self.name}").rstrip("…")
        module, _, function = self.function.rpartition(".")

        def work() -> None:
            for needed in self.needs:
                require(*needed)
            getattr(importlib.import_module(f"{__package__}.{module}"), function)(controller(), title)

        controller().attempt(title, work)


def has_document(_: Controller) -> bool:
    return FreeCAD.ActiveDocument is not None


def has_results(controller: Controller) -> bool:
    return bool(controller.workspace.all_rows)


def has_joint(controller: Controller) -> bool:
    return controller.workspace.current is not None


def has_typed_joint(controller: Controller) -> bool:
    result = controller.workspace.current
    return result is not None and result.geometry.origin is not Origin.MODEL


def has_bars(controller: Controller) -> bool:
    """Whether there is a cage to show, or one to put away."""
    result = controller.workspace.current
    if controller.workspace.caged or result is None:
        return controller.workspace.caged
    from ...presentation.detailing import has_cage

    return has_cage(result)


def has_detail(controller: Controller) -> bool:
    """Whether the current joint can be drawn."""
    result = controller.workspace.current
    if result is None:
        return False
    from ...presentation.detailing import renderer_of

    return renderer_of(result) is not None


def has_members(controller: Controller) -> bool:
    """Whether anything is selected, among the document's objects or the members of an imported model."""
    session = controller.workspace.session
    return bool(FreeCADGui.Selection.getSelection() or (session and session.members))
