"""The members of a joint with two beams on one face, and the typical steel under a code that is not ACI."""

from dataclasses import replace

import pytest

from freecad_joints.calc.typical_steel import ConfiningRatio, TieSpacing, TypicalSteel
from freecad_joints.inputs.member_builder import MemberBuilder
from freecad_joints.inputs.validation import validation_errors
from freecad_joints.kinds import default_code, project_codes
from freecad_joints.model.bars import Ties
from freecad_joints.model.joint_geometry import ColumnShape, Face, FramingBeam, JointGeometry, SlabSide
from freecad_joints.model.members import Source
from freecad_joints.model.provenance import Origin
from freecad_joints.model.sections import Circle, Rectangle
from freecad_joints.project.file import parse_project
from freecad_joints.project.joint_overrides import JointOverride
from freecad_joints.project.starter import list_sections, starter_project
from freecad_joints.project.values import notation
from freecad_joints.text import Translator
from freecad_joints.workbench.editing.members import members_of

SLAB = SlabSide(Source("s", "S"), thickness=200.0, gap=4000.0)
EAST = FramingBeam(Source("b1", "V1"), Face.EAST, 300.0, 500.0, offset=-250.0, slabs=(SLAB,))
EAST2 = FramingBeam(Source("b2", "V2"), Face.EAST, 300.0, 500.0, offset=250.0, id="east2")
TWINS = JointGeometry(
    id="A-1/L1",
    origin=Origin.MODEL,
    column=ColumnShape(Source("c", "C1"), Rectangle(500.0, 900.0), 3000.0),
    column_above=None,
    framing_beams=(EAST, EAST2),
    kind="beam-column",
)
RULES = """
[[beams]]
where = { name = "V1" }
top = "3Ø16"
[[beams]]
where = { name = "V2" }
top = "2Ø25"
fc = "35 MPa"
"""


def builder_of(text="", model=None, **beams):
    """A builder whose project overrides these beams of the joint, by their ids."""
    override = JointOverride(
        place="joints[1]", id=TWINS.id, origin=Origin.PROJECT, own={}, column={}, column_above={}, beams=beams, slab={}
    )
    return MemberBuilder(replace(parse_project(text, "p.toml"), joint_overrides=(override,) if beams else ()), model)


def test_two_beams_on_a_face_have_their_own_rules_and_names():
    east, east2 = builder_of(RULES).build(TWINS).beams
    assert (east.shape, east2.shape) == (EAST, EAST2)
    assert (east.top.name, east.top.value) == ("beams.east.top", notation.bars("3Ø16"))
    assert (east2.top.name, east2.top.value) == ("beams.east2.top", notation.bars("2Ø25"))
    assert (east.materials.fc.origin, east2.materials.fc.name) == (Origin.ASSUMED, "beams.east2.fc")
    assert east.flange.thickness.value == 200
    assert east2.flange is None


def test_beams_of_which_the_same_is_said_still_have_their_own_names():
    members = builder_of().build(replace(TWINS, framing_beams=(replace(EAST, slabs=()), EAST2)))
    assert [beam.stirrups.name for beam in members.beams] == ["beams.east.stirrups", "beams.east2.stirrups"]


def test_an_override_reaches_only_its_own_beam():
    builder = builder_of(RULES, east2={"top": notation.bars("4Ø20"), "size": Rectangle(350.0, 600.0)})
    members = builder.build(TWINS)
    assert [beam.top.value for beam in members.beams] == [notation.bars("3Ø16"), notation.bars("4Ø20")]
    assert members.geometry.framing_beams == (EAST, replace(EAST2, width=350, depth=600))
    assert [size.name for size in members.sizes] == ["beams.east2.size"]
    assert [dict(each.values)["remark"].key for each in builder.warnings()] == ["remark.beam_resized"]


@pytest.mark.parametrize(("moved", "offsets"), [("east", [100, 250]), ("east2", [-250, 100])])
def test_an_offset_moves_only_its_own_beam(moved, offsets):
    members = builder_of(**{moved: {"offset": 100.0}}).build(TWINS)
    assert [beam.shape.offset for beam in members.beams] == offsets
    assert [size.name for size in members.sizes] == [f"beams.{moved}.size"]


def test_an_override_of_a_beam_that_the_face_lacks_is_a_warning():
    builder = builder_of(east2={"cover": 30.0}, east3={"cover": 30.0})
    builder.build(TWINS)
    assert [dict(each.values)["place"] for each in builder.warnings()] == ["joints[1].beams.east3"]


def test_a_validation_error_names_its_own_beam_and_rule():
    builder = builder_of(RULES.replace("2Ø25", "12Ø32"))
    [(name, _)] = validation_errors(builder.build(TWINS))
    assert name == "beams.east2.top"
    assert dict(builder.sources.place_of(TWINS.id, name).values)["place"] == "beams[2]"


def test_modelled_bars_are_set_aside_only_in_the_beam_that_they_do_not_fit():
    class Model:
        def column(self, geometry, above):
            return {}

        def beam(self, geometry, framing_beam):
            return {"top": notation.bars({"east": "3Ø16", "east2": "12Ø32"}[framing_beam.id])}

    members = builder_of(model=Model()).build(TWINS)
    assert [beam.top.origin for beam in members.beams] == [Origin.MODEL, Origin.ASSUMED]


def test_each_beam_on_a_face_is_edited_as_its_own_member():
    assert [member.part for member in members_of(TWINS)] == ["column", "beams.east", "beams.east2", "slab"]


@pytest.fixture
def other_code(monkeypatch):
    """The id of a code whose every figure for typical steel differs from ACI's."""
    typical = TypicalSteel(
        column_ratio=0.02,
        slab_ratio=0.0013,
        hoops=ConfiningRatio(gross_to_core=0.1, least=0.3),
        spiral=ConfiningRatio(gross_to_core=0.7, least=0.01),
        vertical_hoops=0.12,
        hoop_spacing=TieSpacing(share_of_size=1 / 2, bar_diameters=8, most=70),
        stirrup_spacing=TieSpacing(share_of_size=1 / 2, bar_diameters=4, most=200),
        vertical_hoop_spacing=TieSpacing(share_of_size=1 / 5, bar_diameters=8, most=175),
    )
    base = default_code()
    code = replace(base, id="other", detailing=replace(base.detailing, typical_steel=typical))
    monkeypatch.setitem(project_codes(), code.id, code)
    return code.id


def test_typical_steel_is_sized_by_the_projects_code(other_code):
    builder = builder_of(f'code = "{other_code}"\n{RULES}')
    members = builder.build(TWINS)
    # Four bars by seven make 18, and 2 % of 500 x 900 asks for 500 mm² in each: just over a Ø25.
    assert members.column.bars.value == notation.bars("18Ø28")
    # Seven legs cross a core of 820, so each needs 0.3 x 820 / 7 x 70 x 21 / 420 = 123 mm²: just over a Ø12.
    assert members.column.hoops.value == Ties(14, 70)
    # The bottom bars are 4Ø14, and 4 x 14 = 56 mm is rounded down.
    assert members.beams[0].stirrups.value == Ties(10, 55)
    assert members.beams[0].flange.top.value == pytest.approx(0.0013 * 200)
    # At 300 / 5 = 60 mm, each of two legs needs 0.12 x 60 x 820 x 0.05 / 2 = 148 mm².
    assert members.vertical_hoops.ties.value == Ties(14, 60)
    # A core of 420 in 500 gives 0.7 x 0.417 = 0.292, so a turn needs 1.05 x 0.292 x 420 / 4 x 70 x 0.05 = 112.7 mm².
    round_column = replace(TWINS.column, section=Circle(500.0))
    assert builder.build(replace(TWINS, column=round_column)).column.hoops.value == Ties(12, 70)


def test_the_examples_of_a_new_project_are_sized_by_its_code(other_code):
    text = starter_project("m.ifc", list_sections([TWINS]), [TWINS], other_code, None, Translator())
    assert '"18Ø28"' in text
    assert '"Ø14@70"' in text
