"""Looking for an arrangement in which every row of beam bars finds room."""

import math
import random
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from freecad_joints.model.sections import Axis

from .bar_offsets import Slot, thread
from .columns import Obstructions, uprights
from .nominal_rows import LateralBias, NominalBarRow, nominal_rows
from .placed import Layout
from .rows import PlacedRow, PlacementOrder, column_bars_met, crossing_ends, in_turn, settle, unplaced
from .steel import ColumnSteel, JointSteel, least_column_gap

_SLIDE = 25.0  # the most that a column's bar is moved along its face
_TRIES = 40
_LEANS = tuple(LateralBias)


class _Choice(NamedTuple):
    """What a site may vary."""

    slide_x: float
    slide_y: float
    lean_x: LateralBias
    lean_y: LateralBias
    nest: bool  # or else hooks lie side by side
    outermost: int | None  # the direction whose rows go first, of those as far out

    def but(self, place: int, option: Any) -> "_Choice":
        options: list[Any] = [*self[:place], option, *self[place + 1 :]]
        return _Choice(*options)


@lru_cache(maxsize=2048)
def best_layout(steel: JointSteel, nest: bool, outermost: int | None) -> Layout:
    """The plain arrangement if it works; or one that does, and is nearly as plain; or else one that got far."""
    search, plain = _Search(steel), _Choice(0.0, 0.0, _LEANS[0], _LEANS[0], nest, outermost)
    if search.works(plain):
        return search.layout(plain)
    x, y = [next(search.slides(across), None) for across in (0, 1)]
    if x is None or y is None:
        return search.layout(plain)
    choice = _mended(search, _Choice(x, y, *plain[2:]))
    if not search.works(choice) and search.is_tangled(choice):
        choice = _scattered(search, plain) or choice
    return search.layout(choice)


class _Search:
    """The arrangements tried for one joint, each as far as the first row that finds no room."""

    def __init__(self, steel: JointSteel) -> None:
        column, self.steel = steel.lower.layout, steel
        x, y = [size / 2 - column.cover for size in reversed(steel.sizes)]
        hoop = column.hoop_diameter
        cores = Slot(x, 0.0, hoop - x, x - hoop), Slot(y, 0.0, hoop - y, y - hoop)
        self.wished = nominal_rows(steel.layers, cores, steel.aggregate)
        levels = [nominal_row.z for nominal_row in self.wished]
        self._crank = min(levels), max(levels)
        self._tried: dict[_Choice, list[PlacedRow]] = {}
        self._turns: dict[int | None, list[NominalBarRow]] = {}
        self._columns: dict[tuple[float, ...], tuple[JointSteel, Obstructions]] = {}

    def placed(self, choice: _Choice, known: list[PlacedRow] | None = None) -> list[PlacedRow]:
        """`known` are its first rows, from a choice that does not differ in what bears on them."""
        if choice not in self._tried:
            rows = self._tried[choice] = known or []
            setting = self._setting(choice)
            for nominal_row in self._in_turn(choice)[len(rows) :]:
                if not settle(row := unplaced(self.steel, nominal_row), rows, setting):
                    break
                rows.append(row)
        return self._tried[choice]

    def works(self, choice: _Choice) -> bool:
        return len(self.placed(choice)) == len(self.wished)

    def stuck(self, choice: _Choice) -> PlacedRow:
        return unplaced(self.steel, self._in_turn(choice)[len(self.placed(choice))])

    def is_tangled(self, choice: _Choice) -> bool:
        """Whether more than its own direction may stand in the way of the row that is stuck."""
        row, lower = self.stuck(choice), self.steel.lower
        crossing = [other for other in self.placed(choice) if other.along != row.along]
        return bool(row.ending or lower.rotation or not lower.layout.per_face or crossing_ends(row, crossing))

    def layout(self, choice: _Choice) -> Layout:
        rows, setting = self.placed(choice).copy(), self._setting(choice)
        for nominal_row in self._in_turn(choice)[len(rows) :]:
            settle(row := unplaced(self.steel, nominal_row), rows, setting, insist=True)
            rows.append(row)
        return Layout(setting.steel, self._crank, tuple(rows))

    def slides(self, across: int) -> Iterator[float]:
        """Those of the column's bars at which each row would pass them if it were alone."""
        steel, both = self.steel, self.steel.lower.layout.per_face is None
        # A round cage turns for both directions at once, and in a turned one no slide serves one direction alone.
        asked = [] if steel.lower.rotation or (both and across) else self.wished
        rows = [
            unplaced(steel, nominal_row)
            for nominal_row in asked
            if both or nominal_row.layer.face.axis.position != across
        ]
        for slide in _slides(steel.lower, steel.upper, steel.aggregate, across):
            shade = _slid(steel.lower, steel.upper, *((0.0, slide) if across else (slide, 0.0)))[2]
            if all(thread(row.nominal_row.slots, column_bars_met(row, shade, self._crank), row.gap) for row in rows):
                yield slide

    def _in_turn(self, choice: _Choice) -> list[NominalBarRow]:
        if choice.outermost not in self._turns:
            self._turns[choice.outermost] = in_turn(self.steel, self.wished, choice.outermost)
        return self._turns[choice.outermost]

    def _column(self, slide: tuple[float, ...]) -> tuple[JointSteel, Obstructions]:
        if slide not in self._columns:
            lower, upper, shade = _slid(self.steel.lower, self.steel.upper, *slide)
            self._columns[slide] = JointSteel(lower, upper, *self.steel[2:]), shade
        return self._columns[slide]

    def _setting(self, choice: _Choice) -> PlacementOrder:
        return PlacementOrder(*self._column(choice[:2]), self._crank, choice.nest, (choice.lean_x, choice.lean_y))


def _mended(search: _Search, choice: _Choice) -> _Choice:
    """For as long as some change in the direction of the row that is stuck lets it in."""
    while not search.works(choice):
        count = len(search.placed(choice))
        better = next((other for other in _near(search, choice) if len(search.placed(other)) > count), None)
        if better is None:
            break
        choice = better
    return choice


def _near(search: _Search, choice: _Choice) -> Iterator[_Choice]:
    row = search.stuck(choice)
    ends = any(each.ending and each.along == row.along for each in (*search.placed(choice), row))
    for slide in search.slides(1 - row.along):
        slid = choice.but(1 - row.along, slide)
        same = list(takewhile(lambda each: not each.ending or each.along != row.along, search.placed(slid)))
        for lean in _LEANS if ends else _LEANS[:1]:
            search.placed(other := slid.but(2 + row.along, lean), same.copy())
            yield other


def _scattered(search: _Search, plain: _Choice) -> _Choice | None:
    """Where the choices bear on one another, a fixed, scattered sample finds more than changing one at a time."""
    ends = [
        any(False in nominal_row.passing and nominal_row.layer.face.axis is axis for nominal_row in search.wished)
        for axis in Axis
    ]
    options: list[list[Any]] = [
        list(search.slides(0)),
        list(search.slides(1)),
        *(list(LateralBias) if each else [LateralBias.NONE] for each in ends),
        [plain.nest, False] if any(ends) else [plain.nest],
        [None, 0, 1] if any(ends) and plain.outermost is None else [plain.outermost],
    ]
    scatter = random.Random(0).random
    sample = (_Choice(*[each[int(scatter() * len(each))] for each in options]) for _ in range(_TRIES))
    choice = next(filter(search.works, sample), None)
    if choice is None:
        return None
    for place, each in enumerate(options):  # as plain as it can be
        choice = next(filter(search.works, [choice.but(place, option) for option in each]))
    return choice


@lru_cache(maxsize=8192)
def _slid(
    lower: ColumnSteel, upper: ColumnSteel | None, x: float, y: float
) -> tuple[ColumnSteel, ColumnSteel | None, Obstructions]:
    if x or y:
        below = lower.layout
        if upper and (upper.layout.per_face, upper.layout.bars.count) == (below.per_face, below.bars.count):
            upper = upper._replace(slide=(x, y))
        lower = lower._replace(slide=(x, y))
    return lower, upper, Obstructions(uprights(lower, upper))


@lru_cache(maxsize=4096)
def _slides(lower: ColumnSteel, upper: ColumnSteel | None, aggregate: float, across: int) -> list[float]:
    """The moves of the column's bars that their own clear spacing allows, the least first."""
    column = lower.layout
    if column.per_face is None:
        return [0.0] if across else [column.pitch(Axis.X) * eighths / 8 for eighths in (0, 4, 2, 6, 1, 3, 5, 7)]
    count, spare = column.per_face[across], math.inf
    for each in (lower, upper):
        if each and each.layout.per_face == column.per_face:
            size = each.layout.bars.largest
            spare = min(spare, each.layout.pitch(list(Axis)[across]) - size - least_column_gap(size, aggregate))
    if count == 2 or spare < 1:
        return [0.0]
    out, inward = (float(int(min(_SLIDE, room))) for room in (spare, spare if count == 3 else spare / 2))
    return sorted(dict.fromkeys([0.0, -min(12.0, inward), min(12.0, out), -inward, out]), key=abs)
