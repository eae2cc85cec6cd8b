"""Colombia's NSR-10, Title C, as its differences from ACI 318-11.

Its classes are special (DES), moderate (DMO) and minimum (DMI) energy dissipation.
"""

from freecad_joints import aci
from freecad_joints.calc.code import (
    SECONDARY,
    UNCONFIRMED,
    DesignClass,
    Ductility,
    Provision,
    Rule,
    advice,
    amended,
)

from ..model import BeamColumnJoint
from . import aci318_11 as base
from .aci318.limits import materials
from .aci_common.beams import beam_hoops, max_eccentricity, min_beam_width
from .aci_common.column_steel import min_column_size, steel_ratio
from .aci_common.conventions import FAMILY_CONVENTIONS
from .aci_common.flange import width_by_clear_span, width_by_span
from .aci_common.flexure import StrongColumn
from .aci_common.hoops import Confinement, hoop_spacing
from .aci_common.remedy_figures import REMEDY_FIGURES
from .beam_column_code import BeamColumnCode

DES = amended(
    base.SPECIAL,
    Provision("scope", "C.21.1.4, C.21.1.5", SECONDARY),
    Provision("column_size", "C.21.6.1", SECONDARY),
    Provision("beam_width", "C.21.5.1.4", SECONDARY),
    Provision("joint_shear", "C.21.7.4", SECONDARY),
    Provision("strong_column", "C.21.6.2.2", SECONDARY),
    Provision("column_steel_ratio", "C.21.6.3.1", SECONDARY, steel_ratio(0.04)),
    Provision("hoop_area", "C.21.7.3, C.21.6.4.4", SECONDARY),
    Provision("spiral_ratio", "C.21.7.3, C.21.6.4.4", SECONDARY),
    Provision("hoop_spacing", "C.21.7.3, C.21.6.4.3", SECONDARY),
    Provision("hoop_leg_spacing", "C.21.6.4.2", SECONDARY),
    Provision("beam_bar_bond", "C.21.7.2.3", SECONDARY),
    Provision("hook_anchorage", "C.21.7.5.1", SECONDARY),
    Provision("straight_anchorage", "C.21.7.5.2, C.21.7.5.3", SECONDARY),
    Provision("beam_hoops", "C.21.5.3.2", SECONDARY, beam_hoops("min(d / 4, 8 * d_b, 24 * d_s, 300)")),
    cite=base.CODE.title,
)


def _column_end_advice(check: str, clause: str, rule: Rule[BeamColumnJoint]) -> Provision[BeamColumnJoint]:
    """A rule that DMO asks of the column's ends. Through the joint it is good practice, so it decides nothing."""
    return Provision(check, clause, SECONDARY, advice(rule, "column_ends"), "column_ends")


_COLUMN_ENDS = Confinement(fyt_max=700.0, k_gross_to_core=0.2, k_min=0.06, k_min_spiral=0.08)

DMO = amended(
    base.INTERMEDIATE,
    Provision("scope", "C.21.1.4, C.21.1.5", SECONDARY, materials(fc_min=21, fy_max=420, seismic=True)),
    Provision("column_size", "C.21.3.5.1", SECONDARY, min_column_size("250")),
    Provision("beam_width", "C.21.3.4.1", SECONDARY, min_beam_width(200), "least"),
    Provision("beam_width", "C.21.3.4.2", SECONDARY, max_eccentricity(0.25), "eccentricity"),
    Provision("strong_column", "C.21.3.6.2", SECONDARY, StrongColumn(factor=1.2, flange=width_by_span)),
    Provision("column_steel_ratio", "C.21.3.5.2", SECONDARY, steel_ratio(0.04)),
    Provision("hoop_area", "C.11.10", UNCONFIRMED),
    Provision("beam_hoops", "C.21.3.4.6", SECONDARY),
    _column_end_advice("hoop_area", "C.21.3.5.7", _COLUMN_ENDS.area),
    _column_end_advice("spiral_ratio", "C.21.3.5.5", _COLUMN_ENDS.spiral),
    _column_end_advice("hoop_spacing", "C.21.3.5.6", hoop_spacing("min(8 * d_b, 16 * d_h, b_min / 3, 150)")),
    _column_end_advice("hoop_leg_spacing", "C.21.3.5.8", _COLUMN_ENDS.legs),
    cite=base.CODE.title,
)

DMI = amended(base.ORDINARY, Provision("hoop_area", "C.11.10", UNCONFIRMED), cite=base.CODE.title)

CODE = BeamColumnCode(
    id="nsr-10",
    title="NSR-10",
    classes={
        "des": DesignClass(DES, Ductility.HIGH),
        "dmo": DesignClass(DMO, Ductility.MEDIUM),
        "dmi": DesignClass(DMI, Ductility.LOW),
    },
    concrete=aci.concrete_before_2019("nsr-10"),
    detailing=aci.DETAILING,
    combinations=aci.COMBINATIONS,
    hinge_flange=width_by_clear_span,
    remedy_figures=REMEDY_FIGURES,
    family_conventions=FAMILY_CONVENTIONS,
    conventions=(*base.CODE.conventions, "code_convention.dmo"),
    unchecked=base.CODE.unchecked,
)
