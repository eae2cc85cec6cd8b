"""One arrangement of a joint's bars, and what it takes from the sizes that the checks count on."""

from dataclasses import dataclass
from functools import cached_property

from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.joint_members import BarPosition
from freecad_joints.model.results import Check, CheckStatus

from .bar_offsets import Span
from .columns import ColumnBar, in_core, uprights
from .roof import Hooks, Ways, roof_hooks
from .rows import PlacedRow, checked_reach, outside_core
from .steel import JointSteel, LayerSteel

_TOP = BarPosition.TOP
NOTICED = 1.0  # mm; less than this is not a change


@dataclass(frozen=True, eq=False)
class Layout:
    steel: JointSteel
    crank: Span  # the levels between which column bars are bent to their places above
    rows: tuple[PlacedRow, ...]

    @cached_property
    def uprights(self) -> tuple[ColumnBar, ...]:
        return uprights(self.steel.lower, self.steel.upper)

    @property
    def dowels_outside(self) -> bool:
        """Whether bars of the column above begin outside the hoops below."""
        return not all(in_core(self.steel.lower, bar.foot, bar.size) for bar in self.uprights if not bar.below)

    @cached_property
    def blocked(self) -> list[PlacedRow]:
        return [row for row in self.rows if row.room_for is not None]

    @property
    def slide(self) -> float:
        """How far bars of a rectangular column were moved along its faces."""
        lower = self.steel.lower
        return max(map(abs, lower.slide)) if lower.layout.per_face else 0.0

    @property
    def widening(self) -> float:
        """The most that this adds to a gap between them."""
        return max(2 * step if step > 0 else -step for step in self.steel.lower.slide)

    @cached_property
    def under_top_bars(self) -> float:
        return min(row.z - row.size / 2 for row in self.rows if row.turn < 0)

    @cached_property
    def hooks(self) -> Hooks:
        """Of the column bars, where the column does not go on."""
        return {} if self.steel.continues else self._hooks(0.0)

    def _hooks(self, drop: float) -> Hooks:
        return roof_hooks(self.steel, self.uprights, self.rows, self.under_top_bars, drop, self._ways_of_hooks)

    @cached_property
    def _ways_of_hooks(self) -> Ways:
        return {}

    @property
    def under_hooks(self) -> float:
        """The level below the top bars and any hooks of the column bars."""
        size = self.steel.lower.layout.bars.largest
        return min([self.under_top_bars, *(hook.level - size / 2 for hook in self.hooks.values())])

    def bars_of(self, layer: LayerSteel) -> list[tuple[PlacedRow, float, float]]:
        """The bars that serve as a layer, each as its row, lane and size: its own, and those lent to it."""
        lent = layer.face.opposite if True in layer.passing else None
        bars = []
        for row in self.rows:
            nominal_row = row.nominal_row
            if nominal_row.layer.level is layer.level and (
                (own := nominal_row.layer.face is layer.face) or nominal_row.layer.face is lent
            ):
                for lane, slot, passes in zip(row.lanes, nominal_row.slots, nominal_row.passing, strict=True):
                    if own or passes:
                        bars.append((row, lane, slot.size))
        return bars

    @cached_property
    def changed(self) -> dict[tuple[Face, BarPosition], tuple[LayerSteel, float, tuple[float, ...] | None]]:
        """The layers that are not built as checked: each with its d, and its bars' sizes if those differ."""
        found = {}
        for layer in self.steel.layers:
            sizes, moment, area = [], 0.0, 0.0
            for row, _, size in self.bars_of(layer):
                sizes.append(size)
                moment, area = moment + row.z * size * size, area + size * size
            d = layer.depth + moment / area if layer.level is _TOP else -moment / area
            same = sorted(sizes) == sorted(layer.bars.diameters)
            if d < layer.d - NOTICED or not same:
                found[layer.face, layer.level] = layer, d, None if same else tuple(sorted(sizes, reverse=True))
        return found

    def shortening(self, row: PlacedRow) -> float:
        """By how much the row's bars that end in the core stop short of where the checks take them to."""
        ends = zip(row.lanes, row.reaches, strict=True)
        inside = [end for lane, end in ends if end is not None and not outside_core(self.steel, row, lane)]
        return max(0.0, checked_reach(self.steel, row) - min(inside)) if inside else 0.0

    @cached_property
    def _shortenings(self) -> list[tuple[PlacedRow, float]]:
        return [(row, lost) for row in self.rows if row.ending and (lost := self.shortening(row)) > NOTICED]

    def lost_anchorage(self, check: Check) -> float:
        """What placing the bars takes from the length that an anchorage check counts on."""
        if check.direction:
            along = check.direction.position
            return max((lost for row, lost in self._shortenings if row.along == along), default=0.0)
        return max(0.0, self._lowest_hooks(0.0) - self.under_hooks)

    def _lowest_hooks(self, spare: float) -> float:
        """At a roof the column's hooks lie under the top bars, in tiers: how far down, for a loss of anchorage."""
        tops = [layer for layer in self.steel.layers if layer.level is BarPosition.TOP]
        counted = min(layer.inset + layer.bars.row_centres[-1] + layer.bars.rows[-1].largest / 2 for layer in tops)
        return -counted - self.steel.lower.layout.bars.largest - spare

    def hooks_fit(self, spare: float) -> bool:
        """Whether the column's hooks all find room, and lose at most so much. Quicker than finding the best."""
        if self.steel.continues:
            return self._lowest_hooks(spare) <= self.under_top_bars
        lowest = self._lowest_hooks(spare) + self.steel.lower.layout.bars.largest / 2
        return all(hook.clear and hook.level >= lowest for hook in self._hooks(self.under_top_bars - lowest).values())

    def too_short(self, checks: list[Check]) -> list[Check]:
        """Those of the anchorage checks that pass, but would not with the bars as they are placed."""
        return [
            check
            for check in checks
            if check.status is CheckStatus.PASS
            and (check.demand or 0.0) > (check.capacity or 0.0) - self.lost_anchorage(check) + 1e-6
        ]
