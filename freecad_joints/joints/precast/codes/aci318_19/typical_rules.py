"""The tension and the steel that are assumed for a seat under ACI 318-19."""

from ..bs8110.bars import yield_length
from ..precast_code import TieDemand, TypicalRules
from .corbels import PHI
from .materials import FRICTION

LEVER_ARM_RATIO = 0.8  # of the effective depth
FRICTION_STEEL = 420.0  # the greatest stress that counts in shear friction (22.9.4.2)
TENSION_RATIO = 0.25  # of the reaction: a little more than the checks take for a pad
TENSION_MARGIN = 1.2  # for the moment of the tension about the tie


def tie_area(demand: TieDemand) -> float:
    """A generous estimate of the tie of 16.5.5.1, which also meets the least force and steel of BS 8110 5.2.7.2.1."""
    reaction, width, depth = demand.reaction, demand.width, demand.depth
    for_flexure = reaction * demand.shear_span / (LEVER_ARM_RATIO * demand.effective_depth)
    for_shear_friction = 2 * reaction / (3 * FRICTION[demand.interface])
    for_tension = TENSION_MARGIN * max(demand.tension, TENSION_RATIO * reaction)
    least_force_by_bs = 0.5 * reaction
    force = max(for_flexure, for_shear_friction, least_force_by_bs) + for_tension
    least_area_by_aci = 0.04 * demand.fc / demand.fy * width * depth
    least_area_by_bs = 0.004 * width * depth
    return max(force / (PHI * min(demand.fy, FRICTION_STEEL)), least_area_by_aci, least_area_by_bs)


TYPICAL = TypicalRules(
    tension_ratio=0.0,  # the checks apply their own least tension
    stirrup_ratio=0.5,  # 16.5.5.2
    tie_area=tie_area,
    anchorage_length=yield_length,  # only the rules of BS 8110 read these lengths
)
