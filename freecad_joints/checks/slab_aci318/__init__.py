"""ACI 318-19: slab-column connections in slabs that are not prestressed."""

from . import detailing, flexure, punching, seismic

SCOPE = seismic.scope
RULES = (
    punching.punching_shear,
    punching.reinforcement_detailing,
    seismic.drift_and_gravity,
    flexure.transfer_steel,
    flexure.least_steel,
    seismic.slab_steel,
    detailing.bar_spacing,
    detailing.integrity_steel,
    detailing.anchorage,
    detailing.axial,
    detailing.joint_ties,
)
