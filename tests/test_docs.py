"""The manual's examples run, and its tables are whole."""

import re
import shlex
import shutil

import openpyxl
import pytest

from freecad_joints.cli import main
from freecad_joints.kinds import all_kinds
from freecad_joints.pipeline import check_model
from freecad_joints.project.file import parse_project
from freecad_joints.project.keys import DERIVED
from freecad_joints.project.schema import schema
from freecad_joints.text.catalogues import catalogue
from tools import key_tables
from tools.in_freecad.launch import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def block(name, language):
    return re.search(rf"```{language}\n(.*?)```", page(name), re.DOTALL)[1]


def blocks(language):
    """Those of the whole manual, each with its page's name. test_extending.py runs those of `my_joints`."""
    pattern = re.compile(rf"```{language}\n(?!# my_joints/)(.*?)```", re.DOTALL)
    return [(path.name, text) for path in PAGES for text in pattern.findall(path.read_text(encoding="utf-8"))]


def commands():
    """The tutorial's build on each other, and have a test of their own. A mere synopsis goes in a `text` block."""
    for name, text in blocks("sh"):
        for line in text.replace("\\\n", " ").splitlines():
            if line.startswith("freecad-joints ") and "examples/" in line and not name.startswith("tutorial"):
                yield name, line


@pytest.mark.parametrize(("name", "text"), blocks("toml"), ids=[name for name, _ in blocks("toml")])
def test_every_toml_block_is_a_project(name, text, tmp_path):
    for schedule in re.findall(r'\[\[schedules]]\nfile = "(.+)"', text):  # the only files read with the project
        book = openpyxl.Workbook()
        for row in table_after(name, text):
            book.active.append(row)
        book.save(tmp_path / schedule)
    project = parse_project(text, name, folder=tmp_path)
    assert len(check_model(name, None, project).joints) == len(project.joints)


def table_after(name, text):
    headings, _, *rows = re.search(r"(?m)(^\|.*\n)+", page(name).partition(text)[2])[0].splitlines()
    return [[cell.strip() for cell in row.strip("|").split("|")] for row in (headings, *rows)]


@pytest.mark.parametrize("name", dict(commands()))
def test_every_command_on_the_examples_runs(name, tmp_path, monkeypatch):
    """Those of one page run in their order, and each writes the files that it names."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for line in (line for on, line in commands() if on == name):
        arguments = shlex.split(line, comments=True)[1:]
        assert main(arguments) == 0, line
        files = [each for each in arguments if re.search(r"\.(docx|xlsx|csv|json|toml|ifc|bcf)$", each)]
        assert [each for each in files if not (tmp_path / each).stat().st_size] == []


def test_the_map_has_every_name_that_documents_hold():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "freecad_joints").rglob("*.py"))
    properties = re.findall(r'(?:_PROPERTY = |addProperty\(\s*"App::\w+", )"(\w+)"', source)
    assert [name for name in properties if f"`{name}`" not in page("architecture.md")] == []


def test_the_sample_project_gives_all_that_its_joint_needs():
    results = check_model("docs", None, parse_project(block("project-file.md", "toml"), "docs"))
    assert (results.joints[0].assumed, results.warnings) == ((), ())


def test_the_python_example(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(block("outputs.md", "python"), {})
    assert "D-2/Level 1" in capsys.readouterr().out


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_the_tables_of_keys_are_current(path):
    text = path.read_text(encoding="utf-8")
    assert key_tables.current(text) == text, "Run `python -m tools.key_tables`."


def test_a_table_of_keys_is_written_from_its_fields():
    asked = "<!-- keys: project.keys.BEAM:top_d project.keys.BEAM:bottom_d -->\n| Key | Meaning |\n|---|---|\n"
    assert key_tables.current(f"{asked}| `old` | Stale |\n\nText\n") == (
        f"{asked}| `top_d`, `bottom_d` | The effective depth, as for bars that lie under crossing ones |\n\nText\n"
    )


def test_every_key_and_check_is_described():
    derived = {*DERIVED, *(key for kind in all_kinds() for key in kind.keys.derived)}
    keys = {field.key for field in schema().all_fields()} - derived
    manual = "".join(page(path.name) for path in (ROOT / "docs").glob("*.md"))
    assert [key for key in keys if not re.search(rf"(`\[*|\.){key}\]*`", manual)] == []
    checks = [key.removeprefix("check.") for key in catalogue("en") if key.startswith("check.")]
    assert [check for check in checks if f"`{check}`" not in manual] == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_to_files_and_headings(path):
    for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", path.read_text(encoding="utf-8")):
        target = path.parent / file if file else path
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
