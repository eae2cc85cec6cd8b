"""The hooks of the column bars under a roof: in tiers below the top bars, each turned to where it finds room."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from freecad_joints.geometry.plan import Point, heading, minus, moved, turned

from .bar_offsets import TOUCH, Span, merged
from .columns import ColumnBar, distance_to_segment, in_core
from .rows import PlacedRow, inside_bend
from .steel import HookSize, JointSteel, hook_size

_TIERS = 4
_SECOND_TIER = 1.5  # the depth of its centre, in bar diameters
_BELOW_SECOND_TIER = 1.6
_SMALL_SKEW, _ANY_SKEW = 50.0, 180.0  # degrees by which a tail may turn from square to its face
_SKEWS = [float(skew) for skew in range(-170, 180, 10)]
_ANTICLOCKWISE_FIRST = 0.01  # breaks the tie between two skews as small
_RAISED_TRIES = 3
_TAIL_SAMPLES = 8  # the points of a tail at which its cover is examined
_FAR = 1e4  # beyond any joint


class Hook(NamedTuple):
    """The hook of one column bar."""

    degrees: float  # the bearing of its tail
    level: float  # of its tail's centre
    clear: bool = True  # False if it found no room


class _Obstacle(NamedTuple):
    """In plan, a stretch of bar that a tail must keep clear of."""

    start: Point
    end: Point
    radius: float
    low: bool = False  # it stops below the tail, so only the bend must clear it


Hooks = dict[ColumnBar, Hook]
_Covered = Callable[[ColumnBar, float], bool]


class _Scheme(NamedTuple):
    """One way of laying the hooks in tiers."""

    upper_along: int  # the direction of the upper tier
    most_skew: float  # in that tier
    corners_first: bool
    ceiling: float  # the level under which that tier lies


def roof_hooks(
    steel: JointSteel,
    bars: tuple[ColumnBar, ...],
    rows: tuple[PlacedRow, ...],
    *,
    ceiling: float,
    allowed_drop: float,
    known: dict[int, Hooks],
) -> Hooks:
    """The hooks by the first scheme that needs only two tiers or the allowed drop, or else by the highest.

    `known` keeps each trial by its number, since the order of trying is the same whatever drop is allowed.
    """
    size = steel.lower.layout.bars.largest
    two_tiers = _SECOND_TIER * size + TOUCH

    def cost(hooks: Hooks) -> tuple[int, float]:
        drop = ceiling - min(hook.level for hook in hooks.values())
        return sum(not hook.clear for hook in hooks.values()), max(drop, two_tiers)

    tried: list[Hooks] = []
    covered, floor = _coverage(steel), -math.inf
    for scheme in _schemes(rows, ceiling, size):
        order = sorted(bars, key=lambda bar: math.hypot(*bar.foot), reverse=scheme.corners_first)
        for _ in range(1 if scheme.ceiling == ceiling else _RAISED_TRIES):
            if len(tried) not in known:
                known[len(tried)] = _in_tiers(steel, covered, order, rows, scheme, floor)
            hooks = known[len(tried)]
            if cost(hooks) <= (0, max(allowed_drop, two_tiers)):
                return hooks
            tried.append(hooks)
            if all(hook.clear for hook in hooks.values()):  # only a trial that stays higher is now of use
                floor = min(hook.level for hook in hooks.values()) + TOUCH
            # Those that fell too low choose first in the next trial.
            low = [
                bar for bar, hook in hooks.items() if not hook.clear or ceiling - hook.level > _BELOW_SECOND_TIER * size
            ]
            order = list(dict.fromkeys(low + order))
    return min(tried, key=cost)


def _schemes(rows: tuple[PlacedRow, ...], ceiling: float, size: float) -> list[_Scheme]:
    """The schemes to try, the plainest first."""
    schemes = [_Scheme(along, _SMALL_SKEW, corners_first=False, ceiling=ceiling) for along in (0, 1)]
    # The upper tier may instead lie between the inner top bars, under the outer ones.
    tops = [row for row in rows if row.layer.is_top]
    raised = min(ceiling + size, max(row.z - row.size / 2 for row in tops))
    if raised > ceiling + size / 2:
        inner = min(tops, key=lambda row: row.z)
        schemes += [_Scheme(inner.along, _SMALL_SKEW, corners_first=first, ceiling=raised) for first in (False, True)]
    return schemes + [_Scheme(along, _ANY_SKEW, corners_first=True, ceiling=ceiling) for along in (0, 1)]


def _in_tiers(
    steel: JointSteel,
    covered: _Covered,
    order: list[ColumnBar],
    rows: tuple[PlacedRow, ...],
    scheme: _Scheme,
    floor: float,
) -> Hooks:
    """The hooks by one scheme, down to `floor`. They turn toward the core if they can, and into a beam if not.

    A tail may pass over a bar that stops in a lower tier.
    """
    hooks: Hooks = {}
    bends: list[_Obstacle] = []
    waiting, rules, size = list(order), steel.rules, steel.lower.layout.bars.largest
    inward, first_tier = {}, {}
    for bar in waiting:
        inward[bar], first_tier[bar] = _inward(steel, bar, scheme.upper_along)

    def free_bearing(bar: ColumnBar, most_skew: float, obstacles: list[_Obstacle]) -> float | None:
        skews = _free_skews(bar, inward[bar], most_skew, obstacles, hook_size(rules, bar.size))
        return next((inward[bar] + skew for skew in skews if covered(bar, inward[bar] + skew)), None)

    for tier in range(_TIERS):
        level = scheme.ceiling - size * (tier + 0.5)
        if not waiting or level < floor:
            break
        most_skew = _ANY_SKEW if tier else scheme.most_skew
        obstacles = _beam_bars(rows, level, size / 2, hook_size(rules, size).radius) + bends
        standing = {id(bar): _Obstacle(bar.foot, bar.foot, bar.size / 2, low=first_tier[bar] > tier) for bar in waiting}
        for bar in [bar for bar in waiting if first_tier[bar] <= tier]:
            others = [standing[id(each)] for each in waiting if each is not bar]
            degrees = free_bearing(bar, most_skew, obstacles + others)
            if degrees is None and tier:
                degrees = free_bearing(bar, most_skew, obstacles + [each._replace(low=True) for each in others])
            if degrees is not None:
                way, hook = heading(degrees), hook_size(rules, bar.size)
                obstacles.append(_Obstacle(bar.foot, moved(bar.foot, way, hook.length), bar.size / 2))
                bends.append(_Obstacle(bar.foot, moved(bar.foot, way, hook.radius), bar.size / 2))
                hooks[bar] = Hook(degrees, level)
                waiting.remove(bar)
    for bar in waiting:
        degrees = free_bearing(bar, _ANY_SKEW, [])
        level = scheme.ceiling - _SECOND_TIER * size
        hooks[bar] = Hook(inward[bar] if degrees is None else degrees, level, clear=False)
    return hooks


def _inward(steel: JointSteel, bar: ColumnBar, upper_along: int) -> tuple[float, int]:
    """The bearing square to the bar's face, and the first tier for that face. A corner bar joins the upper tier."""
    lower = steel.lower
    (x, y), (width, depth) = turned(bar.foot, -lower.rotation), lower.layout.section.sizes
    if width / 2 - abs(x) <= depth / 2 - abs(y) + (-1 if upper_along else 1):
        return lower.rotation + (180 if x > 0 else 0), upper_along
    return lower.rotation + (270 if y > 0 else 90), 1 - upper_along


def _beam_bars(rows: tuple[PlacedRow, ...], level: float, radius: float, bend_radius: float) -> list[_Obstacle]:
    """The beams' hooks and heads that reach a tier's level, and any bars that lie at it."""
    obstacles, bend_foot = [], level - bend_radius
    for row in rows:
        low = not row.spans(level, radius + row.end_radius)
        alongside = bend_foot < row.z < level + radius + row.size / 2 - TOUCH
        if low and not alongside and not row.spans(bend_foot, radius + row.end_radius):
            continue
        depth = (level - row.z) * row.hook_sign - (0.0 if row.layer.is_top else bend_radius)
        apart = radius + row.size / 2
        bend = inside_bend(row.bend_radius, depth, apart) - apart if row.tail else 0.0
        for offset, reach in zip(row.bar_offsets, row.reaches, strict=True):
            if reach is not None or alongside:
                far = _FAR if reach is None else reach - row.size / 2
                near = -_FAR if alongside else far - bend
                obstacles.append(_Obstacle(row.in_plan(far, offset), row.in_plan(near, offset), row.end_radius, low))
    return obstacles


def _free_skews(bar: ColumnBar, inward: float, most: float, obstacles: list[_Obstacle], hook: HookSize) -> list[float]:
    """The turns from `inward`, up to `most`, at which a bar's tail clears the obstacles; the smallest first."""
    barred: list[Span] = []
    foot, size = bar.foot, bar.size
    (x, y), (bend, tail) = foot, hook
    for other in obstacles:
        (x0, y0), (x1, y1), radius, stops_below = other
        extent = bend if stops_below else tail
        reach = extent + size / 2 + radius
        if (
            x0 - x >= reach <= x1 - x
            or x - x0 >= reach <= x - x1
            or y0 - y >= reach <= y1 - y
            or y - y0 >= reach <= y - y1
        ):
            continue  # both its ends are out of reach on one side
        skews = _barred_skews(foot, size, extent, inward, other)
        if skews is None:
            return []
        barred += skews
    free, start = [], -math.inf
    for low, high in (*merged(barred), (math.inf, math.inf)):
        free += [start, low, *_SKEWS[bisect_left(_SKEWS, start) : bisect_right(_SKEWS, low)]]
        start = high
    by_size = sorted([(abs(skew - _ANTICLOCKWISE_FIRST), skew) for skew in free if -most <= skew <= most])
    return [skew for _, skew in by_size]


@lru_cache(maxsize=8192)
def _barred_skews(foot: Point, size: float, extent: float, inward: float, other: _Obstacle) -> tuple[Span, ...] | None:
    """The turns from `inward` at which a hook of this extent would meet an obstacle; None if the bar itself does."""
    apart = other.radius + size / 2
    distance = distance_to_segment(foot, other.start, other.end)
    if distance < apart - 0.01:
        return None
    if distance >= extent + apart:
        return ()
    first, last = _blocked_bearings(foot, other, extent + apart, apart)
    low = (first - inward + 180) % 360 - 180
    high = low + last - first
    return ((low, high), (low - 360, high - 360)) if high > 180 else ((low, high),)


def _blocked_bearings(foot: Point, other: _Obstacle, reach: float, apart: float) -> Span:
    """The bearings from a bar that are blocked by the part of an obstacle within `reach`."""
    (x, y), (u, v) = minus(other.start, foot), minus(other.end, other.start)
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
    """A test of whether a tail at a bearing is within the core, or passes from it into a beam."""
    beams = {(layer.face.axis.position, layer.face.sign, layer.sides, layer.inset) for layer in steel.layers}

    def in_beam(point: Point, size: float) -> bool:
        for along, sign, (left, right), inside_stirrup in beams:
            inset = inside_stirrup + size / 2
            if sign * point[along] > 0 and left + inset <= point[1 - along] <= right - inset:
                return True
        return False

    @cache
    def covered(bar: ColumnBar, degrees: float) -> bool:
        way, length = heading(degrees), hook_size(steel.rules, bar.size).length
        for step in range(_TAIL_SAMPLES, 0, -1):
            point = moved(bar.foot, way, length * step / _TAIL_SAMPLES)
            if in_core(steel.lower, point, bar.size):
                return True
            if not in_beam(point, bar.size):
                return False
        return True

    return covered
