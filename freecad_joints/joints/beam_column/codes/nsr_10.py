"""Colombia's NSR-10, Title C, as its differences from ACI 318-11."""

from freecad_joints import aci
from freecad_joints.calc.code import SECONDARY, UNCONFIRMED, Code, DesignClass, Ductility, Provision, advice, amended

from . import aci318_11 as base
from .aci318.limits import materials
from .aci_common.beams import beam_hoops, greatest_offset, least_width
from .aci_common.column_steel import column_size, steel_ratio
from .aci_common.flange import width_by_span
from .aci_common.flexure import StrongColumn
from .aci_common.hoops import Confinement, hoop_spacing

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

# These are asked of the column's ends, and are good practice through the joint.
_ENDS = Confinement(700.0, shell=0.2, least=0.06, least_spiral=0.08)
_END_HOOPS = (
    ("hoop_area", "C.21.3.5.7", _ENDS.area),
    ("spiral_ratio", "C.21.3.5.5", _ENDS.spiral),
    ("hoop_spacing", "C.21.3.5.6", hoop_spacing("min(8 * d_b, 16 * d_h, b_min / 3, 150)")),
    ("hoop_leg_spacing", "C.21.3.5.8", _ENDS.legs),
)

DMO = amended(
    base.INTERMEDIATE,
    Provision("scope", "C.21.1.4, C.21.1.5", SECONDARY, materials(fc=21, fy=420, seismic=True)),
    Provision("column_size", "C.21.3.5.1", SECONDARY, column_size("250")),
    Provision("beam_width", "C.21.3.4.1", SECONDARY, least_width(200), "least"),
    Provision("beam_width", "C.21.3.4.2", SECONDARY, greatest_offset(0.25), "eccentricity"),
    Provision("strong_column", "C.21.3.6.2", SECONDARY, StrongColumn(1.2, width_by_span)),
    Provision("column_steel_ratio", "C.21.3.5.2", SECONDARY, steel_ratio(0.04)),
    Provision("hoop_area", "C.11.10", UNCONFIRMED),
    Provision("beam_hoops", "C.21.3.4.6", SECONDARY),
    *(Provision(id, clause, SECONDARY, advice(rule, "column_ends"), "column_ends") for id, clause, rule in _END_HOOPS),
    cite=base.CODE.title,
)

DMI = amended(base.ORDINARY, Provision("hoop_area", "C.11.10", UNCONFIRMED), cite=base.CODE.title)

CODE = Code(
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
    conventions=(*base.CODE.conventions, "code_convention.dmo"),
    unchecked=base.CODE.unchecked,
)
