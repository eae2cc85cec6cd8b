"""The worked cases. Each is typed as a joint whose sizes give the case's own d, av, areas and lengths."""

import json
import math
from dataclasses import replace
from pathlib import Path

import pytest

from freecad_joints.joints.precast.codes.aci318_19 import corbels as shear_friction
from freecad_joints.joints.precast.codes.bs8110 import corbels as strut_and_tie
from freecad_joints.joints.precast.codes.bs8110.materials import design_yield
from freecad_joints.joints.precast.codes.common.seat import BeamSeat
from freecad_joints.joints.precast.codes.precast_code import check_precast
from freecad_joints.joints.precast.model import PrecastJoint
from freecad_joints.model.results import Step
from freecad_joints.model.units import LENGTH
from tests.support.projects import joint_of
from tools.models.precast import seated

CASES = json.loads((Path(__file__).parents[1] / "data" / "precast.json").read_text(encoding="utf-8"))
CODES = {"BS 8110": "bs8110", "NSR-10": "nsr-10", "ACI 318-19": "aci318-19"}
SYMBOLS = {
    "v_MPa": "v",
    "v_max_MPa": "v_max",
    "d_min_mm": "d_min",
    "z_mm": "z",
    "x_mm": "x",
    "Fc_kN": "F_c",
    "tie_kN": "T",
    "T_kN": "T",
    "fs_MPa": "f_s",
    "As_min_mm2": "A_min",
    "Asc_min_mm2": "A_min",
    "As_req_mm2": "A_sc",
    "Asc_req_mm2": "A_sc",
    "vc_enhanced_MPa": "v_ce",
    "Ah_req_mm2": "A_h_req",
    "Nuc_kN": "N_uc",
    "phi_Vn_max_kN": "phi_V_n",
    "Mu_kNm": "M_u",
    "An_mm2": "A_n",
    "Avf_mm2": "A_vf",
    "Af_mm2": "A_f",
    "phi_Bn_kN": "phi_B_n",
    "seat_req_mm": "l_req",
    "K": "K",
    "Fs_kN": "F_s",
    "fbu_MPa": "f_bu",
    "l_bond_mm": "l_bond",
    "l_req_mm": "l_req",
    "Fb_kN": "F_b",
    "Fy_kN": "F_y",
    "anchorage_ratio": "u",
    "bend_stress_MPa": "f_b",
    "bend_limit_MPa": "f_b_max",
}


def mm(value):
    return f"{value:.9f} mm"


def with_area(bars, area):
    return replace(bars, value=replace(bars.value, stated_area=area)) if area else bars


def corbel_joint(case):
    b, h, d = case["b_mm"], case["h_mm"], case["d_mm"]
    pad_length = 100
    pad_width = case.get("A1_mm2", 10_000) / pad_length
    # The margin m for which (length + 2m)(width + 2m) is the case's A2.
    margin = 0
    if "A2_mm2" in case:
        half = (pad_length + pad_width) / 4
        margin = math.sqrt(half**2 + (case["A2_mm2"] - pad_length * pad_width) / 4) - half
    setback = margin or 20
    seat = setback + pad_length + margin
    projection = case["av_mm"] + setback + pad_length / 2
    tip = (case.get("h_edge_mm", h) - h * setback / projection) / (1 - setback / projection)
    project = seated(
        precast={
            "code": CODES[case["code"]],
            "density": case.get("concrete"),
            "high_seismic": case.get("gravity_frame_high_seismic", False),
        },
        materials={"fc": f"{case.get('fc_MPa', case.get('fcu_MPa'))} MPa", "fy": f"{case['fy_MPa']} MPa"},
        beam={"span": mm(case.get("ln_mm", 6000) + 500)},
        corbel_size=f"{b}x{h} mm",
        corbel_cover=mm(h - d - 8),
        corbel_projection=mm(projection),
        corbel_edge_depth=mm(tip),
        interface=case.get("interface", "monolithic"),
        seat_length=mm(seat),
        seat_tolerance=mm(seat - case.get("seat_mm", seat)),
        bedding="pad" if "pad_sustained_kN" in case else "dry",
        pad_length=mm(pad_length),
        pad_width=mm(pad_width),
        pad_setback=mm(setback),
        seat_reaction=f"{case['Vu_kN']:.4f} kN",
        seat_tension=f"{case.get('Nuc_kN', 0):.4f} kN",
        seat_sustained=f"{case.get('pad_sustained_kN', 0)} kN",
    )
    joint = joint_of(project).part(PrecastJoint)
    [bearing] = joint.bearings
    corbel = bearing.corbel
    corbel = replace(
        corbel,
        tie=with_area(corbel.tie, case.get("As_mm2")),
        stirrups=with_area(corbel.stirrups, case.get("Ah_mm2", 0) / 2),
    )
    return replace(joint, bearings=(replace(bearing, corbel=corbel),))


def anchorage_joint(case):
    bar, inset = case["db_mm"], case["ab_mm"] - case["db_mm"]
    depth = case["l_straight_mm"] + case["r_mm"] + bar + 40
    project = seated(
        precast={"code": "bs8110"},
        materials={"fy": f"{case['fy_MPa']} MPa"},
        column={"size": f"{depth:.1f}x400 mm", "cover": "30 mm", "hoops": "Ø10@100"},
        beam={
            "size": f"400x{case.get('d_mm', 560) + inset + bar / 2:.1f} mm",
            "cover": mm(inset - 10),
            "top": f"{case['n_bars']}Ø{bar}",
            "top_area": f"{case['n_bars'] * case['Ab_mm2']} mm2",
        },
        connection="hybrid_moment",
        fcu=f"{case['fcu_MPa']} MPa",
        top_moment=f"{case['Mu_kNm']} kN.m",
        bottom_moment="0 kN.m",
        top_length=mm(case["l_mm"]),
        top_radius=mm(case["r_mm"]),
        lever_arm=mm(case["z_mm"]) if "z_mm" in case else None,
    )
    return joint_of(project).part(PrecastJoint)


def with_fixed_lever_arm(joint):
    """The thesis takes z = 0.75 d and a yielding tie, which no project can ask for."""
    [bearing] = joint.bearings
    seat = BeamSeat(joint, bearing)
    calc = strut_and_tie.loaded_section(seat, bearing.corbel)
    calc.given(LENGTH, z=0.75 * calc["d"])
    design_yield(calc, seat, joint.materials)
    calc.given(LENGTH, f_s=calc["f_yd"])
    strut_and_tie.required_tie(calc, seat, bearing.corbel)
    strut_and_tie.required_stirrups(calc, seat, bearing.corbel)
    kept = [check for check in check_precast(joint) if check.id in ("corbel_geometry", "corbel_shear")]
    return [*kept, calc.compare("corbel_tie", "", "A_sc", "A_s"), calc.compare("corbel_stirrups", "", "A_h_req", "A_h")]


def checks_of(case):
    if case["kind"] == "anchorage":
        return [check for check in check_precast(anchorage_joint(case)) if check.id.startswith("moment_")]
    joint = corbel_joint(case)
    if case.get("lever_arm") == "fixed":
        return with_fixed_lever_arm(joint)
    return [check for check in check_precast(joint) if check.id != "corbel_tie_anchorage"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_worked_case(case):
    checks = checks_of(case["inputs"])
    values = {step.symbol: step.value for check in checks for step in check.steps if isinstance(step, Step)}
    if "Nuc_kN" in case["expected"] and "N_uc" not in values:  # the checks stopped before they needed it
        joint = corbel_joint(case["inputs"])
        [bearing] = joint.bearings
        values["N_uc"] = shear_friction.loaded_section(BeamSeat(joint, bearing), bearing.corbel)["N_uc"]
    found = {}
    for key, expected in case["expected"].items():
        if isinstance(expected, str):
            statuses = {check.status.value for check in checks if check.id == key}
            found[key] = "fail" if "fail" in statuses else "".join(statuses)
        elif key == "av_over_d":
            found[key] = values["a_v"] / values["d"]
        elif key == "strut_angle_deg":
            found[key] = math.degrees(math.atan2(values["z"], values["a_v"]))
        else:
            found[key] = values[SYMBOLS[key]] / {"kN": 1e3, "kNm": 1e6}.get(key.rpartition("_")[2], 1)
    assert found == {
        key: value if isinstance(value, str) else pytest.approx(value, rel=case["rel_tol"])
        for key, value in case["expected"].items()
    }


def test_nothing_of_a_corbel_passes_once_it_is_beyond_the_method():
    [case] = [case for case in CASES if case["id"] == "too_long_for_the_method"]
    checks = check_precast(corbel_joint(case["inputs"]))
    assert [(check.id, check.status) for check in checks if check.id.startswith("corbel")] == [
        ("corbel_geometry", "fail")
    ]
