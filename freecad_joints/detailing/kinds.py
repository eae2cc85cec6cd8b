"""Who draws each kind of joint."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from ..model.results import JointResult
from ..text import Wording
from . import beam_column
from .paper import Content, Picture


@dataclass(frozen=True)
class Drawer:
    content: Callable[[JointResult, Wording], Content]
    figures: Callable[[JointResult, Wording], Sequence[Picture]]  # with captions, to explain the checks
    likeness: Callable[[JointResult], Hashable]  # equal for joints whose `content` is the same


_BEAM_COLUMN = Drawer(beam_column.content, beam_column.figures, beam_column.likeness)


def drawer(result: JointResult) -> Drawer | None:
    """None for a joint that has no bars to draw."""
    return _BEAM_COLUMN if result.joint else None
