"""Models of lines and sections: ETABS text files, and IFC files with only an analysis model."""

import re
from pathlib import Path

import pytest

import freecad_joints
from freecad_joints import JointsError
from freecad_joints.files import read_text
from freecad_joints.model.members import Role
from freecad_joints.model.sections import Circle, Rectangle
from freecad_joints.pipeline import read_model
from freecad_joints.readers.building import measure
from freecad_joints.readers.e2k.records import parse
from tests.support.models import as_data
from tools.models.ifc_writer import IfcWriter

FRAME = Path(__file__).parents[1] / "data" / "frame.e2k"
TEXT = FRAME.read_text(encoding="utf-8")


def check_text(tmp_path, text, encoding="utf-8"):
    (tmp_path / "m.e2k").write_bytes(text.encode(encoding))
    return freecad_joints.check(tmp_path / "m.e2k")


def test_an_etabs_frame():
    results = freecad_joints.check(FRAME)
    geometries = {result.geometry.id: result.geometry for result in results.joints if result.geometry.framing_beams}
    assert {id: (geometry.column.section, geometry.roof) for id, geometry in geometries.items()} == {
        "A-1/Piso 1.ª": (Rectangle(700, 500), False),
        "A-2/Piso 1.ª": (Circle(600), True),
        "B-1/Piso 1.ª": (Rectangle(500, 700), False),
        "A-1/Cubierta": (Rectangle(700, 500), True),
        "B-1/Cubierta": (Rectangle(500, 700), True),
    }
    geometry = geometries["A-1/Piso 1.ª"]
    assert (geometry.centre, geometry.column.height, geometry.column_above.height) == (
        pytest.approx((0, 0, 2825)),
        3400,
        2900,
    )
    assert [(each.width, each.depth, each.offset, each.slabs[0].thickness) for each in geometry.framing_beams] == [
        (350, 550, -75, 140),
        (350, 550, 0, 140),
    ]
    assert as_data(results)["skipped"] == [{"member": "B3/Piso 1.ª", "reason": "It is not concrete: A36."}]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_as_another_pc_saves_it(tmp_path, encoding):
    text = re.sub(r"(?<=\d)\.(?=\d)", ",", TEXT).replace("\n", "\r\n")
    assert as_data(check_text(tmp_path, text, encoding)) == as_data(freecad_joints.check(FRAME))


def test_a_stray_byte_garbles_no_other_name(tmp_path):
    (tmp_path / "m.e2k").write_bytes(b"$ a\xf1o\n" + TEXT.encode())
    assert as_data(freecad_joints.check(tmp_path / "m.e2k")) == as_data(freecad_joints.check(FRAME))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (TEXT[: TEXT.index('  LINEASSIGN  "B2"')], "its end is missing"),
        (TEXT.replace('"M"', '"PARSEC"'), "line 4: the unit of length"),
        (TEXT.replace("HEIGHT 3.4", "HEIGHT tall"), 'STORY "Piso 1.ª"'),
        ("<html></html>", "not an ETABS text model"),
    ],
    ids=["cut short", "unit", "height", "web page"],
)
def test_a_bad_file_names_the_cause(tmp_path, text, says):
    with pytest.raises(JointsError, match=says):
        check_text(tmp_path, text)


def test_a_member_with_a_broken_record_puts_its_storey_in_doubt(tmp_path):
    results = check_text(tmp_path, TEXT.replace('"B2"  BEAM  "1"  "3"', '"B2"  BEAM  "1"  "99"'))
    assert "B2/Piso 1.ª" in [item.source.id for item in results.skipped]
    assert all(result.geometry.geometry_warnings for result in results.joints if result.geometry.storey == "Piso 1.ª")


def test_the_public_frame(shared):
    imported_model = read_model(shared / "etabs" / "frame_etabs20.e2k")
    roles = [solid.role for solid in imported_model.solids]
    assert (roles.count(Role.COLUMN), roles.count(Role.BEAM), imported_model.skipped) == (85, 135 + 394, [])


def test_the_public_house(shared):
    path = shared / "etabs" / "house_etabs22_extract.e2k"
    building = measure(read_model(path))
    assert {storey.name: storey.elevation for storey in building.storeys}["Cielo P2"] == pytest.approx(12_120)
    [column] = [each for each in building.columns if each.source.id == "C2/Cielo S02"]
    assert (column.centre, column.section) == (pytest.approx((22_819.62, 29_874.693), abs=0.01), Circle(400))
    assert parse(read_text(path), "").keyed["LINEASSIGN"]["C2", "Cielo S02"]["ANG"] == "-11"


def test_an_ifc_file_with_only_an_analysis_model(tmp_path):
    writer = IfcWriter({}, {}, unit="m")
    new, nodes = writer.new, {}

    def product(kind, item, **named):
        shape = new("TopologyRepresentation", writer.context, "Reference", item.is_a()[3:], [item])
        body = new("ProductDefinitionShape", None, None, [shape])
        return writer.rooted(kind, ObjectPlacement=writer.placement(), Representation=body, **named)

    def member(ends, joins, size, axis):
        edge = new("Edge", *(new("VertexPoint", writer.point(end)) for end in ends))
        line = product("StructuralCurveMember", edge, Axis=writer.direction(axis))
        for place in joins:
            if place not in nodes:
                nodes[place] = product("StructuralPointConnection", new("VertexPoint", writer.point(place)))
            links = {"RelatingStructuralMember": line, "RelatedStructuralConnection": nodes[place]}
            writer.rooted("RelConnectsStructuralMember", **links)
        profile = new("RectangleProfileDef", "AREA", None, None, *writer.scaled(size))
        profiles = new("MaterialProfileSet", None, None, [new("MaterialProfile", None, None, concrete, profile)])
        writer.rooted("RelAssociatesMaterial", RelatedObjects=[line], RelatingMaterial=profiles)

    concrete, node = new("Material", "C25/30"), (0, 0, 3000)
    # Each line stops short of the node, by its end offset.
    member([(0, 0, 0), (0, 0, 2500)], [(0, 0, 0), node], (400, 600), (1, 0, 0))
    member([(300, 0, 3000), (5000, 0, 3000)], [node, (5000, 0, 3000)], (300, 500), (0, 0, 1))
    [result] = freecad_joints.check(writer.save(tmp_path / "m.ifc")).joints
    [each] = result.geometry.framing_beams
    assert (result.geometry.column.section, each.width, each.depth) == (Rectangle(600, 400), 300, 500)
    assert (result.geometry.centre, result.geometry.geometry_warnings) == (pytest.approx((0, 0, 2750)), ())
