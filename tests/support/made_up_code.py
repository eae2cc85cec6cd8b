"""A code that shares no stress block, safety factor or load combination with ACI's."""

from dataclasses import replace

from freecad_joints.calc.concrete_rules import ConcreteRules, PartialFactors, ShearStrength
from freecad_joints.calc.load_combinations import Combination, LoadCombinations
from freecad_joints.kinds import project_codes
from freecad_joints.mechanics.strength import StressBlock

CONCRETE = ConcreteRules(
    source="made-up",
    stress_block=lambda fc: StressBlock(stress=0.95 * fc, depth_share=0.7, crushing_strain=0.0035),
    yield_curve=(),
    safety=PartialFactors(concrete=1.4, steel=1.1),
    elastic_modulus=lambda fc: 1000 * fc,
    overstrength=1.4,
    shear_strength=lambda web: ShearStrength(
        concrete=0.5 * web.width * web.d, steel=0.9 * web.tie_area * web.fyt * web.d / web.tie_spacing
    ),
)
COMBINATIONS = LoadCombinations(
    gravity=(Combination(dead=1.35, live=1.5),),
    seismic=(Combination(dead=1.0, live=0.3, earthquake=1.4),),
    orthogonal_share=0.4,
    light_share=0.6,
)


def register_made_up_code(monkeypatch, **concrete):
    """Offer the code for one test, with any changes to its rules for concrete, and give its id.

    It has the provisions of ACI 318-19, so that there are checks to read.
    """
    codes = project_codes()
    rules = {"concrete": replace(CONCRETE, **concrete), "combinations": COMBINATIONS}
    monkeypatch.setitem(codes, "made-up", replace(codes["aci318-19"], id="made-up", title="Made-up 1", **rules))
    return "made-up"
