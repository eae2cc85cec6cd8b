"""How a kind of joint takes part in the search for remedies."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from ..model.joint_geometry import JointGeometry
from ..model.joint_members import Beam
from ..model.results import Check, JointResult

if TYPE_CHECKING:
    from ..remedies.allowance import Allowance
    from ..remedies.problem.available_sizes import AvailableSizes
    from ..remedies.problem.keys import DesignKey
    from ..remedies.problem.state import DesignState
    from ..remedies.problem.values import Entry
    from ..remedies.problem.variables import ConcreteRevision, DesignContext, Revision
    from ..remedies.problem.violations import Violation


class KindRemedies:
    """What may mend one kind's part of a joint. By default nothing does, and the user is told so.

    Each `part` is of the kind that is asked. Revisions only steer the search: whether one works is for the
    checks to say. They are tried in the order in which they are given, where their costs are equal.
    """

    # The keys that this kind's remedies may change, by their table (such as `slab` or `beams`) and name.
    keys: Mapping[str, Mapping[str, "DesignKey"]] = MappingProxyType({})
    checks_column_above = True  # or else the bars of that column are left out of the joint's values
    defers_bar_fit = False  # the bars are placed only in a trial that has passed every other check

    @property
    def is_default(self) -> bool:
        """Whether the kind has declared no remedies of its own."""
        return type(self) is KindRemedies

    def beams(self, part: Any) -> Sequence[Beam]:
        """The beams that are cast with the column, whose sizes and bars a remedy may therefore change."""
        return ()

    def values(self, part: Any) -> Iterable["Entry"]:
        """The part's own values that its revisions read or change, beyond those of the columns and beams."""
        return ()

    def modelled_sizes(self, geometry: JointGeometry) -> Iterable["Entry"]:
        """The sizes of this kind's own concrete in any joint's geometry, under the names that `values` gives them."""
        return ()

    def in_ductile_frame(self, part: Any) -> bool:
        """Whether the columns resist a strong earthquake, so that new bars need a ductile frame's close hoops."""
        return False

    def steel_revisions(self, part: Any, violation: "Violation", state: "DesignState") -> Iterable["Revision"]:
        """The changes of steel that may mend a violation, which may be of another part of the joint."""
        return ()

    def concrete_revisions(
        self, part: Any, violation: "Violation", context: "DesignContext"
    ) -> Iterable["ConcreteRevision"]:
        """The next steps in size or in strength that may mend a violation, which may be of another part."""
        return ()

    def failures(self, part: Any, check_ids: Collection[str]) -> Sequence[Check]:
        """The named checks that fail, the worst first, if they can be run alone to reject a trial quickly."""
        return ()

    def allowance(self, part: Any, result: JointResult, available: "AvailableSizes") -> "Allowance | None":
        """The most steel that the part's sizes and concrete allow, or None if this kind does not work that out."""
        return None
