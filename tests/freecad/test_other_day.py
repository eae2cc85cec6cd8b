"""ETABS, cancelling, and joints of every kind, in the real FreeCAD window."""

import pytest

import freecad_joints
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from tests.support.freecad import run_scenario
from tests.support.seen import colour_name, statuses
from tools.example_building import EXAMPLES
from tools.in_freecad.launch import ROOT
from tools.models.tower import write_tower

E2K = ROOT / "tests" / "data" / "frame.e2k"
FORCES = """TABLE:  Element Forces - Columns
Story;Column;Output Case;Case Type;Station;P;V2;V3
;;;;m;kN;kN;kN
Cubierta;C1;Dead;LinStatic;2,35;-999;0;0
Cubierta;C1;1.2D+L+E;Combination;0;-190;30;30
Cubierta;C1;1.2D+L+E;Combination;2,35;-180,5;30;30
Cubierta;C1;0.9D+E;Combination;0;-70;-30;-30
Cubierta;C1;0.9D+E;Combination;2,35;-60;-30;-30
"""


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    folder = tmp_path_factory.mktemp("other_day")
    (folder / "fuerzas.csv").write_text(FORCES, encoding="utf-8")
    write_tower(folder, 1000, "mesh")[0].rename(folder / "tower.ifc")
    return run_scenario("other_day", folder, gui=True, examples=str(EXAMPLES), e2k=str(E2K)) | {"folder": folder}


def joint(results, name):
    return next(each for each in results.joints if each.geometry.id == name)


def test_long_work_leaves_the_window_alive_and_can_be_cancelled(day):
    assert day["progress"] == {"dialog": "JointsProgress", "jobs": 1}
    assert day["cancelled"] == {"documents": [], "has_message": False}


def test_an_etabs_model_opens_checked(day):
    assert day["opens_e2k"] == ["freecad_joints.workbench.opener"]
    assert day["etabs"] == statuses(freecad_joints.check(E2K))


def test_forces_are_kept_in_the_document_and_exported_with_the_project(day):
    assert day["estimated"]["origin"] == "Assumed" and day["table_undone"] == day["estimated"]
    assert day["none_ticked"] == "Tick at least one."
    assert day["from_table"] == day["table_kept"] == "60 kN; 180.5 kN"
    saved = freecad_joints.check(day["folder"] / "etabs.FCStd")
    exported = freecad_joints.check(E2K, project=day["folder"] / "out" / "project.toml")
    for results in (saved, exported):
        assert joint(results, "A-1/Cubierta").part(BeamColumnJoint).column.axial.value == (60_000, 180_500)


def test_a_project_and_its_tables_are_exported_whole_or_not_at_all(day):
    first, second = day["exported"]
    assert first == second == {"files": ["fuerzas.csv", "project.toml"], "has_message": False}
    assert "project.toml" in day["blocked_export"]["refusal"]
    assert day["blocked_export"]["files"] == ["project.toml"]  # the folder that was in the way, and no table


def test_a_member_of_an_imported_model_can_be_excluded(day):
    joints, title = day["excluded"]["joints"], day["excluded"]["title"]
    assert title.startswith("B2") and "exclu" in title.lower()
    assert day["joints_of_beam"] == ["A-1/Piso 1.ª", "A-2/Piso 1.ª"]
    assert day["excluded"]["joints_of_beam"] == []
    assert set(day["etabs"]) - set(joints) <= {"A-2/Piso 1.ª"}


def test_a_joint_is_typed_reshaped_and_deleted_and_its_name_stays_text(day):
    assert "misses the column" in day["bad_offset"]
    title, listed = day["typed"]["title"], day["typed"]["joints"]
    assert title.startswith("<b>N1</b>") and title.endswith("Edge, floor") and listed == ["<b>N1</b>"]
    assert day["reshaped"].endswith("Edge, roof")
    assert day["deleted"] == {}


def test_slab_column_joints_are_coloured_clicked_drawn_and_edited(day):
    before = freecad_joints.check(EXAMPLES / "flat_slab.toml")
    assert day["slabs"] == statuses(before)
    assert colour_name(day["slab_colour"]) == "red" and day["slab_title"].startswith("A-1 Fails Slab-column")
    assert day["slab_drawn"]["figures"] >= 1 and "Top bars" in day["slab_drawn"]["cage_legend"]
    assert day["loads"] == ["1.2D+1.6L", "170 kN", "95 kN.m", "85 kN.m"]
    after = joint(freecad_joints.check(day["folder"] / "slab.FCStd"), "A-1")
    assert after.parts[0].loads.value[0].moments == pytest.approx((12.5e6, 10e6))
    assert float(day["lighter"]) < joint(before, "A-1").governing.ratio


def test_precast_joints_are_too(day):
    assert "Undo" in day["asked"]
    assert day["corbels"] == statuses(freecad_joints.check(EXAMPLES / "precast.toml"))
    assert day["corbel_drawn"]["figures"] >= 1 and "Corbel tie" in day["corbel_drawn"]["cage_legend"]
    assert "inned" in day["connection"]
    tie = joint(freecad_joints.check(day["folder"] / "precast.FCStd"), "P-2").parts[0].bearings[0].corbel.tie
    assert (tie.value.groups, tie.origin) == (((4, 22),), "edit")
