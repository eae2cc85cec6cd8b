"""The bars and the drawings of a joint of any kind."""

from ..kinds import kind_of
from ..kinds.presenting import BarGroup, DetailRenderer
from ..model.joint import JointPart
from ..model.results import JointResult


def renderer_of(result: JointResult) -> DetailRenderer | None:
    """What draws the joint's detail, or None if it has no bars to draw."""
    renderers = (kind_of(part).presenter.renderer(result, part) for part in result.parts)
    return next(filter(None, renderers), None)


def has_cage(result: JointResult) -> bool:
    """Whether any part of the joint has bars to show in 3D."""
    return any(kind_of(part).presenter.has_cage(part) for part in result.parts)


def cage_of(result: JointResult) -> list[BarGroup]:
    """The bars of all the joint's parts."""
    return [group for part in reversed(result.parts) for group in kind_of(part).presenter.cage(result, part)]


def part_with_interaction(result: JointResult) -> JointPart | None:
    """The part for which the columns' interaction diagrams are shown, if any."""
    return next((part for part in result.parts if kind_of(part).presenter.shows_column_interaction), None)
