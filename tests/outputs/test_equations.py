"""Word's equations, read back and computed as a reviewer would."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from freecad_joints.joints.beam_column.codes import CODES
from freecad_joints.model.formula import formula
from freecad_joints.model.results import Step
from freecad_joints.model.units import NUMBER
from freecad_joints.presentation.formulas import needs_values
from freecad_joints.text import Translator
from freecad_joints.writers.report.repeats import without_repeats
from freecad_joints.writers.report.word.equations import EM, Equation
from freecad_joints.writers.report.word.markup import NAMESPACES
from tests.support.projects import joint_of
from tests.support.word import linear, tag
from tools.models.projects import typed

# The children that the schema allows each element, in order.
ORDER = {
    "r": "(rPr )?t ",
    "f": "num den ",
    "rad": "radPr deg e ",
    "sSub": "e sub ",
    "sSup": "e sup ",
    "sSubSup": "e sub sup ",
    "d": "dPr (e )+",
    "dPr": "begChr sepChr endChr ",
    "func": "fName e ",
    "eqArr": "(e )+",
}
ARGUMENTS = ("oMath", "e", "num", "den", "sub", "sup", "fName")


def assert_sound(step, room):
    lines = Equation(step, Translator()).lines(room)
    tree = etree.fromstring(f"<m:oMath {NAMESPACES}>{''.join(line.xml for line in lines)}</m:oMath>")
    for element in tree.iter():
        children = "".join(f"{tag(child)} " for child in element)
        if tag(element) in ORDER:
            assert re.fullmatch(ORDER[tag(element)], children)
        elif tag(element) in ARGUMENTS:
            assert re.fullmatch("((r|f|rad|sSub|sSup|sSubSup|d|func|eqArr) )+", children)
    assert max(line.width for line in lines) * EM <= room
    if needs_values(step):
        values = linear(tree).split("=")[2].replace("\xa0", "").replace("π", "pi")
        assert eval(values, vars(math) | {"min": min, "max": max}) == pytest.approx(step.value, rel=5e-4, abs=1e-2)
    return tree


@pytest.mark.parametrize("code", CODES)
def test_the_formulas_of_every_code_fit_and_give_their_values(code):
    slab = {"slab": {"thickness": "150 mm", "top": "Ø10@250", "bottom": "Ø8@250"}, "beam": {"span": "6 m"}}
    projects = (typed("east north south", **slab), typed("east", above=None, anchorage="head"))
    checks = [check for project in projects for check in joint_of(project | {"code": code}).checks]
    steps = {step.formula: step for check in checks for step in check.steps if isinstance(step, Step) and step.formula}
    assert len(steps) > 15
    for step in steps.values():
        for room in (133, 82):  # of the usual page, and of the narrowest template
            assert_sound(step, room)


def _larger(parts):
    forms = ["({}) + ({})", "({}) - ({})", "({}) * ({})", "({}) / (1 + abs({}))", "min({}, {})", "-({}) + ({}) ** 2"]
    forms += ["sqrt(abs({})) * floor({})", "max({}, {}, 7) * 2 ** -0.5"]
    return st.builds(str.format, st.sampled_from(forms), parts, parts)


@settings(max_examples=120)
@given(st.recursive(st.sampled_from(["a", "b_c", "f_c", "0.85"]), _larger, max_leaves=9))
def test_any_formula_keeps_its_value_however_it_is_broken(text):
    compiled = formula(text)
    values = tuple({"a": -3.5, "b_c": 12_500.0, "f_c": 21.0}[name] for name in compiled.symbols)
    assert_sound(Step("x", compiled.evaluate(*values), NUMBER, compiled, values), 110)


def test_fractions_roots_and_indices_are_words_own():
    compiled = formula("sqrt(f_c) * d_b**2 / 4")
    tree = assert_sound(Step("A_s", 500.0, NUMBER, compiled, (25.0, 20.0)), 133)
    assert {"f", "rad", "sSub", "sSup", "sSubSup"} <= {tag(element) for element in tree.iter()}


def test_with_repeats_left_out_every_operand_is_still_shown_and_every_formula_once():
    checks, seen, worked, before = joint_of(typed("east north south")).checks, set(), [], []
    for check in checks:
        shown = {}
        for step in (step for step in without_repeats(check, seen).steps if isinstance(step, Step)):
            if step.formula:
                assert tuple(shown[name] for name in step.formula.symbols) == step.operands
                worked.append(step)
            shown[step.symbol] = step.value
        before += [step for step in check.steps if isinstance(step, Step) and step.formula]
    assert set(worked) == set(before) and len(worked) < len(before)
