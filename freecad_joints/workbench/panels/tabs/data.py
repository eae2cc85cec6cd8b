"""A joint's inputs, and where each came from."""

from ....model.results import JointResult
from ...qt import QtGui
from ...state.workspace import Workspace
from .. import pages
from ..widgets import browser, lay_out
from .tab import Tab


class DataTab(Tab):
    """The page of a joint's inputs."""

    title = "tab.data"

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._page = browser("JointsData")
        lay_out(self, QtGui.QVBoxLayout, [self._page])

    def present(self, result: JointResult) -> None:
        self._page.setHtml(pages.data(result, self.tr))
