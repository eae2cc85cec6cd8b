"""The moments and the steel that stand in for missing data under the ACI codes."""

from collections.abc import Callable

from ...model import SlabEnd
from ..slab_code import NeededSteel, SizingBasis, TypicalValues
from .slab import TRANSFER_MARGIN

DEPTH_SHARE = 0.8  # d over h, before the bars are known
LEAST_TOP_RATIO = 0.004
MOST_TOP_RATIO = 0.015
LEAST_BOTTOM_RATIO = 0.002
WIDEST_TOP_SPACING = 150.0
WIDEST_BOTTOM_SPACING = 200.0


def typical_values(*, integrity_area: Callable[[SizingBasis], float], bar_ends: SlabEnd) -> TypicalValues:
    """The values that both codes share, with the two in which they differ."""
    return TypicalValues(
        edge_moment=0.1,  # both are from the direct design method
        inner_moment=0.01,
        top_steel=_top_steel,
        bottom_steel=_bottom_steel,
        integrity_area=integrity_area,
        bar_ends=bar_ends,
        rail_gap=2.0,  # ACI 318-19, 8.7.6.3 and 8.7.7.1.2
        first_line=0.5,
        rail_extent=4.0,  # ACI 318-19, 18.14.5.3
    )


def _top_steel(basis: SizingBasis) -> NeededSteel:
    """Roughly the steel that shear (ACI 318-19, 8.6.1.2) and moment transfer (8.4.2.2) ask for."""
    slab = basis.slab_geometry
    d = DEPTH_SHARE * slab.thickness
    shear = max(abs(load.shear) for load in basis.loads)
    alpha_s = 40 - 10 * min(len(slab.edges), 2)
    for_shear = 7 * shear / (d * alpha_s * basis.fy)  # the 7 is 5 / φ, rounded up

    moment = max(abs(moment) for load in basis.loads for moment in load.moments)
    margins = 1 if slab.edges else 2
    band = basis.column_side + margins * TRANSFER_MARGIN * slab.thickness
    for_moment = moment / (basis.fy * d * band)

    area = min(max(LEAST_TOP_RATIO * slab.depth, for_shear, for_moment), MOST_TOP_RATIO * d)
    # At a free edge ACI 352.1R-89, 5.1.5, allows 0.75 d.
    return NeededSteel(area_per_width=area, widest_spacing=min(WIDEST_TOP_SPACING, 0.7 * d))


def _bottom_steel(basis: SizingBasis, top_area_per_width: float) -> NeededSteel:
    """Half the top steel, at no more than twice the thickness apart (ACI 318-19, 8.7.2.2)."""
    thickness = basis.slab_geometry.thickness
    return NeededSteel(
        area_per_width=max(LEAST_BOTTOM_RATIO * thickness, 0.5 * top_area_per_width),
        widest_spacing=min(WIDEST_BOTTOM_SPACING, 2 * thickness),
    )
