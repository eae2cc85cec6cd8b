"""A kind from outside, with no beams, no slab and no drawing of its own, gets through every output."""

import csv
import json
import zipfile
from dataclasses import dataclass, replace
from typing import ClassVar

import ifcopenshell
import pytest
from ifcopenshell.util.element import get_psets

import freecad_joints
from freecad_joints.calc.calculation import Calculation
from freecad_joints.calc.code import UNCONFIRMED, DesignClass, Ductility, Provision
from freecad_joints.kinds import JointKind, default_code, register_kind, registry
from freecad_joints.kinds.building import PartBuilder
from freecad_joints.kinds.keys import KindKeys, RuleTable
from freecad_joints.model.units import LENGTH
from freecad_joints.presentation.results import member_and_quantity
from freecad_joints.project.fields import Field, by_key
from freecad_joints.project.values.quantities import Measure
from freecad_joints.text import Translator, catalogues
from freecad_joints.writers.console.summary import summary
from tests.models.test_detectors import KIND, PAD, FootingDetector
from tests.support.models import check_prisms
from tests.support.projects import results_of
from tests.support.word import report
from tools.models.prisms import one_joint
from tools.models.projects import RULES

TEXTS = f"""
[kind]
{KIND} = "Footing"
[class]
pad = "pad footing"
[check]
footing_depth = "Depth of the footing"
[member]
footing = "Footing"
[input]
pad_depth = "depth"
[symbol]
h_pad = "depth of the footing"
h_least = "least depth"
"""
DEPTH = Field("pad_depth", Measure(LENGTH, 100, 3000, '"600 mm"'), on_drawing=True)
FOOTINGS = RuleTable(name="footings", member="footing", fields=by_key(DEPTH))
TOO_THIN = {"footings": [{"pad_depth": "200 mm"}]}


def least_depth(footing, clause):
    calc = Calculation(footing)
    calc.given(LENGTH, h_pad=calc.use(footing.depth))
    calc.let("h_least", "2 * 150", LENGTH)
    return [calc.compare("footing_depth", clause, "h_least", "h_pad")]


@dataclass(frozen=True)
class Footing:
    kind: ClassVar[str] = KIND

    geometry: object
    members: object
    code: object
    depth: object
    joint_class: str = "pad"

    def inputs(self):
        return [self.depth]

    steel_inputs = inputs


class FootingBuilder(PartBuilder):
    def build(self, joint, found, typed):
        if found.kind != KIND:
            return joint
        depth = self.context.sources.member(FOOTINGS, found, typed).get("pad_depth", lambda: 500.0)
        return joint.with_part(Footing(joint.geometry, joint.members, registry.kind_named(KIND).codes["pads"], depth))


class QuietDetector(FootingDetector):
    def warnings(self, geometries, building):
        return ()


class FootingKind(JointKind):
    id = KIND
    keys = KindKeys(rule_tables=(FOOTINGS,))

    def detector(self, building):
        return QuietDetector(building)

    def builder(self, context):
        return FootingBuilder(context)


@pytest.fixture
def registered(monkeypatch, tmp_path):
    """The kind and its texts are gone after the test."""
    kinds = dict(registry._registered())
    monkeypatch.setattr(registry, "_registered", lambda: kinds)
    monkeypatch.setattr(catalogues, "_FOLDERS", list(catalogues._FOLDERS))
    for language in ("en", "es"):
        (tmp_path / "texts" / language).mkdir(parents=True)
        (tmp_path / "texts" / language / "footing.toml").write_text(TEXTS, encoding="utf-8")
    provisions = (Provision("footing_depth", "1.1", UNCONFIRMED, least_depth),)
    code = replace(default_code(), id="pads", title="Pads", classes={"pad": DesignClass(provisions, Ductility.LOW)})
    register_kind(FootingKind([code]), tmp_path / "texts")
    yield
    for cached in (catalogues._blocks, catalogues.texts_of_group, catalogues.catalogue):
        cached.cache_clear()


@pytest.fixture
def modelled(registered, tmp_path):
    return check_prisms(tmp_path, [*one_joint(), PAD], RULES | TOO_THIN)


@pytest.fixture
def typed(registered):
    return results_of(TOO_THIN | {"joints": [{"name": "F-1", "kind": KIND, "column": {"size": "400x400 mm"}}]})


@pytest.mark.parametrize("source", ["modelled", "typed"])
def test_every_output_tells_of_its_failure(source, request, tmp_path):
    results, failure = request.getfixturevalue(source), "Depth of the footing"
    [entry] = [
        each for each in json.loads(freecad_joints.to_json(results, remedies=True))["joints"] if each["kind"] == KIND
    ]
    assert (entry["status"], entry["checks"][0]["ratio"]) == ("fail", 1.5)  # 300 mm needed, and 200 mm given

    assert f"{failure}: 1.50" in "\n".join(summary(results, Translator()))

    read = report(results, tmp_path)
    assert entry["id"] in read.worked() and f"{failure} · Pads §1.1" in read.text("Calculations")

    freecad_joints.write_table(results, tmp_path / "t.xlsx")
    freecad_joints.write_table(results, tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row[0] for row in csv.reader(file) if failure in row] == [entry["id"]]

    freecad_joints.write_bcf(
        results, tmp_path / "t.bcf", model=tmp_path / "model.ifc" if source == "modelled" else "p.toml"
    )
    with zipfile.ZipFile(tmp_path / "t.bcf") as archive:
        assert any(failure.encode() in archive.read(name) for name in archive.namelist() if name.endswith("markup.bcf"))


def test_it_is_on_a_key_plan_and_has_no_detail(modelled, tmp_path):
    paths = freecad_joints.write_drawings(modelled, tmp_path / "drawings")
    assert "Fails (1)" in next(path for path in paths if path.match("K1*.svg")).read_text(encoding="utf-8")
    with paths[-1].open(encoding="utf-8-sig", newline="") as file:
        details = {row[0]: row[2] for row in csv.reader(file)}
    assert [details[result.geometry.id] for result in modelled.joints] == ["", "T1"]


def test_its_own_concrete_gets_the_status_in_the_exported_model(modelled, tmp_path):
    freecad_joints.write_ifc(modelled, tmp_path / "out.ifc", model=tmp_path / "model.ifc")
    model = ifcopenshell.open(tmp_path / "out.ifc")
    [pad] = model.by_type("IfcSlab")
    assert get_psets(pad)["FreeCADJoints_Member"]["JointStatus"] == "fail"


def test_an_input_within_one_of_its_tables_is_not_taken_for_a_beam(registered):
    assert member_and_quantity("footing.pedestal.pad_depth", Translator()) == ("Footing", "depth")
