import ezdxf
import pytest
from ezdxf import bbox
from hypothesis import given

import freecad_joints
from freecad_joints.detailing.cage import build_cage
from freecad_joints.detailing.figures import Line
from freecad_joints.detailing.sheet import draw_sheet
from freecad_joints.text import Wording
from tests.support.cases import JOINT_CASES, project_for
from tests.support.projects import joint_of, results_of, typed
from tests.support.strategies import joints


def drawn(project, tmp_path, **options):
    [path] = freecad_joints.write_drawings(results_of(project), tmp_path, **options)
    return ezdxf.readfile(path)


def texts(document):
    return [text.plain_text().replace("\xa0", " ") for text in document.modelspace().query("TEXT")]


def test_the_detail_has_real_dimensions_bars_and_hoops(tmp_path):
    document = drawn(typed("east north south", column={"size": "550x600"}, east={"size": "350x650"}), tmp_path)
    space = document.modelspace()
    measured = {round(dimension.get_measurement()) for dimension in space.query("DIMENSION")}
    assert measured == {550, 600, 350, 650, 400, 500, 550 - 2 * 40 - 12}
    widths = {(line.dxf.layer, round(line.dxf.const_width)) for line in space.query("LWPOLYLINE")}
    assert {("BARS-COLUMN", 20), ("BARS-BEAM", 20), ("HOOPS", 12), ("HOOPS", 10)} <= widths
    assert {"Column bars 12Ø20", "Top bars 4Ø20, with 90° hooks", "Anchorage: 321 required"} <= set(texts(document))


def test_only_a_passing_joint_goes_unstamped(tmp_path):
    stamped = [
        ("NOT FOR CONSTRUCTION" in texts(drawn(project, tmp_path)))
        for project in (typed(), typed(top="6Ø28"), typed(rules={}))
    ]
    assert stamped == [False, True, True]


def test_dimensions_follow_the_units(tmp_path):
    document = drawn(typed(), tmp_path, lang="es", units="mks")
    shown = {
        text.text
        for each in document.modelspace().query("DIMENSION")
        for text in each.get_geometry_block().query("MTEXT")
    }
    assert shown == {"40", "50"}


@pytest.mark.parametrize("case", JOINT_CASES, ids=lambda case: case["id"])
def test_the_file_is_sound_and_inside_its_frame(case, tmp_path):
    document = drawn(project_for(case), tmp_path, lang="es")
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    space = document.modelspace()
    # Text is left out: its width depends on the machine's fonts.
    frame, whole = bbox.extents(space.query('*[layer=="FRAME"]')), bbox.extents(space.query("* !TEXT"), fast=True)
    assert whole.extmin.isclose(frame.extmin) and whole.extmax.isclose(frame.extmax)


def test_names_make_neither_paths_nor_codes(tmp_path):
    project = typed()
    project["joints"] = [project["joints"][0] | {"name": name} for name in ("../a", "..\\A", "CON", "%%u^J\\U+0041\n")]
    paths = freecad_joints.write_drawings(results_of(project), tmp_path / "d")
    assert [path.name for path in paths] == ["a.dxf", "A_2.dxf", "_CON.dxf", "u_J_U+0041.dxf"]
    assert sorted((tmp_path / "d").iterdir()) == sorted(paths)
    assert "% %u^J\\ U+0041" in texts(ezdxf.readfile(paths[3]))


def test_hooks_reach_the_far_side_of_the_core_and_turn_into_the_joint():
    cage = {each.use: each for each in build_cage(joint_of(typed("east")), 600, 500)}
    for use, level, tail in (("top_bar", -60, -60 - 70 - 240), ("bottom_bar", -440, -440 + 70 + 240)):
        for _, path in cage[use].bars:
            assert (path[0][2], path[-1][0], path[-1][2]) == pytest.approx((level, -250 + 40 + 12 + 10, tail))
    assert [len(cage[use].bars) for use in ("top_bar", "bottom_bar", "column_bar")] == [4, 3, 12]


@given(joints())
def test_any_joint_stays_left_of_the_notes(project):
    sheet = draw_sheet(joint_of(project), "model", Wording())
    concrete = [point for each in sheet.figures if isinstance(each, Line) and each.width for point in each.points]
    assert concrete
    assert all(20 < x < 312 and 10 < y < 287 for x, y in concrete)
