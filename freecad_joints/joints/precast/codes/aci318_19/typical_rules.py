"""The loads and the steel that are assumed for a seat under ACI 318-19."""

from ..bs8110.bars import yield_length
from ..precast_code import TieDemand, TypicalRules
from .corbels import PHI
from .materials import FRICTION

TIE_INSET = 50.0  # from the corbel's top to the middle of its tie
LEVER_ARM_RATIO = 0.8  # of the effective depth
FRICTION_STEEL = 420.0  # the greatest stress that counts in shear friction (22.9.4.2)


def tie_area(demand: TieDemand) -> float:
    """A generous estimate of the tie of 16.5.5.1, which also meets the least force and steel of BS 8110 5.2.7.2.1."""
    reaction, width, depth = demand.reaction, demand.width, demand.depth
    effective_depth = max(depth - TIE_INSET, depth / 2)
    for_flexure = reaction * demand.shear_span / (LEVER_ARM_RATIO * effective_depth)
    for_shear_friction = 2 * reaction / (3 * FRICTION[demand.interface])
    for_tension = 1.2 * max(demand.tension, 0.25 * reaction)  # with a margin for its moment about the tie
    force = max(for_flexure, for_shear_friction, 0.5 * reaction) + for_tension
    least_area = max(0.04 * demand.fc / demand.fy * width * depth, 0.004 * width * depth)
    return max(force / (PHI * min(demand.fy, FRICTION_STEEL)), least_area)


TYPICAL = TypicalRules(
    dead_factor=1.2,  # 5.3.1
    live_factor=1.6,
    sustained_factor=1.4,  # as if the whole reaction were dead load
    tension_ratio=0.0,  # the checks apply their own least tension
    stirrup_ratio=0.5,  # 16.5.5.2
    tie_area=tie_area,
    anchorage_length=yield_length,  # only the rules of BS 8110 read these lengths
)
