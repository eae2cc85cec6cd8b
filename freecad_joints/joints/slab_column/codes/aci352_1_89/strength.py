"""The actions on a critical section, and its shear strength, by ACI 352.1R-89, 3.2 and 4.2.1.1."""

from dataclasses import replace

from freecad_joints.calc.calculation import Calculation, at_most
from freecad_joints.model.units import FORCE, NUMBER, STRESS

from ...analysis.actions import Action, actions_on
from ...analysis.punching_geometry import Perimeter, PunchingGeometry
from ...model import SlabConcrete
from ..aci_common.shear import section_steps
from .scope import STRONGEST_CONCRETE, is_type2

NEGLIGIBLE_ECCENTRICITY = 0.2  # of d
WEIGHT_FACTORS = {SlabConcrete.NORMAL: 1.0, SlabConcrete.SAND_LIGHTWEIGHT: 0.85, SlabConcrete.LIGHTWEIGHT: 0.75}


def actions(slab: PunchingGeometry, perimeter: Perimeter) -> list[Action]:
    """The actions on a section. A moment of up to 0.2 d V adds no shear (ACI 352.1R-89, 3.2)."""
    eccentricity = NEGLIGIBLE_ECCENTRICITY * perimeter.d
    return [replace(action, negligible_eccentricity=eccentricity) for action in actions_on(slab, perimeter)]


def concrete(calc: Calculation, slab: PunchingGeometry) -> None:
    """State the `f_c` that counts, and `C_w`, the factor for lightweight concrete."""
    calc.given(STRESS, f_c=min(calc.use(slab.joint.fc), STRONGEST_CONCRETE))
    calc.given(NUMBER, C_w=WEIGHT_FACTORS[slab.joint.concrete])


def basic_strength(calc: Calculation, slab: PunchingGeometry, perimeter: Perimeter) -> None:
    """Work out `V_c`, a section's strength before any factor (ACI 352.1R-89, 4.2.1.1)."""
    section_steps(calc, slab, perimeter)
    concrete(calc, slab)
    calc.let("V_c", "0.083 * min(2 + 4 / beta, 4) * sqrt(f_c) * A_c", FORCE)


def design_strength(calc: Calculation, slab: PunchingGeometry, perimeter: Perimeter) -> None:
    """Work out `V_o`, with φ and the factors for weight, yielding and a long perimeter (ACI 352.1R-89, 4.2.1.1)."""
    basic_strength(calc, slab, perimeter)
    stated = slab.joint.yields
    yields = is_type2(calc, slab) or (stated is not None and calc.use(stated))
    calc.given(NUMBER, C_y=0.75 if yields else 1.0)
    calc.given(NUMBER, C_b=_perimeter_factor(perimeter.section.gross / perimeter.d))
    calc.let("C_v", "C_w * C_y * C_b", NUMBER)
    calc.let("V_o", "0.85 * C_v * V_c", FORCE)


def _perimeter_factor(length_over_depth: float) -> float:
    if at_most(length_over_depth, 20):
        return 1.0
    return 0.75 if at_most(length_over_depth, 40) else 0.5
