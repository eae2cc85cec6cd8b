import tomllib

import pytest

from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.bars import Bars, Ties
from freecad_joints.model.sections import Circle, Rectangle
from freecad_joints.pipeline import check_model
from freecad_joints.project.file import parse_project
from freecad_joints.project.schema import schema
from freecad_joints.project.toml.spelling import spelt
from freecad_joints.project.toml.writing import OfJoint, Selection, Setting, changed, with_tables, without_tables
from freecad_joints.text import Translator
from tools.example_building import EXAMPLES
from tools.models.projects import toml, typed

TEXT = (EXAMPLES / "joint.toml").read_text(encoding="utf-8")


def joint(text):
    return check_model("t", None, parse_project(text, "t")).joints[0].part(BeamColumnJoint)


def test_an_edit_is_added_replaced_and_taken_back():
    east = OfJoint("A-2", "beams.east")
    once = changed(TEXT, [(east, {"top": "3Ø25", "cover": 30.0})], edit=True)
    twice = changed(once, [(east, {"top": Bars(((4, 19.05),))})], edit=True)
    assert twice.startswith(TEXT) and twice.count('id = "A-2"') == 1
    beam = joint(twice).beams[0]
    assert (beam.top.value.largest, beam.top.origin, beam.cover.value) == (pytest.approx(19.05), "edit", 30)
    assert changed(twice, [(east, {"top": None, "cover": None})], edit=True) == TEXT


def test_editing_a_rule_again_does_not_revive_what_a_later_edit_replaced():
    wide, narrow = Selection("columns", {"section": "500x500"}), Selection("columns", {"name": "A-2"})
    changes = [(wide, {"bars": "12Ø20"}), (narrow, {"bars": "12Ø25", "cover": 35.0}), (wide, {"cover": 45.0})]
    text = TEXT
    for change in changes:
        text = changed(text, [change], edit=True)
    assert (joint(text).column.bars.value.largest, joint(text).column.cover.value) == (25, 45)
    assert changed(TEXT, changes, edit=True) == text


def test_a_rule_that_is_no_edit_is_only_appended():
    text = changed(TEXT, [(Selection("columns", {"section": Rectangle(500.0, 500.0)}), {"hoops": Ties(12.0, 75.0)})])
    assert text == TEXT + '\n[[columns]]\nwhere = { section = "500x500 mm" }\nhoops = "Ø12@75"\n'
    assert joint(text).column.hoops.origin == "project"


def test_settings_change_in_place_and_keep_their_comments():
    text = (
        '# mine\nformat = 1\n\n[Materials]\nFC = "21 MPa"  # tested\nfy = "420 MPa"\n\n# beams\n[beams]\ntop = "2#5"\n'
    )
    changes = [
        (Setting("materials"), {"fc": 28.0, "fy": None}),
        (Setting(), {"class": "type1"}),
        (Setting("title"), {"project": 'The "A"\n'}),
        (Selection("beams"), {"top": "3#5"}),
    ]
    new = changed(text, changes)
    assert new.startswith('# mine\nformat = 1\nclass = "type1"\n\n[Materials]\nfc = "28 MPa"  # tested\n\n# beams\n')
    assert tomllib.loads(new)["title"] == {"project": 'The "A"\n'}
    assert tomllib.loads(new)["beams"] == [{"top": "2#5"}, {"top": "3#5"}]


def test_a_project_written_inline_can_be_changed():
    text = changed(toml(typed()), [(Selection("beams"), {"top": "5Ø16"})], edit=True)
    assert (joint(text).beams[0].top.value.count, joint(text).column.bars.value.count) == (5, 12)


def test_a_typed_joint_is_taken_away_and_added():
    text = with_tables(without_tables(TEXT, "joints", name="A-2"), [("joints", typed()["joints"][0])])
    assert [each.geometry.id for each in parse_project(text, "t").joints] == ["J"]


@pytest.mark.parametrize("units", ["si", "mks", "us"])
@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("fc", 27.5),
        ("cover", 31.75),
        ("axial", (-1200.0, 1_234_000.0, 1_200.0)),
        ("crossties", 9.525),
        ("legs", (3, 4)),
        ("top_d", 441.0),
    ],
)
def test_what_is_written_reads_back(key, value, units):
    read = schema().field(key).read
    assert read(spelt(key, value, Translator(units=units))) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("value", "units", "text"),
    [
        (Bars(((4, 20.0), (2, 16.0)), breaks=(1,)), "si", "4Ø20 / 2Ø16"),
        (Ties(10.0, 100.0), "mks", "Ø10@10 cm"),
        (Ties(9.525, 101.6), "us", "#3@4 in"),
        (Ties(10.0, 35.0), "si", "Ø10@35 mm"),
        (Circle(500.0), "mks", "Ø50 cm"),
    ],
)
def test_notation(value, units, text):
    assert spelt("", value, Translator(units=units)) == text
