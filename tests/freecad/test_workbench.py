"""The workbench in the real FreeCAD window, driven with real clicks under Xvfb."""

import colorsys

import pytest

import freecad_joints
from tests.support.example import EXAMPLES
from tests.support.freecad import run_scenario
from tests.support.models import ratios
from tests.support.projects import RULES, joint_of, toml, typed


def colour_name(rgb):
    hue, saturation, _ = colorsys.rgb_to_hsv(*rgb)
    if saturation < 0.2:
        return "grey"
    return next(
        name
        for limit, name in ((15, "red"), (50, "orange"), (170, "green"), (260, "blue"), (361, "red"))
        if hue * 360 < limit
    )


@pytest.fixture(scope="module")
def ifc_day(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ifc_day")
    return run_scenario("ifc_day", folder, gui=True, examples=str(EXAMPLES)) | {"folder": folder}


@pytest.fixture(scope="module")
def arch_day(tmp_path_factory):
    folder = tmp_path_factory.mktemp("arch_day")
    (folder / "rules.toml").write_text(toml(RULES), encoding="utf-8")
    (folder / "bad.toml").write_text('[materials]\nfc = "280 MPa"', encoding="utf-8")
    return run_scenario("arch_day", folder, gui=True, libraries=False) | {"folder": folder}


def test_the_add_on_loads_from_the_mod_folder(ifc_day):
    assert "JointsWorkbench" in ifc_day["workbenches"]


def test_a_bare_model_gets_an_answer_and_no_green(ifc_day):
    assert len(ifc_day["bare"]) == 33
    assert {status for _, status, _ in ifc_day["bare"]} <= {"Likely fails", "Incomplete"}


def test_joints_are_coloured_as_the_command_line_judges_them(ifc_day, example):
    words = {"fail": "Fails", "likely_fail": "Likely fails", "pass": "Passes"}
    assert {name: status for name, status, _ in ifc_day["joints"]} == {
        each.site.id: words[each.status] for each in example.joints
    }
    assert list(map(colour_name, ifc_day["colours"])) == ["red", "green", "orange"]


def test_a_click_on_a_failing_joint_shows_its_checks(ifc_day):
    assert ifc_day["title_before_click"].startswith("Click a joint")
    assert ifc_day["green_title"].startswith("A-1/Level 1")
    assert ifc_day["title"].startswith("D-1/Level 1") and ifc_day["title"].endswith("Fails")
    assert [row[0] for row in ifc_day["checks"] if row[2] == "Fails"][:2] == ["Joint shear (x)", "Joint shear (y)"]
    assert "§4.3.1" in ifc_day["working"] and "φVn = φ · 0.083 · γ" in ifc_day["working"]
    assert ifc_day["selection"] == 0


def test_the_report_and_the_drawings_are_written(ifc_day):
    assert ifc_day["report_message"].endswith("report.docx")
    assert (ifc_day["folder"] / "report.docx").stat().st_size > 0
    assert len(list((ifc_day["folder"] / "drawings").glob("*.dxf"))) == 33


def test_the_document_keeps_the_model_and_the_project(ifc_day, example):
    assert ifc_day["after_closing"] == []
    assert ifc_day["reopened"] == ifc_day["joints"]
    assert ifc_day["reopened_title"] == ifc_day["title"]
    folder = ifc_day["folder"]
    assert (folder / "exported.toml").read_bytes() == (EXAMPLES / "building.toml").read_bytes()
    assert freecad_joints.to_json(freecad_joints.check(folder / "saved.FCStd")) == freecad_joints.to_json(example)


def test_bad_files_get_a_dialog_and_change_nothing(ifc_day, arch_day):
    assert "not an IFC file" in ifc_day["bad_ifc"]
    assert ifc_day["documents_after_bad_ifc"] == 0
    assert "materials.fc" in arch_day["bad_project"]


def test_arch_structures_are_checked_with_no_optional_library(arch_day):
    assert arch_day["bare"][0][1] != "Passes"
    assert arch_day["given"][0][:2] == ["X0-Y0/Nivel 1", "Passes"]
    assert colour_name(arch_day["given_colour"]) == "green"
    assert arch_day["title"].startswith("X0-Y0/Nivel 1 · Interior, floor")
    assert (arch_day["selected_by_marker"], arch_day["selected_by_column"]) == (0, ["above"])
    assert arch_day["untouched"]
    assert "python-docx" in arch_day["no_library"]


def test_green_does_not_outlive_a_change_to_the_model(arch_day):
    assert "Passes" in arch_day["legend_after_saving"]
    assert "has changed" in arch_day["stale"]
    assert colour_name(arch_day["stale_colour"]) == "grey"
    assert (arch_day["changed"][0][1], colour_name(arch_day["changed_colour"])) == ("Fails", "red")


def test_the_command_line_reads_the_saved_document(arch_day):
    [found] = freecad_joints.check(arch_day["folder"] / "frame.FCStd").joints
    assert ratios(found) == pytest.approx(ratios(joint_of(typed())))
    assert found.status == "pass"
