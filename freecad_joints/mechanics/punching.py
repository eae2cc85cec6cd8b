"""Critical sections round a support, and the shear stresses on them. The origin is the column's centre."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations
from typing import NamedTuple

from ..geometry.plan import Point, area_moments, bearing, cross, dot, edges, heading, minus
from ..model.joint_geometry import Bounds, Face, Position
from ..model.sections import Circle, Section, equal_square

Shadow = tuple[Point, Point]  # the rays that touch an opening, the clockwise one first
Limits = tuple[tuple[Face, float], ...]  # from the origin to each free edge

OUTWARD = dict(zip(Face, ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)), strict=True))


class PerimeterSide(NamedTuple):
    start: Point
    end: Point
    depth: float

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


class Inertia(NamedTuple):
    """`xx` integrates x², and so resists the moment of the span along x."""

    xx: float
    yy: float
    xy: float


@dataclass(frozen=True)
class CriticalSection:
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
        x, y = (
            sum(piece.length * piece.depth * (piece.start[i] + piece.end[i]) / 2 for piece in self.pieces) / self.area
            for i in (0, 1)
        )
        return round(x, 6) + 0.0, round(y, 6) + 0.0

    @cached_property
    def bounds(self) -> Bounds:
        return bounds_of(self.outline)

    @property
    def sizes(self) -> tuple[float, float]:
        return self.bounds[2] - self.bounds[0], self.bounds[3] - self.bounds[1]

    @cached_property
    def enclosed(self) -> float:
        return area_moments(self.outline)[0]

    @property
    def position(self) -> Position:
        return list(Position)[min(len(self.open_sides), 2)]

    @cached_property
    def two_way(self) -> bool:
        """False where the slab is a strip, or where openings leave too little to resist moments both ways."""
        if not self.pieces or any(face.opposite in self.open_sides for face in self.open_sides):
            return False
        xx, yy, xy = self.inertia(thick=False)
        return xx * yy - xy**2 > 1e-6 * (xx + yy) ** 2

    @cached_property
    def corners(self) -> tuple[Point, ...]:
        """The ends of the pieces, from the centroid."""
        return tuple(dict.fromkeys(minus(end, self.centroid) for piece in self.pieces for end in piece[:2]))

    def inertia(self, *, thick: bool) -> Inertia:
        """`thick` adds each piece's own moment about its mid-depth."""
        return self._inertias[thick]

    @cached_property
    def _inertias(self) -> tuple[Inertia, Inertia]:
        def product(i: int, j: int, thick: bool) -> float:
            total = 0.0
            for piece in self.pieces:
                a, b, size = minus(piece.start, self.centroid), minus(piece.end, self.centroid), piece.length
                total += size * piece.depth * (2 * a[i] * a[j] + a[i] * b[j] + b[i] * a[j] + 2 * b[i] * b[j]) / 6
                total += thick * piece.depth**3 * (b[i] - a[i]) * (b[j] - a[j]) / (12 * size)
            return total

        def inertia(thick: bool) -> Inertia:
            xx, yy, xy = product(0, 0, thick), product(1, 1, thick), product(0, 1, thick)
            return Inertia(xx, yy, xy if abs(xy) > 1e-9 * (xx + yy) else 0.0)

        return inertia(False), inertia(True)


class Stresses(NamedTuple):
    """A shear stress that varies linearly from the section's centroid."""

    direct: float
    slope: Point

    def at(self, point: Point) -> float:
        return self.direct + dot(self.slope, point)

    def peak(self, section: CriticalSection) -> Point:
        return max(section.corners, key=lambda corner: abs(self.at(corner)))


def stresses(area: float, inertia: Inertia, shear: float, moments: Sequence[float]) -> Stresses:
    """`moments` are the shares that shear transfers, about the centroid."""
    (xx, yy, xy), (x, y) = inertia, moments
    determinant = xx * yy - xy**2
    return Stresses(shear / area, ((yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant))


def bounds_of(points: Iterable[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def centred(x: float, y: float) -> Bounds:
    return -x / 2, -y / 2, x / 2, y / 2


def rectangle(bounds: Bounds) -> tuple[Point, ...]:
    x0, y0, x1, y1 = bounds
    return (x1, y0), (x1, y1), (x0, y1), (x0, y0)


def reach(bounds: Bounds, face: Face) -> float:
    """How far a side lies from the origin."""
    return face.sign * bounds[face.axis.position + 2 * (face.sign > 0)]


def within(bounds: Bounds, limits: Limits) -> Bounds:
    edge = dict(limits)
    east, north, west, south = (min(reach(bounds, face), edge.get(face, math.inf)) for face in Face)
    return -west, -south, east, north


@lru_cache(maxsize=4096)
def critical_section(
    support: Bounds, depth: float, limits: Limits = (), shadows: tuple[Shadow, ...] = (), beyond: float = 0.0
) -> CriticalSection:
    """The shortest section at half the depth from a support, or from rails that run `beyond` its faces."""
    edge = dict(limits)
    must = [face for face in edge if reach(support, face) + beyond + depth / 2 > edge[face]]
    may = [face for face in edge if face not in must]
    candidates = [
        _traced(support, depth, {face: edge[face] for face in (*must, *chosen)}, beyond)
        for count in range(len(may), -1, -1)  # a tie goes to the more open
        for chosen in combinations(may, count)
    ]
    # A strip's two cuts are a one-way section, which counts only if nothing else can be drawn.
    gross = min(candidates, key=lambda section: (not section.two_way, round(section.gross, 6)))
    pieces = gross.pieces
    for shadow in shadows:
        pieces = tuple(part for piece in pieces for part in _outside(piece, shadow))
    return CriticalSection(pieces, gross.outline, gross.open_sides, gross.gross)


def position_of(column: Section, thickness: float, free: Iterable[tuple[Face, float]]) -> Position:
    """By the first section, before the bars are known."""
    limits = tuple((face, column.sizes[face.axis.position] / 2 + e) for face, e in free)
    return critical_section(within(centred(*square_sides(column)), limits), 0.85 * thickness, limits).position


def square_sides(section: Section) -> tuple[float, float]:
    """A round support counts as the square of equal area."""
    return (equal_square(section),) * 2 if isinstance(section, Circle) else section.sizes


def _traced(support: Bounds, depth: float, free: dict[Face, float], beyond: float) -> CriticalSection:
    faces = list(Face)
    out = {face: free.get(face, reach(support, face) + beyond + depth / 2) for face in faces}
    past = depth / 2 * math.tan(math.pi / 8)
    pieces, outline = [], []

    def end(face: Face, toward: Face) -> Point:
        chamfered = beyond and face not in free and toward not in free
        along = reach(support, toward) + past if chamfered else out[toward]
        x, y = (out[face] * a + along * b for a, b in zip(OUTWARD[face], OUTWARD[toward], strict=True))
        return x, y

    for number, face in enumerate(faces):
        following = faces[(number + 1) % 4]
        start, stop, turn = end(face, faces[number - 1]), end(face, following), end(following, face)
        outline += [start, stop]
        if face not in free:
            pieces += [PerimeterSide(start, stop, depth), PerimeterSide(stop, turn, depth)]
    kept = tuple(piece for piece in pieces if piece.length > 1e-6)
    open_sides = tuple(face for face in faces if face in free)
    return CriticalSection(kept, tuple(dict.fromkeys(outline)), open_sides, sum(piece.length for piece in kept))


def shadow_of(opening: Sequence[Point]) -> Shadow | None:
    """None if the opening reaches half way round the origin."""
    angles = sorted(bearing(point) for point in opening)
    gap, first = max((b - a, b) for a, b in zip(angles, [*angles[1:], angles[0] + 360], strict=True))
    return (heading(first), heading(first + 360 - gap)) if gap > 180.001 else None


def in_shadow(point: Point, shadow: Shadow) -> bool:
    return cross(shadow[0], point) > 0 and cross(point, shadow[1]) > 0


def _outside(piece: PerimeterSide, shadow: Shadow) -> Iterator[PerimeterSide]:
    low, high = 0.0, 1.0
    for sign, ray in zip((1, -1), shadow, strict=True):
        a, b = sign * cross(ray, piece.start), sign * cross(ray, piece.end)
        if a <= 0 and b <= 0:
            high = -1.0
        elif a < 0:
            low = max(low, a / (a - b))
        elif b < 0:
            high = min(high, a / (a - b))
    if low >= high:
        yield piece
        return
    (x, y), (dx, dy) = piece.start, minus(piece.end, piece.start)
    before = piece._replace(end=(x + low * dx, y + low * dy))
    after = piece._replace(start=(x + high * dx, y + high * dy))
    yield from (part for part in (before, after) if part.length > 1e-6)


def clearance(a: Sequence[Point], b: Sequence[Point]) -> float:
    """The distance between two convex outlines; zero if they overlap."""
    normals = [(start[1] - end[1], end[0] - start[0]) for outline in (a, b) for start, end in edges(outline)]
    if not any(
        max(dot(point, normal) for point in one) < min(dot(point, normal) for point in other)
        for normal in normals
        for one, other in ((a, b), (b, a))
    ):
        return 0.0
    return min(_to_side(point, *side) for one, other in ((a, b), (b, a)) for point in one for side in edges(other))


def _to_side(point: Point, start: Point, end: Point) -> float:
    side = minus(end, start)
    share = min(1.0, max(0.0, dot(minus(point, start), side) / (dot(side, side) or 1.0)))
    return math.dist(point, (start[0] + share * side[0], start[1] + share * side[1]))
