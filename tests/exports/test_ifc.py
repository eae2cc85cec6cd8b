"""The exported IFC: valid, read back by our own reader, and never a source of false greens."""

import hashlib
import math
import zipfile
from collections import Counter

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.guid
import ifcopenshell.validate
import numpy as np
import pytest
from ifcopenshell.util.element import get_container, get_psets
from ifcopenshell.util.shape import get_area

import freecad_joints
from freecad_joints.joints.beam_column.cage import build_cage
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.bars import Bars, Ties
from freecad_joints.readers.ifc import import_ifc
from freecad_joints.text import Translator
from freecad_joints.writers.ifc import save_ifc
from tests.support.models import check_prisms
from tests.support.projects import results_of
from tests.support.rebar import column_bars, writer_with_bars
from tools.example_building import EXAMPLES
from tools.models.ifc_writer import global_id
from tools.models.precast import SEAT, SETTINGS, on_corbel
from tools.models.prisms import column, one_joint, placed, slab
from tools.models.projects import RULES, toml, typed
from tools.models.slabs import COLUMN, SLAB

EN = Translator()


def exported(folder, prisms, rules=RULES, tr=EN, **options):
    results = check_prisms(folder, prisms, rules, **options)
    lines = save_ifc(results, folder / "out.ifc", tr, folder / "model.ifc")
    return results, ifcopenshell.open(folder / "out.ifc"), "\n".join(lines)


def faults(path, rules=False):
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(path), log, express_rules=rules)
    return [str(each["message"]) for each in log.statements]


def changed(table, **values):
    """The usual rules, with these values in one table. None leaves a key out."""
    return RULES | {table: [{key: value for key, value in (RULES[table][0] | values).items() if value is not None}]}


def cage_in_world(result):
    geometry = result.geometry
    cos, sin = math.cos(math.radians(geometry.angle)), math.sin(math.radians(geometry.angle))
    turn, origin = (
        np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]),
        np.add(geometry.centre, (0, 0, geometry.depth / 2)),
    )
    return [(size, np.array(path) @ turn + origin) for each in build_cage(result) for size, path in each.bars]


def assert_same_bars(drawn, read):
    assert len(drawn) == len(read) > 0
    starts = np.array([(*bar.points[0], *bar.points[-1]) for bar in read])
    for size, points in drawn:
        bar = read[np.abs(starts - (*points[0], *points[-1])).sum(axis=1).argmin()]
        assert bar.diameter == pytest.approx(size, abs=0.01)
        assert np.abs(bar.points[[0, -1]] - points[[0, -1]]).max() < 0.05
        # Bends are cut into other chords than the cage's, so each point that was read must lie on the drawn line.
        runs, offsets = np.diff(points, axis=0), bar.points[:, None] - points[:-1]
        shares = np.clip((offsets * runs).sum(axis=2) / np.maximum((runs * runs).sum(axis=1), 1e-9), 0, 1)
        assert np.linalg.norm(offsets - shares[..., None] * runs, axis=2).min(axis=1).max() < 0.04 * size
        assert length_of(bar.points) == pytest.approx(length_of(points), rel=0.01)


def length_of(points):
    return np.linalg.norm(np.diff(points, axis=0), axis=1).sum()


@pytest.fixture(scope="module")
def building(example, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "out.ifc"
    save_ifc(example, path, EN, EXAMPLES / "building.ifc")
    return path


@pytest.mark.parametrize(
    ("schema", "unit", "angle"), [("IFC2X3", "in", 30), ("IFC4", "m", -20), ("IFC4X3", "ft", 0), ("IFC4", "cm", 10)]
)
def test_it_is_valid_and_gives_the_same_bars_back(tmp_path, schema, unit, angle):
    prisms = placed(one_joint("east north west"), angle, (5e8, -2e7, 300))
    results, model, _ = exported(tmp_path, prisms, schema=schema, unit=unit)
    # The source has faults of its own in IFC2X3, where it lacks owner histories.
    before = Counter(faults(tmp_path / "model.ifc"))
    assert Counter(faults(tmp_path / "out.ifc", rules=unit == "m")) == before
    assert schema == "IFC2X3" or not before
    assert model.schema == schema
    assert_same_bars(cage_in_world(results.joints[0]), import_ifc(tmp_path / "out.ifc").bars)

    joint = freecad_joints.check(tmp_path / "out.ifc").joints[0].part(BeamColumnJoint)
    assert {item.origin for item in joint.steel_inputs()} == {"model"}
    post = joint.column
    assert (post.bars.value.diameters, post.hoops.value, post.cover.value) == ((20,) * 12, Ties(12, 100), 40)
    assert (post.bars_per_face.value, post.legs.value) == ((4, 4), (4, 4))
    beams = {(beam.top.value, beam.bottom.value, beam.stirrups.value, beam.cover.value) for beam in joint.beams}
    assert beams == {(Bars(((4, 20),)), Bars(((3, 20),)), Ties(10, 100), 40)}


@pytest.mark.parametrize(("schema", "unit"), [("IFC2X3", "m"), ("IFC4X3", "in")])
def test_ifcopenshell_sweeps_the_bars_to_their_true_surface(tmp_path, schema, unit):
    results, model, _ = exported(tmp_path, one_joint("east"), schema=schema, unit=unit)
    [hooked] = [each for each in build_cage(results.joints[0]) if each.use == "top_bar"]
    [bar] = [bar for bar in model.by_type("IfcReinforcingBar") if bar.Name.startswith("Top")]
    shape = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), bar)
    assert get_area(shape.geometry) * 1e6 == pytest.approx(4 * math.pi * 20 * hooked.length, rel=0.03)


def test_the_example_comes_back_bar_for_bar(example, building):
    read = import_ifc(building).bars
    caged = [result for result in example.joints if "Roof" not in result.geometry.id]
    assert {bar.joint for bar in read} == {result.geometry.id for result in caged}
    for result in caged:
        assert_same_bars(cage_in_world(result), [bar for bar in read if bar.joint == result.geometry.id])


def test_checking_the_export_changes_no_verdict_and_confirms_nothing_assumed(example, building):
    again = freecad_joints.check(building, project=EXAMPLES / "building.toml")
    assert [(each.status, each.assumed) for each in again.joints] == [(e.status, e.assumed) for e in example.joints]
    # The stubs of the cages below say nothing of the roof's joints.
    roofs = [each.part(BeamColumnJoint) for each in freecad_joints.check(building).joints if "Roof" in each.geometry.id]
    assert {item.origin for joint in roofs for item in joint.steel_inputs()} == {"assumed"}


def test_roof_hooks_and_vertical_stirrups_are_read_for_what_they_are(example, building):
    knees = [
        each.part(BeamColumnJoint)
        for each in freecad_joints.check(building).joints
        if each.geometry.id.startswith("D-")
    ]
    assert {beam.top.value for joint in knees for beam in joint.beams} == {Bars(((4, 20),))}
    [joint] = [joint for joint in knees if joint.geometry.id == "D-1/Level 2"]
    assert (joint.vertical_hoops.ties.value.diameter, joint.vertical_hoops.legs.value) == (10, 3)


@pytest.mark.parametrize(
    ("rules", "why"),
    [
        (changed("beams", bottom=None), "assumed"),
        (changed("columns", legs=None), "assumed"),
        (changed("columns", cover=None), "assumed"),
        (changed("columns", size="600x600 mm"), "sizes that the model does not have"),
        (changed("beams", top="8Ø25"), "do not fit"),
    ],
)
def test_a_cage_that_could_mislead_is_left_out(tmp_path, rules, why):
    _, model, told = exported(tmp_path, one_joint(), rules)
    assert not model.by_type("IfcReinforcingBar")
    assert why in told and why in get_psets(model.by_type("IfcGroup")[0])["FreeCADJoints_Joint"]["Cage"]


def test_assumed_vertical_stirrups_stay_assumed(tmp_path):
    results, model, _ = exported(tmp_path, one_joint("east north", above=False))
    assert "column.vertical_hoops" in results.joints[0].assumed and model.by_type("IfcReinforcingBar")
    again = freecad_joints.check(tmp_path / "out.ifc", project=tmp_path / "rules.toml")
    assert "column.vertical_hoops" in again.joints[0].assumed


def test_bars_that_someone_modelled_get_no_second_cage(tmp_path):
    model = writer_with_bars(one_joint(), column_bars()).save(tmp_path / "model.ifc")
    (tmp_path / "rules.toml").write_text(toml(RULES), encoding="utf-8")
    told = save_ifc(freecad_joints.check(model, project=tmp_path / "rules.toml"), tmp_path / "out.ifc", EN, model)
    assert "bars of its own" in told[1]
    assert len(import_ifc(tmp_path / "out.ifc").bars) == len(column_bars())


def test_the_results_are_on_members_joints_and_bars(example, building):
    model = ifcopenshell.open(building)
    groups = {group.Name: group for group in model.by_type("IfcGroup")}
    assert {id: get_psets(group)["FreeCADJoints_Joint"]["Status"] for id, group in groups.items()} == {
        result.geometry.id: result.status for result in example.joints
    }
    [worst] = [result for result in example.joints if result.geometry.id == "D-2/Level 2"]
    ratio = get_psets(groups["D-2/Level 2"])["FreeCADJoints_Checks"]["joint_shear"]
    assert ratio == pytest.approx(max(check.ratio for check in worst.checks if check.id == "joint_shear"), abs=1e-3)
    for id in (*worst.geometry.members.columns, *worst.geometry.members.beams):
        assert get_psets(model.by_guid(id))["FreeCADJoints_Member"]["JointStatus"] == "fail"
    bar = next(bar for bar in model.by_type("IfcReinforcingBar") if bar.Tag == "D-2/Level 2")
    assert get_psets(bar)["FreeCADJoints_Joint"]["Status"] == "fail"
    assert get_container(bar) == get_container(model.by_guid(worst.geometry.members.columns[0]))
    ids = [each.GlobalId for each in model.by_type("IfcRoot")]
    assert len(set(ids)) == len(ids) and all(ifcopenshell.guid.compress(ifcopenshell.guid.expand(i)) == i for i in ids)


def test_the_architects_entities_are_all_kept_as_they_were(building):
    source, copy = ifcopenshell.open(EXAMPLES / "building.ifc"), ifcopenshell.open(building)
    assert [str(each) for each in source if str(each) != str(copy.by_id(each.id()))] == []


def test_exporting_an_export_piles_nothing_up(example, building, tmp_path):
    save_ifc(example, tmp_path / "again.ifc", EN, building)
    assert (tmp_path / "again.ifc").read_bytes() == building.read_bytes()


def test_an_export_that_another_program_has_rearranged_is_still_replaced(tmp_path):
    results, model, _ = exported(tmp_path, one_joint())
    theirs, ours = model.by_type("IfcRelContainedInSpatialStructure")
    theirs.RelatedElements += ours.RelatedElements
    model.remove(ours)
    bars = model.by_type("IfcReinforcingBar")
    model.createIfcRelAssociatesMaterial(global_id("steel"), None, None, None, bars, model.createIfcMaterial("Steel"))
    # It also shares one of our points.
    origin = bars[0].Representation.Representations[0].Items[0].MappingSource.MappingOrigin
    model.by_type("IfcBuilding")[0].ObjectPlacement.RelativePlacement = origin
    model.write(tmp_path / "saved.ifc")
    save_ifc(results, tmp_path / "again.ifc", EN, tmp_path / "saved.ifc")
    assert faults(tmp_path / "again.ifc") == []
    again = ifcopenshell.open(tmp_path / "again.ifc")
    for kind in ("IfcReinforcingBar", "IfcSweptDiskSolid", "IfcPropertySet", "IfcGroup", "IfcColumn"):
        assert len(again.by_type(kind)) == len(model.by_type(kind))


def test_the_source_is_never_written(tmp_path):
    results, model = check_prisms(tmp_path, one_joint()), tmp_path / "model.ifc"
    before = hashlib.sha256(model.read_bytes()).digest()
    (tmp_path / "sub").mkdir()
    for name in (model, tmp_path / "sub" / ".." / "model.ifc"):
        with pytest.raises(freecad_joints.JointsError, match="overwrite"):
            save_ifc(results, name, EN, model)
    with pytest.raises(freecad_joints.JointsError, match="will not be overwritten"):
        save_ifc(results, model, EN)
    with zipfile.ZipFile(tmp_path / "model.ifczip", "w") as archive:
        archive.write(model, "model.ifc")
    save_ifc(results, tmp_path / "out.ifc", EN, tmp_path / "model.ifczip")
    assert len(ifcopenshell.open(tmp_path / "out.ifc").by_type("IfcColumn")) == 2
    assert hashlib.sha256(model.read_bytes()).digest() == before


def test_users_text_stays_text(tmp_path):
    name = "Ñ 'a' \\X2\\ #12=(); ENDSEC; 层"
    results, model, _ = exported(tmp_path, one_joint(), tr=Translator("es"), storeys={name: 3100})
    id = results.joints[0].geometry.id
    assert id.endswith(name)
    assert {bar.Tag for bar in model.by_type("IfcReinforcingBar")} == {id}
    assert get_psets(model.by_guid(global_id("east")))["FreeCADJoints_Member"]["WorstJoint"] == id
    save_ifc(results, tmp_path / "again.ifc", Translator("es"), tmp_path / "out.ifc")
    assert (tmp_path / "again.ifc").read_bytes() == (tmp_path / "out.ifc").read_bytes()


FLAT = [column("below", 0, 0, 0, 2880, (500, 500)), slab("floor", (-6000, -6000), (6000, 6000), 3100, 220)]
FLAT_RULES = {
    "slab_column": {"system": "gravity"},
    "materials": RULES["materials"],
    "columns": [{key: value for key, value in COLUMN.items() if key != "size"}],
    "slabs": [{key: value for key, value in SLAB.items() if key != "thickness"}],
}
MEASURED = ("corbel_size", "corbel_edge_depth", "corbel_projection", "seat_length")
SEATED = changed("beams", **{key: value for key, value in SEAT.items() if key not in MEASURED}) | {"precast": SETTINGS}


@pytest.mark.parametrize(
    ("prisms", "rules", "table", "larger"),
    [
        (FLAT, FLAT_RULES, "slabs", {"drop": "2000x2000 mm", "drop_thickness": "320 mm"}),
        (on_corbel(), SEATED, "beams", {"corbel_size": "400x520 mm"}),
    ],
)
def test_slabs_and_corbels_have_bars_that_are_not_read_as_a_beams(tmp_path, prisms, rules, table, larger):
    _, model, _ = exported(tmp_path, prisms, rules)
    assert model.by_type("IfcReinforcingBar") and faults(tmp_path / "out.ifc") == []
    imported_model = import_ifc(tmp_path / "out.ifc")
    assert (imported_model.bars, imported_model.unread_bars) == ([], [])
    _, model, told = exported(tmp_path, prisms, rules | {table: [rules[table][0] | larger]})
    assert "sizes that the model does not have" in told and not model.by_type("IfcReinforcingBar")


def test_a_model_that_is_no_ifc_gets_a_file_of_cages_alone(tmp_path):
    results = check_prisms(tmp_path, one_joint())
    assert "no members" in save_ifc(results, tmp_path / "out.ifc", EN, tmp_path / "frame.e2k")[0]
    assert faults(tmp_path / "out.ifc") == []
    assert_same_bars(cage_in_world(results.joints[0]), import_ifc(tmp_path / "out.ifc").bars)


def test_typed_joints_have_no_place_in_it(tmp_path):
    with pytest.raises(freecad_joints.JointsError, match="Typed joints"):
        save_ifc(results_of(typed()), tmp_path / "out.ifc", EN)
    _, model, told = exported(tmp_path, one_joint(), typed())
    assert len(model.by_type("IfcGroup")) == 1 and "1 with no cage. Typed" in told


@pytest.mark.parametrize("name", ["cypecad_es.ifc", "ifc4x3_grid.ifc", "etabs_analysis.ifc"])
def test_other_peoples_files_gain_no_fault(shared, tmp_path, name):
    source, rules = shared / "ifc" / name, tmp_path / "rules.toml"
    thin = {"bars": "4Ø12", "bars_per_face": [2, 2], "hoops": "Ø8@100", "legs": [2, 2], "cover": "25 mm"}
    beams = {"top": "2Ø10", "bottom": "2Ø10", "stirrups": "Ø8@100", "cover": "25 mm"}
    rules.write_text(toml({"columns": [thin], "beams": [beams]}), encoding="utf-8")
    save_ifc(freecad_joints.check(source, project=rules), tmp_path / "out.ifc", EN, source)
    assert len(faults(tmp_path / "out.ifc")) <= len(faults(source))
    assert import_ifc(tmp_path / "out.ifc").bars
