"""Looking for an arrangement in which every row of beam bars finds room."""

import math
import random
from functools import lru_cache
from typing import Any

from ...model.sections import Axis
from .columns import shadows
from .lanes import Slot, thread
from .placed import Layout
from .rows import Row, Way, column_bars_met, place
from .steel import Steel, least_column_gap
from .wishes import Lean, wishes

_SLIDE = 25.0  # the most that a column's bar is moved along its face
_TRIES = 40

# The slides along x and y, the leans in x and y, whether hooks are nested, and the direction that is outermost.
_Choice = tuple[float, float, Lean, Lean, bool, int | None]


@lru_cache(maxsize=2048)
def best_layout(steel: Steel, nest: bool, outermost: int | None) -> Layout:
    """The plain arrangement if it works; or one that does, made as plain as it can be; or else the least bad."""
    column = steel.lower.layout
    halves = [size / 2 - column.cover for size in reversed(steel.sizes)]
    x, y = (Slot(half, 0.0, column.hoop_diameter - half, half - column.hoop_diameter) for half in halves)
    wished = wishes(steel.layers, (x, y), steel.aggregate)
    crank = min([wish.z for wish in wished]), max([wish.z for wish in wished])
    tried: dict[_Choice, Layout] = {}

    def attempt(choice: _Choice) -> Layout:
        if choice not in tried:
            slid, way = _slid(steel, *choice[:2]), Way(choice[4], choice[5], choice[2:4])
            tried[choice] = Layout(slid, crank, place(slid, wished, crank, way))
        return tried[choice]

    plain = attempt((0.0, 0.0, Lean.NONE, Lean.NONE, nest, outermost))
    if not plain.blocked or not all(slides := [_useful_slides(plain, across) for across in (0, 1)]):
        return plain
    ends = [any(row.ending and row.along == along for row in plain.rows) for along in (0, 1)]
    options: list[list[Any]] = [
        *slides,
        *(list(Lean) if each else [Lean.NONE] for each in ends),
        [nest, False] if any(ends) else [nest],
        [0, 1] if any(ends) and outermost is None else [],
    ]
    options[-1].insert(0, outermost)
    # The choices bear on one another, so trying them one at a time finds less than a fixed, scattered sample.
    scatter, choice = random.Random(0).random, [each[0] for each in options]
    for _ in range(_TRIES):
        if not attempt(tuple(choice)).blocked:
            break
        choice = [each[int(scatter() * len(each))] for each in options]
    else:
        return min(tried.values(), key=lambda each: each.missing)
    for index, each in enumerate(options):
        plainer = ([*choice[:index], option, *choice[index + 1 :]] for option in each)
        choice = next(other for other in plainer if not attempt(tuple(other)).blocked)
    return attempt(tuple(choice))


def _slid(steel: Steel, x: float, y: float) -> Steel:
    if not x and not y:
        return steel
    lower, upper = steel.lower, steel.upper
    if upper and (upper.layout.per_face, upper.layout.bars.count) == (lower.layout.per_face, lower.layout.bars.count):
        upper = upper._replace(slide=(x, y))
    return steel._replace(lower=lower._replace(slide=(x, y)), upper=upper)


def _slides(steel: Steel, across: int) -> list[float]:
    """The moves of the column's bars that their own clear spacing allows, the least first."""
    column = steel.lower.layout
    if column.per_face is None:
        return [0.0] if across else [column.pitch(Axis.X) * eighths / 8 for eighths in (0, 4, 2, 6, 1, 3, 5, 7)]
    count, spare = column.per_face[across], math.inf
    for each in (steel.lower, steel.upper):
        if each and each.layout.per_face == column.per_face:
            size = each.layout.bars.largest
            spare = min(spare, each.layout.pitch(list(Axis)[across]) - size - least_column_gap(size, steel.aggregate))
    if count == 2 or spare < 1:
        return [0.0]
    out, inward = (float(int(min(_SLIDE, room))) for room in (spare, spare if count == 3 else spare / 2))
    return sorted(dict.fromkeys([0.0, -min(12.0, inward), min(12.0, out), -inward, out]), key=abs)


def _useful_slides(plain: Layout, across: int) -> list[float]:
    """Those at which each row would pass the column's bars if it were alone."""
    steel = plain.steel
    both = steel.lower.layout.per_face is None  # a round cage turns for both directions at once
    rows = [row for row in plain.rows if both or row.along != across]

    def passes(slid: Steel, row: Row) -> bool:
        bars = column_bars_met(row, shadows(slid.lower, slid.upper), plain.crank)
        return thread(row.wish.slots, bars, row.gap) is not None

    slides = _slides(steel, across)
    if steel.lower.rotation or (both and across):  # then neither slide serves one direction alone
        return slides
    moved = ((slide, _slid(steel, *((0.0, slide) if across else (slide, 0.0)))) for slide in slides)
    return [slide for slide, slid in moved if all(passes(slid, row) for row in rows)]
