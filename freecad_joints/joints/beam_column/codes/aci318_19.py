"""ACI 318-19: special (18.8), intermediate (18.4.4) and ordinary (chapter 15) moment frames."""

from freecad_joints import aci
from freecad_joints.calc.code import SECONDARY, UNCONFIRMED, DesignClass, Ductility, Provision, amended
from freecad_joints.model.joint_members import Anchorage

from .aci318 import anchorage, hoops, limits, shear
from .aci_common import column_steel
from .aci_common.anchorage import BeamBarAnchorage, ColumnBarAnchorage
from .aci_common.beams import beam_hoops
from .aci_common.bond import beam_bar_bond
from .aci_common.conventions import FAMILY_CONVENTIONS
from .aci_common.flange import width_by_clear_span
from .aci_common.flexure import axial_range
from .aci_common.hoops import hoop_spacing, nonseismic_spiral
from .aci_common.remedy_figures import REMEDY_FIGURES
from .beam_column_code import BeamColumnCode

_LENGTHS = anchorage.SeismicLengths()
_HOOPS = hoops.CONFINEMENT_2019

SPECIAL = (
    Provision(
        "scope", "19.2.1.1, 20.2.2.4, 18.8.2.3.1", UNCONFIRMED, limits.materials(fc_min=21, fy_max=550, seismic=True)
    ),
    Provision("column_size", "18.7.2.1", SECONDARY, column_steel.min_column_size("max(300, 0.4 * b_long)")),
    Provision("beam_width", "18.6.2.1", UNCONFIRMED, limits.beam_width),
    Provision("joint_aspect", "18.8.2.3", SECONDARY, limits.joint_aspect),
    Provision(
        "joint_shear", "18.8.4", SECONDARY, shear.joint_shear_2019(alpha=1.25, phi=0.85, table=shear.SEISMIC_TABLE)
    ),
    Provision("strong_column", "18.7.3", SECONDARY, limits.strong_column_2019),
    Provision("strong_column", "22.4", UNCONFIRMED, axial_range, "axial"),
    Provision("column_steel_ratio", "18.7.4.1", SECONDARY, column_steel.steel_ratio(0.06)),
    Provision("column_offset", "10.7.4, 10.7.6.4", SECONDARY, column_steel.offset),
    Provision("hoop_area", "18.8.3, 18.7.5.4", SECONDARY, _HOOPS.area),
    Provision("spiral_ratio", "18.8.3, 18.7.5.4", SECONDARY, _HOOPS.spiral),
    Provision("hoop_spacing", "18.8.3, 18.7.5.3", SECONDARY, hoops.special_spacing(_HOOPS)),
    Provision("hoop_leg_spacing", "18.7.5.2", SECONDARY, _HOOPS.legs),
    Provision("vertical_hoops", "25.4.4.6", SECONDARY, hoops.vertical_hoops_over_heads),
    Provision("beam_bar_bond", "18.8.2.3", SECONDARY, beam_bar_bond(limits.bond_2019)),
    Provision("beam_bar_bond", "18.8.3.3", SECONDARY, limits.bars_beside_core, "outside_core"),
    Provision("hook_anchorage", "18.8.5.1", SECONDARY, BeamBarAnchorage(Anchorage.HOOK, _LENGTHS.hook)),
    Provision("head_anchorage", "18.8.5.2, 25.4.4", SECONDARY, anchorage.heads_2019(stress="1.25 * f_y")),
    Provision(
        "straight_anchorage",
        "18.8.5.3, 18.8.5.4",
        SECONDARY,
        BeamBarAnchorage(Anchorage.STRAIGHT, _LENGTHS.straight, cover_factor=1.6),
    ),
    Provision("compression_anchorage", "18.8.2.2, 25.4.9", SECONDARY, anchorage.compression()),
    Provision("column_bar_anchorage", "18.8.2.2", UNCONFIRMED, ColumnBarAnchorage(_LENGTHS.hook)),
    Provision(
        "beam_hoops",
        "18.6.4.4",
        SECONDARY,
        beam_hoops("min(d / 4, 6 * d_b, 150)", above_grade_420="min(d / 4, 5 * d_b, 150)"),
    ),
)

INTERMEDIATE = amended(
    SPECIAL,
    Provision("scope", "19.2.1.1, 20.2.2.4", UNCONFIRMED, limits.materials(fc_min=17, fy_max=550)),
    Provision("joint_aspect", "15.2.5", SECONDARY),
    Provision(
        "joint_shear", "18.4.4.7", SECONDARY, shear.joint_shear_2019(alpha=1.0, phi=0.75, table=shear.SEISMIC_TABLE)
    ),
    Provision("strong_column", "22.4", UNCONFIRMED, axial_range, "axial"),
    Provision("column_steel_ratio", "10.6.1.1", SECONDARY, column_steel.steel_ratio(0.08)),
    Provision("spiral_ratio", "25.7.3.3", UNCONFIRMED, nonseismic_spiral(fyt_max=690.0)),
    Provision(
        "hoop_spacing",
        "18.4.4.4, 15.3.1.3",
        SECONDARY,
        hoop_spacing("min(8 * d_b, 200, b_min / 2, z / 2)", above_grade_420="min(6 * d_b, 150, b_min / 2, z / 2)"),
    ),
    Provision("vertical_hoops", "18.4.4.5", SECONDARY),
    Provision("hook_anchorage", "18.4.4.3, 18.8.5.1", SECONDARY),
    Provision("head_anchorage", "18.4.4.3, 18.8.5.2", SECONDARY),
    Provision("straight_anchorage", "18.4.4.3, 18.8.5.3", SECONDARY),
    Provision("compression_anchorage", "18.4.4.3, 25.4.9", SECONDARY),
    Provision("column_bar_anchorage", "18.4.4.3", UNCONFIRMED),
    Provision("beam_hoops", "18.4.2.4", UNCONFIRMED, beam_hoops("min(d / 4, 8 * d_b, 24 * d_s, 300)")),
    without=("column_size", "beam_width", "strong_column", "hoop_area", "hoop_leg_spacing", "beam_bar_bond"),
)

ORDINARY = amended(
    INTERMEDIATE,
    Provision("scope", "19.2.1.1, 20.2.2.4", UNCONFIRMED, limits.materials(fc_min=17, fy_max=690)),
    Provision(
        "joint_shear",
        "18.3.4, 15.4.2",
        SECONDARY,
        shear.joint_shear_2019(alpha=1.0, phi=0.75, table=shear.ORDINARY_TABLE),
    ),
    Provision("hoop_spacing", "15.3.1.3, 15.3.1.4", SECONDARY, hoop_spacing("min(200, z / 2)")),
    Provision("vertical_hoops", "25.4.4.6", SECONDARY),
    Provision(
        "hook_anchorage", "25.4.3", SECONDARY, BeamBarAnchorage(Anchorage.HOOK, anchorage.hook_2019, to_far_side=False)
    ),
    Provision("head_anchorage", "25.4.4", SECONDARY, anchorage.heads_2019(stress="f_y", to_far_side=False)),
    Provision("straight_anchorage", "25.4.2.3", UNCONFIRMED, anchorage.ordinary_straight),
    Provision("column_bar_anchorage", "15.3.3", UNCONFIRMED, ColumnBarAnchorage(anchorage.hook_2019)),
    without=("compression_anchorage", "beam_hoops"),
)

CODE = BeamColumnCode(
    id="aci318-19",
    title="ACI 318-19",
    classes={
        "special": DesignClass(SPECIAL, Ductility.HIGH),
        "intermediate": DesignClass(INTERMEDIATE, Ductility.MEDIUM),
        "ordinary": DesignClass(ORDINARY, Ductility.LOW),
    },
    concrete=aci.CONCRETE_2019,
    detailing=aci.detailing_with_head_pitch(3),
    combinations=aci.COMBINATIONS,
    hinge_flange=width_by_clear_span,
    remedy_figures=REMEDY_FIGURES,
    family_conventions=FAMILY_CONVENTIONS,
    conventions=("code_convention.slab_in_shear", "code_convention.metric_table", "code_convention.tie_layers"),
    unchecked=("code_unchecked.frame_members", "code_unchecked.heads", "code_unchecked.spandrel"),
)
