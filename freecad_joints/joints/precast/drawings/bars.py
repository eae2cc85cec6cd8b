"""Where a seat's concrete and bars lie. u runs from the column's face along the beam, and z up from the seat."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from freecad_joints.drafting.bends import arc, bend_radius, closed_hoop
from freecad_joints.geometry.plan import Point
from freecad_joints.model.bars import Bars

from ..codes import BS
from ..model import LOOP_RADIUS, Bearing, Corbel, PrecastJoint, column_sizes

BED = 10.0  # the thickness at which any bedding is drawn
FRAMING_BAR = 10.0


@dataclass(frozen=True)
class CorbelCage:
    """A corbel and its bars."""

    width: float
    depth: float
    edge_depth: float
    projection: float
    cover: float
    tie: Bars
    stirrups: Bars | None
    cross_bar: float | None  # None with loops
    reach: float  # of the bars into the column
    radius: float  # of the centre line of the tie's bend
    tail: float
    assumed: frozenset[str]  # of "tie", "stirrups" and "cross_bar"

    @property
    def outline(self) -> list[Point]:
        return [(0, 0), (self.projection, 0), (self.projection, -self.edge_depth), (0, -self.depth)]

    @property
    def tie_level(self) -> float:
        return -self.cover - self.tie.largest / 2

    @property
    def front(self) -> float:
        return self.projection - self.cover

    @property
    def tie_places(self) -> list[tuple[float, float]]:
        """Each bar's distance from the corbel's middle, and its diameter; the first group outermost."""
        count = self.tie.count
        spread = self.width - 2 * (self.cover + (self.stirrups.largest if self.stirrups else 0)) - self.tie.largest
        from_outside = sorted(range(count), key=lambda index: min(index, count - 1 - index))
        places = zip(from_outside, self.tie.diameters, strict=True)
        return sorted((spread * (index / (count - 1) - 0.5), diameter) for index, diameter in places)

    @property
    def tie_path(self) -> list[Point]:
        back, level = -self.reach + self.tie.largest / 2, self.tie_level
        bend = arc((back + self.radius, level - self.radius), self.radius, 90, 180)
        return [(self.front, level), *bend, (back, level - self.radius - self.tail)]

    @property
    def cross_bar_place(self) -> Point:
        """Under the tie, so that the tie keeps its depth."""
        bar = self.cross_bar or 0.0
        return self.front - bar / 2, self.tie_level - (self.tie.largest + bar) / 2

    def loop(self, side: float, diameter: float) -> list[Point]:
        """In plan: two bars of the tie as one, turned round the front."""
        front, back = self.front - diameter / 2, -self.reach
        radius = min((LOOP_RADIUS + 0.5) * diameter, side)
        turn = arc((front - radius, radius - side), radius, -90, 0) + arc(
            (front - radius, side - radius), radius, 0, 90
        )
        return [(back, -side), *turn, (back, side)]

    @property
    def stirrup_places(self) -> list[tuple[float, float, float]]:
        """Each stirrup's level, front end and diameter, evenly over the two thirds of d under the tie."""
        diameters = self.stirrups.diameters if self.stirrups else ()
        step = 2 / 3 * (self.depth + self.tie_level) / max(len(diameters), 1)
        levels = [self.tie_level - step * number for number in range(1, len(diameters) + 1)]
        return [(level, self.front_at(level), diameter) for level, diameter in zip(levels, diameters, strict=True)]

    def front_at(self, level: float) -> float:
        """As far out as the cover allows, to 5 mm."""
        drop = self.depth - self.edge_depth
        if drop < 1:
            return self.front
        on_slope = (self.projection * (self.depth + level) - self.cover * math.hypot(drop, self.projection)) / drop
        return min(self.front, max(5 * math.floor(on_slope / 5), 0.0))

    def stirrup(self, front: float, diameter: float) -> list[Point]:
        """In plan, with its hooks in the column."""
        radius, inset = 2.5 * diameter, 3 * diameter
        side = max(self.width / 2 - self.cover - inset, 0.0)
        return [(-u, v) for u, v in closed_hoop((inset - front, -side), (self.reach - inset, side), radius, diameter)]

    @property
    def framing_path(self) -> list[Point]:
        """A bar in each side that holds the stirrups' corners: down the front, and along the underside."""
        inset = self.cover + (self.stirrups.largest if self.stirrups else 0) + FRAMING_BAR / 2
        slope = (self.depth - self.edge_depth) / self.projection
        front, back = self.projection - inset, -min(self.reach, 20 * FRAMING_BAR)
        at_face = inset * math.hypot(1, slope) - self.depth
        top = self.tie_level - self.tie.largest
        return [(front, top), (front, min(at_face + slope * front, top)), (back, at_face + slope * back)]


@dataclass(frozen=True)
class SeatDetail:
    """All that is drawn of one seat. Seats that are alike are equal."""

    column: tuple[float, float]  # along the beam, across it
    beam: tuple[float, float]  # width, depth
    seat: float
    pad: tuple[float, float, float]  # from the support's edge; length; width
    dap: float
    goes_on: bool  # the column, beside the beam
    cage: CorbelCage | None
    bearing: Bearing = field(compare=False)

    @property
    def edge(self) -> float:
        return self.cage.projection if self.cage else 0.0

    @property
    def pad_ends(self) -> tuple[float, float]:
        return self.edge - self.pad[0] - self.pad[1], self.edge - self.pad[0]


def detail_of(joint: PrecastJoint, bearing: Bearing) -> SeatDetail:
    framing_beam, sizes = bearing.beam.shape, joint.geometry.column.section.sizes
    return SeatDetail(
        (sizes[framing_beam.face.axis.position], sizes[framing_beam.face.axis.other.position]),
        (framing_beam.width, framing_beam.depth),
        bearing.length.value,
        (bearing.pad_setback.value, bearing.pad_length.value, bearing.pad_width.value),
        framing_beam.seat.dap if framing_beam.seat else 0.0,
        not joint.geometry.roof,
        _cage(joint, bearing, bearing.corbel) if bearing.corbel else None,
        bearing,
    )


def _cage(joint: PrecastJoint, bearing: Bearing, corbel: Corbel) -> CorbelCage:
    bar, column = corbel.tie.value.largest, joint.column
    reach = column_sizes(joint.geometry, bearing.face)[0] - column.cover.value - column.hoops.value.diameter
    radius, tail = bend_radius(bar), 12 * bar
    if joint.code.id == BS:
        radius = corbel.tie_radius.value + bar / 2
        tail = max(corbel.tie_length.value - (reach - bar / 2 - radius) - math.pi * radius / 2, 4 * bar)
    parts = {"tie": corbel.tie, "stirrups": corbel.stirrups, "cross_bar": corbel.cross_bar}
    return CorbelCage(
        corbel.width.value,
        corbel.depth.value,
        corbel.edge_depth.value,
        corbel.projection.value,
        corbel.cover.value,
        corbel.tie.value,
        corbel.stirrups.value,
        corbel.cross_bar.value.diameter if corbel.cross_bar else None,
        reach,
        radius,
        tail,
        frozenset(name for name, item in parts.items() if item and item.assumed),
    )


def length_of(path: list[Point]) -> float:
    return sum(math.dist(*leg) for leg in pairwise(path))
