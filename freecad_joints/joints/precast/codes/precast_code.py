"""What a code must declare to check precast joints, and how its tables are run."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Protocol

from freecad_joints.calc.calculation import worst
from freecad_joints.calc.code import Code
from freecad_joints.model.results import Check, CheckStatus

from ..model import Corbel, Interface, PrecastJoint
from .common.seat import BeamSeat
from .common.truss import Truss

# This check is of the whole building, so it is made even where a seat is out of scope, and it is shown last.
SYSTEM_CHECK = "precast_system"


@dataclass(frozen=True, kw_only=True)
class TieDemand:
    """What a typical tie is sized for."""

    width: float
    depth: float
    effective_depth: float
    shear_span: float
    reaction: float
    tension: float
    fc: float
    fy: float
    interface: Interface


class AnchorageLength(Protocol):
    """Gives the length in which a bar reaches its yield strength."""

    def __call__(self, diameter: float, *, fc: float, fy: float) -> float: ...


@dataclass(frozen=True, kw_only=True)
class TypicalRules:
    """How a code estimates the tension and the steel that a project leaves out. They are always marked as assumed."""

    tension_ratio: float  # the horizontal tension over the reaction
    stirrup_ratio: float  # the area of all the stirrups' legs over that of the tie
    tie_area: Callable[[TieDemand], float]
    anchorage_length: AnchorageLength


@dataclass(frozen=True, eq=False, kw_only=True)
class PrecastCode(Code[BeamSeat]):
    """One edition of a code for precast joints. Its classes are the types of connection, and its rules take one seat.

    No field has a default, so that a new code takes nothing from another unannounced.
    """

    typical: TypicalRules = field(repr=False)
    truss: Callable[[BeamSeat, Corbel], Truss] = field(repr=False)  # for the figure of a corbel
    # The tension on a bearing pad follows from the sustained reaction.
    uses_sustained_reaction: bool = field(repr=False)
    # A corbel's tie has the project's `tie_radius` and `tie_length` in the column, and not a standard hook.
    anchors_tie_by_bond: bool = field(repr=False)
    # The response factor R0 of a precast system is limited, in every building that follows this code.
    limits_r0: bool = field(repr=False)
    # A moment frame in design categories D to F must be special, unless its R0 is limited instead.
    special_if_high_seismic: bool = field(repr=False)

    def check(self, joint: BeamSeat, joint_class: str) -> tuple[Check, ...]:
        """Every check of one seat. They stop at one that finds the seat out of scope."""
        checks: list[Check] = []
        in_scope = True
        for provision in self.classes[joint_class].provisions:
            if in_scope or provision.check == SYSTEM_CHECK:
                checks += provision.rule(joint, provision.clause)
                in_scope = not any(check.out_of_scope for check in checks)
        return tuple(checks)


def check_precast(joint: PrecastJoint) -> tuple[Check, ...]:
    """Check each seat by the table of its own type of connection, and keep the worse of two opposite seats."""
    alike: dict[Hashable, list[Check]] = defaultdict(list)
    for bearing in joint.bearings:
        for check in joint.code.check(BeamSeat(joint, bearing), bearing.connection.value):
            alike[_row_of(check)].append(check)
    governing = [check for checks in alike.values() for check in worst(checks)]
    return tuple(sorted(governing, key=lambda check: check.id == SYSTEM_CHECK))


def _row_of(check: Check) -> Hashable:
    """What checks share if only the worst of them is shown. A reason for not checking is never hidden by another."""
    row = check.id, check.part, check.direction
    if check.status is CheckStatus.NOT_CHECKED:
        return row, check.out_of_scope, check.notes
    return row
