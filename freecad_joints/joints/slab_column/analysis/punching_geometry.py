"""The slab round a column: its support, drop, critical sections, free edges and rails."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.geometry.plan import Bounds, Point
from freecad_joints.mechanics.punching import (
    OUTWARD,
    CriticalSection,
    Limits,
    Shadow,
    centred,
    clearance,
    in_shadow,
    limits_of,
    reach,
    rectangle,
    shadow_of,
    within,
)
from freecad_joints.model.joint_geometry import Drop, Face
from freecad_joints.model.sections import Axis, Circle, Section

from ..model import SlabColumnJoint

TOLERANCE = 1.0  # mm; lengths in plan that differ by less are the same
SLIVER = 1.0  # mm


@dataclass(frozen=True, kw_only=True)
class SectionRules:
    """Where a code draws its critical sections."""

    # The sides of the rectangle that stands for a column or a capital.
    support_sides: Callable[[Section], tuple[float, float]]
    capital_slope: float  # a capital counts as far as it widens by this much each side, for a unit of its depth
    near: float  # slab thicknesses; an edge or an opening any further off does not count
    openings_from_support: bool  # an opening's distance is measured from the support, and not from the section
    # How far a drop must pass the support to count, from the slab's d and the drop's projection below the slab.
    least_drop_overhang: Callable[[float, float], float]
    # The section round a support, from its d, the free edges, the openings' shadows and the rails' extent.
    section: Callable[[Bounds, float, Limits, tuple[Shadow, ...], float], CriticalSection]


@dataclass(frozen=True, kw_only=True)
class Perimeter:
    """A critical section, with what its strength depends on."""

    check: str  # the id of the check that is made on it
    section: CriticalSection
    support: Bounds  # the column, capital or drop that it surrounds
    d: float

    @property
    def sides(self) -> tuple[float, float]:
        """The sides of the support, the shorter first."""
        west, south, east, north = self.support
        x, y = east - west, north - south
        return min(x, y), max(x, y)


class PunchingGeometry:
    """The slab round one joint's column, laid out by the `SectionRules` of the joint's code.

    It is what the rules of a slab code are given. The origin is the column's centre.
    """

    def __init__(self, joint: SlabColumnJoint) -> None:
        self.joint = joint
        self.slab_geometry = joint.slab_geometry
        self._rules = joint.code.sections
        self.h = joint.thickness.value
        self.d = joint.depth.value
        self.near = self._rules.near * self.h  # the distance within which an edge or an opening counts
        self.column_sides = self._rules.support_sides(joint.column.shape.section)
        self.limits = limits_of(joint.column.shape.section, self.slab_geometry.edges)

    def calculation(self, axis: Axis | None = None, *, member: str = "slab") -> Calculation:
        """A new worksheet for one check of the slab, or of a column. Every such check rests on the slab's thickness."""
        calc = Calculation(self.joint, axis, "symbol_slab")
        calc.concerns(member)
        calc.use(self.joint.thickness)
        return calc

    @cached_property
    def support(self) -> Bounds:
        """The column, or the part of its capital that counts, cut at the free edges."""
        x, y = self.column_sides
        if capital := self.slab_geometry.capital:
            cone = _widened(self.joint.column.shape.section, 2 * self._rules.capital_slope * capital.depth)
            cone_x, cone_y = self._rules.support_sides(cone)
            capital_x, capital_y = self._rules.support_sides(capital.section)
            x, y = max(x, min(capital_x, cone_x)), max(y, min(capital_y, cone_y))
        whole = centred(x, y)
        # A column that stands out of the slab keeps a sliver, so that its sides have a ratio.
        limits = tuple((face, max(limit, SLIVER - reach(whole, face.opposite))) for face, limit in self.limits)
        return within(whole, limits)

    @cached_property
    def drop(self) -> Drop | None:
        """The drop, cut at the free edges, if it is wide enough to count in shear."""
        drop = self.slab_geometry.drop
        if drop is None or drop.thickness <= self.h:
            return None
        needed = self._rules.least_drop_overhang(self.d, drop.thickness - self.h)
        drop = replace(drop, bounds=within(drop.bounds, self.limits))
        return drop if at_most(needed, self.overhang(drop)) else None

    def inner_faces(self, drop: Drop) -> list[Face]:
        """The sides of a drop beyond which the slab goes on."""
        return [face for face in Face if reach(drop.bounds, face) < self.edge_at(face)]

    def overhang(self, drop: Drop) -> float:
        """The least distance by which a drop passes the support, on the sides where the slab goes on."""
        overhangs = (reach(drop.bounds, face) - reach(self.support, face) for face in self.inner_faces(drop))
        return min(overhangs, default=0.0)

    @cached_property
    def first(self) -> Perimeter:
        """The section round the support, with the drop's depth if there is one."""
        projection = self.drop.thickness - self.h if self.drop else 0.0
        return self._perimeter("punching_shear", self.support, self.d + projection)

    @cached_property
    def outside_drop(self) -> Perimeter | None:
        """The section round the drop, in the thinner slab."""
        return self._perimeter("punching_drop_section", self.drop.bounds, self.d) if self.drop else None

    @cached_property
    def outside_shear_steel(self) -> Perimeter | None:
        """The section round the last line of studs or stirrups, if the code counts them."""
        steel = self.joint.shear_steel
        if steel is None or not self.joint.code.counts_shear_steel:
            return None
        outer = self._perimeter("punching_outer_section", self.support, self.first.d, steel.extent.value)
        if self.drop and not contains(self.drop.bounds, outer.section.bounds):
            return self._perimeter(outer.check, self.support, self.d, steel.extent.value)
        return outer

    @property
    def concrete_perimeters(self) -> list[Perimeter]:
        """The sections that the concrete's shape asks for: round the support, and round the drop."""
        return [each for each in (self.first, self.outside_drop) if each]

    @property
    def perimeters(self) -> list[Perimeter]:
        """Every critical section."""
        return [each for each in (self.first, self.outside_drop, self.outside_shear_steel) if each]

    @cached_property
    def two_way(self) -> bool:
        """Whether the edges and the openings leave enough slab at every section for it to act in two directions."""
        surrounded = any(shadow_of(opening) is None for opening in self.slab_geometry.openings)
        return not surrounded and all(perimeter.section.two_way for perimeter in self.perimeters)

    def _perimeter(self, check: str, support: Bounds, d: float, extent: float = 0.0) -> Perimeter:
        gross = self._rules.section(support, d, self.limits, (), extent)
        measured_from = rectangle(support) if self._rules.openings_from_support else gross.outline
        openings = [
            opening
            for opening in self.slab_geometry.openings
            if clearance(opening, measured_from) < self.near or clearance(opening, gross.outline) == 0
        ]
        section = self._rules.section(support, d, self.limits, _shadows(openings), extent)
        return Perimeter(check=check, section=section, support=support, d=d)

    @cached_property
    def near_shadows(self) -> tuple[Shadow, ...]:
        """The shadows of the openings that are near the support."""
        outline = rectangle(self.support)
        return _shadows([each for each in self.slab_geometry.openings if clearance(each, outline) < self.near])

    def edge_at(self, face: Face) -> float:
        """The distance from the column's centre to the free edge on one side; infinite if there is none."""
        return dict(self.limits).get(face, math.inf)

    @cached_property
    def near_edges(self) -> dict[Face, float]:
        """The free edges at which the slab's bars end, with their distances from the column's face."""
        open_sides = self.first.section.open_sides
        edges = self.slab_geometry.edges
        return {face: distance for face, distance in edges if distance < self.near or face in open_sides}

    def edge_across(self, axis: Axis) -> Face | None:
        """The near edge at which the span along an axis ends."""
        faces = [face for face in self.near_edges if face.axis is axis]
        return min(faces, key=lambda face: self.near_edges[face], default=None)

    @property
    def axes_ending_at_edge(self) -> list[Axis]:
        """The directions in which the slab's bars end at a near edge."""
        return [axis for axis in Axis if self.edge_across(axis)]

    def margins(self, axis: Axis, each_side: float, support: Bounds | None = None) -> list[float]:
        """How far a band along an axis passes each side of the support, as the free edges allow."""
        support = support or self.support
        return [min(each_side, self.edge_at(face) - reach(support, face)) for face in sides_of(axis)]

    def width(self, axis: Axis, each_side: float = 0.0) -> float:
        """The width of a band along an axis: that of the support, and its margins."""
        return sum(reach(self.support, face) for face in sides_of(axis)) + sum(self.margins(axis, each_side))

    @cached_property
    def rails(self) -> list[tuple[Face, Point]]:
        """Where each rail starts: evenly along the faces that have slab before them, and clear of the shadows."""
        steel = self.joint.shear_steel
        if steel is None:
            return []
        corners = rectangle(self.support)
        rails = []
        for number, face in enumerate(Face):
            if face in self.first.section.open_sides:
                continue
            (x0, y0), (x1, y1) = corners[number], corners[(number + 1) % 4]
            dx, dy = OUTWARD[face]
            count = steel.rails.value[face.axis.other.position]
            for index in range(count):
                x, y = x0 + (x1 - x0) * index / (count - 1), y0 + (y1 - y0) * index / (count - 1)
                ends = [(x + dx * out, y + dy * out) for out in (steel.first_line.value, steel.extent.value)]
                if not any(in_shadow(end, shadow) for end in ends for shadow in self.near_shadows):
                    rails.append((face, (x, y)))
        return rails


def sides_of(axis: Axis) -> tuple[Face, Face]:
    """The faces that lie along an axis, the one on the negative side first."""
    return (Face.SOUTH, Face.NORTH) if axis is Axis.X else (Face.WEST, Face.EAST)


def contains(outer: Bounds, inner: Bounds) -> bool:
    return all(reach(inner, face) <= reach(outer, face) + TOLERANCE for face in Face)


def _shadows(openings: list[tuple[Point, ...]]) -> tuple[Shadow, ...]:
    return tuple(shadow for shadow in map(shadow_of, openings) if shadow)


def _widened(section: Section, by: float) -> Section:
    if isinstance(section, Circle):
        return Circle(section.diameter + by)
    return replace(section, x=section.x + by, y=section.y + by)
