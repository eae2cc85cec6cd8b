"""Looking for an arrangement in which every row of beam bars finds room."""

import random
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from freecad_joints.calc.detailing_rules import DetailingRules
from freecad_joints.geometry.plan import Point
from freecad_joints.model.sections import Axis

from .bar_offsets import place_row
from .columns import Obstructions, column_bars
from .nominal_rows import LateralBias, nominal_rows
from .placed import Layout
from .rows import (
    PlacedRow,
    PlacementOptions,
    column_bars_met,
    crossing_ends,
    fit_row,
    force_row,
    placing_order,
    unplaced,
)
from .steel import ColumnSteel, JointSteel, LeastGaps

_MOST_SLIDE = 25.0  # of a column's bar along its face
_SMALL_SLIDE = 12.0
_CAGE_TURNS = (0, 4, 2, 6, 1, 3, 5, 7)  # of a round cage, in eighths of its bars' pitch
_SAMPLE_SIZE = 40
_SLIDE_FIELDS, _BIAS_FIELDS = ("slide_x", "slide_y"), ("bias_x", "bias_y")


class _Choice(NamedTuple):
    """What the steel fixer may vary."""

    slide_x: float
    slide_y: float
    bias_x: LateralBias
    bias_y: LateralBias
    nest: bool  # or else hooks lie side by side
    outermost: int | None  # the direction whose rows go first, of those as far out

    def but(self, field: str, option: Any) -> "_Choice":
        return self._replace(**{field: option})


@lru_cache(maxsize=2048)
def best_layout(steel: JointSteel, *, nest: bool, outermost: int | None) -> Layout:
    """The plain arrangement if it works; or one that does, and is nearly as plain; or else one that got far."""
    search = _Search(steel)
    plain = _Choice(0.0, 0.0, LateralBias.NONE, LateralBias.NONE, nest, outermost)
    if search.works(plain):
        return search.layout(plain)
    slide_x, slide_y = next(search.slides(0), None), next(search.slides(1), None)
    if slide_x is None or slide_y is None:
        return search.layout(plain)
    choice = _improved(search, plain._replace(slide_x=slide_x, slide_y=slide_y))
    if not search.works(choice) and search.directions_interact(choice):
        choice = _sampled(search, plain) or choice
    return search.layout(choice)


class _Search:
    """The arrangements tried for one joint, each as far as the first row that finds no room."""

    def __init__(self, steel: JointSteel) -> None:
        self.steel = steel
        self.nominal_rows = nominal_rows(steel)
        levels = [row.z for row in self.nominal_rows]
        self._crank = min(levels), max(levels)
        self._tried: dict[_Choice, list[PlacedRow]] = {}
        self._orders: dict[int | None, list[PlacedRow]] = {}

    def placed(self, choice: _Choice, known: list[PlacedRow] | None = None) -> list[PlacedRow]:
        """The rows that find room. `known` are the first of them, from a choice that is the same for those."""
        if choice not in self._tried:
            rows, options = list(known or ()), self._options(choice)
            for waiting in self._in_order(choice)[len(rows) :]:
                row = fit_row(waiting, rows, options)
                if not row.bar_offsets:
                    break
                rows.append(row)
            self._tried[choice] = rows
        return self._tried[choice]

    def works(self, choice: _Choice) -> bool:
        return len(self.placed(choice)) == len(self.nominal_rows)

    def stuck(self, choice: _Choice) -> PlacedRow:
        """The first row that finds no room."""
        return self._in_order(choice)[len(self.placed(choice))]

    def directions_interact(self, choice: _Choice) -> bool:
        """Whether more than its own direction may stand in the way of the row that is stuck."""
        row, lower = self.stuck(choice), self.steel.lower
        crossing = [other for other in self.placed(choice) if other.along != row.along]
        return bool(row.ending or lower.rotation or not lower.layout.per_face or crossing_ends(row, crossing))

    def layout(self, choice: _Choice) -> Layout:
        """The whole layout, with any rows that find no room left clashing."""
        rows, options = self.placed(choice).copy(), self._options(choice)
        for waiting in self._in_order(choice)[len(rows) :]:
            rows.append(force_row(waiting, rows, options))
        return Layout(options.steel, self._crank, tuple(rows))

    def slides(self, across: int) -> Iterator[float]:
        """The slides of the column's bars at which each row would pass them if it were alone."""
        steel, is_round = self.steel, self.steel.lower.layout.per_face is None
        # A round cage turns for both directions at once, and in a turned one no slide serves one direction alone.
        rows = []
        if not steel.lower.rotation and not (is_round and across):
            concerned = [row for row in self.nominal_rows if is_round or row.layer.face.axis.position != across]
            rows = [unplaced(steel, row) for row in concerned]
        for slide in _allowed_slides(steel.lower, steel.upper, steel.gaps, across):
            _, _, obstructions = _slid(steel.lower, steel.upper, (0.0, slide) if across else (slide, 0.0), steel.rules)
            if all(
                place_row(row.nominal.slots, column_bars_met(row, obstructions, self._crank), row.gap) for row in rows
            ):
                yield slide

    def _in_order(self, choice: _Choice) -> list[PlacedRow]:
        if choice.outermost not in self._orders:
            rows = placing_order(self.steel, self.nominal_rows, choice.outermost)
            self._orders[choice.outermost] = [unplaced(self.steel, row) for row in rows]
        return self._orders[choice.outermost]

    def _options(self, choice: _Choice) -> PlacementOptions:
        steel = self.steel
        lower, upper, obstructions = _slid(steel.lower, steel.upper, (choice.slide_x, choice.slide_y), steel.rules)
        return PlacementOptions(
            steel=steel._replace(lower=lower, upper=upper),
            obstructions=obstructions,
            crank=self._crank,
            nest=choice.nest,
            biases=(choice.bias_x, choice.bias_y),
        )


def _improved(search: _Search, choice: _Choice) -> _Choice:
    """A choice changed for as long as some change in the direction of the row that is stuck lets that row in."""
    while not search.works(choice):
        count = len(search.placed(choice))
        better = next((other for other in _neighbours(search, choice) if len(search.placed(other)) > count), None)
        if better is None:
            break
        choice = better
    return choice


def _neighbours(search: _Search, choice: _Choice) -> Iterator[_Choice]:
    """The choices that differ only in what bears on the direction of the row that is stuck."""
    row = search.stuck(choice)
    across = 1 - row.along

    def takes_bias(other: PlacedRow) -> bool:
        return other.ending is not None and other.along == row.along

    biases = list(LateralBias) if any(map(takes_bias, (*search.placed(choice), row))) else [LateralBias.NONE]
    for slide in search.slides(across):
        slid = choice.but(_SLIDE_FIELDS[across], slide)
        unaffected = list(takewhile(lambda other: not takes_bias(other), search.placed(slid)))
        for bias in biases:
            neighbour = slid.but(_BIAS_FIELDS[row.along], bias)
            search.placed(neighbour, unaffected)
            yield neighbour


def _sampled(search: _Search, plain: _Choice) -> _Choice | None:
    """A choice that works, from a fixed random sample. Where choices interact, that finds more than one at a time."""
    axes_with_ends = {row.layer.face.axis for row in search.nominal_rows if not all(row.passing)}
    options: dict[str, list[Any]] = {
        "slide_x": list(search.slides(0)),
        "slide_y": list(search.slides(1)),
        "bias_x": list(LateralBias) if Axis.X in axes_with_ends else [LateralBias.NONE],
        "bias_y": list(LateralBias) if Axis.Y in axes_with_ends else [LateralBias.NONE],
        "nest": [plain.nest, False] if axes_with_ends else [plain.nest],
        "outermost": [None, 0, 1] if axes_with_ends and plain.outermost is None else [plain.outermost],
    }
    draw = random.Random(0).random
    sample = (_Choice(*[each[int(draw() * len(each))] for each in options.values()]) for _ in range(_SAMPLE_SIZE))
    choice = next(filter(search.works, sample), None)
    if choice is None:
        return None
    for field, each in options.items():  # it is then made as plain as it can be
        choice = next(filter(search.works, [choice.but(field, option) for option in each]))
    return choice


@lru_cache(maxsize=8192)
def _slid(
    lower: ColumnSteel, upper: ColumnSteel | None, slide: Point, rules: DetailingRules
) -> tuple[ColumnSteel, ColumnSteel | None, Obstructions]:
    """Both columns with their bars slid, and what those take up. The bars above slide only if they are laid alike."""
    if any(slide):
        below = lower.layout
        if upper and (upper.layout.per_face, upper.layout.bars.count) == (below.per_face, below.bars.count):
            upper = upper._replace(slide=slide)
        lower = lower._replace(slide=slide)
    return lower, upper, Obstructions(column_bars(lower, upper, rules))


def _allowed_slides(lower: ColumnSteel, upper: ColumnSteel | None, gaps: LeastGaps, across: int) -> list[float]:
    """The slides of the column's bars that their own clear spacing allows, the least first."""
    column, axis = lower.layout, list(Axis)[across]
    if column.per_face is None:
        return [0.0] if across else [column.pitch(Axis.X) * eighths / 8 for eighths in _CAGE_TURNS]
    alike = [each.layout for each in (lower, upper) if each and each.layout.per_face == column.per_face]
    spare = min(each.pitch(axis) - each.bars.largest - gaps.in_column(each.bars.largest) for each in alike)
    count = column.per_face[across]
    if count == 2 or spare < 1:
        return [0.0]
    outward = float(int(min(_MOST_SLIDE, spare)))
    inward = outward if count == 3 else float(int(min(_MOST_SLIDE, spare / 2)))  # two bars then share one gap
    slides = [0.0, -min(_SMALL_SLIDE, inward), min(_SMALL_SLIDE, outward), -inward, outward]
    return sorted(dict.fromkeys(slides), key=abs)
