"""Every ACI 352R-02 case of tests/data, typed as a user would type it."""

import pytest

from freecad_joints.checks.common.columns import moment_at, reinforced
from freecad_joints.model.units import convert
from tests.support.cases import JOINT_CASES, column_keys, load, mm, project_for
from tests.support.projects import joint_of, the_check, typed, value_of

CASES = {case["id"]: case for case in load("beam-column")}


def flattened(result):
    """The checks under the keys that the cases use."""
    found = {}
    for check in result.checks:
        name = ".".join(filter(None, (check.id, check.direction, check.part)))
        found[f"{name}.ok"] = check.status == "pass"
        for side in ("demand", "capacity"):
            if getattr(check, side) is not None:
                value, unit = convert(getattr(check, side), check.kind, "si")
                found[f"{name}.{side}_{unit.replace('.', '')}".rstrip("_")] = value
        if check.id == "joint_shear":
            found[f"{name}.sum_M_kNm"] = value_of(check, "Sum_M") / 1e6
            found[f"{name}.Vcol_kN"] = value_of(check, "V_col") / 1e3
            found[f"{name}.bj_mm"] = value_of(check, "b_j")
            found[f"{name}.k"] = 0.083 * value_of(check, "gamma")
    return found


@pytest.mark.parametrize("case", JOINT_CASES, ids=lambda case: case["id"])
def test_joint(case):
    result = joint_of(project_for(case))
    spaced = {face[1] for face, beam in case["inputs"]["beams"].items() if "stirrup_s_mm" in beam}
    unlisted = (
        "column_steel_ratio.count",
        "vertical_hoops.x.legs",
        "vertical_hoops.y.legs",
    )  # rules that the cases omit
    ignored = (*unlisted, *(f"beam_hoops.{axis}" for axis in {"x", "y"} - spaced))
    found = {key: value for key, value in flattened(result).items() if not key.startswith(ignored)}
    assert found == pytest.approx(case["expected"], rel=case["rel_tol"])
    assert result.assumed == ()
    assert result.status == (
        "pass" if all(ok for key, ok in case["expected"].items() if key.endswith(".ok")) else "fail"
    )


def each_row(name, compute):
    """Compares a case that is a table, given how to work out one of its rows."""
    case = CASES[name]
    shared = {key: value for key, value in case["inputs"].items() if key != "rows"}
    compared = 0
    for number, row in enumerate(case["inputs"]["rows"]):
        if row.get("code", "ACI352R-02") == "ACI352R-02":
            expected = {key: values[number] for key, values in case["expected"].items()}
            assert compute(shared | row) == pytest.approx(expected, rel=case["rel_tol"]), row
            compared += 1
    assert compared


def sized(row, **keys):
    beam = {"size": f"{row['bb_mm']}x500"}
    return typed("east west", column={"size": f"{row['hc_mm']}x{row['bc_mm']}"}, beam=beam, rules={}, **keys)


@pytest.mark.parametrize("name", ["padilla-column-500-8d25", "structurepoint-tied-column"])
def test_column_moment(name):
    def moment(row):
        joint = joint_of(typed(column=column_keys(row["column"]), hoops=f"Ø{row['hoop_db_mm']}@100", legs=[2, 2])).joint
        section = reinforced(joint.column.layout.value, row["fc_MPa"], row["fy_MPa"])
        return {"Mn_kNm": moment_at(section, row["P_kN"] * 1e3, {"x": 90, "y": 0}[row["axis"]]) / 1e6}

    each_row(name, moment)


def test_joint_width():
    each_row("padilla-joint-width", lambda row: {"bj_mm": value_of(the_check(sized(row), "joint_shear"), "b_j")})


def test_beam_width():
    def limit(row):
        check = the_check(sized(row), "beam_width")
        return {"limit_mm": check.capacity, "ok": check.status == "pass"}

    each_row("padilla-table-3", limit)


def test_hook_length():
    def length(row):
        bars = f"2Ø{row['db_mm']}"
        project = typed("east", top=bars, bottom=bars, fc=f"{row['fc_MPa']} MPa")
        return {"ldh_mm": the_check(project, "hook_anchorage").demand}

    each_row("padilla-table-17", length)


def test_compression_lap():
    def lap(row):
        above = {"size": "300x300", "bars": f"4Ø{row['db_mm']}", "bars_per_face": [2, 2], "dowel_lap": "1 m"}
        return {"lap_mm": the_check(typed(above=above), "column_offset").demand}

    each_row("padilla-table-8", lap)


def test_equal_square():
    def side(row):
        project = typed("east west", column={"size": f"Ø{row['D_mm']}"}, rules={})
        return {"side_mm": the_check(project, "beam_bar_bond").capacity}

    each_row("padilla-table-10", side)


def test_bond_depth():
    def depth(row):
        bars = f"2Ø{row['db_mm']}"
        return {"h_min_mm": the_check(typed("east west", top=bars, bottom=bars), "beam_bar_bond").demand}

    each_row("bond-depth-table", depth)


def test_narrow_beams_confine_nothing():
    case = CASES["narrow-beams-on-600-column"]
    row = case["inputs"]
    bars = {
        "top": "6Ø25",
        "bottom": "6Ø25",
        "top_area": f"{row['As_top_mm2']} mm2",
        "bottom_area": f"{row['As_bottom_mm2']} mm2",
    }
    project = typed(
        column={"size": f"{row['hc_mm']}x{row['bc_mm']}"},
        beam={"size": f"{row['bb_mm']}x600", **bars},
        fc=f"{row['fc_MPa']} MPa",
        fy=f"{row['fy_MPa']} MPa",
    )
    # The case states the column's shear, so the storey is made as high as gives it.
    moment = value_of(the_check(project, "joint_shear", "x"), "Sum_M")
    project["joints"][0]["column"]["height"] = mm(round(moment / row["Vcol_kN"] / 1e3, 1))
    check = the_check(project, "joint_shear", "x")
    found = {
        "Vn_kN": check.capacity / value_of(check, "phi") / 1e3,
        "Vu_kN": check.demand / 1e3,
        "bj_mm": value_of(check, "b_j"),
        "ok": check.status == "pass",
        "phiVn_kN": check.capacity / 1e3,
    }
    assert found == pytest.approx(case["expected"], rel=case["rel_tol"])
