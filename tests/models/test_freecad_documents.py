"""FreeCAD's ways of holding and copying members, read from saved documents."""

import pytest

import freecad_joints
from tests.support.freecad import run_scenario
from tests.support.models import as_data, ratios
from tests.support.projects import RULES, joint_of, toml, typed

# Where each way's joint stands, in metres along x.
WAYS = {
    "structures": [0],
    "Arch clones": [20],
    "Draft clones": [40],
    "links": [60],
    "arrays": [80, 100],
    "link arrays": [120, 140],
    "nested parts": [160],
    "a link to a part": [180],
    "a building part and its link": [200, 220],
    "solids marked in the document": [240],
    "solids marked in the project": [260],
    "one beam excluded": [280],
}


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copies")
    roles = [{"where": {"name": f"{role} 260 *"}, "role": role} for role in ("column", "beam")]
    (folder / "rules.toml").write_text(toml(RULES | {"members": roles}), encoding="utf-8")
    return run_scenario("copies", folder, gui=False) | {"folder": folder}


@pytest.fixture(scope="module")
def results(saved):
    return freecad_joints.check(saved["folder"] / "copies.FCStd", project=saved["folder"] / "rules.toml")


@pytest.mark.parametrize("way", WAYS)
def test_each_way_gives_the_joint_once(results, way):
    wanted = sorted(ratio or 0 for ratio in ratios(joint_of(typed("east north"))).values())
    for x in WAYS[way]:
        [result] = [each for each in results.joints if each.site.centre == pytest.approx((x * 1000, 0, 2850), abs=0.1)]
        assert sorted(ratio or 0 for ratio in ratios(result).values()) == pytest.approx(wanted)
        assert result.assumed == ()


def test_nothing_else_is_found_or_counted_twice(results, saved):
    data = as_data(results)
    assert len(data["joints"]) == sum(map(len, WAYS.values()))
    assert data["skipped"] == [{"member": saved["excluded"], "reason": "The user has excluded it."}]
    assert not any("duplicates" in warning for warning in data["warnings"])


def test_a_member_with_a_null_shape_is_listed_and_nothing_is_green(saved):
    data = as_data(freecad_joints.check(saved["folder"] / "null.FCStd", project=saved["folder"] / "rules.toml"))
    assert {"member": saved["empty"], "reason": "It has no solid body."} in data["skipped"]
    assert all(joint["assumed"] == ["geometry"] for joint in data["joints"])
