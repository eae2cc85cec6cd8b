"""What the sheets say, and that it can be read."""

import math
from dataclasses import replace
from pathlib import Path

import pytest

import freecad_joints
from freecad_joints.drafting import Area
from freecad_joints.joints.beam_column.bar_fit import with_bar_fit
from freecad_joints.joints.beam_column.drawings import content
from freecad_joints.model.results import Title
from freecad_joints.presentation.results import COLOURS
from freecad_joints.text import Translator
from freecad_joints.writers.drawings.key_plan import key_plan, key_plan_sheets, storeys
from freecad_joints.writers.drawings.sheets import detail_sheets, joint_figures, joint_sheets
from freecad_joints.writers.drawings.typical_details import detail_labels, typical_details
from tests.support.cages import varied
from tests.support.projects import joint_of, results_of
from tests.support.sheets import assert_legible, texts_of
from tools.models.projects import typed
from tools.models.slabs import flat

EXAMPLES = Path(__file__).parents[2] / "examples"
WORDINGS = [Translator("en"), Translator("es", "mks"), Translator("es", "us")]


def sheets(project, tr=WORDINGS[0], paper="A3", **changes):
    results = replace(results_of(project), **changes)
    return joint_sheets(with_bar_fit(results.joints[0]), results, tr, paper)


def words(project):
    return " ".join(texts_of(sheets(project)[0]))


@pytest.mark.parametrize("size", [250, 300, 400, 500, 650, 800, 1000, 1200])
def test_no_text_overlaps_from_the_least_column_to_the_greatest(size):
    beam = {"size": f"{max(250, size // 2)}x{max(350, size * 4 // 5)}"}
    kinds = [("east north west south", (), f"{size}x{size}"), ("east north", None, f"{size}x{size}")]
    for tr, (faces, above, section) in zip(WORDINGS, [*kinds, ("east north west", (), f"Ø{size}")], strict=True):
        [sheet] = sheets(typed(faces, above=above, column={"size": section}, beam=beam, rules={}), tr)
        assert_legible(sheet)
        assert sheet.scale in (10, 20, 25, 50) and f"1:{sheet.scale} (A3)" in texts_of(sheet)


@pytest.mark.parametrize("seed", range(24))
def test_any_joint_is_legible_on_either_paper(seed):
    title = Title(*["A very long name, as some projects and firms have " * 3] * 6)
    for sheet in sheets(varied(seed), WORDINGS[seed % 3], ("A3", "A4")[seed % 2], title=title, name="x" * 200):
        assert_legible(sheet)
    if seed < 4:
        for figure in joint_figures(joint_of(varied(seed)), WORDINGS[1]):
            assert_legible(figure)


def test_only_a_passing_joint_goes_unstamped_and_the_stamp_is_explained():
    passing, failing = words(typed()), words(typed(top="6Ø28"))
    assumed = words(typed(column={"size": "300x300"}, rules={}))
    assert ["NOT FOR CONSTRUCTION" in text for text in (passing, failing, assumed)] == [False, True, True]
    assert "Joint shear (x)" in failing and "assumed" not in failing
    assert "(on assumed data)" in assumed and "Column bar (assumed)" in assumed and "Assumed: " in assumed


@pytest.mark.parametrize(
    ("project", "said"),
    [
        # 500 - 2·40 - 12, and 1.25·420·20 / (6.2·√28) rounded up
        (typed("east"), ["ldh = 408", "(321 required)"]),
        (typed("east west", west={"stub": "300 mm"}), ["Stub 300"]),
        (typed(above={"size": "350x350", "dowel_lap": "900 mm"}), ["Dowels lap 900 mm", "COLUMN ABOVE"]),
        (typed(column={"size": "600x450", "rotation": 30}), ["600×450 mm, 30°"]),
        (typed("east", beam={"size": "400x300"}), ["overrun"]),
        (typed("east west", west={"top": "3Ø16"}), ["west top 3Ø16"]),
    ],
)
def test_what_a_site_must_know_is_on_the_sheet(project, said):
    text = words(project)
    assert [phrase for phrase in said if phrase not in text] == []


def test_a_spirals_sheet_asks_for_no_hoop_hooks():
    text = words(typed(column={"size": "Ø600", "spiral": True}))
    assert "The spiral is continuous" in text and "Hoops, crossties" not in text


def test_the_schedule_counts_and_weighs_the_bars():
    rows = {row.name: row for row in content(joint_of(typed()), WORDINGS[0]).schedule}
    # Eleven in each beam: the first at 50 mm, then every 100 mm to twice the depth.
    assert rows["Beam stirrup"].count == 4 * 11
    top = rows["Top, east to west"]
    assert (top.count, top.partial) == (4, True)
    assert top.mass == pytest.approx(4 * top.length / 1000 * 2.466, rel=1e-3)  # kg/m of a Ø20 bar


def building(*joints):
    projects = [typed(**keys) for keys in joints]
    return results_of(
        projects[0] | {"joints": [each["joints"][0] | {"name": f"J{n}"} for n, each in enumerate(projects)]}
    )


def test_joints_share_a_detail_whatever_their_loads_but_not_whatever_their_bars_or_verdicts():
    results = building({}, {"axial": ["700 kN", "900 kN"]}, {"hoops": "Ø12@90"}, {"axial": ["1 kN", "9000 kN"]})
    details = typical_details(results.joints)
    assert [[joint.geometry.id for joint in detail.joints] for detail in details] == [["J0", "J1"], ["J2"], ["J3"]]
    assert "J0, J1" in texts_of(detail_sheets(details[0], results, WORDINGS[0])[0])


def test_slabs_share_a_detail_only_if_their_drops_count_alike():
    """A drop that stands 130 mm out holds the section at (160 + 80) / 2, but not the one at (190 + 80) / 2."""
    project = flat(column={"cover": None}, drop="760x760", drop_thickness="300 mm")
    [joint] = project["joints"]
    joints = [joint | {"name": d, "slab": joint["slab"] | {"d": f"{d} mm"}} for d in ("150", "160", "190")]
    details = typical_details(results_of(project | {"joints": joints}).joints)
    assert [[each.geometry.id for each in detail.joints] for detail in details] == [["150", "160"], ["190"]]


def test_a_turned_joint_shares_its_detail_and_a_mirrored_one_does_not():
    heavy = {"top": "4Ø22", "offset": "40 mm"}
    results = building(
        {"faces": "east north", "east": heavy, "column": {"size": "600x500"}},
        {"faces": "north west", "north": heavy | {"offset": "-40 mm"}, "column": {"size": "500x600"}},
        {"faces": "west north", "west": heavy, "column": {"size": "600x500"}},
    )
    details = typical_details(results.joints)
    turns = details[0].turns
    assert (len(details), (turns["J1"] - turns["J0"]) % 360) == (2, 90)


def test_a_key_plan_shows_each_joint_where_it_is_with_its_colour_and_detail():
    results = freecad_joints.check(EXAMPLES / "building.ifc", project=EXAMPLES / "building.toml")
    labels = detail_labels(typical_details(results.joints))
    floors = storeys(results.joints)
    assert list(floors) == ["Level 1", "Level 2", "Roof"]
    joints = floors["Level 1"]
    [sheet] = key_plan_sheets("Level 1", joints, labels, "K1", results, WORDINGS[1])
    assert_legible(sheet)
    assert {labels[joint.geometry.id] for joint in joints} | {"A-1", "D-3"} <= set(texts_of(sheet))
    markers = [figure for figure in sheet.figures if isinstance(figure, Area)]
    assert sorted(marker.colour for marker in markers) == sorted(COLOURS[joint.status] for joint in joints)
    centres = [[sum(axis) / len(axis) for axis in zip(*marker.points, strict=True)] for marker in markers]
    places = [joint.geometry.centre[:2] for joint in joints]
    assert math.dist(min(centres), max(centres)) * sheet.scale == pytest.approx(math.dist(min(places), max(places)))
    small = key_plan(joints, labels, WORDINGS[0], (120, 80))
    assert_legible(small)
    assert small.size[0] <= 120 and small.size[1] <= 80


def test_a_gap_that_the_beams_bars_force_between_hoops_is_noted():
    assert "no room for a hoop" not in words(typed())
    assert "no room for a hoop" in words(typed(top="3Ø25 / 3Ø25", hoops="Ø12@60"))
