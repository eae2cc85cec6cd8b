import pytest

import freecad_joints
from freecad_joints.text import Wording
from freecad_joints.writers.report import save_report
from tests.support.example import EXAMPLES
from tests.support.projects import results_of, typed
from tests.support.word import Read


def report(results, folder, lang="en", units="si", **options):
    save_report(results, folder / "r.docx", Wording(lang, units), **options)
    return Read(folder / "r.docx")


@pytest.fixture(scope="module")
def edge_joint():
    return freecad_joints.check(EXAMPLES / "joint.toml")


def test_a_check_shows_its_clause_formula_values_and_verdict(edge_joint, tmp_path):
    read = report(edge_joint, tmp_path)
    assert "Joint shear (y) · ACI 352R-02 §4.3.1" in read.styled("heading 3")
    # As in the worked case of the edge joint.
    formula = "φV_n=φ*0.083*γ*sqrt(f′_c)*b_j*h_c=0.85*0.083*15*sqrt(21)*450*500=1091 kN"
    assert ["Design strength", formula] in read.rows()
    assert any(row[0] == "Fails" and ">φV_n=1091 kN" in row[1] for row in read.rows())


def test_in_spanish_and_kilograms(edge_joint, tmp_path):
    freecad_joints.write_report(edge_joint, tmp_path / "r.docx", lang="es", units="mks")
    read = Read(tmp_path / "r.docx")
    shear = next(row for row in read.rows("Cálculos") if row[0] == "Cortante en el nudo (y)")
    assert (shear[3], shear[5]) == ("111.3 tonf", "No cumple")
    assert any(row[-1].endswith("*450*500=1091 kN=111.3 tonf") for row in read.rows())
    assert "f′c 214.1 kgf/cm²" in read.text()
    assert "1 nudo no cumple." in read.text("Resumen")


def test_assumptions_are_told_and_names_stay_text(tmp_path):
    read = report(results_of(typed(name="<b>A&B</b>\x07{0}", rules={})), tmp_path)
    assert read.worked() == ["<b>A&B</b> {0}"]
    assert ["Materials", "f′c 21 MPa; fy 420 MPa", "Assumed"] in read.rows()
    assert "1 joint rests on assumed data" in read.text("Summary")


def test_like_joints_share_a_section(tmp_path):
    project = typed()
    project["joints"] += [project["joints"][0] | {"name": "K"}, project["joints"][0] | {"name": "L", "fc": "35 MPa"}]
    read = report(results_of(project), tmp_path)
    assert sorted(read.worked()) == ["J", "L"]
    assert ["The same for", "K"] in read.rows()
