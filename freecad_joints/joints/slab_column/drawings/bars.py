"""Where the slab's bars, studs and stirrups lie."""

import math
from dataclasses import dataclass
from itertools import pairwise

from freecad_joints.drafting.bends import arc, hook
from freecad_joints.geometry.plan import Bounds, Point, bounds_of
from freecad_joints.mechanics.punching import OUTWARD, reach, rectangle
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.sections import Axis

from ..analysis.bar_space import core_width, embedment
from ..analysis.punching_geometry import PunchingGeometry, sides_of
from ..model import SlabEnd
from .concrete import at_edge, openings_in, window

_MARGIN = 200.0  # of slab, shown beyond the steel
_INSIDE_CORE = 25.0  # how far the integrity bars keep from the sides of the column's core
_RAIL_INSET = 25.0  # of a rail's centre, beyond the cover of a free edge


@dataclass(frozen=True, kw_only=True)
class BarRun:
    """Like bars along an axis."""

    axis: Axis
    top: bool
    diameter: float
    places: tuple[float, ...]  # across the axis
    level: float  # of their centres; the slab's top is at zero
    path: tuple[Point, ...]  # along the axis, and in level

    @property
    def ends(self) -> tuple[float, float]:
        along = [point[0] for point in self.path]
        return min(along), max(along)

    @property
    def length(self) -> float:
        return sum(math.dist(*pair) for pair in pairwise(self.path))


def shown_bounds(punching: PunchingGeometry) -> Bounds:
    """The part of the slab that is shown: all the steel that is drawn, the drop, and every edge at which bars end."""
    out = max([punching.near, *punching.near_edges.values(), *line_distances(punching)])
    x0, y0, x1, y1 = punching.support
    corners = [(x0 - out, y0 - out), (x1 + out, y1 + out)]
    if drop := punching.slab_geometry.drop:
        corners += rectangle(drop.bounds)
    corners += zip(transfer_band(punching, Axis.Y), transfer_band(punching, Axis.X), strict=True)
    return window(punching, bounds_of(corners), _MARGIN)


def bar_runs(punching: PunchingGeometry, shown: Bounds) -> list[BarRun]:
    """The top bars and then the integrity bars, in the order of their marks."""
    top = [_top_run(punching, axis, shown) for axis in Axis]
    return top + [run for axis in Axis for run in _integrity_runs(punching, axis, shown)]


def transfer_band(punching: PunchingGeometry, axis: Axis) -> tuple[float, float]:
    """The limits, across an axis, of the width in which the top bars along it transfer moment."""
    margins = punching.joint.code.transfer_margins(punching, axis)
    low, high = (reach(punching.support, face) + margin for face, margin in zip(sides_of(axis), margins, strict=True))
    return -low, high


def _top_run(punching: PunchingGeometry, axis: Axis, shown: Bounds) -> BarRun:
    """The top bars along an axis: at least the steel that the checks count. Those along x are the outer layer."""
    joint = punching.joint
    mat, (low, high) = joint.top.value[axis.position], transfer_band(punching, axis)
    count = max(2, math.ceil((high - low) / mat.spacing - 1e-6))
    clear = joint.cover.value + mat.diameter / 2
    low, high = max(low, clear - reach(shown, sides_of(axis)[0])), min(high, reach(shown, sides_of(axis)[1]) - clear)
    pitch = min(mat.spacing, (high - low) / (count - 1))
    first = (low + high - pitch * (count - 1)) / 2
    outer_layer = joint.top.value[0].diameter if axis is Axis.Y else 0.0
    level = -clear - outer_layer
    places = tuple(first + pitch * index for index in range(count))
    path = _path(punching, axis, shown, mat.diameter, level, top=True)
    return BarRun(axis=axis, top=True, diameter=mat.diameter, places=places, level=level, path=path)


def _integrity_runs(punching: PunchingGeometry, axis: Axis, shown: Bounds) -> list[BarRun]:
    """The bottom bars through the column's core along an axis, in a run for each size."""
    joint = punching.joint
    bars = joint.integrity.value[axis.position]
    spread = max(0.0, core_width(punching.calculation(), punching, axis) - bars.largest - 2 * _INSIDE_CORE)
    spread = max(spread, (bars.count - 1) * bars.largest)
    middle = (reach(punching.support, sides_of(axis)[1]) - reach(punching.support, sides_of(axis)[0])) / 2
    places = sorted(
        (middle + spread * (index / (bars.count - 1) - 0.5) for index in range(bars.count)),
        key=lambda at: -abs(at - middle),
    )
    if steel := joint.shear_steel:  # beside a rail, not on it
        clear = 2 * steel.bars.value.diameter + bars.largest / 2
        rails = [start[axis.other.position] for face, start in punching.rails if face.axis is axis]
        places = [next((rail + clear for rail in rails if abs(rail - at) < clear), at) for at in places]
    runs = []
    outer_layer = joint.integrity.value[0].largest if axis is Axis.Y else 0.0
    for size in dict.fromkeys(bars.diameters):
        level = joint.cover.value + size / 2 - punching.h + outer_layer
        own = tuple(sorted(at for at, each in zip(places, bars.diameters, strict=True) if each == size))
        path = _path(punching, axis, shown, size, level, top=False)
        runs.append(BarRun(axis=axis, top=False, diameter=size, places=own, level=level, path=path))
    return runs


def _path(
    punching: PunchingGeometry, axis: Axis, shown: Bounds, diameter: float, level: float, *, top: bool
) -> tuple[Point, ...]:
    """A bar's centre line from side to side of the part that is shown, with its anchorage at a near edge."""
    joint = punching.joint
    rules, cover, ending = joint.code.detailing, joint.cover.value, joint.anchorage.value

    def end(face: Face) -> list[Point]:
        """The bar's end toward a face, as if that face were on the + side."""
        if not at_edge(punching, shown, face):
            return [(reach(shown, face), level)]
        if face not in punching.near_edges:
            return [(reach(shown, face) - cover, level)]
        calc = punching.calculation()
        embedment(calc, punching, axis)
        tip = reach(shown, face) - max(calc["c_tail"], cover) - diameter / 2
        if ending is SlabEnd.STRAIGHT:
            return [(tip, level)]
        if ending is SlabEnd.HAIRPIN and top:
            between_legs = punching.h + 2 * level
            radius = between_legs / 2 if between_legs > 0 else rules.hook.radius(diameter)
            leg_end = max(tip - radius - rules.laps.hairpin * diameter, -reach(shown, face.opposite))
            return [*arc((tip - radius, level - radius), radius, 90, -90), (leg_end, level - 2 * radius)]
        bend = hook((tip, 0.0), radius=rules.hook.radius(diameter), tail=rules.hook.tail(diameter))
        return [(u, level - v if top else level + v) for u, v in bend]

    low, high = sides_of(axis.other)
    return (*((-u, z) for u, z in reversed(end(low))), *end(high))


def side_view(punching: PunchingGeometry, run: BarRun) -> list[Point]:
    """A bar seen from the side, with any tail that is too long for the slab's depth leant over until it fits."""
    clear = punching.joint.cover.value + run.diameter / 2
    return [(along, min(-clear, max(clear - punching.slab_geometry.depth, level))) for along, level in run.path]


def spans_in_plan(punching: PunchingGeometry, run: BarRun, place: float, shown: Bounds) -> list[tuple[float, float]]:
    """A bar's lengths between the openings that cut it."""
    along, across, cover = run.axis.position, run.axis.other.position, punching.joint.cover.value
    parts = [run.ends]
    for box in map(bounds_of, openings_in(punching, shown)):
        if box[across] - cover < place < box[across + 2] + cover:
            low, high = box[along] - cover, box[along + 2] + cover
            pieces = [piece for start, end in parts for piece in ((start, min(end, low)), (max(start, high), end))]
            parts = [(start, end) for start, end in pieces if start < end]
    return parts


def line_distances(punching: PunchingGeometry) -> list[float]:
    """The distance from the face to each line of studs or legs, at least as far as the checks took them."""
    steel = punching.joint.shear_steel
    if steel is None:
        return []
    first, pitch = steel.first_line.value, steel.bars.value.spacing
    return [first + pitch * index for index in range(math.ceil((steel.extent.value - first) / pitch - 1e-6) + 1)]


def rails_in(punching: PunchingGeometry, shown: Bounds) -> list[tuple[Face, list[Point]]]:
    """Each rail that is shown: the face that it leaves, and the places of its studs or legs."""
    rails = []
    for face, (x, y) in punching.rails:
        (dx, dy), room = OUTWARD[face], reach(shown, face) - reach(punching.support, face) - punching.joint.cover.value
        # A rail at a corner of the column moves in from a free edge, to keep its cover.
        inset = punching.joint.cover.value + _RAIL_INSET
        x, y = min(max(x, shown[0] + inset), shown[2] - inset), min(max(y, shown[1] + inset), shown[3] - inset)
        if points := [(x + dx * out, y + dy * out) for out in line_distances(punching) if out < room]:
            rails.append((face, points))
    return rails


def thickness_at(punching: PunchingGeometry, face: Face, along: float) -> float:
    """The slab's thickness, with any drop, so far from the column's centre out of a face."""
    drop = punching.slab_geometry.drop
    return drop.thickness if drop and abs(along) < reach(drop.bounds, face) else punching.h
