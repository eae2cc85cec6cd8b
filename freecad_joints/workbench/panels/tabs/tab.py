"""What the joint panel asks of each of its tabs."""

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
        """Whether the tab has anything to show of a joint. If not, it is hidden."""
        return True

    def present(self, result: JointResult) -> None:
        """Show a joint, while the tab is in front. `workspace.stale` says whether the result is out of date."""
        raise NotImplementedError

    def present_again(self, *_: object) -> None:
        """Show the current joint anew. It takes any signal's arguments."""
        if result := self.workspace.current:
            self.present(result)
