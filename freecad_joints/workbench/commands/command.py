"""A command as FreeCAD wants it."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ...files import require
from ...model.provenance import Origin
from .. import ICONS, settings
from ..desk import Desk, desk
from ..state.job import Job


@dataclass(frozen=True)
class Command:
    name: str
    function: str  # `module.function` in this package. It is given the desk and the command's title
    active: Callable[[Desk], bool] = lambda _: True
    needs: tuple[tuple[str, str], ...] = ()  # modules, with the packages that hold them
    in_toolbar: bool = True
    keys: str = ""

    @property
    def id(self) -> str:
        return f"Joints_{self.name}"

    def GetResources(self) -> dict[str, str]:
        say = settings.wording()
        return {
            "Pixmap": str(ICONS / f"{self.id}.svg"),
            "MenuText": say(f"command.{self.name}"),
            "ToolTip": say(f"tooltip.{self.name}"),
            "Accel": self.keys,
            "CmdType": "NoTransaction",  # each makes its own steps of undo
        }

    def IsActive(self) -> bool:
        return not Job.running and self.active(desk())

    def Activated(self) -> None:
        title = desk().workspace.say(f"command.{self.name}").rstrip("…")
        module, _, function = self.function.rpartition(".")

        def work() -> None:
            for needed in self.needs:
                require(*needed)
            getattr(importlib.import_module(f"{__package__}.{module}"), function)(desk(), title)

        desk().attempt(title, work)


def has_document(_: Desk) -> bool:
    return FreeCAD.ActiveDocument is not None


def has_results(desk: Desk) -> bool:
    return bool(desk.workspace.all_rows)


def has_joint(desk: Desk) -> bool:
    return desk.workspace.current is not None


def has_typed_joint(desk: Desk) -> bool:
    return (result := desk.workspace.current) is not None and result.site.origin is not Origin.MODEL


def has_bars(desk: Desk) -> bool:
    if (result := desk.workspace.current) is None:
        return desk.workspace.caged
    from ..state.cage import has_cage

    return desk.workspace.caged or has_cage(result)


def has_detail(desk: Desk) -> bool:
    if (result := desk.workspace.current) is None:
        return False
    from ...detailing.kinds import drawer

    return drawer(result) is not None


def has_members(desk: Desk) -> bool:
    return bool(FreeCADGui.Selection.getSelection() or (desk.workspace.study and desk.workspace.study.members))
