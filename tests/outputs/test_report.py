import docx
import pytest

import freecad_joints
from tests.support.example import EXAMPLES
from tests.support.projects import results_of, typed


def rows_of(results, tmp_path, **options):
    freecad_joints.write_report(results, tmp_path / "r.docx", **options)
    document = docx.Document(tmp_path / "r.docx")
    rows = [[cell.text for cell in row.cells] for table in document.tables for row in table.rows]
    return [
        [text.replace("\xa0", " ") for text in row] for row in [*rows, *([each.text] for each in document.paragraphs)]
    ]


@pytest.fixture(scope="module")
def edge_joint():
    return freecad_joints.check(EXAMPLES / "joint.toml")


def test_a_check_shows_its_clause_formula_values_and_verdict(edge_joint, tmp_path):
    rows = rows_of(edge_joint, tmp_path)
    # 0.85 · 0.083 · 15 · √21 · 450 · 500 = 1091 kN, as in the worked case of the edge joint.
    assert ["Joint shear (y) · ACI 352R-02 §4.3.1"] in rows
    formula = "φVn = φ · 0.083 · γ · √(f′c) · bj · hc = 0.85 · 0.083 · 15 · √(21) · 450 · 500 = 1091 kN"
    assert ["Design strength", formula] in rows
    assert any(row[0] == "Fails" and ">  φVn = 1091 kN" in row[1] for row in rows)
    headings = [row[0] for row in rows if "§" in row[0]]
    assert len(headings) == len(edge_joint.joints[0].checks)


def test_in_spanish_and_kilograms(edge_joint, tmp_path):
    rows = rows_of(edge_joint, tmp_path, lang="es", units="mks")
    shear = next(row for row in rows if row[0] == "Cortante en el nudo (y)")
    assert (shear[3], shear[5]) == ("111.3 tonf", "No cumple")
    assert any("f′c 214.1 kgf/cm²" in text for row in rows for text in row)


def test_assumptions_are_told_and_names_stay_text(tmp_path):
    rows = rows_of(results_of(typed(name="<b>A&B</b>\x07{0}", rules={})), tmp_path)
    assert ["Joint <b>A&B</b> {0}"] in rows
    assert ["Materials", "f′c 21 MPa; fy 420 MPa", "Assumed"] in rows
    assert any(row[0].startswith("Joints that rest on assumed data: 1.") for row in rows)


def test_like_joints_share_a_chapter(tmp_path):
    project = typed()
    project["joints"] += [project["joints"][0] | {"name": "K"}, project["joints"][0] | {"name": "L", "fc": "35 MPa"}]
    rows = rows_of(results_of(project), tmp_path)
    assert [row[0] for row in rows if len(row) == 1 and len(row[0]) == len("Joint J") and "Joint " in row[0]] == [
        "Joint J",
        "Joint L",
    ]
    assert ["The same for", "K"] in rows
