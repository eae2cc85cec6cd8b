"""A kind or a code that is registered from outside gets its keys parsed, hinted, shown in forms and in `init`."""

from dataclasses import dataclass, replace
from typing import ClassVar

import pytest

from freecad_joints import JointsError
from freecad_joints.calc.code import Ductility
from freecad_joints.kinds import JointKind, default_code, kind_named, register_code, register_kind, registry
from freecad_joints.kinds.building import PartBuilder
from freecad_joints.kinds.keys import KindKeys, RuleTable, SettingsTable, TypedShape
from freecad_joints.model.provenance import Origin
from freecad_joints.model.units import FORCE, LENGTH, PRESSURE
from freecad_joints.pipeline import detect_model, evaluate
from freecad_joints.project.fields import Blank, Field, InForms, by_key, setting
from freecad_joints.project.file import parse_project
from freecad_joints.project.schema import field_of, schema
from freecad_joints.project.sources import Sources
from freecad_joints.project.starter import list_sections, starter_project
from freecad_joints.project.toml.writing import OfJoint, Selection, changed
from freecad_joints.project.values.quantities import Measure
from freecad_joints.text import Translator
from freecad_joints.workbench.editing import settings, typed
from freecad_joints.workbench.editing.members import InForce
from freecad_joints.workbench.editing.pages import entries_of, pages_of
from tools.models.projects import toml

DEPTH = Field(
    "depth",
    Measure(LENGTH, 200, 3000, '"600 mm"'),
    on_drawing=True,
    aliases="peralte",
    form=InForms(rank=1),
    blank=Blank(600.0),
)
UPLIFT = Field("uplift", Measure(FORCE, 0, 1e7, '"50 kN"'), on_drawing=False, headings=("uplift",))
FOOTINGS = RuleTable(name="footings", member="footing", fields=by_key(DEPTH), aliases="zapatas")
SOIL = SettingsTable(
    "soil", by_key(setting("bearing", Measure(PRESSURE, 0, 2, '"200 kPa"'), blank=Blank("200 kPa"))), dict
)
JOINT = {"name": "F-1", "kind": "footing", "column": {"size": "400x400 mm"}}


@dataclass(frozen=True)
class Footing:
    kind: ClassVar[str] = "footing"

    members: object
    code: object
    depth: object
    joint_class: str = "type2"

    @property
    def geometry(self):
        return self.members.geometry

    def inputs(self):
        return [self.depth]

    steel_inputs = inputs


class FootingBuilder(PartBuilder):
    def build(self, joint, found, typed):
        if found.kind != Footing.kind:
            return joint
        depth = self.context.sources.member(FOOTINGS, found, typed).get("depth", lambda: 500.0)
        return joint.with_part(Footing(joint.members, default_code(), depth))


class FootingKind(JointKind):
    id = Footing.kind
    keys = KindKeys(
        column=by_key(UPLIFT),
        settings=SOIL,
        rule_tables=(FOOTINGS,),
        typed=TypedShape(new_joint={"footing": {"depth": "700 mm"}}),
    )

    def builder(self, context):
        return FootingBuilder(context)

    def check(self, part):
        return ()


@pytest.fixture
def own_registry(monkeypatch):
    """Whatever a test registers is gone after it."""
    kinds = dict(registry._registered())
    monkeypatch.setattr(registry, "_registered", lambda: kinds)
    for kind in kinds.values():
        monkeypatch.setattr(kind, "codes", dict(kind.codes))


@pytest.fixture
def footings(own_registry):
    register_kind(FootingKind([default_code()]))


def parsed(**tables):
    return parse_project(toml(tables), "p.toml")


def refusal(**tables):
    with pytest.raises(JointsError) as failure:
        parsed(**tables)
    return str(failure.value)


def depth_in(project):
    [joint] = project.joints
    depth = Sources(project).member(FOOTINGS, joint.geometry, joint).given("depth")
    return depth.name, depth.value, depth.origin


def test_its_keys_are_unknown_until_it_is_registered(own_registry):
    assert "soil: unknown key" in refusal(soil={"bearing": "150 kPa"})
    register_kind(FootingKind([default_code()]))
    project = parsed(soil={"bearing": "150 kPa"}, columns=[{"uplift": "20 kN"}])
    assert (SOIL.of(project), project.columns[0].values) == ({"bearing": pytest.approx(0.15)}, {"uplift": 20_000})
    assert [field_of(name).dimension for name in ("column.uplift", "footing.depth", "soil.bearing")] == [
        FORCE,
        LENGTH,
        PRESSURE,
    ]


def test_its_typed_joint_may_have_beams_or_none(footings):
    with_beam = JOINT | {"name": "F-2", "beams": {"east": {"size": "300x400 mm"}}}
    joints = parsed(joints=[JOINT, with_beam]).joints
    assert [(each.geometry.kind, len(each.geometry.framing_beams)) for each in joints] == [
        ("footing", 0),
        ("footing", 1),
    ]


def test_its_member_takes_values_by_the_usual_precedence(footings):
    rules = [
        {"depth": "400 mm"},
        {"where": {"name": "F-*"}, "depth": "450 mm"},
        {"where": {"name": "G"}, "depth": "1 m"},
    ]
    own, single = JOINT | {"footing": {"depth": "500 mm"}}, {"id": "F-1", "footing": {"depth": "550 mm"}}
    assert depth_in(parsed(footings=rules[:1], joints=[JOINT])) == ("footing.depth", 400, Origin.PROJECT)
    assert depth_in(parsed(footings=rules, joints=[JOINT]))[1] == 450
    assert depth_in(parsed(footings=rules, joints=[own]))[1] == 500
    text = toml({"footings": rules, "joints": [own, single]})
    assert depth_in(parse_project(text, "p"))[1] == 550
    for target, depth in ((Selection("footings"), 600.0), (OfJoint("F-1", "footing"), 650.0)):
        text = changed(text, [(target, {"depth": depth})], edit=True)
        assert depth_in(parse_project(text, "p")) == ("footing.depth", depth, Origin.EDIT)


def test_a_rule_of_its_table_that_matches_nothing_is_a_warning(footings):
    project = parsed(footings=[{"where": {"name": "G"}, "depth": "1 m"}], joints=[JOINT])
    [warning] = evaluate("p", detect_model(None, project), project).warnings
    assert "footings[1]" in Translator().show(warning)


@pytest.mark.parametrize(
    ("tables", "hint"),
    [
        ({"zapatas": []}, 'Did you mean "footings"?'),
        ({"footings": [{"peralte": "1 m"}]}, 'Did you mean "depth"?'),
        ({"columns": [{"uplifts": "1 kN"}]}, 'Did you mean "uplift"?'),
        ({"beams": [{"depth": "1 m"}]}, "but in: [[footings]]"),
        ({"materials": {"bearing": "1 kPa"}}, "but in: [soil]"),
        ({"joints": [JOINT | {"kind": "pile"}]}, "beam-column, slab-column, precast, footing"),
    ],
)
def test_its_keys_are_hinted(footings, tables, hint):
    assert hint in refusal(**tables)


def test_a_schedule_takes_its_keys(footings, tmp_path):
    (tmp_path / "c.csv").write_text("Mark,Bars,Uplift (kN)\nC1,8Ø20,30\n", encoding="utf-8")
    [rule] = parse_project('[[schedules]]\nfile = "c.csv"', "p", folder=tmp_path).columns
    assert rule.values["uplift"] == 30_000


def test_its_keys_are_in_the_forms(footings):
    text = typed.with_joint('[soil]\nbearing = "150 kPa"\n', {"name": "F-1"} | typed.new_joint("footing"), None, ())
    project, tr = parse_project(text, "p"), Translator("en", "mks")
    detected = detect_model(None, project)
    [result] = evaluate("p", detected, project).joints
    pages = {page.id: page for page in pages_of(result.geometry, result, project)}
    assert "uplift" in [field.key for field in pages["column"].fields]
    depth = entries_of(pages["footing"], result.geometry, result, InForce(project, detected))[0]
    assert (depth.field.key, depth.text(tr), depth.usual, depth.entered("80", tr)) == ("depth", "70 cm", True, "80 cm")
    [group] = settings.tabs()["soil"]
    assert [entry.text(Translator()) for entry in group.entries(text, project)] == ["150 kN/m2"]


def test_init_leaves_its_blanks_only_where_there_is_such_a_joint(footings):
    def starter(joint):
        geometries = [each.geometry for each in parsed(joints=[joint]).joints]
        return starter_project("m", list_sections(geometries), geometries, "aci352-02", None, Translator("en", "mks"))

    text = starter(JOINT)
    assert '[soil]\nbearing = ""' in text and '[[footings]]\ndepth = ""' in text and '"60 cm"' in text
    assert parse_project(text, "p").kind_rules["footings"][0].values == {}
    assert "soil" not in starter(JOINT | {"kind": "beam-column", "beams": {"east": {"size": "300x400 mm"}}})


def test_a_kind_may_not_take_a_key_that_exists(own_registry):
    kind = FootingKind([default_code()])
    kind.keys = KindKeys(column=by_key(replace(DEPTH, key="cover")))
    register_kind(kind)
    with pytest.raises(ValueError, match="'cover' is declared twice"):
        schema()


@pytest.mark.parametrize(("kind", "table"), [("slab-column", "slab_column"), ("precast", "precast")])
def test_a_code_that_is_registered_later_can_be_chosen(own_registry, kind, table):
    assert "should be one of" in refusal(**{table: {"code": "later"}})
    register_code(kind, replace(next(iter(kind_named(kind).codes.values())), id="later", title="A later code"))
    project = parsed(**{table: {"code": "later"}})
    assert project.kind_settings[table] == {"code": "later"}
    [group] = settings.tabs()[table]
    assert group.entries("", project)[0].field.choices(Translator())["later"] == "A later code"


def test_a_class_that_the_code_cannot_stand_in_for_is_a_problem_with_its_place(own_registry):
    base = default_code()
    low = next(each for each in base.classes.values() if each.ductility is Ductility.LOW)
    register_code("beam-column", replace(base, id="mild", classes={"dcl": low}))
    frame = {"name": "J", "column": {"size": "400x400 mm"}, "beams": {"east": {"size": "300x400 mm"}}}
    joints = [frame | {"class": "type2"}, {"id": "J", "class": "dmo"}]
    problems = refusal(code="mild", joints=joints, **{"class": "special"})
    for place, name in (("class", "special"), ("joints[1].class", "type2"), ("joints[2].class", "dmo")):
        assert f'p.toml: {place}: "{name}" should be one of: dcl.' in problems
    assert parsed(code="mild", **{"class": "ordinary"}).joint_class == "ordinary"
