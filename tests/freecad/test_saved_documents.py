"""Documents that earlier releases saved must go on opening. Add one for each release; never write them again."""

import shutil

import pytest

import freecad_joints
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from tests.support.freecad import run_scenario
from tests.support.seen import colour_name, statuses
from tools.in_freecad.launch import ROOT

# An ETABS model with its force table, a typed joint, edits at three scopes, and a TechDraw page.
SAVED = ROOT / "tests" / "data" / "saved-by-0.1.FCStd"
COLOURS = {"Likely fails": "orange", "Incomplete": "blue"}


@pytest.fixture(scope="module")
def without_add_on(tmp_path_factory):
    folder = tmp_path_factory.mktemp("no_add_on")
    document = str(shutil.copy(SAVED, folder))
    facts = run_scenario("no_add_on", folder, gui=True, add_on=False, libraries=False, document=document)
    return facts | {"documents": [document, str(folder / "resaved.FCStd")]}


def test_without_the_add_on_the_frame_and_the_verdicts_can_be_seen(without_add_on):
    assert not without_add_on["has_proxy"]
    assert without_add_on["facets"] > 0
    assert len(without_add_on["verdicts"]) == 6 and without_add_on["verdicts"][0].startswith("A-1/Piso 1.ª: ")


@pytest.fixture(scope="module")
def seen(without_add_on, tmp_path_factory):
    folder, macro = tmp_path_factory.mktemp("saved"), str(ROOT / "examples" / "show_building.FCMacro")
    return run_scenario("saved_documents", folder, gui=True, documents=without_add_on["documents"], macro=macro)


def test_the_demos_macro_takes_its_language_and_units(seen):
    assert "No cumple" in seen["demo"]["title"] and "tonf" in seen["demo"]["units"]


def test_it_opens_checked_even_after_being_saved_without_the_add_on(without_add_on, seen):
    results = freecad_joints.check(SAVED)
    joints = {each.geometry.id: each.part(BeamColumnJoint) for each in results.joints}
    assert joints["A-1/Cubierta"].column.axial.value == (60_000, 180_500)
    assert (joints["A-1/Piso 1.ª"].column.cover.value, joints["B-1/Cubierta"].column.hoops.value.spacing) == (45, 90)
    for shown in map(seen.get, without_add_on["documents"]):
        assert shown["joints"] == statuses(results) and "J-1" in shown["joints"]
        assert shown["title"].startswith("A-1/Piso 1.ª") and "45 mm Edited" in shown["data"]
        assert colour_name(shown["colour"]) == COLOURS[shown["joints"]["A-1/Piso 1.ª"]]
