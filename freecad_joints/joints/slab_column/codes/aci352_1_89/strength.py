"""The shear strength of a critical section (4.2.1.1)."""

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.units import FORCE, NUMBER, STRESS

from ...model import SlabConcrete
from ..aci_common.punching_geometry import Perimeter, PunchingGeometry
from ..aci_common.shear import section_steps

STRONGEST_CONCRETE = 41.4
_WEIGHT = {SlabConcrete.NORMAL: 1.0, SlabConcrete.SAND_LIGHTWEIGHT: 0.85, SlabConcrete.LIGHTWEIGHT: 0.75}


def is_type2(calc: Calculation, zone: PunchingGeometry) -> bool:
    return calc.use(zone.joint.system).seismic_design


def concrete(calc: Calculation, zone: PunchingGeometry) -> None:
    calc.given(STRESS, f_c=min(calc.use(zone.joint.fc), STRONGEST_CONCRETE))
    calc.given(NUMBER, C_w=_WEIGHT[zone.joint.concrete])


def basic_strength(calc: Calculation, zone: PunchingGeometry, perimeter: Perimeter) -> None:
    section_steps(calc, zone, perimeter)
    concrete(calc, zone)
    calc.let("V_c", "0.083 * min(2 + 4 / beta, 4) * sqrt(f_c) * A_c", FORCE)


def design_strength(calc: Calculation, zone: PunchingGeometry, perimeter: Perimeter) -> None:
    basic_strength(calc, zone, perimeter)
    yields = is_type2(calc, zone) or bool(zone.joint.yields and calc.use(zone.joint.yields))
    slender = perimeter.section.gross / perimeter.d
    calc.given(NUMBER, C_y=0.75 if yields else 1.0)
    calc.given(NUMBER, C_b=1.0 if at_most(slender, 20) else 0.75 if at_most(slender, 40) else 0.5)
    calc.let("C_v", "C_w * C_y * C_b", NUMBER)
    calc.let("V_o", "0.85 * C_v * V_c", FORCE)
