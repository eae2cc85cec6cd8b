"""FreeCAD's 3D view: its camera, and clicks in it."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from ...geometry.plan import Point3
from .blocks import PickRay

_CLICK_WITHIN = 4  # pixels; further is a drag
# Not the isometric view: in that, the joints of a regular frame hide behind one another.
_TURN, _TILT = 28, 68  # degrees
_BELOW_LEGEND = 0.08  # of the view's height, by which the model is moved down
_IN_SIGHT = 0.45  # of the view's size, from its middle


def active_view() -> Any:
    """The 3D view, or None if a drawing or a sheet is in front."""
    view = getattr(FreeCADGui.ActiveDocument, "ActiveView", None)
    return view if hasattr(view, "getCameraNode") else None


def raise_view() -> Any:
    """Bring the 3D view to the front, and give it."""
    if active_view() is None:
        FreeCADGui.activateView("Gui::View3DInventor", True)
    return active_view()


def show_whole() -> None:
    """Fit the whole model into the view, seen from a little above."""
    if view := raise_view():
        about_z = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), _TURN)
        turn = about_z.multiply(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), _TILT))
        view.getCameraNode().orientation.setValue(*turn.Q)
        animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        view.fitAll()
        view.setAnimationEnabled(animated)
        camera = view.getCameraNode()
        if hasattr(camera, "height"):  # the camera is orthographic
            up = turn.multVec(FreeCAD.Vector(0, _BELOW_LEGEND * camera.height.getValue(), 0))
            camera.position.setValue(*np.add(camera.position.getValue().getValue(), tuple(up)).tolist())


def zoom_to(centre: Point3, height: float) -> None:
    """Look at a point, from so near that the view is `height` high there."""
    view = raise_view()
    if view is None:
        return
    camera = view.getCameraNode()
    if hasattr(camera, "heightAngle"):  # the camera has perspective
        distance = height / 2 / float(np.tan(camera.heightAngle.getValue() / 2))
    else:
        camera.height.setValue(height)
        distance = camera.focalDistance.getValue()
    _aim(camera, centre, distance)


def bring_into_sight(centre: Point3) -> None:
    """Move the camera only if a point is out of sight, and keep its zoom."""
    view = active_view()
    if view is None:
        return
    camera, (width, height) = view.getCameraNode(), view.getSize()
    x, y, _ = _volume(camera, width, height).projectToScreen(coin.SbVec3f(*centre)).getValue()
    if max(abs(x - 0.5), abs(y - 0.5)) > _IN_SIGHT:
        _aim(camera, centre, camera.focalDistance.getValue())


def _aim(camera: Any, centre: Point3, distance: float) -> None:
    ahead = np.array(camera.orientation.getValue().multVec(coin.SbVec3f(0, 0, -1)).getValue())
    camera.position.setValue(*(centre - distance * ahead).tolist())
    camera.focalDistance.setValue(distance)


def _volume(camera: Any, width: int, height: int) -> Any:
    volume = camera.getViewVolume(width / height)
    if width < height:
        volume.scale(height / width)
    return volume


class Mouse:
    """Turns clicks in the 3D views into rays.

    `claims` says whether a press is ours, and so hidden from FreeCAD. `clicked` is told whether Ctrl was held.
    """

    def __init__(self, claims: Callable[[PickRay], bool], clicked: Callable[[PickRay, bool], None]) -> None:
        self._claims, self._clicked = claims, clicked
        self._views: list[Any] = []
        self._pressed, self._claimed = (0, 0), False

    def listen(self) -> None:
        """Take the clicks of the active view too."""
        view = active_view()
        if view is not None and not any(view is known for known in self._views):
            self._views.append(view)
            view.addEventCallbackPivy(coin.SoMouseButtonEvent.getClassTypeId(), self._on_button)

    def _on_button(self, callback: Any) -> None:
        event = callback.getEvent()
        if event.getButton() != coin.SoMouseButtonEvent.BUTTON1 or active_view() is None:
            return
        callback.releaseEvents()
        x, y = event.getPosition().getValue()
        ray = _ray(callback.getAction().getViewportRegion(), x, y)
        if event.getState() == coin.SoButtonEvent.DOWN:
            self._pressed, self._claimed = (x, y), self._claims(ray)
            if self._claimed:  # or FreeCAD would see the release first, and select the concrete behind the block
                callback.grabEvents()
        elif max(abs(x - self._pressed[0]), abs(y - self._pressed[1])) <= _CLICK_WITHIN:
            if self._claimed:
                callback.setHandled()
            self._clicked(ray, bool(event.wasCtrlDown()))


def _ray(viewport: Any, x: int, y: int) -> PickRay:
    width, height = viewport.getViewportSizePixels().getValue()
    volume = _volume(active_view().getCameraNode(), width, height)
    near, far = (np.array(end.getValue()) for end in volume.projectPointToLine(coin.SbVec2f(x / width, y / height)))
    return PickRay(near, (far - near) / np.linalg.norm(far - near))
