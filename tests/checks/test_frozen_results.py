"""A result is what was computed: nothing can change it, and no run can reach another's."""

from dataclasses import fields, is_dataclass
from enum import Enum
from operator import itemgetter
from pathlib import PurePath
from types import FunctionType, MappingProxyType, MethodType, NoneType

import pytest

import freecad_joints
from freecad_joints.calc.code import Code
from freecad_joints.joints.beam_column.codes import CODES
from freecad_joints.model.formula import formula
from freecad_joints.model.results import CheckStatus, Status, Step
from tests.support.projects import checks_named, results_of
from tools.example_building import EXAMPLES
from tools.models.projects import typed

UNCHANGEABLE = (str, int, float, NoneType, Enum, PurePath, FunctionType, itemgetter, type)


def contents(value):
    """What a frozen container holds, with what it has cached; or None if the value can be changed."""
    if isinstance(value, UNCHANGEABLE):
        return []
    if isinstance(value, Code):  # its provisions give the checks; its tables for drawing are not part of a result
        return [value.classes]
    if isinstance(value, tuple | frozenset):
        return list(value)
    if isinstance(value, MappingProxyType):
        return list(value.values())
    if isinstance(value, MethodType):
        return [value.__self__]
    if is_dataclass(value) and value.__dataclass_params__.frozen:
        return [*(getattr(value, field.name) for field in fields(value)), *getattr(value, "__dict__", {}).values()]
    return None


def mutable_parts(root):
    """Every object within `root` that can be changed, by its identity."""
    seen, found, pending = {}, {}, [root]
    while pending:
        value = pending.pop()
        if id(value) in seen:
            continue
        seen[id(value)] = value
        held = contents(value)
        if held is None:
            found[id(value)] = value
        else:
            pending += held
    return found


def test_nothing_in_a_result_can_be_assigned_to():
    results = results_of(typed())
    [result] = results.joints
    [check] = checks_named(result, "joint_shear", "x")
    step = next(step for step in check.steps if isinstance(step, Step) and step.formula)
    members = result.members
    assignments = [
        (results, "joints", ()),
        (result, "checks", ()),
        (result, "status", Status.FAIL),
        (check, "status", CheckStatus.FAIL),
        (check, "capacity", 0.0),
        (check.notes[0], "key", ""),
        (step, "value", 0.0),
        (step.formula, "text", "0"),
        (members, "beams", ()),
        (members.materials.fc, "value", 56.0),
        (members.materials.fc, "assumed", ("fc",)),
        (members.column.bars.value, "groups", ()),
    ]
    for target, name, value in assignments:
        getattr(target, name)  # a name that the target lacks would be refused too
        with pytest.raises(AttributeError):
            setattr(target, name, value)
    assert result.status is Status.PASS


def test_a_mutable_part_is_found_however_deep():
    hidden = []
    assert list(mutable_parts((Step("a", 1.0, None, None, (hidden,)),))) == [id(hidden)]


@pytest.mark.parametrize("code", CODES)
def test_a_joints_result_holds_nothing_mutable(code):
    results = results_of({"code": code} | typed("east west north", slab={"thickness": "150 mm"}))
    freecad_joints.to_json(results)  # which fills what the results work out on demand
    assert mutable_parts(results.joints) == {}


@pytest.mark.parametrize("example", ["joint.toml", "flat_slab.toml", "precast.toml"])
def test_two_runs_share_nothing_mutable(example):
    first, second = freecad_joints.check(EXAMPLES / example), freecad_joints.check(EXAMPLES / example)
    assert first.joints and first.joints[0].checks == second.joints[0].checks
    assert mutable_parts(first).keys().isdisjoint(mutable_parts(second))


def test_changing_a_formulas_tree_does_not_change_what_is_printed():
    formula("a + b").tree.left.id = "z"
    assert formula("a + b").tree.left.id == "a"


def test_a_formula_of_arithmetic_is_computed():
    compiled = formula("max(-a, sqrt(b)) * 2**3 / 4 - floor(pi) + 0.5")
    assert compiled.symbols == ("a", "b")
    assert compiled.evaluate(1, 9) == 3.5


@pytest.mark.parametrize(
    "text",
    [
        "a.real",
        "a[0]",
        "[a, b]",
        "a if b else c",
        "a < b",
        "a and b",
        "not a",
        "a << 2",
        "(a := 1)",
        "lambda: a",
        "'text' * 2",
        "True + a",
        "round(a)",
        "min(a, b)(c)",
        "max(a, b, key=abs)",
        "max(*a)",
    ],
)
def test_a_formula_with_more_than_arithmetic_is_refused(text):
    with pytest.raises(ValueError, match="more than arithmetic"):
        formula(text)
