import pytest

import freecad_joints
from freecad_joints import JointsError
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.text import Translator
from tests.support.projects import joint_of, results_of
from tools.example_building import EXAMPLES
from tools.models.projects import RULES, typed

TEXT = (EXAMPLES / "joint.toml").read_text(encoding="utf-8")


def as_json(tmp_path, data):
    path = tmp_path / "joint.toml"
    path.write_bytes(data)
    return freecad_joints.to_json(freecad_joints.check(path))


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.upper().encode(),
    ],
    ids=range(7),
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, data):
    assert as_json(tmp_path, data) == as_json(tmp_path, TEXT.encode())


def with_rules(table, *rules, **keys):
    project = typed(**keys)
    project[table] = [*project.get(table, []), *rules]
    return project


def test_a_later_rule_wins_key_by_key_and_the_joint_wins_over_rules():
    project = with_rules(
        "beams", {"top": "5Ø16"}, {"where": {"section": "40x50 cm"}, "bottom": "2Ø16"}, east={"top": "3Ø25"}
    )
    east, north = joint_of(project).part(BeamColumnJoint).beams[:2]
    assert (east.top.value.groups, north.top.value.groups) == (((3, 25),), ((5, 16),))
    assert (north.bottom.value.groups, north.cover.value) == (((2, 16),), 40)


@pytest.mark.parametrize(
    ("where", "matches"),
    [
        ({"storey": "nivel *"}, True),
        ({"storey": "Nivel ? [N+9]"}, True),
        ({"storey": "Nivel"}, False),
        ({"name": "J", "section": "500x500"}, True),
        ({"name": "J", "section": "Ø500"}, False),
        ({"type": "C1"}, False),
    ],
)
def test_where(where, matches):
    results = results_of(with_rules("columns", {"where": where, "cover": "50 mm"}, storey="Nivel 3 [N+9]"))
    assert results.joints[0].part(BeamColumnJoint).column.cover.value == (50 if matches else 40)
    warnings = [] if matches else ["p.toml: the rule columns[2] matches no member of any joint."]
    assert [Translator().show(warning) for warning in results.warnings] == warnings


def test_a_column_rule_turns_with_the_column_unless_another_names_it():
    rule = {"where": {"section": "500x800"}, "bars_per_face": [3, 5], "legs": [5, 3]}
    column = joint_of(with_rules("columns", rule, column={"size": "800x500"})).part(BeamColumnJoint).column
    assert (column.bars_per_face.value, column.legs.value) == ((5, 3), (3, 5))
    own = {"where": {"section": "800x500"}, "legs": [2, 4]}
    column = joint_of(with_rules("columns", own, rule, column={"size": "800x500"})).part(BeamColumnJoint).column
    assert (column.bars_per_face.value, column.legs.value) == ((5, 3), (2, 4))


def test_the_column_above_inherits_what_it_does_not_state():
    joint = joint_of(typed(column={"bars": "12Ø25"}, above={"size": "450x450"})).part(BeamColumnJoint)
    assert (joint.column_above.bars.value.groups, joint.column_above.height.value) == (((12, 25),), 3100)


@pytest.mark.parametrize(
    ("project", "says"),
    [
        (with_rules("columns", {"hopps": "Ø10@100"}), r'p.toml: columns\[2\].hopps: unknown key. Did you mean "hoops"'),
        (typed() | {"material": {}}, 'Did you mean "materials"'),
        (typed("up"), r"joints\[1\].beams.up: unknown key"),
        (typed(""), "at least one beam"),
        (typed() | {"format": 2}, "reads format = 1"),
        (typed() | {"code": "eurocode"}, "not an available code"),
        (typed() | {"class": "ductile"}, "should be one of: .*type2"),
        (typed() | {"columns": "none"}, "should be a table"),
        ({"joints": [{"name": "J"}]}, '"column" is missing'),
        ({"joints": typed()["joints"] * 2}, 'already named "J"'),
        ({"joints": typed()["joints"] + typed(name="j")["joints"]}, 'already named "j"'),
        (typed(bars="8Ø20"), r"joint J, column.bars: 8Ø20 is 8 bars, but bars_per_face = \[4, 4\] places 12"),
        (typed(bars="7Ø20", rules={}), "needs an even number"),
        (typed(bars="8Ø22+4Ø20"), "four corner bars first"),
        (typed(top="12Ø28"), "beams.east.top: 12Ø28 does not fit"),
        (typed(top_d="520 mm"), "effective depth"),
        (typed(top_area="500 mm2"), "more than a tenth"),
        (typed(east={"offset": "450 mm"}), "misses the column"),
        (typed(east={"slab_gaps": "4 m"}), "needs a slab"),
        (typed(column={"height": "900 mm"}), "twice the depth"),
        (typed(column_stub="500 mm"), "not both"),
    ],
)
def test_mistakes_are_named(project, says):
    with pytest.raises(JointsError, match=says):
        results_of(project)


def test_all_mistakes_are_reported_at_once():
    with pytest.raises(JointsError) as raised:
        results_of(typed(fc="280 MPa", top="4x20", hoops="Ø10@10"))
    assert len(str(raised.value).splitlines()) == 3


def test_a_syntax_error_shows_its_line(tmp_path):
    with pytest.raises(JointsError, match="line 5: cannot read «fc = 21 MPa»"):
        as_json(tmp_path, TEXT.replace('"21 MPa"', "21 MPa").encode())


@pytest.mark.parametrize("size", ["100x100", "150x600", "200x200", "300x300", "400x900", "1200x1200", "Ø200", "Ø900"])
@pytest.mark.parametrize("beam", ["100x100", "120x300", "300x600", "1500x300"])
def test_typical_values_suit_any_section(size, beam):
    result = joint_of(
        typed("east north", column={"size": size}, beam={"size": beam}, rules={"materials": RULES["materials"]})
    )
    ours = {"column_steel_ratio", "column_bar_spacing", "hoop_area", "spiral_ratio", "hoop_spacing", "hoop_leg_spacing"}
    assert [check.id for check in result.failing if check.id in ours] == []
    assert result.status != "pass"
