"""The object that the workbench adds to a document.

Users' files name this module and these two classes: never move or rename them.
"""

from typing import Any

import FreeCAD

SCHEMA = 1


class _Stateless:
    """A proxy whose data is all in properties. FreeCAD calls one pair of these methods or the other, by version."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class JointChecks(_Stateless):
    """The proxy of the object that holds a document's project."""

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
        """Do nothing: checking is a command, so that a recompute stays quick."""


class ViewProviderJointChecks(_Stateless):
    """The proxy under which the joints are drawn, so that hiding the object hides them."""

    def attach(self, view: Any) -> None:
        from pivy import coin

        self.root = coin.SoSeparator()  # the scene is hung here once the joints are checked
        view.addDisplayMode(self.root, "Status")

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Status"]

    def getDefaultDisplayMode(self) -> str:
        return "Status"

    def getIcon(self) -> str:
        from . import ICONS

        return str(ICONS / "Joints_Workbench.svg")


def find_checks(document: Any) -> Any:
    """The document's object, or None. One saved without the add-on has its data, but no proxy."""
    items = document.findObjects("App::FeaturePython")
    return next((item for item in items if "JointsSchema" in item.PropertiesList), None)


def make_checks(document: Any) -> Any:
    """The document's object, which is made, or given back its proxies, if need be."""
    item = find_checks(document)
    if item is None:
        item = document.addObject("App::FeaturePython", "Joints")
        JointChecks(item)
    elif not isinstance(item.Proxy, JointChecks):
        item.Proxy = JointChecks.__new__(JointChecks)
    if "Verdicts" not in item.PropertiesList:
        item.addProperty(
            "App::PropertyStringList", "Verdicts", "Joints", "Each joint's status when last checked and saved"
        )
        item.setEditorMode("Verdicts", ["ReadOnly"])
    if FreeCAD.GuiUp and not isinstance(item.ViewObject.Proxy, ViewProviderJointChecks):
        item.ViewObject.Proxy = ViewProviderJointChecks()
    if FreeCAD.GuiUp and not hasattr(item.ViewObject.Proxy, "root"):  # FreeCAD attaches only an object's first proxy
        item.ViewObject.Proxy.attach(item.ViewObject)
        item.ViewObject.DisplayMode = ["Status"]
        item.ViewObject.DisplayMode = "Status"
    item.purgeTouched()
    return item
