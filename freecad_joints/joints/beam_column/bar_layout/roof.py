"""The hooks of the column bars under a roof: in tiers below the top bars, each turned to where it finds room."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from freecad_joints.drafting.bends import bend_radius, hook_length
from freecad_joints.geometry.plan import Point, heading, moved, turned

from .bar_offsets import Span, merged
from .columns import ColumnBar, in_core, to_segment
from .rows import PlacedRow, inside_bend
from .steel import JointSteel

_TIERS = 4
# The direction of the upper tier, the degrees by which its tails may turn, and whether the corners go first.
_WAYS = ((0, 50.0, False), (1, 50.0, False), (0, 180.0, True), (1, 180.0, True))
_EVERY_WAY = [float(skew) for skew in range(-170, 180, 10)]
_LEAN = 0.01  # of two turns as small, the anticlockwise one is tried first


class Hook(NamedTuple):
    degrees: float  # the bearing of its tail
    level: float  # of its tail's centre
    clear: bool = True  # False if it found no room


class _Taken(NamedTuple):
    """In plan, a stretch of bar that a tail must keep clear of."""

    start: Point
    end: Point
    radius: float
    low: bool = False  # it stops below the tail, so only the bend must clear it


Hooks = dict[ColumnBar, Hook]
Ways = dict[int, Hooks]  # by their place in the order of trying, which is the same whatever drop is allowed
_Covered = Callable[[ColumnBar, float], bool]


def roof_hooks(
    steel: JointSteel,
    bars: tuple[ColumnBar, ...],
    rows: tuple[PlacedRow, ...],
    ceiling: float,
    allowed: float,
    known: Ways,
) -> Hooks:
    """The first of a few ways that needs only two tiers, or the drop `allowed`; or else the one that stays highest."""
    size = steel.lower.layout.bars.largest
    tops = [row for row in rows if row.turn < 0]
    ways = [(first, skew, corners, ceiling) for first, skew, corners in _WAYS]
    # The upper tier may instead lie between the inner top bars, under the outer ones.
    if (raised := min(ceiling + size, max(row.z - row.size / 2 for row in tops))) > ceiling + size / 2:
        ways[2:2] = [(min(tops, key=lambda row: row.z).along, 50.0, corners, raised) for corners in (False, True)]

    def cost(hooks: Hooks) -> tuple[int, float]:
        drop = ceiling - min(hook.level for hook in hooks.values())
        return sum(not hook.clear for hook in hooks.values()), max(drop, 1.5 * size + 1e-6)

    tried: list[Hooks] = []
    covered, floor = _coverage(steel), -math.inf
    for first, skew, corners, under in ways:
        inward = {bar: _inward(steel, bar, first) for bar in bars}
        order = sorted(bars, key=lambda bar: math.hypot(*bar.foot), reverse=corners)
        for _ in range(1 if under == ceiling else 3):
            if len(tried) not in known:
                known[len(tried)] = _in_tiers(steel, covered, list(order), inward, rows, (floor, under), skew)
            hooks = known[len(tried)]
            if cost(hooks) <= (0, max(allowed, 1.5 * size + 1e-6)):
                return hooks
            tried.append(hooks)
            if not cost(hooks)[0]:  # only a way that stays higher is now of use
                floor = min(hook.level for hook in hooks.values()) + 1e-6
            # Those that fell too low choose first in the next try.
            low = [bar for bar, hook in hooks.items() if not hook.clear or ceiling - hook.level > 1.6 * size]
            order = list(dict.fromkeys(low + order))
    return min(tried, key=cost)


def _in_tiers(
    steel: JointSteel,
    covered: _Covered,
    waiting: list[ColumnBar],
    inward: dict[ColumnBar, tuple[float, int]],
    rows: tuple[PlacedRow, ...],
    levels: Span,
    first_skew: float,
) -> Hooks:
    """Toward the core if they can be; into a beam if not. A tail may pass over a bar that stops in a lower tier."""
    hooks: Hooks = {}
    bends: list[_Taken] = []
    size, (floor, ceiling) = steel.lower.layout.bars.largest, levels
    for tier, skew in enumerate((first_skew, *[180.0] * (_TIERS - 1))):
        level = ceiling - size * (tier + 0.5)
        if not waiting or level < floor:
            break
        taken = _beam_bars(rows, level, size / 2) + bends
        due = [bar for bar in waiting if inward[bar][1] <= tier]
        standing = {id(bar): _Taken(bar.foot, bar.foot, bar.size / 2, inward[bar][1] > tier) for bar in waiting}
        for bar in due:
            others = [standing[id(each)] for each in waiting if each is not bar]
            degrees = _turn(covered, bar, inward[bar][0], skew, taken + others)
            if degrees is None and tier:
                degrees = _turn(
                    covered, bar, inward[bar][0], skew, taken + [_Taken(*each[:3], low=True) for each in others]
                )
            if degrees is not None:
                way = heading(degrees)
                taken.append(_Taken(bar.foot, moved(bar.foot, way, hook_length(bar.size)), bar.size / 2))
                bends.append(_Taken(bar.foot, moved(bar.foot, way, bend_radius(bar.size)), bar.size / 2))
                hooks[bar] = Hook(degrees, level)
                waiting.remove(bar)
    for bar in waiting:
        degrees = _turn(covered, bar, inward[bar][0], 180.0, [])
        hooks[bar] = Hook(inward[bar][0] if degrees is None else degrees, ceiling - 1.5 * size, clear=False)
    return hooks


def _inward(steel: JointSteel, bar: ColumnBar, first: int) -> tuple[float, int]:
    """The bearing square to the bar's face, and the first tier for that face."""
    lower = steel.lower
    (x, y), (width, depth) = turned(bar.foot, -lower.rotation), lower.layout.section.sizes
    if width / 2 - abs(x) <= depth / 2 - abs(y) + (-1 if first else 1):
        return lower.rotation + (180 if x > 0 else 0), first
    return lower.rotation + (270 if y > 0 else 90), 1 - first


def _beam_bars(rows: tuple[PlacedRow, ...], level: float, radius: float) -> list[_Taken]:
    """The beams' hooks and heads that reach a level, and any bars that lie at it."""
    taken = []
    for row in rows:
        low, foot = not row.spans(level, radius + row.girth), level - bend_radius(2 * radius)
        alongside = foot < row.z < level + radius + row.size / 2 - 1e-6
        if low and not alongside and not row.spans(foot, radius + row.girth):
            continue
        depth = (level - row.z) * row.turn - (bend_radius(2 * radius) if row.turn > 0 else 0.0)
        apart = radius + row.size / 2
        bend = inside_bend(row.size, depth, apart) - apart if row.tail else 0.0
        for lane, reach in zip(row.lanes, row.reaches, strict=True):
            if reach is not None or alongside:
                far = 1e4 if reach is None else reach - row.size / 2
                near = -1e4 if alongside else far - bend
                start, end = ((lane, -row.sign * u) if row.along else (-row.sign * u, lane) for u in (far, near))
                taken.append(_Taken(start, end, row.girth, low))
    return taken


def _turn(covered: _Covered, bar: ColumnBar, inward: float, most: float, taken: list[_Taken]) -> float | None:
    """The free bearing nearest to `inward` at which the tail has its cover."""
    barred: list[Span] = []
    foot, size = bar.foot, bar.size
    (x, y), tail, bend = foot, hook_length(size) + size / 2, bend_radius(size) + size / 2
    for other in taken:
        (x0, y0), (x1, y1), radius, low = other
        far = (bend if low else tail) + radius
        if x0 - x >= far <= x1 - x or x - x0 >= far <= x - x1 or y0 - y >= far <= y1 - y or y - y0 >= far <= y - y1:
            continue  # both its ends are out of reach on one side
        if (skews := _barred(foot, size, inward, other)) is None:
            return None
        barred += skews
    free, start = [], -math.inf
    for low_end, high_end in (*merged(barred), (math.inf, math.inf)):
        free += [start, low_end, *_EVERY_WAY[bisect_left(_EVERY_WAY, start) : bisect_right(_EVERY_WAY, low_end)]]
        start = high_end
    for _, skew in sorted([(abs(skew - _LEAN), skew) for skew in free if -most <= skew <= most]):
        if covered(bar, inward + skew):
            return inward + skew
    return None


@lru_cache(maxsize=8192)
def _barred(foot: Point, size: float, inward: float, other: _Taken) -> tuple[Span, ...] | None:
    """The turns from `inward` at which a tail would meet a stretch; None if the bar itself does."""
    apart = other.radius + size / 2
    distance = to_segment(foot, other.start, other.end)
    if distance < apart - 0.01:
        return None
    if distance >= (reach := (bend_radius(size) if other.low else hook_length(size)) + apart):
        return ()
    low, high = _shadow(foot, other, reach, apart)
    low, high = (start := (low - inward + 180) % 360 - 180), start + high - low
    return ((low, high), (low - 360, high - 360)) if high > 180 else ((low, high),)


def _shadow(foot: Point, other: _Taken, reach: float, apart: float) -> Span:
    """The bearings from a bar that the part of a stretch within `reach` covers."""
    x, y, u, v = (
        other.start[0] - foot[0],
        other.start[1] - foot[1],
        other.end[0] - other.start[0],
        other.end[1] - other.start[1],
    )
    shares = [0.0]
    if square := u * u + v * v:
        middle = -(x * u + y * v) / square
        half = math.sqrt(max(0.0, middle**2 - (x * x + y * y - reach**2) / square))
        shares = [max(0.0, middle - half), min(1.0, middle + half)]
    bearings: list[float] = []
    for share in shares:
        a, b = x + share * u, y + share * v
        centre, width = math.degrees(math.atan2(b, a)), math.degrees(math.asin(min(1.0, apart / math.hypot(a, b))))
        if bearings:  # the short way round from the first end
            first = (bearings[0] + bearings[1]) / 2
            centre = first + (centre - first + 180) % 360 - 180
        bearings += (centre - width, centre + width)
    return min(bearings), max(bearings)


def _coverage(steel: JointSteel) -> _Covered:
    """Whether a tail at a bearing is within the core, or passes from it into a beam."""
    beams = {(each.face.axis.position, each.face.sign, each.sides, each.inset) for each in steel.layers}

    @cache
    def covered(bar: ColumnBar, degrees: float) -> bool:
        way, length = heading(degrees), hook_length(bar.size)
        for step in range(8, 0, -1):
            point = moved(bar.foot, way, length * step / 8)
            if in_core(steel.lower, point, bar.size):
                return True
            for along, sign, (left, right), to_stirrup in beams:
                inset = to_stirrup + bar.size / 2
                if sign * point[along] > 0 and left + inset <= point[1 - along] <= right - inset:
                    break
            else:
                return False
        return True

    return covered
