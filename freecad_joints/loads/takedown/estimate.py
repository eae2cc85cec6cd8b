"""Factored loads from the takedown, each with what it is in doubt for."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.arrays import Array, cross, dot
from ...geometry.plan import Point, Point3
from ...inputs import typical_values
from ...model.joint_members import JointMembers
from ...model.members import Building
from ...project.settings.loads import LoadSettings
from .cumulative_loads import CumulativeLoads, Item
from .floors import ONE_FLOOR
from .gravity import FURTHEST, Gravity
from .members import CONCRETE
from .seismic_axial_load import seismic_axial_load

SPREAD = 0.10  # continuity moves about this share of the gravity load between columns
SLIGHT = 0.05  # a smaller share of the dead load may be in doubt without putting the whole in doubt
OVER_BEAMS = 400.0  # a slab up to this far above a joint's beams is its floor
STEP = 100.0  # N; loads are rounded to this, so that like columns get equal ones

_DOUBTS = (Item.TRANSFER, Item.NO_SLAB, Item.FAR, Item.BARS, Item.UNREAD, Item.SHAPE)


class Estimated(NamedTuple):
    loads: tuple[float, ...]
    doubts: tuple[str, ...]


class Estimate:
    def __init__(self, building: Building, loads: LoadSettings) -> None:
        self.gravity = Gravity(building, loads)
        self.building, self.loads = building, loads

    def axial(self, joints: Sequence[JointMembers]) -> list[tuple[Estimated, Estimated] | None]:
        """The least and greatest load under and over each joint; None if it is on no column of the model."""
        gravity = self.gravity
        places = np.array([(*each.geometry.centre, each.geometry.depth / 2) for each in joints]).reshape(-1, 4)
        bottom = places[:, 2] - places[:, 3]
        places = np.column_stack([places[:, :2], places[:, 2] + places[:, 3]])
        column, top = gravity.columns.at(places), places[:, 2]
        known = np.flatnonzero(column >= 0)
        stack, bottom, top = gravity.columns.stack[column[known]], bottom[known], top[known]
        sway = seismic_axial_load(gravity, [joints[each] for each in known], places[known], stack, self.loads.walls)
        ledger = gravity.transferred(gravity.ledger.plus(stack, top, sway))
        under = _factored(gravity.above(ledger, stack, bottom, bottom))
        over = _factored(gravity.above(ledger, stack, top + OVER_BEAMS, top))
        found = dict(zip(known.tolist(), zip(under, over, strict=True), strict=True))
        return [found.get(number) for number in range(len(joints))]

    def floor_reaction(self, place: Point3) -> Estimated | None:
        """What one floor puts on a column."""
        column = self.gravity.columns.one_at(place)
        if column is None:
            return None
        stack = np.full(2, self.gravity.columns.stack[column])
        under, over = self._carried.above(stack, place[2] + np.array([-ONE_FLOOR, ONE_FLOOR]))
        sums = under - over
        sums[Item.UNREAD] = under[Item.UNREAD]
        (_, greatest), doubts = _factored(sums[None])[0]
        return Estimated((greatest,), doubts) if greatest > 0 else None

    def beam_reaction(self, member: str, place: Point) -> float | None:
        """As a simple span, under the floor up to half way to the next beam on each side."""
        beams = self.gravity.beams
        pieces = self._by_id.get(member)
        if not pieces:
            return None
        point = np.array(place) - self.gravity.columns.origin
        beam = min(pieces, key=lambda each: np.linalg.norm(beams.ends[each] - point, axis=1).min())
        way, length, top = beams.way[beam], beams.length[beam], float(beams.tops[beam].mean())
        level = np.flatnonzero(abs(beams.tops[:, 0] - top) <= ONE_FLOOR)
        ends = beams.ends[level] - beams.ends[beam].mean(axis=0)
        along, aside = dot(ends, way), cross(way, ends).mean(axis=1)
        beside = (abs(cross(beams.way[level], way)) < 0.3) & (along[:, 0] * along[:, 1] <= 0)
        gaps = [(aside * side)[beside & (aside * side > beams.width[beam])] for side in (-1, 1)]
        width = sum(min(each.min() / 2, FURTHEST) for each in gaps if len(each)) or typical_values.SPAN / 2
        loads, _ = self.gravity.loads_at(top)
        floor = loads.get("slab", self._slab_depth(top) * CONCRETE) + loads["dead"]
        dead = floor * width + beams.width[beam] * beams.depth[beam] * CONCRETE
        return float(max(1.4 * dead, 1.2 * dead + 1.6 * loads["live"] * width) * length / 2)

    def _slab_depth(self, level: float) -> float:
        floors = [each for each in self.gravity.floors if abs(each.level - level).min() <= ONE_FLOOR]
        area = sum(each.area[~each.missing].sum() for each in floors)
        return float(sum(each.volume.sum() for each in floors) / area) if area > 0 else typical_values.SLAB_THICKNESS

    @cached_property
    def _carried(self) -> CumulativeLoads:
        return self.gravity.transferred(self.gravity.ledger)

    @cached_property
    def _by_id(self) -> dict[str, list[int]]:
        pieces = defaultdict(list)
        for number, beam in enumerate(self.gravity.beams.members):
            pieces[beam.source.id].append(number)
        return pieces


_last: list[Estimate] = []


def estimate_of(building: Building, loads: LoadSettings) -> Estimate:
    """The last one is kept, since the workbench checks again at each edit."""
    for known in _last:
        if known.building is building and known.loads == loads and [*known.loads.storeys] == [*loads.storeys]:
            return known
    made = Estimate(building, loads)
    _last[:] = [made]
    return made


def _factored(sums: Array) -> list[Estimated]:
    """By the combinations of ACI 318-19, table 5.3.1."""
    light, dead, live, push, pull = sums[:, : Item.TRANSFER].T
    less, more = 1 - SPREAD, 1 + SPREAD
    least = 0.9 * less * light - pull
    greatest = np.max([more * 1.4 * dead, more * (1.2 * dead + 1.6 * live), more * (1.2 * dead + live) + push], axis=0)
    loads = np.round(np.column_stack([least, greatest]) / STEP) * STEP + 0.0
    doubted = np.column_stack([sums[:, item] > (SLIGHT * dead + 1 if item < Item.BARS else 0.5) for item in _DOUBTS])
    kinds = (doubted @ (1 << np.arange(len(_DOUBTS)))).tolist()
    names = {
        kind: tuple(item.name.lower() for bit, item in enumerate(_DOUBTS) if kind >> bit & 1) for kind in set(kinds)
    }
    return [Estimated(tuple(pair), names[kind]) for pair, kind in zip(loads.tolist(), kinds, strict=True)]
