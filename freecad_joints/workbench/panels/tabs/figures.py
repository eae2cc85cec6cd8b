"""The figures that a joint's kind draws to explain its checks."""

from typing import Any

from ....drafting import Picture
from ....model.results import JointResult
from ....presentation.detailing import renderer_of
from ....writers.drawings.sheets import joint_figures
from ....writers.graphics.svg import as_svg
from ...qt import QtCore, QtGui, Widget, svg_renderer
from ...state.workspace import Workspace
from ..widgets import column, label, lay_out, scrolling
from .tab import Tab

_MOST_PIXELS = 5.0  # to a millimetre of paper


class Figure(Widget):
    """A picture that takes the width of its panel."""

    def __init__(self, picture: Picture) -> None:
        super().__init__()
        self.setObjectName("JointsFigure")
        self._size, self._renderer = picture.size, svg_renderer(as_svg(picture))
        policy = QtGui.QSizePolicy(QtGui.QSizePolicy.Preferred, QtGui.QSizePolicy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def heightForWidth(self, width: int) -> int:
        return round(self._size[1] * min(width / self._size[0], _MOST_PIXELS))

    def paintEvent(self, _: object) -> None:
        scale = min(self.width() / self._size[0], self.height() / self._size[1])
        width, height = (side * scale for side in self._size)
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor(255, 255, 255))
        self._renderer.render(painter, QtCore.QRectF((self.width() - width) / 2, 0, width, height))
        painter.end()


class FiguresTab(Tab):
    """A joint's figures with their captions, one under another."""

    title = "tab.figures"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._area = scrolling(QtGui.QWidget())
        self._drawn: tuple[JointResult | None, bool] = (None, False)  # and whether it was out of date
        lay_out(self, QtGui.QVBoxLayout, [self._area], margin=3)

    def applies(self, result: JointResult) -> bool:
        return renderer_of(result) is not None

    def present(self, result: JointResult) -> None:
        if self._drawn[0] is result and self._drawn[1] == self.workspace.stale:
            return
        self._drawn = result, self.workspace.stale
        widgets: list[Any] = []
        if self.workspace.stale:
            widgets.append(label(self.tr("gui.stale")))
        else:
            for picture in joint_figures(result, self.tr):
                widgets += [Figure(picture), label(picture.caption)]
        self._area.setWidget(column(*widgets, QtGui.QWidget(), grow=len(widgets)))
