"""The sections of the worked cases of ductility."""

from freecad_joints.mechanics.curvature import HingeSection
from freecad_joints.mechanics.materials import Concrete, Hoops, Steel
from freecad_joints.model.bars import bar_area
from freecad_joints.model.sections import Circle, Rectangle

from .cases import load

CASES = {case["id"]: case for case in load("ductility")}


def hinge_section(inputs):
    shape, given, hoops = inputs["section"], inputs["hoops"], None
    outline = Circle(shape["D_mm"]) if "D_mm" in shape else tuple(Rectangle(shape["b_mm"], shape["h_mm"]).outline())
    bars = tuple(map(tuple, shape["bars_x_y_db_mm"]))
    if given:
        core = Circle(given["core_D_mm"]) if "D_mm" in shape else Rectangle(given["core_b_mm"], given["core_h_mm"])
        legs, gaps = (given.get("legs_along_x"), given.get("legs_along_y")), tuple(given.get("clear_gaps_mm", ()))
        hoops = Hoops(
            core=core,
            diameter=given["db_mm"],
            spacing=given["s_mm"],
            fy=given["fyh_MPa"],
            legs=legs,
            gaps=gaps,
            spiral=given.get("spiral", False),
        )
    steel_area = sum(bar_area(size) for _, _, size in bars)
    concrete = Concrete(fc=inputs["fc_MPa"], ec=inputs["Ec_MPa"], hoops=hoops, steel_area=steel_area)
    steel = Steel(
        fy=inputs["fy_MPa"],
        fu=inputs["fu_MPa"],
        es=inputs["Es_MPa"],
        hardens_at=inputs["eps_sh"],
        breaks_at=inputs["eps_su"],
    )
    return HingeSection(outline, bars, concrete, steel)
