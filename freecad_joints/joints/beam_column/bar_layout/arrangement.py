"""Choosing, among the arrangements in which the bars find room, the one with the fewest placement issues."""

from collections.abc import Iterator
from functools import lru_cache

from freecad_joints.model.results import JointResult

from ..model import beam_column_of
from .orientation import carried_back, standard_form
from .placed import Layout
from .placement_issues import PlacementIssue, fails_anyway, placement_issues
from .search import best_layout
from .steel import JointSteel, steel_of


def arrange(result: JointResult) -> Layout:
    """The layout of a checked joint's bars."""
    layout, _ = arrange_with_issues(result)
    return layout


def arrange_with_issues(result: JointResult) -> tuple[Layout, tuple[PlacementIssue, ...]]:
    """The usual layout, unless another has fewer placement issues, and the issues of the one chosen."""
    steel = steel_of(beam_column_of(result))
    best = _usual_layout(steel)
    issues = () if best.blocked else placement_issues(best, result)
    if not issues:
        return best, ()
    for other in _other_layouts(steel, restack=not fails_anyway(result)):
        if other.blocked:
            continue
        other_issues = placement_issues(other, result)
        if len(other_issues) < len(issues):
            best, issues = other, other_issues
        if not issues:
            break
    return best, issues


@lru_cache(maxsize=1024)
def _usual_layout(steel: JointSteel) -> Layout:
    standard, orientations = standard_form(steel)
    return carried_back(best_layout(standard, nest=True, outermost=None), steel, orientations[0])


def _other_layouts(steel: JointSteel, *, restack: bool) -> Iterator[Layout]:
    """The layouts with hooks side by side, or with the other direction outermost.

    Faces with like bars may differ in their loads or steel, so each way round a symmetric joint is tried too.
    """
    standard, orientations = standard_form(steel)
    first, usual = orientations[0], best_layout(standard, nest=True, outermost=None)
    nestings = (True, False) if any(row.tail for row in usual.rows) else (True,)
    stackings: list[int | None] = [None]
    if restack and len({row.along for row in usual.rows}) > 1:
        stackings.append(1 - usual.rows[0].along)
    if not restack:  # the issues that are then looked for go by direction, not by face
        orientations = tuple({each.swaps: each for each in reversed(orientations)}.values())
    for outermost in stackings:
        for nest in nestings:
            source = best_layout(standard, nest=nest, outermost=outermost)
            for orientation in orientations:
                if source is not usual or orientation is not first:
                    yield carried_back(source, steel, orientation)
