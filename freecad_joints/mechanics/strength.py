"""Nominal strength of a reinforced section, by strain compatibility and the rectangular block.

Compression is positive. Moments are about the centroid of the gross concrete. An angle says
which side is compressed: 0 the +y side, 90 the +x side, 180 the -y side.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..model.bars import PlacedBar, bar_area
from ..model.plan import Point, area_moments, clipped, dot, extent
from ..model.sections import Circle
from .roots import find_root

CRUSHING_STRAIN = 0.003
BLOCK_STRESS = 0.85


class Forces(NamedTuple):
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
        return min(0.85, max(0.65, 0.85 - 0.05 * (self.fc - 28) / 7))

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


def forces_at(section: ReinforcedSection, depth: float, angle: float = 0.0) -> Forces:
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
    return Forces(axial, about_x - axial * centre_y, about_y - axial * centre_x)


@lru_cache(maxsize=4096)
def nominal_strength(section: ReinforcedSection, axial: float, angle: float = 0.0) -> Forces | None:
    """The strength under a moment in the direction `angle`; None outside the interaction diagram."""
    straight = _at_axial(section, axial, angle)
    if straight is None:
        return None
    toward = _direction(angle)
    tolerance = 1e-6 * straight.moment + 1.0

    def sideways(forces: Forces | None) -> float:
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


def _at_axial(section: ReinforcedSection, axial: float, angle: float) -> Forces | None:
    low, high = section.extent(_direction(angle))
    tension, compression = axial_limits(section)

    # The depth runs from 0 to infinity as `share` runs from 0 to 1.
    def forces(share: float) -> Forces:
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
