"""Strengths, covers and bars that the model itself holds."""

import math
from pathlib import Path

import numpy as np
import pytest

from freecad_joints.model.bars import Bars, Ties
from freecad_joints.pipeline import detect_model, read_model
from freecad_joints.project.file import parse_project
from freecad_joints.readers.grades import stated
from freecad_joints.text import Translator
from tests.support.rebar import add_bar, beam_bars, column_bars, hoops, ring, turned, writer_with_bars
from tools.models.prisms import one_joint, placed

LEVELS = range(2050, 4000, 90)
COLUMN = {
    "bars": Bars(((4, 25), (8, 20))),
    "bars_per_face": (4, 4),
    "hoops": Ties(12, 90),
    "cover": 40,
    "legs": (4, 3),
    "crossties": 10,
}
# The top bars' centroid is (3·400·60 + 2·256·105) / (3·400 + 2·256) = 73.5 down.
BEAM = {"top": Bars(((3, 20), (2, 16)), breaks=(1,)), "top_d": 427, "bottom": Bars(((2, 20),)), "bottom_d": 440}
BEAM |= {"stirrups": Ties(10, 120), "cover": 40}
HOOKED = {"top_anchorage": "hook", "top_embedment": 446, "bottom_anchorage": "hook", "bottom_embedment": 448}


def read(path):
    detected = detect_model(read_model(path), parse_project("", ""))
    return detected.modelled, detected.found.geometries


def values_of(tmp_path, writer):
    modelled, [geometry] = read(writer.save(tmp_path / "m.ifc"))
    return (
        modelled.column(geometry, False),
        modelled.beam(geometry, geometry.framing_beams[0]),
        Translator().show(modelled.warnings()),
    )


@pytest.mark.parametrize(
    ("name", "fc"),
    [
        ("Concreto f'c=210", 20.59),
        ("Hormigón f´c = 280 kg/cm2", 27.46),
        ("CONC FC28", 28),
        ("Concrete 24,5 MPa", 24.5),
        ("4000Psi", 27.58),
        ("HA-25, Yc=1.5", 25),
        ("Beton C30/37", 30),
        ("Concreto C-30", 30),
        ("M30-1", 24),
        ("Бетон В25", 20),
        ("混凝土 C30", 24),
        ("Concrete C30", None),
        ("Hormigón H30", None),
        ("Concrete 2400 kg/m3", None),
        ("Columna C 30x30", None),
        ("Pilar de concreto C 50 x 50", None),
        ("Columna C 60/60", None),
        ("FC 60x60", None),
        ("Hormigón f'c28=210", 20.59),
        ("Béton fc28=20", 20),
        ("Hormigón f'cr=295 kg/cm2 f'c=210", 20.59),
        ("Hormigón f'c=2100 tonf/m2", 20.59),
        ("f'c=210 kg/cm2 fy=4200 kg/cm2", 20.59),
        ("f'c=210 o f'c=280", None),
        ("C40/50 f'c=21 MPa", None),
        ("f'c=90 kg/cm2", None),
        ("fck,cube 37 MPa", 29.6),
        ("Hormigón f'c=28 MPa cubierta", 28),
        ("Hormigón, Moldeado in situ, gris", None),
    ],
)
def test_strengths_in_names(name, fc):
    assert stated((name,))[0].fc == (fc and pytest.approx(fc, abs=0.01))


def test_a_name_and_a_property_that_disagree_give_no_strength():
    found, remark = stated(("f'c=210",), strength=28.0)
    assert (found.fc, remark.key) == (None, "grade.conflict")
    assert stated((), strength=21.0, grade="C40/50")[0].fc is None


@pytest.mark.parametrize(
    ("name", "fc"), [("C40/50", None), ("G 40", None), ("Beton C40/50", 40), ("V1 f'c=28 MPa", 28)]
)
def test_a_type_gives_a_strength_only_if_it_cannot_be_a_size(name, fc):
    assert stated(("Concrete",), name)[0].fc == fc


def test_a_columns_bars_are_those_that_reach_the_joint(tmp_path):
    lower = [(32, line) for size, line in column_bars(top=1500, shift=30) if size == 25]
    writer = writer_with_bars(one_joint("east"), [*column_bars(bottom=1000), *lower])
    assert values_of(tmp_path, writer)[0]["bars"] == COLUMN["bars"]


@pytest.mark.parametrize(("schema", "unit"), [("IFC2X3", "m"), ("IFC4", "cm")])
def test_strength_and_cover_in_a_property_set(tmp_path, schema, unit):
    writer = writer_with_bars(one_joint("east"), [], schema=schema, unit=unit)
    new = writer.new
    singles = [
        new("PropertySingleValue", "StrengthClass", None, new("Label", "C35")),
        new("PropertySingleValue", "ConcreteCover", None, new("PositiveLengthMeasure", 45 / writer.size)),
    ]
    group = writer.rooted("PropertySet", HasProperties=singles)
    writer.rooted(
        "RelDefinesByProperties", RelatedObjects=writer.file.by_type("IfcBeam"), RelatingPropertyDefinition=group
    )
    kind = writer.rooted("ColumnType", HasPropertySets=[writer.rooted("PropertySet", HasProperties=singles[:1])])
    writer.rooted("RelDefinesByType", RelatedObjects=writer.file.by_type("IfcColumn"), RelatingType=kind)
    assert values_of(tmp_path, writer)[:2] == ({"fc": 35}, {"fc": 35, "cover": pytest.approx(45)})


@pytest.mark.parametrize(
    ("path", "wanted"),
    [("ifc/eberick_br.ifc", {30}), ("ifc/cypecad_es.ifc", {25}), ("ifc/revit_br_rebar.ifc", {None})],
)
def test_strengths_in_public_models(shared, path, wanted):
    modelled, geometries = read(shared / path)
    assert {modelled.column(geometry, False).get("fc") for geometry in geometries} == wanted


def test_the_strength_in_an_etabs_file():
    modelled, geometries = read(Path(__file__).parents[1] / "data" / "frame.e2k")
    assert modelled.column(geometries[0], False) == {"fc": pytest.approx(2800 * 9806.65 / 1e6)}


@pytest.mark.parametrize(
    ("angle", "options"),
    [(0, {}), (30, {"curve": "indexed", "unit": "m"}), (-20, {"curve": "composite", "schema": "IFC2X3", "unit": "in"})],
)
def test_bars_are_assigned_by_where_they_lie(tmp_path, angle, options):
    shift = (5e8, -2e7, 300)
    bars = turned([*column_bars(), *hoops(LEVELS), *beam_bars()], angle, shift)
    writer = writer_with_bars(placed(one_joint("east"), angle, shift), bars, **options)
    assert values_of(tmp_path, writer) == (COLUMN, BEAM | HOOKED, "")


def test_a_set_modelled_twice_and_a_lap_add_no_steel(tmp_path):
    bars = [*column_bars(0, 2700), *column_bars(2000, 6200, shift=25), *hoops(LEVELS) * 2, *beam_bars() * 2]
    assert values_of(tmp_path, writer_with_bars(one_joint("east"), bars))[:2] == (COLUMN, BEAM | HOOKED)


def test_hoops_that_stop_at_the_joint_leave_a_gap_as_deep_as_it(tmp_path):
    bars = hoops([*range(2050, 2600, 100), *range(3150, 4000, 100)])
    assert values_of(tmp_path, writer_with_bars(one_joint("east"), bars))[0]["hoops"] == Ties(12, 600)


@pytest.mark.parametrize(
    ("faces", "drawn", "ending", "says"),
    [
        ("east west", {"through": True}, (None, None), ""),
        ("east west", {}, ("hook", 448), ""),
        ("east", {"far": 0}, ("hook", 260), ""),
        ("east", {"tail": 0}, ("straight", 438), ""),
        ("east", {"tail": 100}, ("straight", 438), "not as a standard hook"),
        ("east", {"tail": -320}, ("straight", 438), "not as a standard hook"),
    ],
)
def test_bars_end_as_they_are_drawn(tmp_path, faces, drawn, ending, says):
    _, beam, warnings = values_of(tmp_path, writer_with_bars(one_joint(faces), beam_bars(**drawn)))
    assert (beam.get("bottom_anchorage"), beam.get("bottom_embedment")) == ending
    assert says in warnings and bool(says) == bool(warnings)


def test_a_spiral(tmp_path):
    turns = np.linspace(0, 30, 30 * 24 + 1)
    spiral = np.column_stack([255 * np.cos(2 * math.pi * turns), 255 * np.sin(2 * math.pi * turns), 1800 + 70 * turns])
    places = [(238 * math.cos(n * math.pi / 4), 238 * math.sin(n * math.pi / 4)) for n in range(8)]
    bars = [(10, spiral), *((22, [(*place, 0), (*place, 6200)]) for place in places)]
    column, *_ = values_of(tmp_path, writer_with_bars(one_joint("east", size=600), bars))
    assert column == {"bars": Bars(((8, 22),)), "hoops": Ties(10, 70), "cover": 40, "spiral": True}


@pytest.mark.parametrize("has_shape", [True, False])
def test_a_bar_that_cannot_be_read_is_not_no_steel(tmp_path, has_shape):
    writer = writer_with_bars(one_joint("east"), [*column_bars(), *hoops(LEVELS), *beam_bars()])
    box = writer.extrusion(one_joint(size=(20, 20))[0], 3000)
    add_bar(writer, [box] if has_shape else [writer.point((0, 0, 0))])
    column, beam, warnings = values_of(tmp_path, writer)
    assert (column, beam) == ({}, {})
    assert "could not be read" in warnings


def test_the_revit_frames_bars_are_those_seen_in_a_drawing_of_them(shared):
    modelled, geometries = read(shared / "ifc" / "revit_br_rebar.ifc")
    for geometry in geometries:
        column = modelled.column(geometry, False)
        assert (column["bars"], column["legs"], column["hoops"].diameter) == (Bars(((4, 10),)), (2, 2), 6.3)
        assert 90 <= column["hoops"].spacing <= 100
    [corner] = [geometry for geometry in geometries if geometry.id == "C-1/1º PAVIMENTO"]
    east, north = (modelled.beam(corner, each) for each in corner.framing_beams)
    assert (east["top"], east["bottom"], east["stirrups"].diameter) == (Bars(((2, 6.3),)), Bars(((2, 6.3),)), 6.3)
    assert (north["top"], north["bottom"], north["stirrups"].diameter) == (Bars(((2, 10),)), Bars(((2, 10),)), 10)
    assert (north["top_anchorage"], north["top_embedment"]) == ("straight", 175)


@pytest.mark.parametrize(
    ("above", "top", "hook", "sound"),
    [(True, 2560, 0, False), (False, 2650, 0, False), (False, 3000, 0, False), (False, 3000, 250, True)],
)
def test_column_bars_must_pass_through_the_joint_or_be_hooked_at_its_top(tmp_path, above, top, hook, sound):
    bars = [
        (size, [foot, (x, y, z), *[(x - hook * np.sign(x), y, z)] * bool(hook)])
        for size, (foot, (x, y, z)) in column_bars(top=top)
    ]
    [geometry] = read(writer_with_bars(one_joint("east", above=above), bars).save(tmp_path / "m.ifc"))[1]
    assert [doubt.key for doubt in geometry.geometry_warnings] == ([] if sound else ["modelled.column_ends"])


def test_open_ties_are_no_hoops(tmp_path):
    open_ties = [(12, ring(204, 204, z)[1:-2]) for z in LEVELS]
    assert "hoops" not in values_of(tmp_path, writer_with_bars(one_joint("east"), [*column_bars(), *open_ties]))[0]
