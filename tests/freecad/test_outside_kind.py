"""A kind of joint from outside the package, with no beams, slab, cage or drawing, in the real FreeCAD window."""

import pytest

from tests.support.freecad import run_scenario
from tests.support.seen import colour_name
from tools.models.ifc_writer import write_ifc
from tools.models.prisms import one_joint
from tools.models.projects import toml

# The scenario's only check asks for a column of 450 mm. The model's has 500 mm, and the typed one 400 mm.
MODELLED, TYPED = "X0-Y0/+0.00", "F-1"
EXPECTED = {MODELLED: ("Passes", "green", 450 / 500), TYPED: ("Fails", "red", 450 / 400)}


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outside_kind")
    write_ifc(folder / "model.ifc", one_joint())
    typed = {"name": TYPED, "kind": "footing", "column": {"size": "400x400 mm"}}
    (folder / "project.toml").write_text(toml({"joints": [typed]}), encoding="utf-8")
    for language, name in (("en", "Footing"), ("es", "Zapata")):
        (folder / "texts" / language).mkdir(parents=True)
        (folder / "texts" / language / "footing.toml").write_text(f'[kind]\nfooting = "{name}"\n', encoding="utf-8")
    return run_scenario("outside_kind", folder, gui=True, footings=list(EXPECTED))


@pytest.mark.parametrize("joint", EXPECTED)
def test_it_is_listed_coloured_and_selected_by_its_block(seen, joint):
    status, colour, ratio = EXPECTED[joint]
    assert seen["listed"][joint] == status
    assert colour_name(seen[joint]["colour"]) == colour
    assert seen[joint]["title"].startswith(f"{joint} {status} Footing")
    assert list(map(float, seen[joint]["checks"].values())) == pytest.approx([ratio], abs=0.01)


@pytest.mark.parametrize("joint", EXPECTED)
def test_it_is_offered_only_what_it_has(seen, joint):
    assert seen[joint]["tabs"] == ["Checks", "Edit", "Data"]
    assert "Column below" in seen[joint]["forms"] and not any("Beam" in form for form in seen[joint]["forms"])
    assert seen[joint]["can_press"] == {"Cage": False, "Page": False}
