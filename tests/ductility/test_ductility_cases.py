"""The worked cases. Those of a section's nominal strength are in tests/mechanics."""

import math

import pytest

from freecad_joints.ductility import limits, method_a, method_b
from freecad_joints.mechanics.bilinear import Bilinear, bilinear
from freecad_joints.mechanics.curvature import moment_curvature, rotation
from freecad_joints.mechanics.materials import Concrete, Hoops
from freecad_joints.model.sections import Circle
from tests.support.hinges import CASES, hinge_section


def thesis_beam(given):
    keys = ("b_mm", "h_mm", "d_mm", "dc_mm", "As_mm2", "Asc_mm2", "fc_MPa", "fy_MPa", "Es_MPa")
    beam = method_a.closed_form(method_a.PlainBeam(*(given[key] for key in keys)))
    ductility = method_a.weak_beam_ductility(
        beam.ductility, beam_depth=given["h_mm"], storey_height=given["storey_height_mm"]
    )
    found = {"k": beam.k, "c_mm": beam.c, "mu_phi": beam.ductility, **with_r(ductility)}
    for name, (curvature, moment) in {"cr": beam.cracking, "y": beam.yielding, "u": beam.ultimate}.items():
        found |= {f"phi_{name}_per_m": curvature * 1e3, f"M{name}_kNm": moment / 1e6}
    return found


def with_r(ductility):
    return {"mu_delta": ductility, "R_calc": method_a.response_factor(ductility)}


def thesis_frame(given):
    ratios = [each["P_kN"] * 1e3 / (each["b_mm"] * each["h_mm"] * given["fc_MPa"]) for each in given["columns"]]
    ductilities = [thesis_beam(given | beam)["mu_delta"] for beam in given["beams"]]
    screen = method_a.screen(ductilities, ratios, given["R_design"])
    criteria = {"R_ok": screen.r_ok, "CS_axial_ok": screen.cs, "CCS_ok": screen.ccs}
    return {"axial_ratio_max": screen.axial_ratio, **with_r(screen.ductility), **criteria}


def thesis_mechanism(given):
    demand = method_a.weak_column_demand(
        given["mu_delta"],
        storeys=given["storeys"],
        column_depth=given["hc_mm"],
        storey_height=given["storey_height_mm"],
    )
    return {"mu_phi_required": demand}


def thesis_pushover(given):
    return with_r(Bilinear(given["delta_y_mm"], 1, given["delta_u_mm"], 1, given["delta_u_mm"]).ductility)


def section_curve(given):
    section = hinge_section(given)
    curve, concrete = moment_curvature(section, given["P_kN"] * 1e3), section.concrete
    turn = rotation(
        curve, section.steel, bar=max(size for _, _, size in section.bars), shear_span=given["shear_span_mm"]
    )
    return {
        "rho_s": concrete.hoops and sum(concrete.hoops.ratios),
        "ke": concrete.hoops and concrete.hoops.effectiveness(concrete.steel_area),
        "fl_MPa": concrete.pressure,
        "eps_cc": concrete.peak[0],
        "fcc_MPa": concrete.peak[1],
        "eps_cu": concrete.crushes_at,
        "phi_first_yield_per_m": curve.first_yield.curvature * 1e3,
        "M_first_yield_kNm": curve.first_yield.moment / 1e6,
        "MN_kNm": curve.nominal.moment / 1e6,
        "phi_y_per_m": curve.yield_curvature * 1e3,
        "phi_u_per_m": curve.ultimate.curvature * 1e3,
        "Mu_kNm": curve.ultimate.moment / 1e6,
        "limit": curve.limit,
        "mu_phi": curve.ductility,
        "Lp_mm": turn.hinge_length,
        "theta_p_rad": turn.plastic,
        "mu_theta": turn.ductility,
        "mu_delta": turn.displacement_ductility,
    }


def kent_park(given):
    # The hoop that gives this ρs in a round core of this outside width.
    half = given["rho_s"] * given["s_mm"] / math.pi / 2
    size = math.sqrt(half**2 + 2 * half * given["core_width_mm"]) - half
    hoops = Hoops(core=Circle(given["core_width_mm"] - size), diameter=size, spacing=given["s_mm"], fy=given["fyh_MPa"])
    concrete = Concrete(fc=given["fc_MPa"], ec=25_000, hoops=hoops, kent_park=True)
    stress = concrete.core().stress(given["eps"])
    return {"K": concrete.peak[1] / concrete.fc, "Z": concrete.softening, "stress_MPa": stress}


def asce41_beam(given):
    found = limits.beam_limits(
        conforming=given["conforming"], steel_index=given["steel_index"], shear_index=given["shear_index"]
    )
    return dict(zip(("a_rad", "b_rad", "c"), found, strict=True))


def asce41_column(given):
    found = limits.column_limits(
        axial_ratio=given["axial_ratio"],
        hoop_ratio=given["rho_t"],
        shear_ratio=given["shear_ratio"],
        fc=given["fc_MPa"],
        fyt=given["fyt_MPa"],
    )
    return dict(zip(("a_rad", "b_rad", "c"), found, strict=True))


def frame_mechanism(given):
    strain = given["fy_MPa"] / given["Es_MPa"]
    sway = method_b.sway([method_b.StoreyProperties(*storey.values(), strain) for storey in given["storeys"]])
    return {
        "delta_y_mm": sway.elastic,
        "delta_p_mm": sway.plastic,
        "mechanism": sway.mechanism,
        **with_r(sway.ductility),
    }


def bilinearise(given):
    fit = bilinear(given["delta_mm"], given["V_kN"])
    sways = {"delta_y_mm": fit.yield_sway, "delta_u_mm": fit.ultimate_sway}
    return {"Vy_kN": fit.yield_shear, "mu_delta": fit.ductility, **sways}


@pytest.mark.parametrize("case", CASES.values(), ids=list(CASES))
def test_worked_case(case):
    kind = case["inputs"]["kind"]
    found = (section_curve if kind == "moment_curvature" else globals()[kind])(case["inputs"])
    for key, value in case["expected"].items():
        assert found[key] == (value if isinstance(value, str | bool) else pytest.approx(value, rel=case["rel_tol"])), (
            key
        )
