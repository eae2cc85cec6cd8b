"""What users stored, and what their programs read, in format 1. The files of data/format-1 are never edited."""

import json
from pathlib import Path

import pytest

import freecad_joints
from freecad_joints.project.file import load_project
from tests.support.models import as_data

DATA = Path(__file__).parent / "data"
KEPT = DATA / "format-1"


def results():
    return as_data(freecad_joints.check(DATA / "frame.e2k", project=KEPT / "project.toml"))


def shapes(value, path=""):
    """Each key of a JSON document, with the types of its values."""
    if isinstance(value, dict):
        return {shape for key, item in value.items() for shape in shapes(item, f"{path}.{key}")}
    if isinstance(value, list):
        return {(path, "list"), *(shape for item in value for shape in shapes(item, f"{path}[]"))}
    return {(path, "number" if type(value) in (int, float) else type(value).__name__)}


def test_every_rule_of_the_kept_project_still_finds_its_members():
    assert [warning for warning in results()["warnings"] if "project.toml" in warning] == []


def test_the_results_keep_their_keys_names_and_units():
    """Not their figures: a wrong one may be corrected."""
    kept, now = json.loads((KEPT / "results.json").read_text(encoding="utf-8")), results()

    def names(data):
        return {
            (joint["id"], joint["kind"], joint["position"], check["id"], check["direction"], check["unit"])
            for joint in data["joints"]
            for check in joint["checks"]
            if check["id"] != "bar_fit"  # which of its parts are shown depends on where the bars are put
        }

    assert shapes(kept) <= shapes(now)
    assert names(kept) <= names(now)


@pytest.mark.parametrize("name", ["flat_slab", "precast"])
def test_the_kept_typed_joints_still_open(name):
    path = KEPT / f"{name}.toml"
    assert len(freecad_joints.check(path).joints) == path.read_text(encoding="utf-8").count("\n[[joints]]")


def test_the_kept_ductility_project_still_opens():
    assert load_project(KEPT / "ductility.toml").ductility
