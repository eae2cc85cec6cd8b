"""The shear strength of a critical section (4.2.1.1)."""

from ...model.slab import Concrete
from ...model.units import FORCE, NUMBER, STRESS
from ..common.calculation import Calculation, at_most
from ..slab_common.shear import section_steps
from ..slab_common.zone import Perimeter, Zone

STRONGEST_CONCRETE = 41.4
_WEIGHT = {Concrete.NORMAL: 1.0, Concrete.SAND_LIGHTWEIGHT: 0.85, Concrete.LIGHTWEIGHT: 0.75}


def is_type2(calc: Calculation, zone: Zone) -> bool:
    return calc.use(zone.joint.system).seismic_design


def concrete(calc: Calculation, zone: Zone) -> None:
    calc.given(STRESS, f_c=min(calc.use(zone.joint.fc), STRONGEST_CONCRETE))
    calc.given(NUMBER, C_w=_WEIGHT[zone.joint.concrete])


def basic_strength(calc: Calculation, zone: Zone, perimeter: Perimeter) -> None:
    section_steps(calc, zone, perimeter)
    concrete(calc, zone)
    calc.let("V_c", "0.083 * min(2 + 4 / beta, 4) * sqrt(f_c) * A_c", FORCE)


def design_strength(calc: Calculation, zone: Zone, perimeter: Perimeter) -> None:
    basic_strength(calc, zone, perimeter)
    yields = is_type2(calc, zone) or bool(zone.joint.yields and calc.use(zone.joint.yields))
    slender = perimeter.section.gross / perimeter.d
    calc.given(NUMBER, C_y=0.75 if yields else 1.0)
    calc.given(NUMBER, C_b=1.0 if at_most(slender, 20) else 0.75 if at_most(slender, 40) else 0.5)
    calc.let("C_v", "C_w * C_y * C_b", NUMBER)
    calc.let("V_o", "0.85 * C_v * V_c", FORCE)
