"""Method A: the closed-form screen of Angola (2012). It knows no hoops, slab, span, shear or soft storey.

Its constants are those of the thesis, whatever the project's code, so that it gives the published figures.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..mechanics.roots import find_root
from ..model.units import KGF

TOTAL_SWAY = 0.8  # COVENIN 1756-2001 takes the total sway as 0.8 R times the elastic one
CS_AXIAL, CCS_AXIAL = 0.70, 0.30  # of Ag f'c, by the thesis's two criteria (chapter III)
# The thesis's concrete at the ultimate point (eq. 21 and 52-55).
CRUSHING_STRAIN = 0.003
BLOCK_STRESS = 0.85  # of f'c
# Ec and the modulus of rupture that reproduce its tables, over √f'c in kgf/cm².
ELASTIC_MODULUS, RUPTURE_MODULUS = 15_100, 2
LINEAR_UP_TO = 0.7  # of f'c


class PlainBeam(NamedTuple):
    """An unconfined rectangle with one layer of steel in tension and one in compression."""

    width: float
    depth: float
    d: float
    d_compression: float
    tension_area: float
    compression_area: float
    fc: float
    fy: float
    es: float = 200_000.0


class CurvePoint(NamedTuple):
    curvature: float
    moment: float


class ClosedForm(NamedTuple):
    """The three points of a plain beam's curve of moment against curvature."""

    cracking: CurvePoint
    yielding: CurvePoint
    ultimate: CurvePoint
    k: float  # the neutral axis at yield, over d
    c: float  # its depth at the ultimate point
    overstressed: bool  # the concrete is past its linear range at yield, so the ductility comes out high

    @property
    def ductility(self) -> float:
        return self.ultimate.curvature / self.yielding.curvature


class Screen(NamedTuple):
    """A frame, judged by its least ductile beam and its most loaded column."""

    ductility: float
    axial_ratio: float
    r_assumed: float | None

    @property
    def r_ok(self) -> bool | None:
        """Whether the frame reaches the R that its design assumed, if that is known."""
        return None if self.r_assumed is None else response_factor(self.ductility) >= self.r_assumed

    @property
    def cs(self) -> bool:
        """Whether it meets the criterion CS, which limits the axial load."""
        return self.axial_ratio < CS_AXIAL

    @property
    def ccs(self) -> bool | None:
        """Whether it meets the criterion CCS, which asks for a lower axial load and for R."""
        return self.axial_ratio < CCS_AXIAL and self.r_ok


@lru_cache(maxsize=4096)
def closed_form(beam: PlainBeam) -> ClosedForm | None:
    """A beam's curve (chapters II and III). It has none if the concrete crushes before the tension steel yields."""
    crushing = _crushing(beam)
    if crushing is None:
        return None
    root = math.sqrt(beam.fc * KGF / 100)  # √f'c in kgf/cm², as MPa
    ec = ELASTIC_MODULUS * root
    (yielding, k), (ultimate, c) = _first_yield(beam, ec), crushing
    return ClosedForm(
        cracking=_cracking(beam, ec, rupture=RUPTURE_MODULUS * root),
        yielding=yielding,
        ultimate=ultimate,
        k=k,
        c=c,
        overstressed=ec * yielding.curvature * k * beam.d > LINEAR_UP_TO * beam.fc,
    )


def _cracking(beam: PlainBeam, ec: float, *, rupture: float) -> CurvePoint:
    b, h, n = beam.width, beam.depth, beam.es / ec
    transformed = (
        (b * h, h / 2),
        ((n - 1) * beam.tension_area, beam.d),
        ((n - 1) * beam.compression_area, beam.d_compression),
    )
    centroid = sum(area * at for area, at in transformed) / sum(area for area, _ in transformed)
    inertia = b * h**3 / 12 + sum(area * (at - centroid) ** 2 for area, at in transformed)
    moment = rupture * inertia / (h - centroid)
    return CurvePoint(moment / (ec * inertia), moment)


def _first_yield(beam: PlainBeam, ec: float) -> tuple[CurvePoint, float]:
    """The point at which the tension steel yields, and k."""
    b, d, dc, n = beam.width, beam.d, beam.d_compression, beam.es / ec
    steel = n * (beam.tension_area + beam.compression_area) / (b * d)
    k = math.sqrt(steel**2 + 2 * n * (beam.tension_area + beam.compression_area * dc / d) / (b * d)) - steel
    curvature = beam.fy / beam.es / (d * (1 - k))
    in_concrete = ec * curvature * b * (k * d) ** 2 / 2
    in_bars = beam.compression_area * beam.es * curvature * (k * d - dc)
    return CurvePoint(curvature, in_concrete * (d - k * d / 3) + in_bars * (d - dc)), k


def _crushing(beam: PlainBeam) -> tuple[CurvePoint, float] | None:
    """The point at which the concrete crushes, and c, if the tension steel has yielded by then."""
    d, dc, fy, tension = beam.d, beam.d_compression, beam.fy, beam.tension_area * beam.fy
    beta1 = min(0.85, max(0.65, 0.85 - 0.05 * (beam.fc - 28) / 7))

    def compressions(c: float) -> tuple[float, float]:
        stress = max(-fy, min(fy, beam.es * CRUSHING_STRAIN * (c - dc) / c))
        return BLOCK_STRESS * beam.fc * beta1 * c * beam.width, beam.compression_area * stress

    balanced = d * CRUSHING_STRAIN / (CRUSHING_STRAIN + fy / beam.es)
    if sum(compressions(balanced)) < tension:
        return None
    c = find_root(lambda c: sum(compressions(c)) - tension, 1e-6, balanced, 1e-9 * tension)
    in_concrete, in_bars = compressions(c)
    return CurvePoint(CRUSHING_STRAIN / c, in_concrete * (d - beta1 * c / 2) + in_bars * (d - dc)), c


def weak_beam_ductility(curvature_ductility: float, *, beam_depth: float, storey_height: float) -> float:
    """The displacement ductility of a frame whose beams hinge (eq. 95)."""
    return 1 + 1.5 * beam_depth / storey_height * (curvature_ductility - 1)


def weak_column_demand(ductility: float, *, storeys: int, column_depth: float, storey_height: float) -> float:
    """The curvature ductility that one storey's columns would need, to give a frame this ductility by themselves."""
    return 1 + (ductility - 1) * storeys * storey_height / (3 * column_depth)


def screen(ductilities: Sequence[float], axial_ratios: Sequence[float], r_assumed: float | None) -> Screen:
    """The screen of a frame, from the ductility that each beam gives it and the load of each column."""
    return Screen(min(ductilities), max(axial_ratios), r_assumed)


def response_factor(ductility: float) -> float:
    """R as COVENIN 1756-2001 means it. That of other codes holds overstrength too."""
    return ductility / TOTAL_SWAY
