"""Proposing fixes in the real FreeCAD window, driven with real clicks."""

from tests.support.freecad import run_scenario
from tools.example_building import EXAMPLES


def test_a_remedy_is_previewed_applied_and_undone(tmp_path):
    facts = run_scenario("remedies", tmp_path, gui=True, examples=str(EXAMPLES))
    before, joint = facts["before"], "D-1/Level 1"
    red, green, blue = before[joint], before["B-2/Level 1"], facts["designed"]["B-2/Roof"]

    assert len({red, green, blue}) == 3
    assert "kg of steel" in facts["first"]
    assert f"{joint}: " in facts["second"]
    assert facts["previewing"] == before
    assert facts["applied"][joint] == green
    assert all(facts["applied"][id] == green for id, status in before.items() if status == green)
    assert facts["undone"] == before
    assert "9 of these joints rest on assumed data" in facts["building"]
    assert facts["designed"] == {id: blue if "Roof" in id else green for id in before}
    assert facts["allows"][0][0].startswith("A-1/Level 1")
