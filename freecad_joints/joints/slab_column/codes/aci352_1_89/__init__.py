"""ACI 352.1R-89: slab-column connections in monolithic reinforced concrete structures."""

from freecad_joints.calc.code import Evidence, Listing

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
LISTING = (
    Listing(
        "ACI 352.1R-89, slab-column joints",
        (
            ("slab_system_scope", "1, 2.2", Evidence.SECONDARY),
            ("punching_shear", "4.2.1.2", Evidence.SECONDARY),
            ("punching_drop_section", "4.2.1.2", Evidence.SECONDARY),
            ("gravity_shear_ratio", "4.2.1.2", Evidence.SECONDARY),
            ("transverse_beam_shear", "4.3", Evidence.SECONDARY),
            ("transverse_beam_moment", "4.3", Evidence.SECONDARY),
            ("moment_transfer_steel", "5.1.1, 5.1.2", Evidence.SECONDARY),
            ("slab_top_bars", "5.1.3", Evidence.SECONDARY),
            ("slab_bottom_steel", "5.1.4", Evidence.SECONDARY),
            ("slab_edge_steel", "5.1.5", Evidence.SECONDARY),
            ("integrity_steel", "5.3.1", Evidence.SECONDARY),
            ("integrity_splice", "5.3.1", Evidence.SECONDARY),
            ("joint_axial_strength", "4.5.1", Evidence.SECONDARY),
            ("column_bars", "5.2.1", Evidence.SECONDARY),
            ("joint_ties", "5.2.2", Evidence.SECONDARY),
            ("slab_bar_anchorage", "5.4.4, 5.4.5", Evidence.SECONDARY),
            ("bar_through_joint", "5.4.6", Evidence.SECONDARY),
        ),
        ("unchecked_slab_column.slab", "unchecked_slab_column.supports"),
    ),
)
