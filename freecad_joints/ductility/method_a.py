"""Method A: the closed-form screen of Angola (2012). It knows no hoops, slab, span, shear or soft storey."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..mechanics.roots import find_root
from ..mechanics.strength import BLOCK_STRESS, CRUSHING_STRAIN, block_share
from ..model.units import KGF

TOTAL_SWAY = 0.8  # COVENIN 1756-2001 takes the total sway as 0.8 R times the elastic one
CS_AXIAL, CCS_AXIAL = 0.70, 0.30  # of Ag f'c


class PlainBeam(NamedTuple):
    width: float
    depth: float
    d: float
    d_compression: float
    tension: float  # the area of that steel
    compression: float
    fc: float
    fy: float
    es: float = 200_000.0


class ClosedForm(NamedTuple):
    """Each point is a curvature and a moment."""

    cracking: tuple[float, float]
    yielding: tuple[float, float]
    ultimate: tuple[float, float]
    k: float  # the neutral axis at yield, over d
    c: float  # its depth at the ultimate point
    overstressed: bool  # the concrete is past its linear range at yield, so the ductility comes out high

    @property
    def ductility(self) -> float:
        return self.ultimate[0] / self.yielding[0]


class Screen(NamedTuple):
    """A frame by its least ductile beam and its most loaded column."""

    ductility: float
    axial_ratio: float
    r_assumed: float | None

    @property
    def r_ok(self) -> bool | None:
        return None if self.r_assumed is None else response_factor(self.ductility) >= self.r_assumed

    @property
    def cs(self) -> bool:
        return self.axial_ratio < CS_AXIAL

    @property
    def ccs(self) -> bool | None:
        return self.axial_ratio < CCS_AXIAL and self.r_ok


@lru_cache(maxsize=4096)
def closed_form(beam: PlainBeam) -> ClosedForm | None:
    """None if the concrete crushes before the tension steel yields."""
    b, h, d, dc, tension, compression, fc, fy, es = beam
    root = math.sqrt(fc * KGF / 100)  # √f'c in kgf/cm², as MPa
    ec, rupture = 15_100 * root, 2 * root
    n = es / ec
    parts = ((b * h, h / 2), ((n - 1) * tension, d), ((n - 1) * compression, dc))
    centroid = sum(area * at for area, at in parts) / sum(area for area, _ in parts)
    inertia = b * h**3 / 12 + sum(area * (at - centroid) ** 2 for area, at in parts)
    cracking = rupture * inertia / (h - centroid)

    steel = n * (tension + compression) / (b * d)
    k = math.sqrt(steel**2 + 2 * n * (tension + compression * dc / d) / (b * d)) - steel
    yielding = fy / es / (d * (1 - k))
    in_concrete, in_steel = ec * yielding * b * (k * d) ** 2 / 2, compression * es * yielding * (k * d - dc)

    beta1 = block_share(fc)

    def forces(c: float) -> tuple[float, float]:
        stress = max(-fy, min(fy, es * CRUSHING_STRAIN * (c - dc) / c))
        return BLOCK_STRESS * fc * beta1 * c * b, compression * stress

    balanced = d * CRUSHING_STRAIN / (CRUSHING_STRAIN + fy / es)
    if sum(forces(balanced)) < tension * fy:
        return None
    c = find_root(lambda c: sum(forces(c)) - tension * fy, 1e-6, balanced, 1e-9 * tension * fy)
    block, bars = forces(c)
    return ClosedForm(
        (cracking / (ec * inertia), cracking),
        (yielding, in_concrete * (d - k * d / 3) + in_steel * (d - dc)),
        (CRUSHING_STRAIN / c, block * (d - beta1 * c / 2) + bars * (d - dc)),
        k,
        c,
        ec * yielding * k * d > 0.7 * fc,
    )


def weak_beam_ductility(curvature_ductility: float, beam_depth: float, storey_height: float) -> float:
    return 1 + 1.5 * beam_depth / storey_height * (curvature_ductility - 1)


def weak_column_demand(ductility: float, storeys: int, column_depth: float, storey_height: float) -> float:
    """The curvature ductility that one storey's columns would need, to give a frame this ductility by themselves."""
    return 1 + (ductility - 1) * storeys * storey_height / (3 * column_depth)


def screen(ductilities: Sequence[float], axial_ratios: Sequence[float], r_assumed: float | None) -> Screen:
    return Screen(min(ductilities), max(axial_ratios), r_assumed)


def response_factor(ductility: float) -> float:
    """R as COVENIN 1756-2001 means it. That of other codes holds overstrength too."""
    return ductility / TOTAL_SWAY


def design_acceleration(period: float, r: float, ground: float, beta: float, corner: float, decay: float) -> float:
    """The spectrum of COVENIN 1756-2001 that an R gives. `ground` is α·φ·A0, `corner` T* and `decay` p."""
    rise = max(min(0.1 * (r - 1), 0.4), 0.25 * corner)
    if period < rise:
        return ground * (1 + period / rise * (beta - 1)) / (1 + math.pow(period / rise, (r / beta) ** 0.25) * (r - 1))
    return ground * beta / r * math.pow(min(1.0, corner / period), decay)
