"""Critical sections round a support, and the shear stresses on them. The origin is the column's centre."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from ..geometry.plan import Bounds, Point, area_moments, bearing, bounds_of, cross, dot, edges, heading, minus
from ..model.joint_geometry import Face, Position
from ..model.sections import Circle, Section, equal_square

Shadow = tuple[Point, Point]  # the rays that touch an opening, the clockwise one first
Limits = tuple[tuple[Face, float], ...]  # from the origin to each free edge

OUTWARD = dict(zip(Face, ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)), strict=True))

NO_LENGTH = 1e-6  # mm
DECIMALS = 6  # of a length in mm; beyond them, rounding must not tell mirrored sections apart
ROUNDING = 1e-9  # a product of inertia that is a smaller share of the polar moment is zero
LEAST_BREADTH = 1e-6  # a section is a line if its principal moments' product is a smaller share of their sum squared
HALF_TURN = 180.001  # degrees, with room for rounding
DEPTH_SHARE = 0.85  # d over h, before the bars are known


class PerimeterSide(NamedTuple):
    """A straight piece of a critical section."""

    start: Point
    end: Point
    depth: float

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


class Inertia(NamedTuple):
    """A section's second moments of area. `xx` integrates x², and so resists the moment of the span along x."""

    xx: float
    yy: float
    xy: float


@dataclass(frozen=True)
class CriticalSection:
    """A vertical section through the slab, round a support."""

    pieces: tuple[PerimeterSide, ...]  # what the openings leave
    outline: tuple[Point, ...] = ()  # anticlockwise, along the free edges too
    open_sides: tuple[Face, ...] = ()
    gross: float = 0.0  # its length before openings

    @cached_property
    def length(self) -> float:
        return sum(piece.length for piece in self.pieces)

    @cached_property
    def area(self) -> float:
        return sum(piece.length * piece.depth for piece in self.pieces)

    @cached_property
    def centroid(self) -> Point:
        def mean(i: int) -> float:
            moment = sum(piece.length * piece.depth * (piece.start[i] + piece.end[i]) / 2 for piece in self.pieces)
            return round(moment / self.area, DECIMALS) + 0.0  # adding zero turns -0.0 into 0.0

        return mean(0), mean(1)

    @cached_property
    def bounds(self) -> Bounds:
        return bounds_of(self.outline)

    @property
    def sizes(self) -> tuple[float, float]:
        """The section's overall sizes along x and y, before openings."""
        west, south, east, north = self.bounds
        return east - west, north - south

    @cached_property
    def enclosed(self) -> float:
        """The area in plan inside it."""
        return area_moments(self.outline)[0]

    @property
    def position(self) -> Position:
        return position_with(len(self.open_sides))

    @cached_property
    def two_way(self) -> bool:
        """Whether it resists moments both ways. It does not in a strip of slab, or where openings leave too little."""
        if not self.pieces or any(face.opposite in self.open_sides for face in self.open_sides):
            return False
        xx, yy, xy = self.inertia(thick=False)
        return xx * yy - xy**2 > LEAST_BREADTH * (xx + yy) ** 2

    @cached_property
    def corners(self) -> tuple[Point, ...]:
        """The ends of the pieces, from the centroid."""
        ends = [end for piece in self.pieces for end in (piece.start, piece.end)]
        return tuple(dict.fromkeys(minus(end, self.centroid) for end in ends))

    def inertia(self, *, thick: bool) -> Inertia:
        """The second moments about the centroid. `thick` adds each piece's own moment about its mid-depth."""
        return self._thick_inertia if thick else self._thin_inertia

    @cached_property
    def _thin_inertia(self) -> Inertia:
        return self._inertia(thick=False)

    @cached_property
    def _thick_inertia(self) -> Inertia:
        return self._inertia(thick=True)

    def _inertia(self, *, thick: bool) -> Inertia:
        def integral(i: int, j: int) -> float:
            """The integral over the section of the product of two coordinates."""
            total = 0.0
            for piece in self.pieces:
                a, b, length = minus(piece.start, self.centroid), minus(piece.end, self.centroid), piece.length
                total += length * piece.depth * (2 * a[i] * a[j] + a[i] * b[j] + b[i] * a[j] + 2 * b[i] * b[j]) / 6
                if thick:
                    total += piece.depth**3 * (b[i] - a[i]) * (b[j] - a[j]) / (12 * length)
            return total

        xx, yy, xy = integral(0, 0), integral(1, 1), integral(0, 1)
        return Inertia(xx, yy, xy if abs(xy) > ROUNDING * (xx + yy) else 0.0)


class Stresses(NamedTuple):
    """A shear stress that varies linearly from the section's centroid."""

    direct: float
    slope: Point

    def at(self, point: Point) -> float:
        return self.direct + dot(self.slope, point)

    def peak(self, section: CriticalSection) -> Point:
        """The corner of a section, from its centroid, at which the stress is greatest in size."""
        return max(section.corners, key=lambda corner: abs(self.at(corner)))


def stresses(area: float, inertia: Inertia, shear: float, moments: Sequence[float]) -> Stresses:
    """The stresses that balance a shear, and the moments about the centroid that shear transfers."""
    (xx, yy, xy), (x, y) = inertia, moments
    determinant = xx * yy - xy**2
    return Stresses(shear / area, ((yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant))


def centred(x: float, y: float) -> Bounds:
    """The bounds of a rectangle of these sizes, centred on the origin."""
    return -x / 2, -y / 2, x / 2, y / 2


def rectangle(bounds: Bounds) -> tuple[Point, ...]:
    """The corners, anticlockwise, so that the sides come in the order of `Face`."""
    x0, y0, x1, y1 = bounds
    return (x1, y0), (x1, y1), (x0, y1), (x0, y0)


def reach(bounds: Bounds, face: Face) -> float:
    """How far a side lies from the origin."""
    along = face.axis.position
    return bounds[along + 2] if face.sign > 0 else -bounds[along]


def limits_of(column: Section, free_edges: Iterable[tuple[Face, float]]) -> Limits:
    """The distances of the free edges from the column's centre, given those from its faces."""
    return tuple((face, column.sizes[face.axis.position] / 2 + distance) for face, distance in free_edges)


def within(bounds: Bounds, limits: Limits) -> Bounds:
    """A rectangle, cut at the free edges."""
    edge = dict(limits)
    east, north, west, south = (min(reach(bounds, face), edge.get(face, math.inf)) for face in Face)
    return -west, -south, east, north


@lru_cache(maxsize=4096)
def critical_section(
    support: Bounds, depth: float, limits: Limits = (), shadows: tuple[Shadow, ...] = (), extent: float = 0.0
) -> CriticalSection:
    """The shortest section at half the depth from a support, or from rails that run `extent` from its faces."""
    edge = dict(limits)
    must_open = [face for face in edge if reach(support, face) + extent + depth / 2 > edge[face]]
    may_open = [face for face in edge if face not in must_open]
    candidates = []
    for count in range(len(may_open), -1, -1):  # a tie goes to the more open
        for opened in combinations(may_open, count):
            candidates.append(_traced(support, depth, {face: edge[face] for face in (*must_open, *opened)}, extent))
    # A strip's two cuts are a one-way section, which counts only if nothing else can be drawn.
    gross = min(candidates, key=lambda section: (not section.two_way, round(section.gross, DECIMALS)))
    pieces = gross.pieces
    for shadow in shadows:
        pieces = tuple(part for piece in pieces for part in _outside(piece, shadow))
    return replace(gross, pieces=pieces)


def position_with(free_sides: int) -> Position:
    """The position of a column with so many sides free of slab."""
    return {0: Position.INTERIOR, 1: Position.EDGE}.get(free_sides, Position.CORNER)


def position_of(column: Section, thickness: float, free_edges: Iterable[tuple[Face, float]]) -> Position:
    """A column's position by the section at d/2, before its bars and its code are known."""
    limits = limits_of(column, free_edges)
    support = within(centred(*square_sides(column)), limits)
    return critical_section(support, DEPTH_SHARE * thickness, limits).position


def square_sides(section: Section) -> tuple[float, float]:
    """The sides of a support. A round one counts as the square of equal area."""
    if isinstance(section, Circle):
        return equal_square(section), equal_square(section)
    return section.sizes


def _traced(support: Bounds, depth: float, open_at: dict[Face, float], extent: float) -> CriticalSection:
    """The section that runs out to the free edges of `open_at`. Round rails, its corners are cut to an octagon."""
    faces = list(Face)
    distance = {face: open_at.get(face, reach(support, face) + extent + depth / 2) for face in faces}
    past_outer_rail = depth / 2 * math.tan(math.pi / 8)

    def end(face: Face, toward: Face) -> Point:
        """The end of one side that lies toward another."""
        chamfered = extent and face not in open_at and toward not in open_at
        along = reach(support, toward) + past_outer_rail if chamfered else distance[toward]
        x, y = (distance[face] * a + along * b for a, b in zip(OUTWARD[face], OUTWARD[toward], strict=True))
        return x, y

    pieces, outline = [], []
    for number, face in enumerate(faces):
        previous, following = faces[number - 1], faces[(number + 1) % 4]
        start, stop, next_start = end(face, previous), end(face, following), end(following, face)
        outline += [start, stop]
        if face not in open_at:
            pieces += [PerimeterSide(start, stop, depth), PerimeterSide(stop, next_start, depth)]
    kept = tuple(piece for piece in pieces if piece.length > NO_LENGTH)
    return CriticalSection(
        kept,
        outline=tuple(dict.fromkeys(outline)),
        open_sides=tuple(face for face in faces if face in open_at),
        gross=sum(piece.length for piece in kept),
    )


def shadow_of(opening: Sequence[Point]) -> Shadow | None:
    """The shadow that an opening casts from the origin; None if it reaches half way round."""
    angles = sorted(bearing(point) for point in opening)
    # The shadow starts where the widest gap between the corners' bearings ends.
    gap, start = max((b - a, b) for a, b in pairwise([*angles, angles[0] + 360]))
    return (heading(start), heading(start + 360 - gap)) if gap > HALF_TURN else None


def in_shadow(point: Point, shadow: Shadow) -> bool:
    return cross(shadow[0], point) > 0 and cross(point, shadow[1]) > 0


def _outside(piece: PerimeterSide, shadow: Shadow) -> Iterator[PerimeterSide]:
    """The parts of a piece that lie outside a shadow."""
    enters, leaves = 0.0, 1.0  # shares of the piece's length
    for inward, ray in zip((1, -1), shadow, strict=True):
        # Each is positive on the shadow's side of the ray.
        at_start, at_end = inward * cross(ray, piece.start), inward * cross(ray, piece.end)
        if at_start <= 0 and at_end <= 0:
            yield piece
            return
        if at_start < 0:
            enters = max(enters, at_start / (at_start - at_end))
        elif at_end < 0:
            leaves = min(leaves, at_start / (at_start - at_end))
    if enters >= leaves:
        yield piece
        return
    (x, y), (dx, dy) = piece.start, minus(piece.end, piece.start)
    before = piece._replace(end=(x + enters * dx, y + enters * dy))
    after = piece._replace(start=(x + leaves * dx, y + leaves * dy))
    yield from (part for part in (before, after) if part.length > NO_LENGTH)


def clearance(a: Sequence[Point], b: Sequence[Point]) -> float:
    """The distance between two convex outlines; zero if they overlap."""
    normals = [(start[1] - end[1], end[0] - start[0]) for start, end in (*edges(a), *edges(b))]
    if not any(_apart_along(normal, a, b) for normal in normals):
        return 0.0
    return min(_corners_to_sides(a, b), _corners_to_sides(b, a))


def _apart_along(direction: Point, a: Sequence[Point], b: Sequence[Point]) -> bool:
    along_a, along_b = [dot(point, direction) for point in a], [dot(point, direction) for point in b]
    return max(along_a) < min(along_b) or max(along_b) < min(along_a)


def _corners_to_sides(corners: Sequence[Point], outline: Sequence[Point]) -> float:
    return min(_to_side(corner, start, end) for corner in corners for start, end in edges(outline))


def _to_side(point: Point, start: Point, end: Point) -> float:
    side = minus(end, start)
    share = min(1.0, max(0.0, dot(minus(point, start), side) / (dot(side, side) or 1.0)))
    return math.dist(point, (start[0] + share * side[0], start[1] + share * side[1]))
