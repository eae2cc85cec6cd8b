"""Stress against strain in concrete, confined or not, and in hardening steel. Compression is positive."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..model.bars import bar_area
from ..model.sections import Circle, Section

Array: TypeAlias = NDArray[np.float64]

CONCRETE_WEIGHT = 24e-6  # N/mm³
# The strains of concrete with no hoops, in the model of Mander, Priestley and Park.
PEAK_STRAIN = 0.002
CRUSHED_STRAIN = 0.004
SPALLED_STRAIN = 0.006


class Law(NamedTuple):
    """A law of stress against strain: straight lines between close points, and level beyond the ends."""

    strains: Array
    stresses: Array

    def stress(self, strain: float) -> float:
        return float(np.interp(strain, self.strains, self.stresses))


@dataclass(frozen=True, kw_only=True)
class Steel:
    """A steel that is elastic, then level, then a parabola up to `fu` (Priestley, Calvi and Kowalsky, 2007)."""

    fy: float
    fu: float
    es: float = 200_000.0
    hardens_at: float = 0.008
    breaks_at: float = 0.10

    @property
    def yields_at(self) -> float:
        return self.fy / self.es

    def law(self) -> Law:
        """The law of the steel, alike in tension and in compression."""
        left = np.linspace(1, 0, 41)
        strains = np.append(self.yields_at, self.breaks_at - left * (self.breaks_at - self.hardens_at))
        stresses = np.append(self.fy, self.fu - (self.fu - self.fy) * left**2)
        return Law(np.append(-strains[::-1], strains), np.append(-stresses[::-1], stresses))


@dataclass(frozen=True, kw_only=True)
class Hoops:
    """The hoops that confine a core, which is measured to their centreline."""

    core: Section
    diameter: float
    spacing: float
    fy: float
    legs: tuple[float, float] = (2, 2)  # parallel to x, to y; a thinner crosstie counts for less than one
    gaps: tuple[float, ...] = ()  # clear, between the bars that they hold, all round a rectangle
    spiral: bool = False
    breaks_at: float = 0.10

    @property
    def ratios(self) -> tuple[float, float]:
        """The share of the core's volume that is steel along x, and along y."""
        (x, y), per_length = self.core.sizes, bar_area(self.diameter) / self.spacing
        legs = (2, 2) if isinstance(self.core, Circle) else self.legs
        return per_length * legs[0] / y, per_length * legs[1] / x

    def effectiveness(self, steel_area: float) -> float:
        """The share of the core that the arches between hoops and bars enclose."""
        x, y = (max(0.0, 1 - (self.spacing - self.diameter) / (2 * size)) for size in self.core.sizes)
        if isinstance(self.core, Circle):
            enclosed = x if self.spiral else x * y
        else:
            enclosed = max(0.0, 1 - sum(gap**2 for gap in self.gaps) / (6 * self.core.area)) * x * y
        return min(1.0, enclosed / max(1 - steel_area / self.core.area, 1e-9))


@dataclass(frozen=True, kw_only=True)
class Concrete:
    """Concrete by Mander, Priestley and Park, or by Kent and Park as Scott, Park and Priestley modified it."""

    fc: float
    ec: float
    hoops: Hoops | None = None
    steel_area: float = 0.0  # of the bars in the core
    kent_park: bool = False

    @property
    def hoop_stress(self) -> float:
        """The hoops' share of the core's volume times their strength, ρs·fyh."""
        return sum(self.hoops.ratios) * self.hoops.fy if self.hoops else 0.0

    @property
    def pressure(self) -> float:
        """The effective confining pressure, as the mean of the two directions."""
        return self.hoops.effectiveness(self.steel_area) * self.hoop_stress / 2 if self.hoops else 0.0

    @cached_property
    def peak(self) -> tuple[float, float]:
        """The strain and the stress at the core's peak."""
        if self.kent_park:
            gain = 1 + self.hoop_stress / self.fc
            return PEAK_STRAIN * gain, self.fc * gain
        share = min(self.pressure / self.fc, 1.0)  # the formula turns down beyond 2.4, and was fitted up to 0.3
        gain = -1.254 + 2.254 * math.sqrt(1 + 7.94 * share) - 2 * share
        return PEAK_STRAIN * (1 + 5 * (gain - 1)), self.fc * gain

    @property
    def crushes_at(self) -> float:
        """The strain at which the first hoop breaks, by Paulay and Priestley."""
        return CRUSHED_STRAIN + (1.4 * self.hoop_stress * self.hoops.breaks_at / self.peak[1] if self.hoops else 0.0)

    @property
    def softening(self) -> float:
        """Z of Kent and Park: the share of the peak stress that a unit of strain takes away."""
        half_at = (3 + 0.29 * self.fc) / max(145 * self.fc - 1000, 1.0)
        if hoops := self.hoops:
            half_at += 0.75 * sum(hoops.ratios) * math.sqrt((min(hoops.core.sizes) + hoops.diameter) / hoops.spacing)
        return 0.5 / max(half_at - self.peak[0], 1e-4)

    def core(self) -> Law:
        """The law of the concrete inside the hoops."""
        if self.hoops is None:
            return self.cover()
        rising = np.linspace(0, 1, 61) ** 1.5 * self.peak[0]
        return self._law(np.append(rising, np.geomspace(self.peak[0], 0.5, 120)[1:]))

    def cover(self) -> Law:
        """The law of the concrete outside the hoops, which spalls."""
        plain = Concrete(fc=self.fc, ec=self.ec, kent_park=self.kent_park)
        strains, stresses = plain._law(np.linspace(0, CRUSHED_STRAIN, 81))
        return Law(np.append(strains, SPALLED_STRAIN), np.append(stresses, 0.0))

    def _law(self, strains: Array) -> Law:
        strain, stress = self.peak
        x = strains / strain
        if self.kent_park:
            falling = np.maximum(0.2, 1 - self.softening * (strains - strain))
            return Law(strains, stress * np.where(x <= 1, 2 * x - x**2, falling))
        secant = stress / strain
        r = 1 / (1 - secant / max(self.ec, 1.1 * secant))  # the curve needs a tangent steeper than its secant
        return Law(strains, stress * x * r / (r - 1 + x**r))
