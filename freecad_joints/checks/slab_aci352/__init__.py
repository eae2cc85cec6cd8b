"""ACI 352.1R-89: slab-column connections in monolithic reinforced concrete structures."""

from . import anchorage, beams, column, flexure, punching

SCOPE = punching.scope
ACROSS_BEAMS = (beams.beam_shear, beams.beam_moment)
RULES = (
    punching.punching_shear,
    punching.gravity_shear,
    *ACROSS_BEAMS,
    flexure.transfer_steel,
    flexure.top_bars,
    flexure.bottom_steel,
    anchorage.edge_steel,
    flexure.integrity_steel,
    anchorage.integrity_splice,
    column.axial,
    column.column_bars,
    column.joint_ties,
    anchorage.slab_bars,
    anchorage.through_bars,
)
