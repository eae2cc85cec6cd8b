"""What may mend each fault. Moves only steer: whether one works is for the checks to say."""

from ..faults import Fault
from ..state import State
from . import frames, seats, slabs
from .concrete import concrete_moves
from .levers import Lever, Move, Want

__all__ = ["Lever", "Move", "Want", "concrete_moves", "steel_moves"]


def steel_moves(fault: Fault, state: State) -> list[Move]:
    return [move for kind in (frames, slabs, seats) for move in kind.moves(fault, state) if move]
