"""From a model and its project to sections, storeys and frames."""

import math
from dataclasses import replace

import pytest

from freecad_joints.calc.code import Ductility
from freecad_joints.geometry.plan import turned
from freecad_joints.kinds import project_codes
from tests.support.made_up_code import register_made_up_code
from tools.models.prisms import beam, column
from tools.models.sway import FRAMES, RULES, assessed, building, middle_frame, with_rules

TWO = {"heights": (3200, 3200), "bays": (6000, 6000)}


def member_end(assessment, name, axis="x", at=(6000, 5000, 3200)):
    [found] = [
        each
        for each in assessment.member_ends
        if (each.name, each.axis) == (name, axis)
        and math.dist((*each.joint.geometry.centre[:2], each.joint.top), at) < 1
    ]
    return found


def notes(found):
    return {note.key.removeprefix("ductility.") for note in found.notes}


@pytest.fixture(scope="module")
def bare():
    """With no slabs, and bars alike at top and bottom, so that its figures can be had by hand."""
    return assessed(building(**TWO, slabs=False), with_rules(beams=[{"top": "3Ø18", "bottom": "3Ø18"}]))


def test_a_regular_frame_by_hand(bare):
    # Conforming beams with ρ = ρ' and little shear turn 0.025 rad; the bays are 6 m along x and 5 m along y.
    for direction, bay in zip(bare.directions, (6000, 5000), strict=True):
        elastic, plastic = 0.5 * 0.0021 * bay / 550 * 6400, 0.025 * (bay - 600) / bay * 6400
        assert direction.mechanism == "beam_sway"
        assert direction.sway.ductility == pytest.approx(1 + plastic / elastic)
        assert direction.governing.face


def test_shear_strengths_by_hand(bare):
    end = member_end(bare, "beams.east")
    d = 550 - 40 - 10 - 9
    assert end.shear_strength == pytest.approx(0.17 * 35**0.5 * 400 * d + 2 * 78.54 * 420 * d / 100, rel=1e-4)
    moment = 763.4 * 420 * (d - 763.4 * 420 / (1.7 * 35 * 400))
    assert end.bendings[0].strength == pytest.approx(moment, rel=0.08)  # the bars near the other face add a little
    assert end.shear == pytest.approx(1.25 * 2 * end.bendings[0].strength / 5400 + end.joint.floor_load * 6 / 22)


def test_the_frame_that_is_pushed_is_the_model_s():
    frame = middle_frame(assessed(building(**TWO))).frame
    assert sorted({(node.x, node.z) for node in frame.nodes}) == [
        (x, z) for x in (0, 6000, 12_000) for z in (0, 2925, 6125)
    ]
    beams = [member for member in frame.members if not frame.is_column(member)]
    assert [frame.length(member) for member in beams] == [5400] * 4
    assert beams[0].ei == pytest.approx(0.3 * 4700 * (1.5 * 35) ** 0.5 * 400 * 550**3 / 12)
    # The slab's steel makes hogging the stronger, and that is anticlockwise at the left end.
    left, right = beams[0].hinges
    assert left.strength[0] > left.strength[1] and right.strength[0] < right.strength[1]
    # Half of each 12 m by 10 m floor, its beams under the slab, and the upper columns.
    floor = 60e6 * (140 * 24e-6 + 2e-3 + 0.25 * 2e-3) + (2 * 5400 + 3 * 4400) * 400 * 410 * 24e-6
    weight = sum(node.weight for node in frame.nodes) + sum(each.load * 5400 for each in beams)
    assert weight == pytest.approx(2 * floor + 3 * 600**2 * 3750 * 24e-6, rel=0.04)
    feet = [member.axial for member in frame.members if frame.nodes[member.start].floor is None]
    assert sum(feet) == pytest.approx(weight)


@pytest.mark.parametrize(
    ("name", "storey"), [("4 storeys, soft ground storey", 0), ("5 storeys, weak second storey", 1)]
)
def test_both_methods_find_the_soft_storey(name, storey):
    assessment = assessed(*FRAMES[name])
    direction, curve = assessment.directions[0], middle_frame(assessment).curve
    assert (direction.mechanism, direction.sway.storey, direction.governing.name) == ("column_sway", storey, "column")
    assert [number for number, each in enumerate(direction.storeys) if each.properties.soft] == [storey]
    assert curve.floors[storey] - (curve.floors[storey - 1] if storey else 0) > 0.6 * curve.floors[-1]
    assert 0.5 < direction.sway.ductility / middle_frame(assessment).ductility < 1


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ({"beams": [{"top": "6Ø28", "bottom": "5Ø28", "stirrups": "Ø14@60"}]}, "joint_shear"),
        ({"beams": [{"top": "4Ø22", "bottom": "4Ø20", "stirrups": "Ø6@450"}]}, "beam_shear"),
        ({"columns": [{"where": {"name": "C1-6000-5000"}, "axial": ["900 kN", "19000 kN"]}]}, "axial_load"),
    ],
)
def test_what_breaks_first_is_named_and_no_ductility_is_given(rules, cause):
    assessment = assessed(building(**TWO), with_rules(**rules))
    direction = assessment.directions[0]
    assert (direction.mechanism, direction.sway) == ("brittle", None)
    assert cause in {found.cause for found in direction.failures}
    assert middle_frame(assessment).ductility is None


def test_a_landing_makes_short_columns_but_no_storey():
    members = [*building(**TWO), beam("landing", (0, 0), (6000, 0), 4400, (400, 550))]
    assessment = assessed(members, with_rules(columns=[{"hoops": "Ø8@300", "legs": [2, 2]}]))
    along_x = assessment.directions[0]
    assert [storey.properties.height for storey in along_x.storeys] == [3200, 3200]
    assert {(found.cause, round(found.joint.top)) for found in along_x.failures} >= {("column_shear", 4400)}
    assert assessment.choosing(["y=0"]).pushovers[0].frame.floors == 3


def test_an_oblong_column_is_bent_about_the_right_axis():
    members = [column(f"C{x}{y}", x, y, 0, 3200, (800, 400)) for x in (0, 6000) for y in (0, 5000)]
    members += [each for each in building((3200,), (6000,), rows=(0, 5000), beams=(300, 500)) if each.role != "Column"]
    rules = with_rules(columns=[{"bars": "12Ø22", "bars_per_face": [5, 3], "legs": [2, 5]}])
    strong, weak = (member_end(assessed(members, rules), "column", axis, (0, 0, 3200)).bendings[0] for axis in "xy")
    assert strong.strength > 1.8 * weak.strength
    # Two legs run along x in a core 308 wide, and five along y in one 708 long. Turned, y is the way of bending.
    assert weak.section.hinge.concrete.hoops.ratios == pytest.approx((2 * 1.131 / 308, 5 * 1.131 / 708), rel=1e-3)
    assert strong.section.hinge.concrete.hoops.ratios == pytest.approx(weak.section.hinge.concrete.hoops.ratios[::-1])
    # The bars are 168.5 apart along x, all held; along y only the corners are, 274 apart.
    assert strong.section.hinge.concrete.hoops.gaps == pytest.approx((146.5,) * 8 + (252,) * 2)


def test_a_cantilever_adds_nothing_to_the_sway(bare):
    members = [*building(**TWO, slabs=False), beam("balcony", (12_000, 5000), (14_000, 5000), 3200, (400, 550))]
    along_x = assessed(members, with_rules(beams=[{"top": "3Ø18", "bottom": "3Ø18"}])).directions[0]
    assert along_x.sway.ductility == pytest.approx(bare.directions[0].sway.ductility)
    assert notes(along_x) == {"idle_beams"}


def test_a_turned_and_distant_building_is_as_ductile():
    def moved(member):
        def turn(point):
            return (*turned(point[:2], 25), point[2])

        x, y, z = turn(member.origin)
        return replace(member, origin=(x + 5e5, y - 3e5, z), axis=turn(member.axis), x_axis=turn(member.x_axis))

    plain, other = (assessed(members) for members in (building(**TWO), list(map(moved, building(**TWO)))))
    assert [each.sway.ductility for each in other.directions] == pytest.approx(
        [each.sway.ductility for each in plain.directions], rel=1e-3
    )
    assert [other.push(line).ductility for line in other.lines] == pytest.approx(
        [plain.push(line).ductility for line in plain.lines], rel=0.02
    )


def test_a_frame_with_a_planted_column_is_refused():
    assessment = assessed([each for each in building(**TWO) if each.name != "C1-6000-5000"])
    assert middle_frame(assessment).refusal.key in ("ductility.planted", "ductility.other_joints")
    assert "irregular" in notes(assessment)


def test_beams_one_way_give_no_estimate_the_other_way():
    along_x, along_y = assessed(building(**TWO, rows=(0,), slabs=False)).directions
    assert along_x.sway and (along_y.mechanism, notes(along_y)) == (None, {"no_beams"})


@pytest.mark.parametrize(
    ("rules", "why"),
    [
        (RULES | {"columns": [{"bars": "12Ø22"}]}, "unknown"),
        (with_rules(ductility={"seismic_hooks": False}), "hooks"),
        (RULES | {"class": "ordinary"}, "hooks"),
        (with_rules(columns=[{"hoops": "Ø12@135"}]), "spacing"),
    ],
)
def test_hoops_that_cannot_be_counted_on_confine_nothing(rules, why):
    assessment = assessed(building((3200,), (6000, 6000)), rules)
    found = member_end(assessment, "column")
    assert (found.unconfined, found.bendings[0].section.hinge.concrete.crushes_at) == (why, 0.004)
    assert f"unconfined_{why}" in notes(assessment)


@pytest.mark.parametrize(
    ("table", "key", "name"),
    [
        ("materials", "fc", "fc"),
        ("loads", None, "gravity_loads"),
        ("columns", "hoops", "column.hoops"),
        ("columns", "bars", "column.bars"),
        ("beams", "stirrups", "beams.east.stirrups"),
        ("beams", "bottom", "beams.east.bottom"),
        ("slabs", "top", "beams.east.slab_top"),
    ],
)
def test_whatever_is_left_out_is_said_to_be_assumed(table, key, name):
    own = RULES[table][0] if isinstance(RULES[table], list) else RULES[table]
    assessment = assessed(building((3200,), (6000,)), RULES | {table: {k: own[k] for k in own if key not in (k, None)}})
    assert name in assessment.directions[0].assumed
    assert name in middle_frame(assessment).assumed


def test_another_code_gives_its_own_moment_stiffness_and_shear(monkeypatch):
    rules = with_rules(beams=[{"top": "3Ø18", "bottom": "3Ø18"}], code=register_made_up_code(monkeypatch))
    assessment = assessed(building(**TWO, slabs=False), rules)
    end, d, area = member_end(assessment, "beams.east"), 550 - 59, 3 * math.pi * 81
    # With no partial factor, 0.95·35·0.7·400·c = As·420 + As·700·(59 − c)/c: the near bars are in tension too.
    per_depth = 0.95 * 35 * 0.7 * 400
    c = (math.sqrt((280 * area) ** 2 + 4 * per_depth * 700 * 59 * area) - 280 * area) / (2 * per_depth)
    moment = area * 420 * (d - 0.35 * c) + area * 700 * (59 - c) / c * (59 - 0.35 * c)
    assert end.bendings[0].strength == pytest.approx(moment)
    assert end.shear == pytest.approx(1.4 * 2 * moment / 5400 + end.joint.floor_load * 6 / 22)
    assert end.shear_strength == pytest.approx(0.5 * 400 * d + 0.9 * 2 * 78.54 * 420 * d / 100, rel=1e-4)
    frame = middle_frame(assessment).frame
    beam_ei = next(member.ei for member in frame.members if not frame.is_column(member))
    assert beam_ei == pytest.approx(0.3 * 1000 * 1.5 * 35 * 400 * 550**3 / 12)


@pytest.mark.parametrize(("ductility", "why"), [(Ductility.LOW, "hooks"), (Ductility.MEDIUM, None)])
def test_a_class_has_seismic_hooks_by_its_ductility_whatever_its_name(monkeypatch, ductility, why):
    codes = project_codes()
    classes = {"dcx": replace(codes["aci318-19"].classes["ordinary"], ductility=ductility)}
    monkeypatch.setitem(codes, "other", replace(codes["aci318-19"], id="other", classes=classes))
    assessment = assessed(building((3200,), (6000, 6000)), RULES | {"code": "other", "class": "dcx"})
    assert member_end(assessment, "column").unconfined == why
