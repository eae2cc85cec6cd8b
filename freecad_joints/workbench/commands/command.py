"""A command as FreeCAD wants it."""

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
    name: str
    function: str  # `module.function` in this package. It is given the desk and the command's title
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
    return (result := controller.workspace.current) is not None and result.geometry.origin is not Origin.MODEL


def has_bars(controller: Controller) -> bool:
    if (result := controller.workspace.current) is None:
        return controller.workspace.caged
    from ...presentation.detailing import has_cage

    return controller.workspace.caged or has_cage(result)


def has_detail(controller: Controller) -> bool:
    if (result := controller.workspace.current) is None:
        return False
    from ...presentation.detailing import renderer_of

    return renderer_of(result) is not None


def has_members(controller: Controller) -> bool:
    return bool(
        FreeCADGui.Selection.getSelection() or (controller.workspace.session and controller.workspace.session.members)
    )
