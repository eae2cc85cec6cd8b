"""Editing with real keys, under a Spanish locale."""

import pytest

import freecad_joints
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.units import TONF
from tests.support.freecad import run_scenario
from tests.support.seen import colour_name, statuses

FAILS = "No cumple"


def field(value, origin):
    return {"value": value, "origin": origin}


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edit_day")
    (folder / "planilla.csv").write_text("Piso;Sección;Refuerzo\nLevel 1;60x60 cm;12Ø25\n", encoding="cp1252")
    return run_scenario("edit_day", folder, gui=True, environment={"LC_ALL": "es_EC.UTF-8"}) | {"folder": folder}


@pytest.fixture(scope="module")
def saved(day):
    return freecad_joints.check(day["folder"] / "edited.FCStd")


def test_fields_take_the_users_units_and_a_decimal_comma(day, saved):
    assert day["decimal_point"] == ","
    assert day["fc"] == field("280 kgf/cm2", "Proyecto")
    assert day["cover"] == field("4.5 cm", "Editado")
    assert day["axial"]["value"] == "45.5 tonf; 190 tonf"
    column = next(each.part(BeamColumnJoint).column for each in saved.joints if each.geometry.id == "A-1/Level 1")
    assert (column.cover.value, column.cover.origin) == (45, "edit")
    assert column.axial.value == pytest.approx((45.5 * TONF, 190 * TONF))


def test_a_bar_changes_the_colour_and_undo_changes_it_back(day):
    for step in ("heavier", "redone"):
        assert day[step]["field"] == field("6Ø28", "Editado")
        assert day[step]["changed"] == {"A-1/Level 1": FAILS}
        assert colour_name(day[step]["colour"]) == "red"
    for step in ("undone", "emptied"):
        assert day[step]["field"] == field("4Ø20", "Proyecto")
        assert day[step]["changed"] == {}
        assert colour_name(day[step]["colour"]) == "green"


def test_bars_that_do_not_fit_are_refused_in_place(day):
    refused = day["refused"]
    assert refused["field"] == field("40d25", "No aplicado")
    assert refused["steps_of_undo"] == 0
    assert "40Ø25" in refused["problem"] and "toml" not in refused["problem"]
    assert day["escaped"] == {"field": field("4Ø20", "Proyecto"), "problem": None}


def test_only_enter_confirms_an_assumed_value(day):
    assert day["assumed"]["origin"] == "Supuesto"
    assert day["passed_over"] == day["assumed"]
    assert day["confirmed"] == field(day["assumed"]["value"], "Editado")


def test_an_edit_applies_to_the_selection_or_the_section(day, saved):
    assert day["selection"] == {"A-2/Level 2": FAILS, "A-3/Level 2": FAILS}
    assert day["section"] == {"field": field("Ø12@9 cm", "Editado"), "changed": {}}
    spacings = {each.geometry.id: each.part(BeamColumnJoint).column.hoops.value.spacing for each in saved.joints}
    assert [spacings[joint] for joint in ("A-2/Level 2", "C-3/Roof", "C-2/Roof", "D-1/Level 1")] == [90, 90, 75, 100]


def test_the_table_has_a_row_for_each_section_and_run_of_storeys(day):
    # The example gives the roof's beams no bars, so theirs are typical: five across 450 mm, with 0.7 % of the section.
    # That is 0.007 × 450 × 550 / 5 = 347 mm² each, between a Ø20's 314 and a Ø22's 380.
    assert day["beams"] == [
        {"section": "45×55\xa0cm", "storeys": "Level 1 – Level 2", "members": "24", "top": "4Ø20"},
        {"section": "45×55\xa0cm", "storeys": "Roof", "members": "12", "top": "5Ø22"},
        {"section": "30×50\xa0cm", "storeys": "Todos los niveles", "members": "10", "top": "4Ø20"},
    ]
    assert day["columns"][0] == {
        "section": "Ø70\xa0cm",
        "storeys": "Todos los niveles",
        "members": "3",
        "bars": "14Ø22",
    }


def test_typing_and_pasting_in_the_table_completes_the_roof(day):
    assert day["roof_beams"].items() >= {"top": "2Ø16", "bottom": "2Ø16", "stirrups": "Ø10@9.5 cm"}.items()
    assert set(day["after_table"]) == {joint for joint in day["start"] if joint.endswith("Roof")}


def test_a_schedule_is_kept_in_the_document(day):
    assert "1 de columnas" in day["schedule"]
    assert day["scheduled"] == field("12Ø25", "Tabla")


def test_settings(day, saved):
    assert "DES" in day["class"] and "14" in day["bad_setting"]
    joint = saved.joints[0].part(BeamColumnJoint)
    assert (joint.code.id, joint.options.strong_column_factor) == ("nsr-10", 1.4)


def test_codes_side_by_side(day):
    headings, rows = day["codes"]["headings"], day["codes"]["rows"]
    assert headings[1:] == ["NSR-10", "ACI 352R-02", "ACI 318-19"]
    assert rows[0][1:] == [FAILS] * 3
    assert "ACI 352R-02" in day["code_working"] and "Cortante" in day["code_working"]
    assert all(code in day["comparison"] for code in headings[1:])


def test_the_cage_takes_the_place_of_the_block(day):
    legend, pixels = day["cage"]["legend"], day["cage"]["pixels"]
    assert legend.startswith("Refuerzo de A-1/Level 1") and day["uncaged"].startswith("Estado")
    seen = set(map(colour_name, pixels))
    assert {"blue", "orange"} <= seen and not {"green", "magenta"} & seen


def test_the_page_is_to_scale_and_follows_edits(day):
    page = day["page"]
    assert "A-1/Level 1" in page["svg"] and "Desactualizado" not in page["joint_title"]
    for border in (20, 410):  # a pixel is about a millimetre; TechDraw's own scaling would move them by 12
        assert min(abs(line - border) for line in page["upright_lines"]) < 3
    assert FAILS not in page["svg"] and FAILS in day["page_after_edit"]


def test_the_command_line_agrees_with_what_was_shown(day, saved):
    assert statuses(saved, "es") == day["end"]
