"""The strength formulas against 98 laboratory joints. This catches a wrong unit or factor; it does not show safety."""

import csv
from statistics import mean, stdev

import pytest

from freecad_joints.calc.calculation import Calculation
from freecad_joints.joints.beam_column.analysis.best_estimate import peak
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.units import NUMBER
from tests.support.projects import joint_of, the_check, value_of
from tools.code_list import PAGE
from tools.models.projects import typed


@pytest.fixture(scope="module")
def specimens(shared):
    with (shared / "experiments" / "joints_mabood_98.csv").open(encoding="utf-8") as file:
        return [{key: float(value) for key, value in row.items() if key != "specimen"} for row in csv.DictReader(file)]


def estimated(row, faces):
    calc = Calculation(JOINT)
    hoops, steel = (row[f"rho_{name}_percent"] / 100 * row["fy_MPa"] / row["fc_MPa"] for name in ("core", "beam"))
    calc.given(NUMBER, f_c=row["fc_MPa"], e=row["eccentricity_mm"], b_c=row["bc_mm"], JI=hoops, BI=steel, r_sh=1)
    peak(calc, "interior" if "west" in faces else "exterior", 0)
    return calc["v_j"]


def nominal_factor(code, faces):
    check = the_check({"code": code} | typed(faces), "joint_shear")
    return check.capacity / (value_of(check, "phi") * 28**0.5 * value_of(check, "b_j") * 500)


JOINT = joint_of(typed()).part(BeamColumnJoint)


@pytest.mark.parametrize("method", ["Kim & LaFave", "aci352-02", "aci318-19", "aci318-14"])
def test_the_tests_lie_between_the_exterior_and_the_interior_strength(specimens, method):
    """The table does not say which joints are which, so the two bracket it."""
    cells, means = [], []
    for faces in ("east", "east west"):
        if method == "Kim & LaFave":
            ratios = [row["vj_test_MPa"] / estimated(row, faces) for row in specimens]
        else:
            factor = nominal_factor(method, faces)
            ratios = [row["vj_test_MPa"] / (factor * row["fc_MPa"] ** 0.5) for row in specimens]
        means.append(mean(ratios))
        cells += [f"{mean(ratios):.2f}", f"{stdev(ratios) / mean(ratios):.2f}", str(sum(each < 1 for each in ratios))]
    assert means[0] > 1 > means[1]
    assert f" | {' | '.join(cells)} |" in PAGE.with_name("checks.md").read_text(encoding="utf-8")
