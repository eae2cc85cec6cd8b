"""The object that the workbench adds to a document.

Users' files name this module and these two classes: never move or rename them.
"""

from typing import Any

import FreeCAD

SCHEMA = 1


class _Stateless:
    """All data is in properties. FreeCAD calls one pair of these or the other, by version."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class JointChecks(_Stateless):
    def __init__(self, item: Any) -> None:
        item.addProperty("App::PropertyInteger", "JointsSchema", "Joints", "Version of the data in this object")
        item.addProperty("App::PropertyString", "Project", "Joints", "The text of the project file")
        item.addProperty("App::PropertyString", "ProjectName", "Joints", "The name of the project file")
        item.JointsSchema = SCHEMA
        item.setEditorMode("JointsSchema", ["Hidden"])
        item.setEditorMode("Project", ["Hidden"])
        item.setEditorMode("ProjectName", ["ReadOnly"])
        item.Proxy = self

    def execute(self, item: Any) -> None:
        """Checking is a command, so that a recompute stays quick."""


class ViewProviderJointChecks(_Stateless):
    def attach(self, view: Any) -> None:
        from .markers import Markers

        self.markers = Markers()
        view.addDisplayMode(self.markers.root, "Status")

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Status"]

    def getDefaultDisplayMode(self) -> str:
        return "Status"

    def getIcon(self) -> str:
        from .start import ICONS

        return str(ICONS / "Joints_Workbench.svg")


def find_checks(document: Any) -> Any:
    """The document's object, or None."""
    return next((item for item in document.Objects if isinstance(getattr(item, "Proxy", None), JointChecks)), None)


def make_checks(document: Any) -> Any:
    if item := find_checks(document):
        return item
    # A document saved without the add-on keeps the object and its data, but not its proxy.
    item = next((item for item in document.Objects if "JointsSchema" in item.PropertiesList), None)
    if item:
        item.Proxy = JointChecks.__new__(JointChecks)
    else:
        item = document.addObject("App::FeaturePython", "Joints")
        JointChecks(item)
    if FreeCAD.GuiUp:
        item.ViewObject.Proxy = ViewProviderJointChecks()
    return item
