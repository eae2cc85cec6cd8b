"""`freecad-joints ductility`, and the report's chapter."""

import json
import re

import docx
import pytest

import freecad_joints
from freecad_joints.cli import main
from freecad_joints.project.settings.ductility import DUCTILITY
from tools.example_building import EXAMPLES
from tools.in_freecad.launch import ROOT
from tools.models.projects import toml, typed

MODEL = str(EXAMPLES / "building.ifc")
DUCTILE = [MODEL, "--project", str(EXAMPLES / "ductility.toml")]


def run(capfd, *arguments):
    assert main(["ductility", *map(str, arguments), "--json", "-"]) == 0
    out, said = capfd.readouterr()
    return json.loads(out), said


def written(folder, project):
    (folder / "p.toml").write_text(toml(project), encoding="utf-8")
    return folder / "p.toml"


def test_a_ductile_frame(capfd):
    data, said = run(capfd, *DUCTILE, "--frames", "b", "2")
    for found in data["directions"].values():
        assert (found["mechanism"], found["brittle"], found["assumed"]) == ("beam_sway", [], [])
        assert found["mu_delta"] == pytest.approx(1 + found["delta_p_mm"] / found["delta_y_mm"], rel=1e-4)
        assert found["r_calc"] == pytest.approx(found["mu_delta"] / 0.8, rel=1e-4)
        assert f"Method B: μΔ = {found['mu_delta']:.2f}" in said
        assert [storey["name"] for storey in found["storeys"]] == ["Level 1", "Level 2", "Roof"]
    assert [(each["frame"], each["direction"]) for each in data["pushovers"]] == [("2", "x"), ("B", "y")]
    # 33 columns swayed two ways, and both ends of 46 beams.
    assert len(data["sections"]) == 2 * 33 + 2 * 46
    for way in (way for section in data["sections"] for way in section["bending"].values()):
        curve = data["curves"][way["curve"]]
        assert way["mu_phi"] == pytest.approx(curve["ultimate"][0] / curve["yield"][0], rel=1e-3)

    manual = (ROOT / "docs" / "ductility.md").read_text(encoding="utf-8")
    keys = {*re.findall(r'"(\w+)":', json.dumps(data)), *DUCTILITY}
    assert [key for key in keys if not re.search(rf"[`.]{key}[`.]", manual)] == []


def test_a_brittle_frame_has_no_ductility_and_names_its_joint(capfd):
    data, said = run(capfd, MODEL, "--project", EXAMPLES / "building.toml", "--lang", "es")
    for found in data["directions"].values():
        assert (found["mu_delta"], found["mechanism"], found["brittle"][0]["cause"]) == (None, "brittle", "joint_shear")
        assert found["governing"]["joint"].startswith("D-")
        assert f"el nudo {found['governing']['joint']} falla a cortante" in said
        assert {storey["mu_delta"] for storey in found["storeys"]} == {None}
    assert [each["mu_delta"] for each in data["pushovers"]] == [None, None]
    assert "Se basa en datos supuestos" in said


def test_a_typed_joint_gets_its_sections_and_method_a(tmp_path, capfd):
    """The worked beam of Angola (2012): 35 by 45 cm, with 6.33 cm² at each face and d = 40 cm."""
    bars = {"size": "350x450 mm", "top": "5#4", "bottom": "5#4", "cover": "33.65 mm", "stirrups": "Ø10@75"}
    project = typed("east", column={"height": "3 m"}, beam=bars)
    project |= {"materials": {"fc": "250 kgf/cm2", "fy": "4200 kgf/cm2"}, "Ductility": {"R": "3,5"}}
    data, _ = run(capfd, written(tmp_path, project))
    along_x = data["directions"]["x"]
    # The thesis has 3.33, with the compression steel 10 mm nearer the face and Es 3 % greater.
    assert along_x["method_a"]["mu_delta"] == pytest.approx(3.33, rel=0.15)
    assert (along_x["method_a"]["r_ok"], along_x["method_a"]["ccs"], data["r_assumed"]) == (True, True, 3.5)
    assert (along_x["mu_delta"], along_x["mechanism"], data["directions"]["y"]["method_a"]) == (None, None, None)
    assert {each["part"] for each in data["sections"]} == {"column", "column_above", "beams.east"}
    assert "beams.east.span" in along_x["assumed"]


def test_method_a_refuses_a_beam_whose_steel_does_not_yield(tmp_path, capfd):
    project = typed("east", beam={"size": "400x300 mm", "top": "6Ø32", "bottom": "2Ø12"})
    data, said = run(capfd, written(tmp_path, project))
    assert data["directions"]["x"]["method_a"]["mu_delta"] is None
    assert "crushes before its steel yields" in said


def test_each_setting_has_its_effect(tmp_path, capfd):
    def ultimate(**settings):
        data, _ = run(capfd, written(tmp_path, typed("east") | {"ductility": settings}))
        return data["curves"][data["sections"][0]["bending"]["either"]["curve"]]["ultimate"][1]

    assert ultimate(concrete="Kent-Park") < ultimate() < ultimate(fu_over_fy=1.5)


@pytest.mark.parametrize(
    ("arguments", "settings", "words"),
    [
        ([], {"r": 60, "concrete": "hognestad", "fu_over_fi": 1.3}, ["ductility.r", "mander", "fu_over_fy"]),
        (["--frames", "A"], {}, ["no frame to push"]),
        (["--report", "out.pdf"], {}, [".docx"]),
    ],
)
def test_refusals(tmp_path, capfd, arguments, settings, words):
    assert main(["ductility", str(written(tmp_path, typed() | {"ductility": settings})), *arguments]) == 2
    said = capfd.readouterr().err
    assert [word for word in words if word not in said] == []


def test_an_unknown_frame_is_answered_with_the_known_ones(capfd):
    assert main(["ductility", *DUCTILE, "--frames", "Z"]) == 2
    assert "1, 2, 3, A, B, C, D" in capfd.readouterr().err


def test_it_changes_no_status_and_its_chapter_comes_only_when_asked_for(tmp_path, capfd):
    def headings(path):
        return [each.text for each in docx.Document(path).paragraphs if each.style.name.startswith("Heading")]

    project, texts = typed("east"), []
    project["joints"][0]["name"] = r"$\J$ <1>"
    for extra, has_chapter in (({}, False), ({"ductility": {}}, True)):
        results = freecad_joints.check(written(tmp_path, project | extra))
        freecad_joints.write_report(results, tmp_path / "r.docx")
        assert ("Ductility" in headings(tmp_path / "r.docx")) == has_chapter
        texts.append(freecad_joints.to_json(results))
    assert texts[0] == texts[1]

    run(capfd, *DUCTILE, "--report", tmp_path / "all.docx", "--lang", "es", "--units", "mks")
    captions = " ".join(each.text for each in docx.Document(tmp_path / "all.docx").paragraphs if "Figura" in each.text)
    assert all(words in captions for words in ("Entrepisos", "Pórtico 2", "Pórtico D", "Momento-curvatura"))
