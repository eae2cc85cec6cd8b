"""Keeps each document's results, its markers and the panel in step."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin

from ..inputs.project import parse_project
from ..model.results import JointResult, Results
from ..pipeline import check_model
from ..readers.freecad import IFC_PROPERTY, ROLE_PROPERTY, survey_document
from .markers import Markers
from .objects import find_checks, make_checks
from .panel import JointsPanel
from .qt import Qt, QtGui

# A change to one of these can change a verdict; a change of colour or visibility cannot.
_WATCHED = {
    "Shape",
    "Placement",
    "IfcType",
    "Material",
    "Label",
    "Group",
    "LinkedObject",
    "Project",
    IFC_PROPERTY,
    ROLE_PROPERTY,
}
_CLICK_WITHIN = 4  # pixels; further is a drag


@dataclass
class Checked:
    results: Results
    stale: bool = False


class Controller:
    def __init__(self) -> None:
        self._checked: dict[str, Checked] = {}
        self._views: list[Any] = []
        self._pressed = (0, 0)
        window = FreeCADGui.getMainWindow()
        self.panel = JointsPanel(on_select=self._highlight)
        window.addDockWidget(Qt.RightDockWidgetArea, self.panel)
        window.resizeDocks([self.panel], [500], Qt.Horizontal)
        window.findChild(QtGui.QMdiArea).subWindowActivated.connect(self._listen_to_views)
        FreeCAD.addDocumentObserver(self)

    def check(self, document: Any) -> Results:
        self._go_stale(document)  # the old colours must not outlive a run that fails
        item = make_checks(document)
        project = parse_project(item.Project, item.ProjectName)
        results = check_model(document.Label, survey_document(document), project)
        self._checked[document.Name] = Checked(results)
        item.purgeTouched()
        item.ViewObject.Visibility = True
        self._show(document)
        self._listen_to_views()
        self.panel.show()
        self.panel.raise_()
        return results

    def results(self, document: Any) -> Results:
        """Up to date: checked again if anything has changed."""
        checked = self._checked.get(document.Name)
        return checked.results if checked and not checked.stale else self.check(document)

    def _show(self, document: Any) -> None:
        checked = self._checked.get(document.Name)
        if markers := _markers(document):
            markers.show(checked.results.joints if checked else (), stale=bool(checked and checked.stale))
        if document is FreeCAD.ActiveDocument:
            self.panel.present(checked.results if checked else None, stale=bool(checked and checked.stale))

    def _highlight(self, result: JointResult | None) -> None:
        if FreeCAD.ActiveDocument and (markers := _markers(FreeCAD.ActiveDocument)):
            markers.select(result)

    def _listen_to_views(self, *_: object) -> None:
        view: Any = getattr(FreeCADGui.ActiveDocument, "ActiveView", None)
        if hasattr(view, "addEventCallbackPivy") and not any(view is known for known in self._views):
            self._views.append(view)
            view.addEventCallbackPivy(coin.SoMouseButtonEvent.getClassTypeId(), self._on_mouse)

    def _on_mouse(self, callback: Any) -> None:
        event = callback.getEvent()
        if event.getButton() != coin.SoMouseButtonEvent.BUTTON1:
            return
        callback.releaseEvents()
        result = _joint_under_mouse(callback)
        if result is None:
            return
        x, y = event.getPosition().getValue()
        if event.getState() == coin.SoButtonEvent.DOWN:
            self._pressed = x, y
            # Or FreeCAD would see the release first, and select the concrete behind the marker.
            callback.grabEvents()
        elif max(abs(x - self._pressed[0]), abs(y - self._pressed[1])) <= _CLICK_WITHIN:
            callback.setHandled()
            self.panel.select(result)
            self.panel.show()

    def _go_stale(self, document: Any) -> None:
        checked = self._checked.get(document.Name)
        if checked and not checked.stale:
            checked.stale = True
            self._show(document)

    # FreeCAD calls these on a document observer.

    def slotChangedObject(self, item: Any, name: str) -> None:
        if name in _WATCHED:
            self._go_stale(item.Document)

    def slotCreatedObject(self, item: Any) -> None:
        self._go_stale(item.Document)

    slotDeletedObject = slotCreatedObject

    def slotActivateDocument(self, document: Any) -> None:
        self._show(document)

    def slotDeletedDocument(self, document: Any) -> None:
        checked = self._checked.pop(document.Name, None)
        with suppress(RuntimeError):  # the panel is gone when FreeCAD is closing
            if checked and checked.results is self.panel.results:
                self.panel.present(None)


def _markers(document: Any) -> Markers | None:
    item = find_checks(document)
    return getattr(item.ViewObject.Proxy, "markers", None) if item and item.ViewObject else None


def _joint_under_mouse(callback: Any) -> JointResult | None:
    document = FreeCAD.ActiveDocument
    markers = _markers(document) if document else None
    if markers is None or not find_checks(document).ViewObject.Visibility:
        return None
    camera = FreeCADGui.ActiveDocument.ActiveView.getCameraNode()
    return markers.pick(camera, callback.getAction().getViewportRegion(), callback.getEvent().getPosition())


@cache
def controller() -> Controller:
    return Controller()
