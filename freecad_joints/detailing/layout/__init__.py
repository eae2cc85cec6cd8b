"""Where every longitudinal bar of a beam-column joint lies. The cage and the check of fit both read this."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from ...model.joint import Level
from ...model.record import cached
from ...model.results import Check, CheckStatus, JointResult
from ...model.sections import Axis
from ...model.site import Face
from .columns import Upright, uprights
from .lanes import Slot, Span, thread
from .roof import Hook, roof_hooks
from .rows import Row, checked_reach, outside_core, place
from .steel import LayerSteel, Steel, least_column_gap, steel_of
from .wishes import Wish, spaced_out, wishes

__all__ = ["Layout", "Row", "Steel", "Upright", "anchorage_checks", "arrange", "fails_anyway"]

ID = "bar_fit"
NOTICED = 1.0  # mm; less than this is not a change
_ANCHORAGES = {f"{kind}_anchorage" for kind in ("hook", "head", "straight", "compression", "column_bar")}
_SLIDES = (-12.0, 12.0, -25.0, 25.0)


@dataclass(frozen=True, eq=False)
class Layout:
    steel: Steel
    uprights: tuple[Upright, ...]
    crank: Span  # the levels between which column bars are bent to their places above
    rows: tuple[Row, ...]

    @cached
    def blocked(self) -> list[Row]:
        return [row for row in self.rows if row.room_for is not None]

    @property
    def missing(self) -> int:
        """The number of bars that find no room."""
        return sum(len(row.lanes) - (row.room_for or 0) for row in self.blocked)

    @property
    def slide(self) -> float:
        """How far bars of a rectangular column were moved along its faces."""
        lower = self.steel.lower
        return max(map(abs, lower.slide)) if lower.layout.per_face else 0.0

    @property
    def widening(self) -> float:
        """The most that this adds to a gap between them."""
        return max(2 * step if step > 0 else -step for step in self.steel.lower.slide)

    @cached
    def under_top_bars(self) -> float:
        return min(row.z - row.size / 2 for row in self.rows if row.turn < 0)

    @cached
    def hooks(self) -> dict[Upright, Hook]:
        """Of the column bars, where the column does not go on."""
        return {} if self.steel.continues else roof_hooks(self.steel, self.uprights, self.rows, self.under_top_bars)

    @property
    def under_hooks(self) -> float:
        """The level below the top bars and any hooks of the column bars."""
        size = self.steel.lower.layout.bars.largest
        return min([self.under_top_bars, *(hook.level - size / 2 for hook in self.hooks.values())])

    def bars_of(self, layer: LayerSteel) -> list[tuple[Row, float, float]]:
        """The bars that serve as a layer, each as its row, lane and size: its own, and those lent to it."""
        lent = layer.face.opposite if True in layer.passing else None
        return [
            (row, lane, slot.size)
            for row in self.rows
            if (own := row.wish.layer).level is layer.level and (own.face is layer.face or own.face is lent)
            for lane, slot, passes in zip(row.lanes, row.wish.slots, row.wish.passing, strict=True)
            if own.face is layer.face or passes
        ]

    @cached
    def changed(self) -> dict[tuple[Face, Level], tuple[LayerSteel, float, tuple[float, ...] | None]]:
        """The layers that are not built as checked: each with its d, and its bars' sizes if those differ."""
        found = {}
        for layer in self.steel.layers:
            bars = self.bars_of(layer)
            sizes = sorted([size for _, _, size in bars], reverse=True)
            z = sum([row.z * size * size for row, _, size in bars]) / sum([size * size for size in sizes])
            d = layer.depth + z if layer.level is Level.TOP else -z
            same = sizes == sorted(layer.bars.diameters, reverse=True)
            if d < layer.d - NOTICED or not same:
                found[layer.face, layer.level] = layer, d, None if same else tuple(sizes)
        return found

    def shortening(self, row: Row) -> float:
        """By how much the row's bars that end in the core stop short of where the checks take them to."""
        ends = zip(row.lanes, row.reaches, strict=True)
        inside = [end for lane, end in ends if end is not None and not outside_core(self.steel, row, lane)]
        return max(0.0, checked_reach(self.steel, row) - min(inside)) if inside else 0.0

    @cached
    def _shortenings(self) -> list[tuple[Row, float]]:
        return [(row, lost) for row in self.rows if row.ending and (lost := self.shortening(row)) > NOTICED]

    def lost_anchorage(self, check: Check) -> float:
        """What placing the bars takes from the length that an anchorage check counts on."""
        if check.direction:
            along = check.direction.position
            return max((lost for row, lost in self._shortenings if row.along == along), default=0.0)
        # At a roof the column's hooks lie under all the top bars, in tiers.
        tops = [layer for layer in self.steel.layers if layer.level is Level.TOP]
        counted = min(layer.inset + layer.bars.row_centres[-1] + layer.bars.rows[-1].largest / 2 for layer in tops)
        return max(0.0, -self.under_hooks - self.steel.lower.layout.bars.largest - counted)

    def too_short(self, checks: list[Check]) -> list[Check]:
        """Those of the anchorage checks that pass, but would not with the bars as they are placed."""
        return [
            check
            for check in checks
            if check.status is CheckStatus.PASS
            and (check.demand or 0.0) > (check.capacity or 0.0) - self.lost_anchorage(check) + 1e-6
        ]


def anchorage_checks(result: JointResult) -> list[Check]:
    """The checks that set a length required against the length that bars have in the joint."""
    found = [
        each for each in result.checks if each.id in _ANCHORAGES and each.compared and each.compared[1] == "l_prov"
    ]
    return [check for check in found if check.direction or not fails_anyway(result)]


def fails_anyway(result: JointResult) -> bool:
    """Wherever its bars lie. The check of such a joint is spared the long search for room for a roof's column hooks."""
    return any(check.id != ID for check in result.failing)


def arrange(result: JointResult) -> Layout:
    """Hooks are nested, as is usual, unless they only fit, or are only long enough, side by side."""
    assert result.joint, "only a joint with beams cast in has this layout"
    steel = steel_of(result.joint)
    usual, anchorages = _best(steel, True), anchorage_checks(result)
    if usual.blocked or not usual.too_short(anchorages):
        return usual
    return min(usual, _best(steel, False), key=lambda each: (len(each.blocked), len(each.too_short(anchorages))))


@lru_cache(maxsize=1024)
def _best(steel: Steel, nest: bool) -> Layout:
    """The first arrangement that works, of the few that a site would try; or else the least bad."""
    layout = steel.lower.layout
    halves = [size / 2 - layout.cover for size in reversed(steel.sizes)]
    x, y = (Slot(half, 0.0, layout.hoop_diameter - half, half - layout.hoop_diameter) for half in halves)
    wished = wishes(steel.layers, (x, y), steel.aggregate)
    crank = min([wish.z for wish in wished]), max([wish.z for wish in wished])

    def attempt(steel: Steel, wished: list[Wish], nest: bool) -> Layout:
        return Layout(steel, uprights(steel.lower, steel.upper), crank, place(steel, wished, crank, nest))

    best = attempt(steel, wished, nest)
    if not best.blocked or any(not thread(row.wish.slots, (), row.gap) for row in best.blocked):
        return best
    ways = [(wished, nest)]
    if any(row.tail for row in best.rows):
        spaced = list(map(spaced_out, wished))
        ways += [(spaced, nest), (wished, False), (spaced, False)] if nest else [(spaced, False)]
    chosen = ways[0]
    for way in ways[1:]:
        if best.blocked and (tried := attempt(steel, *way)).missing < best.missing:
            best, chosen = tried, way
    for across in (0, 1):
        for slid in _slides(best.steel, across):
            if any(row.along != across for row in best.blocked):
                best = min(best, attempt(slid, *chosen), key=lambda each: each.missing)
    return best


def _slides(steel: Steel, across: int) -> Iterator[Steel]:
    """The same joint with its column bars moved a little, as far as their own clear spacing allows."""
    lower, layout = steel.lower, steel.lower.layout
    if layout.per_face is None:
        slides = [(layout.pitch(Axis.X) * share, 0.0) for share in (0.5, 0.25)]
    else:
        size = layout.bars.largest
        spare = (layout.pitch(list(Axis)[across]) - size - least_column_gap(size, steel.aggregate)) / 2
        steps = [step for step in _SLIDES if abs(step) <= spare and layout.per_face[across] > 2]
        slides = [(lower.slide[0], step) if across else (step, lower.slide[1]) for step in steps]
    for slide in slides:
        upper = steel.upper
        if upper and (upper.layout.per_face, upper.layout.bars.count) == (layout.per_face, layout.bars.count):
            upper = upper._replace(slide=slide)
        yield steel._replace(lower=lower._replace(slide=slide), upper=upper)
