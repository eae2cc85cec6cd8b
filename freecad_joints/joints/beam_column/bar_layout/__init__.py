"""Where every longitudinal bar of a beam-column joint lies. The cage and the check of fit both read this."""

from collections.abc import Iterator
from functools import lru_cache

from freecad_joints.model.message import Message
from freecad_joints.model.results import JointResult

from ..model import beam_column_of
from .columns import ColumnBar
from .orientation import carried_back, standard
from .placed import Layout
from .placement_issues import anchorage_checks, doubts, fails_anyway
from .rows import PlacedRow
from .search import best_layout
from .steel import JointSteel, steel_of

__all__ = ["ColumnBar", "JointSteel", "Layout", "PlacedRow", "anchorage_checks", "arrange", "arranged"]

_carried = lru_cache(maxsize=1024)(carried_back)


def arrange(result: JointResult) -> Layout:
    return arranged(result)[0]


def arranged(result: JointResult) -> tuple[Layout, tuple[Message, ...]]:
    """The usual layout, unless another has less amiss in it; and what is amiss in the one chosen."""
    steel = steel_of(beam_column_of(result))
    best = _usual(steel)
    if best.blocked or not (amiss := tuple(dict.fromkeys(doubts(best, result)))):
        return best, ()
    for other in _others(steel, restack=not fails_anyway(result)):
        if not other.blocked and len(found := tuple(dict.fromkeys(doubts(other, result)))) < len(amiss):
            best, amiss = other, found
            if not amiss:
                break
    return best, amiss


@lru_cache(maxsize=1024)
def _usual(steel: JointSteel) -> Layout:
    form, ways = standard(steel)
    return carried_back(best_layout(form, True, None), steel, ways[0])


def _others(steel: JointSteel, restack: bool) -> Iterator[Layout]:
    """With hooks side by side, or the other direction outermost.

    Faces with like bars may differ in their loads or steel, so each way round a symmetric joint is tried too.
    """
    form, ways = standard(steel)
    first, usual = ways[0], best_layout(form, True, None)
    nests = (True, False) if any(row.tail for row in usual.rows) else (True,)
    crossed = restack and len({row.along for row in usual.rows}) > 1
    if not restack:  # what is then looked at goes by direction, not by face
        ways = list({way.swaps: way for way in reversed(ways)}.values())
    for outermost in (None, 1 - usual.rows[0].along) if crossed else (None,):
        for nest in nests:
            source = best_layout(form, nest, outermost)
            yield from (_carried(source, steel, way) for way in ways if source is not usual or way is not first)
