from typing import ClassVar

from ....model.results import JointResult
from ...qt import Widget
from ...state.workspace import Workspace


class Tab(Widget):
    """One page of the joint panel. It is made anew when the language or the units change."""

    title: ClassVar[str]  # a key of the catalogues

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace, self.tr = workspace, workspace.tr

    def applies(self, result: JointResult) -> bool:
        return True

    def present(self, result: JointResult) -> None:
        """Called only while the tab is in front. `workspace.stale` says whether the result is out of date."""
        raise NotImplementedError

    def present_again(self, *_: object) -> None:
        if result := self.workspace.current:
            self.present(result)
