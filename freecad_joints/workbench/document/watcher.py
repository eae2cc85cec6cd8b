"""Tells the controller what happens to documents and to FreeCAD's selection."""

from typing import Any, Protocol

import FreeCAD
import FreeCADGui

from .tables import TABLE_TYPE

# Any other change may change a verdict.
_HARMLESS = {"Visibility", "Label2", "Proxy", "ExpressionEngine"}
_NO_PART_OF_THE_MODEL = ("TechDraw::", "Spreadsheet::", "App::TextDocument", "App::Annotation", "App::Measure")


class Listener(Protocol):
    """What a watcher tells of the changes that it sees."""

    def model_changed(self, document: Any) -> None: ...
    def project_changed(self, document: Any) -> None: ...
    def saving(self, document: Any) -> None: ...
    def closed(self, document: Any) -> None: ...
    def follow_soon(self) -> None: ...
    def objects_selected(self) -> None: ...


class Watcher:
    """An observer of FreeCAD's documents and selection. FreeCAD calls its methods by name."""

    def __init__(self, listener: Listener) -> None:
        self._listener = listener
        FreeCAD.addDocumentObserver(self)
        FreeCADGui.Selection.addObserver(self)

    def slotChangedObject(self, item: Any, name: str) -> None:
        if name not in _HARMLESS and not name.startswith("_"):
            self.slotCreatedObject(item)

    def slotCreatedObject(self, item: Any) -> None:
        is_new = (item.TypeId, item.Name) == ("App::FeaturePython", "Joints")  # it has no properties yet
        if is_new or item.TypeId == TABLE_TYPE or "JointsSchema" in item.PropertiesList:
            self._listener.project_changed(item.Document)
        elif not item.TypeId.startswith(_NO_PART_OF_THE_MODEL):
            self._listener.model_changed(item.Document)

    slotDeletedObject = slotCreatedObject

    def slotRemoveDynamicProperty(self, item: Any, name: str) -> None:
        if hasattr(item, "Document") and hasattr(item, "InList"):
            self.slotChangedObject(item, name)

    def slotActivateDocument(self, *_: object) -> None:
        self._listener.follow_soon()

    def slotStartSaveDocument(self, document: Any, *_: object) -> None:
        self._listener.saving(document)

    def slotDeletedDocument(self, document: Any) -> None:
        self._listener.closed(document)

    def addSelection(self, *_: object) -> None:
        self._listener.objects_selected()

    removeSelection = setSelection = addSelection
