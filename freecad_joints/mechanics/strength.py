"""Nominal strength of a reinforced section, by strain compatibility and the rectangular block.

Compression is positive. Moments are about the centroid of the gross concrete. An angle says
which side is compressed: 0 the +y side, 90 the +x side, 180 the -y side.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..geometry.plan import Point, area_moments, clipped, dot, extent
from ..model.bars import PlacedBar, bar_area
from ..model.sections import Circle
from .roots import find_root

CRUSHING_STRAIN = 0.003
BLOCK_STRESS = 0.85


def block_share(fc: float) -> float:
    """β1: the depth of the block over that of the neutral axis."""
    return min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7))


class SectionForces(NamedTuple):
    axial: float
    mx: float  # ΣF·y
    my: float  # ΣF·x

    @property
    def moment(self) -> float:
        return math.hypot(self.mx, self.my)


@dataclass(frozen=True)
class ReinforcedSection:
    outline: tuple[Point, ...] | Circle  # a polygon goes anticlockwise
    bars: tuple[PlacedBar, ...]
    fc: float
    fy: float
    es: float = 200_000.0

    @property
    def beta1(self) -> float:
        return block_share(self.fc)

    @cached_property
    def gross(self) -> tuple[float, Point]:
        """Area and centroid of the concrete."""
        if isinstance(self.outline, Circle):
            return self.outline.area, (0.0, 0.0)
        area, x, y = area_moments(self.outline)
        return area, (x / area, y / area)

    def extent(self, direction: Point) -> tuple[float, float]:
        if isinstance(self.outline, Circle):
            return -self.outline.diameter / 2, self.outline.diameter / 2
        return extent(self.outline, direction)


def axial_limits(section: ReinforcedSection) -> tuple[float, float]:
    """The strengths in pure tension (negative) and in pure compression."""
    steel = sum(bar_area(diameter) for _, _, diameter in section.bars)
    return -section.fy * steel, BLOCK_STRESS * section.fc * (section.gross[0] - steel) + section.fy * steel


def forces_at(section: ReinforcedSection, depth: float, angle: float = 0.0) -> SectionForces:
    """What the section carries with its neutral axis `depth` from the most compressed fibre."""
    toward = _direction(angle)
    fibre = section.extent(toward)[1]
    block, stress, fy = section.beta1 * depth, BLOCK_STRESS * section.fc, section.fy
    axial, about_y, about_x = (stress * part for part in _block(section.outline, toward, fibre - block))
    for x, y, diameter in section.bars:
        below = fibre - dot((x, y), toward)
        steel = max(-fy, min(fy, section.es * CRUSHING_STRAIN * (depth - below) / depth))
        # The share of the bar inside the block varies smoothly: a switch would make P(c) jump.
        force = (steel - stress * _circle_share(2 * (block - below) / diameter)) * bar_area(diameter)
        axial += force
        about_y += force * x
        about_x += force * y
    centre_x, centre_y = section.gross[1]
    return SectionForces(axial, about_x - axial * centre_y, about_y - axial * centre_x)


def nominal_strength(section: ReinforcedSection, axial: float, angle: float = 0.0) -> SectionForces | None:
    """The strength under a moment in the direction `angle`; None outside the interaction diagram."""
    rows = _in_rows(section, angle)
    if rows and axial > 1.001 * rows.limits[1]:
        return None
    return (rows and rows.strength(axial)) or _any_strength(section, axial, angle)


@dataclass(frozen=True, slots=True)
class _Rows:
    """A rectangle or a circle that is symmetric about the load, as nearly every column is, with its bars in rows."""

    toward: Point
    height: float
    width: float | None  # None in a circle
    rows: tuple[tuple[float, float, float], ...]  # depth, radius of a bar, area
    beta1: float
    stress: float
    fy: float
    elastic: float  # the steel's stress at the crushing strain
    limits: tuple[float, float]

    def strength(self, axial: float) -> SectionForces | None:
        """By Newton's method within a bracket. None at the diagram's very ends, which are left to the general way."""
        tension, compression = self.limits
        tolerance, share = 1e-11 * (compression - tension), (axial - tension) / (compression - tension)
        if not 0.001 < share < 0.999:
            return None
        # As if the steel were spread evenly over the depth.
        low, high = 0.0, math.inf
        depth = self.height * (axial - tension) / (self.beta1 * (compression + tension) - 2 * tension)
        for _ in range(60):
            force, slope, moment = self._at(depth)
            if abs(force - axial) <= tolerance:
                return SectionForces(force, moment * self.toward[1], moment * self.toward[0])
            low, high = (depth, high) if force < axial else (low, depth)
            guess = depth + (axial - force) / slope if slope > 0 else low
            depth = guess if low < guess < high else min(2 * depth, (low + high) / 2)
        return None

    def _at(self, depth: float) -> tuple[float, float, float]:
        """The axial force, its rate of change with the depth, and the moment."""
        beta1, stress, fy, elastic, half = self.beta1, self.stress, self.fy, self.elastic, self.height / 2
        block = beta1 * depth
        inside = block if block < self.height else self.height
        if self.width is None:
            chord = 2 * math.sqrt(inside * (self.height - inside))
            force, moment = stress * math.pi * half**2 * _circle_share(inside / half - 1), stress * chord**3 / 12
        else:
            chord, force = self.width if block < self.height else 0.0, stress * self.width * inside
            moment = force * (half - inside / 2)
        slope = stress * chord * beta1
        for below, radius, area in self.rows:
            steel = elastic - elastic * below / depth
            if steel >= fy:
                steel = fy
            elif steel <= -fy:
                steel = -fy
            else:
                slope += area * (elastic - steel) / depth
            if block >= below + radius:
                steel -= stress
            elif block > below - radius:
                reach = (block - below) / radius
                steel -= stress * _circle_share(reach)
                slope -= area * stress * beta1 * 2 * math.sqrt(max(0.0, 1 - reach * reach)) / (math.pi * radius)
            force += steel * area
            moment += steel * area * (half - below)
        return force, slope, moment


@lru_cache(maxsize=4096)
def _in_rows(section: ReinforcedSection, angle: float) -> _Rows | None:
    toward = _direction(angle)
    across = toward[1], -toward[0]
    (low, high), (left, right) = section.extent(toward), section.extent(across)
    width = None if isinstance(section.outline, Circle) else right - left
    if width and not math.isclose(width * (high - low), section.gross[0], rel_tol=1e-12):
        return None
    rows: dict[tuple[float, float], tuple[float, float, float]] = {}
    for x, y, diameter in section.bars:
        below, area = high - dot((x, y), toward), bar_area(diameter)
        _, total, aside = rows.get(key := (round(below, 6), diameter), (0.0, 0.0, 0.0))
        rows[key] = below, total + area, aside + area * (dot((x, y), across) - (left + right) / 2)
    if not rows or any(abs(aside) > 1e-7 * area for _, area, aside in rows.values()):
        return None
    listed = tuple((below, diameter / 2, area) for (_, diameter), (below, area, _) in rows.items())
    materials = section.beta1, BLOCK_STRESS * section.fc, section.fy, section.es * CRUSHING_STRAIN
    return _Rows(toward, high - low, width, listed, *materials, axial_limits(section))


@lru_cache(maxsize=4096)
def _any_strength(section: ReinforcedSection, axial: float, angle: float) -> SectionForces | None:
    straight = _at_axial(section, axial, angle)
    if straight is None:
        return None
    toward = _direction(angle)
    tolerance = 1e-6 * straight.moment + 1.0

    def sideways(forces: SectionForces | None) -> float:
        return forces.my * toward[1] - forces.mx * toward[0] if forces else 0.0

    def sideways_at(axis_angle: float) -> float:
        return sideways(_at_axial(section, axial, axis_angle))

    if abs(sideways(straight)) <= tolerance:
        return straight
    # Without symmetry about the load, the neutral axis is not normal to it.
    if sideways_at(angle - 90) * sideways_at(angle + 90) > 0:
        return None
    return _at_axial(section, axial, find_root(sideways_at, angle - 90, angle + 90, tolerance))


@lru_cache(maxsize=256)
def peak_moment(section: ReinforcedSection, angle: float = 0.0) -> float:
    """The greatest moment at any axial load, with the neutral axis normal to `angle`."""
    low, high = section.extent(_direction(angle))
    shallow, deep = 0.0, high - low
    # Each row of bars puts a kink in the diagram, so it is scanned, ever more finely, and not climbed.
    for _ in range(4):
        step = (deep - shallow) / 12
        depths = [shallow + step * index for index in range(1, 12)]
        moment, depth = max((forces_at(section, depth, angle).moment, depth) for depth in depths)
        shallow, deep = depth - step, depth + step
    return moment


def _at_axial(section: ReinforcedSection, axial: float, angle: float) -> SectionForces | None:
    low, high = section.extent(_direction(angle))
    tension, compression = axial_limits(section)

    # The depth runs from 0 to infinity as `share` runs from 0 to 1.
    def forces(share: float) -> SectionForces:
        return forces_at(section, (high - low) * share / (1 - share), angle)

    def excess(share: float) -> float:
        return forces(share).axial - axial

    least, most, tolerance = 1e-12, 1 - 1e-9, 1e-9 * (compression - tension)
    if excess(least) > tolerance or excess(most) < -tolerance:
        return None
    return forces(find_root(excess, least, most, tolerance))


def _direction(angle: float) -> Point:
    return math.sin(math.radians(angle)), math.cos(math.radians(angle))


def _block(outline: tuple[Point, ...] | Circle, toward: Point, edge: float) -> tuple[float, float, float]:
    """Area, ∫x dA and ∫y dA of the concrete beyond `edge`."""
    if not isinstance(outline, Circle):
        return area_moments(clipped(outline, toward, edge))
    radius = outline.diameter / 2
    moment = 2 / 3 * max(0.0, radius**2 - edge**2) ** 1.5
    return outline.area * _circle_share(-edge / radius), moment * toward[0], moment * toward[1]


def _circle_share(reach: float) -> float:
    """The share of a circle on one side of a line that lies `reach` radii past its centre."""
    if abs(reach) >= 1:
        return 1.0 if reach > 0 else 0.0
    return 0.5 + (math.asin(reach) + reach * math.sqrt(1 - reach**2)) / math.pi
