"""Where the slab's bars, studs and stirrups lie."""

import math
from dataclasses import dataclass
from itertools import pairwise

from freecad_joints.drafting.bends import arc, bend_radius, hook
from freecad_joints.geometry.plan import Point
from freecad_joints.mechanics.punching import OUTWARD, bounds_of, reach
from freecad_joints.model.joint_geometry import Bounds, Face
from freecad_joints.model.sections import Axis

from ..codes import transfer_margins
from ..codes.aci_common.punching_geometry import PunchingGeometry, sides_of
from ..codes.aci_common.steel import core_width, embedment
from ..model import SlabEnd
from .concrete import at_edge, openings_in


@dataclass(frozen=True)
class Run:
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


def band_of(zone: PunchingGeometry, axis: Axis) -> tuple[float, float]:
    low, high = (
        reach(zone.support, face) + margin
        for face, margin in zip(sides_of(axis), transfer_margins(zone, axis), strict=True)
    )
    return -low, high


def top_run(zone: PunchingGeometry, axis: Axis, shown: Bounds) -> Run:
    """At least the steel that the checks count. The bars along x are the outer layer."""
    joint = zone.joint
    mat, (low, high) = joint.top.value[axis.position], band_of(zone, axis)
    count = max(2, math.ceil((high - low) / mat.spacing - 1e-6))
    clear = joint.cover.value + mat.diameter / 2
    low, high = max(low, clear - reach(shown, sides_of(axis)[0])), min(high, reach(shown, sides_of(axis)[1]) - clear)
    pitch = min(mat.spacing, (high - low) / (count - 1))
    first = (low + high - pitch * (count - 1)) / 2
    level = -clear - joint.top.value[0].diameter * (axis is Axis.Y)
    places = tuple(first + pitch * index for index in range(count))
    return Run(axis, True, mat.diameter, places, level, _path(zone, axis, shown, mat.diameter, level, top=True))


def integrity_runs(zone: PunchingGeometry, axis: Axis, shown: Bounds) -> list[Run]:
    joint = zone.joint
    bars = joint.integrity.value[axis.position]
    spread = max(0.0, core_width(zone.calculation(), zone, axis) - bars.largest - 2 * 25.0)
    spread = max(spread, (bars.count - 1) * bars.largest)
    middle = (reach(zone.support, sides_of(axis)[1]) - reach(zone.support, sides_of(axis)[0])) / 2
    places = sorted(
        (middle + spread * (index / (bars.count - 1) - 0.5) for index in range(bars.count)),
        key=lambda at: -abs(at - middle),
    )
    if steel := joint.shear_steel:  # beside a rail, not on it
        clear = 2 * steel.bars.value.diameter + bars.largest / 2
        rails = [start[axis.other.position] for face, start in zone.rails if face.axis is axis]
        places = [next((rail + clear for rail in rails if abs(rail - at) < clear), at) for at in places]
    runs = []
    for size in dict.fromkeys(bars.diameters):
        level = joint.cover.value + size / 2 - zone.h + joint.integrity.value[0].largest * (axis is Axis.Y)
        own = tuple(sorted(at for at, each in zip(places, bars.diameters, strict=True) if each == size))
        runs.append(Run(axis, False, size, own, level, _path(zone, axis, shown, size, level, top=False)))
    return runs


def _path(
    zone: PunchingGeometry, axis: Axis, shown: Bounds, diameter: float, level: float, *, top: bool
) -> tuple[Point, ...]:
    def end(face: Face) -> list[Point]:
        """Outward, as if the face were on the + side."""
        if face not in zone.near_edges or not at_edge(zone, shown, face):
            return [(reach(shown, face) - zone.joint.cover.value * at_edge(zone, shown, face), level)]
        calc = zone.calculation()
        embedment(calc, zone, axis)
        tip = reach(shown, face) - max(calc["c_tail"], zone.joint.cover.value) - diameter / 2
        ending, turn = zone.joint.anchorage.value, -1 if top else 1
        if ending is SlabEnd.STRAIGHT:
            return [(tip, level)]
        if ending is SlabEnd.HAIRPIN and top:
            radius = (zone.h + 2 * level) / 2 if zone.h + 2 * level > 0 else bend_radius(diameter)
            bend = arc((tip - radius, level - radius), radius, 90, -90)
            return [*bend, (max(tip - radius - 40 * diameter, -reach(shown, face.opposite)), level - 2 * radius)]
        return [(u, level + turn * v) for u, v in hook((tip, 0.0), diameter)]

    low, high = sides_of(axis.other)
    return (*((-u, z) for u, z in reversed(end(low))), *end(high))


def leaning(zone: PunchingGeometry, run: Run) -> list[Point]:
    """A bar seen from the side, with any tail that is too long for the slab's depth leant over until it fits."""
    clear = zone.joint.cover.value + run.diameter / 2
    return [(along, min(-clear, max(clear - zone.slab_geometry.depth, level))) for along, level in run.path]


def spans_in_plan(zone: PunchingGeometry, run: Run, place: float, shown: Bounds) -> list[tuple[float, float]]:
    """A bar's lengths between the openings that cut it."""
    along, across, cover = run.axis.position, run.axis.other.position, zone.joint.cover.value
    parts = [run.ends]
    for box in map(bounds_of, openings_in(zone, shown)):
        if box[across] - cover < place < box[across + 2] + cover:
            cut = (box[along] - cover, box[along + 2] + cover)
            parts = [each for a, b in parts for each in ((a, min(b, cut[0])), (max(a, cut[1]), b)) if each[0] < each[1]]
    return parts


def line_distances(zone: PunchingGeometry) -> list[float]:
    """From the face to each line of studs or legs; the last is at least as far as the checks took it."""
    if (steel := zone.joint.shear_steel) is None:
        return []
    first, pitch = steel.first_line.value, steel.bars.value.spacing
    return [first + pitch * index for index in range(math.ceil((steel.extent.value - first) / pitch - 1e-6) + 1)]


def rails_in(zone: PunchingGeometry, shown: Bounds) -> list[tuple[Face, list[Point]]]:
    rails = []
    for face, (x, y) in zone.rails:
        (dx, dy), room = OUTWARD[face], reach(shown, face) - reach(zone.support, face) - zone.joint.cover.value
        # A rail at a corner of the column moves in from a free edge, to keep its cover.
        inset = zone.joint.cover.value + 25.0
        x, y = min(max(x, shown[0] + inset), shown[2] - inset), min(max(y, shown[1] + inset), shown[3] - inset)
        if points := [(x + dx * out, y + dy * out) for out in line_distances(zone) if out < room]:
            rails.append((face, points))
    return rails


def thickness_at(zone: PunchingGeometry, face: Face, along: float) -> float:
    drop = zone.slab_geometry.drop
    return drop.thickness if drop and abs(along) < reach(drop.bounds, face) else zone.h
