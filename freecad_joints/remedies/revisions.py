"""What may mend each fault. Moves only steer: whether one works is for the checks to say."""

from ..joints.beam_column.remedies import steel
from ..joints.precast import remedies as seats
from ..joints.slab_column import remedies as slabs
from .concrete import concrete_revisions
from .state import DesignState
from .variables import Constraint, DesignVariable, Revision
from .violations import Violation

__all__ = ["Constraint", "DesignVariable", "Revision", "concrete_revisions", "steel_revisions"]


def steel_revisions(violation: Violation, state: DesignState) -> list[Revision]:
    return [move for kind in (steel, slabs, seats) for move in kind.revisions(violation, state) if move]
