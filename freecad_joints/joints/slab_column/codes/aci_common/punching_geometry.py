"""The slab round a column as the codes see it: support, drop, critical sections and widths."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.geometry.plan import Point, dot
from freecad_joints.mechanics.punching import (
    OUTWARD,
    CriticalSection,
    Limits,
    centred,
    clearance,
    critical_section,
    in_shadow,
    reach,
    rectangle,
    shadow_of,
    square_sides,
    within,
)
from freecad_joints.model.joint_geometry import Bounds, Drop, Face
from freecad_joints.model.results import Check, CheckStatus
from freecad_joints.model.sections import Axis, Circle, Section

from ...model import ACI_318, SlabColumnJoint

NEAR = 4  # slab thicknesses: an edge or an opening any further off does not count


@dataclass(frozen=True)
class Perimeter:
    """A critical section, with what its strength depends on."""

    check: str
    section: CriticalSection
    support: Bounds
    d: float

    @property
    def sides(self) -> tuple[float, float]:
        """The support's, the shorter first."""
        x, y = self.support[2] - self.support[0], self.support[3] - self.support[1]
        return min(x, y), max(x, y)

    @property
    def alpha_s(self) -> int:
        return 40 - 10 * len(self.section.open_sides)


class PunchingGeometry:
    def __init__(self, joint: SlabColumnJoint) -> None:
        self.joint = joint
        self.slab_geometry = slab_geometry = joint.slab_geometry
        self.h, self.d = joint.thickness.value, joint.depth.value
        section = joint.column.shape.section
        self.column = square_sides(section)
        self.limits: Limits = tuple(
            (face, section.sizes[face.axis.position] / 2 + e) for face, e in slab_geometry.edges
        )
        x, y = self.column
        if capital := slab_geometry.capital:
            cone = square_sides(_widened(section, 2 * capital.depth))
            x, y = (max(c, min(a, b)) for a, b, c in zip(square_sides(capital.section), cone, self.column, strict=True))
        whole = centred(x, y)
        # A column that stands out of the slab keeps a sliver, so that its sides have a ratio.
        self.support = within(
            whole, tuple((face, max(at, 1 - reach(whole, face.opposite))) for face, at in self.limits)
        )

    def calculation(self, axis: Axis | None = None) -> Calculation:
        calc = Calculation(self.joint, axis, "symbol_slab")
        calc.use(self.joint.thickness)
        return calc

    @cached_property
    def drop(self) -> Drop | None:
        """The drop, cut at the free edges, if it is wide enough to hold the first section."""
        if (drop := self.slab_geometry.drop) is None or drop.thickness <= self.h:
            return None
        projection = drop.thickness - self.h
        needed = max((self.d + projection) / 2, projection if self.joint.code.id == ACI_318 else 0.0)
        drop = replace(drop, bounds=within(drop.bounds, self.limits))
        return drop if at_most(needed, self._overhang(drop)) else None

    @cached_property
    def panel(self) -> Drop | None:
        """The drop, if it is large enough to count in flexure too."""
        if (drop := self.drop) is None or not at_most(self.h / 4, drop.thickness - self.h):
            return None
        spans = self.joint.spans.value
        wide = all(at_most(spans[face.axis.position] / 6, reach(drop.bounds, face)) for face in self._inner(drop))
        return drop if wide else None

    @property
    def flexural_d(self) -> float:
        panel = self.panel
        return self.d + (min(panel.thickness - self.h, self._overhang(panel) / 4) if panel else 0.0)

    def _inner(self, drop: Drop) -> list[Face]:
        edge = dict(self.limits)
        return [face for face in Face if reach(drop.bounds, face) < edge.get(face, math.inf)]

    def _overhang(self, drop: Drop) -> float:
        return min((reach(drop.bounds, face) - reach(self.support, face) for face in self._inner(drop)), default=0.0)

    @cached_property
    def first(self) -> Perimeter:
        d = self.d + (self.drop.thickness - self.h if self.drop else 0.0)
        return self._perimeter("punching_shear", self.support, d)

    @cached_property
    def plain(self) -> list[Perimeter]:
        """The sections round the support and round the drop."""
        second = [self._perimeter("punching_drop_section", self.drop.bounds, self.d)] if self.drop else []
        return [self.first, *second]

    @cached_property
    def perimeters(self) -> list[Perimeter]:
        steel = self.joint.shear_steel
        if steel is None or self.joint.code.id != ACI_318:
            return self.plain
        outer = self._perimeter("punching_outer_section", self.support, self.first.d, steel.extent.value)
        if self.drop and not contains(self.drop.bounds, outer.section.bounds):
            outer = self._perimeter(outer.check, self.support, self.d, steel.extent.value)
        return [*self.plain, outer]

    @property
    def two_way(self) -> bool:
        surrounded = any(shadow_of(opening) is None for opening in self.slab_geometry.openings)
        return not surrounded and all(perimeter.section.two_way for perimeter in self.perimeters)

    def _perimeter(self, check: str, support: Bounds, d: float, beyond: float = 0.0) -> Perimeter:
        gross = critical_section(support, d, self.limits, (), beyond)
        start = rectangle(support) if self.joint.code.id == ACI_318 else gross.outline
        shadows = tuple(
            shadow
            for opening in self.slab_geometry.openings
            if clearance(opening, start) < NEAR * self.h or clearance(opening, gross.outline) == 0
            if (shadow := shadow_of(opening))
        )
        return Perimeter(check, critical_section(support, d, self.limits, shadows, beyond), support, d)

    @cached_property
    def near_edges(self) -> dict[Face, float]:
        """The free edges at which the slab's bars end, by their distance from the column's face."""
        open_sides = self.first.section.open_sides
        return {face: e for face, e in self.slab_geometry.edges if e < NEAR * self.h or face in open_sides}

    def edge_across(self, axis: Axis) -> Face | None:
        """The near edge at which the span along an axis ends."""
        return min(
            (face for face in self.near_edges if face.axis is axis), key=self.near_edges.__getitem__, default=None
        )

    @cached_property
    def free_sides(self) -> set[Face]:
        """Those with a near edge, or with an opening whose shadow is longer than the side."""
        free = set(self.near_edges)
        for opening in self.slab_geometry.openings:
            shadow = shadow_of(opening)
            if shadow and clearance(opening, rectangle(self.support)) < NEAR * self.h:
                face = max(Face, key=lambda face: sum(dot(ray, OUTWARD[face]) for ray in shadow))
                left = critical_section(self.support, self.first.d, self.limits, (shadow,))
                if left.gross - left.length > self.width(face.axis, 0.0):
                    free.add(face)
        return free

    def margins(self, axis: Axis, each_side: float, support: Bounds | None = None) -> list[float]:
        """How far a band along an axis passes each side of the support, as the free edges allow."""
        edge, support = dict(self.limits), support or self.support
        return [min(each_side, edge.get(face, math.inf) - reach(support, face)) for face in sides_of(axis)]

    def width(self, axis: Axis, each_side: float) -> float:
        return sum(reach(self.support, face) for face in sides_of(axis)) + sum(self.margins(axis, each_side))

    def strip(self, axis: Axis) -> float:
        """The width of the column strip."""
        span, edge = min(self.joint.spans.value), dict(self.limits)
        return sum(min(span / 4, edge.get(face, math.inf)) for face in sides_of(axis))

    @cached_property
    def rails(self) -> list[tuple[Face, Point]]:
        """Where each rail starts: evenly along the faces that have slab before them, and clear of the shadows."""
        if (steel := self.joint.shear_steel) is None:
            return []
        support = rectangle(self.support)
        near = [opening for opening in self.slab_geometry.openings if clearance(opening, support) < NEAR * self.h]
        shadows = [shadow for opening in near if (shadow := shadow_of(opening))]
        rails = []
        for number, face in enumerate(Face):
            (x0, y0), (x1, y1), (dx, dy) = support[number], support[(number + 1) % 4], OUTWARD[face]
            count = 0 if face in self.first.section.open_sides else steel.rails.value[face.axis.other.position]
            for index in range(count):
                x, y = x0 + (x1 - x0) * index / (count - 1), y0 + (y1 - y0) * index / (count - 1)
                ends = [(x + dx * out, y + dy * out) for out in (steel.first_line.value, steel.extent.value)]
                if not any(in_shadow(end, shadow) for end in ends for shadow in shadows):
                    rails.append((face, (x, y)))
        return rails


def sides_of(axis: Axis) -> tuple[Face, Face]:
    """The faces that lie along an axis, the lower first."""
    return (Face.SOUTH, Face.NORTH) if axis is Axis.X else (Face.WEST, Face.EAST)


def contains(outer: Bounds, inner: Bounds) -> bool:
    return all(reach(inner, face) <= reach(outer, face) + 1 for face in Face)


def stated(calc: Calculation, id: str, clause: str, holds: bool, part: str | None = None) -> Check:
    """A requirement that has no ratio."""
    return replace(calc.satisfied(id, clause), status=CheckStatus.PASS if holds else CheckStatus.FAIL, part=part)


def unless_it_fails(check: Check) -> Check:
    """A calculation that errs on the unsafe side can show a failure, but not a pass."""
    if check.status is CheckStatus.FAIL:
        return check
    return replace(check, status=CheckStatus.NOT_CHECKED, demand=None, capacity=None, compared=None)


def _widened(section: Section, by: float) -> Section:
    if isinstance(section, Circle):
        return Circle(section.diameter + by)
    return replace(section, x=section.x + by, y=section.y + by)
