"""ACI 318-14, as its differences from ACI 318-19."""

from freecad_joints import aci
from freecad_joints.calc.code import EXAMPLE, SECONDARY, UNCONFIRMED, DesignClass, Ductility, Provision, amended
from freecad_joints.model.joint_members import Anchorage

from . import aci318_19
from .aci318 import anchorage, hoops, limits, shear
from .aci_common.anchorage import BeamBarAnchorage, ColumnBarAnchorage
from .aci_common.bond import beam_bar_bond
from .aci_common.conventions import FAMILY_CONVENTIONS
from .aci_common.flange import width_by_clear_span
from .aci_common.hoops import hoop_spacing, nonseismic_spiral
from .aci_common.remedy_figures import REMEDY_FIGURES
from .beam_column_code import BeamColumnCode

_HOOPS = hoops.CONFINEMENT_2014
_SPACING = hoop_spacing("h_b / 2")

SPECIAL = amended(
    aci318_19.SPECIAL,
    Provision("scope", "19.2.1.1, 20.2.2.4", UNCONFIRMED, limits.materials(fc_min=21, fy_max=420, seismic=True)),
    Provision("joint_aspect", "18.8.2.4", SECONDARY),
    Provision("joint_shear", "18.8.4", EXAMPLE, shear.SPECIAL_2014),
    Provision("strong_column", "18.7.3", SECONDARY, limits.STRONG_COLUMN),
    Provision("hoop_area", "18.8.3, 18.7.5.4", SECONDARY, _HOOPS.area),
    Provision("spiral_ratio", "18.8.3, 18.7.5.4", SECONDARY, _HOOPS.spiral),
    Provision("vertical_hoops", "18.8.3.4", UNCONFIRMED),
    Provision("beam_bar_bond", "18.8.2.3", SECONDARY, beam_bar_bond(limits.bond_2014)),
    Provision("head_anchorage", "18.8.5.2, 25.4.4", UNCONFIRMED, anchorage.heads_2014(clear_diameters=3)),
)

# Outside a special frame, this edition has no check of joint shear.
INTERMEDIATE = amended(
    aci318_19.INTERMEDIATE,
    Provision("hoop_area", "18.4.4.1, 15.4.2", SECONDARY, hoops.min_shear_hoops),
    Provision("spiral_ratio", "25.7.3.3", UNCONFIRMED, nonseismic_spiral(fyt_max=700.0)),
    Provision("hoop_spacing", "15.4.2.2", SECONDARY, _SPACING),
    Provision(
        "hook_anchorage",
        "25.4.3",
        UNCONFIRMED,
        BeamBarAnchorage(Anchorage.HOOK, anchorage.hook_2014, to_far_side=False),
    ),
    Provision("head_anchorage", "25.4.4", UNCONFIRMED, anchorage.heads_2014(clear_diameters=4, to_far_side=False)),
    Provision("straight_anchorage", "25.4.2.2", UNCONFIRMED, anchorage.ordinary_straight),
    Provision("column_bar_anchorage", "15.4.3", UNCONFIRMED, ColumnBarAnchorage(anchorage.hook_2014)),
    without=("joint_aspect", "joint_shear", "vertical_hoops", "compression_anchorage"),
)

ORDINARY = amended(
    INTERMEDIATE,
    Provision("hoop_area", "15.4.2", SECONDARY, hoops.unless_enclosed(hoops.min_shear_hoops)),
    Provision("hoop_spacing", "15.4.2.2", SECONDARY, hoops.unless_enclosed(_SPACING)),
    without=("beam_hoops",),
)

CODE = BeamColumnCode(
    id="aci318-14",
    title="ACI 318-14",
    classes={
        "special": DesignClass(SPECIAL, Ductility.HIGH),
        "intermediate": DesignClass(INTERMEDIATE, Ductility.MEDIUM),
        "ordinary": DesignClass(ORDINARY, Ductility.LOW),
    },
    concrete=aci.concrete_before_2019("aci318-14"),
    detailing=aci.detailing_with_head_pitch(4),
    combinations=aci.COMBINATIONS,
    hinge_flange=width_by_clear_span,
    remedy_figures=REMEDY_FIGURES,
    family_conventions=FAMILY_CONVENTIONS,
    conventions=("code_convention.slab_in_shear", "code_convention.roof_column", "code_convention.covered_share"),
    unchecked=("code_unchecked.other_frames", *aci318_19.CODE.unchecked),
)
