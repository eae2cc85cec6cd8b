"""The catalogues, and the formulas as they are printed."""

import ast
import math
import re
import string
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given

import freecad_joints
from freecad_joints.model.formula import formula
from freecad_joints.model.results import Step
from freecad_joints.model.units import NUMBER
from freecad_joints.presentation.formulas import comparison, with_values, worked_lines
from freecad_joints.presentation.joint_data import joint_data
from freecad_joints.presentation.results import ratio_text
from freecad_joints.text import Translator
from freecad_joints.text.catalogues import LANGUAGES, add_catalogues, catalogue, entries
from freecad_joints.text.translator import number
from tests.support.cases import JOINT_CASES, project_for
from tests.support.projects import joint_of, the_check
from tests.support.strategies import joints
from tools.models.projects import typed

SOURCES = [path.read_text(encoding="utf-8") for path in Path(freecad_joints.__file__).parent.rglob("*.py")]
SOURCE = "\n".join(SOURCES)


def test_both_languages_have_the_same_keys_and_placeholders():
    def placeholders(language):
        return {
            key: {name for _, name, _, _ in string.Formatter().parse(text) if name}
            for key, text in catalogue(language).items()
        }

    assert placeholders("es") == placeholders("en")


@pytest.mark.parametrize("language", ["en", "es"])
def test_no_key_is_in_two_topics(language):
    assert [key for key, count in Counter(key for key, _ in entries(language)).items() if count > 1] == []


def test_every_key_in_the_source_has_a_text():
    groups = "|".join({key.partition(".")[0] for key in catalogue("en")})
    keys = set(re.findall(rf'(?:message|error|\btr|note|heading|calc\.note)\(\s*["\']((?:{groups})\.\w+)["\']', SOURCE))
    symbols = set(re.findall(r'calc\.let\(\s*"(\w+?)(?:_\d)?"', SOURCE))
    assert len(keys) > 100
    assert keys <= set(catalogue("en"))
    assert symbols <= {key.partition(".")[2] for key in catalogue("en") if key.startswith("symbol")}


def test_every_call_gives_the_values_that_its_text_needs():
    texts, lacking = catalogue("en"), []
    for call in (node for source in SOURCES for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
        name, given = ast.unparse(call.func).rpartition(".")[2], {keyword.arg for keyword in call.keywords}
        key = getattr(call.args[0], "value", None) if call.args else None
        if name in ("tr", "message", "error", "note", "heading") and key in texts and None not in given:
            lacking += [
                (key, each) for _, each, _, _ in string.Formatter().parse(texts[key]) if each not in {*given, None}
            ]
    assert lacking == []


@pytest.mark.parametrize(
    ("language", "other_words"),
    [
        ("es", r"hormig|traslape\b|grapa|espiga|dovela|\bnodo|\bcanto\b|forjado|\bcerco|\bpilar|\bzuncho|\bfleje"),
        ("en", r"\bcolor|\bcenter|\brebar|\bstories|starter bar"),
    ],
)
def test_one_term_for_one_thing(language, other_words):
    assert [key for key, text in catalogue(language).items() if re.search(other_words, text, re.IGNORECASE)] == []


def read_back(spans):
    """The value that a reader with a calculator gets from a printed line."""
    text = "".join(f"**({span.text})" if span.style == "super" else span.text for span in spans)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    brackets = {"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")"}
    for sign, python in {"·": "*", "−": "-", "√": "sqrt", "π": "pi", "\xa0": "", **brackets}.items():
        text = text.replace(sign, python)
    return eval(text, vars(math) | {"min": min, "max": max})


def assert_printable(result):
    for tr in (Translator("en", "us"), Translator("es", "mks")):
        assert joint_data(result, tr)
        for check in result.checks:
            assert len(worked_lines(check, tr)) <= len(check.steps)
            assert bool(comparison(check, tr)) == (check.ratio is not None)
            assert all(map(tr.show, check.notes))
    for step in (step for check in result.checks for step in check.steps):
        if isinstance(step, Step) and step.formula:
            assert read_back(with_values(step)) == pytest.approx(
                step.value, rel=5e-4, abs=1e-2 if step.value > 1 else 1e-9
            )


@pytest.mark.parametrize("case", JOINT_CASES, ids=lambda case: case["id"])
def test_each_printed_formula_gives_its_printed_value(case):
    assert_printable(joint_of(project_for(case)))


@given(joints())
def test_any_joint_can_be_printed(project):
    assert_printable(joint_of(project))


@pytest.mark.parametrize(
    "keys",
    [
        {"above": {"size": "300x300", "dowel_lap": "1 m", "axial": "9000 kN", "shift": ["10 mm", "0 mm"]}},
        {"faces": "east", "beam": {"size": "700x500", "shear": "90 kN", "stirrup_legs": 4}, "anchorage": "head"},
        {"faces": "east west", "west": {"stub": "1 m"}, "above": None, "column_stub": "200 mm", "slab": {}},
        {"faces": "east", "above": None, "joint_class": "type1", "lightweight": True},
        {"beam": {"size": "300x200"}, "top": "5Ø32", "legs": [5, 5]},
    ],
)
def test_rare_branches_can_be_printed(keys):
    assert_printable(joint_of(typed(**keys)))


def test_in_other_units_the_result_in_si_comes_first():
    check = the_check(typed(), "joint_shear", "x")
    lines = ["".join(span.text for span in line.spans) for line in worked_lines(check, Translator("en", "mks"))]
    # 0.85 · 0.083 · 20 · √28 · 450 · 500 N, and 9.80665 kN to the tonf.
    assert lines[-1].endswith("· 450 · 500 = 1680\xa0kN = 171.3\xa0tonf")
    assert "285.5\xa0kgf/cm² (28\xa0MPa)" in lines[0]


@pytest.mark.parametrize(
    "text", ["ceil(a / 2) * b**-0.6", "-a + abs(b - a) ** 1.5", "a ** (1 / 3) - -b", "(-b) ** 2 / (a / b) * 1e6"]
)
def test_signs_powers_and_brackets_read_back(text):
    compiled = formula(text)
    values = tuple({"a": 7.0, "b": 3.0}[name] for name in compiled.symbols)
    step = Step("x", compiled.evaluate(*values), NUMBER, compiled, values)
    assert read_back(with_values(step)) == pytest.approx(step.value)


def test_a_failing_ratio_never_reads_as_one():
    check = the_check(typed(column={"size": "399.5x500"}), "beam_bar_bond", "x")
    assert (check.status, ratio_text(check)) == ("fail", "1.01")


@pytest.mark.parametrize(
    ("value", "text"),
    [(1127.54, "1128"), (0.016134, "0.01613"), (2.5, "2.5"), (383_301_234, "383\xa0300\xa0000"), (0, "0")],
)
def test_numbers(value, text):
    assert number(value) == text


@pytest.mark.parametrize(
    ("diameter", "units", "name"),
    [(20, "us", "Ø20"), (19.05, "mks", 'Ø3/4"'), (19.05, "us", "#6"), (25.4, "si", 'Ø1"'), (28.65, "si", "#9")],
)
def test_bars_keep_their_market_names(diameter, units, name):
    assert Translator("en", units).bar(diameter) == name


def test_texts_from_outside_may_not_replace_the_packages_own(tmp_path):
    for language in LANGUAGES:
        (tmp_path / language).mkdir()
        (tmp_path / language / "own.toml").write_text('[check]\njoint_shear = "Fine"\nnew = "New"\n', encoding="utf-8")
    with pytest.raises(ValueError, match=r"already taken: check\.joint_shear$"):
        add_catalogues(tmp_path)
    assert Translator()("check.joint_shear") == "Joint shear"
