"""From a form's text to the project, with no window."""

import pytest

from freecad_joints import JointsError
from freecad_joints.joints.beam_column.keys import OPTIONS
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.kinds import all_kinds
from freecad_joints.model.bars import Ties
from freecad_joints.model.provenance import Origin
from freecad_joints.model.sections import Circle, Rectangle
from freecad_joints.model.units import INCH, KGF, TONF
from freecad_joints.pipeline import detect_model, evaluate, read_model
from freecad_joints.project import keys as vocabulary
from freecad_joints.project.file import parse_project
from freecad_joints.project.schema import schema
from freecad_joints.project.toml.writing import changed
from freecad_joints.text import Translator
from freecad_joints.text.catalogues import catalogue
from freecad_joints.workbench.editing import settings, typed
from freecad_joints.workbench.editing.fields import FormField
from freecad_joints.workbench.editing.members import InForce
from freecad_joints.workbench.editing.pages import entries_of, pages_of
from freecad_joints.workbench.editing.schedule import EditedSchedule
from freecad_joints.workbench.editing.scopes import MemberGroup, Scope, group_edit, page_edit
from tests.support.example import detected as example_model
from tools.example_building import EXAMPLES
from tools.models.ifc_writer import write_ifc
from tools.models.prisms import beam, column, slab
from tools.models.projects import toml

KEYS = schema().column_rule | OPTIONS | {"slab_top": vocabulary.SLAB["top"]}
SI, MKS, US = (Translator("es", units) for units in ("si", "mks", "us"))


class Project:
    def __init__(self, text, detected=None):
        self.text, project = text, parse_project(text, "p")
        self.project, self.detected = project, detected or detect_model(None, project)
        self.results = {each.geometry.id: each for each in evaluate("p", self.detected, project).joints}
        self.in_force = InForce(project, self.detected)

    def pages(self, joint):
        return {page.id: page for page in pages_of(self.in_force.geometries[joint], self.results[joint], self.project)}

    def entries(self, joint, page):
        found = entries_of(self.pages(joint)[page], self.in_force.geometries[joint], self.results[joint], self.in_force)
        return {entry.field.key: entry for entry in found}

    def edit(self, joint, page, scope, **values):
        geometries = self.in_force.geometries
        return self.after(page_edit(self.pages(joint)[page], scope, values, [geometries[joint]], geometries.values()))

    def after(self, edit):
        return Project(changed(self.text, edit.changes, edit=True), self.detected)

    def lines(self, table, **how):
        schedule = EditedSchedule()
        schedule.read(list(self.results.values()), self.in_force)
        return schedule.lines(table, **how)


def sample(name):
    return (EXAMPLES / name).read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def building():
    return Project(sample("building.toml"), example_model())


@pytest.mark.parametrize(
    ("key", "text", "tr", "value"),
    [
        ("cover", "4,5", MKS, 45),
        ("cover", "45", SI, 45),
        ("cover", "1.5", US, 1.5 * INCH),
        ("cover", "45 mm", MKS, 45),
        ("fc", "280", MKS, 2.8 * KGF),
        ("axial", "45,5; 190", MKS, (45.5 * TONF, 190 * TONF)),
        ("axial", "45,5, 190 tonf", SI, (45.5 * TONF, 190 * TONF)),
        ("axial", "45,5", SI, (45_500,)),
        ("axial", "-20 kN; 3 tonf", SI, (-20_000, 3 * TONF)),
        ("legs", "3x4", SI, (3, 4)),
        ("legs", "3,4", SI, (3, 4)),
        ("crossties", "10", MKS, 10),
        ("crossties", "4", US, INCH / 2),
        ("alpha", "1,4", SI, 1.4),
        ("slab_top", "3,9", MKS, 0.39),
    ],
)
def test_a_bare_number_is_in_the_users_units(key, text, tr, value):
    assert KEYS[key].read(FormField(KEYS[key]).value(text, tr)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("key", "text", "tr", "value"),
    [
        ("hoops", "d10@7,5", MKS, Ties(10, 75)),
        ("hoops", "d10@100", MKS, Ties(10, 100)),  # no hoops are a metre apart
        ("hoops", "d10@50", MKS, Ties(10, 500)),
        ("hoops", "#3@4", US, Ties(3 * INCH / 8, 4 * INCH)),
        ("size", "40x60", MKS, Rectangle(400, 600)),
        ("size", "400x600", SI, Rectangle(400, 600)),
        ("size", "d50", MKS, Circle(500)),
    ],
)
def test_so_is_a_spacing_or_a_size(key, text, tr, value):
    assert KEYS[key].read(FormField(KEYS[key]).value(text, tr)) == value


@pytest.mark.parametrize(
    ("key", "text", "tr"),
    [
        ("fc", "280", SI),
        ("cover", "40", MKS),
        ("hoops", "d10@10", SI),
        ("legs", "4", SI),
        ("axial", "1,200", SI),
        ("legs", ";", SI),
    ],
)
def test_what_is_out_of_range_or_ambiguous_is_refused(key, text, tr):
    with pytest.raises(JointsError):
        FormField(KEYS[key]).value(text, tr)


@pytest.mark.parametrize("tr", [SI, MKS, US], ids=lambda tr: tr.units)
@pytest.mark.parametrize("name", ["building.toml", "joint.toml", "flat_slab.toml", "precast.toml"])
def test_every_value_that_a_form_shows_can_be_entered_as_it_stands(name, tr):
    """And then changes no ratio, beyond the rounding of what is shown."""
    project = Project(sample(name), example_model() if name == "building.toml" else None)
    for joint in list(project.results)[-3:]:
        text = project.text
        for id in set(project.pages(joint)) - {"columns", "beams"}:
            entries = [each for each in project.entries(joint, id).values() if each.known and each.usual]
            values = {each.field.key: each.entered(each.text(tr), tr) for each in entries if not each.field.columns}
            geometries = project.in_force.geometries
            edit = page_edit(project.pages(joint)[id], Scope.JOINT, values, [geometries[joint]], ())
            text = changed(text, edit.changes, edit=True)
        before, after = project.results[joint], Project(text, project.detected).results[joint]
        assert [each.ratio or 0 for each in after.checks] == pytest.approx(
            [each.ratio or 0 for each in before.checks], rel=5e-3
        )


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_field_has_a_name(language, building):
    fields = [*typed.OWN.values(), *typed.OF_BEAMS.values()]
    for project in (building, Project(sample("flat_slab.toml")), Project(sample("precast.toml"))):
        fields += [
            field for joint in project.results for page in project.pages(joint).values() for field in page.fields
        ]
    for section in (each for tab in settings.tabs().values() for each in tab):
        fields += [entry.field for entry in section.entries(building.text, building.project)]
    fields += [each for field in fields for each in field.columns]
    texts = catalogue(language)
    assert [field.key for field in fields if not texts.keys() & field.label_texts] == []
    choices = [words for field in fields for words in (field.choices(Translator(language)) or {}).values()]
    assert [words for words in choices if "_" in words] == []


def test_each_scope_reaches_its_members_and_no_others(building):
    def reached(scope):
        results = building.edit("B-2/Level 2", "column", scope, cover="45 mm").results.values()
        return {
            each.geometry.id
            for each in results
            for part in (each.part(BeamColumnJoint).column, each.part(BeamColumnJoint).column_above)
            if part and part.cover.value == 45
        }

    square = {joint for joint in building.results if joint[0] != "D" and not joint.startswith("C-2")}
    assert reached(Scope.JOINT) == {"B-2/Level 2"}
    assert reached(Scope.MEMBER) == {"B-2/Level 1", "B-2/Level 2"}
    assert reached(Scope.SECTION_ON_STOREY) == {joint for joint in square if not joint.endswith("Roof")}
    assert reached(Scope.SECTION) == square


def two_frames(folder, text, storeys=("L1", "L1")):
    """The first has a slab. Each has two joints."""
    members = [slab("slab", (0, -1000), (5000, 1000), 3000, 150, storey=storeys[0])]
    for y, storey in zip((0, 9000), storeys, strict=True):
        members += [column(f"{x}-{y}", x, y, 0, 3000, (500, 500), storey=storey) for x in (0, 5000)]
        members.append(beam(f"beam {y}", (0, y), (5000, y), 3000, (300, 500), storey=storey))
    model = write_ifc(folder / "m.ifc", members, dict.fromkeys(storeys, 0))
    return Project(text, detect_model(read_model(model), parse_project("", "")))


@pytest.mark.parametrize(
    ("text", "storeys", "group"),
    [
        ("", ("Level 1", "LEVEL 1"), MemberGroup("columns", storeys=("Level 1",))),
        ("", ("1*", "1A"), MemberGroup("columns", storeys=("1*",))),
        ('[[beams]]\nflange_width = "1200 mm"\n', ("L1", "L1"), MemberGroup("slabs")),
    ],
)
def test_an_edit_names_every_joint_that_its_rule_changes(tmp_path, text, storeys, group):
    project = two_frames(tmp_path, text, storeys)
    edit = group_edit([(group, {"fc": "17 MPa"})], project.in_force.geometries.values())
    assert [each.part(BeamColumnJoint).materials.fc.value for each in project.after(edit).results.values()] == [17] * 4
    assert edit.joints == set(project.results)


def test_the_table_shows_an_edit_that_changes_no_result(tmp_path):
    """A slab's cover bears on no beam-column joint."""
    project, schedule = two_frames(tmp_path, ""), EditedSchedule()
    results = list(project.results.values())
    schedule.read(results, project.in_force)
    edited = project.after(
        group_edit([(MemberGroup("slabs"), {"cover": "30 mm"})], project.in_force.geometries.values())
    )
    assert list(edited.results.values()) == results
    schedule.read(results, edited.in_force)
    [line] = schedule.lines("slabs")
    assert [(each.value, each.origin) for each in line.entries if each.field.key == "cover"] == [(30, Origin.EDIT)]


def test_the_last_edit_wins_whatever_its_scope(building):
    for scopes in ([Scope.JOINT, Scope.MEMBER, Scope.SECTION], [Scope.SECTION, Scope.MEMBER, Scope.JOINT]):
        project = building
        for cover, scope in enumerate(scopes, start=41):
            project = project.edit("B-2/Level 2", "column", scope, cover=f"{cover} mm")
            entry = project.entries("B-2/Level 2", "column")["cover"]
            assert (entry.value, entry.origin) == (cover, Origin.EDIT)


def test_a_resized_member_is_still_selected_by_the_size_it_has_in_the_model(building):
    larger = building.edit("D-1/Level 1", "column", Scope.SECTION, size="500x500 mm")
    joint = (
        larger.edit("D-1/Level 1", "column", Scope.SECTION, cover="45 mm").results["D-3/Level 2"].part(BeamColumnJoint)
    )
    assert (joint.column.shape.section, joint.column.cover.value) == (Rectangle(500, 500), 45)


def test_the_table_lists_a_turned_column_with_its_section_and_turns_its_bars(tmp_path):
    members = [column("a", 0, 0, 0, 3000, (400, 600)), column("b", 5000, 0, 0, 3000, (600, 400))]
    model = write_ifc(tmp_path / "m.ifc", [*members, beam("v", (0, 0), (5000, 0), 3000, (300, 500))])
    project = Project("", detect_model(read_model(model), parse_project("", "")))
    [line] = project.lines("columns")
    assert (line.group.section, line.members) == (Rectangle(400, 600), 2)
    edit = group_edit([(line.group, {"bars": "10Ø20", "bars_per_face": [3, 4]})], project.in_force.geometries.values())
    assert edit.joints == set(project.results)
    edited = project.after(edit)
    assert [each.part(BeamColumnJoint).column.bars_per_face.value for each in edited.results.values()] == [
        (3, 4),
        (4, 3),
    ]
    assert (edited.lines("columns")[0].entries[1].value, edited.lines("columns")[0].entries[1].varies) == (
        (3, 4),
        False,
    )


def test_one_storey_of_the_table_splits_its_row(building):
    [floor] = [
        each for each in building.lines("columns", by_storey=True) if (each.members, each.storeys) == (8, ("Level 1",))
    ]
    edited = building.after(group_edit([(floor.group, {"bars": "12Ø25"})], building.in_force.geometries.values()))
    rows = [(each.storeys, SI.show(each.entries[0].value)) for each in edited.lines("columns") if each.members == 8]
    assert rows == [(("Ground",), "12Ø22"), (("Level 1",), "12Ø25"), (("Level 2",), "12Ø22")]


@pytest.mark.parametrize("kind", [kind.id for kind in all_kinds()])
def test_a_new_joint_of_each_kind_is_checked_and_can_be_deleted(kind):
    table = typed.with_values({"name": 'J "1"'} | typed.new_joint(kind), {("column", "size"): "60x60 cm"}, above=False)
    project = Project(typed.with_joint("format = 1\n", table, None, ()))
    [result] = project.results.values()
    assert (result.geometry.kind, result.geometry.roof, result.geometry.column.section) == (
        kind,
        True,
        Rectangle(600, 600),
    )
    assert result.checks and result.status != "pass"
    edited = project.edit('J "1"', "column", Scope.JOINT, cover="45 mm")
    assert typed.without_joint(edited.text, 'J "1"').strip() == "format = 1"


def test_reshaping_a_typed_joint_keeps_its_bars_and_beats_an_edited_size():
    project = Project(sample("joint.toml")).edit("A-2", "beams.east", Scope.JOINT, size="450x550 mm")
    values = {("beams", "east", "size"): "350x600 mm", ("beams", "south", "size"): None}
    table = typed.with_values(typed.typed_table(project.text, "A-2"), values, above=True)
    east, north = (
        Project(typed.with_joint(project.text, table, "A-2", list(values))).results["A-2"].part(BeamColumnJoint).beams
    )
    assert (east.shape.width, SI.show(east.top.value), north.shape.face) == (350, "5Ø22", "north")


def test_loads_by_storey_and_on_the_roof():
    floors, roof, _ = settings.tabs()["loads"]
    text = changed("", [floors.change("", {"live": "2 kN/m2", "storeys": [{"storey": "Level 1", "live": "5 kN/m2"}]})])
    for values in ({"live": "1 kN/m2"}, {"dead": "1.5 kN/m2"}):
        text = changed(text, [roof.change(text, values)])
    project = parse_project(text, "p")
    assert (project.loads.storeys, project.loads.roof) == (
        {"Level 1": {"live": 0.005}},
        {"live": 0.001, "dead": 0.0015},
    )
    shown = {each.field.key: each.value for each in floors.entries(text, project)}
    assert shown["storeys"] == [{"storey": "Level 1", "live": 0.005}]


def test_the_last_edit_of_a_section_wins_whichever_way_its_columns_stand():
    joints = [
        {"name": size, "column": {"size": size}, "beams": {"east": {"size": "350x500"}}}
        for size in ("500x600", "600x500")
    ]
    project = Project(toml({"joints": joints})).edit("600x500", "column", Scope.SECTION, hoops=Ties(14, 90))
    project = project.edit("500x600", "column", Scope.SECTION, hoops=Ties(10, 300))
    assert [each.part(BeamColumnJoint).column.hoops.value for each in project.results.values()] == [Ties(10, 300)] * 2
    project = project.edit("600x500", "column", Scope.SECTION, hoops=None)
    assert all(each.part(BeamColumnJoint).column.hoops.assumed for each in project.results.values())
