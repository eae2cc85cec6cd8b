"""The hooks of the column bars under a roof: in two tiers below the top bars, each turned to where it finds room."""

import math
from typing import NamedTuple

from ...model.plan import Point, cross, heading, minus, moved, turned
from ...model.site import Site
from ..bends import bend_radius, hook_length
from ..layout import Layout, Upright
from ..layout.columns import in_core, to_segment
from .sets import on_axis

_SKEWS = (0, *(side * skew for skew in (*range(4, 48, 4), *range(50, 181, 5)) for side in (1, -1)))


class _Taken(NamedTuple):
    """In plan, a stretch of bar that the tails of some tiers must keep clear of."""

    start: Point
    end: Point
    radius: float
    tiers: tuple[int, ...] = (0, 1)


def roof_hooks(site: Site, layout: Layout) -> dict[Upright, tuple[float, float]]:
    """Each bar's tail, as its bearing and level. Toward the core if it can be; into a beam if not."""
    lower = layout.steel.lower
    size = lower.layout.bars.largest
    levels = [layout.under_top_bars - size * (tier + 0.5) for tier in (0, 1)]
    taken = _beam_bars(layout, levels, size)
    inward = {bar: _inward(layout, bar) for bar in layout.uprights}
    waiting = sorted(layout.uprights, key=lambda bar: (inward[bar][1], -math.hypot(*bar.foot)))
    hooks = {}
    while waiting:
        bar = waiting.pop(0)
        # An upper tail may pass over a bar that is to stop in the lower tier.
        others = [_Taken(each.foot, each.foot, each.size / 2, (0, 1)[inward[each][1] :]) for each in waiting]
        degrees, tier = _turn(site, layout, bar, *inward[bar], taken + others)
        way = heading(degrees)
        taken.append(_Taken(bar.foot, moved(bar.foot, way, hook_length(bar.size)), bar.size / 2, (tier,)))
        if tier == 0:
            taken.append(_Taken(bar.foot, moved(bar.foot, way, bend_radius(bar.size)), bar.size / 2, (1,)))
        hooks[bar] = degrees, levels[tier]
    return hooks


def _inward(layout: Layout, bar: Upright) -> tuple[float, int]:
    """The bearing square to the bar's face, and the tier of that face."""
    lower = layout.steel.lower
    (x, y), (width, depth) = turned(bar.foot, -lower.rotation), lower.layout.section.sizes
    if width / 2 - abs(x) <= depth / 2 - abs(y) + 1:
        return lower.rotation + (180 if x > 0 else 0), 0
    return lower.rotation + (270 if y > 0 else 90), 1


def _beam_bars(layout: Layout, levels: list[float], size: float) -> list[_Taken]:
    """The beams' hooks and heads, and any bars that lie as low as the column's hooks."""
    taken = []
    for row in layout.rows:
        in_the_way = row.turn > 0 and row.z > levels[1] - size / 2 - row.size / 2
        if not in_the_way and not row.spans(levels[0], size + row.girth) and not row.spans(levels[1], size + row.girth):
            continue
        for lane, reach in zip(row.lanes, row.reaches, strict=True):
            if reach is not None or in_the_way:
                far = 1e4 if reach is None else reach - row.size / 2
                near = -1e4 if in_the_way else far - (bend_radius(row.size) if row.tail and row.turn < 0 else 0.0)
                start, end = (on_axis(row.along, -row.sign * u, lane, 0.0)[:2] for u in (far, near))
                taken.append(_Taken(start, end, row.girth))
    return taken


def _turn(site: Site, layout: Layout, bar: Upright, inward: float, own: int, taken: list[_Taken]) -> tuple[float, int]:
    length, fallback = hook_length(bar.size), None
    near = [each for each in taken if to_segment(bar.foot, each.start, each.end) < length + bar.size + each.radius]
    tiers = [[each for each in near if tier in each.tiers] for tier in (0, 1)]
    for skew in _SKEWS:
        way = heading(inward + skew)
        tip = moved(bar.foot, way, length)
        if all(_covered(site, layout, moved(bar.foot, way, length * share / 6), bar.size) for share in range(6, 0, -1)):
            fallback = inward + skew if fallback is None else fallback
            for tier in (own, 1 - own) if abs(skew) > 20 else (own,):
                if not any(_meet(bar.foot, tip, bar.size / 2, each) for each in tiers[tier]):
                    return inward + skew, tier
    return inward if fallback is None else fallback, own


def _covered(site: Site, layout: Layout, point: Point, size: float) -> bool:
    if in_core(layout.steel.lower, point, size):
        return True
    inset = max(layer.inset for layer in layout.steel.layers) + size / 2
    for arm in site.arms:
        along = arm.face.axis.position
        if (
            arm.stub is None
            and arm.face.sign * point[along] > 0
            and abs(point[1 - along] - arm.offset) <= arm.width / 2 - inset
        ):
            return True
    return False


def _meet(start: Point, end: Point, radius: float, other: _Taken) -> bool:
    apart = radius + other.radius - 1e-6
    way, length = minus(end, start), math.dist(start, end)
    a, b = cross(way, minus(other.start, start)) / length, cross(way, minus(other.end, start)) / length
    if min(a, b) >= apart or max(a, b) <= -apart:
        return False
    theirs = minus(other.end, other.start)
    if a * b < 0 and cross(theirs, minus(start, other.start)) * cross(theirs, minus(end, other.start)) < 0:
        return True
    ends = [to_segment(point, start, end) for point in (other.start, other.end)]
    return min(*ends, *(to_segment(point, other.start, other.end) for point in (start, end))) < apart
