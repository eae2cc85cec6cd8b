"""ACI 318-19: slab-column connections in slabs that are not prestressed."""

from freecad_joints.calc.code import Evidence, Listing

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
LISTING = (
    Listing(
        "ACI 318-19, slab-column joints",
        (
            ("slab_system_scope", "18.2.1", Evidence.NONE),
            ("punching_shear", "22.6.5, 22.6.6", Evidence.EXAMPLE),
            ("punching_drop_section", "22.6.4.1", Evidence.EXAMPLE),
            ("punching_outer_section", "22.6.4.2", Evidence.EXAMPLE),
            ("shear_reinforcement_detailing", "8.7.6, 8.7.7", Evidence.SECONDARY),
            ("drift_capacity", "18.14.5", Evidence.SECONDARY),
            ("gravity_shear_ratio", "18.4.5.8", Evidence.SECONDARY),
            ("moment_transfer_steel", "8.4.2.2", Evidence.EXAMPLE),
            ("min_flexural_steel", "8.6.1", Evidence.SECONDARY),
            ("seismic_slab_steel", "18.4.5", Evidence.SECONDARY),
            ("slab_bar_spacing", "8.7.2.2", Evidence.SECONDARY),
            ("integrity_steel", "8.7.4.2.2", Evidence.SECONDARY),
            ("integrity_splice", "8.7.4.2.1", Evidence.NONE),
            ("slab_bar_anchorage", "25.4", Evidence.NONE),
            ("joint_axial_strength", "15.5", Evidence.NONE),
            ("joint_ties", "15.3.2", Evidence.NONE),
        ),
        ("unchecked_slab_column.slab", "unchecked_slab_column.supports"),
    ),
)
