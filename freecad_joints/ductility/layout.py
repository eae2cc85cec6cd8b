"""How a model's joints stand to one another, and the gravity load at each."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import TypeVar

import numpy as np

from ..detect.levels import SAME_FLOOR
from ..detect.tolerances import LOWEST_STOREY
from ..geometry.plan import Point, heading, local, moved
from ..joints.beam_column.model import BeamColumnJoint
from ..loads.takedown.cumulative_loads import Item
from ..loads.takedown.estimate import OVER_BEAMS, estimate_of
from ..model.joint_geometry import Face, FramingBeam, JointGeometry
from ..model.members import Building
from ..model.provenance import Origin
from ..model.results import JointResult
from ..model.sections import Axis
from ..project.settings.loads import LoadSettings

T = TypeVar("T")

LIVE_SHARE = 0.25  # that is there in an earthquake
_CELL = 2000.0
_STEEPEST = 1400.0  # mm between the ends of a beam; less than half a storey


@dataclass(eq=False)
class Spot:
    """A joint in its frame."""

    result: JointResult
    stack: int = -1
    below: "Spot | None" = None
    above: "Spot | None" = None
    far: dict[Face, "Spot"] = field(default_factory=dict)  # the other end of each beam that reaches a column
    carried: float = 0.0  # the gravity load on the column under it
    floor_load: float = 0.0  # its own floor's part of that
    planted: bool = False  # the column under it stands on a beam or a slab

    @property
    def geometry(self) -> JointGeometry:
        return self.result.geometry

    @property
    def joint(self) -> BeamColumnJoint | None:
        """None unless its beams are cast with the column."""
        return self.result.part(BeamColumnJoint) if self.geometry.kind == BeamColumnJoint.kind else None

    @property
    def modelled(self) -> bool:
        return self.geometry.origin is Origin.MODEL

    @property
    def top(self) -> float:
        return self.geometry.centre[2] + self.geometry.depth / 2

    @property
    def height(self) -> float:
        """Of the column under it, up from the next joint, even that of a landing."""
        stated = self.joint.column.height.value if self.joint else self.geometry.column.height or math.inf
        return min(stated, self.top - self.below.top) if self.below else stated

    def way(self, axis: Axis) -> Point:
        return heading(self.geometry.angle + 90 * axis.position)

    def frames(self, framing_beam: FramingBeam) -> bool:
        """A cantilever, or a beam that ends on another, does not resist sway."""
        return framing_beam.face in self.far or not self.modelled

    def depth(self, axis: Axis) -> float:
        """Of its deepest beam along an axis."""
        return max(
            (
                framing_beam.depth
                for framing_beam in self.geometry.framing_beams
                if framing_beam.face.axis is axis and framing_beam.stub is None
            ),
            default=0.0,
        )

    def share(self, framing_beam: FramingBeam) -> float:
        """The part of its floor's load that one beam brings it, taken in proportion to the spans."""
        spans = sum(each.span or 0.0 for each in self.geometry.framing_beams)
        return self.floor_load * (framing_beam.span or 0.0) / spans if spans else 0.0


def spots_of(results: Iterable[JointResult], building: Building, loads: LoadSettings) -> list[Spot]:
    """Ground beams are left out: the columns are taken as fixed there."""
    spots = [Spot(each) for each in results if all(why.key != "shape.foundation" for why in each.geometry.unsupported)]
    if modelled := [spot for spot in spots if spot.modelled]:
        _stack(modelled, building, loads)
        _pair(modelled)
    return spots


def runs(items: Iterable[T], key: Callable[[T], float], gap: float) -> list[list[T]]:
    """In order, and parted wherever one is more than `gap` from the next."""
    groups: list[list[T]] = []
    for item in sorted(items, key=key):
        if not groups or key(item) - key(groups[-1][-1]) > gap:
            groups.append([])
        groups[-1].append(item)
    return groups


def floors_of(spots: Sequence[Spot]) -> list[tuple[float, list[Spot]]]:
    """Each floor's level and joints, from the lowest. Those of a landing or a mezzanine go with a floor."""
    tops = np.array([spot.top for spot in spots])
    feet = tops - [spot.height for spot in spots]
    levels: list[float] = []
    for group in sorted(runs(tops.tolist(), float, SAME_FLOOR), key=len, reverse=True):
        level = group[len(group) // 2]
        passing = ((feet < level - SAME_FLOOR) & (tops > level + SAME_FLOOR)).sum()
        if not levels or (2 * len(group) >= passing and all(abs(level - each) >= LOWEST_STOREY for each in levels)):
            levels.append(level)
    floors: list[tuple[float, list[Spot]]] = [(level, []) for level in sorted(levels)]
    numbers = np.searchsorted(sorted(levels), tops - LOWEST_STOREY / 2).clip(max=len(levels) - 1)
    for spot, number in zip(spots, numbers.tolist(), strict=True):
        floors[number][1].append(spot)
    return floors


def _stack(spots: list[Spot], building: Building, loads: LoadSettings) -> None:
    gravity = estimate_of(building, loads).gravity
    places = np.array([(*spot.geometry.centre[:2], spot.top) for spot in spots])
    column, top = gravity.columns.at(places), places[:, 2]
    stack, bottom = gravity.columns.stack[column], top - [spot.geometry.depth for spot in spots]
    ledger = gravity.transferred(gravity.ledger)
    under, over = (
        (sums[:, Item.DEAD] + LIVE_SHARE * sums[:, Item.LIVE]).tolist()
        for sums in (gravity.above(ledger, stack, bottom, bottom), gravity.above(ledger, stack, top + OVER_BEAMS, top))
    )
    stacks, planted = defaultdict(list), set(gravity.planted.tolist())
    for number in np.flatnonzero(column >= 0).tolist():
        spot = spots[number]
        spot.stack, spot.carried, spot.floor_load = int(stack[number]), under[number], under[number] - over[number]
        stacks[spot.stack].append(spot)
    for number, own in stacks.items():
        own.sort(key=lambda spot: spot.top)
        own[0].planted = number in planted
        for lower, upper in pairwise(own):
            lower.above, upper.below = upper, lower


def _pair(spots: list[Spot]) -> None:
    cells: dict[tuple[int, ...], list[Spot]] = defaultdict(list)
    for spot in spots:
        x, y, z = (math.floor(each / _CELL) for each in spot.geometry.centre)
        cells[x, y, z].append(spot)
    for spot in spots:
        for framing_beam in spot.geometry.framing_beams:
            if framing_beam.span and framing_beam.stub is None and framing_beam.face not in spot.far:
                way = heading(spot.geometry.angle + 90 * list(Face).index(framing_beam.face))
                end = moved(spot.geometry.centre[:2], way, framing_beam.span)
                reach = (*((each - _CELL / 2, each + _CELL / 2) for each in end), _between(spot.geometry.centre[2]))
                near = product(*(range(math.floor(a / _CELL), math.floor(b / _CELL) + 1) for a, b in reach))
                found = [
                    (math.dist((*end, spot.top), (*other.geometry.centre[:2], other.top)), number, other)
                    for number, other in enumerate(each for cell in near for each in cells.get(cell, ()))
                    if other is not spot and _faces(other, framing_beam, end, way, spot.top)
                ]
                if found:
                    spot.far[framing_beam.face] = other = min(found)[2]
                    other.far.setdefault(framing_beam.face.opposite, spot)


def _between(level: float) -> tuple[float, float]:
    return level - _STEEPEST, level + _STEEPEST


def _faces(other: Spot, framing_beam: FramingBeam, end: Point, way: Point, top: float) -> bool:
    """Whether a joint is at the end of a beam, and has one that points back."""
    along, aside = local(other.geometry.centre[:2], end, way)
    there = abs(along) <= SAME_FLOOR and abs(aside) <= _CELL / 2 and abs(other.top - top) <= _STEEPEST
    return there and any(
        each.face is framing_beam.face.opposite and each.stub is None for each in other.geometry.framing_beams
    )
