"""Who draws each kind of joint."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from ..model.results import JointResult
from ..model.site import JointKind
from ..text import Wording
from . import beam_column, corbel, slab
from .paper import Content, Picture


@dataclass(frozen=True)
class Drawer:
    content: Callable[[JointResult, Wording], Content]
    figures: Callable[[JointResult, Wording], Sequence[Picture]]  # with captions, to explain the checks
    likeness: Callable[[JointResult], Hashable]  # equal for joints whose `content` is the same
    # The degrees by which the second of two like joints is turned to suit the first.
    turn: Callable[[JointResult, JointResult], int] = lambda _, __: 0


_BEAM_COLUMN = Drawer(beam_column.content, beam_column.figures, beam_column.likeness, beam_column.turn)
_SLAB = Drawer(slab.content, slab.figures, slab.likeness)
_PRECAST = Drawer(corbel.content, corbel.figures, corbel.likeness)


def drawer(result: JointResult) -> Drawer | None:
    """None for a joint that has no bars to draw."""
    if result.site.kind is JointKind.SLAB_COLUMN:
        return _SLAB if result.connection else None
    if corbel.drawable(result):
        return _PRECAST
    return _BEAM_COLUMN if result.joint else None
